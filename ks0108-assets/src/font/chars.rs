//! Which characters were asked for.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::options::Value;
use crate::{Error, Files, text};

/// The runtime draws a space for this if the font lacks it.
pub(super) const NO_BREAK_SPACE: char = '\u{A0}';

/// The value of `chars`.
#[derive(Default)]
pub(super) struct Request {
    /// Ascending and apart. What no font has of these is skipped.
    pub ranges: Vec<RangeInclusive<char>>,
    /// What some font must have, each with the list item that first names it.
    pub named: BTreeMap<char, usize>,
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
            Value::Call { name, path, options } if name == "file" && options.is_empty() => {
                let text = text::decode(&files.read(path)?).map_err(|error| error.in_file(path))?;
                self.name(item, text.chars());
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
        for character in text.filter(|&character| is_drawn(character)) {
            self.named.entry(character).or_insert(item);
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

/// False for the characters that the runtime never looks up.
pub(super) fn is_drawn(character: char) -> bool {
    let invisible =
        matches!(character, '\u{AD}' | '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}');
    !invisible && !character.is_control()
}

/// A character for a message, where it may not show.
pub(super) fn describe(character: char) -> String {
    format!("{character:?} (U+{:04X})", u32::from(character))
}
