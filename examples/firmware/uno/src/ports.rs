use core::arch::asm;

use avr_device::atmega328p::{PORTB, PORTC, PORTD};
use ks0108_text::interface::{Register, Select};

/// D0 to D3 are on port B, and D4 to D7 on port D, each on the bit of its own number.
const DATA_B: u8 = 0x0F;
const DATA_D: u8 = 0xF0;
/// Port C has CS1 and CS2 in its lowest bits, then these.
const RW: u8 = 1 << 2;
const RS: u8 = 1 << 3;
const E: u8 = 1 << 4;
const CONTROL: u8 = 0x1F;

/// Gives the bits of `$mask` their levels. Writing to a PIN register toggles, so the port's other
/// bits are safe even from an interrupt.
macro_rules! put {
    ($port:expr, $pin:expr, $mask:expr, $levels:expr) => {
        let differing = ($port.bits() ^ $levels) & $mask;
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

/// Lets an even number of cycles pass. Unlike `avr_device::asm::nop`, it lets the compiler keep
/// values in registers meanwhile.
macro_rules! wait {
    ($cycles:literal) => {
        // SAFETY: a jump to the next instruction does nothing but take two cycles.
        unsafe {
            asm!(".rept {} / 2", "rjmp .", ".endr", const $cycles, options(nomem, nostack, preserves_flags))
        }
    };
}

/// The three ports, with strobes that keep to the KS0108B's timing at 16 MHz: 62.5 ns a cycle.
pub struct Ports {
    /// D0 to D3 are PB0 to PB3. The rest is yours.
    pub b: PORTB,
    /// The control lines are PC0 to PC4. The rest is yours.
    pub c: PORTC,
    /// D4 to D7 are PD4 to PD7. The rest is yours.
    pub d: PORTD,
}

impl Ports {
    /// Makes the panel's pins outputs, all low.
    pub(crate) fn start(&self) {
        change!(self.c.portc(), 0, CONTROL);
        change!(self.c.ddrc(), CONTROL, 0);
        self.drive_data();
    }

    #[inline(always)]
    pub(crate) fn drive_data(&self) {
        change!(self.b.ddrb(), DATA_B, 0);
        change!(self.d.ddrd(), DATA_D, 0);
    }

    #[inline(always)]
    pub(crate) fn write(&self, to: Select, register: Register, byte: u8) {
        put!(self.c.portc().read(), self.c.pinc(), CONTROL, control(to, register));
        // These count only what the compiler cannot drop. The control lines lead E by 3 cycles,
        // E is high for 9 or more, and the data is steady for the last 4 of them.
        let port_b = self.b.portb().read();
        change!(self.c.portc(), E, 0);
        put!(port_b, self.b.pinb(), DATA_B, byte);
        put!(self.d.portd().read(), self.d.pind(), DATA_D, byte);
        wait!(2);
        change!(self.c.portc(), 0, E);
    }

    #[inline(always)]
    pub(crate) fn read(&self, from: Select, register: Register) -> u8 {
        put!(self.c.portc().read(), self.c.pinc(), CONTROL, control(from, register) | RW);
        change!(self.b.ddrb(), 0, DATA_B);
        change!(self.d.ddrd(), 0, DATA_D);
        change!(self.c.portc(), E, 0);
        // 320 ns until the data is valid, and a cycle for the pins' synchroniser.
        wait!(6);
        let byte = self.b.pinb().read().bits() & DATA_B | self.d.pind().read().bits() & DATA_D;
        change!(self.c.portc(), 0, E);
        byte
    }
}

#[inline(always)]
fn control(select: Select, register: Register) -> u8 {
    select.levels() | if register == Register::Data { RS } else { 0 }
}
