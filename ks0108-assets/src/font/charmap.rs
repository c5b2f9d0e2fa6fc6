//! From characters to the glyphs of one file.

use std::collections::BTreeMap;

use skrifa::GlyphId;

use super::bitmap_font::Origin;
use super::chars::{can_be_drawn, special_chars};
use super::charset::Charset;
use super::source::Source;
use crate::{Error, Warning};

/// Windows puts the codes of a symbol font here too.
const STAND_INS: u32 = 0xF000;

pub(super) struct Charmap {
    charset: Charset,
    /// Looked in first. It is all there is, unless the font's codes serve as characters.
    table: BTreeMap<char, GlyphId>,
    /// In a raw font, the character that draws each code which text cannot carry.
    stand_ins: Vec<(char, char)>,
    /// Whether the option `charset` was given.
    pub is_given: bool,
}

impl Charmap {
    /// `given` overrides what the file says. The warning is for a charset that is unknown.
    pub fn new(source: &Source, given: Option<&str>) -> Result<(Self, Option<Warning>), Error> {
        let (charset, warning) = match given {
            Some(name) => (Charset::given(name)?, None),
            None => own_charset(source),
        };
        let mut map = Self {
            charset,
            table: BTreeMap::new(),
            stand_ins: Vec::new(),
            is_given: given.is_some(),
        };
        if !map.is_direct() {
            for (code, id) in source.codes() {
                if let Some(character) = charset.decode(code)? {
                    map.table.entry(character).or_insert(id);
                }
            }
        }
        if map.is_raw() {
            map.add_stand_ins(source);
        }
        Ok((map, warning))
    }

    /// Whether the codes are mere numbers, so that a control's is as good as any.
    pub fn is_raw(&self) -> bool {
        matches!(self.charset, Charset::Raw)
    }

    /// The character that a code of the font stands for.
    pub fn decode(&self, code: u32) -> Option<char> {
        self.charset.decode(code).ok()?
    }

    fn is_direct(&self) -> bool {
        matches!(self.charset, Charset::Unicode | Charset::Raw)
    }

    pub fn id(&self, source: &Source, character: char) -> Option<GlyphId> {
        let direct = || self.is_direct().then(|| source.id(character.into()))?;
        self.table.get(&character).copied().or_else(direct)
    }

    /// In no order.
    pub fn iter(&self, source: &Source) -> impl Iterator<Item = (char, GlyphId)> {
        let direct = self.is_direct().then(|| source.codes()).into_iter().flatten();
        let direct = direct.filter_map(|(code, id)| Some((char::from_u32(code)?, id)));
        let direct = direct.filter(|(character, _)| !self.table.contains_key(character));
        direct.chain(self.table.iter().map(|(&character, &id)| (character, id)))
    }

    pub fn set(&mut self, character: char, id: GlyphId) {
        self.table.insert(character, id);
    }

    pub fn stand_in(&self, character: char) -> Option<char> {
        self.stand_ins.iter().find(|(own, _)| *own == character).map(|&(_, place)| place)
    }

    fn add_stand_ins(&mut self, source: &Source) {
        for character in special_chars().filter(|&c| !can_be_drawn(c)) {
            let Some(id) = source.id(character.into()) else { continue };
            let mut places = (STAND_INS + u32::from(character) % 256..).map_while(char::from_u32);
            if let Some(place) = places.find(|&c| self.id(source, c).is_none_or(|own| own == id)) {
                self.table.insert(place, id);
                self.stand_ins.push((character, place));
            }
        }
    }
}

fn own_charset(source: &Source) -> (Charset, Option<Warning>) {
    let Source::Bitmap(font) = source else {
        return (Charset::Unicode, None);
    };
    let declared = match font.charset.as_deref().map(|name| Charset::named(name).ok_or(name)) {
        None => None,
        Some(Ok(charset)) => Some(charset),
        Some(Err(name)) => return (Charset::Raw, Some(unknown_charset(name))),
    };
    // Icon sets seldom say what they are, and font editors label anything as Unicode.
    let is_inked = |code: u32| source.id(code).map(|id| source.is_inked(id));
    let has_inked_control = || (1..32).chain(127..160).any(|code| is_inked(code) == Some(true));
    let is_raw = match (font.origin, declared, is_inked(' '.into())) {
        (Origin::Exported { .. }, None | Some(Charset::Unicode), _) => true,
        (_, None, Some(true)) => true,
        (Origin::Firmware, None, None) if is_inked(0) == Some(true) => true,
        (Origin::Firmware, None, _)
        | (_, None | Some(Charset::Unicode | Charset::Below(_)), None | Some(true)) => {
            has_inked_control()
        }
        _ => false,
    };
    (if is_raw { Charset::Raw } else { declared.unwrap_or(Charset::Unicode) }, None)
}

fn unknown_charset(name: &str) -> Warning {
    let name: String = name.trim_end_matches('-').chars().take(40).collect();
    Warning::new(format!(
        "its charset {name:?} is unknown, so its codes are taken as they are; confirm that with \
         `charset = raw`, or name another"
    ))
}
