//! Text that moves.

mod console;
mod line_ticker;
mod marquee;
mod ticker;

pub use console::{Console, ConsoleWriter};
pub use line_ticker::LineTicker;
pub use marquee::Marquee;
pub use ticker::Ticker;

use ks0108_bus::__private::{Area, Raster};
use ks0108_bus::{Region, Surface};

/// The part of a region that is on the screen, which is all that can scroll.
#[inline]
fn on_screen(surface: &impl Surface, region: impl Region) -> Area {
    surface.__area(region).intersection(Raster::visible(surface))
}
