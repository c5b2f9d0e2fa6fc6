//! The surface with no buffer.

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;

use super::fills::Fills;
use super::{Lcd, Sent};
use crate::draw::{Area, Band, Blend, Piece, Raster, Row, draw_target, next_page, paint};
use crate::interface::Interface;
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

    /// Sends the page of a band that starts at row `y`.
    #[inline(never)] // In its caller's loop, all that does not depend on `y` would be spilt.
    fn pour_page(&mut self, band: &Band<'_>, y: i16) {
        let (row, mut ink) =
            (&mut self.row(&band.area, y, band.mode), band.ink.as_deref().unwrap_or_default());
        while !row.is_full() {
            self.pour(row, ink.split_off_first().map_or(0xFF, |ink| *ink));
        }
    }

    /// Sends a band a page at a time, to all the chips that it lies on.
    fn send_pages(&mut self, band: &mut Band<'_>) {
        let area = band.area.intersection(self.visible());
        let mut y = area.top & !7;
        while y < area.bottom && self.sent.is_ok() {
            band.area = Area { top: area.top.max(y), bottom: area.bottom.min(y + 8), ..band.area };
            let (mut page, mut columns, mut lens) = (0, [0; CHIPS], [0; CHIPS]);
            let mut bytes = [[0xFF; 64]; CHIPS];
            for chip in 0..CHIPS {
                let Some(piece) = &mut Piece::of(band, self.lcd.panel.tile(chip)) else { continue };
                self.lcd.panel.orientation.apply(piece);
                let Some((number, rows)) = next_page(&mut (piece.top..piece.bottom)) else {
                    continue;
                };
                (page, columns[chip]) = (number, piece.left);
                lens[chip] = usize::from(piece.right - piece.left);
                let (blend, mut ink) = (Blend::new(piece.mode, rows), piece.ink.iter());
                for byte in bytes[chip].iter_mut().take(lens[chip]) {
                    *byte = blend.apply(0, *ink.next().unwrap_or(byte));
                }
            }
            let runs =
                core::array::from_fn(|chip| bytes[chip].get(..lens[chip]).unwrap_or_default());
            self.sent = self.lcd.send_runs(page, columns, runs);
            y += 8;
        }
    }
}

/// Has the stream end by setting the start lines, so that what is drawn at `row` shows on top.
pub fn roll_to<I: Interface, const CHIPS: usize>(stream: &mut Stream<'_, I, CHIPS>, row: u8) {
    let Lcd { panel, view, registers, .. } = &mut stream.lcd;
    let line = if panel.orientation.is_flipped() { row.wrapping_neg() } else { row } % 64;
    registers.have_view &=
        core::mem::replace(&mut view.start_lines, [line; CHIPS]) == [line; CHIPS];
}

impl<I: Interface, const CHIPS: usize> Raster for Stream<'_, I, CHIPS> {
    fn visible(&self) -> Area {
        self.lcd.panel.area()
    }

    fn merge(&mut self, band: &mut Band<'_>) {
        if band.ink.is_some() && band.y % 8 != 0 {
            self.overdraw();
        } else if usize::BITS > 16 {
            self.send_pages(&mut Band { ink: band.ink.as_deref_mut(), ..*band });
        } else {
            // A smaller CPU renders bands too narrow to keep two chips at work.
            let mut y = band.area.top.max(0) & !7;
            while y < band.area.bottom.min(self.visible().bottom) {
                self.pour_page(band, y);
                y += 8;
            }
        }
    }

    /// Elsewhere, sending to the chips by turns gains more than a buffer costs.
    #[inline]
    fn pours(&self) -> bool {
        usize::BITS <= 16 || !I::ALTERNATE
    }

    #[inline]
    fn row(&mut self, area: &Area, y: i16, mode: Mode) -> Row {
        let is_on_grid = y % 8 == 0;
        self.lcd.needs_buffer |= !is_on_grid;
        Row::new(area, if is_on_grid { y } else { -8 }, mode, self.visible())
    }

    #[inline]
    fn pour(&mut self, row: &mut Row, ink: u8) {
        match self.sent {
            Ok(()) => self.sent = self.lcd.put(row, ink),
            Err(_) => (row.run, row.room) = (0, 0),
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

    fn overdraw(&mut self) {
        self.lcd.needs_buffer = true;
    }

    fn plot(&mut self, _x: i16, _y: i16, _color: BinaryColor) {
        self.lcd.needs_buffer = true;
    }
}

impl<I: Interface, const CHIPS: usize> Surface for Stream<'_, I, CHIPS> {
    // Inlined so that a splash screen, whose size and place are constants, links only its own loop.
    #[inline(always)]
    fn bitmap(&mut self, bitmap: &Bitmap, top_left: Point, mode: Mode) {
        let (mut placed, panel) = (bitmap.at(top_left), &self.lcd.panel);
        let fills_screen = placed.area == panel.area() && !panel.is_stacked();
        if fills_screen && matches!(mode, Mode::Transparent | Mode::Opaque) {
            self.send_all(|lcd| lcd.send_screen(bitmap.pixels));
        } else {
            paint(self, placed.area, placed.area.top, mode, &mut placed);
        }
    }
}

impl<I: Interface, const CHIPS: usize> OriginDimensions for Stream<'_, I, CHIPS> {
    fn size(&self) -> Size {
        self.lcd.panel.size()
    }
}

draw_target!(impl [I: Interface, const CHIPS: usize] for Stream<'_, I, CHIPS>);
