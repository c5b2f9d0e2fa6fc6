//! The console.

use std::fmt::Write;

use fastrand::Rng;
use ks0108_sim::{Model, Selects};
use ks0108_text::{
    Console, Error, FullScreen, Label, Lcd, Mode, Number, Panel, Point, Rectangle, Region,
};

use crate::canvas::{Canvas, Rig, edges, on_every_panel};
use crate::common::{area, wire};
use crate::fonts::{self, FIXED, Sample, TERMINUS};

/// A terminal that sets its current line anew for each character.
struct Terminal {
    sample: &'static Sample,
    region: [i64; 4],
    line: String,
    top: i64,
}

impl Terminal {
    fn new(sample: &'static Sample, canvas: &Canvas, region: Rectangle) -> Self {
        let region = canvas.clip(edges(region));
        Self { sample, region, line: String::new(), top: region[1] }
    }

    fn print(&mut self, canvas: &mut Canvas, text: &str) {
        let (face, [left, _, right, bottom]) = (&self.sample.face, self.region);
        for character in face.composed(text).chars().filter(|character| *character != '\r') {
            self.line.push(character);
            if character != '\n' && face.set(&self.line).width > right - left {
                (self.line, self.top) = (character.into(), self.top + face.height);
            }
            let hidden = self.top + face.height - bottom;
            if hidden > 0 {
                canvas.scroll(self.region, hidden);
                self.top -= hidden;
            }
            if character == '\n' {
                (self.line, self.top) = (String::new(), self.top + face.height);
            } else {
                let clip = [left, self.top.max(self.region[1]), right, self.top + face.height];
                canvas.draw(&face.set(&self.line), (left, self.top), clip, Mode::Transparent);
            }
        }
    }
}

fn script<const CHIPS: usize>(
    rig: &mut Rig<CHIPS>,
    rng: &mut Rng,
    region: impl Region,
    area: Rectangle,
) {
    let sample = fonts::any(rng);
    let mut console = Console::new(sample.font, region);
    let mut terminal = Terminal::new(sample, &rig.expected, area);
    rig.erase(area);
    let mut all = String::new();
    for _ in 0..6 {
        let text = fonts::text(rng, 8, &["\n", "\n", "\n", "\n", "\n", "\n", "\r\n"]);
        write!(console.writer(&mut rig.display), "{text}").unwrap();
        terminal.print(&mut rig.expected, &text);
        all += &text;
        rig.check(&format!("{} {area:?} {all:?}", sample.name));
    }
}

fn random_scripts<const CHIPS: usize>(mut rig: Rig<CHIPS>, rounds: u64) {
    for seed in 0..rounds {
        let rng = &mut Rng::with_seed(seed + 10_000 * rounds);
        rig.scribble(rng);
        let whole = rig.expected.whole();
        let region = area(rng.i32(-5..70), rng.i32(-5..30), rng.u32(55..200), rng.u32(8..130));
        if seed % 2 == 0 {
            script(&mut rig, rng, FullScreen, whole)
        } else {
            script(&mut rig, rng, region, region)
        }
    }
}

#[test]
fn any_script_matches_the_reference() {
    on_every_panel!(random_scripts, 30);
}

#[test]
fn a_line_of_one_page_costs_at_most_132_strobes() {
    let (mut rig, rng) = (Rig::standard(), &mut Rng::with_seed(5));
    let mut console = Console::new(FIXED.font, FullScreen);
    let mut terminal = Terminal::new(&FIXED, &rig.expected, rig.expected.whole());
    for _ in 0..30 {
        let line: String = (0..25).map(|_| rng.alphanumeric()).chain(['\n']).collect();
        console.print(&mut rig.display, &line);
        terminal.print(&mut rig.expected, &line);
        assert!(rig.check(&line) <= 128 + 4);
    }
    assert_eq!([0, 1].map(|chip| rig.sim.chip(chip).start_line), [22 * 8 % 64; 2]);
}

#[test]
fn tabs_numbers_and_clearing() {
    let mut rig = Rig::standard();
    let mut console = Console::new(FIXED.font, FullScreen);
    console.print(&mut rig.display, &"old\n".repeat(11));
    console.clear(&mut rig.display);
    console.print(&mut rig.display, "a\tb\t");
    console.print(&mut rig.display, Number::new(-5).decimals(1));
    rig.expected.draw(&FIXED.face.set("a   b   -0.5"), (0, 0), [0, 0, 128, 8], Mode::Opaque);
    rig.check("tabs");
}

#[test]
fn from_the_bottom_it_pushes_up_what_was_there() {
    let mut rig = Rig::standard();
    Label::new("splash", FIXED.font).draw(&mut rig.display, Point::new(0, 20));
    Console::new(FIXED.font, FullScreen).at_bottom().print(&mut rig.display, "boot\n");
    for (text, y) in [("splash", 12), ("boot", 56)] {
        rig.expected.draw(&FIXED.face.set(text), (0, y), [0, 0, 128, 64], Mode::Transparent);
    }
    rig.check("at the bottom");
}

#[test]
fn tiny_and_absent_regions_take_any_text() {
    let (mut rig, rng) = (Rig::standard(), &mut Rng::with_seed(6));
    for region in [
        area(9, 9, 0, 0),
        area(60, 9, 3, 30),
        area(9, 9, 90, 2),
        area(500, -500, 9, 9),
        area(i32::MIN, i32::MAX, u32::MAX, 1),
    ] {
        for sample in fonts::ALL {
            Console::new(sample.font, region)
                .print(&mut rig.display, &fonts::text(rng, 8, &["\n", "\t"]));
        }
        rig.erase(region);
        rig.check(&format!("{region:?}"));
    }
}

fn streamed_scripts<const CHIPS: usize>(model: Model, panel: Panel<CHIPS>) {
    let sim = model.build();
    let mut lcd = Lcd::new(wire(&sim), panel);
    lcd.init().unwrap();
    for seed in 0..4 {
        let (rng, sample) = (&mut Rng::with_seed(seed), [&FIXED, &TERMINUS][seed as usize % 2]);
        let mut canvas = Canvas::new(panel.size().width.into(), 64);
        let mut console = Console::new(sample.font, FullScreen);
        let mut terminal = Terminal::new(sample, &canvas, canvas.whole());
        if seed >= 2 {
            (console, terminal.top) = (console.at_bottom(), 64);
        }
        for _ in 0..25 {
            let [a, b] = [(); 2].map(|()| fonts::text(rng, 8, &["\n", "\n", "\n", "\n", "\r\n"]));
            console.stream(&mut lcd, format_args!("{a}{b}")).unwrap();
            terminal.print(&mut canvas, &format!("{a}{b}"));
            sim.screen().assert_same(&canvas.screen());
        }
        console.end_stream(&mut lcd).unwrap();
        assert!(sim.screen().is_blank());
        assert_eq!(sim.chip(0).start_line, 0);
    }
}

#[test]
fn with_no_buffer_any_script_matches_the_reference() {
    streamed_scripts(Model::new(), Panel::STANDARD_128X64);
    streamed_scripts(Model::new().upside_down(), Panel::STANDARD_128X64.upside_down());
    let selects = Selects::decoded([[0, 0], [1, 0], [0, 1]]);
    streamed_scripts(Model::new().selects(selects), Panel::DECODED_CS1_MIDDLE_192X64);
}

#[test]
fn with_no_buffer_a_line_is_sent_once() {
    let sim = Model::new().build();
    let mut lcd = Lcd::new(wire(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    let mut console = Console::new(FIXED.font, FullScreen).at_bottom();
    for _ in 0..10 {
        let before = sim.counters();
        console.stream(&mut lcd, "a line of the log\n").unwrap();
        assert!((sim.counters() - before).write_strobes <= 128 + 4);
    }
}

#[test]
fn other_fonts_and_stacked_panels_need_a_buffer() {
    let sim = Model::new().selects(Selects::decoded([[0, 0], [1, 0], [1, 1], [0, 1]])).build();
    for (font, panel) in
        [(fonts::TINY.font, Panel::DECODED_256X64), (FIXED.font, Panel::DECODED_128X128)]
    {
        let mut lcd = Lcd::new(wire(&sim), panel);
        lcd.init().unwrap();
        assert_eq!(Console::new(font, FullScreen).stream(&mut lcd, "x"), Err(Error::NeedsBuffer));
        assert!(sim.screen().is_blank());
    }
}
