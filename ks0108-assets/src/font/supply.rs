//! Decides which file supplies each character.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::accents::is_accent;
use super::chars::{
    NO_BREAK_SPACE, Request, Role, can_be_drawn, describe, describe_all, special_chars, spelt_out,
    twins,
};
use super::face::Face;
use super::icons;
use super::limits::MAX_CHARS;
use crate::{Error, Warning};

#[derive(Default)]
pub(super) struct Supply {
    /// Each character, with the index of its file. The main file is 0.
    pub suppliers: BTreeMap<char, usize>,
    pub warnings: Vec<Warning>,
}

impl Supply {
    /// Takes each character that has no supplier yet from the first file `among` these that has it.
    pub fn add(
        &mut self,
        request: &Request,
        faces: &mut [Face],
        among: Range<usize>,
    ) -> Result<(), Error> {
        self.warnings.extend_from_slice(&request.warnings);
        let mut missing = Vec::new();
        for (&character, &item) in &request.named {
            if !self
                .add_named(character, faces, among.clone())
                .map_err(|e| e.on_item("chars", item))?
            {
                missing.push(character);
            }
        }
        let (faces, first) = (&faces[among.clone()], among.start);
        let mut take = |character| {
            let index = faces.iter().position(|face| face.has(character));
            index.map(|index| self.suppliers.entry(character).or_insert(first + index)).is_some()
        };
        for character in in_ranges(faces, request) {
            take(character);
        }
        // An accent is not needed where each letter that it makes is packed whole.
        let mut needed = request.loose.clone();
        needed.extend(request.composed.iter().filter(|it| !take(it.0)).map(|it| it.1));
        missing.retain(|&character| !is_accent(character) || needed.contains(&character));
        if let Some(item) = missing.iter().map(|character| request.named[character]).min() {
            let error = missing_error(faces, &missing, request.warnings.first());
            return Err(error.on_item("chars", item));
        }
        for (index, face) in (first..).zip(faces) {
            self.add_special(request, face, index);
        }
        Ok(())
    }

    /// False if no file has it.
    fn add_named(
        &mut self,
        character: char,
        faces: &mut [Face],
        among: Range<usize>,
    ) -> Result<bool, Error> {
        let find = |c| among.clone().find(|&index| faces[index].has(c));
        let is_icon =
            |index: usize| faces[index].charmap.is_raw() && faces[index].has_ink_for(character);
        let (character, index) = match (find(character), Role::of(character)) {
            _ if self.suppliers.contains_key(&character) => return Ok(true),
            (index, Role::Layout) if !index.is_some_and(is_icon) => return Ok(true),
            (Some(index), _) if can_be_drawn(character) => (character, index),
            (Some(index), _) => return Err(undrawable_error(&faces[index], character)),
            (None, _) if character == NO_BREAK_SPACE => match find(' ') {
                Some(index) => (' ', index),
                None => return Ok(true),
            },
            (None, _) if let Some([degree, letter]) = spelt_out(character) => {
                return Ok(self.add_named(degree, faces, among.clone())?
                    && self.add_named(letter, faces, among)?);
            }
            (None, _) => {
                let lend =
                    |twin| find(twin).and_then(|index| Some((index, faces[index].id(twin)?)));
                let Some((index, id)) = twins(character).find_map(lend) else { return Ok(false) };
                faces[index].charmap.set(character, id);
                (character, index)
            }
        };
        self.suppliers.entry(character).or_insert(index);
        Ok(true)
    }

    /// The glyphs in the request's ranges whose codes are not those of printable characters.
    fn add_special(&mut self, request: &Request, face: &Face, index: usize) {
        let mut codes: Vec<_> = special_chars().filter(|&c| request.in_range(c)).collect();
        codes.retain(|code| !self.suppliers.contains_key(code));
        let message = if face.charmap.is_raw() {
            codes.retain(|&code| face.has(code));
            for &code in &codes {
                self.suppliers.entry(face.charmap.stand_in(code).unwrap_or(code)).or_insert(index);
            }
            // In a font of text they are a few spare glyphs that nobody will look for.
            let is_text = face.has(' ') && !face.has_ink_for(' ');
            let moved = codes.iter().find_map(|&code| Some((code, face.charmap.stand_in(code)?)));
            moved.filter(|_| !face.charmap.is_given && !is_text).map(|(code, place)| {
                format!(
                    "text cannot carry the codes below 32, 127 and 173, so their glyphs have moved, \
                     {code:?} to {place:?} and so on; confirm that with `charset = raw`"
                )
            })
        } else {
            codes.retain(|&code| Role::of(code) == Role::Control && face.has_ink_for(code));
            (!codes.is_empty()).then(|| {
                format!(
                    "its glyphs for the control codes {} are left out; leave them out of `chars` \
                     too, or pack them with `charset = raw`",
                    describe_all(&codes, 2)
                )
            })
        };
        self.warnings.extend(message.map(|message| face.blame(Warning::new(message))));
    }

    /// Refuses too many characters, and too few. `is_default` if none were asked for.
    pub fn check(&self, faces: &[Face], is_default: bool) -> Result<(), Error> {
        let count = self.suppliers.len();
        if count > MAX_CHARS {
            let message = format!("`chars` selects {count} characters; the limit is {MAX_CHARS}");
            return Err(Error::new(message).on_value("chars"));
        }
        let has_ink = || self.suppliers.iter().any(|(&c, &index)| faces[index].has_ink_for(c));
        if count > 0 && (!is_default || has_ink()) {
            return Ok(());
        }
        let message = match icons::overview(&faces[0]) {
            Some(overview) if is_default => {
                format!("it draws none of printable ASCII, but {overview}")
            }
            Some(overview) => format!("it has none of the characters in `chars`, but {overview}"),
            None if count > 0 => return Ok(()),
            None => "it maps no Unicode character to a glyph".into(),
        };
        Err(faces[0].blame(Error::new(message)))
    }
}

fn in_ranges(faces: &[Face], request: &Request) -> BTreeSet<char> {
    // Whichever is shorter is walked: the ranges, or the fonts' own lists.
    let length: usize = request.ranges.iter().map(|r| r.size_hint().0).sum();
    let (mut chars, is_glyph) = (BTreeSet::new(), |&c: &char| Role::of(c) == Role::Glyph);
    if length <= MAX_CHARS {
        chars.extend(request.ranges.iter().cloned().flatten().filter(is_glyph));
    } else {
        let all = faces.iter().flat_map(Face::chars);
        chars.extend(all.filter(|c| request.in_range(*c) && is_glyph(c)));
    }
    chars
}

fn undrawable_error(face: &Face, character: char) -> Error {
    let remedy = match face.charmap.stand_in(character) {
        Some(place) => format!("ask for its glyph as {place:?}, and draw that"),
        None => "`charset = raw` gives its glyph a code that can be drawn".into(),
    };
    face.blame(Error::new(format!("text cannot carry {}; {remedy}", describe(character))))
}

/// A `doubt` about how a text was read is the likelier cause.
fn missing_error(faces: &[Face], missing: &[char], doubt: Option<&Warning>) -> Error {
    let (path, list) = (&faces[0].path, describe_all(missing, 12));
    Error::new(match (faces.len(), doubt) {
        (_, Some(doubt)) => format!("no font has {list}; {doubt}"),
        (1, None) => format!("{path:?} lacks {list}; change `chars` or add a `fallback` font"),
        _ => format!("{path:?} and its fallbacks lack {list}"),
    })
}
