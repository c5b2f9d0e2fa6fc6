//! Where a browser lies on the screen.

use ks0108_bus::canvas::Area;
use ks0108_bus::{FullScreen, Region, Surface};

use super::shared_byte::SharedByte;

/// The last type parameter of a browser.
pub trait Placement {
    type Kept: KeptArea;
}

/// A rectangle that was given once and for all.
#[derive(Debug)]
pub enum FixedArea {}

impl Placement for FixedArea {
    type Kept = Area;
}

impl<R: Region> Placement for R {
    type Kept = Followed<R>;
}

/// Keys scroll a menu, so its area has to be known when there is no surface at hand.
pub trait KeptArea {
    fn area(&self) -> Area;

    /// Learns the area from a surface that is about to be drawn on.
    fn follow(&self, _surface: &impl Surface) {}
}

impl KeptArea for Area {
    fn area(&self) -> Area {
        *self
    }
}

/// A region, and the screen that it was last drawn on.
#[derive(Debug)]
pub struct Followed<R> {
    region: R,
    /// The left, top, right and bottom edge, each with its low byte first.
    screen: [SharedByte; 8],
}

impl<R> Followed<R> {
    /// On a screen of 128x64, until it is drawn.
    pub(super) const fn new(region: R) -> Self {
        let mut screen = [const { SharedByte::new(0) }; 8];
        (screen[4], screen[6]) = (SharedByte::new(128), SharedByte::new(64));
        Self { region, screen }
    }
}

impl<R: Region> KeptArea for Followed<R> {
    fn area(&self) -> Area {
        let edge =
            |at: usize| i16::from_le_bytes([self.screen[at].get(), self.screen[at + 1].get()]);
        self.region.area_on(Area { left: edge(0), top: edge(2), right: edge(4), bottom: edge(6) })
    }

    fn follow(&self, surface: &impl Surface) {
        let Area { left, top, right, bottom } = Area::on(surface, FullScreen);
        let edges = [left, top, right, bottom].map(i16::to_le_bytes);
        self.screen.iter().zip(edges.as_flattened()).for_each(|(to, byte)| to.set(*byte));
    }
}
