//! Sends runs: an address, settled once, and then bytes from RAM, from flash, or all the same.

use super::{Lcd, Sent, Setting};
use crate::Flash;
use crate::chip::{Chips, each_chip};
use crate::flash::AddressSpace;
use crate::interface::{Interface, Register};

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Whether it pays to write to one chip while another is busy.
    #[inline]
    pub(crate) fn alternates(&self) -> bool {
        I::ALTERNATE && self.panel.overlaps()
    }

    /// Sends some chips the same byte of data, so many `times`.
    pub(super) fn repeat(&mut self, chips: Chips, byte: u8, times: u8) -> Sent<I> {
        let all = self.panel.select_all(chips);
        for _ in 0..times {
            if self.panel.shares {
                self.strobe(all, Register::Data, byte)?;
                continue;
            }
            each_chip!(|chip| if chips.has(chip) {
                self.strobe(self.panel.select_to_write(chip), Register::Data, byte)?;
            });
        }
        Ok(())
    }

    /// Addresses each page of all chips in turn, for `send` to fill.
    #[inline]
    fn each_page(&mut self, mut send: impl FnMut(&mut Self, u8) -> Sent<I>) -> Sent<I> {
        // A whole page brings the column round to where it was.
        self.set(Chips::all(CHIPS), Setting::Column, 0)?;
        (0..8).try_for_each(|page| {
            self.set(Chips::all(CHIPS), Setting::Page, page)?;
            send(self, page)
        })
    }

    /// Blanks the chips' RAM in the least time. A quick interface spends longer waiting for two
    /// chips at once than it takes to write to each.
    pub(super) fn send_blanks_quickly(&mut self) -> Sent<I> {
        if !(I::IS_QUICK && CHIPS > 1 && self.alternates()) {
            return self.send_blanks();
        }
        self.each_page(|lcd, _| {
            lcd.write_by_turns(
                Chips::all(CHIPS),
                &[crate::flash!([0u8; 64]).const_bytes(); CHIPS],
                64,
                AddressSpace::Flash,
            )
        })
    }

    /// Blanks the chips' RAM in the fewest strobes.
    pub(super) fn send_blanks(&mut self) -> Sent<I> {
        self.each_page(|lcd, _| lcd.repeat(Chips::all(CHIPS), 0, 64))
    }

    /// Sends a bitmap of the screen's size straight from flash.
    #[inline]
    pub(super) fn send_screen(&mut self, pixels: Flash) -> Sent<I> {
        self.each_page(|lcd, page| {
            if !(lcd.alternates() && lcd.panel.orientation.is_upright()) {
                return lcd.send_page_bytewise(pixels, lcd.panel.orientation.page(page));
            }
            let mut runs = [&[][..]; CHIPS];
            each_chip!(|chip| runs[chip] = page_of(pixels, chip, page).const_bytes());
            lcd.write_by_turns(Chips::all(CHIPS), &runs, 64, AddressSpace::Flash)
        })
    }

    #[inline(never)] // It would crowd its caller's registers.
    fn send_page_bytewise(&mut self, pixels: Flash, page: u8) -> Sent<I> {
        for step in 0..64 * CHIPS {
            let (chip, column) =
                if I::ALTERNATE { (step % CHIPS, step / CHIPS) } else { (step / 64, step % 64) };
            let column = self.panel.orientation.column(column as u8);
            let byte = self
                .panel
                .orientation
                .byte(page_of(pixels, chip, page).get(column.into()).unwrap_or(0));
            self.strobe(self.panel.select_to_write(chip), Register::Data, byte)?;
        }
        Ok(())
    }
}

/// A chip's bytes of one page, and more, in a bitmap that fills the screen.
#[inline]
fn page_of(pixels: Flash, chip: usize, page: u8) -> Flash {
    pixels.skip(512 * chip + 64 * usize::from(page % 8))
}
