//! Sends single bytes, and whole screens.

use super::transfer::poll;
use super::{Lcd, Transfer};
use crate::chip::each_chip;
use crate::instruction::Setting;
use crate::interface::{Interface, Select};
use crate::{Error, Flash};

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Sends each chip its transfer.
    #[inline(never)]
    pub(super) fn send(&mut self, transfers: &[Transfer; CHIPS]) -> Result<(), Error<I::Error>> {
        let mut waiting = 0;
        while waiting < CHIPS {
            let mut now = *transfers;
            if self.panel.overlaps() {
                waiting = CHIPS;
            } else {
                self.wait_for_all()?;
                each_chip!(|chip| if chip != waiting {
                    now[chip] = Transfer::NONE;
                });
                waiting += 1;
            }
            self.panel.send(&mut self.interface, now)?;
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn wait(&mut self, chip: Select) -> Result<(), Error<I::Error>> {
        poll(&mut self.interface, chip)
    }

    #[inline(never)]
    pub(crate) fn wait_for_all(&mut self) -> Result<(), Error<I::Error>> {
        each_chip!(|chip| self.wait(self.panel.select(chip))?);
        Ok(())
    }

    /// Writes all of RAM: with a bitmap of the screen's size, or else with blanks.
    #[inline(never)]
    pub(super) fn write_screen(&mut self, pixels: Option<Flash>) -> Result<(), Error<I::Error>> {
        // A whole page brings the column round to where it was, so it is set just once.
        self.set(Setting::Column, [0; CHIPS])?;
        for page in 0..8 {
            self.set(Setting::Page, [page; CHIPS])?;
            let first = 64 * usize::from(self.panel.page(page));
            let pixels = pixels.map(|pixels| pixels.skip(first));
            if self.panel.overlaps() && !self.panel.mirrored && !self.panel.flipped {
                self.write_plain_page(pixels)?;
                continue;
            }
            for column in 0..64 {
                let (panel, mut data) = (&self.panel, [Transfer::NONE; CHIPS]);
                for (chip, data) in data.iter_mut().enumerate() {
                    *data = Transfer::data(panel.byte(byte(pixels, chip, panel.column(column))));
                }
                self.send(&data)?;
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn write_plain_page(&mut self, pixels: Option<Flash>) -> Result<(), Error<I::Error>> {
        let panel = self.panel;
        for column in 0..64 {
            let mut data = [Transfer::NONE; CHIPS];
            each_chip!(|chip| data[chip] = Transfer::data(byte(pixels, chip, column)));
            panel.send(&mut self.interface, data)?;
        }
        Ok(())
    }
}

/// A byte of a page of a bitmap that fills the screen. `pixels` starts at the first chip's.
#[inline(always)]
fn byte(pixels: Option<Flash>, chip: usize, column: u8) -> u8 {
    pixels.map_or(0, |pixels| pixels.byte(512 * chip + usize::from(column)))
}
