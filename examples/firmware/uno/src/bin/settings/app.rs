//! A boiler's home screen, and its menu of 30 items. They know no hardware, so they run on the host too.
//!
//! A view is code rather than a table, and its texts stay in flash, so a row takes no RAM.
//! `inline(never)` keeps the locals of one job off the stack during another.

use ks0108_text::menu::{Browser, Key, Row, Rows, View};
use ks0108_text::{
    FlashStr, Font, FullScreen, Label, Point, Rectangle, Size, Surface, flash_str, include_font,
};

static FONT: Font = include_font!("../../../fonts/5x8.bdf", plain = true);

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(128, 64));
const LEVELS: usize = 16;
const SWITCHES: usize = 13;

struct Settings {
    levels: [u8; LEVELS],
    switches: [bool; SWITCHES],
}

enum Event {
    Level(u8, u8),
    Switch(u8, bool),
    Done,
}

#[derive(Clone, Copy)]
struct Menu;

impl View<Settings> for Menu {
    type Event = Event;

    fn rows(self, settings: &Settings, rows: &mut Rows<'_, Self, Event>) {
        rows.title(flash_str!("Boiler"));
        settings.level(rows, 0, flash_str!("Day temperature"));
        settings.level(rows, 1, flash_str!("Night temperature"));
        settings.level(rows, 2, flash_str!("Hot water"));
        settings.level(rows, 3, flash_str!("Frost limit"));
        settings.level(rows, 4, flash_str!("Summer limit"));
        settings.level(rows, 5, flash_str!("Highest flow"));
        settings.level(rows, 6, flash_str!("Lowest flow"));
        settings.level(rows, 7, flash_str!("Curve slope"));
        settings.level(rows, 8, flash_str!("Curve offset"));
        settings.level(rows, 9, flash_str!("Pump speed"));
        settings.level(rows, 10, flash_str!("Pump overrun"));
        settings.level(rows, 11, flash_str!("Burner pause"));
        settings.level(rows, 12, flash_str!("Lowest power"));
        settings.level(rows, 13, flash_str!("Highest power"));
        settings.level(rows, 14, flash_str!("Backlight"));
        settings.level(rows, 15, flash_str!("Contrast"));
        settings.switch(rows, 0, flash_str!("Heating"));
        settings.switch(rows, 1, flash_str!("Water heating"));
        settings.switch(rows, 2, flash_str!("Frost guard"));
        settings.switch(rows, 3, flash_str!("Legionella cycle"));
        settings.switch(rows, 4, flash_str!("Outdoor sensor"));
        settings.switch(rows, 5, flash_str!("Room sensor"));
        settings.switch(rows, 6, flash_str!("Circulation pump"));
        settings.switch(rows, 7, flash_str!("Solar panel"));
        settings.switch(rows, 8, flash_str!("Night setback"));
        settings.switch(rows, 9, flash_str!("Service reminder"));
        settings.switch(rows, 10, flash_str!("Key beep"));
        settings.switch(rows, 11, flash_str!("Child lock"));
        settings.switch(rows, 12, flash_str!("Holiday"));
        done(rows);
    }
}

// No row is inlined, so only the one at hand is on the stack.
#[inline(never)]
fn done(rows: &mut Rows<'_, Menu, Event>) {
    rows.add(Row::action(flash_str!("Keep these settings and go back"), Event::Done));
}

impl Settings {
    #[inline(never)]
    fn level(&self, rows: &mut Rows<'_, Menu, Event>, index: u8, name: FlashStr) {
        let level = self.levels[usize::from(index)].into();
        rows.add(Row::number(name, 0..=99, level, |level| Event::Level(index, level as u8)));
    }

    #[inline(never)]
    fn switch(&self, rows: &mut Rows<'_, Menu, Event>, index: u8, name: FlashStr) {
        rows.add(Row::toggle(name, self.switches[usize::from(index)], |on| {
            Event::Switch(index, on)
        }));
    }
}

pub struct Boiler {
    settings: Settings,
    /// `None` on the home screen.
    menu: Option<Browser<Menu>>,
}

impl Boiler {
    pub const fn new() -> Self {
        Self { settings: Settings { levels: [0; LEVELS], switches: [false; SWITCHES] }, menu: None }
    }

    /// On the home screen, any key opens the menu.
    #[inline(never)]
    pub fn press(&mut self, key: Key) {
        let Some(menu) = &mut self.menu else {
            self.menu = Some(Browser::new(Menu, &FONT, SCREEN));
            return;
        };
        match menu.press(key, &self.settings) {
            Some(Event::Level(index, level)) => self.settings.levels[usize::from(index)] = level,
            Some(Event::Switch(index, on)) => self.settings.switches[usize::from(index)] = on,
            Some(Event::Done) => self.menu = None,
            None => {}
        }
    }

    pub fn update(&mut self, surface: &mut impl Surface) {
        match &mut self.menu {
            Some(menu) => menu.update(surface, &self.settings),
            None => draw_home(surface, &self.settings),
        }
    }
}

#[inline(never)]
fn draw_home(surface: &mut impl Surface, settings: &Settings) {
    let day = Size::new(settings.levels[0].into(), 5);
    surface.redraw(FullScreen, |strip| {
        strip.outline(FullScreen);
        Label::new(flash_str!("Any button: settings"), &FONT).draw(strip, Point::new(14, 20));
        strip.fill(Rectangle::new(Point::new(14, 36), day));
    });
}
