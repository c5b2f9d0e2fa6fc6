//! Images: decoded, cut, scaled, reduced to one bit and packed.

mod decode;
mod dither;
mod format;
mod layout;
mod raster;
mod shades;

use self::decode::Source;
use self::dither::Dither;
use self::layout::Layout;
use self::shades::Ink;
use crate::error::catch_panic;
use crate::options::{Kind, Spec};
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
];

/// One packed bitmap, or the frames of an animation.
#[derive(Clone, Debug)]
pub struct PackedBitmap {
    bytes: Vec<u8>,
    frames: Vec<Picture>,
    is_array: bool,
    warnings: Vec<Warning>,
}

impl PackedBitmap {
    fn new(frames: Vec<Picture>, is_array: bool) -> Self {
        let bytes = frames.iter().flat_map(format::write).collect();
        Self { bytes, frames, is_array, warnings: Vec::new() }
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
        &self.warnings
    }
}

/// Packs the image at `path`, with options from [`OPTIONS`].
///
/// # Errors
///
/// The file cannot be read or decoded or is past a limit, an option does not suit it, or the
/// result has no ink.
pub fn pack(path: &str, options: &Options, files: &mut Files) -> Result<PackedBitmap, Error> {
    let bytes = files.read(path)?;
    catch_panic(|| {
        if bytes.starts_with(format::TAG) {
            pass_through(&bytes, options)
        } else {
            convert(&bytes, options)
        }
    })
    .map_err(|error| error.in_file(path))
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

fn convert(bytes: &[u8], options: &Options) -> Result<PackedBitmap, Error> {
    let source = Source::open(bytes)?;
    let layout = Layout::new(&source, options)?;
    let rasters = source.cut(&layout)?;

    let threshold = options.int("threshold").unwrap_or(HALF);
    let dither = Dither::named(options.word("dither"));
    let invert = options.flag("invert").unwrap_or(false);
    let ink = Ink::of(&rasters, threshold);

    let mut darkest = 0;
    let mut frames = Vec::new();
    for raster in rasters {
        let shades = ink.shades(&raster).scaled(layout.size);
        darkest = darkest.max(shades.darkest());
        let picture = dither.apply(&shades, threshold);
        frames.push(Picture::from_fn(picture.width(), picture.height(), |x, y| {
            picture.get(x, y) != invert
        }));
    }
    if frames.iter().all(Picture::is_blank) {
        return Err(no_ink(darkest, options));
    }
    let is_array = options.get("frames").is_some() && options.get("frame").is_none();
    Ok(PackedBitmap::new(frames, is_array))
}

fn no_ink(darkest: u8, options: &Options) -> Error {
    let error = |advice: &str| Error::new(format!("the result has no ink: {advice}"));
    if options.flag("invert") == Some(true) {
        return error("it is all ink before `invert`; leave that out, or raise `threshold`")
            .on_name("invert");
    }
    if darkest > 0 {
        let threshold = darkest.div_ceil(2);
        return error(&format!(
            "its darkest pixel is {darkest} of 255; try `threshold = {threshold}`"
        ))
        .on_value("threshold");
    }
    if options.get("crop").is_some() {
        return error("all that `crop` keeps is white or transparent").on_value("crop");
    }
    error("every pixel is white or transparent; `invert = true` makes them ink")
}
