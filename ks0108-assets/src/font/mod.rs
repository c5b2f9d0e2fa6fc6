//! Fonts: TTF, OTF, collections, WOFF, WOFF2 and BDF.
//!
//! ```no_run
//! use ks0108_assets::options::Value;
//! use ks0108_assets::{Files, Options, font};
//!
//! let mut options = Options::new(font::OPTIONS);
//! options.set("size", Value::Int(10))?;
//! options.set("chars", Value::Range('0', '9'))?;
//! let digits = font::pack("DejaVuSans.ttf", &options, &mut Files::new("fonts"))?;
//! std::fs::write("digits.bin", digits.bytes())?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod assemble;
mod bdf;
mod chars;
mod face;
mod format;
mod glyph;
mod limits;
mod packed;
mod raster;
mod sample;
mod settings;
mod sfnt;
mod sizing;
mod spacing;

#[doc(hidden)]
pub use format::Encoding;
pub use packed::PackedFont;
#[doc(hidden)]
pub use packed::Summary;
pub use settings::OPTIONS;

use crate::error::catch_panic;
use crate::{Error, Files, Options};
use assemble::Selection;
use chars::Request;
use face::Face;
use settings::Settings;

/// Packs the font at `path`, with options from [`OPTIONS`]. The content decides the format, not the file's name.
///
/// # Errors
///
/// A file is missing, corrupt or of another kind; the options do not suit the font; a character
/// asked for by name is in no font; or the result is past a limit of the packed format.
pub fn pack(path: &str, options: &Options, files: &mut Files) -> Result<PackedFont, Error> {
    let bytes = files.read(path)?;
    if bytes.starts_with(format::TAG) {
        return pass_through(path, bytes, options);
    }
    catch_panic(|| {
        let settings = Settings::read(options)?;
        let mut faces = vec![Face::open(path, bytes, options, None)?];
        for (item, (path, options)) in settings.fallbacks.iter().enumerate() {
            let bytes = files.read(path);
            let bytes = bytes.map_err(|error| error.on_item("fallback", item))?;
            faces.push(Face::open(path, bytes, options, Some(item))?);
        }
        let request = match options.items("chars") {
            Some(items) => Request::read(items, files)?,
            None => faces[0].default_request(),
        };
        let selection = Selection::new(&faces, &request)?;
        let size = sizing::choose(&selection, &settings)?;
        let font = selection.assemble(size, &settings)?;
        let plain = settings.plain.unwrap_or(faces[0].prefers_plain());
        let bytes = format::encode(&font, plain)?;
        Ok(PackedFont::new(bytes, Some(size)))
    })
}

fn pass_through(path: &str, bytes: Vec<u8>, options: &Options) -> Result<PackedFont, Error> {
    if let Some(name) = options.names().next() {
        let message = format!("{path:?} is packed already, so `{name}` cannot change it");
        return Err(Error::new(message).on_name(name));
    }
    format::decode(&bytes).map_err(|error| error.in_file(path))?;
    Ok(PackedFont::new(bytes, None))
}
