//! Nine scenes that stand for what instruments show, written as any user would write them.
//! `docs/performance.md` describes and times them.

#![no_std]

use ks0108_text::gauge::Bar;
use ks0108_text::interface::Interface;
use ks0108_text::{
    Bitmap, Console, Display, Error, Font, FullScreen, Label, Lcd, LineTicker, Marquee, Mode,
    Number, Panel, Point, Progress, Rectangle, Size, Surface, include_bitmap, include_font,
};

static FONT: Font = include_font!("5x8.bdf");
static SPLASH: Bitmap = include_bitmap!("noise.png");

/// The scenes' names, in order. They are numbered from 1.
pub const NAMES: [&str; 9] =
    ["splash", "clear", "text", "counter", "log", "roll", "bar", "marquee", "menu"];

/// Whoever holds the stopwatch.
pub trait Observer {
    /// A scene's timed part starts.
    fn begin(&mut self, scene: u8);
    /// An update has reached the panel.
    fn frame(&mut self);
    /// The scene's timed part is over.
    fn end(&mut self);
}

type Outcome<I> = Result<(), Error<<I as Interface>::Error>>;

/// Plays all the scenes on a standard panel.
#[inline(always)]
pub fn play<I: Interface>(interface: I, observer: &mut impl Observer) -> Outcome<I> {
    let mut lcd = Lcd::new(interface, Panel::STANDARD_128X64);
    lcd.init()?;

    observer.begin(1);
    lcd.stream(|screen| screen.bitmap(&SPLASH, Point::zero(), Mode::Opaque))?;
    observer.frame();
    observer.end();

    observer.begin(2);
    lcd.clear()?;
    observer.frame();
    observer.end();

    let display = &mut Display::from_lcd(lcd);
    display.flush()?;
    text(display, observer)?;
    counter(display, observer)?;
    log(display, observer)?;
    roll(display, observer)?;
    bar(display, observer)?;
    marquee(display, observer)?;
    menu(display, observer)
}

fn text<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    observer.begin(3);
    draw_page(display);
    update(display, observer)?;
    observer.end();
    Ok(())
}

fn counter<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    observer.begin(4);
    for value in 1000..1100_i16 {
        let label = Label::new(Number::new(value.into()), &FONT).mode(Mode::Opaque);
        label.draw(display, Point::new(108, 0));
        update(display, observer)?;
    }
    observer.end();
    display.erase(Rectangle::new(Point::new(108, 0), Size::new(20, 8)));
    display.flush()
}

fn log<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    observer.begin(5);
    let mut console = Console::new(&FONT, FullScreen).at_bottom();
    for n in 8..24 {
        console.print(display, lines(n, &mut [0; LINE]));
        console.print(display, "\n");
        update(display, observer)?;
    }
    observer.end();
    Ok(())
}

fn roll<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    observer.begin(6);
    let mut ticker = LineTicker::new(&FONT, FullScreen);
    for n in 24..32 {
        let mut buffer = [0; LINE];
        let (line, mut progress) = (lines(n, &mut buffer), Progress::Pending);
        while progress == Progress::Pending {
            progress = ticker.step(display, line, 1);
            update(display, observer)?;
        }
    }
    observer.end();
    Ok(())
}

fn bar<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    display.erase(FullScreen);
    let mut bar = Bar::new(Rectangle::new(Point::new(12, 26), Size::new(104, 12)), 0..=100);
    bar.draw(display);
    display.flush()?;
    observer.begin(7);
    for value in 1..=100_i16 {
        bar.update(display, value.into());
        update(display, observer)?;
    }
    observer.end();
    Ok(())
}

fn marquee<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    let mut buffer = [0; 2 * LINE];
    let mut marquee = Marquee::new(lines(0, &mut buffer), &FONT, row(7));
    display.erase(FullScreen);
    marquee.draw(display);
    display.flush()?;
    observer.begin(8);
    for _ in 0..64 {
        marquee.step(1);
        marquee.draw(display);
        update(display, observer)?;
    }
    observer.end();
    Ok(())
}

fn menu<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    display.erase(FullScreen);
    draw_page(display);
    display.invert(row(0));
    display.flush()?;
    observer.begin(9);
    for selected in 1..8 {
        display.invert(row(selected - 1));
        display.invert(row(selected));
        update(display, observer)?;
    }
    observer.end();
    Ok(())
}

fn update<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    display.flush()?;
    observer.frame();
    Ok(())
}

fn draw_page(surface: &mut impl Surface) {
    for n in 0..8 {
        Label::new(lines(n, &mut [0; LINE]), &FONT).draw(surface, row(n).top_left);
    }
}

#[inline(always)]
fn row(n: u8) -> Rectangle {
    Rectangle::new(Point::new(0, (8 * n).into()), Size::new(128, 8))
}

const LINE: usize = 21;

/// Fills `buffer` with line `n` and those after it. The k-th character of line n has the code
/// 33 + (n + 3k) mod 94.
fn lines(n: u8, buffer: &mut [u8]) -> &str {
    let (mut first, mut offset) = (n, 0);
    for byte in &mut *buffer {
        *byte = b'!' + if first + offset < 94 { first + offset } else { first + offset - 94 };
        offset += 3;
        if offset == 3 * LINE as u8 {
            (first, offset) = (first + 1, 0);
        }
    }
    // SAFETY: every byte is printable ASCII. The checked form would add its validator to the flash.
    unsafe { core::str::from_utf8_unchecked(buffer) }
}
