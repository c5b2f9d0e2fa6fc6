//! Shaped text on the glass, against the picture that the packer makes of it without encoding it.

use fastrand::Rng;
use ks0108_assets::font::shaped::{TEXT_OPTIONS, pack_text};
use ks0108_assets::options::Value;
use ks0108_assets::{Files, Options};
use ks0108_sim::{Model, Screen};
use ks0108_text::menu::{Browser, Row, Rows, View};
use ks0108_text::{
    Content, FullScreen, Label, Lcd, Marquee, Mode, Number, Panel, Point, ShapedText, Span,
    include_text,
};

use crate::canvas::{ALIGNS, Canvas, MODES, Rig, VERTICALS, aligned, edges};
use crate::common::{FIXED, area, wire};
use crate::typeface::Shape;

fn picture(text: &str, more: &[(&str, Value)]) -> Shape {
    let mut options = Options::new(TEXT_OPTIONS);
    for (name, value) in [("text", Value::Str(text.into()))].iter().chain(more) {
        options.set(name, value.clone()).unwrap();
    }
    let picture =
        pack_text("../fonts/DejaVuSans.ttf", &options, &mut Files::new("")).unwrap().picture(0);
    let (width, height) = (picture.width() as i64, picture.height() as i64);
    let all = (0..width).flat_map(|x| (0..height).map(move |y| (x, y)));
    Shape {
        width,
        height,
        ink: all.filter(|&(x, y)| picture.get(x as usize, y as usize)).collect(),
    }
}

macro_rules! sample {
    ($text:literal $(, $name:ident = $value:tt)*) => {{
        static TEXT: ShapedText = include_text!("../fonts/DejaVuSans.ttf", text = $text $(, $name = $value)*);
        let value = |it: &str| it.parse().map(Value::Int).or(it.parse().map(Value::Bool)).unwrap_or(Value::Word(it.into()));
        (TEXT, picture($text, &[$((stringify!($name), value(stringify!($value)))),*]))
    }};
}

fn samples() -> [(ShapedText, Shape); 5] {
    [
        sample!("مَرْحَبًا بِكُمْ (OK 12)", size = 12),
        sample!("אין חיבור לרשת Wi-Fi כרגע", size = 10, width = 70, plain = true),
        sample!("Tiếng\n\nq\u{323}\u{302}\u{301}        j", size = 9, align = center),
        sample!("صش", size = 44),
        // More glyphs than have a number of one byte.
        sample!(
            "ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrstuvwxyz БГДЖЗИЙЛПФЦЧШЩЪЫЬЭЮЯ \
             бвгджзийклмнптфцчшщъыьэюя αβγδεζηθλμξπστφχψω ÀÁÂÃÄÅÆÇÈÉÊËÑÒÓÔÕÖØÙÚÛÜÝÞß \
             àáâãäåæçèéêëñòóôõöøùúûüýþ 0123456789 !#$%&*+<=>?@ אבגדהזחטכלמנסעפצקרשת",
            size = 9,
            width = 200
        ),
    ]
}

#[test]
fn it_draws_as_a_label_in_every_mode_and_place() {
    let (samples, rng) = (samples(), &mut Rng::with_seed(1));
    let mut rig = Rig::standard();
    for (case, (text, shape)) in samples.iter().cycle().take(150).enumerate() {
        rig.scribble(rng);
        let (region, mode, scale) = (rig.any_region(rng), MODES[rng.usize(..5)], rng.u8(1..3));
        let (across, down, shape) = (rng.usize(..3), rng.usize(..3), shape.scaled(scale.into()));
        let label = text.label().mode(mode).align(ALIGNS[across]).vertical_align(VERTICALS[down]);
        label.scale(scale).draw_in(&mut rig.display, region);

        let clip @ [left, top, right, bottom] = edges(region);
        let at =
            (aligned(across, left, right, shape.width), aligned(down, top, bottom, shape.height));
        rig.expected.draw(&shape, at, clip, mode);
        rig.check(&format!("{case}: {mode:?} in {region:?}"));
    }
}

#[test]
fn it_draws_without_a_buffer() {
    let sim = Model::new().build();
    let mut lcd = Lcd::new(wire(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    for (text, shape) in samples() {
        for (mode, (x, y)) in MODES.into_iter().zip([(0, 0), (-9, 8), (40, 16), (-72, 0), (70, -8)])
        {
            let label = text.label().mode(mode);
            let expected = |y: i32| {
                let (mut canvas, x, y) = (Canvas::new(128, 64), x.into(), y.into());
                canvas.draw(&shape, (x, y), [x, y, x + shape.width, y + shape.height], mode);
                canvas.screen()
            };
            lcd.clear().unwrap();
            lcd.stream(|stream| label.draw(stream, Point::new(x, y))).unwrap();
            sim.screen().assert_same(&expected(y));
            lcd.redraw(FullScreen, |strip| label.draw(strip, Point::new(x, y + 3))).unwrap();
            sim.screen().assert_same(&expected(y + 3));
        }
    }
}

#[test]
fn right_to_left_text_runs_to_the_right_in_a_marquee() {
    let ((text, shape), mut rig) = (sample!("درجة حرارة الماء مرتفعة", size = 12), Rig::standard());
    let region = area(20, 5, 80, shape.height as u32);
    let mut marquee = Marquee::without_text(&FIXED, region).gap(10);
    for moved in (0..300).step_by(7) {
        marquee.draw_text(&mut rig.display, text);
        let x = 100 - shape.width + moved % (shape.width + 10);
        rig.expected.draw(&shape, (x, 5), edges(region), Mode::Opaque);
        rig.expected.draw(&shape, (x - shape.width - 10, 5), edges(region), Mode::Transparent);
        rig.check(&format!("moved by {moved}"));
        marquee.step_text(text, 7);
    }
}

/// The ink of a label, from the top left corner of that.
pub fn ink_of(draw: impl FnOnce(&mut Rig)) -> Vec<(usize, usize)> {
    let mut rig = Rig::standard();
    draw(&mut rig);
    rig.display.flush().unwrap();
    let screen = rig.sim.screen();
    let all = (0..128).flat_map(|x| (0..64).map(move |y| (x, y)));
    let ink: Vec<_> = all.filter(|&(x, y)| screen.pixel(x, y)).collect();
    let top = ink.iter().map(|(_, y)| *y).min().unwrap();
    ink.iter().map(|(x, y)| (x - ink[0].0, y - top)).collect()
}

pub fn shown(content: impl Content) -> Vec<(usize, usize)> {
    ink_of(|rig| Label::new(content, &FIXED).draw(&mut rig.display, Point::zero()))
}

static CELLS: ShapedText = include_text!("../fonts/5x8.bdf", text = "Boiler room");

#[test]
fn it_shares_a_baseline_with_other_content() {
    assert_eq!(shown(("The ", CELLS, " 2")), shown("The Boiler room 2"));
    assert_eq!(
        shown((Span::new(CELLS).inverted(), "y")),
        shown((Span::new("Boiler room").inverted(), "y"))
    );
}

#[test]
fn an_ellipsis_never_cuts_a_glyph() {
    let label = Label::new(CELLS, &FIXED).ellipsis();
    let ink = ink_of(|rig| label.draw_in(&mut rig.display, area(0, 0, 36, 8)));
    assert_eq!(ink, shown("Boil..."));
}

mod ui {
    ks0108_text::include_translations!(
        "../fonts/DejaVuSans.ttf",
        size = 11,
        languages = ["../examples/po/boiler.pot", "../examples/po/ar.po", "../examples/po/he.po"],
    );
}

#[test]
fn the_language_is_chosen_at_run_time() {
    let alone = [
        include_text!("../fonts/DejaVuSans.ttf", size = 11, text = "Pump"),
        include_text!("../fonts/DejaVuSans.ttf", size = 11, text = "المضخة"),
        include_text!("../fonts/DejaVuSans.ttf", size = 11, text = "משאבה"),
    ];
    for (language, alone) in ui::Language::ALL.into_iter().zip(alone) {
        assert_eq!(shown(language.text(ui::Message::Pump)), shown(alone));
    }
}

/// A font of cells needs no rounding, so a number must stand exactly where its digits would.
mod cells {
    ks0108_text::include_translations!(
        "../fonts/5x8.bdf",
        languages = "../examples/po/he.po",
        width = 100,
        lines = 2
    );
}

#[test]
fn a_number_stands_where_its_digits_would() {
    macro_rules! written {
        ($text:literal) => {
            shown(include_text!("../fonts/5x8.bdf", text = $text))
        };
    }
    let days = |number| shown(cells::Language::He.fill(cells::Template::DaysLeft, number));
    assert_eq!(days(Number::new(120)), written!("ימים שנותרו: 120"));

    let water =
        |number| shown(cells::Language::He.fill(cells::Template::AddLOfWaterToTheTank, number));
    assert_eq!(water(Number::new(7)), written!("יש להוסיף 7 ליטר\nמים למיכל"));
    assert_eq!(water(Number::new(7).pad(3)), written!("יש להוסיף 7   ליטר\nמים למיכל"));
    // The sign stays at the left of its digits.
    let negative = written!("יש להוסיף \u{2066}-1234.5\u{2069} ליטר\nמים למיכל");
    assert_eq!(water(Number::new(-12345).decimals(1)), negative);
}

/// A title and two rows, with one label.
#[derive(Clone, Copy)]
struct Labelled;

impl<C: Content> View<C> for Labelled {
    type Event = bool;

    fn rows(self, label: &C, rows: &mut Rows<'_, Self, bool>) {
        rows.title(*label);
        rows.add(Row::toggle(*label, true, |is_on| is_on));
        rows.add(Row::info(*label).value(*label));
    }
}

/// What is left when a menu has been updated with each label in turn.
fn menu_after<C: Content>(labels: &[C]) -> Screen {
    let mut rig = Rig::standard();
    let mut browser = Browser::new(Labelled, &FIXED, area(0, 0, 128, 64)).row_height(16);
    labels.iter().for_each(|label| browser.update(&mut rig.display, label));
    rig.display.flush().unwrap();
    rig.sim.screen()
}

#[test]
fn a_menu_takes_it_as_a_label_and_sees_the_language_change() {
    menu_after(&[CELLS]).assert_same(&menu_after(&["Boiler room"]));

    let [_, arabic, hebrew] = ui::Language::ALL.map(|language| language.text(ui::Message::Back));
    assert_ne!(menu_after(&[arabic]), menu_after(&[hebrew]));
    menu_after(&[arabic, hebrew]).assert_same(&menu_after(&[hebrew]));
}
