//! Colours, and how they differ.

use crate::bitmap::HALF;
use crate::bitmap::raster::Pixel;

/// Compression and rounding move a colour this far.
pub(super) const NOISE: u8 = 6;
/// Colours this far apart are meant to be told apart.
pub(super) const DISTINCT: u8 = 24;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Colour {
    Transparent,
    Opaque([u8; 3]),
}

impl Colour {
    pub const WHITE: Self = Self::Opaque([255; 3]);

    pub fn of(pixel: Pixel) -> Self {
        if pixel.alpha < HALF { Self::Transparent } else { Self::Opaque(pixel.rgb) }
    }

    /// The largest difference in any channel.
    pub fn distance(self, other: Self) -> u8 {
        match (self, other) {
            (Self::Opaque(a), Self::Opaque(b)) => {
                a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2]))
            }
            (Self::Transparent, Self::Transparent) => 0,
            _ => u8::MAX,
        }
    }

    /// Whether this is neither of the two but a mixture, as on a smoothed edge between them.
    pub fn is_between(self, one: Self, other: Self) -> bool {
        let (Self::Opaque(own), Self::Opaque(a), Self::Opaque(b)) = (self, one, other) else {
            return false;
        };
        let (near, far) = (i32::from(self.distance(one)), i32::from(self.distance(other)));
        near.min(far) > NOISE.into()
            && near.max(far) < one.distance(other).into()
            && (0..3).all(|i| {
                let mixture = (i32::from(a[i]) * far + i32::from(b[i]) * near) / (near + far);
                mixture.abs_diff(own[i].into()) < DISTINCT.into()
            })
    }
}
