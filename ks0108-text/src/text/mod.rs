//! Laying out and drawing text.

mod align;
mod breaks;
mod columns;
mod content;
mod flash_str;
mod joined;
mod justify;
mod label;
mod layout;
mod line;
mod look;
mod number;
mod paragraph;
mod picture;
mod reading;
mod scaled;
#[cfg(feature = "shaping")]
pub(crate) mod shaped;
mod shorten;
mod span;
mod typeset;
mod wrap;

pub use align::{Align, VerticalAlign};
pub use columns::{Columns, TabStop};
pub use content::Content;
pub use flash_str::{FlashStr, InFlash};
pub use joined::Joined;
pub use label::Label;
pub(crate) use layout::LineLayout;
pub(crate) use line::Place;
pub(crate) use look::Look;
pub use number::{Integer, Number};
pub use paragraph::Paragraph;
pub use picture::Icon;
pub(crate) use shorten::{Cut, OVERFLOW_MARK, Worth};
pub use span::Span;
pub(crate) use typeset::Typeset;
pub(crate) use wrap::{Rule, WrappedLine, at_spaces, between_words};
