use core::fmt;

use ks0108_bus::canvas::{Canvas, LIMIT};
use ks0108_bus::interface::Interface;
use ks0108_bus::{Display, Error, FullScreen, Lcd, Region, Stream, Surface};

use super::caret::{Caret, RAM_ROWS, Screen};
use super::on_screen;
use crate::font::LineBox;
use crate::text::Typeset;
use crate::{Content, Font};

/// A terminal: text runs on to the next line when one is full, and the region scrolls through the
/// start line register when the last is.
///
/// It keeps no text. A line break takes effect when something follows it, so the bottom line is
/// not wasted. Tab stops are four spaces apart. With no buffer, use [`stream`](Self::stream) in
/// place of [`print`](Self::print).
///
/// After a carriage return or a backspace, text replaces what is there: in a proportional font, all
/// the rest of the line. ANSI codes are skipped, but for those that turn inverse video on and off.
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

impl<'a, R: Region> Console<'a, R> {
    /// A console that starts at the top of `region`, which it takes to be blank.
    pub const fn new(font: &'a Font, region: R) -> Self {
        Self { font, region, caret: Caret::HOME }
    }

    /// Starts below what the region shows, so that the first line scrolls in from the bottom.
    #[must_use]
    pub const fn at_bottom(mut self) -> Self {
        self.caret.top = LIMIT;
        self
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
        let (area, text) = (on_screen(display, self.region), Typeset::of(&content, self.font));
        self.caret.print(&mut (display, self.region), area, &text);
    }

    /// Something for `write!`. Writing to it cannot fail.
    pub fn writer<'w, I, const CHIPS: usize>(
        &'w mut self,
        display: &'w mut Display<I, CHIPS>,
    ) -> ConsoleWriter<'w, 'a, R, I, CHIPS> {
        ConsoleWriter { console: self, display }
    }
}

impl<I, const CHIPS: usize, R: Region> Screen for (&mut Display<I, CHIPS>, R) {
    fn canvas(&mut self) -> &mut dyn Canvas {
        self.0
    }

    fn roll(&mut self, rows: i16) {
        self.0.roll(self.1, rows.into());
    }
}

impl<I: Interface, const CHIPS: usize> Screen for Stream<'_, I, CHIPS> {
    fn canvas(&mut self) -> &mut dyn Canvas {
        self
    }

    /// The start line follows once all the text has been sent.
    fn roll(&mut self, _rows: i16) {}
}

impl Console<'_> {
    /// Adds text with no buffer: it goes straight to the chips, and then the start line follows.
    ///
    /// The font must be 8, 16 or 32 rows high and the panel 64, or nothing is drawn and the error
    /// is [`NeedsBuffer`](Error::NeedsBuffer). A span that is taller than the font is cut to it,
    /// with the same error. Each call, and each argument of `format_args!`, starts clear of the
    /// ink before it, so no pair is kerned across them.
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
    #[inline]
    pub fn stream<I: Interface, const CHIPS: usize>(
        &mut self,
        lcd: &mut Lcd<I, CHIPS>,
        content: impl Content,
    ) -> Result<(), Error<I::Error>> {
        lcd.stream(|stream| {
            let area = stream.visible();
            if matches!(self.font.rows(), 8 | 16 | 32) && area.bottom == RAM_ROWS {
                let (text, line) = (Typeset::of(&content, self.font), LineBox::of(self.font));
                if text.line != line {
                    stream.overdraw();
                }
                self.caret.print(stream, area, &Typeset { line, ..text });
                stream.roll_to(self.caret.rolled);
            } else {
                stream.overdraw();
            }
        })
    }

    /// Blanks the panel and puts its start line back, for other drawing or for a fresh start.
    pub fn end_stream<I: Interface, const CHIPS: usize>(
        &mut self,
        lcd: &mut Lcd<I, CHIPS>,
    ) -> Result<(), Error<I::Error>> {
        *self = Self::new(self.font, FullScreen);
        lcd.clear()?;
        lcd.stream(|stream| stream.roll_to(0))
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
