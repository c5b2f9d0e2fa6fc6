//! The same text on the two surfaces that have no mirror.

use fastrand::Rng;
use ks0108_sim::{Model, Simulator};
use ks0108_text::{
    Error, FullScreen, Label, Lcd, Marquee, Mode, Panel, Paragraph, Point, Span, Surface,
};

use crate::canvas::{ALIGNS, Canvas, MODES, Rig, VERTICALS};
use crate::common::{Wiring, area, wire};
use crate::fonts::{self, FIXED, TERMINUS};

fn lcd() -> (Simulator, Lcd<Wiring>) {
    let sim = Model::new().build();
    let mut lcd = Lcd::new(wire(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    (sim, lcd)
}

fn scene(surface: &mut impl Surface, seed: u64) {
    let rng = &mut Rng::with_seed(seed);
    surface.fill(area(30, 13, 70, 30));
    (0..KINDS).for_each(|kind| widget(surface, rng, kind, 1));
}

const KINDS: u8 = 6;

/// Draws one at random, with its top at a multiple of `grid`.
fn widget(surface: &mut impl Surface, rng: &mut Rng, kind: u8, grid: i32) {
    let (font, text) = (fonts::any(rng).font, fonts::text(rng, 20, &[" ", " ", "\n"]));
    let (mode, align) = (MODES[rng.usize(..5)], ALIGNS[rng.usize(..3)]);
    let region =
        area(rng.i32(-9..60), rng.i32(-9..40) / grid * grid, rng.u32(..128), rng.u32(..64));
    let vertical = VERTICALS[rng.usize(..6).saturating_sub(3)];
    let label =
        Label::new(&text, font).mode(mode).align(align).vertical_align(vertical).scale(rng.u8(..4));
    // Often such that the lines start on pages, whether they overlap or not.
    let to_pages = -(font.height() as i8 % 8);
    let spacing = rng.choice([-8, -1, 0, 3, to_pages, to_pages + 8]).unwrap();
    match kind {
        0 => label.draw_in(surface, region),
        1 => label.draw(surface, region.top_left),
        2 => label.ellipsis().draw_in(surface, region),
        3 => {
            let paragraph = Paragraph::new(&text, font).mode(mode).line_spacing(spacing);
            paragraph.align(align).vertical_align(vertical).draw(surface, region);
        }
        4 => {
            let spans =
                (Span::new(&text).inverted(), Span::new("ab cd").font(fonts::any(rng).font));
            Paragraph::of(spans, font).mode(mode).line_spacing(spacing).draw(surface, region);
        }
        _ => {
            let region = area(
                region.top_left.x,
                region.top_left.y,
                region.size.width,
                font.height() + rng.u32(..3),
            );
            let mut marquee = Marquee::new(&text, font, region).mode(mode).gap(rng.u8(..30));
            marquee.step(rng.u8(..));
            marquee.draw(surface);
        }
    }
}

#[test]
fn a_stream_draws_what_a_display_draws_or_asks_for_a_buffer() {
    let (mut rig, (sim, mut lcd)) = (Rig::standard(), lcd());
    let mut streamed = [0; KINDS as usize];
    for (seed, kind) in (0..480).zip((0..KINDS).cycle()) {
        lcd.clear().unwrap();
        let drawn = lcd.stream(|stream| widget(stream, &mut Rng::with_seed(seed), kind, 8));
        if drawn != Err(Error::NeedsBuffer) {
            rig.display.erase(FullScreen);
            widget(&mut rig.display, &mut Rng::with_seed(seed), kind, 8);
            rig.display.flush().unwrap();
            assert_eq!(sim.screen(), rig.sim.screen(), "seed {seed}");
            streamed[usize::from(kind)] += 1;
        }
    }
    assert!(streamed.iter().all(|count| *count > 20), "{streamed:?}");
}

#[test]
fn overlapping_lines_need_a_buffer() {
    let (_sim, mut lcd) = lcd();
    let paragraph = Paragraph::new("one\ntwo", FIXED.font).mode(Mode::Inverted).line_spacing(-1);
    let drawn = lcd.stream(|stream| _ = paragraph.draw(stream, FullScreen));
    assert_eq!(drawn, Err(Error::NeedsBuffer));
}

#[test]
fn strips_give_the_picture_that_the_mirror_does() {
    let (mut rig, (sim, mut lcd)) = (Rig::standard(), lcd());
    for seed in 0..80 {
        rig.display.erase(FullScreen);
        scene(&mut rig.display, seed);
        rig.display.flush().unwrap();
        lcd.redraw(FullScreen, |strip| scene(strip, seed)).unwrap();
        sim.screen().assert_same(&rig.sim.screen());

        let before = rig.sim.counters();
        rig.display.redraw(FullScreen, |strip| scene(strip, seed));
        rig.display.flush().unwrap();
        assert_eq!((rig.sim.counters() - before).write_strobes, 0, "seed {seed}");
    }
}

#[test]
fn streamed_text_matches_the_reference() {
    let (sim, mut lcd) = lcd();
    let rng = &mut Rng::with_seed(4);
    for _ in 0..100 {
        let (sample, text) = (fonts::any(rng), fonts::text(rng, 12, &[]));
        let (x, y, mode) = (rng.i32(-30..100), 8 * rng.i32(-1..8), MODES[rng.usize(..5)]);
        let scale = rng.choice([1, 1, 2, 3]).unwrap();
        lcd.clear().unwrap();
        let label = Label::new(&text, sample.font).mode(mode).scale(scale);
        lcd.stream(|stream| label.draw(stream, Point::new(x, y))).unwrap();

        let (shape, x, y) = (sample.face.set(&text).scaled(scale.into()), x.into(), y.into());
        let mut expected = Canvas::new(128, 64);
        expected.draw(&shape, (x, y), [x, y, x + shape.width, y + shape.height], mode);
        assert_eq!(sim.screen(), expected.screen(), "{} {label:?} at {x}, {y}", sample.name);
    }
}

#[test]
fn a_paragraph_of_whole_pages_can_be_streamed() {
    for sample in [&FIXED, &TERMINUS] {
        let (mut rig, (sim, mut lcd)) = (Rig::standard(), lcd());
        let paragraph =
            Paragraph::new("Straight from flash to the glass, line after line.", sample.font)
                .mode(Mode::Inverted);
        paragraph.draw(&mut rig.display, FullScreen);
        rig.display.flush().unwrap();
        lcd.stream(|stream| assert_eq!(paragraph.draw(stream, FullScreen), "")).unwrap();
        sim.screen().assert_same(&rig.sim.screen());
    }
}

#[test]
fn streaming_between_pages_is_refused() {
    let (sim, mut lcd) = lcd();
    let drawn = lcd.stream(|stream| Label::new("x", FIXED.font).draw(stream, Point::new(0, 3)));
    assert_eq!(drawn, Err(Error::NeedsBuffer));
    assert!(sim.screen().is_blank());
}
