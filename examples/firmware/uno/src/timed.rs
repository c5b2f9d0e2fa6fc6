use core::convert::Infallible;

use avr_device::atmega328p::TC2;
use ks0108_text::Chip;
use ks0108_text::interface::{Interface, Register, Select};

use crate::Ports;

/// 12 µs in the timer's ticks of 0.5 µs. A reading may be almost a tick old, but the next strobe
/// then takes longer than that to end.
const BUSY_TICKS: u8 = 24;

/// Never reads, so R/W can be tied low. Timer 2 tells how long ago each chip was written, so the
/// time that the program spends between bytes is not waited again.
pub struct Timed {
    ports: Ports,
    timer: TC2,
    written_at: [u8; 2],
}

impl Timed {
    /// Takes over the panel's pins, and starts the timer.
    pub fn new(ports: Ports, timer: TC2) -> Self {
        ports.start();
        timer.tccr2b().write(|w| w.cs2().prescale_8());
        Self { ports, timer, written_at: [0; 2] }
    }

    #[inline(always)]
    fn now(&self) -> u8 {
        self.timer.tcnt2().read().bits()
    }
}

impl Interface for Timed {
    type Error = Infallible;

    #[inline(always)]
    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Infallible> {
        let [left, right] = [Chip::First, Chip::Second].map(|chip| to.involves(chip));
        // When the timer has gone round, this waits in vain, but never too little.
        while left && self.now().wrapping_sub(self.written_at[0]) < BUSY_TICKS {}
        while right && self.now().wrapping_sub(self.written_at[1]) < BUSY_TICKS {}
        self.ports.write(to, register, byte);
        let now = self.now();
        if left {
            self.written_at[0] = now;
        }
        if right {
            self.written_at[1] = now;
        }
        Ok(())
    }
}
