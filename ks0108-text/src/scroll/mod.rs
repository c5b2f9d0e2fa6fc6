//! Text that moves.

mod belt;
mod console;
mod line_ticker;
mod marquee;
mod ticker;

pub use console::{Console, ConsoleWriter};
pub use line_ticker::LineTicker;
pub use marquee::Marquee;
pub use ticker::Ticker;

use ks0108_bus::raster::{Area, Raster, area_of};
use ks0108_bus::{Region, Surface};

/// The part of a region that is on the screen, which is all that can scroll.
#[inline]
fn on_screen(surface: &impl Surface, region: impl Region) -> Area {
    area_of(surface, region).intersection(Raster::visible(surface))
}
