//! Drawing, as bands of whole bytes.

mod area;
mod band;
mod graphics;
mod mode;
mod orientation;
mod outline;
mod paint;
mod piece;
mod region;
mod row;
mod strip;
mod surface;
mod turned;

pub(crate) use area::bit;
pub use area::{Area, LIMIT, coordinate};
pub use band::{Band, Raster};
pub(crate) use graphics::{draw_target, fill_colors, fill_solid, plot};
pub(crate) use mode::Blend;
pub use mode::Mode;
pub(crate) use orientation::Orientation;
pub use paint::{Source, paint, solid};
pub(crate) use piece::{Piece, next_page};
pub use region::{FullScreen, Region};
pub use row::Row;
pub use strip::Strip;
pub use surface::{Surface, area_of};
pub use turned::{Rotation, Turned};
