//! One controller: its RAM, its registers and its instructions.

use fastrand::Rng;

use crate::timing::{FOREVER, Nanos};

/// The registers of one chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ChipState {
    /// The page (X) of the next data access, 0 to 7.
    pub page: u8,
    /// The column (Y) of the next data access, 0 to 63.
    pub column: u8,
    /// The RAM row (Z) at the top of the glass, 0 to 63.
    pub start_line: u8,
    /// Whether the display is on.
    pub on: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Instruction {
    Off,
    On,
    Column(u8),
    Page(u8),
    StartLine(u8),
}

impl Instruction {
    pub fn decode(byte: u8) -> Option<Self> {
        Some(match byte {
            0x3E => Self::Off,
            0x3F => Self::On,
            0x40..=0x7F => Self::Column(byte - 0x40),
            0xB8..=0xBF => Self::Page(byte - 0xB8),
            0xC0..=0xFF => Self::StartLine(byte - 0xC0),
            _ => return None,
        })
    }
}

pub(crate) struct Chip {
    pub state: ChipState,
    /// A word for each column, with RAM row 0 in bit 0.
    pub ram: [u64; 64],
    /// What a data read returns: the byte that the read before it fetched.
    pub output_latch: u8,
    pub accessed_at: Nanos,
}

impl Chip {
    pub fn noise(rng: &mut Rng) -> Self {
        Self {
            state: ChipState {
                page: rng.u8(..8),
                column: rng.u8(..64),
                start_line: rng.u8(..64),
                on: rng.bool(),
            },
            ram: std::array::from_fn(|_| rng.u64(..)),
            output_latch: rng.u8(..),
            accessed_at: -FOREVER,
        }
    }

    pub fn after_reset(rng: &mut Rng) -> Self {
        let mut chip = Self::noise(rng);
        chip.state.on = false;
        chip.state.start_line = 0;
        chip
    }

    pub fn execute(&mut self, instruction: Instruction) {
        match instruction {
            Instruction::Off => self.state.on = false,
            Instruction::On => self.state.on = true,
            Instruction::Column(column) => self.state.column = column,
            Instruction::Page(page) => self.state.page = page,
            Instruction::StartLine(line) => self.state.start_line = line,
        }
    }

    pub fn store(&mut self, byte: u8) {
        let shift = self.state.page * 8;
        let word = &mut self.ram[self.state.column as usize];
        *word = *word & !(0xFF << shift) | (byte as u64) << shift;
        self.state.column = (self.state.column + 1) % 64;
    }

    pub fn fetch(&mut self) {
        self.output_latch = (self.ram[self.state.column as usize] >> (self.state.page * 8)) as u8;
        self.state.column = (self.state.column + 1) % 64;
    }

    /// A column of RAM as the glass shows it, top row in bit 0.
    pub fn show(&self, column: u64) -> u64 {
        if self.state.on { column.rotate_right(self.state.start_line as u32) } else { 0 }
    }
}
