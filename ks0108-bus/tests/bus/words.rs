//! Timed words, played on the pins of a strict panel.

use std::time::Duration;

use fastrand::Rng;
use ks0108_bus::interface::{Control, Sequencer, Timing, Words};
use ks0108_bus::{Display, FullScreen, Panel, Surface};
use ks0108_sim::{Line, Lines, Model, Reset, Simulator};

use crate::awaited::{finish, pend, poll_while};
use crate::bench::cost;
use crate::interfaces::{PROFILES, profiles};
use crate::reference::{draw_noise, random_change};

/// Hardware with the timing of a profile, and slots of `SLOT_NS`.
pub struct Player<const PROFILE: usize, const SLOT_NS: u64>;

impl<const PROFILE: usize, const SLOT_NS: u64> Sequencer for Player<PROFILE, SLOT_NS> {
    type Word = (Lines, bool);

    const SLOT: Duration = Duration::from_nanos(SLOT_NS);
    const TIMING: Timing = PROFILES[PROFILE];

    fn word(&self, data: u8, control: Control) -> Self::Word {
        assert_eq!(control.rw(), 0);
        let lines = Lines::FLOATING.with_data(data).with(Line::Rs, control.rs() == 1);
        let select = |lines: Lines, (bit, line): (u8, _)| {
            lines.with(line, control.selects() >> bit & 1 == 1)
        };
        ((0..).zip(Line::SELECTS).fold(lines, select).with(Line::E, false), control.e() == 1)
    }
}

pub const BLANK: (Lines, bool) = (Lines::FLOATING, false);

/// Plays words with no gap, and with E's edges as early as they may be.
pub fn play<S: Sequencer>(sim: &Simulator, words: &[(Lines, bool)]) {
    for (lines, has_e) in words {
        let start = sim.now();
        sim.set_lines(*lines);
        for (time, e) in [(Words::<S>::RISE, *has_e), (Words::<S>::FALL, false)] {
            sim.advance_to(start + time);
            sim.set_lines(lines.with(Line::E, e));
        }
        sim.advance_to(start + S::SLOT);
    }
}

fn send<S: Sequencer<Word = (Lines, bool)>, const N: usize>(
    sim: &Simulator,
    display: &mut Display<Words<S>>,
    buffer: &mut [S::Word; N],
) {
    while let words @ [_, ..] = display.next_words(buffer) {
        play::<S>(sim, words);
    }
}

/// The times of a frame of noise and of clearing it, in buffers of `N` words.
fn frame_times<const PROFILE: usize, const SLOT_NS: u64, const N: usize>() -> [Duration; 2] {
    let model = profiles()[PROFILE].1.clone().power_up_time(Duration::from_millis(50));
    let (sim, mut rng) = (model.reset(Reset::TiedHigh).build(), Rng::with_seed(1));
    let display = &mut Display::new(Words::new(Player::<PROFILE, SLOT_NS>), Panel::STANDARD_128X64);
    let buffer = &mut [BLANK; N];
    send(&sim, display, buffer);
    let mut expected = draw_noise(&mut rng, display);
    let frame = cost(&sim, || send(&sim, display, buffer));
    for _ in 0..10 {
        sim.screen().assert_same(&expected);
        random_change(&mut rng, display, &mut expected);
        send(&sim, display, buffer);
    }
    display.erase(FullScreen);
    let clear = cost(&sim, || send(&sim, display, buffer));
    assert!(sim.screen().is_blank());
    [frame.bus_time, clear.bus_time]
}

#[test]
fn slots_of_half_the_busy_time_keep_both_chips_working() {
    for time in frame_times::<0, 6_000, 128>() {
        assert!(time <= Duration::from_micros(6_500), "{time:?}");
    }
}

#[test]
fn in_slots_as_long_as_the_busy_time_chips_share_what_they_can() {
    let [frame, clear] = frame_times::<0, 12_000, 128>();
    assert!(frame <= Duration::from_micros(1_035 * 12) && clear <= Duration::from_micros(523 * 12));
}

#[test]
fn words_keep_to_every_profile_in_any_slot_and_any_buffer() {
    frame_times::<0, 1_000, 2>();
    frame_times::<0, 5_999, 3>();
    frame_times::<0, 4_000, 1_000>();
    frame_times::<1, 8_000, 5>();
    frame_times::<2, 9_410, 64>();
    frame_times::<3, 1_000, 7>();
    frame_times::<4, 70_000, 33>();
}

#[test]
fn a_rest_selects_no_chip_so_that_e_may_pulse_in_every_slot() {
    let sim = Model::new().selects(ks0108_sim::Selects::active_low([[0, 1], [1, 0]])).build();
    let mut display = Display::new(Words::new(Player::<0, 3_000>), Panel::ACTIVE_LOW_128X64);
    let expected = draw_noise(&mut Rng::with_seed(1), &mut display);
    while let words @ [_, ..] = display.next_words(&mut [BLANK; 50]) {
        let pulsed: Vec<_> = words.iter().map(|(lines, _)| (*lines, true)).collect();
        play::<Player<0, 3_000>>(&sim, &pulsed);
    }
    sim.screen().assert_same(&expected);
}

#[test]
fn the_noise_in_ram_is_never_seen() {
    let sim = Model::new().build();
    let mut display = Display::new(Words::new(Player::<0, 6_000>), Panel::STANDARD_128X64);
    send(&sim, &mut display, &mut [BLANK; 64]);
    sim.inject(ks0108_sim::Fault::Scramble);
    sim.take_writes();
    display.restart();
    send(&sim, &mut display, &mut [BLANK; 64]);
    let writes = sim.take_writes();
    let is_data = |write: &ks0108_sim::Write| write.kind == ks0108_sim::WriteKind::Data;
    let first_data = writes.iter().position(is_data).unwrap();
    assert!(
        writes[..first_data].iter().any(|write| write.byte == 0x3E && write.chips().count() == 2)
    );
    assert_eq!(writes.iter().rposition(|write| write.byte == 0x3F), Some(writes.len() - 1));
    assert!(sim.screen().is_blank());
}

#[test]
fn a_start_that_is_cut_short_is_played_again() {
    let sim = Model::new().power_up_time(Duration::from_millis(50)).build();
    let mut display = Display::new(Words::new(Player::<0, 6_000>), Panel::STANDARD_128X64);
    let (expected, buffer) =
        (draw_noise(&mut Rng::with_seed(1), &mut display), &mut [BLANK; 8_400]);
    let play = async |words: &[(Lines, bool)]| {
        pend().await;
        play::<Player<0, 6_000>>(&sim, words);
        Ok::<(), ()>(())
    };
    // The first buffer holds the whole wait, and is never played.
    let mut polls = 0..1;
    assert_eq!(poll_while(display.flush_words(buffer, play), || polls.next().is_some()), None);
    finish(display.flush_words(buffer, play)).unwrap();
    sim.screen().assert_same(&expected);
}

#[test]
fn refreshing_before_each_of_the_smallest_buffers_starves_nothing() {
    let sim = Model::new().build();
    let mut display = Display::new(Words::new(Player::<0, 6_000>), Panel::STANDARD_128X64);
    send(&sim, &mut display, &mut [BLANK; 64]);
    display.scroll(FullScreen, 5);
    let expected = draw_noise(&mut Rng::with_seed(6), &mut display);
    for _ in 0..12_000 {
        display.refresh();
        play::<Player<0, 6_000>>(&sim, display.next_words(&mut [BLANK; 2]));
    }
    sim.screen().assert_same(&expected);
}
