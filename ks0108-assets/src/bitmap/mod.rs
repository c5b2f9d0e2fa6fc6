//! Images: decoded, cut, scaled, reduced to one bit and packed.

mod choices;
mod convert;
mod decode;
mod dither;
mod format;
mod geometry;
mod ink;
mod layout;
mod logo;
mod orientation;
mod raster;
mod shades;
mod strokes;

#[doc(hidden)]
pub use self::choices::choices;
use self::decode::{Notes, Packing, Source};
use self::dither::Dither;
use self::orientation::Orientation;
use crate::error::catch_panic;
use crate::options::{Kind, Spec, Value};
use crate::{Error, Files, Options, Picture, Warning};

const MAX_SIDE: usize = 4096;
const MAX_FRAMES: usize = 1024;
const HALF: u8 = 128;

/// The options of `include_bitmap!` and of `ks0108-assets image`.
pub const OPTIONS: &[Spec] = &[
    Spec::new(
        "width",
        Kind::Int(1, MAX_SIDE as i32),
        "Scale to this many columns, keeping the aspect",
    ),
    Spec::new(
        "height",
        Kind::Int(1, MAX_SIDE as i32),
        "Scale to this many rows; with width, fit inside both",
    ),
    Spec::new(
        "threshold",
        Kind::Int(1, 255),
        "The darkness that makes a pixel ink; lower is bolder [default: 128]",
    ),
    Spec::new("dither", Kind::Word(Dither::NAMES), "Show greys as patterns"),
    Spec::new("invert", Kind::Bool, "Swap ink and blank in the result"),
    Spec::new("flip", Kind::Word(Orientation::FLIPS), "Swap left and right, or top and bottom"),
    Spec::new(
        "rotate",
        Kind::Int(0, 270),
        "Turn clockwise by 90, 180 or 270 degrees, after any flip",
    ),
    Spec::new(
        "crop",
        Kind::Ints(&["x", "y", "width", "height"]),
        "Keep this part, in the file's own pixels",
    ),
    Spec::new(
        "frames",
        Kind::Frames,
        "Every frame of an animation, or the cells of a sprite sheet",
    ),
    Spec::new(
        "frame",
        Kind::Int(0, MAX_FRAMES as i32 - 1),
        "One frame or cell alone, counted from 0",
    ),
    Spec::new("ink", Kind::Word(ink::Choice::NAMES), "What shows; auto is for logos in colour"),
    Spec::new("strokes", Kind::Bool, "Keep the thin lines that scaling down would lose"),
    Spec::new("trim", Kind::Bool, "Take off blank margins before scaling"),
    Spec::new("array", Kind::Name, "One array of a C file that has several"),
    Spec::new("size", Kind::Ints(&["width", "height"]), "The size of the picture in a C array"),
    Spec::new("layout", Kind::Word(Packing::NAMES), "How a C array's bytes hold its pixels"),
];

/// One packed bitmap, or the frames of an animation.
#[derive(Clone, Debug)]
pub struct PackedBitmap {
    bytes: Vec<u8>,
    frames: Vec<Picture>,
    is_array: bool,
    delays_ms: Vec<u32>,
    notes: Notes,
}

impl PackedBitmap {
    pub(crate) fn new(frames: Vec<Picture>, is_array: bool) -> Self {
        let bytes = frames.iter().flat_map(format::write).collect();
        Self { bytes, frames, is_array, delays_ms: Vec::new(), notes: Notes::default() }
    }

    /// The content of a `.bin` file: every frame, one after another.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The bytes of each frame. There is at least one.
    #[doc(hidden)]
    pub fn frames(&self) -> impl Iterator<Item = Vec<u8>> {
        self.frames.iter().map(format::write)
    }

    /// Each frame as the panel will show it.
    #[doc(hidden)]
    pub fn pictures(&self) -> &[Picture] {
        &self.frames
    }

    /// Whether the macro gives an array, as it does for `frames` even if there is only one.
    #[doc(hidden)]
    pub fn is_array(&self) -> bool {
        self.is_array
    }

    /// What may not be as it was meant.
    #[doc(hidden)]
    pub fn warnings(&self) -> &[Warning] {
        &self.notes.warnings
    }

    /// What was left out of a result that is right by the file's format.
    #[doc(hidden)]
    pub fn remarks(&self) -> &[Warning] {
        &self.notes.remarks
    }

    /// How long each frame shows. Empty unless these are all the frames of a file that says so.
    #[doc(hidden)]
    pub fn delays_ms(&self) -> &[u32] {
        &self.delays_ms
    }
}

/// Packs the image at `path`, with options from [`OPTIONS`].
///
/// # Errors
///
/// The file cannot be read or decoded or is past a limit, an option does not suit it, or the
/// result has no ink.
pub fn pack(path: &str, options: &Options, files: &mut Files) -> Result<PackedBitmap, Error> {
    pack_with(path, files, |bytes| {
        if bytes.starts_with(format::TAG) {
            pass_through(bytes, options)
        } else {
            convert::convert(&Source::open(bytes, options)?, options)
        }
    })
}

/// Like [`pack`] with `frames = all`, for a file that has delays.
#[doc(hidden)]
pub fn pack_animation(
    path: &str,
    options: &Options,
    files: &mut Files,
) -> Result<PackedBitmap, Error> {
    let untimed = |what: &str| {
        Error::new(format!(
            "{what} has no delays; pack it with `include_bitmap!`, and give its frames and their \
             delays to `Animation::new`"
        ))
    };
    if options.get("frame").is_some() {
        return Err(untimed("one frame").on_name("frame"));
    }
    if options.items("frames").is_some_and(|grid| grid.len() > 1) {
        return Err(untimed("a sprite sheet").on_value("frames"));
    }
    let mut options = options.clone();
    if options.get("frames").is_none() {
        options.set("frames", Value::Word("all".into()))?;
    }
    pack_with(path, files, |bytes| {
        let source = (!bytes.starts_with(format::TAG)).then(|| Source::open(bytes, &options));
        let timed = source.transpose()?.filter(|source| !source.delays_ms().is_empty());
        convert::convert(&timed.ok_or_else(|| untimed("the file"))?, &options)
    })
}

/// Runs `packer` on the file's content, and names the file in all that it reports.
fn pack_with(
    path: &str,
    files: &mut Files,
    packer: impl FnOnce(&[u8]) -> Result<PackedBitmap, Error>,
) -> Result<PackedBitmap, Error> {
    let bytes = files.read(path)?;
    let mut packed = catch_panic(|| packer(&bytes)).map_err(|error| error.in_file(path))?;
    packed.notes = packed.notes.in_file(path);
    Ok(packed)
}

fn pass_through(bytes: &[u8], options: &Options) -> Result<PackedBitmap, Error> {
    let all = options.word("frames").is_some();
    if let Some(name) = options.names().find(|&name| !(all && name == "frames")) {
        let message = format!("the bitmap is packed already, so `{name}` cannot change it");
        return Err(Error::new(message).on_name(name));
    }
    let frames = format::read(bytes)?;
    let is_array = all || frames.len() > 1;
    Ok(PackedBitmap::new(frames, is_array))
}

/// Like [`pack`], for a sheet of glyphs, which keeps its size. The caller names the file in errors.
#[cfg(feature = "font")]
pub(crate) fn from_content(bytes: &[u8], options: &Options) -> Result<PackedBitmap, Error> {
    let source = Source::open(bytes, options)?;
    let size = source.size;
    if size.width.max(size.height) > MAX_SIDE {
        return Err(Error::new(format!("the sheet is {size}; the limit is {MAX_SIDE} each way")));
    }
    let mut unscaled = options.clone();
    unscaled.set("width", Value::Int(size.width as i64))?;
    convert::convert(&source, &unscaled)
}
