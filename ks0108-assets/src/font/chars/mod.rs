//! Which characters were asked for.

mod file;
mod json;
mod role;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use unicode_normalization::char::{compose, decompose_canonical};

pub(super) use role::{Role, can_be_drawn, is_ignorable, special_chars};

use super::accents::is_accent;
use crate::options::Value;
use crate::order::Order;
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
    pub composed: BTreeSet<(char, char)>,
    /// The accents that the text also has where they make no letter.
    pub loose: BTreeSet<char>,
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
            self.loose.extend(Some(character).filter(|&it| whole.is_none() && is_accent(it)));
            letter = whole.or(Some(character));
        }
    }

    fn merge_ranges(&mut self) {
        self.ranges.order_by_key(|range| *range.start());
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

/// Characters that pass for one another, from the best stand-in to the worst, as firmware has them.
const LOOK_ALIKES: [&str; 10] = [
    "\u{3A9}\u{2126}",
    "\u{B5}\u{3BC}",
    "\u{394}\u{2206}",
    "\u{C5}\u{212B}",
    "-\u{2010}\u{2011}",
    "\u{2013}\u{2212}\u{2012}\u{2014}\u{2015}-\u{2010}",
    "'\u{2019}\u{2018}\u{201A}\u{2032}",
    "\"\u{201D}\u{201C}\u{201E}\u{2033}",
    "\u{2009}\u{202F}\u{200A} ",
    " \u{A0}\u{2007}\u{2002}\u{2003}",
];

/// Other characters that look the same, as the Greek omega does for the ohm sign.
pub(super) fn twins(character: char) -> impl Iterator<Item = char> {
    let mut parts = Vec::new();
    decompose_canonical(character, |part| parts.push(part));
    let equivalent = parts[1..].iter().copied().try_fold(parts[0], compose);
    let groups = LOOK_ALIKES.into_iter().filter(move |group| group.contains(character));
    equivalent.into_iter().chain(groups.flat_map(str::chars)).filter(move |&it| it != character)
}

/// What firmware draws for `℃` or `℉`, if the font lacks it.
pub(super) fn spelt_out(character: char) -> Option<[char; 2]> {
    match character {
        '℃' => Some(['°', 'C']),
        '℉' => Some(['°', 'F']),
        _ => None,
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
