//! The simulator's buses as async ones, and the async flushes on them.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll, Wake, Waker};
use std::time::Duration;

use embedded_hal::{delay, i2c, spi};
use fastrand::Rng;
use ks0108_bus::interface::{self, AsyncInterface, Hc595, Interface, Mcp23017, Register, Select};
use ks0108_bus::{Budget, Display, Error, FullScreen, Panel, Progress, Surface};
use ks0108_sim::{self as sim, Fault, Model, Reset, Simulator};

use crate::bench::{cost, polled, timed};
use crate::interfaces::profiles;
use crate::ports::Board;
use crate::reference::draw_noise;

/// A bus or delay whose futures are pending both before and after their effect.
pub struct Awaited<T>(pub T);

pub async fn pend() {
    let mut is_ready = false;
    poll_fn(|context| {
        context.waker().wake_by_ref();
        if std::mem::replace(&mut is_ready, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

async fn slowly<T>(effect: impl FnOnce() -> T) -> T {
    pend().await;
    let result = effect();
    pend().await;
    result
}

impl<T: delay::DelayNs> embedded_hal_async::delay::DelayNs for Awaited<T> {
    async fn delay_ns(&mut self, ns: u32) {
        slowly(|| self.0.delay_ns(ns)).await;
    }
}

impl<T: i2c::I2c> i2c::ErrorType for Awaited<T> {
    type Error = T::Error;
}

impl<T: i2c::I2c> embedded_hal_async::i2c::I2c for Awaited<T> {
    async fn transaction(
        &mut self,
        to: u8,
        steps: &mut [i2c::Operation<'_>],
    ) -> Result<(), T::Error> {
        slowly(|| self.0.transaction(to, steps)).await
    }
}

impl<T: spi::SpiDevice> spi::ErrorType for Awaited<T> {
    type Error = T::Error;
}

impl<T: spi::SpiDevice> embedded_hal_async::spi::SpiDevice for Awaited<T> {
    async fn transaction(&mut self, steps: &mut [spi::Operation<'_, u8>]) -> Result<(), T::Error> {
        slowly(|| self.0.transaction(steps)).await
    }
}

pub fn on_i2c(sim: &Simulator) -> Mcp23017<Awaited<sim::Mcp23017>> {
    Mcp23017::new(Awaited(sim::Mcp23017::new(sim).clock_hz(1_700_000)), 0x20)
}

pub fn on_spi(sim: &Simulator) -> Hc595<Awaited<sim::Hc595Pair>, Awaited<sim::Delay>> {
    Hc595::new(Awaited(sim::Hc595Pair::new(sim).clock_hz(100_000_000)), Awaited(sim.delay()))
}

struct Flag(AtomicBool);

impl Wake for Flag {
    fn wake(self: Arc<Self>) {
        self.0.store(true, Ordering::Relaxed);
    }
}

/// Polls a future while `goes_on` says so, and then drops it. It must ask for each poll.
pub fn poll_while<T>(
    future: impl Future<Output = T>,
    mut goes_on: impl FnMut() -> bool,
) -> Option<T> {
    let (mut future, woken) = (pin!(future), Arc::new(Flag(true.into())));
    let waker = Waker::from(woken.clone());
    while goes_on() {
        assert!(woken.0.swap(false, Ordering::Relaxed), "the future would sleep for ever");
        if let Poll::Ready(value) = future.as_mut().poll(&mut Context::from_waker(&waker)) {
            return Some(value);
        }
    }
    None
}

pub fn finish<T>(future: impl Future<Output = T>) -> T {
    poll_while(future, || true).unwrap()
}

fn shows_noise(
    sim: &Simulator,
    interface: impl AsyncInterface<Error = sim::Error>,
) -> sim::Counters {
    let mut display = Display::new(interface, Panel::STANDARD_128X64);
    finish(display.init_async()).unwrap();
    assert!(sim.chip(0).on && sim.screen().is_blank());
    let expected = draw_noise(&mut Rng::with_seed(1), &mut display);
    let frame = cost(sim, || finish(display.flush_async()).unwrap());
    sim.screen().assert_same(&expected);
    frame
}

#[test]
fn expanders_keep_to_every_profile_and_wait_for_the_start() {
    for (timing, model) in profiles() {
        let [a, b] =
            [(); 2].map(|()| model.clone().power_up_time(Duration::from_millis(49)).build());
        shows_noise(&a, on_i2c(&a).timing(timing));
        shows_noise(&b, on_spi(&b).timing(timing));
    }
}

#[test]
fn expanders_take_as_few_transactions_as_when_they_block() {
    let [a, b] = [(); 2].map(|()| Model::new().build());
    assert!(shows_noise(&a, on_i2c(&a)).transactions <= 34 + 4);
    assert!(shows_noise(&b, on_spi(&b)).transactions <= 2_122);
}

#[test]
fn a_budget_is_kept() {
    let sim = Model::new().build();
    let mut display = Display::new(on_spi(&sim), Panel::STANDARD_128X64);
    let expected = draw_noise(&mut Rng::with_seed(1), &mut display);
    let mut progress = Progress::Pending;
    while progress == Progress::Pending {
        let flush = display.flush_within_async(Budget::strobes(37));
        assert!(cost(&sim, || progress = finish(flush).unwrap()).write_strobes <= 37);
    }
    sim.screen().assert_same(&expected);
}

#[test]
fn a_panel_needs_its_select_lines() {
    struct OneLine;

    impl AsyncInterface for OneLine {
        type Error = ();

        const SELECT_LINES: u8 = 1;

        async fn write(&mut self, _: Select, _: Register, _: u8) -> Result<(), ()> {
            Err(())
        }
    }

    let flush = |panel| finish(Display::new(OneLine, panel).flush_async());
    assert_eq!(flush(Panel::STANDARD_128X64), Err(Error::TooFewSelectLines));
    assert_eq!(flush(Panel::ONE_LINE_128X64), Err(Error::Interface(())));
}

/// Counts the time that it is asked to wait, which passes outside any poll.
struct Timer<'a>(&'a Cell<Duration>);

impl embedded_hal_async::delay::DelayNs for Timer<'_> {
    async fn delay_ns(&mut self, ns: u32) {
        self.0.set(Duration::from_nanos(ns.into()));
        pend().await;
    }
}

/// The longest that one poll of `init_yielding` holds the CPU.
fn longest_poll(sim: &Simulator, interface: impl Interface<Error: std::fmt::Debug>) -> Duration {
    let mut display = Display::new(interface, Panel::STANDARD_128X64);
    let expected = draw_noise(&mut Rng::with_seed(1), &mut display);
    let (sleep, mut longest, mut began) = (Cell::default(), Duration::ZERO, sim.now());
    let timer = &mut Timer(&sleep);
    let init = poll_while(display.init_yielding(Budget::strobes(20), timer), || {
        longest = longest.max(sim.now() - began);
        sim.advance_to(sim.now() + sleep.take());
        began = sim.now();
        true
    });
    init.unwrap().unwrap();
    sim.screen().assert_same(&expected);
    longest.max(sim.now() - began)
}

#[test]
fn yielding_holds_the_cpu_for_one_slice_and_not_for_the_start() {
    let slow = Model::new().power_up_time(Duration::from_millis(49));
    let [a, b, c, i2c] = [(); 4].map(|()| slow.build());
    let [d, e] = [(); 2].map(|()| slow.clone().reset(Reset::TiedHigh).build());
    let polls = [
        longest_poll(&a, timed(&a)),
        longest_poll(&b, &mut polled(&b)),
        longest_poll(&c, Hc595::new(sim::Hc595Pair::new(&c).clock_hz(50_000_000), c.delay())),
        longest_poll(&d, interface::Timed::new(<Board>::new(&d), d.delay())),
        longest_poll(&e, interface::Polled::new(<Board>::new(&e), e.delay())),
    ];
    // The first slice comes with the two strobes that switch the chips off.
    assert!(polls.iter().all(|poll| *poll <= 23 * Duration::from_micros(14)), "{polls:?}");
    let expander = Mcp23017::new(sim::Mcp23017::new(&i2c), 0x20);
    assert!(longest_poll(&i2c, expander) < Duration::from_millis(5));
}

#[test]
fn yielding_names_a_stuck_chip() {
    let sim = Model::new().build();
    let mut display = Display::new(polled(&sim), Panel::STANDARD_128X64);
    display.fill(FullScreen);
    let mut flush =
        || finish(display.flush_yielding(Budget::strobes(50), &mut Awaited(sim.delay())));
    sim.inject(Fault::StuckBusy { chip: 1 });
    assert_eq!(flush(), Err(Error::Busy(ks0108_bus::Chip::Second)));
    sim.repair();
    assert_eq!(flush(), Ok(()));
    assert!(sim.screen().pixel(0, 0) && sim.screen().pixel(127, 63));
}
