//! The options `flip` and `rotate`.

use super::geometry::Size;
use crate::{Error, Options, Picture};

/// A flip and then a turn, as the mirrorings and the exchange of axes that they come to.
#[derive(Clone, Copy)]
pub(super) struct Orientation {
    mirrors_x: bool,
    mirrors_y: bool,
    exchanges_axes: bool,
}

impl Orientation {
    pub const FLIPS: &[&str] = &["horizontal", "vertical"];

    pub fn new(options: &Options) -> Result<Self, Error> {
        let degrees = options.int::<u32>("rotate").unwrap_or(0);
        if !degrees.is_multiple_of(90) {
            let message = format!("`rotate` takes 0, 90, 180 or 270, not `{degrees}`");
            return Err(Error::new(message).on_value("rotate"));
        }
        let flip = options.word("flip");
        Ok(Self {
            mirrors_x: (flip == Some("horizontal")) != matches!(degrees, 180 | 270),
            mirrors_y: (flip == Some("vertical")) != matches!(degrees, 90 | 180),
            exchanges_axes: matches!(degrees, 90 | 270),
        })
    }

    /// From a size in the file to that in the result, or back.
    pub fn size(self, size: Size) -> Size {
        if self.exchanges_axes { Size::new(size.height, size.width) } else { size }
    }

    pub fn apply(self, picture: Picture) -> Picture {
        if !(self.mirrors_x || self.mirrors_y || self.exchanges_axes) {
            return picture;
        }
        let (width, height) = (picture.width(), picture.height());
        let turned = self.size(Size::new(width, height));
        Picture::from_fn(turned.width, turned.height, |x, y| {
            let (x, y) = if self.exchanges_axes { (y, x) } else { (x, y) };
            let mirrored = |at: usize, side: usize| side - 1 - at;
            picture.get(
                if self.mirrors_x { mirrored(x, width) } else { x },
                if self.mirrors_y { mirrored(y, height) } else { y },
            )
        })
    }
}
