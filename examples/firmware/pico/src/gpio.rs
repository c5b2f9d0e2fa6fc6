use core::time::Duration;

use embassy_rp::gpio::Output;
use embassy_rp::pac::SIO;
use ks0108_text::interface::{Control, Port, Timing};

/// D0 to D7 on GP0 to GP7, then RS, E, CS1 and CS2.
pub struct Gpio {
    /// They stay outputs for as long as they are kept.
    pub _outputs: [Output<'static>; 12],
}

impl Port for Gpio {
    const TIMING: Timing = Timing::KS0108B.startup(Duration::ZERO);

    fn put_data(&mut self, byte: u8) {
        put(0x0FF, byte.into());
    }

    fn put_control(&mut self, lines: Control) {
        put(0xF00, u32::from(lines.rs() | lines.e() << 1 | lines.selects() << 2) << 8);
    }
}

/// Toggling leaves the other pins alone, even if an interrupt changes them meanwhile.
fn put(mask: u32, levels: u32) {
    let out = SIO.gpio_out(0);
    out.value_xor().write_value((out.value().read() ^ levels) & mask);
}
