//! One font file at one size: turns a run into glyphs, and draws those as `include_font!` does.

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use harfrust::{Buffer, BufferFlags, Feature, Language, Script, ShapeOptions, ShaperFont, Tag};
use skrifa::GlyphId;
use unicode_normalization::UnicodeNormalization;

use super::dots;
use super::fonts::{Fonts, plain_space, tables_of};
use super::options::Direction;
use super::runs::{Run, is_ignorable};
use crate::Error;
use crate::font::face::Face;
use crate::font::glyph::Glyph;
use crate::font::legible::Topology;
use crate::font::raster::Line;
use crate::font::settings::{Figures, Settings};
use crate::font::sfnt::Sfnt;
use crate::font::source::Source;

/// The size at which it shows whether two glyphs were designed to meet.
const LARGE: u16 = 64;

/// The scripts whose letters run into one another.
const JOINING_SCRIPTS: [Script; 9] = [
    Script::ADLAM,
    Script::ARABIC,
    Script::BENGALI,
    Script::DEVANAGARI,
    Script::GURMUKHI,
    Script::MANDAIC,
    Script::MONGOLIAN,
    Script::NKO,
    Script::SYRIAC,
];

/// A glyph's pixels, and what else placing it needs.
pub(super) struct Drawing {
    pub glyph: Glyph,
    /// The unhinted outline, magnified by `zoom`.
    pub large: Option<Glyph>,
    pub zoom: f32,
    /// Whether its spacing is its own, and no longer the outline's.
    is_respaced: bool,
}

/// A glyph as the shaper leaves it. Lengths are in pixels, and y runs downwards.
pub(super) struct Shaped {
    pub face: usize,
    pub id: GlyphId,
    pub drawing: Rc<Drawing>,
    pub advance: f32,
    /// What hinting has added to the advance, and `advance` lacks.
    pub hinting: f32,
    pub offset: [f32; 2],
    pub direction: Direction,
    pub may_join: bool,
}

type Draw<'a> = Box<dyn Fn(GlyphId) -> Result<Drawing, Error> + 'a>;

pub(super) struct Shaper<'a> {
    fonts: &'a Fonts,
    face: &'a Face,
    size: u16,
    draw: Draw<'a>,
    drawn: RefCell<HashMap<GlyphId, Rc<Drawing>>>,
}

impl<'a> Shaper<'a> {
    pub fn new(fonts: &'a Fonts, face: &'a Face, size: u16) -> Self {
        let draw: Draw = match &face.source {
            Source::Sfnt(sfnt) => outlines(face, sfnt, size),
            Source::Bitmap(font) => Box::new(|id| {
                Ok(Drawing { glyph: font.glyph(id)?, large: None, zoom: 1.0, is_respaced: true })
            }),
        };
        Self { fonts, face, size, draw, drawn: RefCell::default() }
    }

    pub fn declared_line(&self) -> Option<Line> {
        match &self.face.source {
            Source::Sfnt(sfnt) => sfnt.at(self.size).line(),
            Source::Bitmap(font) => Some(font.line),
        }
    }

    /// The glyphs of a run of `text`, from left to right.
    pub fn shape(
        &self,
        text: &str,
        run: &Run,
        language: Option<&str>,
    ) -> Result<Vec<Shaped>, Error> {
        let mut glyphs = match tables_of(self.face) {
            Some(sfnt) => self.by_tables(sfnt, text, run, language)?,
            None => self.one_by_one(&text[run.bytes.clone()], run)?,
        };
        let spaced = glyphs.iter_mut().filter(|glyph| glyph.advance > 0.0 && !glyph.may_join);
        for glyph in spaced {
            glyph.advance = (glyph.advance + self.fonts.settings.spacing as f32).max(1.0);
        }
        Ok(glyphs)
    }

    fn by_tables(
        &self,
        sfnt: &Sfnt,
        text: &str,
        run: &Run,
        language: Option<&str>,
    ) -> Result<Vec<Shaped>, Error> {
        let own = &text[run.bytes.clone()];
        let mut buffer = Buffer::new();
        buffer.push_str(own);
        buffer.set_pre_context(&text[..run.bytes.start]);
        buffer.set_post_context(&text[run.bytes.end..]);
        buffer.set_flags(BufferFlags::REMOVE_DEFAULT_IGNORABLES);
        buffer.set_script(run.script);
        buffer.set_language(language.and_then(Language::new));
        buffer.set_direction(match run.direction {
            Direction::LeftToRight => harfrust::Direction::LeftToRight,
            Direction::RightToLeft => harfrust::Direction::RightToLeft,
        });
        let font = ShaperFont::new(sfnt.font());
        let features = features(&self.fonts.settings, sfnt, run);
        harfrust::shape(&font, &mut buffer, ShapeOptions::new().features(&features))
            .map_err(|cause| self.face.blame(Error::new(format!("cannot shape: {cause}"))))?;

        let scale = f32::from(self.size) / f32::from(sfnt.font().units_per_em());
        let shaped = buffer.glyph_infos().iter().zip(buffer.glyph_positions()).map(|(info, at)| {
            let id = GlyphId::new(info.glyph_id);
            if id == GlyphId::NOTDEF {
                return Err(self.fonts.missing(own));
            }
            let mut glyph = self.unshaped(id, run)?;
            glyph.offset = [at.x_offset as f32 * scale, -at.y_offset as f32 * scale];
            let hinting = glyph.advance - font.glyph_h_advance(id) as f32 * scale;
            glyph.advance = at.x_advance as f32 * scale;
            match (at.x_advance, glyph.drawing.is_respaced) {
                (0, _) => {}
                (_, true) => glyph.advance += hinting,
                (_, false) => glyph.hinting = hinting,
            }
            Ok(glyph)
        });
        shaped.collect()
    }

    fn one_by_one(&self, text: &str, run: &Run) -> Result<Vec<Shaped>, Error> {
        let is_reversed = run.direction == Direction::RightToLeft;
        let mut glyphs = Vec::new();
        for character in text.nfc().filter(|&it| !is_ignorable(it)) {
            let mirrored =
                mirror(character).filter(|_| is_reversed).and_then(|it| self.face.id(it));
            let id = mirrored.or_else(|| self.face.id(plain_space(self.face, character)));
            glyphs.push(self.unshaped(id.ok_or_else(|| self.fonts.missing(text))?, run)?);
        }
        if is_reversed {
            glyphs.reverse();
        }
        Ok(glyphs)
    }

    fn unshaped(&self, id: GlyphId, run: &Run) -> Result<Shaped, Error> {
        let mut drawn = self.drawn.borrow_mut();
        let drawing = match drawn.get(&id) {
            Some(drawing) => drawing.clone(),
            None => Rc::new((self.draw)(id).map_err(|cause| {
                self.face.blame(Error::new(format!("cannot draw glyph {}: {cause}", id.to_u32())))
            })?),
        };
        drawn.insert(id, drawing.clone());
        Ok(Shaped {
            face: run.face,
            id,
            advance: drawing.glyph.advance as f32,
            drawing,
            hinting: 0.0,
            offset: [0.0; 2],
            direction: run.direction,
            may_join: run.script.is_some_and(|script| JOINING_SCRIPTS.contains(&script)),
        })
    }
}

fn outlines<'a>(face: &'a Face, sfnt: &'a Sfnt, size: u16) -> Draw<'a> {
    let (scaled, large) = (sfnt.at(size), sfnt.at(LARGE.max(size)).unhinted());
    let (legible, chars) = (OnceCell::new(), OnceCell::new());
    Box::new(move |id| {
        // `legible` knows glyphs by their characters.
        let legible = legible.get_or_init(|| sfnt.legible(size, move |it| face.id(it)));
        let redrawn =
            legible.as_ref().and_then(|it| it.glyph(*chars.get_or_init(|| by_id(face)).get(&id)?));
        let is_respaced = redrawn.is_some() || scaled.line().is_some();
        let mut glyph = redrawn.map_or_else(|| scaled.glyph(' ', id), Ok)?;
        let design = large.glyph(' ', id).ok();
        let parts = |glyph| Topology::of_glyph(glyph).parts;
        if !is_respaced
            && size <= dots::MAX_SIZE
            && design.as_ref().is_some_and(|it| parts(it) > parts(&glyph))
        {
            let apart =
                dots::set_apart(|kept| large.contours(id, kept), |kept| scaled.contours(id, kept))?;
            glyph = apart.map_or(glyph.clone(), |it| Glyph { advance: glyph.advance, ..it });
        }
        let zoom = f32::from(LARGE.max(size)) / f32::from(size);
        Ok(Drawing { glyph, large: design, zoom, is_respaced })
    })
}

/// The lowest character of each glyph.
fn by_id(face: &Face) -> HashMap<GlyphId, char> {
    let mut chars = HashMap::new();
    for (character, id) in face.charmap.iter(&face.source).filter(|(it, _)| !it.is_control()) {
        let lowest = chars.entry(id).or_insert(character);
        *lowest = character.min(*lowest);
    }
    chars
}

fn features(settings: &Settings, sfnt: &Sfnt, run: &Run) -> Vec<Feature> {
    // A ligature would undo the gaps that these two ask for.
    let keeps_apart =
        (sfnt.is_legible() || settings.spacing != 0) && run.script == Some(Script::LATIN);
    let wanted = [
        (b"kern", 0, !settings.kerning),
        (b"liga", 0, keeps_apart),
        (b"lnum", 1, settings.figures.is_some()),
        (b"tnum", 1, settings.tabular || settings.figures == Some(Figures::Tabular)),
    ];
    let wanted = wanted.into_iter().filter(|(_, _, applies)| *applies);
    wanted.map(|(tag, value, _)| Feature::new(Tag::new(tag), value, ..)).collect()
}

/// The other bracket of a pair.
fn mirror(character: char) -> Option<char> {
    const PAIRS: [char; 12] = ['(', ')', '[', ']', '{', '}', '<', '>', '«', '»', '‹', '›'];
    PAIRS.iter().position(|&it| it == character).map(|index| PAIRS[index ^ 1])
}
