#![doc = include_str!("../README.md")]
#![no_std]

mod font;
pub mod gauge;
#[cfg(feature = "embedded-graphics")]
pub mod graphics;
pub mod layout;
pub mod menu;
pub mod prelude;
mod replace;
mod scroll;
mod text;

pub use font::Font;
pub use ks0108_bus::{
    Adapter, Bitmap, Budget, Chip, Display, Error, Flash, Frame, FullScreen, Instruction, Lcd,
    Mode, Panel, Point, Power, Progress, Rectangle, Region, Rotation, Size, Status, Stream, Strip,
    Surface, Turned, Verdict, Viewport, canvas, flash, impl_surface, include_bitmap, interface,
};
pub use ks0108_bus::{Animation, include_animation};
pub use scroll::{Console, ConsoleWriter, LineTicker, Marquee, Ticker};
#[cfg(feature = "shaping")]
pub use text::shaped::{Filled, ShapedText};
pub use text::{
    Align, Columns, Content, FlashStr, Icon, Integer, Joined, Label, Number, Paragraph, Span,
    TabStop, VerticalAlign,
};

/// What it takes to write [`Content`] of your own.
pub mod content {
    pub use crate::font::{LineBox, Pieces};
}

/// What the macros build on. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::font::{Fit, MISFIT_WORDS, Misfit, fit};
    pub use crate::text::InFlash;
    #[cfg(feature = "shaping")]
    pub use crate::text::shaped::{Chars, Entries, Table};
    pub use ks0108_assets_macro::{include_font, include_icons};
    #[cfg(feature = "shaping")]
    pub use ks0108_assets_macro::{include_text, include_translations};
}
