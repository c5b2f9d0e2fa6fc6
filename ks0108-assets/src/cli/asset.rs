//! The commands that pack, and what each makes.

use ks0108_assets::bitmap::{self, PackedBitmap};
#[cfg(feature = "shaping")]
use ks0108_assets::font::shaped;
#[cfg(feature = "font")]
use ks0108_assets::font::{self, PackedFont};
use ks0108_assets::options::Spec;
use ks0108_assets::{Error, Files, Options, Picture, Warning};

use crate::output::Format;
use crate::{Result, preview};

pub struct Command {
    pub name: &'static str,
    pub options: &'static [Spec],
    pub formats: &'static [Format],
    pub pack: fn(&str, &Options, &mut Files) -> std::result::Result<Asset, Error>,
}

pub const COMMANDS: &[Command] = &[
    #[cfg(feature = "font")]
    Command {
        name: "font",
        options: font::OPTIONS,
        formats: &[Format::Png, Format::Bdf, Format::Bin],
        pack: |path, options, files| font::pack(path, options, files).map(Asset::Font),
    },
    Command {
        name: "image",
        options: bitmap::OPTIONS,
        formats: &[Format::Png, Format::Pbm, Format::Bin],
        pack: |path, options, files| bitmap::pack(path, options, files).map(Asset::Bitmap),
    },
    #[cfg(feature = "shaping")]
    Command {
        name: "text",
        options: shaped::TEXT_OPTIONS,
        formats: &[Format::Png, Format::Pbm, Format::Bin],
        pack: |path, options, files| shaped::pack_text(path, options, files).map(Asset::Text),
    },
];

pub enum Asset {
    #[cfg(feature = "font")]
    Font(PackedFont),
    Bitmap(PackedBitmap),
    #[cfg(feature = "shaping")]
    Text(shaped::Table),
}

impl Asset {
    /// What it looks like. A font's sample is laid out in rows of `width` pixels.
    #[cfg_attr(not(feature = "font"), expect(unused_variables))]
    pub fn pictures(&self, width: usize) -> Vec<Picture> {
        match self {
            #[cfg(feature = "font")]
            Self::Font(font) => vec![font.sample(width)],
            Self::Bitmap(bitmap) => bitmap.pictures().to_vec(),
            #[cfg(feature = "shaping")]
            Self::Text(text) => vec![text.picture(0)],
        }
    }

    pub fn warnings(&self) -> Vec<Warning> {
        match self {
            #[cfg(feature = "font")]
            Self::Font(font) => [font.warnings(), font.remarks()].concat(),
            Self::Bitmap(bitmap) => [bitmap.warnings(), bitmap.remarks()].concat(),
            #[cfg(feature = "shaping")]
            Self::Text(text) => text.warnings().into(),
        }
    }

    /// The macro that packs it.
    pub fn macro_name(&self) -> &'static str {
        match self {
            #[cfg(feature = "font")]
            Self::Font(font) if font.icons().is_empty() => "include_font",
            #[cfg(feature = "font")]
            Self::Font(_) => "include_icons",
            Self::Bitmap(_) => "include_bitmap",
            #[cfg(feature = "shaping")]
            Self::Text(_) => "include_text",
        }
    }

    /// A line with the delays of an animation, which neither a saved file nor an array keeps.
    pub fn delays(&self) -> String {
        match self {
            Self::Bitmap(bitmap) if bitmap.delays_ms().len() > 1 => {
                format!("`include_animation!` keeps its delays: {:?} ms\n", bitmap.delays_ms())
            }
            _ => String::new(),
        }
    }

    /// One line that ends in the cost in flash.
    pub fn summary(&self) -> String {
        match self {
            #[cfg(feature = "font")]
            Self::Font(font) => format!("{}, {} bytes", font.summary(), font.bytes().len()),
            Self::Bitmap(bitmap) => {
                let pictures = bitmap.pictures();
                let frames = match pictures.len() {
                    1 => String::new(),
                    count => format!("{count} frames of "),
                };
                let (width, height) = (pictures[0].width(), pictures[0].height());
                format!("{frames}{width}x{height} pixels, {} bytes", bitmap.bytes().len())
            }
            #[cfg(feature = "shaping")]
            Self::Text(text) => {
                let picture = text.picture(0);
                format!("{}x{} pixels, {text}", picture.width(), picture.height())
            }
        }
    }

    pub fn encode(&self, format: Format) -> Result<Vec<u8>> {
        const PANEL_WIDTH: usize = 128;
        Ok(match (self, format) {
            (_, Format::Png) => preview::png(&self.pictures(PANEL_WIDTH))?,
            (_, Format::Pbm) => preview::pbm(&self.pictures(PANEL_WIDTH)),
            #[cfg(feature = "font")]
            (Self::Font(font), Format::Bdf) => font.to_bdf().into(),
            #[cfg(feature = "font")]
            (Self::Font(font), Format::Bin) => font.bytes().into(),
            (Self::Bitmap(bitmap), _) => bitmap.bytes().into(),
            #[cfg(feature = "shaping")]
            (Self::Text(text), _) => text.bitmap(0).bytes().into(),
        })
    }
}
