use core::time::Duration;

use avr_device::atmega328p::{PORTB, PORTC, PORTD, TC2};
use ks0108_text::interface::{Control, Direction, Port, ReadPort};

/// D0 to D3 are on port B, and D4 to D7 on port D, each on the bit of its own number.
const DATA_B: u8 = 0x0F;
const DATA_D: u8 = 0xF0;
/// Port C has CS1, CS2, R/W, RS and E.
const CONTROL: u8 = 0x1F;

/// Gives the bits of `$mask` their levels. Writing to a PIN register toggles, so the port's other
/// bits are safe even from an interrupt.
macro_rules! put {
    ($port:expr, $pin:expr, $mask:expr, $levels:expr) => {
        let differing = ($port.read().bits() ^ $levels) & $mask;
        // SAFETY: every value is valid in a port register.
        $pin.write(|w| unsafe { w.bits(differing) });
    };
}

/// Sets some bits of a register and clears others.
macro_rules! change {
    ($register:expr, $set:expr, $clear:expr) => {
        // SAFETY: every value is valid in a port register.
        $register.modify(|r, w| unsafe { w.bits(r.bits() & !$clear | $set) })
    };
}

/// The panel's lines on three ports. Their other pins are left as they are.
pub struct Ports {
    b: PORTB,
    c: PORTC,
    d: PORTD,
}

impl Ports {
    /// Makes the panel's pins outputs, all low.
    #[inline(always)]
    pub fn new(b: PORTB, c: PORTC, d: PORTD) -> Self {
        change!(c.portc(), 0, CONTROL);
        change!(c.ddrc(), CONTROL, 0);
        let mut ports = Self { b, c, d };
        ports.turn(Direction::Output);
        ports
    }
}

// Each method is a few instructions, which a call would double.
impl Port for Ports {
    /// Four cycles at 16 MHz.
    const CALL_TIME: Duration = Duration::from_nanos(250);

    #[inline(always)]
    fn put_data(&mut self, byte: u8) {
        put!(self.b.portb(), self.b.pinb(), DATA_B, byte);
        put!(self.d.portd(), self.d.pind(), DATA_D, byte);
    }

    #[inline(always)]
    fn put_control(&mut self, lines: Control) {
        let levels = lines.selects() | lines.rw() << 2 | lines.rs() << 3 | lines.e() << 4;
        put!(self.c.portc(), self.c.pinc(), CONTROL, levels);
    }
}

impl ReadPort for Ports {
    #[inline(always)]
    fn turn(&mut self, direction: Direction) {
        let outputs = if direction == Direction::Output { 0xFF } else { 0 };
        change!(self.b.ddrb(), outputs & DATA_B, DATA_B);
        change!(self.d.ddrd(), outputs & DATA_D, DATA_D);
    }

    #[inline(always)]
    fn get_data(&mut self) -> u8 {
        self.b.pinb().read().bits() & DATA_B | self.d.pind().read().bits() & DATA_D
    }
}

/// The ports and timer 2, for wiring with R/W tied low.
pub struct PortsWithTimer(Ports, TC2);

impl PortsWithTimer {
    /// Starts the timer.
    #[inline]
    pub fn new(ports: Ports, timer: TC2) -> Self {
        timer.tccr2b().write(|w| w.cs2().prescale_8());
        Self(ports, timer)
    }
}

impl Port for PortsWithTimer {
    const CALL_TIME: Duration = Ports::CALL_TIME;
    const TICK: Duration = Duration::from_nanos(500);

    #[inline(always)]
    fn put_data(&mut self, byte: u8) {
        self.0.put_data(byte);
    }

    #[inline(always)]
    fn put_control(&mut self, lines: Control) {
        self.0.put_control(lines);
    }

    #[inline(always)]
    fn ticks(&mut self) -> Option<u8> {
        Some(self.1.tcnt2().read().bits())
    }
}
