//! The surface with no buffer.

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;

use super::fills::Fills;
use super::{Lcd, Sent};
use crate::canvas::{Area, Band, Canvas, Memory};
use crate::cpu::IS_SHORT_OF_RAM;
use crate::interface::Interface;
use crate::orientation::Upright;
use crate::{Bitmap, Error, Mode, Surface};

/// A [`Surface`] that sends what is drawn at once. [`Lcd::stream`] lends one.
///
/// It cannot know what the glass shows, so each thing drawn replaces all eight rows of the pages
/// that it touches, as if they had been blank. Text and bitmaps must have their top at a multiple
/// of 8, and single pixels cannot be drawn; those are skipped and reported as
/// [`Error::NeedsBuffer`]. So is a shape of embedded-graphics whose parts share a page.
/// [`Surface::redraw`] has none of these limits.
pub struct Stream<'a, I: Interface, const CHIPS: usize = 2> {
    lcd: &'a mut Lcd<I, CHIPS>,
    sent: Sent<I>,
    fills: Fills,
}

impl<'a, I: Interface, const CHIPS: usize> Stream<'a, I, CHIPS> {
    #[inline]
    pub(super) fn new(lcd: &'a mut Lcd<I, CHIPS>) -> Self {
        Self { sent: lcd.begin_drawing(), lcd, fills: Fills::NONE }
    }

    #[inline]
    pub(super) fn end(self) -> Result<(), Error<I::Error>> {
        self.lcd.end_drawing(self.sent)
    }

    /// Sends something that counts as a full redraw.
    #[inline]
    pub(super) fn send_all(&mut self, send: impl FnOnce(&mut Lcd<I, CHIPS>) -> Sent<I>) {
        if self.sent.is_ok() {
            self.lcd.drawn_pages = 0xFF;
            self.sent = send(self.lcd);
        }
    }

    /// Ends the stream by setting the start lines, so that what is drawn at `row` shows on top.
    ///
    /// Coordinates stay those of the chips' RAM, so whatever is drawn later moves with it.
    pub fn roll_to(&mut self, row: u8) {
        let Lcd { panel, view, registers, .. } = &mut self.lcd;
        let line = if panel.orientation.is_flipped() { row.wrapping_neg() } else { row } % 64;
        registers.have_view &=
            core::mem::replace(&mut view.start_lines, [line; CHIPS]) == [line; CHIPS];
    }
}

impl<I: Interface, const CHIPS: usize> Upright for Stream<'_, I, CHIPS> {
    fn draw(&mut self, band: &Band<'_>) {
        let mut y = band.area.top.max(0) & !7;
        while y < band.area.bottom.min(self.visible().bottom) && self.sent.is_ok() {
            self.sent = self.lcd.send_page(band, y);
            y += 8;
        }
    }
}

impl<I: Interface, const CHIPS: usize> Canvas for Stream<'_, I, CHIPS> {
    fn visible(&self) -> Area {
        self.lcd.panel.area()
    }

    fn blend(&mut self, band: &Band<'_>) {
        if band.ink.is_some() && band.y % 8 != 0 {
            self.overdraw();
        } else {
            self.lcd.panel.orientation.apply(band, self);
        }
    }

    fn memory(&self) -> Memory {
        Memory::None
    }

    fn overdraw(&mut self) {
        self.lcd.needs_buffer = true;
    }
}

impl<I: Interface, const CHIPS: usize> Surface for Stream<'_, I, CHIPS> {
    // Inlined so that a splash screen, whose size and place are constants, links only its own loop.
    #[inline(always)]
    fn bitmap(&mut self, bitmap: &Bitmap, top_left: Point, mode: Mode) {
        let panel = &self.lcd.panel;
        let fills_screen = bitmap.area_at(top_left) == panel.area() && !panel.is_stacked();
        if fills_screen && matches!(mode, Mode::Transparent | Mode::Opaque) {
            self.send_all(|lcd| lcd.send_screen(bitmap.pixels));
        } else if top_left.y % 8 != 0 || IS_SHORT_OF_RAM {
            bitmap.draw_on(self, top_left, mode);
        } else {
            // A strip is wide enough to keep two chips at work.
            self.redraw(bitmap.area_at(top_left), |strip| bitmap.draw_on(strip, top_left, mode));
        }
    }

    fn note_fill(&mut self, area: Area, color: BinaryColor) {
        let area = area.intersection(self.visible());
        if area.is_empty() {
            return;
        }
        self.lcd.needs_buffer |= self.fills.would_lose(area);
        if color.is_on() {
            self.fills.add(area);
        } else if area == self.visible() {
            self.fills = Fills::NONE;
        }
    }
}

impl<I: Interface, const CHIPS: usize> OriginDimensions for Stream<'_, I, CHIPS> {
    fn size(&self) -> Size {
        self.lcd.panel.size()
    }
}

crate::__draw_target!(impl [I: Interface, const CHIPS: usize] for Stream<'_, I, CHIPS>);
