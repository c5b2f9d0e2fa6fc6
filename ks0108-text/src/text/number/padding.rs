//! Blanks as wide as digits, in a font that need not have a figure space.

use core::fmt;

use crate::font::{Pen, Window};
use crate::text::face::{Face, Setting};

/// Takes the place of a digit. Like the next, it is a space at which no line breaks.
pub const FIGURE_SPACE: &[u8] = "\u{2007}".as_bytes();
/// Makes a minus sign as wide as a digit.
pub const BESIDE_MINUS: &[u8] = "\u{A0}".as_bytes();

/// It carries its face, so that only firmware that pads links that.
#[derive(Clone, Copy)]
pub struct Padding {
    pub places: u8,
    pub face: &'static (dyn Face + Sync + core::panic::RefUnwindSafe),
}

impl Padding {
    #[inline]
    pub const fn to(places: u8) -> Self {
        Self { places, face: &Blank }
    }
}

impl PartialEq for Padding {
    fn eq(&self, other: &Self) -> bool {
        self.places == other.places
    }
}

impl Eq for Padding {}

impl fmt::Debug for Padding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.places.fmt(f)
    }
}

struct Blank;

impl Face for Blank {
    fn set<'a>(
        &self,
        setting: &Setting<'_>,
        pen: &mut Pen,
        window: &mut Window<'_>,
        text: &'a [u8],
    ) -> &'a [u8] {
        let mut width = setting.font.pen_after(b"0").x;
        if text.len() == BESIDE_MINUS.len() {
            width = (width - setting.font.pen_after(b"-").x).max(0);
        }
        if pen.x + width > window.right() {
            return text;
        }
        *pen = Pen::at(pen.x + width);
        &[]
    }
}
