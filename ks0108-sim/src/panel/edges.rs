//! Changes on the lines, and the timing rules between them.

use super::Panel;
use crate::{
    Line, Lines, Reset, Rule,
    line::{DATA, E, RS, RST, RW, SELECTS},
    timing::{FOREVER, Nanos},
};

/// The lines without a pull resistor, which keep their last level while they float.
const UNPULLED: u16 = DATA | RS | SELECTS;

const RESET_PULSE_NS: u32 = 1000;

/// When things last happened.
pub(super) struct History {
    pub e_rose: Nanos,
    e_fell: Nanos,
    address_changed: Nanos,
    data_changed: Nanos,
    reset_fell: Nanos,
    last_was_write: bool,
    /// Whether the strobe under way began as the timing demands.
    clean_start: bool,
}

impl History {
    pub const QUIET: Self = Self {
        e_rose: -FOREVER,
        e_fell: -FOREVER,
        address_changed: -FOREVER,
        data_changed: -FOREVER,
        reset_fell: -FOREVER,
        last_was_write: false,
        clean_start: true,
    };

    pub fn forget_reset(&mut self) {
        self.reset_fell = -FOREVER;
    }
}

impl Panel {
    /// Applies changes that happen at one moment. A fall of E counts as the first of them and a
    /// rise as the last, so that the others get no hold or setup time, and fail if they need some.
    pub fn drive(&mut self, host: Lines) {
        if host.driven == self.host.driven && host.high == self.host.high {
            return;
        }
        if self.levels & !host.high & E != 0 {
            self.e_falls();
        }

        let floating = host.floating();
        let levels = host.high | floating & (self.levels & UNPULLED | RST);
        let flipped = levels ^ self.levels;
        let disturbed = flipped | (floating ^ self.host.floating()) & UNPULLED;
        let newly_driven = host.driven & !self.host.driven;
        if disturbed & self.address_lines != 0 {
            self.address_changes(disturbed & self.address_lines, self.levels & levels & E != 0);
        }
        if disturbed & DATA != 0 {
            if self.history.last_was_write {
                self.check_hold(disturbed & DATA);
            }
            self.history.data_changed = self.now;
        }

        self.host = host;
        self.levels = levels;
        self.selected = self.select_table[(levels >> Line::Cs1 as u16) as usize];
        self.counters.pin_changes += flipped.count_ones() as u64;

        if flipped & levels & E != 0 {
            self.e_rises();
        } else {
            self.record();
        }
        if flipped & RST != 0 && self.model.reset == Reset::Pin {
            self.reset_changes();
        }
        if levels & (E | RW) == E | RW && flipped & (E | RW | SELECTS) | newly_driven != 0 {
            self.check_contention();
        }
        self.excused &= levels & E != 0;
    }

    fn e_rises(&mut self) {
        let timing = self.model.timing;
        let History { e_rose, e_fell, address_changed, last_was_write, .. } = self.history;
        let low = if last_was_write { timing.e_low_write_ns } else { timing.e_low_read_ns };
        self.history.e_rose = self.now;
        self.record();
        self.check_driven(self.address_lines & UNPULLED);
        self.history.clean_start = self.lasted(Rule::ELow, e_fell, low)
            & self.lasted(Rule::ECycle, e_rose, timing.e_cycle_ns)
            & self.lasted(Rule::AddressSetup, address_changed, timing.address_setup_ns);
    }

    fn e_falls(&mut self) {
        let timing = self.model.timing;
        let History { e_rose, data_changed, clean_start, .. } = self.history;
        self.history.e_fell = self.now;
        self.history.last_was_write = self.levels & RW == 0;
        if self.excused {
            self.finish_foreign_strobe();
        } else if self.history.last_was_write {
            self.check_driven(DATA);
            let in_time = self.lasted(Rule::EHigh, e_rose, timing.e_high_write_ns)
                & self.lasted(Rule::DataSetup, data_changed, timing.data_setup_ns);
            self.finish_write(if clean_start && in_time { self.selected } else { 0 });
        } else {
            let in_time = self.lasted(Rule::EHigh, e_rose, timing.e_high_read_ns);
            self.finish_read(if clean_start && in_time { self.selected } else { 0 });
        }
    }

    fn address_changes(&mut self, lines: u16, during_strobe: bool) {
        if during_strobe {
            self.breach(Rule::ChangeDuringStrobe(Line::first_of(lines)));
        } else {
            self.check_hold(lines);
        }
        self.history.address_changed = self.now;
    }

    fn reset_changes(&mut self) {
        if self.levels & RST == 0 {
            self.history.reset_fell = self.now;
            self.reset_chips();
        } else {
            self.lasted(Rule::ResetPulse, self.history.reset_fell, RESET_PULSE_NS);
        }
    }

    fn check_hold(&mut self, lines: u16) {
        let hold = self.model.timing.hold_ns;
        if self.now - self.history.e_fell < hold as Nanos {
            self.lasted(Rule::Hold(Line::first_of(lines)), self.history.e_fell, hold);
        }
    }

    fn check_driven(&mut self, lines: u16) {
        let floating = self.host.floating() & lines;
        if floating != 0 {
            self.breach(Rule::Floating(Line::first_of(floating)));
        }
    }

    fn check_contention(&mut self) {
        let answering = self.answering();
        if answering.count_ones() > 1 {
            self.breach(Rule::ReadFromSeveral);
        }
        if answering != 0 && self.host.driven & DATA != 0 {
            self.breach(Rule::Contention(Line::first_of(self.host.driven & DATA)));
        }
    }
}
