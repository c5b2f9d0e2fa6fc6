//! The main font and its fallbacks, and which of them takes a character.

use harfrust::Script;
use unicode_normalization::UnicodeNormalization;

use super::runs::{is_ignorable, script_of};
use crate::font::assemble::Selection;
use crate::font::chars::{Request, describe_all};
use crate::font::face::Face;
use crate::font::settings::Settings;
use crate::font::sfnt::Sfnt;
use crate::font::source::Source;
use crate::font::{format, open_faces};
use crate::{Error, Files, Options};

/// The scripts that can be read with one glyph for each character.
const SIMPLE_SCRIPTS: [Script; 11] = [
    Script::ARMENIAN,
    Script::BOPOMOFO,
    Script::CYRILLIC,
    Script::GEORGIAN,
    Script::GREEK,
    Script::HAN,
    Script::HANGUL,
    Script::HEBREW,
    Script::HIRAGANA,
    Script::KATAKANA,
    Script::LATIN,
];

pub(super) struct Fonts {
    pub faces: Vec<Face>,
    pub settings: Settings,
    /// The fallbacks that have `chars`, by their index among the faces.
    claims: Vec<(usize, Request)>,
}

impl Fonts {
    pub fn open(path: &str, options: &Options, files: &mut Files) -> Result<Self, Error> {
        let bytes = files.read(path)?;
        if bytes.starts_with(format::TAG) {
            let message = "a packed font cannot be shaped; give the file that it was made from";
            return Err(Error::new(message).in_file(path));
        }
        let settings = Settings::read(options)?;
        let faces = open_faces(path, bytes, options, &settings, files)?;
        let mut claims = Vec::new();
        for (item, (_, options)) in settings.fallbacks.iter().enumerate() {
            if let Some(items) = options.items("chars") {
                let claim = Request::read(items, files);
                claims.push((item + 1, claim.map_err(|error| error.on_item("fallback", item))?));
            }
        }
        Ok(Self { faces, settings, claims })
    }

    /// The face for a character with its marks. Spaces, and signs that several scripts share, stay
    /// in the `previous` face if they can.
    pub fn choose(&self, cluster: &str, previous: Option<usize>) -> Result<usize, Error> {
        let first = cluster.chars().next().unwrap_or(' ');
        let claims = |claim: &Request| claim.named.contains_key(&first) || claim.in_range(first);
        let claimed =
            self.claims.iter().filter(|(_, claim)| claims(claim)).map(|(index, _)| *index);
        let stays = !first.is_ascii_graphic() && script_of(first).is_none();
        let mut order = claimed.chain(previous.filter(|_| stays)).chain(0..self.faces.len());
        let found = order.find(|&index| covers(&self.faces[index], cluster));
        found.ok_or_else(|| self.missing(cluster))
    }

    /// What the choice of a size looks at.
    pub fn selection(&self, chars: impl Iterator<Item = char>) -> Selection<'_> {
        let mut parts: Vec<_> = self.faces.iter().map(|face| (face, Vec::new())).collect();
        for character in chars {
            if let Ok(index) = self.choose(character.encode_utf8(&mut [0; 4]), None) {
                parts[index].1.push(character);
            }
        }
        Selection { parts }
    }

    pub fn missing(&self, cluster: &str) -> Error {
        let chars: Vec<_> = cluster.chars().filter(|&it| !is_ignorable(it)).collect();
        let is_lacking = |&it: &char| self.faces.iter().all(|face| !face.has(it));
        let lacking: Vec<_> = chars.iter().copied().filter(is_lacking).collect();
        let (path, all) = (&self.faces[0].path, describe_all(&chars, 12));
        let unshaped = self.faces.iter().find(|face| chars.iter().all(|&it| face.has(it)));
        let lacking = (!lacking.is_empty()).then(|| describe_all(&lacking, 12));
        Error::new(match (lacking, unshaped) {
            (Some(list), _) if self.faces.len() == 1 => {
                format!("{path:?} lacks {list}; add a `fallback` font")
            }
            (Some(list), _) => format!("{path:?} and its fallbacks lack {list}"),
            (None, Some(Face { path, .. })) => {
                format!("{path:?} has no rules for shaping {all}; use a TrueType or OpenType font")
            }
            (None, None) => format!("no one font has all of {all}, which are drawn together"),
        })
        .on_value("text")
    }
}

/// The tables to shape with, unless it is a bitmap font or its codes have been given new meanings.
pub(super) fn tables_of(face: &Face) -> Option<&Sfnt> {
    match &face.source {
        Source::Sfnt(sfnt) if !face.charmap.is_raw() && !face.charmap.is_given => Some(sfnt),
        _ => None,
    }
}

fn covers(face: &Face, cluster: &str) -> bool {
    let has = |character| is_ignorable(character) || face.has(character);
    if tables_of(face).is_none() {
        let is_simple = |it| script_of(it).is_none_or(|script| SIMPLE_SCRIPTS.contains(&script));
        return cluster.nfc().all(|it| is_simple(it) && has(plain_space(face, it)));
    }
    // The shaper composes and decomposes letters, and makes up spaces.
    let has = |character| has(plain_space(face, character));
    cluster.chars().all(has) || cluster.nfc().all(has) || cluster.nfd().all(has)
}

/// An ordinary space for another that the face lacks.
pub(super) fn plain_space(face: &Face, character: char) -> char {
    let is_space = character.is_whitespace() && !character.is_control();
    if is_space && !face.has(character) { ' ' } else { character }
}
