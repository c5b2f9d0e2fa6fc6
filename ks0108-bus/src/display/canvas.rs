//! Takes bands from screen coordinates to the mirrors.

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};

use super::Display;
use crate::canvas::{Area, Band, Canvas, Memory};
use crate::cpu::IS_SHORT_OF_RAM;
use crate::orientation::Upright;
use crate::{Frame, Mode, Surface};

impl<I, const CHIPS: usize> Display<I, CHIPS> {
    /// Takes a frame as its picture, from the top left corner on. The next flush sends the bytes
    /// that differ from what was there.
    pub fn show<const COLUMNS: usize, const PAGES: usize>(
        &mut self,
        frame: &Frame<COLUMNS, PAGES>,
    ) {
        frame.draw(self, Point::zero(), Mode::Opaque);
    }
}

impl<I, const CHIPS: usize> Upright for Display<I, CHIPS> {
    fn draw(&mut self, band: &Band<'_>) {
        for (chip, (lane, mirror)) in self.lanes.iter_mut().zip(&mut self.mirrors).enumerate() {
            let square = self.lcd.panel.tile(chip);
            let (left, right) =
                (band.area.left.max(square.left), band.area.right.min(square.right));
            if left < right {
                let pages = mirror.draw(band, &square, lane.start_line);
                lane.fresh.add(pages, (left - square.left) as u8, (right - square.left) as u8);
            }
        }
    }
}

impl<I, const CHIPS: usize> Canvas for Display<I, CHIPS> {
    #[inline]
    fn visible(&self) -> Area {
        self.lcd.panel.area()
    }

    fn blend(&mut self, band: &Band<'_>) {
        self.lcd.panel.orientation.apply(band, self);
    }

    fn memory(&self) -> Memory {
        // Composing in a strip would spare strobes, but there may be no room for one.
        if IS_SHORT_OF_RAM { Memory::Buffer } else { Memory::Mirror }
    }
}

impl<I, const CHIPS: usize> Surface for Display<I, CHIPS> {}

impl<I, const CHIPS: usize> OriginDimensions for Display<I, CHIPS> {
    #[inline]
    fn size(&self) -> Size {
        self.lcd.panel.size()
    }
}

crate::__draw_target!(impl [I, const CHIPS: usize] for Display<I, CHIPS>);
