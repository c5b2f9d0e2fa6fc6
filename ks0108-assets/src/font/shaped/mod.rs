//! Text that is shaped, ordered and wrapped here, so that firmware only puts glyphs in their places.
//!
//! A text is wrapped to lines (`wrap`), a line is cut into runs of one font, script and direction
//! (`runs`), a run is shaped (`shaper`), and its glyphs are moved onto whole pixels (`place`).

mod dots;
mod encode;
mod fonts;
mod format;
mod ink;
mod layout;
mod options;
mod place;
mod runs;
mod shaper;
mod table;
mod translations;
mod wrap;

pub use layout::Placement;
pub use options::{TEXT_OPTIONS, TRANSLATION_OPTIONS};
pub use table::Table;
pub use translations::{
    Key, Language, Method, Parameter, Plural, PluralRule, Translations, ValueType,
    pack_translations,
};

use crate::error::catch_panic;
use crate::{Error, Files, Options};
use layout::Message;
use options::{Frame, Writing};

/// Packs the option `text` in the font at `path`, with options from [`TEXT_OPTIONS`].
///
/// # Errors
///
/// A font cannot be read or lacks a glyph, or the text does not fit.
pub fn pack_text(path: &str, options: &Options, files: &mut Files) -> Result<Table, Error> {
    let text = options.word("text").ok_or_else(|| Error::new("give the `text` to shape"))?;
    if text.trim().is_empty() {
        return Err(Error::new("`text` has no character to draw").on_value("text"));
    }
    let message = Message {
        text: text.into(),
        writing: Writing::read(options),
        frame: Frame::read(options)?,
        ..Message::default()
    };
    catch_panic(|| Table::new(path, options, files, &[message]))
}
