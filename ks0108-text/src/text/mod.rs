//! Laying out and drawing text.

mod align;
mod breaks;
mod content;
mod face;
mod flash_str;
mod icon;
mod joined;
mod label;
mod line;
mod number;
mod overflow;
mod paragraph;
mod part;
mod run;
mod scaled;
#[cfg(feature = "shaping")]
pub(crate) mod shaped;
mod span;
mod typeset;
mod wrap;

pub use align::{Align, VerticalAlign};
pub use content::Content;
pub(crate) use content::{Sealed, Sink, reads_as_number};
pub(crate) use face::{Face, Setting};
pub use flash_str::{FlashStr, InFlash};
pub use icon::Icon;
pub use label::Label;
pub(crate) use line::Line;
pub use number::{Integer, Number};
pub(crate) use overflow::{OVERFLOW_MARK, ellipsis};
pub use paragraph::Paragraph;
pub(crate) use part::Part;
pub(crate) use run::{Extent, Paper, Place};
pub use span::Span;
pub(crate) use typeset::{Stop, Typeset};
