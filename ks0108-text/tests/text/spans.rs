//! Fonts, styles and icons in one text.

use fastrand::Rng;
use ks0108_text::{
    Align, Bitmap, Label, Marquee, Mode, Number, Paragraph, Point, Span, Surface, include_bitmap,
};

use crate::canvas::{MODES, Rig, edges};
use crate::common::area;
use crate::fonts::{self, FIXED, SMALL, Sample, TERMINUS};
use crate::lines::glass;
use crate::typeface::Shape;

const SCREEN: [i64; 4] = [0, 0, 128, 64];

struct Piece {
    sample: &'static Sample,
    text: String,
    inverted: bool,
    underlined: bool,
}

impl Piece {
    fn plain(sample: &'static Sample, text: &str) -> Self {
        Self { sample, text: text.into(), inverted: false, underlined: false }
    }

    fn random(rng: &mut Rng) -> Self {
        let (sample, text) = (fonts::any(rng), fonts::text(rng, 4, &[]));
        Self { sample, text, inverted: rng.bool(), underlined: rng.bool() }
    }

    /// In two runs, so that ink and style must carry over from one to the other.
    fn span(&self) -> Span<'_, [&str; 2]> {
        let middle = self.text.floor_char_boundary(self.text.len() / 2);
        let span = Span::new(self.text.split_at(middle).into()).font(self.sample.font);
        let span = if self.inverted { span.inverted() } else { span };
        if self.underlined { span.underlined() } else { span }
    }
}

/// The pieces side by side, in a line with room for them and for `others`.
fn line(pieces: &[Piece], others: &[&Sample]) -> Shape {
    let faces = || pieces.iter().map(|piece| piece.sample).chain(others.iter().copied());
    let ascent = faces().map(|sample| sample.face.ascent).max().unwrap();
    let height =
        ascent + faces().map(|sample| sample.face.height - sample.face.ascent).max().unwrap();
    let mut line = Shape { height, ..Shape::default() };
    for piece in pieces {
        let mut shape = Shape::default();
        let text = piece.sample.face.set(&piece.text);
        let margin = |edge| i64::from(piece.inverted && text.ink.iter().any(|(x, _)| *x == edge));
        shape.add(&text, margin(0), ascent - piece.sample.face.ascent);
        shape.width += margin(text.width - 1);
        if piece.underlined {
            shape.ink.extend((0..shape.width).map(|x| (x, (ascent + 1).min(height - 1))));
        }
        if piece.inverted {
            let ink: std::collections::HashSet<_> = shape.ink.into_iter().collect();
            let all = (0..shape.width).flat_map(|x| (0..height).map(move |y| (x, y)));
            shape.ink = all.filter(|pixel| !ink.contains(pixel)).collect();
        }
        line.add(&shape, line.width, 0);
    }
    line
}

#[test]
fn any_spans_match_the_reference_in_a_label_and_a_marquee() {
    let mut rig = Rig::standard();
    for seed in 0..150 {
        let rng = &mut Rng::with_seed(seed);
        let (sample, mode) = (fonts::any(rng), MODES[rng.usize(..5)]);
        let pieces = [Piece::random(rng), Piece::plain(sample, "j."), Piece::random(rng)];
        let (text, shape) = ((pieces[0].span(), "j.", pieces[2].span()), line(&pieces, &[]));
        let (x, y) = (rng.i64(-40..40), rng.i64(-5..30));

        let label = Label::new(text, sample.font).mode(mode);
        assert_eq!(
            [label.size().width, label.size().height].map(i64::from),
            [shape.width, shape.height]
        );
        label.draw(&mut rig.display, Point::new(x as i32, y as i32));
        rig.expected.draw(&shape, (x, y), [x, y, x + shape.width, y + shape.height], mode);
        rig.check(&format!("label {seed}"));

        let (region, moved) = (area(3, 2, 120, shape.height as u32), rng.u8(..));
        let mut marquee = Marquee::without_text(sample.font, region).gap(2);
        marquee.step_text(text, moved);
        marquee.draw_text(&mut rig.display, text);
        let (mut belt, period) = (Shape::default(), shape.width + 2);
        (0..120 / period + 2).for_each(|turn| belt.add(&shape, turn * period, 0));
        rig.expected.draw(&belt, (3 - i64::from(moved) % period, 2), edges(region), Mode::Opaque);
        rig.check(&format!("marquee {seed}"));
    }
}

#[test]
fn spans_wrap_as_one_text() {
    let mut rig = Rig::standard();
    let large = Span::new(Number::new(215).decimals(1)).font(TERMINUS.font);
    let text = ("Tank at ", large, "°C, ", Span::new("too hot now").underlined(), " to touch it");
    let page =
        Paragraph::of(text, FIXED.font).ellipsis().draw(&mut rig.display, area(0, 0, 80, 48));
    assert!(page.is_some());
    let underlined = |text| Piece { underlined: true, ..Piece::plain(&FIXED, text) };
    let lines = [
        vec![Piece::plain(&FIXED, "Tank at")],
        vec![Piece::plain(&TERMINUS, "21.5"), Piece::plain(&FIXED, "°C, "), underlined("too")],
        vec![underlined("hot now"), Piece::plain(&FIXED, " to touc…")],
    ];
    for (pieces, y) in lines.iter().zip((0..).step_by(16)) {
        rig.expected.draw(&line(pieces, &[&TERMINUS]), (0, y), SCREEN, Mode::Transparent);
    }
    rig.check("wrapped");
}

#[test]
fn a_style_covers_the_widened_spaces_of_a_justified_line() {
    let mut rig = Rig::standard();
    let text = (Span::new("aa bb").inverted(), " cccc");
    Paragraph::of(text, FIXED.font)
        .align(Align::Justified)
        .draw(&mut rig.display, area(0, 0, 40, 8));
    let mut words = Shape::default();
    words.add(&FIXED.face.set("aa"), 1, 0);
    words.add(&FIXED.face.set("bb"), 30, 0);
    rig.expected.draw(&words, (0, 0), [0, 0, 40, 8], Mode::Inverted);
    rig.check("justified");
}

#[test]
fn an_icon_stands_in_the_line() {
    static BELL: Bitmap = include_bitmap!("tests/widgets/bell.pbm");
    static WIDE: Bitmap =
        include_bitmap!("../examples/firmware/scenes/noise.png", width = 70, height = 20);
    let (mut rig, mut by_hand) = (Rig::standard(), Rig::standard());
    let (ascent, height) = (FIXED.face.ascent as i32, FIXED.face.height as i32);
    let text = ("a", Span::icon(&BELL), "b");
    Label::new(text, FIXED.font).draw(&mut rig.display, Point::new(1, 3));
    Label::new(("c", Span::icon(&WIDE)), FIXED.font).draw(&mut rig.display, Point::new(1, 30));

    let screen = &mut by_hand.display;
    let after_bell = 6 + BELL.width() as i32;
    for (text, x, y) in [("a", 1, 3), ("b", after_bell, 3), ("c", 1, 50 - height)] {
        Label::new(text, FIXED.font).draw(screen, Point::new(x, y));
    }
    screen.bitmap(&BELL, Point::new(6, 3 + ascent - BELL.height() as i32), Mode::Transparent);
    screen.bitmap(&WIDE, Point::new(6, 30), Mode::Transparent);
    screen.flush().unwrap();
    rig.display.flush().unwrap();
    rig.sim.screen().assert_same(&by_hand.sim.screen());
}

#[test]
fn words_with_a_number_are_shortened_and_never_clipped() {
    let (mut rig, region) = (Rig::standard(), area(0, 0, 40, 8));
    let label = Label::new(("Speed ", Number::new(1200)), FIXED.font).mode(Mode::Opaque);
    label.draw_in(&mut rig.display, region);
    rig.expected.draw(&FIXED.face.set("--"), (0, 0), edges(region), Mode::Opaque);
    rig.check("clipped");
    label.ellipsis().draw_in(&mut rig.display, region);
    rig.expected.draw(&FIXED.face.set("Speed 1…"), (0, 0), edges(region), Mode::Opaque);
    rig.check("shortened");
}

#[test]
fn an_inverted_span_has_a_margin_on_both_sides() {
    let text = Span::new("C").inverted();
    let screen = glass(|display| Label::new(text, SMALL.font).draw(display, Point::zero()));
    let is_solid = |x| (0..8).all(|y| screen.pixel(x, y));
    let width = SMALL.font.width(text) as usize;
    assert_eq!((0..128).filter(|x| is_solid(*x)).collect::<Vec<_>>(), [0, width - 1]);
}
