//! Laying out and drawing text.

mod align;
mod breaks;
mod content;
mod flash_str;
mod label;
mod line;
mod number;
mod paragraph;
mod run;
mod scaled;
mod wrap;

pub use align::{Align, VerticalAlign};
pub use content::Content;
pub use flash_str::{FlashStr, InFlash};
pub use label::Label;
pub(crate) use line::Line;
pub use number::Number;
pub use paragraph::Paragraph;
pub(crate) use run::{Extent, Place};
pub(crate) use wrap::break_line;
