//! Menus, declared as static data and driven by four keys.
//!
//! The application owns the values. An [`Item`] reads one from the application's state, and asks
//! for a change with an event of the application's own type.
//!
//! ```
//! use ks0108_text::menu::{Item, Key, Menu, Navigator};
//! use ks0108_text::{Font, Point, Rectangle, Size, Surface, include_font};
//!
//! struct Settings {
//!     target: i32,
//!     beep: bool,
//! }
//!
//! #[derive(Clone, Copy)]
//! enum Event {
//!     Target(i32),
//!     Beep(bool),
//! }
//!
//! static FONT: Font = include_font!("../fonts/5x8.bdf");
//! static MAIN: Menu<Settings, Event> = Menu::new("Boiler", &[
//!     Item::number("Target", 30..=90, |s: &Settings| s.target, Event::Target),
//!     Item::toggle("Beep", |s: &Settings| s.beep, Event::Beep),
//! ]);
//!
//! fn run(surface: &mut impl Surface, keys: impl Iterator<Item = Key>, settings: &mut Settings) {
//!     let area = Rectangle::new(Point::zero(), Size::new(128, 64));
//!     let mut navigator = Navigator::new(&MAIN, &FONT, area);
//!     navigator.update(surface, settings);
//!     for key in keys {
//!         match navigator.press(key, settings) {
//!             Some(Event::Target(degrees)) => settings.target = degrees,
//!             Some(Event::Beep(on)) => settings.beep = on,
//!             None => {}
//!         }
//!         navigator.update(surface, settings);
//!     }
//! }
//! ```

mod item;
mod layout;
mod navigator;
mod paint;
mod trail;

pub use item::Item;
pub use navigator::Navigator;

/// A list of items, whose values are in the application's state `S` and whose events are `E`.
/// A [`Navigator`] shows it.
#[derive(Debug)]
#[must_use]
pub struct Menu<S: 'static, E: 'static> {
    title: &'static str,
    items: &'static [Item<S, E>],
    on_back: Option<E>,
}

impl<S, E: Copy> Menu<S, E> {
    /// A menu under `title`, which takes no room if it is empty.
    pub const fn new(title: &'static str, items: &'static [Item<S, E>]) -> Self {
        Self { title, items, on_back: None }
    }

    /// Gives `event` when the user backs out of it. The root menu stays open, so that is how to
    /// learn that the user wants to leave.
    pub const fn on_back(self, event: E) -> Self {
        Self { on_back: Some(event), ..self }
    }
}

/// What the user can do, with buttons or a rotary encoder.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// The item above, or round to the last.
    Up,
    /// The item below, or round to the first.
    Down,
    /// Acts on the highlighted item, or ends an edit.
    Select,
    /// Leaves a submenu, or cancels an edit.
    Back,
}
