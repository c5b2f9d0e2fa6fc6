//! A menu with every kind of item, and the application behind it.

use ks0108_text::menu::{Item, Menu, Navigator};
use ks0108_text::{Bitmap, Number, Rectangle, include_bitmap};

use crate::common::FIXED;
use crate::sample_view::keys;

#[derive(Clone, Debug)]
pub struct State {
    pub target: i32,
    pub contrast: i32,
    pub mode: usize,
    pub beep: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    Start,
    Target(i32),
    Contrast(i32),
    Mode(usize),
    Beep(bool),
    Numbered(u8),
    Leave,
}

pub const LONG: &str = "Frost guard while nobody is at home";

static BELL: Bitmap = include_bitmap!("tests/widgets/bell.pbm");

pub static MAIN: Menu<State, Event> = Menu::new(
    "Boiler",
    &[
        Item::action("Start", Event::Start),
        Item::number("Set", 30..=90, |s: &State| s.target, Event::Target)
            .step(25)
            .format(|degrees| Number::new(degrees).unit("C")),
        Item::choice("Mode", &["Eco", "Hot", "Off"], |s: &State| s.mode, Event::Mode),
        Item::toggle(LONG, |s: &State| s.beep, Event::Beep),
        Item::submenu("Setup", &SETUP),
        Item::action("Five", Event::Numbered(5)),
        Item::action("Six", Event::Numbered(6)),
        Item::action("Seven", Event::Numbered(7)),
        Item::submenu("Empty", &EMPTY),
    ],
)
.on_back(Event::Leave);

#[expect(clippy::reversed_empty_ranges, reason = "a menu takes a range either way round")]
pub static SETUP: Menu<State, Event> = Menu::new(
    "",
    &[
        Item::number("Dim", i32::MAX..=i32::MIN, |s: &State| s.contrast, Event::Contrast)
            .step(1 << 31)
            .live(),
        Item::toggle("Beep", |s: &State| s.beep, Event::Beep).icon(&BELL),
        Item::submenu("More", &SETUP),
        Item::choice("None", &[], |s: &State| s.mode, Event::Mode),
        Item::back("Back"),
    ],
);

static EMPTY: Menu<State, Event> = Menu::new("Nothing here", &[]);

pub struct App {
    pub navigator: Navigator<State, Event>,
    pub state: State,
}

impl App {
    pub fn new(root: &'static Menu<State, Event>, area: Rectangle) -> Self {
        let state = State { target: 50, contrast: 0, mode: 0, beep: false };
        Self { navigator: Navigator::new(root, &FIXED, area), state }
    }

    /// Presses `u`p, `d`own, `s`elect and `b`ack, acts on the events, and returns them.
    pub fn press(&mut self, letters: &str) -> Vec<Event> {
        keys(letters)
            .filter_map(|key| {
                let event = self.navigator.press(key, &self.state)?;
                match event {
                    Event::Target(target) => self.state.target = target,
                    Event::Contrast(contrast) => self.state.contrast = contrast,
                    Event::Mode(mode) => self.state.mode = mode,
                    Event::Beep(beep) => self.state.beep = beep,
                    Event::Start | Event::Numbered(_) | Event::Leave => {}
                }
                Some(event)
            })
            .collect()
    }
}
