//! Hands down the runs of the open page. The steps are not inlined on AVR, where one large
//! function spills more than the calls cost.

use core::ops::Range;

use super::Display;
use super::budget::Limit;
use super::mirror::are_alike;
use crate::chip::{Chips, each_chip};
use crate::draw::bit;
use crate::flash::Memory;
use crate::interface::{Interface, Register};
use crate::lcd::Sent;

impl<I: Interface, const CHIPS: usize> Display<I, CHIPS> {
    /// Finds the next runs of the chips that have none, and settles their columns.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn address_runs(&mut self, limit: &mut impl Limit) -> Sent<I> {
        let (page_bit, mut commands) = (bit(self.sweep.page), [None; CHIPS]);
        each_chip!(|chip| {
            let (mirror, column) = (&mut self.mirrors[chip], self.lcd.registers.column(chip));
            commands[chip] = self.lanes[chip].refill(mirror, column, page_bit);
        });
        limit.spend(commands.iter().any(Option::is_some).into());
        self.lcd.command_each(commands)
    }

    /// Writes the runs at hand, and closes the page if there can be no more.
    #[inline]
    pub(super) fn write_runs(&mut self, limit: &mut impl Limit) -> Sent<I> {
        let (mut chips, mut is_done) = (Chips::NONE, true);
        each_chip!(|chip| if !self.lanes[chip].run.is_empty() {
            chips.insert(chip);
        });
        if chips.rest() != Chips::NONE {
            self.write_side_by_side(chips, limit)?;
        } else {
            self.write_alone(chips, limit)?;
        }
        each_chip!(|chip| is_done &= self.lanes[chip].is_done());
        if is_done {
            self.sweep.open = Chips::NONE;
        }
        Ok(())
    }

    /// Writes the run of one chip, or of none.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn write_alone(&mut self, chips: Chips, limit: &mut impl Limit) -> Sent<I> {
        let (mut run, mut to) = (None, self.lcd.panel.select(0));
        each_chip!(|chip| if chips == Chips::only(chip) {
            let Range { start, end } = self.lanes[chip].run;
            let end = start + limit.spend(end - start);
            self.lanes[chip].run.start = end;
            (run, to) =
                (Some((&self.mirrors[chip], start, end)), self.lcd.panel.select_to_write(chip));
        });
        let Some((mirror, start, end)) = run else { return Ok(()) };
        let page = mirror.page(self.sweep.page);
        (start..end).try_for_each(|column| {
            self.lcd.strobe(to, Register::Data, page[usize::from(column % 64)]).map(drop)
        })
    }

    /// Writes the runs of several chips, as far as the shortest goes.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn write_side_by_side(&mut self, chips: Chips, limit: &mut impl Limit) -> Sent<I> {
        let (mut runs, mut len) = ([&[][..]; CHIPS], u8::MAX);
        each_chip!(|chip| {
            let (Range { start, end }, page) =
                (self.lanes[chip].run.clone(), self.mirrors[chip].page(self.sweep.page));
            runs[chip] = page;
            if CHIPS == 2 || chips.has(chip) {
                (runs[chip], len) = (&page[usize::from(start % 64)..], len.min(end - start));
            }
        });
        let count = limit.spend(len);
        let (mut first, mut shares): (&[u8], _) = (&[], self.lcd.panel.shares);
        each_chip!(|chip| if CHIPS == 2 || chips.has(chip) {
            self.lanes[chip].run.start += count;
            if first.is_empty() {
                let Some(run @ [_, ..]) = runs[chip].get(..len.into()) else { return Ok(()) };
                first = run;
            } else {
                shares = shares && are_alike(first, runs[chip]);
            }
        });
        if !shares {
            return self.lcd.write_by_turns(chips, &runs, count, Memory::Ram);
        }
        first.get(..count.into()).map_or(Ok(()), |run| self.lcd.write(chips, run))
    }
}
