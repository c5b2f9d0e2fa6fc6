//! Snapshots of the glass, as text and as pictures.

mod look;
mod recorder;
mod screen;
mod text;

pub use look::Look;
pub use recorder::Recorder;
pub use screen::Screen;
