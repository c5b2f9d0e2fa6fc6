//! The panel of a 3D printer, for a knob with a button: a status screen, files, settings and
//! dialogs, in two languages. It knows no hardware, and `cargo run --example printer` shows it.

#![no_std]

mod card;
mod machine;
mod menus;
mod status;
pub mod tour;
mod words;

pub use card::Card;
pub use machine::{Job, Machine, Settings};
pub use menus::Screen;

use ks0108_fonts::{BOLD, SMALL};
use ks0108_text::menu::{Browser, Key};
use ks0108_text::{FullScreen, Point, Rectangle, Size, Surface};
use menus::Event;

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(128, 64));

/// The printer, and what its user is looking at.
pub struct Printer<'a> {
    pub machine: Machine<'a>,
    browser: Browser<Screen>,
    shows_status: bool,
}

impl<'a> Printer<'a> {
    pub fn new(card: &'a Card) -> Self {
        let browser = Browser::new(Screen::Main, &SMALL, SCREEN).row_height(10).title_font(&BOLD);
        Self { machine: Machine::new(card), browser, shows_status: true }
    }

    /// The open menu, or `None` on the status screen.
    pub fn menu(&self) -> Option<Screen> {
        (!self.shows_status).then(|| self.browser.menu())
    }

    /// On the status screen, any key opens the menu.
    pub fn press(&mut self, key: Key) {
        if self.shows_status {
            return self.show_menu();
        }
        let Some(event) = self.browser.press(key, &self.machine) else { return };
        let settings = &mut self.machine.settings;
        match event {
            Event::Status => self.show_status(),
            Event::Print(file) => {
                self.machine.job = Some(Job { file, percent: 0 });
                self.show_status();
            }
            Event::Stop => self.machine.job = None,
            Event::Reset => *settings = Settings::FACTORY,
            Event::Nozzle(degrees) => settings.nozzle = degrees,
            Event::Speed(percent) => settings.speed = percent,
            Event::Angle(degrees) => settings.angle = degrees,
            Event::Material(index) => settings.material = index,
            Event::Language(index) => settings.language = index,
            Event::Name(name) => settings.name = name,
            Event::Time(time) => settings.time = time,
            Event::Date(date) => settings.date = date,
            Event::Dhcp(on) => settings.dhcp = on,
            Event::Address(address) => settings.address = address,
        }
    }

    /// Call it ten times a second.
    pub fn tick(&mut self) {
        self.browser.step(3);
        if self.machine.work() {
            self.browser.open(Screen::Finished);
            self.show_menu();
        }
    }

    pub fn draw(&mut self, surface: &mut impl Surface) {
        if self.shows_status {
            surface.redraw(FullScreen, |strip| status::draw(strip, &self.machine));
        } else {
            self.browser.update(surface, &self.machine);
        }
    }

    fn show_menu(&mut self) {
        self.shows_status = false;
        self.browser.invalidate();
    }

    fn show_status(&mut self) {
        self.shows_status = true;
        self.browser.home();
    }
}
