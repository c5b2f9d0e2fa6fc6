//! Menus, driven by four keys or a knob.
//!
//! The application owns the values. A row reads one from the application's state, and asks for a
//! change with an event of the application's own type.
//!
//! A [`View`] works out its [`Row`]s from the state, and a [`Browser`] shows it. A menu whose rows
//! never change can be a table instead: a static [`Menu`] is a view too, and [`Navigator`] is the
//! name of its browser.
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

mod action;
mod browser;
mod browsing;
mod control;
mod dialog;
mod digit_editor;
mod drawing;
mod entry;
mod fingerprint;
mod input;
mod key;
mod layout;
mod mark;
mod paint;
mod part;
mod placement;
mod pop_up;
mod position;
mod row;
mod running;
mod scene;
mod scrollbar;
mod shared_byte;
mod sighting;
mod table;
mod tabs;
mod text;
mod text_view;
mod view;

pub use browser::Browser;
pub use control::{Date, Field, Name, Time};
pub use digit_editor::DigitEditor;
pub use input::{Encoder, KeyRepeat};
pub use key::{Key, Stroke};
pub use pop_up::{OpenPopUp, PopUp};
pub use position::Position;
pub use row::Row;
pub use scrollbar::Scrollbar;
pub use table::{Item, Menu, Navigator};
pub use tabs::Tabs;
pub use text_view::TextView;
pub use view::{Rows, View};
