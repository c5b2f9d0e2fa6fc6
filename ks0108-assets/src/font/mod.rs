//! Fonts: TrueType, OpenType and web fonts, BDF, PCF, PSF, Unifont's hex, C source and pictures.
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

mod accents;
mod assemble;
mod bdf;
mod bitmap_font;
mod c;
#[cfg(feature = "cli")]
mod catalog;
mod cells;
mod charmap;
mod chars;
mod charset;
mod doubts;
mod face;
mod format;
mod glyph;
mod hex;
mod icons;
mod legible;
mod limits;
mod packed;
mod pcf;
mod psf;
mod raster;
mod readers;
#[cfg(feature = "cli")]
mod review;
mod sample;
mod settings;
mod sfnt;
#[cfg(feature = "shaping")]
#[doc(hidden)]
pub mod shaped;
mod sheet;
mod sizing;
mod source;
mod spacing;
mod supply;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use catalog::{CatalogEntry, catalog};
#[doc(hidden)]
pub use format::Encoding;
#[doc(hidden)]
pub use icons::Icon;
pub use packed::PackedFont;
#[doc(hidden)]
pub use packed::Summary;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use review::{Review, bitmap_sizes, review, review_sheet};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use settings::CATALOG_OPTIONS;
pub use settings::OPTIONS;

use crate::error::catch_panic;
use crate::{Error, Files, Options};
use assemble::Selection;
use chars::Request;
use face::Face;
use raster::RasterFont;
use settings::Settings;
use supply::Supply;

/// Packs the font at `path`, with options from [`OPTIONS`]. The content decides the format, not the file's name.
///
/// # Errors
///
/// A file is missing, corrupt or of another kind; the options do not suit the font; a character
/// asked for by name is in no font; or the result is past a limit of the packed format.
pub fn pack(path: &str, options: &Options, files: &mut Files) -> Result<PackedFont, Error> {
    pack_and(path, options, files, |_, _, _| {})
}

/// Shows `inspect` the sources, the pixels and the size, unless the font is packed already.
fn pack_and(
    path: &str,
    options: &Options,
    files: &mut Files,
    inspect: impl FnOnce(&Selection, &RasterFont, u16),
) -> Result<PackedFont, Error> {
    let bytes = files.read(path)?;
    if bytes.starts_with(format::TAG) {
        return pass_through(path, bytes, options);
    }
    catch_panic(|| {
        let settings = Settings::read(options)?;
        let mut faces = open_faces(path, bytes, options, &settings, files)?;
        let (supply, icons) = choose_glyphs(&mut faces, options, &settings, files)?;
        let selection = Selection::new(&faces, &supply);
        let size = sizing::choose(&selection, &settings)?;
        let font = selection.assemble(size, &settings)?;
        inspect(&selection, &font, size);
        let plain = settings.plain.unwrap_or(faces[0].prefers_plain());
        let is_whole = options.get("chars").is_none() && faces[0].is_packed_whole();
        let mut doubts = supply.doubts;
        doubts.examine(&selection, (is_whole && icons.is_empty()).then_some(0));
        doubts.remarks.extend(sizing::off_grid(&selection, size));
        Ok(PackedFont {
            bytes: format::encode(&font, plain)?,
            size: Some(size),
            icons,
            warnings: doubts.warnings,
            remarks: doubts.remarks,
        })
    })
}

/// The main file, whose `bytes` have been read, and then its fallbacks.
fn open_faces(
    path: &str,
    bytes: Vec<u8>,
    options: &Options,
    settings: &Settings,
    files: &mut Files,
) -> Result<Vec<Face>, Error> {
    let mut faces = vec![Face::open(path, bytes, options, None)?];
    for (item, (path, options)) in settings.fallbacks.iter().enumerate() {
        let bytes = files.read(path);
        let bytes = bytes.map_err(|error| error.on_item("fallback", item))?;
        faces.push(Face::open(path, bytes, options, Some(item))?);
    }
    if let Some(figures) = settings.figures {
        faces.iter_mut().for_each(|face| face.use_figures(figures));
    }
    Ok(faces)
}

/// First what each fallback claims, then `chars`, then `icons`.
fn choose_glyphs(
    faces: &mut [Face],
    options: &Options,
    settings: &Settings,
    files: &mut Files,
) -> Result<(Supply, Vec<Icon>), Error> {
    let mut supply = Supply::default();
    for (item, (_, options)) in settings.fallbacks.iter().enumerate() {
        if let Some(items) = options.items("chars") {
            let claim = Request::read(items, files);
            let added = claim.and_then(|claim| supply.add(&claim, faces, item + 1..item + 2));
            added.map_err(|error| error.on_item("fallback", item))?;
        }
    }
    let found = icons::find(options.items("icons").unwrap_or_default(), faces)?;
    let chars = options.items("chars");
    let request = match chars {
        Some(items) => Request::read(items, files)?,
        None if found.iter().any(|icon| icon.face == 0) => Request::default(),
        None => faces[0].default_request(),
    };
    supply.add(&request, faces, 0..faces.len())?;
    let icons = icons::place(found, faces, &mut supply)?;
    supply.check(faces, chars.is_none())?;
    if chars.is_none() && icons.is_empty() && !faces[0].is_packed_whole() {
        supply.check_default(faces)?;
    }
    Ok((supply, icons))
}

fn pass_through(path: &str, bytes: Vec<u8>, options: &Options) -> Result<PackedFont, Error> {
    if let Some(name) = options.names().next() {
        let message = format!("{path:?} is packed already, so `{name}` cannot change it");
        return Err(Error::new(message).on_name(name));
    }
    format::decode(&bytes).map_err(|error| error.in_file(path))?;
    Ok(PackedFont::unchanged(bytes))
}
