//! The MCP23017's register file.

use fastrand::Rng;

use super::Wiring;
use crate::panel::Panel;

// The eleven register pairs, numbered by their port A address when IOCON.BANK is set.
const IODIR: usize = 0;
const IPOL: usize = 1;
const IOCON: usize = 5;
const GPPU: usize = 6;
const INTF: usize = 7;
const INTCAP: usize = 8;
const GPIO: usize = 9;
const OLAT: usize = 10;

const BANK: u16 = 1 << 7;
const SEQOP: u16 = 1 << 5;

#[derive(Debug)]
pub(super) struct Registers {
    /// Port A in the low byte.
    pairs: [u16; 11],
    pub pointer: u8,
}

impl Registers {
    pub const POWER_ON: Self = {
        let mut pairs = [0; 11];
        pairs[IODIR] = 0xFFFF;
        Self { pairs, pointer: 0 }
    };

    pub fn noise(rng: &mut Rng) -> Self {
        let mut pairs = std::array::from_fn(|_| rng.u16(..));
        pairs[IOCON] = u16::from_le_bytes([rng.u8(..) & 0xFE; 2]);
        pairs[INTF] = 0;
        Self { pairs, pointer: rng.u8(..=OLAT as u8) }
    }

    /// The pair under the pointer, and the shift of the port's byte in it.
    fn target(&self) -> Option<(usize, u8)> {
        let (pair, port) = match self.pairs[IOCON] & BANK {
            0 => (self.pointer / 2, self.pointer % 2),
            _ => (self.pointer % 16, self.pointer / 16),
        };
        (pair as usize <= OLAT && port < 2).then(|| (pair as usize, port * 8))
    }

    fn advance(&mut self) {
        self.pointer = match (self.pairs[IOCON] & (BANK | SEQOP), self.pointer) {
            (0, 0x15..) | (BANK, 0x1A..) => 0,
            (0 | BANK, pointer) => pointer + 1,
            (SEQOP, pointer) => pointer ^ 1,
            (_, pointer) => pointer,
        };
    }

    pub fn write(&mut self, byte: u8) {
        match self.target() {
            None | Some((INTF | INTCAP, _)) => {}
            // One register at two addresses, without a bit 0.
            Some((IOCON, _)) => self.pairs[IOCON] = u16::from_le_bytes([byte & 0xFE; 2]),
            Some((pair, shift)) => {
                let pair = &mut self.pairs[if pair == GPIO { OLAT } else { pair }];
                *pair = *pair & !(0xFF << shift) | (byte as u16) << shift;
            }
        }
        self.advance();
    }

    pub fn read(&mut self, wiring: &Wiring, panel: &mut Panel) -> u8 {
        let byte = match self.target() {
            None => 0,
            Some((GPIO, shift)) => {
                let levels = wiring.sample(panel, 0xFF << shift, self.high_pins());
                (levels ^ self.pairs[IPOL] & self.pairs[IODIR]) >> shift
            }
            Some((pair, shift)) => self.pairs[pair] >> shift,
        };
        self.advance();
        byte as u8
    }

    fn high_pins(&self) -> u16 {
        self.pairs[OLAT] & !self.pairs[IODIR] | self.pairs[GPPU] & self.pairs[IODIR]
    }

    pub fn drive(&self, wiring: &Wiring, panel: &mut Panel) {
        wiring.drive(panel, !self.pairs[IODIR], self.high_pins());
    }
}
