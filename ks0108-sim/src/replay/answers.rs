//! What the real chips answered to reads.
//!
//! An analyser cannot see who drives a line. It can see a byte that the chip cannot have sent.

use super::{Problem, capture::Sample, player::Player, step::Access};
use crate::{
    Line, Rule,
    line::RS,
    panel::{STATUS_BUSY, STATUS_OFF, STATUS_RESET, members},
    timing::FOREVER,
};

impl Player {
    pub fn end_read(&mut self, before: Sample, sample: Sample) -> Access {
        let (byte, is_data) = (before.high as u8, before.high & RS != 0);
        let chips = self.panel.selected;
        // The last sample with E high may be from before the answer.
        let is_answer = self.panel.now - self.period.slack() > self.panel.valid_at();
        let wrong = match chips.count_ones() {
            1 if is_answer => self.impossible_bits(chips.trailing_zeros() as usize, before),
            _ => 0,
        };
        if wrong != 0 {
            let problem = Problem::Rule(Rule::Contention(Line::first_of(wrong.into())));
            self.findings.add(problem, sample.time, 1).lines |= u16::from(wrong);
        }

        self.tally.read();
        self.drive_before_reset(before, sample);
        for chip in members(chips) {
            if is_data {
                self.follow_fetch(chip);
            } else if !is_answer {
                // It may have said that it is ready.
                self.panel.chips[chip].accessed_at = -FOREVER;
            } else if wrong == 0 {
                // The chip may have become ready after the last sample with E high.
                self.believe_status(chip, byte & (sample.high as u8 | !STATUS_BUSY));
            }
        }
        if is_data { Access::Read(byte) } else { Access::Status(byte) }
    }

    fn impossible_bits(&self, chip: usize, read: Sample) -> u8 {
        let is_sure = !self.doubts[chip].latch && self.tally.lost == 0 && !self.is_coarse();
        let byte = read.high as u8;
        let wrong = match read.high & RS {
            0 => byte & !(STATUS_BUSY | STATUS_OFF | STATUS_RESET),
            _ if is_sure => byte ^ self.panel.chips[chip].output_latch,
            _ => 0,
        };
        wrong | read.undefined as u8
    }

    fn follow_fetch(&mut self, chip: usize) {
        let model = &self.panel.chips[chip];
        if model.accessed_at == self.panel.now {
            self.doubts[chip].fetched(model.state.page, (model.state.column + 63) % 64);
        } else {
            self.tally.lost += 1;
        }
    }

    /// The model is busy for the worst case. A chip that says it is ready, is.
    fn believe_status(&mut self, chip: usize, status: u8) {
        if status & STATUS_BUSY == 0 {
            let model = &mut self.panel.chips[chip];
            model.accessed_at = -FOREVER;
            model.state.on = status & STATUS_OFF == 0;
            self.doubts[chip].on = false;
        }
    }
}
