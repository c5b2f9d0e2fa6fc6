#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

mod animation;
mod bitmap;
pub mod canvas;
mod chip;
mod cpu;
mod display;
mod draw;
mod error;
mod flash;
mod instruction;
pub mod interface;
mod lcd;
mod orientation;
mod panel;
mod unroll;

pub use animation::Animation;
pub use bitmap::Bitmap;
pub use canvas::Mode;
pub use chip::Chip;
pub use display::{Budget, Display, Progress};
pub use draw::{Adapter, Frame, FullScreen, Region, Rotation, Strip, Surface, Turned, Viewport};
pub use embedded_graphics_core::geometry::{Point, Size};
pub use embedded_graphics_core::primitives::Rectangle;
pub use error::Error;
pub use flash::Flash;
pub use instruction::{Instruction, Power, Status};
pub use lcd::{Lcd, Stream, Verdict};
pub use panel::Panel;

/// What the macros expand to. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use embedded_graphics_core::pixelcolor::BinaryColor;
    pub use embedded_graphics_core::prelude::{Dimensions, DrawTarget, Pixel};
    pub use ks0108_assets_macro::{include_animation, include_bitmap};

    pub use crate::draw::graphics::{fill_colors, fill_solid, plot};
}
