//! A meter at 20 frames a second, beside a control task at 1 kHz.
//!
//! A PIO and DMA send the frames. The control task runs in an interrupt's executor, so it also
//! preempts the drawing.

#![no_std]
#![no_main]

mod layout;
mod player;

use core::convert::Infallible;
use core::sync::atomic::{AtomicI32, Ordering};

use embassy_executor::{InterruptExecutor, Spawner};
use embassy_rp::gpio::{Level, Output};
use embassy_rp::interrupt::{InterruptExt, Priority};
use embassy_rp::peripherals::{DMA_CH0, PIO0};
use embassy_rp::pio::{self, Pio};
use embassy_rp::{bind_interrupts, dma, interrupt};
use embassy_time::{Duration, Instant, Ticker};
use ks0108_text::interface::Words;
use ks0108_text::{Display, Frame, FullScreen, Panel, Surface};
use layout::Layout;
use panic_halt as _;
use player::Player;

bind_interrupts!(struct Irqs {
    PIO0_IRQ_0 => pio::InterruptHandler<PIO0>;
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

static URGENT: InterruptExecutor = InterruptExecutor::new();
/// What the control task has to show.
static READING: AtomicI32 = AtomicI32::new(0);

#[interrupt]
unsafe fn SWI_IRQ_0() {
    // SAFETY: this is the interrupt that the executor was started on.
    unsafe { URGENT.on_interrupt() }
}

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    interrupt::SWI_IRQ_0.set_priority(Priority::P1);
    let urgent = URGENT.start(interrupt::SWI_IRQ_0);
    urgent.spawn(control(Output::new(p.PIN_15, Level::Low)).unwrap());

    let Pio { mut common, sm0, .. } = Pio::new(p.PIO0, Irqs);
    let pins = [
        common.make_pio_pin(p.PIN_0),
        common.make_pio_pin(p.PIN_1),
        common.make_pio_pin(p.PIN_2),
        common.make_pio_pin(p.PIN_3),
        common.make_pio_pin(p.PIN_4),
        common.make_pio_pin(p.PIN_5),
        common.make_pio_pin(p.PIN_6),
        common.make_pio_pin(p.PIN_7),
        common.make_pio_pin(p.PIN_8),
        common.make_pio_pin(p.PIN_9),
        common.make_pio_pin(p.PIN_10),
        common.make_pio_pin(p.PIN_11),
    ];
    let mut player = Player::new(&mut common, sm0, dma::Channel::new(p.DMA_CH0, Irqs), &pins);
    let mut play = async |words: &[u16]| {
        player.play(words).await;
        Ok::<(), Infallible>(())
    };

    let mut display = Display::new(Words::new(Layout), Panel::STANDARD_128X64);
    let mut frame = Frame::<128, 8>::new();
    let mut buffer = [0; 256];
    let mut beat = Ticker::every(Duration::from_hz(20));
    beat.reset_at(Instant::MIN);
    loop {
        frame.erase(FullScreen);
        meter::draw(&mut frame, READING.load(Ordering::Relaxed));
        display.show(&frame);
        let Ok(()) = display.flush_words(&mut buffer, &mut play).await;
        beat.next().await;
    }
}

/// Stands for a control loop: it toggles a pin in each step, and ramps the reading.
#[embassy_executor::task]
async fn control(mut probe: Output<'static>) {
    let mut beat = Ticker::every(Duration::from_hz(1_000));
    beat.reset_at(Instant::MIN);
    for step in (0..50 * 60).cycle() {
        beat.next().await;
        probe.toggle();
        READING.store(step / 50, Ordering::Relaxed);
    }
}
