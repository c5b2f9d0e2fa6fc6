//! Takes bands from screen coordinates to the mirrors.

use embedded_graphics_core::geometry::{OriginDimensions, Size};

use super::Display;
use super::lane::Lane;
use super::mirror::Mirror;
use super::piece::Piece;
use crate::chip::each_chip;
use crate::draw::{Area, Band, Raster, draw_target};
use crate::interface::Interface;
use crate::{Panel, Surface};

impl<I: Interface, const CHIPS: usize> Raster for Display<I, CHIPS> {
    #[inline]
    fn visible(&self) -> Area {
        self.lcd.panel.area()
    }

    fn keeps_pixels(&self) -> bool {
        true
    }

    fn merge(&mut self, band: &mut Band<'_>) {
        each_chip!(|chip| {
            let tile = self.lcd.panel.tile(chip);
            if band.area.left < tile.right && band.area.right > tile.left {
                let (mirror, lane) = (&mut self.mirrors[chip], &mut self.lanes[chip]);
                draw_on_chip(band, mirror, lane, &self.lcd.panel, chip as u8);
            }
        });
    }
}

#[cfg_attr(target_arch = "avr", inline(never))]
fn draw_on_chip<const CHIPS: usize>(
    band: &mut Band<'_>,
    mirror: &mut Mirror,
    lane: &mut Lane,
    panel: &Panel<CHIPS>,
    chip: u8,
) {
    let mut copy;
    let tile = panel.tile(chip.into());
    let Some(mut piece) = Piece::of(band, tile.left, tile.top) else { return };
    // The chip below may need the same ink.
    if panel.is_stacked()
        && let Some(ink) = piece.ink
    {
        copy = [0; 64];
        copy.iter_mut().zip(ink).for_each(|(copy, ink)| *copy = *ink);
        piece.ink = Some(&mut copy);
    }
    if panel.mirrored {
        piece.mirror();
    }
    if panel.flipped {
        piece.flip();
    }
    piece.draw(mirror, lane);
}

impl<I: Interface, const CHIPS: usize> Surface for Display<I, CHIPS> {}

impl<I: Interface, const CHIPS: usize> OriginDimensions for Display<I, CHIPS> {
    #[inline]
    fn size(&self) -> Size {
        self.lcd.panel.size()
    }
}

draw_target!(impl [I: Interface, const CHIPS: usize] for Display<I, CHIPS>);
