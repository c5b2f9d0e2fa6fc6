//! Injected faults and their effects.

use embedded_hal::digital::PinState;

use super::{Panel, fresh_chip};
use crate::{Fault, chip::Chip};

/// The faults that last until repair.
#[derive(Default)]
pub(super) struct Damage {
    pub held_in_reset: bool,
    // Sets of chips.
    pub dead: u8,
    pub stuck_busy: u8,
    floats_high: u8,
    // Sets of data lines, named as the host names them.
    stuck: u8,
    stuck_high: u8,
    crossed_pairs: Vec<u8>,
}

impl Damage {
    pub fn stick(&self, byte: u8) -> u8 {
        byte & !self.stuck | self.stuck_high
    }

    pub fn towards_panel(&self, byte: u8) -> u8 {
        if self.crossed_pairs.is_empty() {
            return self.stick(byte);
        }
        self.crossed_pairs.iter().fold(self.stick(byte), cross)
    }

    pub fn towards_host(&self, byte: u8) -> u8 {
        self.stick(self.crossed_pairs.iter().rfold(byte, cross))
    }

    /// What a read of a set of dead chips gives.
    pub fn floating_byte(&self, chips: u8) -> Option<u8> {
        (chips != 0).then(|| self.stick(if self.floats_high & chips != 0 { 0xFF } else { 0 }))
    }

    fn kill(&mut self, chips: u8, floats: PinState) {
        self.dead |= chips;
        set(&mut self.floats_high, chips, floats);
    }
}

fn cross(byte: u8, pair: &u8) -> u8 {
    if (byte & pair).count_ones() == 1 { byte ^ pair } else { byte }
}

fn set(bits: &mut u8, mask: u8, level: PinState) {
    match level {
        PinState::Low => *bits &= !mask,
        PinState::High => *bits |= mask,
    }
}

#[track_caller]
fn data_line(bit: u8) -> u8 {
    assert!(bit < 8, "there is no data line {bit}: they are 0 to 7");
    1 << bit
}

impl Panel {
    #[track_caller]
    pub fn inject(&mut self, fault: Fault) {
        match fault {
            Fault::Unplugged { floats } => self.damage.kill(0xFF, floats),
            Fault::DeadChip { chip, floats } => {
                self.assert_chip(chip);
                self.damage.kill(1 << chip, floats);
            }
            Fault::HeldInReset => {
                self.damage.held_in_reset = true;
                self.reset_chips();
            }
            Fault::ResetGlitch => self.reset_chips(),
            Fault::Scramble => {
                for chip in &mut self.chips {
                    *chip = Chip { accessed_at: chip.accessed_at, ..Chip::noise(&mut self.rng) };
                }
            }
            Fault::StuckBusy { chip } => {
                self.assert_chip(chip);
                self.damage.stuck_busy |= 1 << chip;
            }
            Fault::StuckData { bit, level } => {
                self.damage.stuck |= data_line(bit);
                set(&mut self.damage.stuck_high, data_line(bit), level);
            }
            Fault::SwappedData(a, b) => {
                assert!(a != b, "cannot swap data line {a} with itself");
                self.damage.crossed_pairs.push(data_line(a) | data_line(b));
            }
            Fault::StrayStrobe => {
                self.stray_strobe(self.damage.towards_panel(self.levels as u8));
            }
            Fault::StrayWrite { chip, kind, byte } => {
                self.assert_chip(chip);
                self.stray_write(1 << chip, kind, byte);
            }
        }
        self.record();
    }

    pub fn repair(&mut self) {
        let damage = std::mem::take(&mut self.damage);
        for (index, chip) in self.chips.iter_mut().enumerate() {
            if damage.dead >> index & 1 == 1 {
                *chip = fresh_chip(&self.model, &mut self.rng);
                self.powered_at[index] = self.now;
            }
        }
        self.record();
    }

    #[track_caller]
    pub fn assert_chip(&self, chip: usize) {
        let chips = self.chips.len();
        assert!(chip < chips, "there is no chip {chip}: the module has {chips} chips");
    }
}
