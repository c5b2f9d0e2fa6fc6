//! What the chips do when E falls.

use super::Panel;
use crate::{Rule, Write, WriteKind, chip::Instruction, line::RS};

impl Panel {
    /// Ends a write strobe that reached the set of chips `reached`.
    pub(super) fn finish_write(&mut self, mut reached: u8) {
        let byte = self.levels as u8;
        let is_data = self.levels & RS != 0;
        self.counters.write_strobes += 1;
        let kind = if is_data {
            self.counters.data_writes += 1;
            WriteKind::Data
        } else {
            self.counters.commands += 1;
            if self.selected != 0 && Instruction::decode(byte).is_none() {
                self.breach(Rule::UnknownInstruction(byte));
            }
            WriteKind::Command
        };
        if !self.model.allows_overlap && self.overlaps() {
            reached = 0;
        }

        let received = self.damage.towards_panel(byte);
        let mut write = Write { kind, byte, selected: self.selected, taken: 0, stored: [None; 4] };
        let mut index = 0;
        while reached >> index != 0 {
            if reached >> index & 1 == 1 && self.begin_access(index, Rule::WriteWhileBusy) {
                let chip = &mut self.chips[index];
                if is_data {
                    write.stored[index] = Some((chip.state.page, chip.state.column));
                    chip.store(received);
                    write.taken |= 1 << index;
                } else if let Some(instruction) = Instruction::decode(received) {
                    chip.execute(instruction);
                    write.taken |= 1 << index;
                }
            }
            index += 1;
        }
        if write.taken == 0 || write.taken != self.selected {
            self.counters.lost_writes += 1;
        }
        self.writes.push(write);
    }

    /// Ends a read strobe that reached the set of chips `reached`.
    pub(super) fn finish_read(&mut self, reached: u8) {
        self.keep_read_levels();
        if self.levels & RS == 0 {
            self.counters.status_reads += 1;
            return;
        }
        self.counters.data_reads += 1;
        for index in 0..self.chips.len() {
            if reached >> index & 1 == 1 && self.begin_access(index, Rule::ReadWhileBusy) {
                self.chips[index].fetch();
            }
        }
    }

    pub(super) fn is_working(&self, index: usize) -> bool {
        self.now - self.chips[index].accessed_at + self.model.slack < self.busy_time
    }

    /// Makes a chip busy if it can take an access now, and says whether it can.
    fn begin_access(&mut self, index: usize, if_busy: Rule) -> bool {
        if (self.damage.dead | self.damage.stuck_busy) >> index & 1 == 1
            || self.damage.held_in_reset
        {
            return false;
        }
        if self.is_starting(index) {
            let wait = (self.powered_at[index], self.power_up_time);
            self.report(Rule::AccessAtPowerUp, Some(index), Some(wait));
            return false;
        }
        if self.reset_is_low() {
            let wait = (self.now < self.released_at).then_some((0, self.released_at));
            self.report(Rule::AccessInReset, Some(index), wait);
            return false;
        }
        if self.is_working(index) {
            self.report_busy(if_busy, index);
            return false;
        }
        self.chips[index].accessed_at = self.now;
        true
    }

    fn overlaps(&mut self) -> bool {
        match self.selected.count_ones() {
            0 => false,
            1 => {
                let mut others =
                    (0..self.chips.len()).filter(|index| self.selected >> index & 1 == 0);
                let busy = others.find(|&index| self.is_working(index));
                if let Some(index) = busy {
                    self.report_busy(Rule::WriteWhileOtherBusy, index);
                }
                busy.is_some()
            }
            _ => {
                self.breach(Rule::WriteToSeveral);
                true
            }
        }
    }

    fn report_busy(&mut self, rule: Rule, index: usize) {
        self.report(rule, Some(index), Some((self.chips[index].accessed_at, self.busy_time)));
    }
}
