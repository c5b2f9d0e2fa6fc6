//! Sends through the board's sequencer, which plays one buffer while the other is filled.

use core::convert::Infallible;
use core::sync::atomic::{Ordering, compiler_fence};
use core::time::Duration;

use ks0108_text::Display;
use ks0108_text::interface::{Control, Sequencer, Words};

use crate::registers::{PLAY, PLAY_FROM, SLEEP};

/// Words in the port's layout. The hardware pulses E in every slot.
pub struct Dma;

impl Sequencer for Dma {
    type Word = u16;

    const SLOT: Duration = Duration::from_nanos(6_250);

    fn word(&self, data: u8, lines: Control) -> u16 {
        u16::from(data) | u16::from(lines.rs() | lines.selects() << 3) << 8
    }
}

#[derive(Clone, Copy)]
pub struct Buffers([[u16; 128]; 2]);

impl Buffers {
    pub const EMPTY: Self = Self([[0; 128]; 2]);

    /// Returns when all is on the glass. Firmware would run its other tasks where this sleeps.
    pub fn flush(&mut self, display: &mut Display<Words<Dma>>) -> Result<(), Infallible> {
        let [mut free, mut playing] = self.0.each_mut();
        loop {
            let words = display.next_words(free);
            SLEEP.write(1);
            if words.is_empty() {
                return Ok(());
            }
            compiler_fence(Ordering::SeqCst);
            PLAY_FROM.write(words.as_ptr() as u32);
            PLAY.write(words.len() as u32);
            (free, playing) = (playing, free);
        }
    }
}
