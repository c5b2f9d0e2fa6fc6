//! Decides which file supplies each character.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::accents::is_accent;
use super::chars::{
    NO_BREAK_SPACE, Request, Role, can_be_drawn, describe, describe_all, is_ignorable,
    special_chars, spelt_out, twins,
};
use super::doubts::{Doubts, charset_advice};
use super::face::Face;
use super::icons;
use super::limits::MAX_CHARS;
use crate::{Error, Warning};

/// Of printable ASCII: fewer glyphs than the digits cannot be what a font is for.
const FEWEST_DEFAULTS: usize = 10;
/// As many as the letters.
const ENOUGH_DEFAULTS: usize = 52;

#[derive(Default)]
pub(super) struct Supply {
    /// Each character, with the index of its file. The main file is 0.
    pub suppliers: BTreeMap<char, usize>,
    pub doubts: Doubts,
}

impl Supply {
    /// Takes each character that has no supplier yet from the first file `among` these that has it.
    pub fn add(
        &mut self,
        request: &Request,
        faces: &mut [Face],
        among: Range<usize>,
    ) -> Result<(), Error> {
        self.doubts.warnings.extend_from_slice(&request.warnings);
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
            // A zero ends a string of C, and is seldom meant as a glyph.
            (Some(index), _) if is_icon(index) && character != '\0' => {
                return Err(undrawable_error(&faces[index], character));
            }
            (Some(index), _) => {
                self.remark_on_controls(&faces[index], vec![character]);
                return Ok(true);
            }
            (None, Role::Control) => return Ok(true),
            (None, _) if is_ignorable(character) => return Ok(true),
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
        if !face.charmap.is_raw() {
            return self.remark_on_controls(face, codes);
        }
        codes.retain(|&code| face.has(code));
        for &code in &codes {
            self.suppliers.entry(face.charmap.stand_in(code).unwrap_or(code)).or_insert(index);
        }
        // In a font of text they are a few spare glyphs that nobody will look for.
        let is_text = face.has(' ') && !face.has_ink_for(' ');
        let moved = codes.iter().find_map(|&code| Some((code, face.charmap.stand_in(code)?)));
        if let Some((code, place)) = moved.filter(|_| !face.charmap.is_given && !is_text) {
            self.doubts.warnings.push(face.blame(Warning::new(format!(
                "text cannot carry the codes below 32, 127 and 173, so their glyphs have moved, \
                 {code:?} to {place:?} and so on; confirm that with `charset = raw`"
            ))));
        }
    }

    /// In a font of text, a control code names no glyph, whatever the file has there.
    fn remark_on_controls(&mut self, face: &Face, mut codes: Vec<char>) {
        codes.retain(|&code| Role::of(code) == Role::Control && face.has_ink_for(code));
        if !codes.is_empty() {
            self.doubts.remarks.push(face.blame(Warning::new(format!(
                "its glyphs for the control codes {} are left out; `charset = raw` packs them",
                describe_all(&codes, 2)
            ))));
        }
    }

    /// Printable ASCII was taken for want of `chars`. Tells of a font that is mostly something else.
    pub fn check_default(&mut self, faces: &[Face]) -> Result<(), Error> {
        let inked = self.suppliers.iter().filter(|&(&c, &index)| faces[index].has_ink_for(c));
        let count = inked.take(ENOUGH_DEFAULTS).count();
        let main = &faces[0];
        let others = || main.chars().filter(|&c| c > '\u{9F}' && main.has_ink_for(c));
        if count == ENOUGH_DEFAULTS || others().take(count).count() < count {
            return Ok(());
        }
        let Some(overview) = icons::overview(main) else { return Ok(()) };
        let message = format!("it draws only {count} of printable ASCII, but {overview}");
        let fault = main.blame(Error::new(message));
        if count < FEWEST_DEFAULTS {
            return Err(fault);
        }
        self.doubts.remarks.push(fault);
        Ok(())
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
    let advice = charset_advice(&faces[0], missing).map(|advice| format!("; {advice}"));
    Error::new(match (faces.len(), doubt, advice) {
        (_, Some(doubt), _) => format!("no font has {list}; {doubt}"),
        (1, None, Some(advice)) => format!("{path:?} lacks {list}{advice}, or add a `fallback`"),
        (1, ..) => format!("{path:?} lacks {list}; change `chars` or add a `fallback` font"),
        (.., advice) => {
            format!("{path:?} and its fallbacks lack {list}{}", advice.unwrap_or_default())
        }
    })
}
