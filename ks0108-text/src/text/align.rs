use ks0108_bus::canvas::LIMIT;

/// Where text sits between left and right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// Against the left edge.
    #[default]
    Left,
    /// In the middle.
    Center,
    /// Against the right edge.
    Right,
    /// Spaces are widened so that a wrapped line meets both edges. Other lines are set left.
    Justified,
}

impl Align {
    /// Where something starts that is to sit between `left` and `right`. It is measured only if
    /// that matters.
    #[inline]
    pub(crate) fn start(self, left: i16, right: i16, width: impl FnOnce() -> i16) -> i16 {
        if matches!(self, Self::Left | Self::Justified) {
            left
        } else {
            self.start_of(left, right, width())
        }
    }

    #[inline(never)] // It has many callers.
    fn start_of(self, left: i16, right: i16, width: i16) -> i16 {
        match self {
            Self::Center => left + (right.wrapping_sub(left).wrapping_sub(width) >> 1),
            _ => right - width.min(right.wrapping_add(LIMIT)),
        }
    }
}

/// Where text sits between top and bottom.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum VerticalAlign {
    /// Against the top edge.
    #[default]
    Top,
    /// In the middle.
    Middle,
    /// Against the bottom edge.
    Bottom,
}

impl VerticalAlign {
    #[inline]
    pub(crate) fn start(self, top: i16, bottom: i16, height: impl FnOnce() -> i16) -> i16 {
        let like = match self {
            Self::Top => Align::Left,
            Self::Middle => Align::Center,
            Self::Bottom => Align::Right,
        };
        like.start(top, bottom, height)
    }
}
