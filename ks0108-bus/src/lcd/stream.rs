//! The surface with no buffer.

use core::ops::Range;

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;

use super::{ANY, Lcd};
use crate::chip::each_chip;
use crate::draw::{Area, Band, Blend, Raster, draw_target};
use crate::instruction::Setting;
use crate::interface::Interface;
use crate::{Bitmap, Error, Mode, Surface};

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

    /// Sends a visible area of a picture whose page 0 starts at row `top`. `ink` is given a page
    /// of that, and a screen column.
    fn send(&mut self, area: Area, top: i16, mode: Mode, ink: &dyn Fn(usize, i16) -> u8) {
        if area.is_empty() {
            return;
        }
        if top % 8 != 0 {
            self.skipped = true;
            return;
        }
        let mut y = area.top & !7;
        while y < area.bottom && self.sent.is_ok() {
            let (page, blend) = ((y - top) as usize / 8, Blend::new(mode, area.rows_from(y)));
            self.sent =
                self.lcd.write_page(area.left..area.right, y, |x| blend.apply(0, ink(page, x)));
            y += 8;
        }
    }

    fn send_bitmap(&mut self, bitmap: &Bitmap, top_left: Point, mode: Mode) {
        let whole = bitmap.at(top_left).area;
        self.send(whole.intersection(self.visible()), whole.top, mode, &|page, x| {
            bitmap.run(page, (x - whole.left) as usize).get(0).unwrap_or(0)
        });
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
            let (mut pages, mut columns, mut bytes) = ([ANY; CHIPS], [ANY; CHIPS], [None; CHIPS]);
            each_chip!(|chip| {
                let piece = &mut pieces[chip];
                if (I::ALTERNATE || pages == [ANY; CHIPS])
                    && let Some(x) = if panel.mirrored { piece.next_back() } else { piece.next() }
                {
                    (pages[chip], columns[chip]) = (page, panel.column(x as u8 % 64));
                    bytes[chip] = Some(panel.byte(byte(x)));
                }
            });
            if pages == [ANY; CHIPS] {
                return Ok(());
            }
            self.set(Setting::Page, pages)?;
            self.set(Setting::Column, columns)?;
            self.write_data(bytes)?;
        }
    }
}

impl<I: Interface, const CHIPS: usize> Raster for Stream<'_, I, CHIPS> {
    fn visible(&self) -> Area {
        self.lcd.panel.area()
    }

    fn merge(&mut self, band: &mut Band<'_>) {
        let (area, mode) = (band.area.intersection(self.visible()), band.mode);
        let ink = band.ink.as_deref();
        let top = if ink.is_some() { band.y } else { area.top & !7 };
        self.send(area, top, mode, &|_, x| {
            ink.map_or(0xFF, |ink| ink.get((x - band.area.left) as usize).copied().unwrap_or(0))
        });
    }

    fn overdraw(&mut self) {
        self.skipped = true;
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
            self.sent = self.lcd.write_screen(Some(bitmap.pixels));
        }
    }
}

impl<I: Interface, const CHIPS: usize> OriginDimensions for Stream<'_, I, CHIPS> {
    fn size(&self) -> Size {
        self.lcd.panel.size()
    }
}

draw_target!(impl [I: Interface, const CHIPS: usize] for Stream<'_, I, CHIPS>);
