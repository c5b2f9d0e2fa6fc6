//! Characters, options and slices as content, and content that a third party writes.

use std::cell::Cell;
use std::fmt::{self, Write};

use fastrand::Rng;
use ks0108_text::canvas::Area;
use ks0108_text::content::{LineBox, Pieces};
use ks0108_text::{
    Align, Content, Font, FullScreen, Joined, Label, Marquee, Mode, Number, Paragraph, Point, Span,
    Strip, Surface, VerticalAlign,
};

use crate::canvas::{MODES, Rig};
use crate::common::area;
use crate::fonts::{self, FIXED, TERMINUS};
use crate::lines::{NO_VALUE, PADDING, glass, menu_row, placed, written};
use crate::typeface::Shape;

#[test]
fn characters_options_and_slices_read_as_their_text() {
    let (mut rig, rng) = (Rig::standard(), &mut Rng::with_seed(1));
    for _ in 0..60 {
        let (sample, text) =
            (fonts::any(rng), fonts::text(rng, 8, &["\u{7FF}", "\u{800}", "\u{FFFF}"]));
        let characters: Vec<_> = text.chars().flat_map(|it| [Some(it), None]).collect();
        let label = Label::new(Joined(&characters), sample.font).mode(Mode::Opaque);
        label.draw_in(&mut rig.display, FullScreen);
        rig.expected.draw(&sample.face.set(&text), (0, 0), [0, 0, 128, 64], Mode::Opaque);
        rig.check(&format!("{} {text:?}", sample.name));
    }
}

#[test]
fn an_option_or_a_slice_is_as_tall_as_what_it_holds_and_a_number_if_that_is() {
    let tall = Span::new("x").font(TERMINUS.font);
    let heights = [None, Some(tall)].map(|it| Label::new(it, FIXED.font).size().height);
    assert_eq!(heights, [8, 16]);
    assert_eq!(Label::new(Joined(&[Span::new("y"), tall]), FIXED.font).size().height, 16);
    glass(|display| {
        Label::new(Some(Number::new(12345)), FIXED.font).draw_in(display, area(0, 0, 20, 8));
        Label::new(Joined(&[Number::new(123); 2]), FIXED.font).draw_in(display, area(0, 8, 20, 8));
    })
    .assert_same(&written(&FIXED.face, &[(0, 0, "--"), (0, 8, "--")]));
}

/// A frame with a level in it, of 30 rows above the baseline and 3 below, and then the level as text.
#[derive(Clone, Copy)]
struct Tank(i16);

impl Tank {
    const ROWS: LineBox = LineBox::new(30, 3);

    fn shape(self) -> Shape {
        let all = (0..41).flat_map(|x| (0..33).map(move |y| (x, y)));
        let is_ink = |&(x, y): &(i64, i64)| x % 40 == 0 || y == 0 || y >= 32 - i64::from(self.0);
        let mut shape = Shape { width: 41, height: 33, ink: all.filter(is_ink).collect() };
        shape.add(&FIXED.face.set(&format!("{}l", self.0)), 41, 30 - FIXED.face.ascent);
        shape
    }
}

impl Content for Tank {
    fn pieces(&self, out: &mut Pieces<'_>) {
        out.picture(41, Self::ROWS, &|surface, area| {
            surface.outline(FullScreen);
            // It overflows, and is clipped to the picture.
            surface.fill(Area { top: area.bottom - 1 - self.0, ..Area::EVERYWHERE });
        });
        write!(out, "{}l", self.0).unwrap();
    }

    fn line_box(&self, font: &Font) -> LineBox {
        Self::ROWS.union(LineBox::of(font))
    }
}

#[test]
fn a_picture_stands_in_a_label_in_any_mode_place_and_scale() {
    let (mut rig, rng) = (Rig::standard(), &mut Rng::with_seed(2));
    for mode in MODES.repeat(8) {
        let (tank, scale) = (Tank(rng.i16(0..30)), rng.u8(1..3));
        let (x, y, mut shape) = (rng.i64(-50..90), rng.i64(-30..40), Shape::default());
        shape.add(&FIXED.face.set("A:"), 0, 30 - FIXED.face.ascent);
        shape.add(&tank.shape(), 10, 0);
        let (label, shape) = (Label::new(("A:", tank), FIXED.font), shape.scaled(scale.into()));
        label.mode(mode).scale(scale).draw(&mut rig.display, Point::new(x as i32, y as i32));
        rig.expected.draw(&shape, (x, y), [x, y, x + shape.width, y + shape.height], mode);
        rig.check(&format!("{mode:?} at {x}, {y}"));
    }
}

#[test]
fn a_picture_wraps_as_a_letter_and_is_inverted_with_its_span() {
    let paragraph = Paragraph::of(("The level is ", Tank(9)), FIXED.font).line_spacing(-2);
    glass(|display| assert_eq!(paragraph.draw(display, area(0, 0, 110, 64)), None)).assert_same(
        &placed(&[
            (0, 30 - FIXED.face.ascent, FIXED.face.set("The level is")),
            (0, 31, Tank(9).shape()),
        ]),
    );

    let mut rig = Rig::standard();
    Label::new(Span::new(Tank(9)).inverted(), FIXED.font).draw(&mut rig.display, Point::zero());
    rig.expected.draw(&Tank(9).shape(), (1, 0), [0, 0, 52, 33], Mode::Inverted);
    rig.check("inverted");
}

#[derive(Clone, Copy)]
struct Clock(u16);

impl Content for Clock {
    fn pieces(&self, out: &mut Pieces<'_>) {
        (Number::of(self.0 / 60), ':', Number::of(self.0 % 60).digits(2)).pieces(out);
    }

    fn is_number(&self) -> bool {
        true
    }
}

#[test]
fn own_content_goes_in_a_menu_and_may_be_a_number() {
    menu_row(FIXED.font, (Clock(65), NO_VALUE), 30, 0)
        .assert_same(&written(&FIXED.face, &[(PADDING, 4, "1:05")]));
    menu_row(FIXED.font, (Clock(6005), NO_VALUE), 30, 0)
        .assert_same(&written(&FIXED.face, &[(PADDING, 4, "--")]));
}

/// Counts how often it is formatted.
#[derive(Default)]
struct Counted(Cell<u32>);

impl fmt::Display for Counted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.set(self.0.get() + 1);
        f.write_str("12.5")
    }
}

#[test]
fn a_line_that_misses_a_strip_is_not_formatted() {
    let value = Counted::default();
    let text = format_args!("{value} V");
    let label = Label::new(text, FIXED.font).align(Align::Right);
    let centred = label.vertical_align(VerticalAlign::Middle);
    let marquee = Marquee::without_text(FIXED.font, area(0, 28, 128, 8)).still_if_fits();
    let ways: [&dyn Fn(&mut Strip); 7] = [
        &|strip| label.draw(strip, Point::new(100, 28)),
        &|strip| label.scale(2).draw(strip, Point::new(100, 24)),
        &|strip| label.draw_in(strip, area(0, 28, 100, 8)),
        &|strip| centred.draw_in(strip, FullScreen),
        &|strip| centred.mode(Mode::Opaque).ellipsis().draw_in(strip, FullScreen),
        &|strip| centred.draw(strip, Point::new(100, 32)),
        &|strip| marquee.draw_text(strip, text),
    ];
    for (way, draw) in ways.iter().enumerate() {
        let mut formatted = Vec::new();
        Rig::standard().display.redraw(FullScreen, |strip| {
            draw(strip);
            formatted.push(value.0.take() > 0);
        });
        assert_eq!(formatted, [false, false, false, true, true, false, false, false], "{way}");
    }
}
