//! Laying out and drawing text.

mod align;
mod breaks;
mod content;
mod face;
mod flash_str;
mod label;
mod line;
mod number;
mod overflow;
mod paragraph;
mod run;
mod scaled;
mod typeset;
mod wrap;

pub use align::{Align, VerticalAlign};
pub use content::Content;
pub use flash_str::{FlashStr, InFlash};
pub use label::Label;
pub(crate) use line::Line;
pub use number::Number;
pub use paragraph::Paragraph;
pub(crate) use run::{Extent, Place};
pub(crate) use typeset::Typeset;
pub(crate) use wrap::break_line;
