//! Plans the runs of the open page.

use super::Display;
use super::mirror::are_alike;
use crate::chip::{Chips, each_chip};
use crate::lcd::{Carrier, Setting};

impl<I, const CHIPS: usize> Display<I, CHIPS> {
    /// Hands on the chips' next runs, as far as the shortest goes, and closes the page if there can
    /// be no more.
    #[inline]
    pub(super) fn plan_runs<C: Carrier<I, CHIPS>>(
        &mut self,
        carrier: &mut C,
    ) -> Result<(), C::Stop> {
        let chips = self.address_runs(carrier)?;
        let len = if chips == Chips::NONE { 0 } else { self.write_runs(carrier, chips)? };
        let mut is_done = true;
        each_chip!(|chip| {
            let lane = &mut self.lanes[chip];
            if chips.has(chip) {
                (lane.at, lane.len) = (lane.at + len, lane.len - len);
                self.lcd.registers.of[chip].reach(lane.at);
                self.sweep.is_readdressing = false;
            }
            is_done &= lane.is_done();
        });
        if is_done {
            self.sweep.open = Chips::NONE;
        }
        Ok(())
    }

    /// Finds runs for the chips that have none, and settles their columns. Returns the chips that
    /// have one.
    #[inline]
    fn address_runs<C: Carrier<I, CHIPS>>(&mut self, carrier: &mut C) -> Result<Chips, C::Stop> {
        // To skip a gap takes a strobe too, and on a quick carrier the time of several.
        let bridge = if C::IS_QUICK { 2 } else { 1 };
        let (mut chips, mut columns) = (Chips::NONE, [0; CHIPS]);
        each_chip!(|chip| self.lanes[chip].refill(
            &mut self.mirrors[chip],
            self.sweep.page_bit,
            bridge
        ));
        let mut is_addressed = true;
        each_chip!(|chip| {
            columns[chip] = self.lanes[chip].at % 64;
            if self.lanes[chip].len > 0 {
                chips.insert(chip);
                is_addressed &=
                    !self.lcd.registers.of[chip].lacks(Setting::Column.command(columns[chip]));
            }
        });
        if !is_addressed {
            self.lcd.command_apart(carrier, chips, Setting::Column.command(0), columns)?;
        }
        Ok(chips)
    }

    /// Returns how many bytes of each run the carrier took.
    #[inline(never)] // Its caller's loop would work out the addresses of all chips in advance.
    fn write_runs<C: Carrier<I, CHIPS>>(
        &mut self,
        carrier: &mut C,
        chips: Chips,
    ) -> Result<u8, C::Stop> {
        let Self { lcd, lanes, mirrors, sweep, .. } = self;
        let run_of =
            |chip: usize| &mirrors[chip].page(sweep.page)[usize::from(lanes[chip].at % 64)..];
        let (mut run, mut len) = (&[][..], u8::MAX);
        each_chip!(|chip| if chips.has(chip) {
            (run, len) = (run_of(chip), len.min(lanes[chip].len));
        });
        let run = run.get(..len.into()).unwrap_or(run);
        if chips.rest() != Chips::NONE {
            let (mut runs, mut shares) = ([run; CHIPS], !C::IS_QUICK && lcd.panel.shares);
            each_chip!(|chip| if chip + 1 < CHIPS && (CHIPS == 2 || chips.has(chip)) {
                runs[chip] = run_of(chip);
                shares = shares && are_alike(run, runs[chip]);
            });
            if !shares {
                return carrier.by_turns(lcd, chips, &runs, len);
            }
        }
        carrier.data(lcd, lcd.panel.select_all(chips), run)
    }
}
