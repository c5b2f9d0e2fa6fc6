//! Text at coordinates and in areas that no screen has.

use fastrand::Rng;
use ks0108_text::canvas::{Area, LIMIT};
use ks0108_text::content::{LineBox, Pieces};
use ks0108_text::{
    Align, Columns, Console, Content, Label, Marquee, Number, Paragraph, Point, Span, Surface,
    TabStop, Ticker, Viewport,
};

use crate::canvas::{ALIGNS, MODES, Rig, VERTICALS};
use crate::fonts;

fn any_edge(rng: &mut Rng) -> i16 {
    let far = [i16::MIN, -LIMIT - 1, -LIMIT, 40 - LIMIT, LIMIT - 40, LIMIT, LIMIT + 1, i16::MAX];
    if rng.bool() { rng.choice(far).unwrap() } else { rng.i16(-9..130) }
}

fn any_area(rng: &mut Rng) -> Area {
    let [left, top, right, bottom] = [(); 4].map(|()| any_edge(rng));
    Area { left, top, right, bottom }
}

fn any_point(rng: &mut Rng) -> Point {
    Point::new(any_edge(rng).into(), any_edge(rng).into()) * rng.choice([1, 1, 65_535]).unwrap()
}

/// As many of the largest pictures as it says.
#[derive(Clone, Copy)]
struct Huge(u8);

impl Content for Huge {
    fn pieces(&self, out: &mut Pieces<'_>) {
        for _ in 0..self.0 {
            out.picture(u16::MAX, LineBox::new(255, 255), &|surface, area| surface.invert(area));
        }
    }

    fn line_box(&self, _: &ks0108_text::Font) -> LineBox {
        LineBox::new(self.0, self.0)
    }
}

fn draw(surface: &mut impl Surface, content: impl Content, rng: &mut Rng) {
    let (font, mode) = (fonts::any(rng).font, MODES[rng.usize(..5)]);
    let (align, vertical) = (ALIGNS[rng.usize(..3)], VERTICALS[rng.usize(..3)]);
    let label = Label::new(content, font).mode(mode).align(align).vertical_align(vertical);
    let label = label.scale(rng.choice([1, 1, 2, 255]).unwrap());
    label.draw(surface, any_point(rng));
    label.draw_in(surface, any_area(rng));
    label.ellipsis().draw_in(surface, any_area(rng));

    let paragraph = Paragraph::of(content, font).mode(mode).vertical_align(vertical).ellipsis();
    let paragraph = paragraph.align(if rng.bool() { align } else { Align::Justified });
    paragraph.line_spacing(rng.i8(..)).starting_at(rng.usize(..9)).draw(surface, any_area(rng));

    let mut marquee = Marquee::without_text(font, any_area(rng).rectangle()).gap(rng.u8(..));
    marquee.step_text(content, rng.u8(..));
    marquee.mode(mode).draw_text(surface, content);
}

#[test]
fn nothing_panics_or_leaves_a_viewport() {
    let (mut rig, pane) = (Rig::standard(), Area { left: 50, top: 5, right: 80, bottom: 20 });
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let text = fonts::text(rng, 6, &["\t", "\n", "1.5"]);
        let stops =
            [TabStop::Right(rng.u16(..)), TabStop::Decimal(rng.u16(..9)), TabStop::Left(999)];
        let scroll = if rng.bool() { any_point(rng) } else { Point::zero() };
        let surface = &mut Viewport::clipping(&mut rig.display, pane).scrolled(scroll);
        match seed % 4 {
            0 => draw(surface, Number::new(rng.i32(..)).pad(rng.u8(..)).decimals(rng.u8(..)), rng),
            1 => {
                draw(surface, Columns::new((&text, '\t', Span::new(&text).inverted()), &stops), rng)
            }
            2 => draw(surface, (&text, Huge(rng.choice([1, 1, 1, 140]).unwrap())), rng),
            _ => draw(surface, &text, rng),
        }
    }
    rig.display.erase(pane);
    rig.check("outside the viewport");
}

#[test]
fn scrolling_text_stays_in_an_area_with_any_edges() {
    let mut rig = Rig::standard();
    for seed in 0..80 {
        let rng = &mut Rng::with_seed(seed);
        let (font, area) = (fonts::any(rng).font, any_area(rng));
        let text = fonts::text(rng, 6, &["\t", "\n", "\r", "\x08", "\x1b[7m"]);
        let content = (&text, Span::new(Huge(rng.u8(..3))).underlined(), &text);
        Console::new(font, area).print(&mut rig.display, content);
        let _ = Ticker::of(content, font, area).step(&mut rig.display, rng.u8(..20));
        rig.display.erase(area);
        rig.check(&format!("{area:?}"));
    }
}
