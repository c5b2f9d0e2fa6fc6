//! Surfaces that know nothing of the panel, and what all surfaces can do.

mod adapter;
mod frame;
pub(crate) mod graphics;
mod region;
mod strip;
mod surface;
mod turned;
mod viewport;

pub use adapter::Adapter;
pub use frame::Frame;
pub use region::{FullScreen, Region};
pub use strip::Strip;
pub use surface::Surface;
pub use turned::{Rotation, Turned};
pub use viewport::Viewport;
