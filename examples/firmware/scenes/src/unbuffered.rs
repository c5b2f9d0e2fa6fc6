//! The scenes that need no buffer, on an `Lcd`.

use core::hint::black_box;

use ks0108_text::interface::Interface;
use ks0108_text::{Console, FullScreen, Label, Lcd, Mode, Panel, Point, Stream, Surface};

use crate::content::{Ascii, COUNTER, FONT, LINE, SPLASH, draw_count, draw_page, empty_bar, row};
use crate::{Observer, Outcome};

/// Shows one line of text.
#[inline(always)]
pub fn hello<I: Interface>(interface: I, observer: &mut impl Observer) -> Outcome<I> {
    let mut lcd = Lcd::new(interface, Panel::STANDARD_128X64);
    lcd.init()?;
    observer.begin(10);
    // The compiler must not specialise the drawing for this text.
    let label = Label::new(black_box("Hello, world"), &FONT);
    update(&mut lcd, observer, |screen| label.draw(screen, Point::zero()))?;
    observer.end();
    Ok(())
}

/// Plays all the scenes but the roll and the marquee, which move by single pixels.
#[inline(always)]
pub fn play_unbuffered<I: Interface>(interface: I, observer: &mut impl Observer) -> Outcome<I> {
    let lcd = &mut Lcd::new(interface, Panel::STANDARD_128X64);
    opening(lcd, observer)?;
    text(lcd, observer)?;
    counter(lcd, observer)?;
    log(lcd, observer)?;
    bar(lcd, observer)?;
    menu(lcd, observer)
}

/// Starts the panel, shows the splash and clears it.
#[inline(always)]
pub fn opening<I: Interface>(lcd: &mut Lcd<I>, observer: &mut impl Observer) -> Outcome<I> {
    lcd.init()?;

    observer.begin(1);
    update(lcd, observer, |screen| screen.bitmap(&SPLASH, Point::zero(), Mode::Opaque))?;
    observer.end();

    observer.begin(2);
    lcd.clear()?;
    observer.frame();
    observer.end();
    Ok(())
}

fn text<I: Interface>(lcd: &mut Lcd<I>, observer: &mut impl Observer) -> Outcome<I> {
    observer.begin(3);
    update(lcd, observer, |screen| draw_page(screen))?;
    observer.end();
    Ok(())
}

fn counter<I: Interface>(lcd: &mut Lcd<I>, observer: &mut impl Observer) -> Outcome<I> {
    observer.begin(4);
    for value in 1000..1100 {
        update(lcd, observer, |screen| draw_count(screen, value))?;
    }
    observer.end();
    lcd.stream(|screen| screen.erase(COUNTER))
}

fn log<I: Interface>(lcd: &mut Lcd<I>, observer: &mut impl Observer) -> Outcome<I> {
    observer.begin(5);
    let mut console = Console::new(&FONT, FullScreen).at_bottom();
    for n in 8..24 {
        console.stream(lcd, Ascii::<{ LINE + 1 }>::new().line(n))?;
        observer.frame();
    }
    observer.end();
    console.end_stream(lcd)
}

fn bar<I: Interface>(lcd: &mut Lcd<I>, observer: &mut impl Observer) -> Outcome<I> {
    let mut bar = empty_bar();
    lcd.stream(|screen| bar.draw(screen))?;
    observer.begin(7);
    for value in 1..101_i16 {
        update(lcd, observer, |screen| bar.update(screen, value.into()))?;
    }
    observer.end();
    Ok(())
}

fn menu<I: Interface>(lcd: &mut Lcd<I>, observer: &mut impl Observer) -> Outcome<I> {
    lcd.stream(|screen| (0..8).for_each(|n| draw_row(screen, n, 0)))?;
    observer.begin(9);
    for selected in 1..8 {
        update(lcd, observer, |screen| {
            draw_row(screen, selected - 1, selected);
            draw_row(screen, selected, selected);
        })?;
    }
    observer.end();
    Ok(())
}

fn draw_row(surface: &mut impl Surface, n: u8, selected: u8) {
    let mode = if n == selected { Mode::Inverted } else { Mode::Opaque };
    Label::new(Ascii::<LINE>::new().line(n), &FONT).mode(mode).draw_in(surface, row(n));
}

#[inline]
fn update<I: Interface>(
    lcd: &mut Lcd<I>,
    observer: &mut impl Observer,
    draw: impl FnOnce(&mut Stream<'_, I>),
) -> Outcome<I> {
    lcd.stream(draw)?;
    observer.frame();
    Ok(())
}
