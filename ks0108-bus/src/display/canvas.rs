//! Takes bands from screen coordinates to the mirrors.

use embedded_graphics_core::geometry::{OriginDimensions, Size};

use super::Display;
use super::lane::Lane;
use super::mirror::Mirror;
use crate::chip::each_chip;
use crate::draw::{Area, Band, Piece, Raster, draw_target};
use crate::{Panel, Surface};

impl<I, const CHIPS: usize> Raster for Display<I, CHIPS> {
    #[inline]
    fn visible(&self) -> Area {
        self.lcd.panel.area()
    }

    fn keeps_pixels(&self) -> bool {
        true
    }

    fn crowds_ram(&self) -> bool {
        usize::BITS <= 16
    }

    fn merge(&mut self, band: &mut Band<'_>) {
        each_chip!(|chip| {
            let tile = self.lcd.panel.tile(chip);
            if band.area.left < tile.right && band.area.right > tile.left {
                draw_on_chip(
                    &mut self.lanes[chip],
                    &mut self.mirrors[chip],
                    &self.lcd.panel,
                    band,
                    tile,
                );
            }
        });
    }
}

#[cfg_attr(target_arch = "avr", inline(never))] // Once for all chips.
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn draw_on_chip<const CHIPS: usize>(
    lane: &mut Lane,
    mirror: &mut Mirror,
    panel: &Panel<CHIPS>,
    band: &mut Band<'_>,
    tile: Area,
) {
    let mut copy = [0; 64];
    let Some(piece) = &mut Piece::of(band, tile) else { return };
    // Drawing uses the ink up, and the chip below may need it too.
    if panel.is_stacked() && !piece.ink.is_empty() {
        copy.iter_mut().zip(&*piece.ink).for_each(|(copy, ink)| *copy = *ink);
        piece.ink = &mut copy;
    }
    panel.orientation.apply(piece);
    piece.shift(lane.start_line);
    lane.fresh.add(mirror.draw(piece), piece.left, piece.right);
}

impl<I, const CHIPS: usize> Surface for Display<I, CHIPS> {}

impl<I, const CHIPS: usize> OriginDimensions for Display<I, CHIPS> {
    #[inline]
    fn size(&self) -> Size {
        self.lcd.panel.size()
    }
}

draw_target!(impl [I, const CHIPS: usize] for Display<I, CHIPS>);
