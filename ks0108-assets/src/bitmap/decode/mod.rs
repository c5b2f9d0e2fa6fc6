//! Tells image formats apart by their content, and decodes the parts that a layout asks for.

mod animation;
mod apng;
mod c_array;
mod chunks;
mod ico;
mod netpbm;
mod notes;
mod still;
#[cfg(feature = "svg")]
mod svg;
#[cfg(feature = "webp")]
mod webp;

use std::fmt::Display;

use image::{ImageError, ImageFormat};

use self::animation::Animation;
pub(super) use self::c_array::Packing;
pub(super) use self::notes::Notes;
use super::choices::Change;
use super::geometry::Size;
use super::layout::Layout;
use super::raster::Raster;
use crate::{Error, Options, Picture, text};

const MAX_PIXELS: usize = 1 << 24;
const MAX_QUOTED_CHARS: usize = 1000;
const FORMATS: &str = "PNG, BMP, GIF, JPEG, WebP, ICO, PBM, PGM, PPM, SVG, XBM or a C array";
/// The options that describe a C array.
const ARRAY_OPTIONS: [&str; 3] = ["array", "size", "layout"];

/// An image file whose size is known.
pub(super) struct Source<'a> {
    pub size: Size,
    /// How many frames there are, in a format that can have several.
    pub frames: Option<usize>,
    pub notes: Notes,
    content: Content<'a>,
}

enum Content<'a> {
    Still(Raster),
    Animation(Animation<'a>),
    Array(Vec<Picture>),
    /// A C array that has colours or transparency.
    ShadedArray(Raster),
    #[cfg(feature = "svg")]
    Svg(Box<svg::Drawing>),
}

impl<'a> Source<'a> {
    pub fn open(bytes: &'a [u8], options: &Options) -> Result<Self, Error> {
        let mut notes = Notes::default();
        let content = Content::open(bytes, options, &mut notes)?;
        let (size, frames) = match &content {
            Content::Still(raster) | Content::ShadedArray(raster) => (raster.size, None),
            Content::Animation(animation) => (animation.size, Some(animation.frames)),
            Content::Array(frames) => {
                let size = Size::new(frames[0].width(), frames[0].height());
                (size, (frames.len() > 1).then_some(frames.len()))
            }
            #[cfg(feature = "svg")]
            Content::Svg(drawing) => (drawing.size(), None),
        };
        let source = Self { size, frames, notes, content };
        match options.names().find(|it| ARRAY_OPTIONS.contains(it)) {
            Some(name) if !source.is_array() => {
                let help = if name == "size" { "; scale it with `width` or `height`" } else { "" };
                let message = format!("`{name}` describes a C array, which this is not{help}");
                Err(Error::new(message).on_name(name))
            }
            _ => Ok(source),
        }
    }

    /// Whether it is C source.
    pub fn is_array(&self) -> bool {
        matches!(self.content, Content::Array(_) | Content::ShadedArray(_))
    }

    /// How long each frame shows, in a format that says so.
    pub fn delays_ms(&self) -> &[u32] {
        match &self.content {
            Content::Animation(animation) => &animation.delays_ms,
            _ => &[],
        }
    }

    /// The ways to read a C array that does not describe itself, the likeliest first.
    pub fn readings(bytes: &[u8], options: &Options) -> Vec<Change> {
        let text = text::decode_or_latin1(bytes).ok().filter(|text| c_array::is_c(text));
        text.and_then(|text| c_array::readings(&text, options).ok()).unwrap_or_default()
    }

    /// Whether it has shapes rather than pixels.
    pub fn is_drawing(&self) -> bool {
        !self.is_array() && !matches!(self.content, Content::Still(_) | Content::Animation(_))
    }

    /// The pixels of each frame of the result: a drawing's at `drawn_size`, and others' as they are.
    #[cfg_attr(not(feature = "svg"), expect(unused_variables))]
    pub fn cut(&self, layout: &Layout, drawn_size: Size) -> Result<Vec<Raster>, Error> {
        let mut rasters = Vec::new();
        let mut cut = |frame: &Raster| {
            rasters.extend(layout.parts.iter().map(|&part| frame.cropped(part)));
        };
        match &self.content {
            Content::Still(raster) | Content::ShadedArray(raster) => cut(raster),
            Content::Animation(animation) => animation.play(layout.frames.clone(), cut)?,
            Content::Array(frames) => {
                frames[layout.frames.clone()].iter().for_each(|it| cut(&Raster::from_picture(it)));
            }
            #[cfg(feature = "svg")]
            Content::Svg(drawing) => {
                let parts = layout.parts.iter();
                return parts.map(|&part| drawing.render(part, layout.grain, drawn_size)).collect();
            }
        }
        Ok(rasters)
    }
}

impl<'a> Content<'a> {
    fn open(bytes: &'a [u8], options: &Options, notes: &mut Notes) -> Result<Self, Error> {
        if let Some(binary) = netpbm::binary(bytes) {
            return netpbm::decode_binary(binary, notes).map(Self::Still);
        }
        match image::guess_format(bytes) {
            Ok(ImageFormat::Png) => {
                notes.trailing("PNG", chunks::after_png(bytes).unwrap_or_default());
                match Animation::png(bytes)? {
                    Some(animation) => Ok(Self::Animation(animation)),
                    None => still::png(bytes).map(Self::Still),
                }
            }
            Ok(ImageFormat::Gif) => {
                notes.trailing("GIF", chunks::after_gif(bytes).unwrap_or_default());
                Animation::gif(bytes, notes).map(Self::Animation)
            }
            Ok(ImageFormat::Jpeg) => {
                notes.trailing("JPEG", chunks::after_jpeg(bytes).unwrap_or_default());
                still::jpeg(bytes).map(Self::Still)
            }
            Ok(ImageFormat::Bmp) => {
                notes.trailing("BMP", chunks::after_bmp(bytes).unwrap_or_default());
                still::bmp(bytes).map(Self::Still)
            }
            Ok(ImageFormat::Ico) => ico::decode(bytes, options, notes).map(Self::Still),
            #[cfg(feature = "webp")]
            Ok(ImageFormat::WebP) => webp::open(bytes, notes),
            #[cfg(not(feature = "webp"))]
            Ok(ImageFormat::WebP) => Err(needs_feature("WebP")),
            Ok(ImageFormat::Pnm) | Err(_) => Self::open_text(bytes, options, notes),
            Ok(other) => Err(Error::new(format!(
                "{} is not supported; save the picture as PNG",
                format!("{other:?}").to_uppercase()
            ))),
        }
    }

    fn open_text(bytes: &[u8], options: &Options, notes: &mut Notes) -> Result<Self, Error> {
        let whole = text::decode_or_latin1(bytes).map_err(|_| unknown(bytes))?;
        let text = whole.trim_start();
        if netpbm::is_plain(text) {
            netpbm::decode_plain(text, notes).map(Self::Still)
        } else if is_svg(text) {
            Self::open_svg(text, notes)
        } else if mistaken_for_image(bytes).is_none() && c_array::is_c(&whole) {
            c_array::decode(&whole, options, notes)
        } else {
            Err(unknown(bytes))
        }
    }

    #[cfg(feature = "svg")]
    fn open_svg(text: &str, notes: &mut Notes) -> Result<Self, Error> {
        svg::Drawing::parse(text, notes).map(|drawing| Self::Svg(Box::new(drawing)))
    }

    #[cfg(not(feature = "svg"))]
    fn open_svg(_: &str, _: &mut Notes) -> Result<Self, Error> {
        Err(needs_feature("SVG"))
    }
}

#[cfg(not(all(feature = "svg", feature = "webp")))]
fn needs_feature(format: &str) -> Error {
    let feature = format.to_lowercase();
    Error::new(format!(
        "{format} needs the `{feature}` feature: add `features = [{feature:?}]` to the dependency"
    ))
}

fn is_svg(text: &str) -> bool {
    text.starts_with('<') && (text.contains("<svg") || text.contains(":svg")) && !is_html(text)
}

fn is_html(text: &str) -> bool {
    let start = text.chars().take(14).collect::<String>().to_lowercase();
    start.starts_with("<html") || start == "<!doctype html"
}

fn unknown(bytes: &[u8]) -> Error {
    Error::new(
        mistaken_for_image(bytes).map_or(format!("the content is not {FORMATS}"), Into::into),
    )
}

fn mistaken_for_image(bytes: &[u8]) -> Option<&'static str> {
    let starts = |prefixes: &[&str]| {
        let start = bytes.trim_ascii_start();
        prefixes.iter().any(|p| start.starts_with(p.as_bytes()))
    };
    if bytes.is_empty() {
        Some("the file is empty")
    } else if starts(&["\0\x01\0\0", "OTTO", "ttcf", "wOF", "STARTFONT", "KSF"]) {
        Some("this is a font, not an image")
    } else if starts(&["version https://git-lfs"]) {
        Some("this is a Git LFS pointer; fetch the image with `git lfs pull`")
    } else if starts(&["/* XPM */"]) {
        Some("XPM is not supported; save the picture as PNG")
    } else if str::from_utf8(bytes).is_ok_and(|text| is_html(text.trim_start())) {
        Some("this is a web page, not an image")
    } else {
        None
    }
}

/// Refuses a size before any memory is spent on it.
fn checked_size(width: u32, height: u32) -> Result<Size, Error> {
    let size = Size::new(width as usize, height as usize);
    match size.area() {
        0 => Err(Error::new(format!("the picture is {size}: it has no pixels"))),
        1..=MAX_PIXELS => Ok(size),
        _ => Err(Error::new(format!(
            "the picture is {size}, and the limit is {MAX_PIXELS} pixels (4096x4096); \
             save a smaller copy"
        ))),
    }
}

fn damaged(format: &str, cause: impl Display) -> Error {
    // A decoder's message may quote any amount of the file.
    let cause: String = cause.to_string().chars().take(MAX_QUOTED_CHARS).collect();
    Error::new(format!("cannot decode the {format}: {}", cause.trim_end()))
}

/// Text costs many times its length in memory, so each text format has a limit of its own.
fn check_text_length(format: &str, text: &str, mebibytes: usize) -> Result<(), Error> {
    if text.len() > mebibytes << 20 {
        return Err(damaged(format, format!("it is larger than {mebibytes} MiB")));
    }
    Ok(())
}

fn cut_short(format: &str) -> Error {
    damaged(format, "the file is cut short")
}

/// The decoders read from memory, so their only I/O error is running out of it.
fn undecodable(format: &str, error: ImageError) -> Error {
    match &error {
        ImageError::IoError(_) => cut_short(format),
        ImageError::Decoding(decoding) => match std::error::Error::source(decoding) {
            Some(cause) => damaged(format, cause),
            None => damaged(format, error),
        },
        _ => damaged(format, error),
    }
}
