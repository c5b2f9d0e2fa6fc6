//! Takes bands from screen coordinates to the mirrors.

use embedded_graphics_core::geometry::{OriginDimensions, Size};

use super::Display;
use crate::Surface;
use crate::draw::{Area, Band, Blend, Raster, draw_target};
use crate::interface::Interface;

impl<I: Interface, const CHIPS: usize> Raster for Display<I, CHIPS> {
    #[inline]
    fn visible(&self) -> Area {
        self.lcd.panel.area()
    }

    fn merge(&mut self, band: &mut Band<'_>) {
        let panel = &self.lcd.panel;
        for (chip, mirror) in self.mirrors.iter_mut().enumerate() {
            let tile = panel.tile(chip);
            let first = (tile.left - band.x).max(0);
            let end = (tile.right - band.x).min(band.columns.len() as i16);
            if first >= end {
                continue;
            }
            let Some(ink) = band.columns.get_mut(first as usize..end as usize) else { continue };
            let mut rows = band.rows;
            if panel.is_stacked() {
                rows &= tile.rows_from(band.y);
            }
            let (mut column, mut row) = ((band.x + first) as u8 % 64, band.y as u8);
            if panel.mirrored {
                ink.reverse();
                column = 64 - column - ink.len() as u8;
            }
            if panel.flipped {
                ink.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
                (rows, row) = (rows.reverse_bits(), 56u8.wrapping_sub(row));
            }
            let row = row.wrapping_add(mirror.start_line);
            let shift = u32::from(row % 8);
            if shift != 0 {
                ink.iter_mut().for_each(|byte| *byte = byte.rotate_left(shift));
            }
            for (page, rows) in (row / 8..).zip((u16::from(rows) << shift).to_le_bytes()) {
                if rows != 0 {
                    mirror.blend(page, column, Blend::new(band.mode, rows), ink);
                }
            }
            // The chip below may need the same columns.
            if panel.is_stacked() {
                for byte in &mut *ink {
                    *byte = byte.rotate_right(shift);
                    *byte = if panel.flipped { byte.reverse_bits() } else { *byte };
                }
                if panel.mirrored {
                    ink.reverse();
                }
            }
        }
    }
}

impl<I: Interface, const CHIPS: usize> Surface for Display<I, CHIPS> {}

impl<I: Interface, const CHIPS: usize> OriginDimensions for Display<I, CHIPS> {
    #[inline]
    fn size(&self) -> Size {
        self.lcd.panel.size()
    }
}

draw_target!(impl [I: Interface, const CHIPS: usize] for Display<I, CHIPS>);
