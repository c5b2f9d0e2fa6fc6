use core::convert::Infallible;

use ks0108_text::interface::{Interface, Register, Select};

use crate::Ports;

/// Reads the busy flag, so it is as fast as the module allows, and right with a slow one.
pub struct Polled(Ports);

impl Polled {
    /// Takes over the panel's pins.
    pub fn new(ports: Ports) -> Self {
        ports.start();
        Self(ports)
    }

    /// The ports, for their other pins.
    pub fn ports(&self) -> &Ports {
        &self.0
    }
}

impl Interface for Polled {
    type Error = Infallible;

    #[inline(always)]
    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Infallible> {
        self.0.drive_data();
        self.0.write(to, register, byte);
        Ok(())
    }

    #[inline(always)]
    fn read(&mut self, from: Select, register: Register) -> Result<Option<u8>, Infallible> {
        Ok(Some(self.0.read(from, register)))
    }
}
