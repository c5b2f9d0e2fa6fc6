//! Every carrier ends with the glass of the blocking flush, whatever happens on the way.

use std::time::Duration;

use fastrand::Rng;
use ks0108_bus::interface::{AsyncInterface, Timing, Words};
use ks0108_bus::{Budget, Display, Panel, Power, Progress};
use ks0108_sim::{self as sim, Failure, Lines, Model, Selects, Simulator};

use crate::awaited::{Awaited, on_i2c, on_spi, pend, poll_while};
use crate::bench::{Timed, timed};
use crate::reference::{draw_noise, random_change};
use crate::words::{BLANK, Player, play};

const TIMING: Timing = Timing::KS0108B.startup(Duration::from_micros(300));

/// What may befall one attempt to flush.
#[derive(Clone, Copy, PartialEq)]
enum Mishap {
    None,
    /// It stops early, as it was asked to.
    Pauses,
    Fails,
    IsDropped,
}

/// Sets `attempt` against the blocking flush. It returns whether it claims to have finished.
fn holds<I, const CHIPS: usize>(
    (panel, model, seed): &(Panel<CHIPS>, Model, u64),
    wire: impl Fn(&Simulator) -> I,
    attempt: impl Fn(&Simulator, &mut Display<I, CHIPS>, Mishap, &mut Rng) -> bool,
) {
    let (sim, witness) = (model.clone().seed(*seed).build(), model.build());
    let mut display = Display::new(wire(&sim), *panel);
    let mut blocking = Display::new(timed(&witness), *panel);
    let mut rng = Rng::with_seed(*seed);
    draw_noise(&mut rng.clone(), &mut blocking);
    let (mut expected, mut power) = (draw_noise(&mut rng, &mut display), Power::On);

    for step in (0..30).rev() {
        random_change(&mut rng.clone(), &mut blocking, &mut expected.clone());
        random_change(&mut rng, &mut display, &mut expected);
        match rng.u8(..16) {
            0 | 1 => display.refresh(),
            2 => display.restart(),
            3 => power = Power::Off,
            _ if rng.bool() => power = Power::On,
            _ => {}
        }
        display.set_power(power);
        blocking.set_power(power);

        let mishaps =
            [Mishap::None, Mishap::Pauses, Mishap::Pauses, Mishap::Fails, Mishap::IsDropped];
        let mishap = if step == 0 { Mishap::None } else { rng.choice(mishaps).unwrap() };
        let is_done = attempt(&sim, &mut display, mishap, &mut rng);
        sim.repair();
        assert!(is_done || mishap != Mishap::None);
        if is_done {
            blocking.flush().unwrap();
            sim.screen().assert_same(&witness.screen());
            if power == Power::On {
                sim.screen().assert_same(&expected);
            }
        }
    }
}

/// A count that is as likely to be under 30 as over it.
fn some(rng: &mut Rng) -> u16 {
    let bits = rng.u8(1..10);
    rng.u16(..1 << bits)
}

/// Runs a flush with the mishaps of a future on a bus. Returns its result if it has one.
fn suffer<T, E>(
    flush: impl Future<Output = Result<T, E>>,
    sim: &Simulator,
    mishap: Mishap,
    rng: &mut Rng,
) -> Option<T> {
    if mishap == Mishap::Fails {
        let failure = if rng.bool() { Failure::BeforeEffect } else { Failure::AfterEffect };
        sim.fail_after(some(rng).into(), failure);
    }
    let mut polls = 0..if mishap == Mishap::IsDropped { some(rng).into() } else { u32::MAX };
    let result = poll_while(flush, || polls.next().is_some())?;
    assert_eq!(result.is_err(), mishap == Mishap::Fails && sim.failure_fired());
    result.ok()
}

fn awaiting<I: AsyncInterface<Error = sim::Error>, const CHIPS: usize>(
    sim: &Simulator,
    display: &mut Display<I, CHIPS>,
    mishap: Mishap,
    rng: &mut Rng,
) -> bool {
    if mishap == Mishap::Pauses {
        let flush = display.flush_within_async(Budget::strobes(some(rng)));
        return suffer(flush, sim, mishap, rng) == Some(Progress::Done);
    }
    suffer(display.flush_async(), sim, mishap, rng).is_some()
}

fn yielding<const CHIPS: usize>(
    sim: &Simulator,
    display: &mut Display<Timed, CHIPS>,
    mishap: Mishap,
    rng: &mut Rng,
) -> bool {
    let (timer, mishap) = (
        &mut Awaited(sim.delay()),
        match mishap {
            Mishap::Pauses => Mishap::IsDropped,
            other => other,
        },
    );
    suffer(display.flush_yielding(Budget::strobes(some(rng)), timer), sim, mishap, rng).is_some()
}

fn playing<const SLOT_NS: u64, const N: usize, const CHIPS: usize>(
    sim: &Simulator,
    display: &mut Display<Words<Player<0, SLOT_NS>>, CHIPS>,
    mishap: Mishap,
    rng: &mut Rng,
) -> bool {
    let (play, buffer) = (|words: &[_]| play::<Player<0, SLOT_NS>>(sim, words), &mut [BLANK; N]);
    let (buffers, cut) = (some(rng) / 8, rng.usize(..N));
    match mishap {
        Mishap::Pauses => (0..=buffers).any(|_| {
            let words = display.next_words(buffer);
            play(words);
            words.is_empty()
        }),
        // The hardware stops within a buffer, and the firmware says so.
        Mishap::Fails if rng.bool() => {
            (0..buffers).for_each(|_| play(display.next_words(buffer)));
            let words = display.next_words(buffer);
            play(&words[..cut.min(words.len())]);
            display.invalidate();
            false
        }
        _ => {
            let mut good = 0..if mishap == Mishap::Fails { buffers.into() } else { u32::MAX };
            let flush = display.flush_words(buffer, async |words: &[(Lines, bool)]| {
                let (early, late) = words.split_at(cut.min(words.len()));
                play(early);
                pend().await;
                good.next().map(|_| play(late)).ok_or(())
            });
            let mut polls = 0..if mishap == Mishap::IsDropped { buffers.into() } else { u32::MAX };
            poll_while(flush, || polls.next().is_some()) == Some(Ok(()))
        }
    }
}

fn every_carrier_holds<const CHIPS: usize>(panel: Panel<CHIPS>, model: Model) {
    for seed in 0..4 {
        let case = &(panel, model.clone(), seed + 10 * CHIPS as u64);
        holds(case, |sim| on_i2c(sim).timing(TIMING), awaiting);
        holds(case, |sim| on_spi(sim).timing(TIMING), awaiting);
        holds(case, |sim| timed(sim).timing(TIMING), yielding);
        match seed % 2 {
            0 => holds(case, |_| Words::new(Player), playing::<6_000, 200, CHIPS>),
            _ => holds(case, |_| Words::new(Player), playing::<3_100, 5, CHIPS>),
        }
        holds(case, |_| Words::new(Player), playing::<25_000, 61, CHIPS>);
    }
}

#[test]
fn on_two_chips() {
    every_carrier_holds(Panel::STANDARD_128X64, Model::new());
}

#[test]
fn on_a_panel_that_takes_one_chip_at_a_time() {
    let panel = Panel::STANDARD_128X64.one_chip_at_a_time().upside_down();
    every_carrier_holds(panel, Model::new().without_overlap().upside_down());
}

#[test]
fn on_one_chip() {
    every_carrier_holds(Panel::SINGLE_64X64, Model::new().selects(Selects::active_high([[1]])));
}

#[test]
fn on_three_decoded_chips() {
    let selects = Selects::decoded([[0, 0], [1, 0], [0, 1]]);
    every_carrier_holds(Panel::DECODED_CS1_MIDDLE_192X64, Model::new().selects(selects));
}

#[test]
fn on_four_stacked_chips() {
    let selects = Selects::active_high([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]);
    every_carrier_holds(Panel::ACTIVE_HIGH_128X128, Model::new().selects(selects).stacked());
}
