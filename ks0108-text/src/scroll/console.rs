use core::fmt;

use ks0108_bus::interface::Interface;
use ks0108_bus::raster::{Area, LIMIT, Raster, roll, roll_to};
use ks0108_bus::{Display, Error, FullScreen, Lcd, Mode, Region, Surface};

use super::on_screen;
use crate::font::{Controls, Pen, after_first};
use crate::text::{Paper, Place};
use crate::{Content, Font};

/// The rows that a start line turns.
const RAM_ROWS: i16 = 64;

/// A terminal: text runs on to the next line when one is full, and the region scrolls through the
/// start line register when the last is.
///
/// It keeps no text. A line break takes effect when something follows it, so the bottom line is
/// not wasted. Tab stops are four spaces apart, and CR is ignored. With no buffer, use
/// [`stream`](Self::stream) in place of [`print`](Self::print).
///
/// ```
/// use core::fmt::Write;
/// use ks0108_text::{Console, Display, Font, FullScreen, interface::Interface};
///
/// fn log(display: &mut Display<impl Interface>, font: &Font) {
///     let mut console = Console::new(font, FullScreen);
///     console.print(display, "ready\n");
///     writeln!(console.writer(display), "{} mV", 3300).ok();
/// }
/// ```
#[derive(Clone, Debug)]
pub struct Console<'a, R = FullScreen> {
    font: &'a Font,
    region: R,
    caret: Caret,
}

/// Where the next text goes.
#[derive(Clone, Copy, Debug)]
struct Caret {
    /// From the region's top left corner. The line may lie below the region until it gets text.
    pen: Pen,
    top: i16,
    /// With no mirror to keep count: the row of the chips' RAM that is at the top of the screen.
    rolled: u8,
}

impl<'a, R: Region> Console<'a, R> {
    /// A console that starts at the top of `region`, which it takes to be blank.
    pub const fn new(font: &'a Font, region: R) -> Self {
        Self { font, region, caret: Caret { pen: Pen::at(0), top: 0, rolled: 0 } }
    }

    /// Starts below what the region shows, so that the first line scrolls in from the bottom.
    #[must_use]
    pub const fn at_bottom(self) -> Self {
        Self { caret: Caret { top: LIMIT, ..self.caret }, ..self }
    }

    /// Blanks the region and goes back to its top.
    pub fn clear(&mut self, surface: &mut impl Surface) {
        surface.erase(self.region);
        *self = Self::new(self.font, self.region);
    }

    /// Adds text.
    #[inline]
    pub fn print<I, const CHIPS: usize>(
        &mut self,
        display: &mut Display<I, CHIPS>,
        content: impl Content,
    ) {
        let Self { font, region, mut caret } = *self;
        let scroll = |display: &mut Display<I, CHIPS>, rows| roll(display, region, rows);
        content.pieces(&mut |piece| caret.print(display, font, region, piece, scroll));
        self.caret = caret;
    }

    /// Something for `write!`. Writing to it cannot fail.
    pub fn writer<'w, I, const CHIPS: usize>(
        &'w mut self,
        display: &'w mut Display<I, CHIPS>,
    ) -> ConsoleWriter<'w, 'a, R, I, CHIPS> {
        ConsoleWriter { console: self, display }
    }
}

impl Caret {
    #[inline(never)] // Inlined, it would keep its callers' closures from being.
    fn print<S: Surface>(
        &mut self,
        surface: &mut S,
        font: &Font,
        region: impl Region,
        mut text: &[u8],
        scroll: impl Fn(&mut S, i16),
    ) {
        let area = on_screen(surface, region);
        let is_streamed = !surface.keeps_pixels();
        if is_streamed {
            // The bytes that have been sent cannot take more ink.
            self.pen = Pen::at(self.pen.right());
        }
        while let [first, ..] = *text {
            let mut place = Place { font, mode: Mode::Transparent, top: 0, clip: area };
            if first != b'\r' {
                self.top = self.top.min(area.height());
                let hidden = self.top + font.rows() - area.height();
                if hidden > 0 {
                    scroll(surface, hidden);
                    if is_streamed {
                        self.rolled = self.rolled.wrapping_add(hidden as u8);
                    }
                    self.top -= hidden;
                    place.mode = Mode::Opaque;
                }
            }
            place.top = area.top + self.top;
            place.clip.top = place.top.max(area.top);
            if is_streamed {
                place.top = (self.top + i16::from(self.rolled)) & (RAM_ROWS - 1);
                let (left, top) = (self.pen.x, place.top);
                place.clip = Area { left, top, bottom: top + font.rows(), ..area };
            }
            let mut start = self.pen;
            start.x += area.left;
            let rest = font.advance(&mut self.pen, text, area.width(), Controls::Stop);
            let Some(fitting) = text.get(..text.len().wrapping_sub(rest.len())) else { return };
            // A line that has just come in needs its background, even if there is no text yet.
            if !fitting.is_empty() || place.mode == Mode::Opaque {
                surface.line(&place, &start, fitting, place.extent());
            }
            if !fitting.is_empty() {
                text = rest;
                continue;
            }
            // A glyph wider than the whole region is dropped.
            if matches!(first, b'\t'..=b'\r') || self.pen.x == 0 {
                text = after_first(text);
            }
            if first == b'\t' {
                self.pen = Pen::at(font.tab_stop(self.pen.right()).min(area.width()));
            } else if first != b'\r' {
                self.pen = Pen::at(0);
                self.top += font.rows();
            }
        }
    }
}

impl Console<'_> {
    /// Adds text with no buffer: it goes straight to the chips, and then the start line follows.
    ///
    /// The font must be 8, 16 or 32 rows high and the panel 64, or nothing is drawn and the error
    /// is [`NeedsBuffer`](Error::NeedsBuffer). Each call, and each argument of `format_args!`,
    /// starts clear of the ink before it, so no pair is kerned across them.
    ///
    /// Whatever else is drawn moves with the start line, until [`end_stream`](Self::end_stream).
    ///
    /// ```
    /// use ks0108_text::{Console, Error, Font, FullScreen, Lcd, interface::Interface};
    ///
    /// fn log<I: Interface>(lcd: &mut Lcd<I>, font: &Font) -> Result<(), Error<I::Error>> {
    ///     let mut console = Console::new(font, FullScreen);
    ///     for second in 0..60 {
    ///         console.stream(lcd, format_args!("up for {second} s\n"))?;
    ///     }
    ///     console.end_stream(lcd)
    /// }
    /// ```
    #[inline(always)]
    pub fn stream<I: Interface, const CHIPS: usize>(
        &mut self,
        lcd: &mut Lcd<I, CHIPS>,
        content: impl Content,
    ) -> Result<(), Error<I::Error>> {
        // With a copy, the compiler still knows the font afterwards, and links only its kind.
        let (font, mut caret) = (self.font, self.caret);
        let sent = lcd.stream(|stream| {
            if matches!(font.rows(), 8 | 16 | 32) && stream.visible().bottom == RAM_ROWS {
                content
                    .pieces(&mut |piece| caret.print(stream, font, FullScreen, piece, |_, _| ()));
                roll_to(stream, caret.rolled);
            } else {
                stream.overdraw();
            }
        });
        self.caret = caret;
        sent
    }

    /// Blanks the panel and puts its start line back, for other drawing or for a fresh start.
    pub fn end_stream<I: Interface, const CHIPS: usize>(
        &mut self,
        lcd: &mut Lcd<I, CHIPS>,
    ) -> Result<(), Error<I::Error>> {
        *self = Self::new(self.font, FullScreen);
        lcd.clear()?;
        lcd.stream(|stream| roll_to(stream, 0))
    }
}

/// A [`Console`] together with its display, for `write!`.
#[derive(Debug)]
pub struct ConsoleWriter<'w, 'a, R, I, const CHIPS: usize> {
    console: &'w mut Console<'a, R>,
    display: &'w mut Display<I, CHIPS>,
}

impl<R: Region, I, const CHIPS: usize> fmt::Write for ConsoleWriter<'_, '_, R, I, CHIPS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.console.print(self.display, text);
        Ok(())
    }
}
