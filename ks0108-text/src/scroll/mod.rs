//! Text that moves.

mod belt;
mod caret;
mod console;
mod line_ticker;
mod marquee;
mod terminal;
mod ticker;

pub(crate) use belt::{Belt, Travel, WIDEST};
pub use console::{Console, ConsoleWriter};
pub use line_ticker::LineTicker;
pub use marquee::Marquee;
pub use ticker::Ticker;

use ks0108_bus::canvas::Area;
use ks0108_bus::{Region, Surface};

/// The part of a region that is on the screen, which is all that can scroll.
#[inline]
fn on_screen(surface: &impl Surface, region: impl Region) -> Area {
    Area::on(surface, region).intersection(surface.visible())
}
