//! The surface with no buffer.

use core::ops::Range;

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;

use super::Lcd;
use crate::chip::Chips;
use crate::draw::{Area, Band, Blend, Raster, draw_target};
use crate::instruction::Setting;
use crate::interface::Interface;
use crate::{Bitmap, Chip, Error, Mode, Surface};

/// A [`Surface`] that sends what is drawn at once. [`Lcd::stream`] lends one.
///
/// It cannot know what the glass shows, so each thing drawn replaces all eight rows of the pages
/// that it touches, as if they had been blank. Text and bitmaps must have their top at a multiple
/// of 8, and single pixels cannot be drawn; those are skipped and reported as
/// [`Error::NeedsBuffer`]. [`Surface::redraw`] has neither limit.
pub struct Stream<'a, I: Interface, const CHIPS: usize = 2> {
    lcd: &'a mut Lcd<I, CHIPS>,
    sent: Result<(), Error<I::Error>>,
    skipped: bool,
}

impl<'a, I: Interface, const CHIPS: usize> Stream<'a, I, CHIPS> {
    #[inline]
    pub(super) fn new(lcd: &'a mut Lcd<I, CHIPS>) -> Self {
        Self { lcd, sent: Ok(()), skipped: false }
    }

    #[inline]
    pub(super) fn end(self) -> Result<(), Error<I::Error>> {
        self.sent.and(if self.skipped { Err(Error::NeedsBuffer) } else { Ok(()) })
    }

    fn send(&mut self, columns: Range<i16>, y: i16, blend: Blend, ink: &dyn Fn(i16) -> u8) {
        if y % 8 != 0 {
            self.skipped = true;
        } else if self.sent.is_ok() {
            self.sent = self.lcd.write_page(columns, y, |x| blend.apply(0, ink(x)));
        }
    }

    fn send_bitmap(&mut self, bitmap: &Bitmap, top_left: Point, mode: Mode) {
        let whole = bitmap.at(top_left).area;
        let area = whole.intersection(self.visible());
        let mut y = area.top - (area.top - whole.top) % 8;
        while !area.is_empty() && y < area.bottom {
            let page = (y - whole.top) as usize / 8;
            let ink = |x| bitmap.run(page, (x - whole.left) as usize).get(0).unwrap_or(0);
            self.send(area.left..area.right, y, Blend::new(mode, area.rows_from(y)), &ink);
            y += 8;
        }
    }
}

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Writes `byte(x)` to each of `columns`, in the page whose top is screen row `y`.
    fn write_page(
        &mut self,
        columns: Range<i16>,
        y: i16,
        byte: impl Fn(i16) -> u8,
    ) -> Result<(), Error<I::Error>> {
        let panel = self.panel;
        let band = Area { left: columns.start, top: y, right: columns.end, bottom: y + 8 };
        let mut pieces: [_; CHIPS] = core::array::from_fn(|chip| {
            let piece = band.intersection(panel.tile(chip));
            if piece.is_empty() { 0..0 } else { piece.left..piece.right }
        });
        let page = panel.page((y / 8 % 8) as u8);
        loop {
            let (mut chips, mut addresses, mut bytes) = (Chips::NONE, [0; CHIPS], [0; CHIPS]);
            for (chip, piece) in pieces.iter_mut().enumerate() {
                if !I::ALTERNATE && !chips.is_empty() {
                    break;
                }
                if let Some(x) = if panel.mirrored { piece.next_back() } else { piece.next() } {
                    chips.insert(chip);
                    addresses[chip] = panel.column(x as u8 % 64);
                    bytes[chip] = panel.byte(byte(x));
                }
            }
            if chips.is_empty() {
                return Ok(());
            }
            self.set(Setting::Page, chips, [page; CHIPS])?;
            self.set(Setting::Column, chips, addresses)?;
            self.write_data(chips, bytes)?;
        }
    }
}

impl<I: Interface, const CHIPS: usize> Raster for Stream<'_, I, CHIPS> {
    fn visible(&self) -> Area {
        self.lcd.panel.area()
    }

    fn merge(&mut self, band: &mut Band<'_>) {
        let ink = |x| band.columns.get((x - band.x) as usize).copied().unwrap_or(0);
        let columns = band.x..band.x + band.columns.len() as i16;
        self.send(columns, band.y, Blend::new(band.mode, band.rows), &ink);
    }

    fn plot(&mut self, _x: i16, _y: i16, _color: BinaryColor) {
        self.skipped = true;
    }
}

impl<I: Interface, const CHIPS: usize> Surface for Stream<'_, I, CHIPS> {
    // Inlined so that a splash screen, whose size and place are constants, links only its own loop.
    #[inline(always)]
    fn bitmap(&mut self, bitmap: &Bitmap, top_left: Point, mode: Mode) {
        let panel = self.lcd.panel;
        let fills_screen = bitmap.at(top_left).area == panel.area() && !panel.is_stacked();
        if !(fills_screen && I::ALTERNATE && matches!(mode, Mode::Transparent | Mode::Opaque)) {
            self.send_bitmap(bitmap, top_left, mode);
        } else if self.sent.is_ok() {
            let parts: [_; CHIPS] = core::array::from_fn(|chip| bitmap.part(Chip::nth(chip)));
            let turn = usize::from(panel.column(0)) | usize::from(panel.page(0)) << 6;
            self.sent = self.lcd.write_screen(|chip, offset| {
                panel.byte(parts[chip].get(offset ^ turn).unwrap_or(0))
            });
        }
    }
}

impl<I: Interface, const CHIPS: usize> OriginDimensions for Stream<'_, I, CHIPS> {
    fn size(&self) -> Size {
        self.lcd.panel.size()
    }
}

draw_target!(impl [I: Interface, const CHIPS: usize] for Stream<'_, I, CHIPS>);
