//! A boiler's 30 settings. They know no hardware, so they run on the host too.
//!
//! A view is code rather than a table, and its texts stay in flash, so a row takes no RAM.

use ks0108_text::menu::{Browser, Key, Row, Rows, View};
use ks0108_text::{FlashStr, Font, Point, Rectangle, Size, Surface, flash_str, include_font};

static FONT: Font = include_font!("../../../fonts/5x8.bdf", plain = true);

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(128, 64));
const LEVELS: usize = 16;
const SWITCHES: usize = 12;

#[derive(Default)]
struct Settings {
    levels: [u8; LEVELS],
    switches: [bool; SWITCHES],
    mode: u8,
}

enum Event {
    Level(u8, u8),
    Switch(u8, bool),
    Mode(u8),
    Reset,
}

#[derive(Clone, Copy)]
struct Menu;

impl View<Settings> for Menu {
    type Event = Event;

    fn rows(self, settings: &Settings, rows: &mut Rows<'_, Self, Event>) {
        rows.title(flash_str!("Boiler"));
        let modes = &const { [flash_str!("Eco"), flash_str!("Comfort"), flash_str!("Holiday")] };
        let set_mode = |mode| Event::Mode(mode as u8);
        rows.add(Row::choice(flash_str!("Mode"), modes, settings.mode.into(), set_mode));
        rows.list(LEVELS, |rows, index| {
            let set = |level| Event::Level(index as u8, level as u8);
            rows.add(Row::number(level_name(index), 0..=99, settings.levels[index].into(), set));
        });
        rows.list(SWITCHES, |rows, index| {
            let set = |on| Event::Switch(index as u8, on);
            rows.add(Row::toggle(switch_name(index), settings.switches[index], set));
        });
        rows.add(Row::action(flash_str!("Restore the factory's settings"), Event::Reset));
    }
}

fn level_name(index: usize) -> FlashStr {
    match index {
        0 => flash_str!("Day temperature"),
        1 => flash_str!("Night temperature"),
        2 => flash_str!("Hot water"),
        3 => flash_str!("Frost limit"),
        4 => flash_str!("Summer limit"),
        5 => flash_str!("Highest flow"),
        6 => flash_str!("Lowest flow"),
        7 => flash_str!("Curve slope"),
        8 => flash_str!("Curve offset"),
        9 => flash_str!("Pump speed"),
        10 => flash_str!("Pump overrun"),
        11 => flash_str!("Burner pause"),
        12 => flash_str!("Lowest power"),
        13 => flash_str!("Highest power"),
        14 => flash_str!("Backlight"),
        _ => flash_str!("Contrast"),
    }
}

fn switch_name(index: usize) -> FlashStr {
    match index {
        0 => flash_str!("Heating"),
        1 => flash_str!("Water heating"),
        2 => flash_str!("Frost guard"),
        3 => flash_str!("Legionella cycle"),
        4 => flash_str!("Outdoor sensor"),
        5 => flash_str!("Room sensor"),
        6 => flash_str!("Circulation pump"),
        7 => flash_str!("Solar panel"),
        8 => flash_str!("Night setback"),
        9 => flash_str!("Service reminder"),
        10 => flash_str!("Key beep"),
        _ => flash_str!("Child lock"),
    }
}

pub struct Boiler {
    settings: Settings,
    browser: Browser<Menu>,
}

impl Boiler {
    pub fn new() -> Self {
        Self { settings: Settings::default(), browser: Browser::new(Menu, &FONT, SCREEN) }
    }

    pub fn press(&mut self, key: Key) {
        match self.browser.press(key, &self.settings) {
            Some(Event::Level(index, level)) => self.settings.levels[usize::from(index)] = level,
            Some(Event::Switch(index, on)) => self.settings.switches[usize::from(index)] = on,
            Some(Event::Mode(mode)) => self.settings.mode = mode,
            Some(Event::Reset) => self.settings = Settings::default(),
            None => {}
        }
    }

    pub fn update(&mut self, surface: &mut impl Surface) {
        self.browser.update(surface, &self.settings);
    }
}
