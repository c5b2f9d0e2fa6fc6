//! The MCP23017 I2C port expander.

use std::{cell::RefCell, rc::Rc};

use embedded_hal::i2c::{ErrorType, I2c, Operation};

use super::{Transaction, Wiring};
use crate::{Error, Failure, Simulator, panel::Panel};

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
struct Registers {
    /// Port A in the low byte.
    pairs: [u16; 11],
    pointer: u8,
}

impl Registers {
    const POWER_ON: Self = {
        let mut pairs = [0; 11];
        pairs[IODIR] = 0xFFFF;
        Self { pairs, pointer: 0 }
    };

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

    fn write(&mut self, byte: u8) {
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

    fn read(&mut self, wiring: &Wiring, panel: &mut Panel) -> u8 {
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

    fn drive(&self, wiring: &Wiring, panel: &mut Panel) {
        wiring.drive(panel, !self.pairs[IODIR], self.high_pins());
    }
}

/// An I2C bus with one MCP23017 on it. Clones share the chip.
///
/// It has the whole register file in both `IOCON.BANK` layouts, and the address pointer of
/// sequential and byte mode. Pins change as each written byte is acknowledged, and are sampled as
/// each read byte begins. All power up as inputs. Interrupts never fire.
///
/// ```
/// use embedded_hal::i2c::I2c;
/// use ks0108_sim::{Mcp23017, Model};
///
/// let sim = Model::new().build();
/// let mut i2c = Mcp23017::new(&sim);
/// i2c.write(0x20, &[0x14, 0x3F, 0b0001_1000])?; // OLAT: "display on", CS1 and RST high
/// i2c.write(0x20, &[0x00, 0, 0])?; // IODIR: all outputs
/// i2c.write(0x20, &[0x13, 0b0001_1100])?; // GPIOB: E high
/// i2c.write(0x20, &[0x13, 0b0001_1000])?; // and low
/// assert!(sim.chip(0).on);
/// # Ok::<(), ks0108_sim::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Mcp23017 {
    sim: Simulator,
    address: u8,
    clock_hz: u32,
    wiring: Wiring,
    registers: Rc<RefCell<Registers>>,
}

impl Mcp23017 {
    /// Connects an expander at address `0x20`, with the default [`Wiring`] and a 400 kHz clock.
    pub fn new(sim: &Simulator) -> Self {
        Self {
            sim: sim.clone(),
            address: 0x20,
            clock_hz: 400_000,
            wiring: Wiring::default(),
            registers: Rc::new(RefCell::new(Registers::POWER_ON)),
        }
    }

    /// Sets the address that the pins A0 to A2 give.
    ///
    /// # Panics
    /// If it is not from `0x20` to `0x27`.
    #[track_caller]
    pub fn address(mut self, address: u8) -> Self {
        assert!(
            (0x20..=0x27).contains(&address),
            "an MCP23017 has an address from 0x20 to 0x27, not {address:#04x}"
        );
        self.address = address;
        self
    }

    /// Sets the I2C clock. A byte takes nine periods, and a start or a stop takes one.
    ///
    /// # Panics
    /// If it is zero.
    #[track_caller]
    pub fn clock_hz(mut self, clock_hz: u32) -> Self {
        assert!(clock_hz > 0, "the I2C clock must be above 0 Hz");
        self.clock_hz = clock_hz;
        self
    }

    /// Sets which pin leads to which line.
    pub fn wiring(mut self, wiring: Wiring) -> Self {
        self.wiring = wiring;
        self
    }

    /// Returns the expander to its power-on state, as a dip in its supply would.
    pub fn brown_out(&self) {
        *self.registers.borrow_mut() = Registers::POWER_ON;
        Registers::POWER_ON.drive(&self.wiring, &mut self.sim.panel());
    }

    fn start(&self, bus: &mut Transaction<'_>, address: u8) -> Result<(), Error> {
        bus.clock_byte(1 + 9);
        if address == self.address { Ok(()) } else { Err(Error::NoDevice(address)) }
    }

    fn run(
        &self,
        bus: &mut Transaction<'_>,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Error> {
        let registers = &mut *self.registers.borrow_mut();
        let is_read = |operation: &Operation<'_>| matches!(operation, Operation::Read(_));
        if operations.is_empty() {
            return self.start(bus, address);
        }
        // Neighbours of one direction share a start and an address.
        for message in operations.chunk_by_mut(|a, b| is_read(a) == is_read(b)) {
            self.start(bus, address)?;
            let mut has_pointer = false;
            for operation in message {
                match operation {
                    Operation::Write(bytes) => {
                        for &byte in *bytes {
                            bus.admit_byte()?;
                            bus.clock_byte(9);
                            if has_pointer {
                                registers.write(byte);
                                registers.drive(&self.wiring, bus.panel);
                            } else {
                                registers.pointer = byte;
                                has_pointer = true;
                            }
                        }
                    }
                    Operation::Read(buffer) => {
                        for byte in buffer.iter_mut() {
                            bus.admit_byte()?;
                            *byte = registers.read(&self.wiring, bus.panel);
                            bus.clock_byte(9);
                        }
                    }
                }
            }
        }
        Ok(())
    }
}

impl ErrorType for Mcp23017 {
    type Error = Error;
}

impl I2c for Mcp23017 {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Error> {
        let panel = &mut *self.sim.panel();
        let mut bus = Transaction::begin(panel, self.clock_hz);
        if let Some(Failure::BeforeEffect) = bus.failure {
            return Err(Error::Injected);
        }
        let result = self.run(&mut bus, address, operations);
        bus.clock(1);
        result.and(Failure::outcome(bus.failure))
    }
}
