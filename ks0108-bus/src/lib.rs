#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

mod animation;
mod bitmap;
mod cells;
mod chip;
mod cpu;
mod display;
mod draw;
mod error;
mod flash;
mod instruction;
pub mod interface;
mod lcd;
mod loops;
mod panel;
mod unroll;

pub use animation::Animation;
pub use bitmap::Bitmap;
pub use chip::Chip;
pub use display::{Budget, Display, Progress};
pub use draw::{FullScreen, Mode, Region, Rotation, Strip, Surface, Turned};
pub use embedded_graphics_core::geometry::{Point, Size};
pub use embedded_graphics_core::primitives::Rectangle;
pub use error::Error;
pub use flash::Flash;
pub use instruction::{Instruction, Power, Status};
pub use lcd::{Lcd, Stream, Verdict};
pub use panel::Panel;

/// The seam between widgets and surfaces, which `ks0108-text` draws through. It may change in any
/// release.
///
/// A widget finds its [`Area`](raster::Area), and either fills it with [`solid`](raster::solid) or
/// has [`paint`](raster::paint) ask a [`Source`](raster::Source) for its bytes. Both clip, and hand
/// [`Band`](raster::Band)s to a [`Raster`](raster::Raster), which every surface is.
#[doc(hidden)]
pub mod raster {
    pub use crate::cells::Cells;
    pub use crate::display::roll;
    pub use crate::draw::{
        Area, Band, LIMIT, Raster, Row, Source, area_of, coordinate, paint, solid,
    };
    pub use crate::lcd::roll_to;
}

/// What `include_bitmap!` and `include_animation!` expand to.
#[doc(hidden)]
pub mod __private {
    pub use ks0108_assets_macro::{include_animation, include_bitmap};
}
