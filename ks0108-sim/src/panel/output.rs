//! What the panel puts on the data lines, and what a probe on the connector would see.

use super::Panel;
use crate::{
    Rule,
    line::{DATA, E, RS, RST, RW},
    timing::Nanos,
};

pub(crate) const STATUS_BUSY: u8 = 1 << 7;
pub(crate) const STATUS_OFF: u8 = 1 << 5;
pub(crate) const STATUS_RESET: u8 = 1 << 4;

impl Panel {
    /// The byte of the read under way. Until it is valid every bit is wrong, so that a reader
    /// who is early cannot be lucky.
    pub fn output(&self) -> Option<u8> {
        let byte = self.answer()?;
        Some(if self.now < self.valid_at() { !byte } else { byte })
    }

    /// The levels that the host reads on a set of lines.
    pub fn sample(&mut self, lines: u16) -> u16 {
        let inputs = lines & DATA & !self.host.driven;
        if inputs == 0 || self.levels & RW == 0 {
            return self.levels & lines;
        }
        let data = if self.levels & E == 0 {
            self.breach(Rule::SampleOutsideStrobe);
            self.rng.u8(..)
        } else {
            self.lasted(Rule::DataDelay, self.history.e_rose, self.model.timing.data_delay_ns);
            self.output().unwrap_or(self.levels as u8)
        };
        self.levels & lines & !inputs | data as u16 & inputs
    }

    /// The set of chips that drive the data lines in a read.
    pub(super) fn answering(&self) -> u8 {
        self.selected & !self.damage.dead
    }

    /// Leaves the byte of a read that is ending on the lines that float.
    pub(super) fn keep_read_levels(&mut self) {
        let floating = self.host.floating() & DATA;
        self.levels = self.levels & !floating | self.probe() & floating;
    }

    pub(super) fn record(&mut self) {
        if self.trace.is_none() {
            return;
        }
        let levels = self.probe();
        if let Some(trace) = &mut self.trace {
            trace.record(self.now, levels);
        }
    }

    /// Records the changes that the panel makes by itself while the host waits.
    pub(super) fn record_until(&mut self, end: Nanos) {
        loop {
            let ready = self.chips.iter().map(|chip| chip.accessed_at + self.busy_time);
            let awake = self.powered_at.map(|moment| moment + self.power_up_time);
            let moments = ready.chain(awake).chain([self.valid_at(), self.released_at]);
            match moments.filter(|&moment| moment > self.now).min() {
                Some(moment) if moment <= end => self.now = moment,
                _ => return,
            }
            self.record();
        }
    }

    fn probe(&self) -> u16 {
        let data = match self.answer() {
            // A host's outputs are stronger than the chips'.
            Some(byte) if self.now >= self.valid_at() => {
                byte & !self.host.driven as u8 | (self.levels & self.host.driven) as u8
            }
            _ => self.damage.stick(self.levels as u8),
        };
        let reset = if self.in_reset() { 0 } else { RST };
        self.levels & !(DATA | RST) | data as u16 | reset
    }

    pub fn valid_at(&self) -> Nanos {
        self.history.e_rose + self.model.timing.data_delay_ns as Nanos
    }

    pub(super) fn in_reset(&self) -> bool {
        self.reset_is_low() || self.damage.held_in_reset
    }

    fn answer(&self) -> Option<u8> {
        if self.levels & (E | RW) != E | RW {
            return None;
        }
        let answering = self.answering();
        if answering == 0 {
            return self.damage.floating_byte(self.selected);
        }
        let mut byte = 0xFF;
        for (index, chip) in self.chips.iter().enumerate() {
            if answering >> index & 1 == 1 {
                byte &= if self.levels & RS == 0 { self.status(index) } else { chip.output_latch };
            }
        }
        Some(self.damage.towards_host(byte))
    }

    /// The status follows the chip while E stays high, so a host may poll within one strobe.
    fn status(&self, index: usize) -> u8 {
        let flag = |is_set, bit| if is_set { bit } else { 0 };
        let busy = self.is_working(index) || self.damage.stuck_busy >> index & 1 == 1;
        flag(busy, STATUS_BUSY)
            | flag(!self.chips[index].state.on, STATUS_OFF)
            | flag(self.in_reset() || self.is_starting(index), STATUS_RESET)
    }
}
