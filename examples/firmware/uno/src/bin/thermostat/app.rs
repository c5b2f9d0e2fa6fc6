//! The thermostat's logic and screens. They know no hardware, so they run on the host too.
//!
//! `inline(never)` keeps stack frames small. AVR reaches past their first 64 bytes only with much
//! extra code.

use ks0108_text::gauge::Bar;
use ks0108_text::menu::{Item, Key, Menu, Navigator};
use ks0108_text::{
    Bitmap, Font, FullScreen, Label, Mode, Number, Point, Rectangle, Size, Surface, assert_fits,
    include_bitmap, include_font,
};

static LOGO: Bitmap = include_bitmap!("../../assets/logo.png");
static FONT: Font =
    include_font!("../../../fonts/6x10.bdf", plain = true, chars = [' '..='~', "°"]);

assert_fits!(FONT, "Heating to", 72);

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(128, 64));
const GAUGE: Bar = Bar::new(Rectangle::new(Point::new(4, 24), Size::new(120, 16)), 0..=400);

/// Temperatures are in tenths of a degree Celsius.
struct Settings {
    target: i32,
    /// How far the room may drift from the target before the heater switches.
    band: i32,
    enabled: bool,
}

#[derive(Clone, Copy)]
enum Event {
    Target(i32),
    Band(i32),
    Enabled(bool),
    Done,
}

static MENU: Menu<Settings, Event> = Menu::new(
    "Settings",
    &[
        Item::number("Target", 50..=300, |s: &Settings| s.target, Event::Target)
            .step(5)
            .format(celsius),
        Item::number("Band", 5..=20, |s: &Settings| s.band, Event::Band).step(5).format(celsius),
        Item::toggle("Heating", |s: &Settings| s.enabled, Event::Enabled),
        Item::action("Done", Event::Done),
    ],
);

fn celsius(tenths: i32) -> Number<'static> {
    Number::new(tenths).decimals(1).unit(" °C")
}

pub fn draw_logo(surface: &mut impl Surface) {
    surface.bitmap(&LOGO, Point::new(8, 8), Mode::Opaque);
}

pub struct Thermostat {
    settings: Settings,
    room: i32,
    heating: bool,
    /// `None` on the home screen.
    menu: Option<Navigator<Settings, Event>>,
}

impl Thermostat {
    pub const fn new() -> Self {
        let settings = Settings { target: 210, band: 5, enabled: true };
        Self { settings, room: 0, heating: false, menu: None }
    }

    pub const fn is_heating(&self) -> bool {
        self.heating
    }

    /// Takes a 10-bit reading of a TMP36, which gives 500 mV at 0 °C and 1 mV more for each tenth.
    pub fn measure(&mut self, reading: u16) {
        self.room = i32::from(reading) * 5000 / 1024 - 500;
        let Settings { target, band, enabled } = self.settings;
        let limit = if self.heating { target + band } else { target - band };
        self.heating = enabled && self.room < limit;
    }

    /// On the home screen, any key opens the menu.
    #[inline(never)]
    pub fn press(&mut self, key: Key) {
        let Some(menu) = &mut self.menu else {
            self.menu = Some(Navigator::new(&MENU, &FONT, SCREEN));
            return;
        };
        match menu.press(key, &self.settings) {
            Some(Event::Target(tenths)) => self.settings.target = tenths,
            Some(Event::Band(tenths)) => self.settings.band = tenths,
            Some(Event::Enabled(enabled)) => self.settings.enabled = enabled,
            Some(Event::Done) => self.menu = None,
            None => {}
        }
    }

    /// Draws the whole screen afresh, a strip at a time, so nothing flickers.
    #[inline(never)]
    pub fn draw(&self, surface: &mut impl Surface) {
        match &self.menu {
            Some(menu) => menu.draw(surface, &self.settings),
            None => surface.redraw(FullScreen, |strip| self.draw_home(strip)),
        }
    }

    #[inline(never)]
    fn draw_home(&self, surface: &mut impl Surface) {
        let state = match (self.settings.enabled, self.heating) {
            (false, _) => "Off, set to",
            (true, false) => "Holding",
            (true, true) => "Heating to",
        };
        draw_line(surface, 8, "Room", self.room);
        GAUGE.value(self.room).draw(surface);
        draw_line(surface, 48, state, self.settings.target);
    }
}

#[inline(never)]
fn draw_line(surface: &mut impl Surface, y: u8, name: &str, tenths: i32) {
    Label::new(name, &FONT).draw(surface, Point::new(4, y.into()));
    Label::new(celsius(tenths), &FONT).draw(surface, Point::new(82, y.into()));
}
