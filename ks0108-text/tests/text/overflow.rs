//! Labels that are wider than their boxes.

use fastrand::Rng;
use ks0108_text::{Align, Content, Label, Mode, Number};

use crate::canvas::{ALIGNS, Rig, aligned, edges};
use crate::common::area;
use crate::fonts::{self, FIXED, SANS, SMALL, TERMINUS};
use crate::lines::{NO_VALUE, PADDING, menu_row, written};
use crate::typeface::Shape;

#[track_caller]
fn assert_shows<const E: bool>(label: Label<'_, impl Content, E>, width: u32, text: &str) {
    let (mut rig, region) = (Rig::standard(), area(10, 8, width, 8));
    label.mode(Mode::Inverted).align(Align::Right).draw_in(&mut rig.display, region);
    let shape = FIXED.face.set(text);
    rig.expected.draw(&shape, (edges(region)[2] - shape.width, 8), edges(region), Mode::Inverted);
    rig.check(text);
}

#[test]
fn a_number_that_is_too_wide_shows_a_mark() {
    let number = Label::new(Number::new(12345).decimals(1), FIXED.font);
    assert_shows(number, 30, "1234.5");
    assert_shows(number, 27, "--");
    assert_shows(number.ellipsis(), 20, "--");

    let (volts, files) = (1234.5, 3);
    assert_shows(Label::new(format_args!("{volts} mV"), FIXED.font), 20, "--");
    assert_shows(Label::new(format_args!("{files} new files"), FIXED.font), 20, "iles");
}

#[test]
fn an_ellipsis_follows_whole_glyphs() {
    let label = Label::new("Fan speed", FIXED.font).ellipsis();
    for (width, text) in [(45, "Fan speed"), (44, "Fan spe…"), (25, "Fan…"), (5, "…"), (4, "")]
    {
        assert_shows(label, width, text);
    }
    let ascii = Label::new("Fan speed", &crate::common::FIXED).ellipsis();
    assert_shows(ascii, 44, "Fan s...");
    assert_shows(ascii, 12, "..");
}

#[test]
fn any_shortened_label_matches_the_reference() {
    let (mut rig, rng) = (Rig::standard(), &mut Rng::with_seed(12));
    for _ in 0..300 {
        let (sample, across, scale) = (fonts::any(rng), rng.usize(..3), rng.u8(1..3));
        let [a, b] = [(); 2].map(|()| fonts::text(rng, 8, &[" "]));
        let (text, region) = (format!("x{a}{b}"), area(3, 5, rng.u32(70..120), 50));
        let room = i64::from(region.size.width / u32::from(scale));
        let mut shape = sample.face.set(&text);
        if shape.width > room {
            let mark = sample.face.set(if sample.font.contains('…') { "…" } else { "..." });
            let fitting = text
                .char_indices()
                .map(|(end, _)| &text[..end])
                .take_while(|start| sample.face.set(start).width + mark.width <= room);
            let Some(start) = fitting.last() else { continue };
            shape = sample.face.set(start.trim_end_matches([' ', '\t', '\u{3000}']));
            let width = shape.width;
            shape.add(&mark, width, 0);
            shape.width = width + mark.width;
        }
        Label::new(format_args!("x{a}{b}"), sample.font)
            .ellipsis()
            .mode(Mode::Opaque)
            .align(ALIGNS[across])
            .scale(scale)
            .draw_in(&mut rig.display, region);
        let (shape, clip) = (shape.scaled(scale.into()), edges(region));
        rig.expected.draw(
            &shape,
            (aligned(across, 3, clip[2], shape.width), 5),
            clip,
            Mode::Opaque,
        );
        rig.check(&format!("{} {text:?} in {room}", sample.name));
    }
}

/// The first column with ink, and the one after the last.
fn inked(shape: &Shape) -> (i64, i64) {
    let columns = || shape.ink.iter().map(|(x, _)| *x);
    (columns().min().unwrap(), columns().max().unwrap() + 1)
}

#[test]
fn a_number_shows_whole_if_its_ink_fits_and_is_marked_if_not() {
    let (mut rig, rng) = (Rig::standard(), &mut Rng::with_seed(13));
    for _ in 0..300 {
        let sample = rng.choice([&SMALL, &FIXED, &SANS, &TERMINUS]).unwrap();
        let (value, across, scale) = (rng.i32(-99..1200), rng.usize(..3), rng.u8(1..4));
        let shape = sample.face.set(&value.to_string()).scaled(scale.into());
        let (first, end) = inked(&shape);
        let width = rng.i64(end - first - 2..=shape.width).max(0);
        let (region, right) = (area(4, 3, width as u32, 50), 4 + width);

        let label = Label::new(Number::new(value), sample.font).mode(Mode::Inverted);
        let label = label.align(ALIGNS[across]).scale(scale);
        match rng.bool() {
            true => label.draw_in(&mut rig.display, region),
            false => label.ellipsis().draw_in(&mut rig.display, region),
        }
        let (shape, x) = if end - first <= width {
            let x = aligned(across, 4, right, shape.width).clamp(4 - first, right - end);
            (shape, x)
        } else {
            let mark = sample.face.set("--").scaled(scale.into());
            let x = aligned(across, 4, right, mark.width);
            (mark, x)
        };
        rig.expected.draw(&shape, (x, 3), edges(region), Mode::Inverted);
        rig.check(&format!("{} {value} in {width}, {across}, times {scale}", sample.name));
    }
}

#[test]
fn a_menu_shows_a_value_whose_ink_fits() {
    let (first, end) = inked(&SMALL.face.set("100"));
    let width = (end - first + 2 * PADDING) as u32;
    menu_row(SMALL.font, ("", Some(Number::new(100))), width, 0)
        .assert_same(&written(&SMALL.face, &[(PADDING - first, 4, "100")]));
    let x = i64::from(width) - 1 - PADDING - SMALL.face.set("--").width;
    menu_row(SMALL.font, ("", Some(Number::new(100))), width - 1, 0)
        .assert_same(&written(&SMALL.face, &[(x, 4, "--")]));
}

#[test]
fn a_numbered_title_is_words() {
    let n = std::hint::black_box(1);
    assert_shows(Label::new(format_args!("{n}. Play"), FIXED.font).ellipsis(), 25, "1. P…");
    assert_shows(Label::new((Number::new(n), ") Play"), FIXED.font).ellipsis(), 25, "1) P…");
    assert_shows(Label::new(format_args!("{n}000 rpm"), FIXED.font).ellipsis(), 25, "--");
    menu_row(FIXED.font, (format_args!("{n}. Play"), NO_VALUE), 29, 0)
        .assert_same(&written(&FIXED.face, &[(PADDING, 4, "1. P…")]));
}
