//! What the demo draws.

use ks0108_examples::{Error, area};
use ks0108_text::gauge::Bar;
use ks0108_text::{
    Align, Bitmap, Font, FullScreen, Label, Mode, Number, Paragraph, Point, Progress, Surface,
    Ticker, include_bitmap, include_font,
};

use crate::stage::Stage;

static LOGO: Bitmap = include_bitmap!("assets/logo.png");
static BODY: Font = include_font!("assets/DejaVuSans.ttf", size = 10, chars = [' '..='~', "°µ€·"]);
static BOLD: Font = include_font!("assets/DejaVuSans-Bold.ttf", size = 10);
static DIGITS: Font = include_font!(
    "assets/DejaVuSans-Bold.ttf",
    height = 24,
    tabular = true,
    chars = "0123456789 %"
);

const BAR: Bar = Bar::new(area(4, 47, 120, 15), 0..=100).ticks(10);

pub fn power_up(stage: &mut Stage) -> Result<(), Error> {
    stage.display.init()?;
    stage.show(0)
}

pub fn logo(stage: &mut Stage) -> Result<(), Error> {
    stage.display.bitmap(&LOGO, Point::new(8, 12), Mode::Opaque);
    stage.show(1_500)
}

pub fn paragraph(stage: &mut Stage) -> Result<(), Error> {
    let text = "A TTF, hinted and packed at compile time, then kerned and wrapped: 23\u{A0}°C, 12\u{A0}µs, 5\u{A0}€.";
    stage.display.redraw(FullScreen, |screen| {
        title(screen, "DejaVu Sans, 10 px");
        Paragraph::new(text, &BODY).line_spacing(1).draw(screen, area(2, 18, 124, 46));
    });
    stage.show(3_000)
}

pub fn bar_frame(stage: &mut Stage) -> Result<(), Error> {
    stage.display.redraw(FullScreen, |screen| {
        title(screen, "Only what changes");
        percentage(screen, 0);
        BAR.draw(screen);
    });
    stage.show(400)
}

pub fn bar_graph(stage: &mut Stage) -> Result<(), Error> {
    let mut bar = BAR;
    for percent in 1..=100 {
        bar.update(&mut stage.display, percent);
        percentage(&mut stage.display, percent);
        stage.show(if percent == 100 { 600 } else { 20 })?;
    }
    Ok(())
}

pub fn ticker(stage: &mut Stage) -> Result<(), Error> {
    let text = "\nThe chips do this scrolling: each step sends one new row and the start line.\n\n";
    let mut ticker = Ticker::new(text, &BODY, FullScreen).align(Align::Center).line_spacing(3);
    while ticker.step(&mut stage.display, 1) == Progress::Pending {
        stage.show(50)?;
    }
    stage.show(1_000)
}

/// Anything can be rolled in: what is on the glass already is not sent again.
pub fn closing(stage: &mut Stage) -> Result<(), Error> {
    let caption = Label::new("no_std · no allocator", &BODY).align(Align::Center);
    for top in (0..64).step_by(2).rev() {
        stage.display.scroll(FullScreen, 2);
        stage.display.bitmap(&LOGO, Point::new(8, top + 4), Mode::Opaque);
        caption.draw(&mut stage.display, Point::new(64, top + 50));
        stage.show(if top == 0 { 2_000 } else { 40 })?;
    }
    Ok(())
}

fn title(screen: &mut impl Surface, text: &str) {
    screen.fill(area(0, 0, 128, 13));
    Label::new(text, &BOLD).align(Align::Center).mode(Mode::Erase).draw(screen, Point::new(64, 2));
}

fn percentage(screen: &mut impl Surface, percent: i32) {
    let label = Label::new(Number::new(percent).unit("%"), &DIGITS).align(Align::Right);
    label.mode(Mode::Opaque).draw_in(screen, area(4, 18, 110, 24));
}
