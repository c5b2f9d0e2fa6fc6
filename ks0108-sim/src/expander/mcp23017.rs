//! The MCP23017 I2C port expander.

use std::{cell::RefCell, rc::Rc};

use embedded_hal::i2c::{ErrorType, I2c, Operation};

use super::{Transaction, Wiring, registers::Registers};
use crate::{Error, Failure, Simulator};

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

    /// Leaves a byte in a register, as earlier firmware or other code that shares the chip would.
    /// The address is in the layout of the moment. The terms are those of
    /// [`Simulator::leave_lines`].
    ///
    /// ```
    /// # let sim = ks0108_sim::Model::new().build();
    /// let i2c = ks0108_sim::Mcp23017::new(&sim);
    /// i2c.leave(0x0A, 0x80); // IOCON.BANK = 1
    /// i2c.leave(0x10, 0x00); // so this is IODIRB
    /// ```
    pub fn leave(&self, register: u8, byte: u8) {
        let registers = &mut *self.registers.borrow_mut();
        registers.pointer = register;
        registers.write(byte);
        self.sim.panel().excuse(|panel| registers.drive(&self.wiring, panel));
    }

    /// [Leaves](Self::leave) the model's [noise](crate::Model::seed) in every register: the layout,
    /// the pointer's mode, directions, polarities, pull-ups and latches.
    pub fn scramble(&self) {
        let (registers, panel) = (&mut *self.registers.borrow_mut(), &mut *self.sim.panel());
        *registers = Registers::noise(&mut panel.rng);
        panel.excuse(|panel| registers.drive(&self.wiring, panel));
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
                        bus.check_reach(bytes)?;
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
