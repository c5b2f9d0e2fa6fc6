//! One line of text: every font, mode, scale and place.

use fastrand::Rng;
use ks0108_text::{Align, Label, Mode, Point};

use crate::canvas::{ALIGNS, MODES, Rig, VERTICALS, aligned, edges, on_every_panel};
use crate::common::area;
use crate::fonts::{self, FIXED, HANGING, SANS};

fn random_labels<const CHIPS: usize>(mut rig: Rig<CHIPS>, rounds: u64) {
    for seed in 0..rounds {
        let rng = &mut Rng::with_seed(seed + 10_000 * rounds);
        rig.scribble(rng);
        let (sample, text) = (fonts::any(rng), fonts::text(rng, 16, &["\n", "\t"]));
        let (mode, across, down) = (MODES[rng.usize(..5)], rng.usize(..3), rng.usize(..3));
        let scale = rng.choice([0, 1, 1, 1, 1, 2, 3, 5]).unwrap();
        let label = Label::new(&text, sample.font).mode(mode).scale(scale);
        let label = label.align(ALIGNS[across]).vertical_align(VERTICALS[down]);
        let shape = sample.face.set(&text).scaled(scale.max(1).into());
        assert_eq!(
            (label.size().width.into(), label.size().height.into()),
            (shape.width, shape.height)
        );

        let (mut region, is_boxed) = (rig.any_region(rng), rng.bool());
        if is_boxed {
            label.draw_in(&mut rig.display, region);
        } else {
            label.draw(&mut rig.display, region.top_left);
            region.size = Default::default();
        }
        let [left, top, right, bottom] = edges(region);
        let (x, y) =
            (aligned(across, left, right, shape.width), aligned(down, top, bottom, shape.height));
        let clip = if is_boxed { edges(region) } else { [x, y, x + shape.width, y + shape.height] };
        rig.expected.draw(&shape, (x, y), clip, mode);
        rig.check(&format!("{} {label:?} {region:?}", sample.name));
    }
}

#[test]
fn any_label_matches_the_reference() {
    on_every_panel!(random_labels, 600);
}

#[test]
fn every_glyph_of_every_font_matches_the_reference() {
    let mut rig = Rig::standard();
    for sample in fonts::ALL {
        let mut characters: Vec<char> = sample.face.glyphs.keys().copied().collect();
        characters.sort_unstable();
        let (mut x, mut y) = (0, 0);
        for text in characters.iter().map(char::to_string) {
            let shape = sample.face.set(&text);
            if x + shape.width > 128 {
                (x, y) = (0, y + shape.height);
            }
            if y + shape.height > 64 {
                rig.check(sample.name);
                y = 0;
            }
            Label::new(&text, sample.font)
                .mode(Mode::Opaque)
                .draw(&mut rig.display, Point::new(x as i32, y as i32));
            rig.expected.draw(
                &shape,
                (x, y),
                [x, y, x + shape.width, y + shape.height],
                Mode::Opaque,
            );
            x += shape.width;
        }
        rig.check(sample.name);
    }
}

/// Text is set in bands, so a glyph that hangs over a band's edge is the case to get wrong.
#[test]
fn overhangs_survive_at_every_column() {
    let mut rig = Rig::standard();
    let text = "jfjAjffV.Aya\u{301}j🌡fjAV中ffjyfj";
    let shape = HANGING.face.set(text);
    for x in -70..70 {
        Label::new(text, HANGING.font).mode(Mode::Xor).draw(&mut rig.display, Point::new(x, 3));
        rig.expected.draw(&shape, (x.into(), 3), [0, 0, 128, 16], Mode::Xor);
        rig.check(&format!("x = {x}"));
    }
}

#[test]
fn a_font_of_ascii_cells_matches_the_reference() {
    let (mut rig, rng) = (Rig::standard(), &mut Rng::with_seed(58));
    let glyphs = FIXED.face.glyphs.iter().filter(|(character, _)| (' '..='~').contains(character));
    let face = crate::typeface::Typeface {
        glyphs: glyphs.map(|(character, glyph)| (*character, glyph.clone())).collect(),
        mark: FIXED.face.mark.clone(),
        kerning: Default::default(),
        ..FIXED.face
    };
    for _ in 0..200 {
        let (text, region) =
            (fonts::text(rng, 30, &["\t", "\u{2060}", "\u{2034}"]), rig.any_region(rng));
        let (shape, [left, top, right, bottom]) = (face.set(&text), edges(region));
        let label = Label::new(&text, &crate::common::FIXED).mode(Mode::Inverted);
        label.align(ALIGNS[1]).vertical_align(VERTICALS[1]).draw_in(&mut rig.display, region);
        let at = (aligned(1, left, right, shape.width), aligned(1, top, bottom, 8));
        rig.expected.draw(&shape, at, edges(region), Mode::Inverted);
        rig.check(&text);
    }
}

#[test]
fn a_missing_character_shows_one_hollow_box() {
    let mut rig = Rig::standard();
    Label::new("\u{10FFFF}", FIXED.font).draw(&mut rig.display, Point::zero());
    rig.display.flush().unwrap();
    rig.sim.screen().crop(0, 0, 10, 8).assert_art(
        "..........
         .###......
         .#.#......
         .#.#......
         .#.#......
         .#.#......
         .###......
         ..........",
    );
}

#[test]
fn far_off_the_screen_nothing_is_drawn() {
    let mut rig = Rig::standard();
    let far =
        [i32::MIN, -65_536, -32_768, -16_001, -15_999, 15_999, 16_001, 32_768, 65_536, i32::MAX];
    for (far, choice) in far.into_iter().flat_map(|far| [(far, 0), (far, 1), (far, 2)]) {
        for scale in [1, 2, 255] {
            let label = Label::new("Aj", SANS.font).mode(Mode::Inverted).scale(scale);
            let label = label.align(ALIGNS[choice]).vertical_align(VERTICALS[choice]);
            for (x, y) in [(far, 5), (5, far), (far, far)] {
                label.draw(&mut rig.display, Point::new(x, y));
                label.draw_in(&mut rig.display, area(x, y, 100, 100));
            }
        }
        assert_eq!(rig.check(&format!("{far} {choice}")), 0);
    }
}

#[test]
fn huge_boxes_and_scales_clip() {
    let mut rig = Rig::standard();
    for scale in [1, 7, 60, 255] {
        let label = Label::new("H", FIXED.font).mode(Mode::Inverted).scale(scale);
        let (x, y) = (20 - i32::from(scale), 20 - 4 * i32::from(scale));
        label.draw_in(&mut rig.display, area(x, y, u32::MAX, u32::MAX));
        let shape = FIXED.face.set("H").scaled(scale.into());
        rig.expected.draw(
            &shape,
            (x.into(), y.into()),
            [x.into(), y.into(), 128, 64],
            Mode::Inverted,
        );
        rig.check(&format!("scale {scale}"));
    }
}

#[test]
fn a_very_long_line_shows_the_part_that_is_in_sight() {
    let mut rig = Rig::standard();
    for (repeats, align) in [(500, Align::Right), (9_000, Align::Left)] {
        let text = "AVj. ".repeat(repeats);
        Label::new(&text, SANS.font)
            .mode(Mode::Opaque)
            .align(align)
            .draw_in(&mut rig.display, area(0, 0, 128, 20));
        let shape = SANS.face.set(&text);
        let x = if align == Align::Left { 0 } else { 128 - shape.width };
        rig.expected.draw(&shape, (x, 0), [0, 0, 128, 20], Mode::Opaque);
        rig.check(&format!("{align:?}"));
    }
}
