//! Sends runs: an address, settled once, and then bytes from RAM, from flash, or all the same.

use super::{Lcd, Sent};
use crate::Flash;
use crate::chip::{Chips, each_chip};
use crate::flash::Memory;
use crate::interface::{Interface, Register};

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Whether it pays to write to one chip while another is busy.
    #[inline]
    pub(crate) fn alternates(&self) -> bool {
        I::ALTERNATE && self.panel.overlaps()
    }

    /// Sends some chips the same byte.
    #[inline(never)] // It has many callers.
    pub(super) fn broadcast(&mut self, chips: Chips, register: Register, byte: u8) -> Sent<I> {
        if !self.panel.shares {
            return self.send_to_each(chips, register, byte);
        }
        self.strobe(self.panel.select_all(chips), register, byte).map(drop)
    }

    #[inline(never)] // Panels that share would save the registers that it needs.
    fn send_to_each(&mut self, chips: Chips, register: Register, byte: u8) -> Sent<I> {
        each_chip!(|chip| if chips.has(chip) {
            self.strobe(self.panel.select_to_write(chip), register, byte)?;
        });
        Ok(())
    }

    /// Blanks the chips' RAM in the least time. A quick interface spends longer waiting for two
    /// chips at once than it takes to write to each.
    pub(super) fn send_blanks_quickly(&mut self) -> Sent<I> {
        #[allow(unsafe_code, reason = "program memory")]
        #[cfg_attr(target_arch = "avr", unsafe(link_section = ".progmem.data.ks0108_blanks"))]
        static PACKED: [u8; 64] = [0; 64];

        if !(I::IS_QUICK && CHIPS > 1 && self.alternates()) {
            return self.send_blanks();
        }
        for page in 0..8 {
            self.seek(Chips::all(CHIPS), page, 0)?;
            self.write_by_turns(Chips::all(CHIPS), &[&PACKED; CHIPS], 64, Memory::Flash)?;
        }
        Ok(())
    }

    /// Blanks the chips' RAM in the fewest strobes.
    pub(super) fn send_blanks(&mut self) -> Sent<I> {
        for page in 0..8 {
            // A whole page brings the column round to where it was.
            self.seek(Chips::all(CHIPS), page, 0)?;
            if self.panel.shares {
                let all = self.panel.select_all(Chips::all(CHIPS));
                (0..64_u8).try_for_each(|_| self.strobe(all, Register::Data, 0).map(drop))?;
            } else {
                (0..64_u8)
                    .try_for_each(|_| self.broadcast(Chips::all(CHIPS), Register::Data, 0))?;
            }
        }
        Ok(())
    }

    /// Sends a bitmap of the screen's size straight from flash.
    #[inline]
    pub(super) fn send_screen(&mut self, pixels: Flash) -> Sent<I> {
        for page in 0..8 {
            self.seek(Chips::all(CHIPS), page, 0)?;
            if self.alternates() && self.panel.orientation.is_upright() {
                let mut runs = [&[][..]; CHIPS];
                each_chip!(|chip| runs[chip] = page_of(pixels, chip, page).const_bytes());
                self.write_by_turns(Chips::all(CHIPS), &runs, 64, Memory::Flash)?;
            } else {
                self.send_page_bytewise(pixels, self.panel.orientation.page(page))?;
            }
        }
        Ok(())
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
