//! Views with every kind of row, over a state that borrows.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::net::Ipv4Addr;

use ks0108_sim::Screen;
use ks0108_text::menu::{Browser, Date, Key, Name, Row, Rows, Time, View};
use ks0108_text::{Bitmap, Number, Rectangle, include_bitmap};

use crate::common::{FIXED, area};
use crate::support::picture;

pub const SCREEN: Rectangle = area(0, 0, 128, 64);

static BELL: Bitmap = include_bitmap!("tests/widgets/bell.pbm");

#[derive(Debug)]
pub struct State<'a> {
    pub owner: &'a str,
    pub german: bool,
    pub files: usize,
    /// The files whose rows have been asked for.
    pub asked: RefCell<BTreeSet<usize>>,
    pub alarms: usize,
    pub busy: bool,
    pub expert: bool,
    pub heat: i32,
    pub limit: i32,
    pub volume: i32,
    pub minutes: i32,
    pub name: Name,
    pub time: Time,
    pub date: Date,
    pub address: Ipv4Addr,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Page {
    Main,
    Files,
    Editors,
    Delete(usize),
    Note,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    Start,
    Calibrate,
    Expert(bool),
    German(bool),
    Heat(i32),
    Volume(i32),
    Minutes(i32),
    Name(Name),
    Time(Time),
    Date(Date),
    Address(Ipv4Addr),
    Delete(usize),
    Leave,
}

impl View<State<'_>> for Page {
    type Event = Event;

    fn rows(self, state: &State<'_>, rows: &mut Rows<'_, Self, Event>) {
        let say = |english, german| if state.german { german } else { english };
        match self {
            Self::Main => {
                rows.title(format_args!("{}'s oven", state.owner));
                rows.on_back(Event::Leave);
                rows.add(Row::heading(say("Run", "Lauf")));
                rows.add(Row::action("Start", Event::Start).disabled(state.busy));
                rows.add(Row::action("Calibrate", Event::Calibrate).hidden(!state.expert));
                rows.add(Row::info("Heat").value(Number::new(state.heat)).icon(&BELL));
                rows.add(Row::separator());
                rows.add(Row::submenu("Files", Self::Files).value(Number::new(state.files as i32)));
                rows.add(Row::submenu("Editors", Self::Editors));
                rows.add(Row::heading("More"));
                rows.add(Row::submenu("Owner", Self::Note).value(state.owner).two_lines());
                rows.add(Row::toggle("Expert", state.expert, Event::Expert));
            }
            Self::Files => rows.list(state.files, |rows, index| {
                assert!(index < state.files);
                state.asked.borrow_mut().insert(index);
                rows.add(Row::submenu(format_args!("file_{index}.gcode"), Self::Delete(index)));
            }),
            Self::Editors => {
                rows.list(state.alarms, |rows, _| rows.add(Row::info("Alarm")));
                let heat =
                    Row::number(say("Heat", "Hitze"), 0..=state.limit, state.heat, Event::Heat);
                rows.add(heat.disabled(state.busy));
                rows.add(Row::number("Volume", 0..=100, state.volume, Event::Volume).live());
                rows.add(
                    Row::number("Minutes", 0..=59, state.minutes, Event::Minutes).step(5).wrap(),
                );
                let language = |index| Event::German(index == 1);
                let (label, names) = (say("Language", "Sprache"), ["English", "Deutsch"]);
                rows.add(Row::choice(label, &names, state.german.into(), language).live());
                let name = Row::name("Name", state.name.as_str(), Event::Name);
                rows.add(name.alphabet("abé").max_len(5));
                rows.add(Row::time("Time", state.time, Event::Time));
                rows.add(Row::date("Date", state.date, Event::Date));
                rows.add(Row::ip_address("IP", state.address, Event::Address).two_lines());
                rows.add(Row::back("Back"));
            }
            Self::Delete(index) => {
                let question = format_args!("Delete file {index} of {}?", state.files);
                rows.confirm(question, "No", "Yes", Event::Delete(index));
            }
            Self::Note => {
                rows.title("Note");
                rows.message(state.owner, "OK");
            }
        }
    }
}

pub struct App<'a> {
    pub browser: Browser<Page>,
    pub state: State<'a>,
}

impl App<'_> {
    pub fn new(root: Page, area: Rectangle) -> Self {
        let state = State {
            owner: "Ada",
            german: false,
            files: 10_000,
            asked: RefCell::default(),
            alarms: 0,
            busy: false,
            expert: false,
            heat: 20,
            limit: 250,
            volume: 50,
            minutes: 0,
            name: Name::new("ab"),
            time: Time { hour: 23, minute: 0 },
            date: Date { year: 2024, month: 1, day: 31 },
            address: Ipv4Addr::new(192, 168, 0, 255),
        };
        Self { browser: Browser::new(root, &FIXED, area), state }
    }

    /// Presses keys, acts on the events, and returns them.
    pub fn press(&mut self, letters: &str) -> Vec<Event> {
        keys(letters)
            .filter_map(|key| {
                self.browser.press(key, &self.state).inspect(|event| self.state.apply(*event))
            })
            .collect()
    }

    pub fn drawn(&self) -> Screen {
        picture(|display| self.browser.draw(display, &self.state))
    }
}

impl State<'_> {
    pub fn apply(&mut self, event: Event) {
        match event {
            Event::Expert(expert) => self.expert = expert,
            Event::German(german) => self.german = german,
            Event::Heat(heat) => self.heat = heat,
            Event::Volume(volume) => self.volume = volume,
            Event::Minutes(minutes) => self.minutes = minutes,
            Event::Name(name) => self.name = name,
            Event::Time(time) => self.time = time,
            Event::Date(date) => self.date = date,
            Event::Address(address) => self.address = address,
            Event::Delete(_) => self.files = self.files.saturating_sub(1),
            Event::Start | Event::Calibrate | Event::Leave => {}
        }
    }
}

/// `u`p, `d`own, `s`elect, `b`ack, `l`eft, `r`ight, and `+` and `-` for a knob.
pub fn keys(letters: &str) -> impl Iterator<Item = Key> {
    let all = [
        Key::Up,
        Key::Down,
        Key::Select,
        Key::Back,
        Key::Left,
        Key::Right,
        Key::Clockwise,
        Key::Anticlockwise,
    ];
    letters.chars().map(move |letter| all["udsblr+-".find(letter).unwrap()])
}
