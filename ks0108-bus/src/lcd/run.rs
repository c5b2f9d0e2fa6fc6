//! Sends runs: an address, settled once, and then bytes from RAM, from flash, or all the same.

use super::{Lcd, Sent, Setting};
use crate::Flash;
use crate::chip::{Chips, each_chip};
use crate::draw::{Blend, Piece, bit};
use crate::flash::Memory;
use crate::interface::{Interface, Register};

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Whether it pays to write to one chip while another is busy.
    #[inline]
    pub(crate) fn alternates(&self) -> bool {
        I::ALTERNATE && self.panel.overlaps()
    }

    /// Sends each chip its command, if it has one. If all have the same, they share a strobe.
    #[inline(always)] // On AVR, passing the array would cost more than this.
    pub(crate) fn command_each(&mut self, commands: [Option<u8>; CHIPS]) -> Sent<I> {
        let mut are_alike = true;
        each_chip!(|chip| are_alike &= commands[chip] == commands[0]);
        if let Some(command) = commands[0]
            && are_alike
        {
            return self.broadcast(Chips::all(CHIPS), Register::Command, command);
        }
        each_chip!(|chip| if let Some(command) = commands[chip] {
            self.strobe(self.panel.select_one(Chips::only(chip)), Register::Command, command)?;
        });
        Ok(())
    }

    /// Sends some chips the same byte.
    #[inline(never)] // It has many callers.
    pub(super) fn broadcast(&mut self, chips: Chips, register: Register, byte: u8) -> Sent<I> {
        if self.panel.shares {
            return self.strobe(self.panel.select_all(chips), register, byte).map(drop);
        }
        each_chip!(|chip| if chips.has(chip) {
            self.strobe(self.panel.select_one(Chips::only(chip)), register, byte)?;
        });
        Ok(())
    }

    /// Sends a chip some `rows` of a piece, drawn on a blank page.
    #[cfg_attr(target_arch = "avr", inline(never))] // Its caller has no registers to spare.
    pub(super) fn send_piece(
        &mut self,
        chip: Chips,
        piece: &Piece<'_>,
        page: u8,
        rows: u8,
    ) -> Sent<I> {
        self.drawn_pages |= bit(page);
        self.set(chip, Setting::Page, page)?;
        self.registers.forget(Setting::Column);
        let to = self.panel.select_one(chip);
        self.strobe(to, Register::Command, Setting::Column.command(piece.left))?;
        let (blend, mut ink) = (Blend::new(piece.mode, rows), piece.ink.iter());
        for _ in piece.left..piece.right {
            self.strobe(to, Register::Data, blend.apply(0, *ink.next().unwrap_or(&0xFF)))?;
        }
        Ok(())
    }

    /// Sends the chips their runs of one page by turns. A run may be empty.
    pub(super) fn send_runs(
        &mut self,
        page: u8,
        columns: [u8; CHIPS],
        mut runs: [&[u8]; CHIPS],
    ) -> Sent<I> {
        let (mut chips, mut commands) = (Chips::NONE, [None; CHIPS]);
        each_chip!(|chip| if !runs[chip].is_empty() {
            let run = columns[chip]..columns[chip] + runs[chip].len() as u8;
            commands[chip] = self.registers.column(chip).pass(run);
            self.drawn_pages |= bit(page);
            chips.insert(chip);
        });
        self.set(chips, Setting::Page, page)?;
        self.command_each(commands)?;
        while let Some(shortest) =
            runs.into_iter().filter(|run| !run.is_empty()).min_by_key(|run| run.len())
        {
            let (mut chips, mut now) = (Chips::NONE, [shortest; CHIPS]);
            each_chip!(|chip| if let Some(run) = runs[chip].split_off(..shortest.len()) {
                now[chip] = run;
                chips.insert(chip);
            });
            match chips.rest() {
                Chips::NONE => self.write(chips, shortest)?,
                _ => self.write_by_turns(chips, &now, shortest.len() as u8, Memory::Ram)?,
            }
        }
        Ok(())
    }

    /// Writes a run to one chip, or to several that can share its strobes.
    #[inline]
    pub(crate) fn write(&mut self, chips: Chips, run: &[u8]) -> Sent<I> {
        let to = self.panel.select_all(chips);
        run.iter().try_for_each(|byte| self.strobe(to, Register::Data, *byte).map(drop))
    }

    pub(super) fn send_blanks(&mut self) -> Sent<I> {
        for page in 0..8 {
            // A whole page brings the column round to where it was.
            self.seek(Chips::all(CHIPS), page, 0)?;
            let (all, shares) = (self.panel.select_all(Chips::all(CHIPS)), self.panel.shares);
            for _ in 0..64_u8 {
                if shares {
                    self.strobe(all, Register::Data, 0)?;
                } else {
                    self.broadcast(Chips::all(CHIPS), Register::Data, 0)?;
                }
            }
        }
        Ok(())
    }

    /// Sends a bitmap of the screen's size straight from flash.
    #[inline]
    pub(super) fn send_screen(&mut self, pixels: Flash) -> Sent<I> {
        for page in 0..8 {
            self.seek(Chips::all(CHIPS), page, 0)?;
            let pixels = pixels.skip(64 * usize::from(self.panel.orientation.page(page)));
            if self.alternates() && self.panel.orientation.is_upright() {
                let mut runs = [&[][..]; CHIPS];
                each_chip!(|chip| runs[chip] = pixels.skip(512 * chip).const_bytes());
                self.write_by_turns(Chips::all(CHIPS), &runs, 64, Memory::Flash)?;
            } else {
                self.send_page_bytewise(pixels)?;
            }
        }
        Ok(())
    }

    #[inline(never)] // It would crowd its caller's registers.
    fn send_page_bytewise(&mut self, pixels: Flash) -> Sent<I> {
        for step in 0..64 * CHIPS {
            let (chip, column) =
                if I::ALTERNATE { (step % CHIPS, step / CHIPS) } else { (step / 64, step % 64) };
            let column = self.panel.orientation.column(column as u8);
            let byte = self.panel.orientation.byte(pixels.byte(512 * chip + usize::from(column)));
            self.broadcast(Chips::only(chip), Register::Data, byte)?;
        }
        Ok(())
    }
}
