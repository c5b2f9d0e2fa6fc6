//! Turned text, and a screen in portrait.

use ks0108_examples::{Wiring, area};
use ks0108_fonts::{BOLD, SMALL};
use ks0108_text::gauge::{Bar, BarChart, Dial};
use ks0108_text::{Align, Display, FullScreen, Label, Mode, Number, Paragraph, Rotation, Turned};

use crate::gallery::Gallery;

pub fn draw(gallery: &mut Gallery) {
    gallery.draw("turned", axis_labels);
    gallery.draw("portrait", portrait);
}

fn axis_labels(display: &mut Display<Wiring>) {
    let mut margin = Turned::new(display, area(0, 0, 8, 64), Rotation::Deg270);
    Label::new("litres/min", &SMALL).align(Align::Center).draw_in(&mut margin, FullScreen);
    BarChart::new(area(12, 0, 116, 44), 0..=12)
        .gap(5)
        .values([5, 7, 12, 9, 10, 4, 3])
        .draw(display);
    for (day, x) in
        ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"].into_iter().zip((15..).step_by(17))
    {
        let mut slot = Turned::new(display, area(x, 46, 8, 18), Rotation::Deg270);
        Label::new(day, &SMALL).align(Align::Right).draw_in(&mut slot, FullScreen);
    }
}

fn portrait(display: &mut Display<Wiring>) {
    let screen = &mut Turned::new(display, FullScreen, Rotation::Deg270);
    Label::new("Boiler", &BOLD)
        .mode(Mode::Inverted)
        .align(Align::Center)
        .draw_in(screen, area(0, 0, 64, 13));
    Dial::new(area(0, 17, 63, 34), 0..=40).ticks(4).value(14).draw(screen);
    Bar::new(area(0, 56, 64, 12), 0..=100)
        .label(&SMALL, |percent| Number::new(percent).unit(" %"))
        .value(80)
        .draw(screen);
    Paragraph::new("Pressure is normal. The next service is due in 40 days.", &SMALL)
        .line_spacing(1)
        .draw(screen, area(0, 74, 64, 54));
}
