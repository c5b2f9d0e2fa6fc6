//! The nine scenes on a `Display`.

use ks0108_text::interface::Interface;
use ks0108_text::{
    Console, Display, FullScreen, Lcd, LineTicker, Marquee, Panel, Progress, Surface,
};

use crate::content::{Ascii, COUNTER, FONT, LINE, draw_count, draw_page, empty_bar, row};
use crate::unbuffered::opening;
use crate::{Observer, Outcome};

/// Plays all the scenes on a standard panel.
#[inline(always)]
pub fn play<I: Interface>(interface: I, observer: &mut impl Observer) -> Outcome<I> {
    let mut lcd = Lcd::new(interface, Panel::STANDARD_128X64);
    opening(&mut lcd, observer)?;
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

#[inline(never)] // Beside the mirror, its locals would be beyond AVR's 64-byte offsets.
fn counter<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    observer.begin(4);
    for value in 1000..1100_i16 {
        draw_count(display, value);
        update(display, observer)?;
    }
    observer.end();
    display.erase(COUNTER);
    display.flush()
}

fn log<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    observer.begin(5);
    let mut console = Console::new(&FONT, FullScreen).at_bottom();
    for n in 8..24 {
        console.print(display, Ascii::<{ LINE + 1 }>::new().line(n));
        update(display, observer)?;
    }
    observer.end();
    Ok(())
}

fn roll<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    observer.begin(6);
    let mut ticker = LineTicker::new(&FONT, FullScreen);
    for n in 24..32 {
        let mut buffer = Ascii::<LINE>::new();
        let (text, mut progress) = (buffer.line(n), Progress::Pending);
        while progress == Progress::Pending {
            progress = ticker.step(display, text, 1);
            update(display, observer)?;
        }
    }
    observer.end();
    Ok(())
}

fn bar<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    display.erase(FullScreen);
    let mut bar = empty_bar();
    bar.draw(display);
    display.flush()?;
    observer.begin(7);
    for value in 1..101_i16 {
        bar.update(display, value.into());
        update(display, observer)?;
    }
    observer.end();
    Ok(())
}

fn marquee<I: Interface>(display: &mut Display<I>, observer: &mut impl Observer) -> Outcome<I> {
    let mut buffer = Ascii::<{ 2 * LINE }>::new();
    buffer.write(LINE, 1);
    let mut marquee = Marquee::new(buffer.line(0), &FONT, row(7));
    display.erase(FullScreen);
    marquee.draw(display);
    display.flush()?;
    observer.begin(8);
    for _ in 0..64_u8 {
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
