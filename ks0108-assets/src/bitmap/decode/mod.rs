//! Tells image formats apart by their content, and decodes the parts that a layout asks for.

mod animation;
mod apng;
mod c_array;
mod ico;
mod netpbm;
mod still;
#[cfg(feature = "svg")]
mod svg;
#[cfg(feature = "webp")]
mod webp;

use std::fmt::Display;

use image::{ImageError, ImageFormat};

use self::animation::Animation;
pub(super) use self::c_array::Packing;
use super::choices::Change;
use super::geometry::Size;
use super::layout::Layout;
use super::raster::Raster;
use crate::{Error, Options, Picture, Warning, text};

const MAX_PIXELS: usize = 1 << 24;
const FORMATS: &str = "PNG, BMP, GIF, JPEG, WebP, ICO, PBM, PGM, PPM, SVG, XBM or a C array";
/// The options that describe a C array.
const ARRAY_OPTIONS: [&str; 3] = ["array", "size", "layout"];

/// An image file whose size is known.
pub(super) struct Source<'a> {
    pub size: Size,
    /// How many frames there are, in a format that can have several.
    pub frames: Option<usize>,
    pub warnings: Vec<Warning>,
    content: Content<'a>,
}

enum Content<'a> {
    Still(Raster),
    Animation(Animation<'a>),
    Array(Vec<Picture>, Option<Warning>),
    #[cfg(feature = "svg")]
    Svg(Box<svg::Drawing>),
}

impl<'a> Source<'a> {
    pub fn open(bytes: &'a [u8], options: &Options) -> Result<Self, Error> {
        let content = Content::open(bytes, options)?;
        let (size, frames) = match &content {
            Content::Still(raster) => (raster.size, None),
            Content::Animation(animation) => (animation.size, Some(animation.frames)),
            Content::Array(frames, _) => {
                let size = Size::new(frames[0].width(), frames[0].height());
                (size, (frames.len() > 1).then_some(frames.len()))
            }
            #[cfg(feature = "svg")]
            Content::Svg(drawing) => (drawing.size(), None),
        };
        let warnings = match (&content, options.names().find(|it| ARRAY_OPTIONS.contains(it))) {
            (Content::Array(_, doubt), _) => doubt.iter().cloned().collect(),
            (_, None) => Vec::new(),
            (_, Some(name)) => {
                let help = if name == "size" { "; scale it with `width` or `height`" } else { "" };
                let message = format!("`{name}` describes a C array, which this is not{help}");
                return Err(Error::new(message).on_name(name));
            }
        };
        Ok(Self { size, frames, warnings, content })
    }

    /// The ways to read a C array that does not describe itself, the likeliest first.
    pub fn readings(bytes: &[u8], options: &Options) -> Vec<Change> {
        let text = text::decode_or_latin1(bytes).ok().filter(|text| c_array::is_c(text));
        text.map(|text| c_array::readings(&text, options)).unwrap_or_default()
    }

    /// Whether it has shapes rather than pixels.
    pub fn is_drawing(&self) -> bool {
        !matches!(self.content, Content::Still(_) | Content::Animation(_) | Content::Array(..))
    }

    /// The pixels of each frame of the result: a drawing's at `drawn_size`, and others' as they are.
    #[cfg_attr(not(feature = "svg"), expect(unused_variables))]
    pub fn cut(&self, layout: &Layout, drawn_size: Size) -> Result<Vec<Raster>, Error> {
        let mut rasters = Vec::new();
        let mut cut = |frame: &Raster| {
            rasters.extend(layout.parts.iter().map(|&part| frame.cropped(part)));
        };
        match &self.content {
            Content::Still(raster) => cut(raster),
            Content::Animation(animation) => animation.play(layout.frames.clone(), cut)?,
            Content::Array(frames, _) => {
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
    fn open(bytes: &'a [u8], options: &Options) -> Result<Self, Error> {
        if let Some(binary) = netpbm::binary(bytes) {
            return netpbm::decode_binary(binary).map(Self::Still);
        }
        match image::guess_format(bytes) {
            Ok(ImageFormat::Png) => match Animation::png(bytes)? {
                Some(animation) => Ok(Self::Animation(animation)),
                None => still::png(bytes).map(Self::Still),
            },
            Ok(ImageFormat::Gif) => Animation::gif(bytes).map(Self::Animation),
            Ok(ImageFormat::Jpeg) => still::jpeg(bytes).map(Self::Still),
            Ok(ImageFormat::Bmp) => still::bmp(bytes).map(Self::Still),
            Ok(ImageFormat::Ico) => ico::decode(bytes, options).map(Self::Still),
            #[cfg(feature = "webp")]
            Ok(ImageFormat::WebP) => webp::open(bytes),
            #[cfg(not(feature = "webp"))]
            Ok(ImageFormat::WebP) => Err(needs_feature("WebP")),
            Ok(ImageFormat::Pnm) | Err(_) => Self::open_text(bytes, options),
            Ok(other) => Err(Error::new(format!(
                "{} is not supported; save the picture as PNG",
                format!("{other:?}").to_uppercase()
            ))),
        }
    }

    fn open_text(bytes: &[u8], options: &Options) -> Result<Self, Error> {
        let whole = text::decode_or_latin1(bytes).map_err(|_| unknown(bytes))?;
        let text = whole.trim_start();
        if netpbm::is_plain(text) {
            netpbm::decode_plain(text).map(Self::Still)
        } else if is_svg(text) {
            Self::open_svg(text)
        } else if mistaken_for_image(bytes).is_none() && c_array::is_c(&whole) {
            c_array::decode(&whole, options).map(|(frames, doubt)| Self::Array(frames, doubt))
        } else {
            Err(unknown(bytes))
        }
    }

    #[cfg(feature = "svg")]
    fn open_svg(text: &str) -> Result<Self, Error> {
        svg::Drawing::parse(text).map(|drawing| Self::Svg(Box::new(drawing)))
    }

    #[cfg(not(feature = "svg"))]
    fn open_svg(_: &str) -> Result<Self, Error> {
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
    let cause = cause.to_string();
    Error::new(format!("cannot decode the {format}: {}", cause.trim_end()))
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
