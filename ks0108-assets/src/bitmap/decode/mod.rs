//! Tells image formats apart by their content, and decodes the parts that a layout asks for.

mod animation;
mod netpbm;
mod still;
#[cfg(feature = "svg")]
mod svg;
mod xbm;

use std::fmt::Display;

use image::{ImageError, ImageFormat};

use self::animation::Animation;
use super::layout::{Layout, Size};
use super::raster::Raster;
use crate::{Error, text};

const MAX_PIXELS: usize = 1 << 24;
const FORMATS: &str = "PNG, BMP, GIF, JPEG, PBM, PGM, PPM, XBM or SVG";

/// An image file whose size is known.
pub(super) struct Source<'a> {
    pub size: Size,
    /// How many frames there are, in a format that can have several.
    pub frames: Option<usize>,
    content: Content<'a>,
}

enum Content<'a> {
    Still(Raster),
    Animation(Animation<'a>),
    #[cfg(feature = "svg")]
    Svg(Box<svg::Drawing>),
}

impl<'a> Source<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let content = Content::open(bytes)?;
        let (size, frames) = match &content {
            Content::Still(raster) => (raster.size, None),
            Content::Animation(animation) => (animation.size, Some(animation.frames)),
            #[cfg(feature = "svg")]
            Content::Svg(drawing) => (drawing.size(), None),
        };
        Ok(Self { size, frames, content })
    }

    /// The pixels of each frame of the result. Only a drawing comes at the layout's size already.
    pub fn cut(self, layout: &Layout) -> Result<Vec<Raster>, Error> {
        let parts = || layout.parts.iter().copied();
        match self.content {
            Content::Still(raster) => Ok(parts().map(|part| raster.cropped(part)).collect()),
            Content::Animation(animation) => {
                let mut rasters = Vec::new();
                animation.play(layout.frames.clone(), |frame| {
                    rasters.extend(parts().map(|part| frame.cropped(part)));
                })?;
                Ok(rasters)
            }
            #[cfg(feature = "svg")]
            Content::Svg(drawing) => {
                parts().map(|part| drawing.render(part, layout.size)).collect()
            }
        }
    }
}

impl<'a> Content<'a> {
    fn open(bytes: &'a [u8]) -> Result<Self, Error> {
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
            Ok(ImageFormat::Pnm) | Err(_) => Self::open_text(bytes),
            Ok(other) => Err(Error::new(format!(
                "{} is not supported; save the picture as PNG",
                format!("{other:?}").to_uppercase()
            ))),
        }
    }

    fn open_text(bytes: &[u8]) -> Result<Self, Error> {
        let text = text::decode_or_latin1(bytes).map_err(|_| unknown(bytes))?;
        let text = text.trim_start();
        if netpbm::is_plain(text) {
            netpbm::decode_plain(text).map(Self::Still)
        } else if is_svg(text) {
            Self::open_svg(text)
        } else if xbm::is_xbm(text) {
            xbm::decode(text).map(Self::Still)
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
        Err(Error::new("SVG needs the `svg` feature: add `features = [\"svg\"]` to the dependency"))
    }
}

fn is_svg(text: &str) -> bool {
    text.starts_with('<') && (text.contains("<svg") || text.contains(":svg")) && !is_html(text)
}

fn is_html(text: &str) -> bool {
    let start = text.chars().take(14).collect::<String>().to_lowercase();
    start.starts_with("<html") || start == "<!doctype html"
}

/// Names the things that are mistaken for an image.
fn unknown(bytes: &[u8]) -> Error {
    let starts = |prefixes: &[&str]| {
        let start = bytes.trim_ascii_start();
        prefixes.iter().any(|p| start.starts_with(p.as_bytes()))
    };
    Error::new(if bytes.is_empty() {
        "the file is empty".into()
    } else if starts(&["\0\x01\0\0", "OTTO", "ttcf", "wOF", "STARTFONT", "KSF"]) {
        "this is a font, not an image".into()
    } else if starts(&["version https://git-lfs"]) {
        "this is a Git LFS pointer; fetch the image with `git lfs pull`".into()
    } else if str::from_utf8(bytes).is_ok_and(|text| is_html(text.trim_start())) {
        "this is a web page, not an image".into()
    } else {
        format!("the content is not {FORMATS}")
    })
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
