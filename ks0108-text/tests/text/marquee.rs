//! The horizontal marquee.

use fastrand::Rng;
use ks0108_text::{Marquee, Mode};

use crate::canvas::{MODES, Rig, aligned, edges, on_every_panel};
use crate::common::area;
use crate::fonts::{self, FIXED};
use crate::typeface::Shape;

fn random_marquees<const CHIPS: usize>(mut rig: Rig<CHIPS>, rounds: u64) {
    for seed in 0..rounds {
        let rng = &mut Rng::with_seed(seed + 10_000 * rounds);
        rig.scribble(rng);
        let (sample, text, region) =
            (fonts::any(rng), fonts::text(rng, 20, &[]), rig.any_region(rng));
        let (mode, gap) = (MODES[rng.usize(..5)], rng.choice([0, 1, 24, 255]).unwrap());
        let mut marquee = Marquee::new(&text, sample.font, region).mode(mode).gap(gap);

        let (line, [left, top, right, bottom]) = (sample.face.set(&text), edges(region));
        let period = line.width + i64::from(gap.max(1));
        let mut belt = Shape::default();
        for turn in 0..(right - left) / period + 2 {
            belt.add(&line, turn * period, 0);
        }
        let mut moved = 0;
        for _ in 0..6 {
            marquee.draw(&mut rig.display);
            let at = (left - moved % period, aligned(1, top, bottom, line.height));
            rig.expected.draw(&belt, at, edges(region), mode);
            rig.check(&format!(
                "{} {text:?} {region:?} {mode:?} gap {gap}, moved {moved}",
                sample.name
            ));
            let columns = rng.choice([1, 1, 2, 7, 40, 255]).unwrap();
            marquee.step(columns);
            moved += i64::from(columns);
        }
    }
}

#[test]
fn any_marquee_matches_the_reference() {
    on_every_panel!(random_marquees, 60);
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
