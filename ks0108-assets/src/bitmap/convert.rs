//! From a decoded file to one-bit frames.

use super::decode::Source;
use super::dither::Dither;
use super::geometry::Size;
use super::ink::{Choice, Ink};
use super::layout::Layout;
use super::logo::{Logo, Palette};
use super::orientation::Orientation;
use super::raster::Raster;
use super::{HALF, PackedBitmap, strokes};
use crate::{Error, Options, Picture, Warning};

/// Parts and strokes are sought in this many pixels each way for one of the result.
const DETAIL: usize = 8;
/// The frames of a long animation that are searched for lost parts.
const CHECKED_FRAMES: usize = 4;

pub(super) fn convert(source: &Source, options: &Options) -> Result<PackedBitmap, Error> {
    let choice = options.word("ink").map(Choice::named);
    let orientation = Orientation::new(options)?;
    let mut result = Conversion::new(source, options, choice)?;
    let mut notes = source.notes.clone();
    // Whoever names the ink or the threshold has chosen what shows.
    if choice.is_none() && options.get("threshold").is_none() {
        if !result.is_featureless() {
            let is_dithered = options.word("dither").is_some_and(|name| name != "none");
            notes.warnings.extend(if is_dithered { None } else { result.lost_part() });
        } else if Palette::of(&std::mem::take(&mut result.uncut)).is_some()
            && let Ok(auto) = Conversion::new(source, options, Some(Choice::Auto))
            && !auto.is_featureless()
        {
            result = auto;
        }
    }

    let mut frames: Vec<_> = result.frames.into_iter().map(|it| orientation.apply(it)).collect();
    if options.flag("invert") == Some(true) {
        frames = frames.iter().map(Picture::inverted).collect();
    }
    if frames.iter().all(Picture::is_blank) {
        return Err(no_ink(result.darkest, result.darkest_unscaled, options));
    }
    let is_array = options.get("frames").is_some() && options.get("frame").is_none();
    let is_whole = is_array && options.word("frames").is_some();
    let delays_ms = if is_whole { source.delays_ms().into() } else { Vec::new() };
    if let Some(count @ 2..) = source.frames
        && options.word("frames").is_none()
        && (options.get("frame").is_none() || options.get("frames").is_some())
    {
        notes.remark(format!("only the first of {count} frames is read; `frames = all` takes all"));
    }
    Ok(PackedBitmap { delays_ms, notes, ..PackedBitmap::new(frames, is_array) })
}

/// The frames that one choice of ink gives, before any `invert`.
struct Conversion {
    frames: Vec<Picture>,
    ink: Ink,
    /// Each frame before it is trimmed, and the size that it would have in the result.
    uncut: Vec<Raster>,
    uncut_size: Size,
    darkest: u8,
    darkest_unscaled: u8,
}

impl Conversion {
    fn new(source: &Source, options: &Options, choice: Option<Choice>) -> Result<Self, Error> {
        let threshold = options.int("threshold").unwrap_or(HALF);
        let dither = Dither::named(options.word("dither"));
        let keep_strokes = options.flag("strokes") == Some(true);
        let trim = options.flag("trim") == Some(true);

        let whole = Layout::new(source, options)?;
        let drawn_size = |layout: &Layout| {
            let size = layout.size(options)?;
            let needs_detail = keep_strokes || choice == Some(Choice::Auto);
            Ok::<_, Error>(if needs_detail { layout.magnified(size, DETAIL) } else { size })
        };
        let survey_size = if trim { whole.survey_size() } else { drawn_size(&whole)? };
        let uncut = source.cut(&whole, survey_size)?;
        let ink = Ink::new(choice, &uncut, threshold);

        let (mut layout, mut trimmed) = (whole.clone(), None);
        if trim {
            let faintest =
                if matches!(dither, Dither::None) { threshold } else { threshold / 8 + 1 };
            let inked = uncut.iter().map(|raster| ink.shades(raster, survey_size).0);
            layout = whole.trimmed(inked, faintest);
            trimmed = Some(source.cut(&layout, drawn_size(&layout)?)?);
        }

        let size = layout.size(options)?;
        let (mut frames, mut darkest, mut darkest_unscaled) = (Vec::new(), 0, 0);
        for raster in trimmed.as_ref().unwrap_or(&uncut) {
            let detail = if keep_strokes { raster.size } else { layout.magnified(size, DETAIL) };
            let (shades, logo) = ink.shades(raster, detail);
            let scaled = shades.scaled(size);
            let mut picture = dither.apply(&scaled, threshold);
            if keep_strokes {
                picture = strokes::restore(&picture, &shades, threshold);
            }
            if let Some(logo) = logo {
                picture = logo.separate(&picture);
            }
            darkest = darkest.max(scaled.darkest());
            if picture.is_blank() {
                darkest_unscaled = darkest_unscaled.max(shades.darkest());
            }
            frames.push(picture);
        }
        let uncut_size = whole.size_beside(&layout, size);
        Ok(Self { frames, ink, uncut, uncut_size, darkest, darkest_unscaled })
    }

    fn is_featureless(&self) -> bool {
        self.frames.iter().all(Picture::is_blank)
            || self.frames.iter().all(|frame| frame.inverted().is_blank())
    }

    fn lost_part(&self) -> Option<Warning> {
        let mut pixels = self.uncut.iter().flat_map(|raster| &raster.pixels);
        if pixels
            .all(|pixel| matches!((pixel.rgb, pixel.alpha), ([0, 0, 0] | [255, 255, 255], 255)))
        {
            return None;
        }
        let palette = Palette::of(&self.uncut)?;
        let size = self.uncut_size;
        let mut frames = self.uncut.iter().step_by(self.uncut.len().div_ceil(CHECKED_FRAMES));
        let [red, green, blue] = frames.find_map(|raster| {
            let raster = raster.sampled(Size::new(2 * size.width, 2 * size.height));
            let (shades, _) = self.ink.shades(&raster, raster.size);
            Logo::new(&raster, &palette).lost_in(&shades, size)
        })?;
        let usual = if matches!(self.ink, Ink::Alpha) { "alpha" } else { "dark" };
        Some(Warning::new(format!(
            "a part in #{red:02X}{green:02X}{blue:02X} is lost in what surrounds it; \
             `ink = auto` keeps every part, and `ink = {usual}` keeps this result"
        )))
    }
}

fn no_ink(darkest: u8, darkest_unscaled: u8, options: &Options) -> Error {
    let error = |advice: &str| Error::new(format!("the result has no ink: {advice}"));
    if options.flag("invert") == Some(true) {
        return error("it is all ink before `invert`; leave that out, or raise `threshold`")
            .on_name("invert");
    }
    if darkest_unscaled >= options.int("threshold").unwrap_or(HALF) {
        return error("scaling leaves its lines too thin; try `strokes = true` or `trim = true`");
    }
    if darkest > 0 {
        let threshold = darkest.div_ceil(2);
        return error(&format!(
            "its darkest pixel is {darkest} of 255; try `threshold = {threshold}`"
        ))
        .on_value("threshold");
    }
    if let Some(ink @ ("light" | "alpha")) = options.word("ink") {
        let blank = if ink == "light" { "black or transparent" } else { "transparent" };
        return error(&format!("every pixel is {blank}")).on_value("ink");
    }
    if options.get("crop").is_some() {
        return error("all that `crop` keeps is white or transparent").on_value("crop");
    }
    error("every pixel is white or transparent; `invert = true` makes them ink")
}
