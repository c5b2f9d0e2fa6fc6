//! Sends the commands that the chips need, and no others.

use super::{Blocking, Carrier, Lcd, Sent, Setting};
use crate::chip::{Chips, each_chip};
use crate::interface::Interface;

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Gives `chips` a setting, unless they have it.
    #[inline]
    pub(crate) fn set(&mut self, chips: Chips, setting: Setting, value: u8) -> Sent<I> {
        self.command(&mut Blocking, chips, setting.command(value))
    }

    /// Settles an address.
    #[inline]
    pub(super) fn seek(&mut self, chips: Chips, page: u8, column: u8) -> Sent<I> {
        self.set(chips, Setting::Page, page)?;
        self.set(chips, Setting::Column, column)
    }
}

impl<I, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Settles the start lines, and then the power.
    #[inline]
    pub(crate) fn send_view<C: Carrier<I, CHIPS>>(
        &mut self,
        carrier: &mut C,
    ) -> Result<(), C::Stop> {
        let all = Chips::all(CHIPS);
        self.command_apart(carrier, all, Setting::StartLine.command(0), self.view.start_lines)?;
        self.command_apart(carrier, all, Setting::Power.command(0), self.view.power)
    }

    /// Gives each of `chips` the command `base` with a value of its own. Neighbours with equal
    /// values share a strobe.
    #[inline(never)] // It has many callers.
    pub(crate) fn command_apart<C: Carrier<I, CHIPS>>(
        &mut self,
        carrier: &mut C,
        chips: Chips,
        base: u8,
        values: [u8; CHIPS],
    ) -> Result<(), C::Stop> {
        let mut alike = Chips::NONE;
        each_chip!(|chip| {
            alike.insert(chip);
            if values.get(chip + 1) != Some(&values[chip]) {
                let alike = core::mem::replace(&mut alike, Chips::NONE);
                self.command(carrier, Chips(alike.0 & chips.0), base | values[chip])?;
            }
        });
        Ok(())
    }

    /// Sends a command to those of `chips` that it would change.
    #[inline(never)] // It has many callers.
    pub(crate) fn command<C: Carrier<I, CHIPS>>(
        &mut self,
        carrier: &mut C,
        chips: Chips,
        command: u8,
    ) -> Result<(), C::Stop> {
        let mut due = Chips::NONE;
        each_chip!(|chip| if chips.has(chip) && self.registers.of[chip].lacks(command) {
            due.insert(chip);
        });
        while due != Chips::NONE {
            let now = self.panel.take_group(&mut due);
            carrier.command(self, self.panel.select_all(now), command)?;
            each_chip!(|chip| if now.has(chip) {
                self.registers.of[chip].note(command);
            });
        }
        Ok(())
    }
}
