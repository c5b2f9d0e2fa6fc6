//! Which characters were asked for.

mod file;
mod json;
mod role;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use unicode_normalization::char::{compose, decompose_canonical};

pub(super) use role::{Role, can_be_drawn, special_chars};

use crate::options::Value;
use crate::{Error, Files, Warning};

/// The runtime draws a space for this if the font lacks it.
pub(super) const NO_BREAK_SPACE: char = '\u{A0}';

/// The value of `chars`.
#[derive(Default)]
pub(super) struct Request {
    /// Ascending and apart. What no font has of these is skipped.
    pub ranges: Vec<RangeInclusive<char>>,
    /// What some font must have, each with the list item that first names it.
    pub named: BTreeMap<char, usize>,
    /// Each letter that the text spells in parts, with its last accent.
    pub composed: Vec<(char, char)>,
    pub warnings: Vec<Warning>,
}

impl Request {
    pub fn range(range: RangeInclusive<char>) -> Self {
        Self { ranges: vec![range], ..Self::default() }
    }

    pub fn read(items: &[Value], files: &mut Files) -> Result<Self, Error> {
        let mut request = Self::default();
        for (item, value) in items.iter().enumerate() {
            let added = request.add(item, value, files);
            added.map_err(|error| error.on_item("chars", item))?;
        }
        request.merge_ranges();
        request.composed.sort_unstable();
        request.composed.dedup();
        if request.ranges.is_empty() && request.named.is_empty() {
            return Err(Error::new("`chars` has no character to draw").on_value("chars"));
        }
        Ok(request)
    }

    fn add(&mut self, item: usize, value: &Value, files: &mut Files) -> Result<(), Error> {
        match value {
            Value::Char(character) => self.name(item, [*character].into_iter()),
            Value::Str(text) => self.name(item, text.chars()),
            Value::Range(first, last) if first <= last => self.ranges.push(*first..=*last),
            Value::Range(first, last) => {
                return Err(Error::new(format!(
                    "the range `{value}` runs backwards; did you mean `{last:?}..={first:?}`?"
                )));
            }
            Value::Call { name, path, options } if name == "file" => {
                let read = file::read(&files.read(path)?, options);
                let (text, doubt) = read.map_err(|error| error.in_file(path))?;
                self.warnings.extend(doubt.map(|it| it.in_file(path).on_item("chars", item)));
                self.name(item, text.chars().filter(|&c| Role::of(c) == Role::Glyph));
                // A control code in a file may be a stray one, so no font has to have it.
                let controls = special_chars().filter(|&c| Role::of(c) == Role::Control);
                self.ranges.extend(controls.filter(|&c| text.contains(c)).map(|c| c..=c));
            }
            _ => {
                return Err(Error::new(format!(
                    "`chars` takes `'€'`, `'a'..='z'`, `\"text\"` and `file(\"de.txt\")`, not `{value}`"
                )));
            }
        }
        Ok(())
    }

    fn name(&mut self, item: usize, text: impl Iterator<Item = char>) {
        let mut letter = None;
        for character in text {
            self.named.entry(character).or_insert(item);
            let whole =
                letter.filter(|_| !character.is_ascii()).and_then(|it| compose(it, character));
            self.composed.extend(whole.map(|whole| (whole, character)));
            letter = whole.or(Some(character));
        }
    }

    fn merge_ranges(&mut self) {
        self.ranges.sort_by_key(|range| *range.start());
        self.ranges.dedup_by(|next, kept| {
            let overlaps = next.start() <= kept.end();
            if overlaps {
                *kept = *kept.start()..=*kept.end().max(next.end());
            }
            overlaps
        });
    }

    pub fn in_range(&self, character: char) -> bool {
        let next = self.ranges.partition_point(|r| *r.end() < character);
        self.ranges.get(next).is_some_and(|r| r.contains(&character))
    }
}

/// Another character that looks the same, as the Greek omega does for the ohm sign.
pub(super) fn twin(character: char) -> Option<char> {
    match character {
        'µ' => Some('\u{3BC}'),
        '\u{3BC}' => Some('µ'),
        '\u{3A9}' => Some('\u{2126}'),
        _ => {
            let mut parts = Vec::new();
            decompose_canonical(character, |part| parts.push(part));
            parts[1..].iter().copied().try_fold(parts[0], compose).filter(|&it| it != character)
        }
    }
}

/// A character for a message, where it may not show.
pub(super) fn describe(character: char) -> String {
    format!("{character:?} (U+{:04X})", u32::from(character))
}

/// The first few characters, for a message.
pub(super) fn describe_all(chars: &[char], most: usize) -> String {
    let listed: Vec<_> = chars.iter().take(most).copied().map(describe).collect();
    match chars.len() - listed.len() {
        0 => listed.join(", "),
        more => format!("{} and {more} more", listed.join(", ")),
    }
}
