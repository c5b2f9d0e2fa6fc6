use core::convert::Infallible;

use embedded_hal::delay::DelayNs;

use super::pause::Pause;
use super::port_waits::Waits;
use super::{Control, Direction, Interface, ReadPort, Register, Select};

/// Whole ports, R/W among them. The driver polls the busy flag, so this is as fast as the module
/// allows, and right with a slow one.
#[derive(Debug)]
pub struct Polled<P, Delay> {
    port: P,
    delay: Delay,
}

impl<P: ReadPort, Delay: DelayNs> Polled<P, Delay> {
    /// Hand the port over with its control lines as outputs, and E low.
    pub const fn new(port: P, delay: Delay) -> Self {
        Self { port, delay }
    }

    /// Gives the port and the delay back.
    pub fn release(self) -> (P, Delay) {
        (self.port, self.delay)
    }

    /// Sets all lines but E. The panel drives only while E is high, so the order cannot cause a
    /// clash.
    #[inline(always)] // A call would take as long as the strobe.
    fn address(&mut self, select: Select, register: Register, data: Direction) -> Control {
        let lines = Control::new(select, register, data);
        self.port.put_control(lines);
        self.port.turn(data);
        const { Pause::of(Waits::<P>::before_rise_ns(0, 1)) }.wait(&mut self.delay);
        lines
    }
}

impl<P: ReadPort, Delay: DelayNs> Interface for Polled<P, Delay> {
    type Error = Infallible;

    const IS_QUICK: bool = Waits::<P>::IS_QUICK;

    #[inline(always)] // A call would take as long as the strobe.
    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Infallible> {
        let lines = self.address(to, register, Direction::Output);
        self.port.put_control(lines.with_e(true));
        self.port.put_data(byte);
        Waits::<P>::AFTER_DATA.wait(&mut self.delay);
        self.port.put_control(lines);
        Waits::<P>::HOLD.wait(&mut self.delay);
        Ok(())
    }

    #[inline(always)] // A call would take as long as the strobe.
    fn read(&mut self, from: Select, register: Register) -> Result<Option<u8>, Infallible> {
        let lines = self.address(from, register, Direction::Input);
        self.port.put_control(lines.with_e(true));
        Waits::<P>::BEFORE_READING.wait(&mut self.delay);
        let byte = self.port.get_data();
        self.port.put_control(lines);
        Waits::<P>::HOLD.wait(&mut self.delay);
        Ok(Some(byte))
    }

    fn reset(&mut self) -> Result<(), Infallible> {
        Waits::<P>::STARTUP.wait(&mut self.delay);
        Ok(())
    }

    fn begin_reset(&mut self) -> Result<u16, Infallible> {
        Ok(const { P::TIMING.startup_ms() })
    }
}
