#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

mod bitmap;
mod chip;
mod display;
mod draw;
mod error;
mod flash;
mod instruction;
pub mod interface;
mod lcd;
mod panel;

pub use bitmap::Bitmap;
pub use chip::Chip;
pub use display::{Budget, Display, Progress};
pub use draw::{FullScreen, Mode, Region, Strip, Surface};
pub use embedded_graphics_core::geometry::{Point, Size};
pub use embedded_graphics_core::primitives::Rectangle;
pub use error::Error;
pub use flash::Flash;
pub use instruction::{Instruction, Power, Status};
pub use lcd::{Lcd, Stream, Verdict};
pub use panel::Panel;

/// What the macros and `ks0108-text` build on. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::draw::{Area, Band, LIMIT, Raster, Source, coordinate, paint, solid};
    pub use ks0108_assets_macro::include_bitmap;
}
