//! The seam between widgets and surfaces, for those who write either.
//!
//! All drawing comes down to [`Band`]s, which a [`Canvas`] blends into its pixels. A widget makes
//! bands itself, or has [`paint`] ask it for one [`Tile`] after another. Neither side knows the
//! other's type, so each is compiled once.
//!
//! A surface of your own takes two methods and [`impl_surface!`](crate::impl_surface):
//!
//! ```
//! use ks0108_bus::canvas::{Area, Band, Canvas};
//! use ks0108_bus::{FullScreen, Surface, impl_surface};
//!
//! /// The buffer of an 84x48 display.
//! struct Nokia([u8; 84 * 6]);
//!
//! impl Canvas for Nokia {
//!     fn visible(&self) -> Area {
//!         Area { left: 0, top: 0, right: 84, bottom: 48 }
//!     }
//!
//!     fn blend(&mut self, band: &Band<'_>) {
//!         let covered = self.visible();
//!         band.apply(&mut self.0, covered);
//!     }
//! }
//! impl_surface!(impl for Nokia);
//!
//! let mut screen = Nokia([0; 84 * 6]);
//! screen.outline(FullScreen);
//! assert_eq!(screen.0[..2], [0xFF, 0x01]);
//! ```

mod area;
mod band;
mod blend;
mod mode;
mod target;
mod tile;

pub use area::{Area, LIMIT, coordinate};
pub use band::Band;
pub(crate) use blend::{Blend, Buffer};
#[doc(no_inline)]
pub use mode::Mode;
pub use target::{Canvas, Memory, solid};
pub use tile::{Source, Tile, paint};
