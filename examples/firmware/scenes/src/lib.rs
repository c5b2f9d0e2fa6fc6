//! Scenes that stand for what instruments show, written as any user would write them.
//! `docs/performance.md` describes and times them.

#![no_std]

mod buffered;
mod content;
mod unbuffered;

pub use buffered::{Flush, play, play_with};
use ks0108_text::Error;
use ks0108_text::interface::Interface;
pub use unbuffered::{hello, play_unbuffered};

/// The names of the scenes that [`play`] plays, in order. They are numbered from 1, and [`hello`]
/// is the tenth.
pub const NAMES: [&str; 9] =
    ["splash", "clear", "text", "counter", "log", "roll", "bar", "marquee", "menu"];

/// Whoever holds the stopwatch.
pub trait Observer {
    /// A scene's timed part starts.
    fn begin(&mut self, scene: u8);
    /// An update has reached the panel.
    fn frame(&mut self);
    /// The scene's timed part is over.
    fn end(&mut self);
}

type Outcome<I> = Result<(), Error<<I as Interface>::Error>>;
