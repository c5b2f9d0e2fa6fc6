use core::time::Duration;

use ks0108_text::interface::{Control, Direction, Port, ReadPort, Timing};
use stm32f1xx_hal::gpio::{ErasedPin, OpenDrain, Output};
use stm32f1xx_hal::pac::{GPIOA, GPIOB, gpioa};

/// E's bit among the control lines.
pub const E: u8 = 1 << 2;

/// D0 to D7 on PB8 to PB15; RS, R/W, E, CS1 and CS2 on PA0 to PA4. Owning the pins gives it the
/// right to their bits of the ports.
pub struct Gpio {
    pub _data: [ErasedPin<Output<OpenDrain>>; 8],
    pub _control: [ErasedPin<Output>; 5],
}

impl Port for Gpio {
    /// The pull-ups take their time to raise a line.
    const TIMING: Timing = Timing::KS0108B.enable_high(Duration::from_micros(1));

    fn put_data(&mut self, byte: u8) {
        put_data(byte);
    }

    fn put_control(&mut self, lines: Control) {
        put_control(control_levels(lines));
    }
}

impl ReadPort for Gpio {
    fn turn(&mut self, direction: Direction) {
        if direction == Direction::Input {
            self.put_data(0xFF);
        }
    }

    fn get_data(&mut self) -> u8 {
        // SAFETY: reading a port changes nothing.
        (unsafe { &*GPIOB::ptr() }.idr().read().bits() >> 8) as u8
    }
}

pub fn control_levels(lines: Control) -> u8 {
    lines.rs() | lines.rw() << 1 | lines.e() << 2 | lines.selects() << 3
}

pub fn put_data(byte: u8) {
    put(GPIOB::ptr(), 0xFF00, u32::from(byte) << 8);
}

pub fn put_control(levels: u8) {
    put(GPIOA::ptr(), 0x001F, levels.into());
}

fn put(port: *const gpioa::RegisterBlock, mask: u32, levels: u32) {
    // SAFETY: this register changes only the pins that are named, all at once. Setting a pin, in
    // its lower half, wins over clearing it.
    unsafe { (*port).bsrr().write(|w| w.bits(mask << 16 | levels & mask)) };
}
