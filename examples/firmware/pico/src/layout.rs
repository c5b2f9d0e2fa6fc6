use core::time::Duration;

use ks0108_text::interface::{Control, Sequencer};

/// The words that the PIO program plays: the levels of GP0 to GP11 with E low, and above those
/// whether to pulse E.
pub struct Layout;

impl Sequencer for Layout {
    type Word = u16;

    const SLOT: Duration = Duration::from_micros(6);

    fn word(&self, data: u8, lines: Control) -> u16 {
        u16::from(data) | u16::from(lines.rs() | lines.selects() << 2 | lines.e() << 4) << 8
    }
}
