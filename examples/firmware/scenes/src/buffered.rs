//! The nine scenes on a `Display`.

use ks0108_text::interface::Interface;
use ks0108_text::{
    Console, Display, FullScreen, Lcd, LineTicker, Marquee, Mode, Panel, Point, Progress, Surface,
};

use crate::content::{Ascii, COUNTER, FONT, LINE, SPLASH, draw_count, draw_page, empty_bar, row};
use crate::unbuffered::opening;
use crate::{Observer, Outcome};

/// Plays all the scenes on a standard panel.
#[inline(always)]
pub fn play<I: Interface>(interface: I, observer: &mut impl Observer) -> Outcome<I> {
    let mut lcd = Lcd::new(interface, Panel::STANDARD_128X64);
    opening(&mut lcd, observer)?;
    after_opening(&mut Display::from_lcd(lcd), &mut Display::flush, observer)
}

/// Any way of sending all that has changed.
pub trait Flush<I, E>: FnMut(&mut Display<I>) -> Result<(), E> {}

impl<I, E, F: FnMut(&mut Display<I>) -> Result<(), E>> Flush<I, E> for F {}

/// Plays all the scenes on a display that `flush` sends, the splash and the clear included.
pub fn play_with<I, E>(
    display: &mut Display<I>,
    flush: &mut impl Flush<I, E>,
    observer: &mut impl Observer,
) -> Result<(), E> {
    flush(display)?;
    observer.begin(1);
    display.bitmap(&SPLASH, Point::zero(), Mode::Opaque);
    update(display, flush, observer)?;
    observer.end();

    observer.begin(2);
    display.erase(FullScreen);
    update(display, flush, observer)?;
    observer.end();
    after_opening(display, flush, observer)
}

#[inline(always)]
fn after_opening<I, E>(
    display: &mut Display<I>,
    flush: &mut impl Flush<I, E>,
    observer: &mut impl Observer,
) -> Result<(), E> {
    flush(display)?;
    text(display, flush, observer)?;
    counter(display, flush, observer)?;
    log(display, flush, observer)?;
    roll(display, flush, observer)?;
    bar(display, flush, observer)?;
    marquee(display, flush, observer)?;
    menu(display, flush, observer)
}

fn text<I, E>(
    display: &mut Display<I>,
    flush: &mut impl Flush<I, E>,
    observer: &mut impl Observer,
) -> Result<(), E> {
    observer.begin(3);
    draw_page(display);
    update(display, flush, observer)?;
    observer.end();
    Ok(())
}

#[inline(never)] // Beside the mirror, its locals would be beyond AVR's 64-byte offsets.
fn counter<I, E>(
    display: &mut Display<I>,
    flush: &mut impl Flush<I, E>,
    observer: &mut impl Observer,
) -> Result<(), E> {
    observer.begin(4);
    for value in 1000..1100_i16 {
        draw_count(display, value);
        update(display, flush, observer)?;
    }
    observer.end();
    display.erase(COUNTER);
    flush(display)
}

fn log<I, E>(
    display: &mut Display<I>,
    flush: &mut impl Flush<I, E>,
    observer: &mut impl Observer,
) -> Result<(), E> {
    observer.begin(5);
    let mut console = Console::new(&FONT, FullScreen).at_bottom();
    for n in 8..24 {
        console.print(display, Ascii::<{ LINE + 1 }>::new().line(n));
        update(display, flush, observer)?;
    }
    observer.end();
    Ok(())
}

fn roll<I, E>(
    display: &mut Display<I>,
    flush: &mut impl Flush<I, E>,
    observer: &mut impl Observer,
) -> Result<(), E> {
    observer.begin(6);
    let mut ticker = LineTicker::new(&FONT, FullScreen);
    for n in 24..32 {
        let mut buffer = Ascii::<LINE>::new();
        let (text, mut progress) = (buffer.line(n), Progress::Pending);
        while progress == Progress::Pending {
            progress = ticker.step(display, text, 1);
            update(display, flush, observer)?;
        }
    }
    observer.end();
    Ok(())
}

fn bar<I, E>(
    display: &mut Display<I>,
    flush: &mut impl Flush<I, E>,
    observer: &mut impl Observer,
) -> Result<(), E> {
    display.erase(FullScreen);
    let mut bar = empty_bar();
    bar.draw(display);
    flush(display)?;
    observer.begin(7);
    for value in 1..101_i16 {
        bar.update(display, value.into());
        update(display, flush, observer)?;
    }
    observer.end();
    Ok(())
}

fn marquee<I, E>(
    display: &mut Display<I>,
    flush: &mut impl Flush<I, E>,
    observer: &mut impl Observer,
) -> Result<(), E> {
    let mut buffer = Ascii::<{ 2 * LINE }>::new();
    buffer.write(LINE, 1);
    let mut marquee = Marquee::new(buffer.line(0), &FONT, row(7));
    display.erase(FullScreen);
    marquee.draw(display);
    flush(display)?;
    observer.begin(8);
    for _ in 0..64_u8 {
        marquee.step(1);
        marquee.draw(display);
        update(display, flush, observer)?;
    }
    observer.end();
    Ok(())
}

fn menu<I, E>(
    display: &mut Display<I>,
    flush: &mut impl Flush<I, E>,
    observer: &mut impl Observer,
) -> Result<(), E> {
    display.erase(FullScreen);
    draw_page(display);
    display.invert(row(0));
    flush(display)?;
    observer.begin(9);
    for selected in 1..8 {
        display.invert(row(selected - 1));
        display.invert(row(selected));
        update(display, flush, observer)?;
    }
    observer.end();
    Ok(())
}

fn update<I, E>(
    display: &mut Display<I>,
    flush: &mut impl Flush<I, E>,
    observer: &mut impl Observer,
) -> Result<(), E> {
    flush(display)?;
    observer.frame();
    Ok(())
}
