use embedded_graphics_core::primitives::Rectangle;

use crate::canvas::Area;

/// A part of the screen: a [`Rectangle`], an [`Area`], or the [`FullScreen`]. What lies off the
/// screen is left out.
pub trait Region: Copy + sealed::Sealed {}

/// All of the screen, whatever its size.
///
/// Scrolling it takes far less code than scrolling a [`Rectangle`], as nothing has to stay put.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FullScreen;

impl Region for FullScreen {}
impl Region for Rectangle {}
impl Region for Area {}

mod sealed {
    use super::{Area, FullScreen, Rectangle};

    pub trait Sealed {
        const IS_FULL_SCREEN: bool;

        /// The region's edges, on a screen that covers `screen`.
        fn area_on(self, screen: Area) -> Area;
    }

    impl Sealed for FullScreen {
        const IS_FULL_SCREEN: bool = true;

        #[inline]
        fn area_on(self, screen: Area) -> Area {
            screen
        }
    }

    impl Sealed for Rectangle {
        const IS_FULL_SCREEN: bool = false;

        #[inline]
        fn area_on(self, _screen: Area) -> Area {
            Area::of(self)
        }
    }

    impl Sealed for Area {
        const IS_FULL_SCREEN: bool = false;

        #[inline]
        fn area_on(self, _screen: Area) -> Area {
            self.limited()
        }
    }
}
