//! One widget of any kind, with any options.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle};
use embedded_graphics::text::{Baseline, Text};
use fastrand::Rng;
use ks0108_text::gauge::{Bar, BarChart, Dial, Readout, StripChart};
use ks0108_text::graphics::FontStyle;
use ks0108_text::menu::{DigitEditor, Field, Key, PopUp, Tabs, TextView};
use ks0108_text::{
    Align, Bitmap, Font, Label, Marquee, Mode, Number, Paragraph, Rectangle, Span, Surface,
    VerticalAlign, include_bitmap, include_font,
};

use crate::common::{FIXED, area};
use crate::every_gauge::random_bar;
use crate::sample_menu::{App, MAIN};
use crate::support::BODY;

static TALL: Font = include_font!("../fonts/ter-u16b.bdf");
static BELL: Bitmap = include_bitmap!("tests/widgets/bell.pbm");
static NOISE: Bitmap = include_bitmap!("../examples/firmware/scenes/noise.png");

const TEXTS: [&str; 5] = [
    "",
    "AVATAR fjord",
    "Two\n\nlines, or three",
    "The boiler holds 71 degrees and the pump is running. Water pressure is normal.",
    "SD: benchy_0.2mm_PLA_MK3S_1h12m.gcode",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Label,
    LabelInBox,
    Paragraph,
    Spans,
    Marquee,
    Renderer,
    Bitmap,
    Fill,
    Outline,
    Primitive,
    PlainBar,
    Bar,
    BarChart,
    StripChart,
    Dial,
    Readout,
    Menu,
    Axes,
    DigitEditor,
    TextView,
    Tabs,
    PopUp,
}

pub const KINDS: [Kind; 22] = {
    use Kind::*;
    [
        Label,
        LabelInBox,
        Paragraph,
        Spans,
        Marquee,
        Renderer,
        Bitmap,
        Fill,
        Outline,
        Primitive,
        PlainBar,
        Bar,
        BarChart,
        StripChart,
        Dial,
        Readout,
        Menu,
        Axes,
        DigitEditor,
        TextView,
        Tabs,
        PopUp,
    ]
};

pub const MODES: [Mode; 5] =
    [Mode::Transparent, Mode::Opaque, Mode::Inverted, Mode::Xor, Mode::Erase];

/// The seed picks its place, its options, and the values that it is updated with.
#[derive(Clone, Copy, Debug)]
pub struct Widget {
    pub kind: Kind,
    pub mode: Mode,
    pub seed: u64,
}

impl Widget {
    /// Every kind in every mode, `rounds` times.
    pub fn all(rounds: u64) -> impl Iterator<Item = Self> {
        let pairs = (0..rounds).flat_map(|_| KINDS).flat_map(|kind| MODES.map(|mode| (kind, mode)));
        pairs.zip(0..).map(|((kind, mode), seed)| Self { kind, mode, seed })
    }

    pub fn draw(self, surface: &mut impl Surface) {
        let size = surface.bounding_box().size;
        self.draw_within(surface, size);
    }

    /// Places it as on a surface of `size`.
    pub fn draw_within(self, surface: &mut impl Surface, size: Size) {
        let (rng, mode) = (&mut Rng::with_seed(self.seed), self.mode);
        let place = any_place(rng, size);
        let (font, text) = (pick(rng, [&FIXED, &FIXED, &BODY, &TALL]), pick(rng, TEXTS));
        let align = pick(rng, [Align::Left, Align::Center, Align::Right, Align::Justified]);
        let vertical =
            pick(rng, [VerticalAlign::Top, VerticalAlign::Middle, VerticalAlign::Bottom]);
        let vertical = pick(rng, [VerticalAlign::Top, vertical]);
        let values: [_; 3] = std::array::from_fn(|_| rng.i32(-10..110));
        let label = Label::new(text, font).mode(mode).align(align).vertical_align(vertical);
        let label = label.scale(pick(rng, [1, 1, 2, 3]));

        macro_rules! gauge {
            ($gauge:expr, $values:expr) => {{
                let mut gauge = $gauge;
                gauge.draw(surface);
                $values.into_iter().for_each(|value| gauge.update(surface, value));
            }};
        }
        match self.kind {
            Kind::Label => label.draw(surface, place.top_left),
            Kind::LabelInBox if rng.bool() => label.ellipsis().draw_in(surface, place),
            Kind::LabelInBox => label.draw_in(surface, place),
            Kind::Paragraph => {
                let paragraph = Paragraph::new(text, font).mode(mode).align(align);
                let spacing = pick(rng, [0, 0, -1, -4, -8, 3, 8]);
                let paragraph = paragraph.vertical_align(vertical).line_spacing(spacing);
                if rng.bool() { paragraph.ellipsis() } else { paragraph }.draw(surface, place);
            }
            Kind::Spans => {
                let number = Span::new(Number::new(values[0])).font(&TALL).underlined();
                let spans = (Span::new("Fan ").inverted(), number, Span::icon(&BELL), text);
                Paragraph::of(spans, font).mode(mode).align(align).draw(surface, place);
            }
            Kind::Marquee => {
                let mut marquee = Marquee::new(text, font, place).mode(mode);
                marquee.step(rng.u8(..));
                marquee.draw(surface);
            }
            Kind::Renderer => {
                let style = FontStyle::new(font, BinaryColor::On);
                let Ok(_) =
                    Text::with_baseline(text, place.top_left, style, Baseline::Top).draw(surface);
            }
            Kind::Bitmap => {
                let at = pick(rng, [place.top_left, place.top_left, Point::zero()]);
                surface.bitmap(pick(rng, [&BELL, &NOISE]), at, mode);
            }
            Kind::Fill => match mode {
                Mode::Xor => surface.invert(place),
                Mode::Erase => surface.erase(place),
                _ => surface.fill(place),
            },
            Kind::Outline => surface.outline(place),
            Kind::Primitive => {
                let Ok(()) = match rng.u8(..4) {
                    0 => {
                        place.into_styled(PrimitiveStyle::with_fill(BinaryColor::On)).draw(surface)
                    }
                    1 => Line::new(place.top_left, place.center()).into_styled(THIN).draw(surface),
                    2 => place.into_styled(THIN).draw(surface),
                    _ => Circle::new(place.top_left, place.size.height)
                        .into_styled(THIN)
                        .draw(surface),
                };
            }
            Kind::PlainBar => gauge!(Bar::new(place, 0..=100), values),
            Kind::Bar if rng.bool() => gauge!(random_bar(rng, place, 0..=100), values),
            Kind::Bar => gauge!(random_bar(rng, place, 0..=100).label(font, Number::new), values),
            Kind::BarChart => gauge!(BarChart::new(place, 0..=100), [[50; 3], values]),
            Kind::StripChart => {
                let chart = StripChart::<4>::new(place, 0..=100).keeping::<[i32; 2]>();
                gauge!(chart, values.map(|value| [value, 90 - value]));
            }
            Kind::Dial => gauge!(Dial::new(place, 0..=100).ticks(4), values),
            Kind::Readout => gauge!(Readout::new(place, font).align(align), values),
            Kind::Axes => {
                let mut chart = StripChart::<3>::new(place, 0..=100).keeping::<i32>();
                values.into_iter().for_each(|value| chart.push(value));
                chart.axes(-2..=0, font).grid().draw(surface);
            }
            Kind::DigitEditor => {
                let mut editor = DigitEditor::new(place, font, Field::new(-10..=110));
                let _ = editor.press(Key::Select, values[0]);
                editor.draw(surface, values[0]);
            }
            Kind::TextView => {
                let mut view = TextView::new(text, font, place).align(align);
                view.scroll(values[0]);
                view.draw(surface);
            }
            Kind::Tabs => Tabs::new(&["Main", text], font, place).draw(surface),
            Kind::PopUp => PopUp::new(text, font, place).draw(surface),
            Kind::Menu => {
                let mut app = App::new(&MAIN, place);
                app.navigator.draw(surface, &app.state);
                for _ in 0..3 {
                    app.press(pick(rng, ["u", "d", "dd", "s", "b"]));
                    app.navigator.update(surface, &app.state);
                }
            }
        }
    }
}

const THIN: PrimitiveStyle<BinaryColor> = PrimitiveStyle::with_stroke(BinaryColor::On, 1);

fn pick<T, const N: usize>(rng: &mut Rng, choices: [T; N]) -> T {
    rng.choice(choices).unwrap()
}

/// Mostly on the grid of pages, since a stream refuses most else.
fn any_place(rng: &mut Rng, screen: Size) -> Rectangle {
    let mut side = |limit: u32| {
        let mut grid = || pick(rng, [!7, !7, !7, !0]);
        let masks = (grid(), grid());
        let longest = pick(rng, [24, limit as i32 + 8, limit as i32 + 8]);
        (rng.i32(-4..limit as i32 / 2) & masks.0, (rng.i32(6..longest) & masks.1) as u32)
    };
    let ((x, width), (y, height)) = (side(screen.width), side(screen.height));
    area(x, y, width, height)
}
