//! How wrapped lines are placed in their box.

use fastrand::Rng;
use ks0108_text::__private::InFlash;
use ks0108_text::{Align, FullScreen, Mode, Paragraph};

use crate::canvas::{ALIGNS, MODES, Rig, VERTICALS, aligned, edges, on_every_panel};
use crate::common::{self, area};
use crate::fonts::{self, FIXED, SANS};
use crate::typeface::Shape;
use crate::wrap::{pages, shown};

fn random_paragraphs<const CHIPS: usize>(mut rig: Rig<CHIPS>, rounds: u64) {
    let mut scratch = Rig::standard();
    for seed in 0..rounds {
        let rng = &mut Rng::with_seed(seed + 10_000 * rounds);
        rig.scribble(rng);
        let (sample, region) = (fonts::any(rng), rig.any_region(rng));
        let text = fonts::text(rng, 40, &[" ", " ", " ", " ", "\n"]).replace('\u{AD}', "");
        let (mode, across, down) = (MODES[rng.usize(..5)], rng.usize(..3), rng.usize(..3));
        // Where lines overlap, XOR would cancel their common ink.
        let spacing = rng.i8(if mode == Mode::Xor { 0..6 } else { -4..6 });
        let paragraph = Paragraph::new(&text, sample.font).mode(mode).line_spacing(spacing);
        let paragraph = paragraph.align(ALIGNS[across]).vertical_align(VERTICALS[down]);
        let rest = paragraph.draw(&mut rig.display, region);

        let [left, top, right, bottom] = edges(region);
        let pitch = sample.face.height + i64::from(spacing);
        let (mut block, mut taken) = (Shape::default(), 0);
        for (page, row) in
            pages(&mut scratch, sample, &text, region.size.width).into_iter().zip(0..)
        {
            if row > 0 && row * pitch + sample.face.height > bottom - top {
                break;
            }
            let line = shown(sample, page, false, false);
            block.add(&line, aligned(across, 0, right - left, line.width).max(0), row * pitch);
            taken += page.len();
        }
        let case = format!("{} {paragraph:?} {region:?}", sample.name);
        assert_eq!(rest, &text[taken..], "{case}");
        rig.expected.draw(
            &block,
            (left, aligned(down, top, bottom, block.height)),
            edges(region),
            mode,
        );
        rig.check(&case);
    }
}

#[test]
fn any_paragraph_matches_the_reference() {
    on_every_panel!(random_paragraphs, 300);
}

#[test]
fn no_ink_leaves_the_box_whatever_the_options() {
    let mut rig = Rig::standard();
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let (sample, region) = (fonts::any(rng), rig.any_region(rng));
        let text = fonts::text(rng, 40, &[" ", " ", " ", "\n", "\r", "\t", "\u{C}", "\u{AD}"]);
        let mut paragraph = Paragraph::new(&text, sample.font).mode(MODES[rng.usize(..4)]);
        paragraph = paragraph.line_spacing(rng.choice([i8::MIN, -3, 0, 0, 2, i8::MAX]).unwrap());
        paragraph =
            paragraph.align(rng.choice([Align::Center, Align::Right, Align::Justified]).unwrap());
        paragraph = paragraph.vertical_align(VERTICALS[rng.usize(..3)]);
        paragraph = if rng.bool() { paragraph.ellipsis() } else { paragraph };
        let rest = paragraph.draw(&mut rig.display, region);
        assert!(text.ends_with(rest) && (rest.len() < text.len() || text.is_empty()));
        rig.erase(region);
        rig.check(&format!("{} {paragraph:?} {region:?}", sample.name));
    }
}

#[test]
fn extreme_boxes_clip() {
    let mut rig = Rig::standard();
    let places = [i32::MIN, -16_000, 15_990, i32::MAX];
    for (far, size) in places.into_iter().flat_map(|far| [(far, 0), (far, 100), (far, u32::MAX)]) {
        for (align, vertical) in
            [Align::Justified, Align::Center, Align::Right].into_iter().zip(VERTICALS)
        {
            let paragraph =
                Paragraph::new("a\tb c\nd", FIXED.font).align(align).vertical_align(vertical);
            for region in [area(far, 100, size, size), area(200, far, size, size)] {
                let rest = paragraph
                    .mode(Mode::Inverted)
                    .line_spacing(i8::MAX)
                    .ellipsis()
                    .draw(&mut rig.display, region);
                assert!(rest.len() < 7);
            }
        }
    }
    assert_eq!(rig.check("off the screen"), 0);
}

/// Pieces of text, each with its x and y.
fn expect(rig: &mut Rig, pieces: &[(&str, i64, i64)]) {
    for &(text, x, y) in pieces {
        rig.expected.draw(&FIXED.face.set(text), (x, y), [0, 0, 128, 64], Mode::Transparent);
    }
}

#[test]
fn justified_lines_meet_both_edges_but_the_last_does_not() {
    let mut rig = Rig::standard();
    let paragraph = Paragraph::new("aa b cc dddd ee ff\ngg h", FIXED.font).align(Align::Justified);
    paragraph.draw(&mut rig.display, area(40, 0, 43, 64));
    expect(&mut rig, &[("aa", 40, 0), ("b", 59, 0), ("cc", 73, 0), ("dddd", 40, 8), ("ee", 73, 8)]);
    expect(&mut rig, &[("ff", 40, 16), ("gg h", 40, 24)]);
    rig.check("justified");
}

#[test]
fn justified_proportional_text_ends_at_the_right_edge() {
    for width in 60..=128 {
        let mut rig = Rig::standard();
        let text = "To H AV H f H jy H ".repeat(9).replace(" H", "\u{A0}H");
        Paragraph::new(&text, SANS.font)
            .align(Align::Justified)
            .draw(&mut rig.display, area(0, 0, width, 1 + SANS.font.height()));
        rig.display.flush().unwrap();
        let (last, screen) = (SANS.face.set("H"), rig.sim.screen());
        let left = i64::from(width) - last.width;
        assert!(
            last.ink.iter().all(|(x, y)| screen.pixel((left + x) as usize, *y as usize)),
            "{width}\n{screen}"
        );
    }
}

#[test]
fn an_ellipsis_marks_text_that_goes_on() {
    let (text, region) = ("one two three four five", area(0, 0, 55, 20));
    for (font, last, rest) in
        [(FIXED.font, "three four…", "five"), (&common::FIXED, "three fo...", "four five")]
    {
        let mut rig = Rig::standard();
        assert_eq!(Paragraph::new(text, font).ellipsis().draw(&mut rig.display, region), rest);
        expect(&mut rig, &[("one two", 0, 0), (last, 0, 8)]);
        rig.check(last);
    }
    let mut rig = Rig::standard();
    assert_eq!(
        Paragraph::new("all there", FIXED.font)
            .ellipsis()
            .draw(&mut rig.display, area(0, 0, 45, 8)),
        ""
    );
    expect(&mut rig, &[("all there", 0, 0)]);
    rig.check("no ellipsis");
}

#[test]
fn the_height_is_that_of_the_smallest_box_that_takes_all() {
    let mut rig = Rig::standard();
    let text = "Several lines of text, with some rows of spacing between them.";
    for spacing in [-2, 0, 3] {
        let paragraph = Paragraph::new(text, SANS.font).line_spacing(spacing);
        let height = paragraph.height(70);
        assert_eq!(paragraph.draw(&mut rig.display, area(0, 0, 70, height)), "");
        assert_ne!(paragraph.draw(&mut rig.display, area(0, 0, 70, height - 1)), "");
    }
}

#[test]
fn an_unchanged_opaque_paragraph_sends_nothing() {
    let mut rig = Rig::standard();
    let paragraph =
        Paragraph::new("The same words in the same place, twice.", SANS.font).mode(Mode::Opaque);
    let strobes = [(); 2].map(|()| {
        paragraph.draw(&mut rig.display, FullScreen);
        common::flush(&rig.sim, &mut rig.display)
    });
    assert!(strobes[0] > 0 && strobes[1] == 0, "{strobes:?}");
}

#[test]
fn the_last_line_is_filled_before_its_ellipsis() {
    let (mut rig, name) = (Rig::standard(), "SD: benchy_0.2mm_PLA_MK3S_1h12m.gcode");
    let rest =
        Paragraph::new(name, FIXED.font).ellipsis().draw(&mut rig.display, area(0, 0, 128, 8));
    assert_eq!(rest, &name[4..]);
    expect(&mut rig, &[("SD: benchy_0.2mm_PLA_MK3…", 0, 0)]);
    rig.check(name);
}

#[test]
fn text_in_pieces_wraps_and_pages_as_the_string_does() {
    let (mut string, mut other) = (Rig::standard(), Rig::standard());
    for seed in 0..150 {
        let rng = &mut Rng::with_seed(seed);
        let [a, b, c] = [(); 3].map(|()| fonts::text(rng, 12, &[" ", " ", " ", "\t", "\r", "\n"]));
        let text: &'static str = format!("{a}{b}{c}").leak();
        let (font, region) = (fonts::any(rng).font, area(2, 1, rng.u32(..126), rng.u32(20..60)));
        let align = rng.choice([Align::Right, Align::Justified]).unwrap();
        macro_rules! draw {
            ($paragraph:expr, $rig:ident) => {
                $paragraph
                    .mode(Mode::Opaque)
                    .align(align)
                    .ellipsis()
                    .draw(&mut $rig.display, region)
            };
        }
        let mut page = Some(0);
        while let Some(start) = page {
            let rest = draw!(Paragraph::new(&text[start..], font), string);
            page = if seed % 2 == 0 {
                draw!(Paragraph::of(format_args!("{a}{b}{c}"), font).starting_at(start), other)
            } else {
                draw!(Paragraph::of(InFlash::new(text.as_bytes()), font).starting_at(start), other)
            };
            assert_eq!(page.map_or("", |page| &text[page..]), rest, "{text:?}");
            string.display.flush().unwrap();
            other.display.flush().unwrap();
            assert_eq!(other.sim.screen(), string.sim.screen(), "seed {seed}: {text:?}");
        }
    }
}
