//! Plays words from a timer's interrupt, one strobe in each.

use core::sync::atomic::{AtomicU16, AtomicUsize, Ordering};
use core::time::Duration;

use cortex_m::peripheral::NVIC;
use embedded_hal::delay::DelayNs;
use ks0108_text::interface::{Control, Port, Sequencer, Timing, Words};
use stm32f1xx_hal::pac::{Interrupt, TIM3, interrupt};
use stm32f1xx_hal::rcc::Rcc;
use stm32f1xx_hal::timer::Timer;

use crate::gpio::{self, E, Gpio};
use crate::{DELAY, MHZ};

pub const CAPACITY: usize = 128;

static WORDS: [AtomicU16; CAPACITY] = [const { AtomicU16::new(0) }; CAPACITY];
/// The words that are still to be played, from the last place down. The interrupt stops at 0.
static LEFT: AtomicUsize = AtomicUsize::new(0);

/// Port B's data in the high byte, and port A's control lines in the low.
pub struct Layout;

impl Sequencer for Layout {
    type Word = u16;

    const SLOT: Duration = Duration::from_micros(6);
    const TIMING: Timing = Gpio::TIMING;

    fn word(&self, data: u8, lines: Control) -> u16 {
        u16::from_be_bytes([data, gpio::control_levels(lines)])
    }
}

/// Owning the port and the timer gives the interrupt the right to them.
pub struct Player {
    _port: Gpio,
    timer: TIM3,
}

impl Player {
    pub fn new(port: Gpio, timer: TIM3, rcc: &mut Rcc) -> Self {
        let timer = Timer::new(timer, rcc).release();
        let cycles = const { (Layout::SLOT.as_nanos() * MHZ as u128).div_ceil(1_000) as u16 };
        timer.arr().write(|w| w.arr().set(cycles));
        timer.dier().write(|w| w.uie().set_bit());
        // SAFETY: no critical section relies on this interrupt's mask.
        unsafe { NVIC::unmask(Interrupt::TIM3) };
        Self { _port: port, timer }
    }

    pub fn is_idle(&self) -> bool {
        LEFT.load(Ordering::Acquire) == 0
    }

    /// Starts on `words`. The player must be idle.
    pub fn play(&mut self, words: &[u16]) {
        for (place, word) in WORDS.iter().zip(words.iter().rev()) {
            place.store(*word, Ordering::Relaxed);
        }
        LEFT.store(words.len(), Ordering::Release);
        if !words.is_empty() {
            start_slot(&self.timer);
        }
    }
}

/// Each slot is timed on its own, so an interrupt that comes late cannot shorten the next.
fn start_slot(timer: &stm32f1xx_hal::pac::tim2::RegisterBlock) {
    timer.cr1().write(|w| w.opm().set_bit().cen().set_bit());
}

#[interrupt]
fn TIM3() {
    // SAFETY: the player does not touch its timer while words are left.
    let timer = unsafe { &*TIM3::ptr() };
    timer.sr().write(|w| w.uif().clear());
    let Some(left) = LEFT.load(Ordering::Acquire).checked_sub(1) else { return };

    let [data, control] = WORDS[left].load(Ordering::Relaxed).to_be_bytes();
    let (rise, fall) = (Words::<Layout>::RISE, Words::<Layout>::FALL);
    gpio::put_data(data);
    gpio::put_control(control & !E);
    { DELAY }.delay_ns(rise.subsec_nanos());
    gpio::put_control(control);
    { DELAY }.delay_ns((fall - rise).subsec_nanos());
    gpio::put_control(control & !E);

    LEFT.store(left, Ordering::Release);
    if left > 0 {
        start_slot(timer);
    }
}
