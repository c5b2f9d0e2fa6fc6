//! Tab stops, plain and of the caller's choice.

use fastrand::Rng;
use ks0108_text::{
    Align, Columns, FullScreen, Label, Mode, Number, Paragraph, Point, Span, Surface, TabStop,
};

use crate::canvas::{MODES, Rig};
use crate::common::area;
use crate::fonts::{self, FIXED, SMALL, TERMINUS};
use crate::lines::{NO_VALUE, PADDING, glass, menu_row, placed, written};
use crate::typeface::{Shape, Typeface};

#[test]
fn a_tab_in_a_label_or_a_row_goes_to_the_next_stop() {
    let label = glass(|it| Label::new("CH1\t100\t\tV", FIXED.font).draw(it, Point::new(3, 0)));
    label.assert_same(&written(&FIXED.face, &[(3, 0, "CH1"), (23, 0, "100"), (63, 0, "V")]));
    let row = menu_row(FIXED.font, ("CH12\t100", NO_VALUE), 128, 0);
    row.assert_same(&written(&FIXED.face, &[(PADDING, 4, "CH12"), (PADDING + 40, 4, "100")]));
}

/// A cell, and the part of it that ends at a decimal stop if it has a number.
const CELLS: [(&str, Option<&str>); 11] = [
    ("", None),
    ("on", None),
    ("AV. j", None),
    ("Жя°", None),
    ("7", Some("7")),
    ("-12.50", Some("-12")),
    ("3,3 V", Some("3")),
    ("1,234.5", Some("1,234")),
    ("x 10 of 2.5", Some("x 10")),
    ("5.", Some("5")),
    ("a.25", Some("a")),
];

/// Places each cell after the first at its stop, or a space after the cell before it.
fn row(face: &Typeface, cells: &[(&str, Option<&str>)], stops: &[TabStop]) -> Shape {
    let mut line = face.set(cells[0].0);
    for ((cell, whole), stop) in cells[1..].iter().zip(stops) {
        let shape = face.set(cell);
        let x = match (*stop, whole) {
            (TabStop::Left(x), _) => i64::from(x),
            (TabStop::Decimal(x), Some(whole)) => i64::from(x) - face.advance(whole),
            (TabStop::Decimal(x) | TabStop::Right(x), _) => i64::from(x) - shape.width,
            _ => unreachable!(),
        };
        let space = if line.width > 0 { face.advance(" ") } else { 0 };
        line.add(&shape, if x < line.width { line.width + space } else { x }, 0);
    }
    line
}

#[test]
fn any_columns_match_the_reference() {
    let (mut rig, rng) = (Rig::standard(), &mut Rng::with_seed(1));
    for _ in 0..200 {
        let (sample, mode) = (fonts::any(rng), MODES[rng.usize(..5)]);
        let cells = [(); 4].map(|()| rng.choice(CELLS).unwrap());
        let stops = [35, 75, 120].map(|x| {
            let kind = [TabStop::Left, TabStop::Right, TabStop::Decimal][rng.usize(..3)];
            kind(x - rng.u16(..30))
        });
        let text = cells.map(|(cell, _)| cell).join("\t");
        let parts: [&str; 2] = text.split_at(text.floor_char_boundary(rng.usize(..20))).into();
        let (shape, x) = (row(&sample.face, &cells, &stops), rng.i64(-40..20));

        let label = Label::new(Columns::new(parts, &stops), sample.font).mode(mode);
        let case = format!("{} {parts:?} {stops:?}", sample.name);
        assert_eq!(i64::from(label.size().width), shape.width, "{case}");
        label.draw(&mut rig.display, Point::new(x as i32, 3));
        rig.expected.draw(&shape, (x, 3), [x, 3, x + shape.width, 3 + shape.height], mode);
        rig.check(&case);
    }
}

const STOPS: [TabStop; 3] = [TabStop::Left(22), TabStop::Decimal(63), TabStop::Right(110)];

#[test]
fn each_line_of_a_paragraph_starts_at_the_first_stop() {
    let text = ("1\tA\t", Number::new(-125).decimals(2), "\ton\r\n2\n\tB\t30\toff\tx");
    let cells = [(0, 0, "1"), (22, 0, "A"), (53, 0, "-1.25"), (100, 0, "on"), (0, 8, "2")];
    let last = [(22, 16, "B"), (53, 16, "30"), (95, 16, "off"), (120, 16, "x")];
    for align in [Align::Left, Align::Justified] {
        let paragraph = Paragraph::of(Columns::new(text, &STOPS), FIXED.font).align(align);
        glass(|display| assert_eq!(paragraph.draw(display, FullScreen), None))
            .assert_same(&written(&FIXED.face, &[&cells[..], &last].concat()));
    }
}

#[test]
fn a_long_cell_wraps_and_a_later_page_keeps_its_stops() {
    let text = Columns::new("a\tbbb ccc ddd\nc\td\t1.5", &STOPS);
    let (paragraph, mut page) = (Paragraph::of(text, FIXED.font), None);
    glass(|display| page = paragraph.draw(display, area(0, 0, 74, 16)))
        .assert_same(&written(&FIXED.face, &[(0, 0, "a"), (22, 0, "bbb ccc"), (0, 8, "ddd")]));
    glass(|display| page = paragraph.starting_at(page.unwrap()).draw(display, area(0, 0, 74, 16)))
        .assert_same(&written(&FIXED.face, &[(0, 0, "c"), (22, 0, "d"), (58, 0, "1.5")]));
    assert_eq!(page, None);
}

#[test]
fn a_cell_may_have_a_font_of_its_own() {
    let text =
        ("a\t", Span::new("b").font(TERMINUS.font), "\t", Span::new("12.5").font(TERMINUS.font));
    let drop = TERMINUS.face.ascent - FIXED.face.ascent;
    glass(|it| Label::new(Columns::new(text, &STOPS), FIXED.font).draw(it, Point::zero()))
        .assert_same(&placed(&[
            (0, drop, FIXED.face.set("a")),
            (22, 0, TERMINUS.face.set("b")),
            (63 - 16, 0, TERMINUS.face.set("12.5")),
        ]));
}

#[test]
fn a_style_covers_the_gaps_between_its_columns() {
    let (text, stops) = ("No\tV", [TabStop::Left(50)]);
    let expected = glass(|display| {
        Label::new("No", FIXED.font).draw(display, Point::new(1, 0));
        Label::new("V", FIXED.font).draw(display, Point::new(50, 0));
        display.invert(area(0, 0, 55, 8));
    });
    let around = Span::new(Columns::new(text, &stops)).inverted();
    glass(|it| Label::new(around, FIXED.font).draw(it, Point::zero())).assert_same(&expected);
    let within = Columns::new(Span::new(text).inverted(), &stops);
    glass(|it| Label::new(within, FIXED.font).draw(it, Point::zero())).assert_same(&expected);
}

#[test]
fn a_row_of_a_menu_is_a_row_of_a_table() {
    let cells = [("on", None), ("on", None), ("-12.50", Some("-12")), ("7", Some("7"))];
    let label = Columns::new("on\ton\t-12.50\t7", &STOPS);
    menu_row(SMALL.font, (label, NO_VALUE), 128, 0).assert_same(&placed(&[(
        PADDING,
        4,
        row(&SMALL.face, &cells, &STOPS),
    )]));
}

#[test]
fn a_table_that_is_too_wide_is_shortened_or_runs_off() {
    let label = Label::new(Columns::new("a\tbcdefgh\t1", &STOPS), FIXED.font).ellipsis();
    glass(|display| label.draw_in(display, area(0, 0, 45, 8)))
        .assert_same(&written(&FIXED.face, &[(0, 0, "a"), (22, 0, "bcd…")]));

    let (far, text) = ([TabStop::Right(u16::MAX); 2000], "a\t".repeat(3000));
    let label = Label::new(Columns::new(&text, &far), FIXED.font).mode(Mode::Opaque);
    assert!(label.size().width > 2000 * 10);
    glass(|display| label.draw(display, Point::zero()))
        .assert_same(&written(&FIXED.face, &[(0, 0, "a")]));
}
