//! What a capture has not shown of a chip. The model holds noise there.

use crate::chip::Instruction;

pub(super) struct Doubt {
    /// The unknown bits, laid out as the chip's RAM.
    pub ram: [u64; 64],
    page: bool,
    column: bool,
    pub latch: bool,
    pub start_line: bool,
    pub on: bool,
    /// A byte and how often it has come in a row. A whole page of it needs no column.
    fill: (u8, u32),
}

impl Doubt {
    pub const TOTAL: Self = Self {
        ram: [!0; 64],
        page: true,
        column: true,
        latch: true,
        start_line: true,
        on: true,
        fill: (0, 0),
    };

    pub const AFTER_RESET: Self = Self { start_line: false, on: false, ..Self::TOTAL };

    pub fn executed(&mut self, instruction: Instruction) {
        match instruction {
            Instruction::Off | Instruction::On => self.on = false,
            Instruction::Column(_) => self.column = false,
            Instruction::Page(_) => self.page = false,
            Instruction::StartLine(_) => self.start_line = false,
        }
        (self.latch, self.fill) = (true, (0, 0));
    }

    /// The model has stored a byte here. If the address is a guess, it may have gone elsewhere.
    pub fn stored(&mut self, byte: u8, page: u8, column: u8) {
        let repeats = if self.fill.0 == byte { self.fill.1.saturating_add(1) } else { 1 };
        (self.latch, self.fill) = (true, (byte, repeats));
        let rows = if self.page { !0 } else { 0xFF << (8 * page) };
        let is_known = !self.page && (!self.column || repeats >= 64);
        let words =
            if self.column { &mut self.ram[..] } else { &mut self.ram[column.into()..][..1] };
        for word in words {
            *word = if is_known { *word & !rows } else { *word | rows };
        }
    }

    /// The model has fetched the byte that lies here.
    pub fn fetched(&mut self, page: u8, column: u8) {
        let bits = (self.ram[usize::from(column)] >> (8 * page)) as u8;
        (self.latch, self.fill) = (self.page || self.column || bits != 0, (0, 0));
    }
}
