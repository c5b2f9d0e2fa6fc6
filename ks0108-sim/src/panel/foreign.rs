//! What reaches the chips without the driver's doing.

use super::Panel;
use crate::{
    WriteKind,
    chip::Instruction,
    line::{E, RS, RW},
};

impl Panel {
    /// Changes the lines for someone other than the driver. No rule binds the change, nor a strobe
    /// that it leaves open, which a driver has no clean way to end.
    pub fn excuse(&mut self, change: impl FnOnce(&mut Self)) {
        let counters = self.counters;
        self.excused = true;
        change(self);
        self.excused = self.levels & E != 0;
        self.history.forget_reset();
        self.counters = counters;
    }

    /// Ends a strobe that was left open. What the chips take from it is anyone's guess.
    pub(super) fn finish_foreign_strobe(&mut self) {
        let noise = self.rng.u8(..);
        let reached = self.stray_strobe(noise);
        for (index, chip) in self.chips.iter_mut().enumerate() {
            if reached >> index & 1 == 1 {
                chip.accessed_at = self.now;
            }
        }
    }

    /// Strobes `byte` with the control lines as they are, and gives the set of chips that acted.
    pub(super) fn stray_strobe(&mut self, byte: u8) -> u8 {
        let chips = self.listening(self.selected);
        match (self.levels & RW != 0, self.levels & RS != 0) {
            (false, false) => self.stray_write(chips, WriteKind::Command, byte),
            (false, true) => self.stray_write(chips, WriteKind::Data, byte),
            (true, false) => return 0,
            (true, true) => members(chips).for_each(|index| self.chips[index].fetch()),
        }
        chips
    }

    pub(super) fn stray_write(&mut self, chips: u8, kind: WriteKind, byte: u8) {
        for index in members(self.listening(chips)) {
            match (kind, Instruction::decode(byte)) {
                (WriteKind::Data, _) => self.chips[index].store(byte),
                (WriteKind::Command, Some(instruction)) => self.chips[index].execute(instruction),
                (WriteKind::Command, None) => {}
            }
        }
    }

    fn listening(&self, chips: u8) -> u8 {
        let alive = chips & !(self.damage.dead | self.damage.stuck_busy);
        let awake = members(alive).filter(|&index| !self.in_reset() && !self.is_starting(index));
        awake.fold(0, |set, index| set | 1 << index)
    }
}

/// The chips of a set.
pub(crate) fn members(chips: u8) -> impl Iterator<Item = usize> + Clone {
    (0..4).filter(move |index| chips >> index & 1 == 1)
}
