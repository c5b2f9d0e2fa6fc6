//! Every widget, with boxes, fonts and options at the ends of their ranges. Tests have overflow
//! checks, so a sum that does not fit panics here.

use fastrand::Rng;
use ks0108_text::gauge::{Bar, BarChart, Dial, Readout, StripChart};
use ks0108_text::menu::{Item, Key, Menu, Navigator};
use ks0108_text::{
    Align, Console, Display, Font, Label, LineTicker, Marquee, Mode, Number, Paragraph, Rectangle,
    Surface, Ticker, VerticalAlign, include_font,
};

use crate::common::{FIXED, Wiring, area, flush, standard};
use crate::support::{any_range, any_value};

static FONTS: [Font; 3] = [
    FIXED,
    include_font!("../fonts/DejaVuSans.ttf", height = 128, spacing = 64, chars = "Wj-"),
    include_font!("../fonts/DejaVuSans.ttf", size = 8, spacing = -16),
];

static EMPTY: Menu<i32, i32> = Menu::new("", &[]);
static MENU: Menu<i32, i32> = Menu::new(
    "A title that is wider than the screen",
    &[
        Item::submenu("A label that is wider than the screen", &MENU),
        Item::submenu("", &EMPTY),
        Item::choice("", &[], |state: &i32| *state as usize, |index| index as i32),
        Item::number("", i32::MIN..=i32::MAX, |state: &i32| *state, |value| value)
            .step(u32::MAX)
            .format(|value| Number::new(value).digits(255).decimals(255)),
    ],
);

fn byte(rng: &mut Rng) -> u8 {
    rng.choice([0, 1, 2, 9, 127, 128, 255]).unwrap()
}

/// Each edge lies on the screen, about where coordinates are narrowed, or far beyond.
fn extreme_area(rng: &mut Rng) -> Rectangle {
    let mut side = || {
        let start: i32 = rng.choice([i32::MIN, -16_000, -15_999, -3, 20, 15_999]).unwrap();
        let end = rng.choice([-15_990, 21, 50, 15_999, 16_000, i32::MAX]).unwrap();
        (start, start.abs_diff(end))
    };
    let ((x, width), (y, height)) = (side(), side());
    area(x, y, width, height)
}

fn stays_in_its_box(draw: impl Fn(&mut Rng, &mut Display<Wiring>, Rectangle, &'static Font, &str)) {
    let (sim, mut display) = standard();
    for seed in 0..150 {
        let rng = &mut Rng::with_seed(seed);
        let (place, font) = (extreme_area(rng), rng.choice(&FONTS).unwrap());
        let pieces = ["W", "j", " ", "-", "\t", "\n", "\u{AD}", "中"];
        let (length, kinds) = (rng.choice([0, 1, 9, 120]).unwrap(), rng.usize(1..=pieces.len()));
        let text: String = (0..length).map(|_| pieces[rng.usize(..kinds)]).collect();
        println!("seed {seed}: {place:?}");
        draw(rng, &mut display, place, font, &text);
        display.erase(place);
        flush(&sim, &mut display);
        assert!(sim.screen().is_blank());
    }
}

#[test]
fn text() {
    stays_in_its_box(|rng, display, place, font, text| {
        let mode = rng.choice([Mode::Transparent, Mode::Inverted]).unwrap();
        let align = rng.choice([Align::Center, Align::Right, Align::Justified]).unwrap();
        let vertical = rng.choice([VerticalAlign::Middle, VerticalAlign::Bottom]).unwrap();
        let label = Label::new(text, font).mode(mode).align(align).vertical_align(vertical);
        label.scale(byte(rng)).draw_in(display, place);
        let paragraph = Paragraph::new(text, font).mode(mode).align(align).vertical_align(vertical);
        paragraph.line_spacing(byte(rng) as i8).ellipsis().draw(display, place);
    });
}

#[test]
fn moving_text() {
    stays_in_its_box(|rng, display, place, font, text| {
        let mut marquee = Marquee::new(text, font, place).gap(byte(rng));
        marquee.step(byte(rng));
        marquee.draw(display);
        let mut ticker = Ticker::new(text, font, place).line_spacing(byte(rng)).looping();
        _ = ticker.step(display, byte(rng) % 32);
        _ = LineTicker::new(font, place).line_spacing(byte(rng)).step(display, text, byte(rng));
        Console::new(font, place).print(display, &text[..text.floor_char_boundary(6)]);
    });
}

#[test]
fn gauges() {
    stays_in_its_box(|rng, display, place, font, _| {
        let (range, value) = (any_range(rng), any_value(rng));
        let bar = Bar::new(place, range.clone()).ticks(byte(rng)).segments(byte(rng));
        let bar = if rng.bool() { bar.vertical() } else { bar };
        bar.label(font, Number::new).value(value).draw(display);
        BarChart::new(place, range.clone()).gap(byte(rng)).values([value; 9]).draw(display);
        BarChart::<0>::new(place, range.clone()).draw(display);
        StripChart::<0>::new(place, range.clone()).update(display, value);
        StripChart::<1>::new(place, range.clone()).update(display, value);
        Dial::new(place, range).ticks(byte(rng) % 4).update(display, value);
        Readout::new(place, font).value(value).draw(display);
    });
}

#[test]
fn menus() {
    stays_in_its_box(|rng, display, place, font, _| {
        let mut navigator = Navigator::new(&MENU, font, place).row_height(byte(rng));
        let mut state = any_value(rng);
        for _ in 0..6 {
            let key = rng.choice([Key::Up, Key::Down, Key::Select, Key::Back]).unwrap();
            state = navigator.press(key, &state).unwrap_or(state);
            navigator.step(byte(rng));
            navigator.update(display, &state);
        }
    });
}
