//! Timed words and the cycle delay. The async flushes are not here: the compiler gives every
//! `async fn` a panic of its own, for a poll after its end.

use core::time::Duration;

use embedded_hal::delay::DelayNs;
use ks0108_text::Display;
use ks0108_text::interface::{Control, CycleDelay, Sequencer, Words};

use crate::{any, keep};

struct Slots<const NS: u64>;

impl<const NS: u64> Sequencer for Slots<NS> {
    type Word = u32;

    const SLOT: Duration = Duration::from_nanos(NS);

    fn word(&self, data: u8, lines: Control) -> u32 {
        u32::from_le_bytes([data, lines.rs(), lines.e(), lines.selects()])
    }
}

pub fn words() {
    play(&mut Display::<_, 2>::new(Words::new(Slots::<6_000>), any()));
    play(&mut Display::<_, 3>::new(Words::new(Slots::<1_000>), any()));
    play(&mut Display::<_, 4>::new(Words::new(Slots::<20_000>), any()));
    CycleDelay::<48>.delay_ns(any());
    CycleDelay::<48>.delay_us(any());
}

fn play<const CHIPS: usize>(display: &mut Display<Words<impl Sequencer<Word = u32>>, CHIPS>) {
    while any() {
        keep(&mut *display);
        keep(display.next_words(&mut [0; 10]));
    }
}
