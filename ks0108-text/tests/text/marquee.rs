//! The horizontal marquee.

use std::cell::Cell;
use std::fmt;

use fastrand::Rng;
use ks0108_text::__private::InFlash;
use ks0108_text::{Frame, FullScreen, Marquee, Mode, Number};

use crate::canvas::{MODES, Rig, aligned, edges, on_every_panel};
use crate::common::area;
use crate::fonts::{self, FIXED};
use crate::typeface::Shape;

fn random_marquees<const CHIPS: usize>(mut rig: Rig<CHIPS>, rounds: u64) {
    for seed in 0..rounds {
        let rng = &mut Rng::with_seed(seed + 10_000 * rounds);
        rig.scribble(rng);
        let (sample, text, region) = (
            fonts::any(rng),
            fonts::text(rng, [20, 20, 2][seed as usize % 3], &[]),
            rig.any_region(rng),
        );
        let (mode, gap) = (MODES[rng.usize(..5)], rng.choice([0, 1, 24, 255]).unwrap());
        let (is_lent, lent) = (seed % 2 == 1, InFlash::new(text.clone().leak().as_bytes()));
        let mut marquee =
            Marquee::new(if is_lent { "" } else { &text }, sample.font, region).mode(mode).gap(gap);

        let (line, [left, top, right, bottom]) = (sample.face.set(&text), edges(region));
        let period = line.width + i64::from(gap.max(1));
        let mut belt = Shape::default();
        for turn in 0..(right - left) / period + 2 {
            belt.add(&line, turn * period, 0);
        }
        let mut moved = 0;
        for _ in 0..6 {
            if is_lent {
                marquee.draw_text(&mut rig.display, lent);
            } else {
                marquee.draw(&mut rig.display);
            }
            let at = (left - moved % period, aligned(1, top, bottom, line.height));
            rig.expected.draw(&belt, at, edges(region), mode);
            rig.check(&format!(
                "{} {text:?} {region:?} {mode:?} gap {gap}, moved {moved}",
                sample.name
            ));
            let columns = rng.choice([1, 1, 2, 7, 40, 255]).unwrap();
            if is_lent {
                marquee.step_text(lent, columns);
            } else {
                marquee.step(columns);
            }
            moved += i64::from(columns);
        }
    }
}

#[test]
fn any_marquee_matches_the_reference() {
    on_every_panel!(random_marquees, 120);
}

#[test]
fn it_sends_only_its_own_rows() {
    for (y, pages) in [(24, &[3][..]), (28, &[3, 4])] {
        let mut rig = Rig::standard();
        let mut marquee =
            Marquee::new("Filter change due in 12 days", FIXED.font, area(0, y, 128, 8));
        rig.pages_written();
        for _ in 0..20 {
            marquee.step(1);
            marquee.draw(&mut rig.display);
            assert!(
                crate::common::flush(&rig.sim, &mut rig.display) <= pages.len() as u64 * (128 + 4)
            );
            assert_eq!(rig.pages_written(), pages);
        }
    }
}

#[test]
fn it_keeps_its_place_beyond_16_bits() {
    let (mut rig, text) =
        (Rig::standard(), (0..4_000).map(|n| format!("{n} ")).collect::<String>());
    let mut marquee = Marquee::new(&text, FIXED.font, area(0, 0, 128, 8));
    (0..300).for_each(|_| marquee.step(250));
    marquee.draw(&mut rig.display);
    rig.expected.draw(&FIXED.face.set(&text), (-75_000, 0), [0, 0, 128, 8], Mode::Opaque);
    rig.check("far along");
}

#[test]
fn repeats_do_not_read_the_text_again() {
    let (reads, long) = (Cell::new(0), "\u{AD}".repeat(5_000) + "|");
    let text = fmt::from_fn(|f| {
        reads.set(reads.get() + 1);
        f.write_str(&long)
    });
    // Each call reads a part: to find its place, then from there to the end, and up to there.
    for (left, most) in [(0, 4), (-15_000, 7)] {
        let (mut rig, region) = (Rig::standard(), area(left, 0, (128 - left) as u32, 8));
        let mut marquee = Marquee::without_text(FIXED.font, region).gap(1);
        marquee.step_text(format_args!("{text}"), 252);
        assert!(reads.take() <= 4);
        marquee.draw_text(&mut rig.display, format_args!("{text}"));
        assert!(reads.take() <= most);
        for x in (0..128).step_by(6) {
            rig.expected.draw(&FIXED.face.set("|"), (x, 0), [0, 0, 128, 8], Mode::Transparent);
        }
        rig.check("bars");
    }
}

#[test]
fn it_can_stand_still_while_its_changing_text_fits() {
    let (mut rig, region) = (Rig::standard(), area(4, 8, 50, 8));
    let mut marquee = Marquee::without_text(FIXED.font, region).still_if_fits();
    let frames = [
        ("Intro", 0),
        ("Just right", 0),
        ("A longer title", 3),
        ("A longer title!", 6),
        ("Coda", 0),
    ];
    for (title, moved) in frames {
        marquee.step_text(&String::from(title), 3);
        marquee.draw_text(&mut rig.display, title);
        rig.expected.draw(&FIXED.face.set(title), (4 - moved, 8), edges(region), Mode::Opaque);
        rig.check(title);
    }
}

#[test]
fn a_new_text_is_never_entered_inside_a_character() {
    let (mut rig, region) = (Rig::standard(), area(0, 0, 20, 8));
    let mut marquee = Marquee::without_text(FIXED.font, region);
    marquee.step_text("abcdefgh", 15);
    marquee.draw_text(&mut rig.display, "ЖяюЖяю");
    rig.expected.draw(&FIXED.face.set("яюЖя"), (0, 0), edges(region), Mode::Opaque);
    rig.check("changed");

    marquee.restart();
    marquee.draw_text(&mut rig.display, "abcdef");
    rig.expected.draw(&FIXED.face.set("abcd"), (0, 0), edges(region), Mode::Opaque);
    rig.check("restarted");
}

#[test]
fn any_content_in_any_region_moves_as_a_string_in_a_rectangle_does() {
    for tail in [" days", " days, or sooner if the pump runs dry"] {
        let text = format!("Due in 12{tail}");
        let mut plain = Marquee::new(&text, FIXED.font, area(0, 0, 128, 64)).still_if_fits();
        let content = ("Due in ", Number::new(12), tail);
        let mut within = Marquee::within(content, FIXED.font, FullScreen).still_if_fits();
        for _ in 0..40 {
            let (mut expected, mut drawn) = (Frame::<128, 8>::new(), Frame::new());
            plain.draw(&mut expected);
            within.draw(&mut drawn);
            assert!(drawn == expected && drawn != Frame::new());
            plain.step(7);
            within.step(7);
        }
    }
}
