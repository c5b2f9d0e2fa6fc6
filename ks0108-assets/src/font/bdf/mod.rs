//! Adobe's Glyph Bitmap Distribution Format, version 2.1.
//!
//! BDF has no place for kerning or for our mark, so three additions, which other programs pass
//! over, make the round trip exact.

mod bitmap;
mod header;
mod lines;
mod read;
mod write;

pub(super) use header::charset_name;
pub(super) use read::{read, recognises};
pub(super) use write::write;

/// A property: `"plain"` if the font is not to be compressed, else `"smallest"`.
const ENCODING_PROPERTY: &str = "KS0108_ENCODING";
/// The start of a property for each left character; its value is `"right:pixels ..."`, with code
/// points in hex. Font editors keep properties that they do not know.
const KERNING_PROPERTY: &str = "KS0108_KERN_";
/// The name of the unencoded glyph that is the mark for a missing character.
const MARK_NAME: &str = "ks0108.missing";
