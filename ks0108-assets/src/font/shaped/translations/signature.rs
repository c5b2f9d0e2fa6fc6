//! The values that a message takes, which every language must have places for.

use super::places::{Name, Parsed, Written};
use crate::font::shaped::format::{Format, Kind};
use crate::font::shaped::layout::Place;

/// As many as `ks0108-text` takes in a tuple.
const MAX_VALUES: usize = 12;

/// What the firmware passes for a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueType {
    /// An `i32`, with this many of its digits after the point.
    Signed(u8),
    /// A `u32`.
    Unsigned,
    /// The `u32` that also picks the plural form.
    Count,
    /// Any content.
    Content,
    /// A `&str`, which some language cuts or pads.
    Str,
}

/// One value of a message.
pub struct Parameter {
    /// Its name in the message, if it has one.
    pub name: Option<String>,
    /// Its place in the original, such as `%.2f`.
    pub spelling: String,
    /// What is passed for it.
    pub value_type: ValueType,
}

/// Whether a text must show the count of a plural.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Count {
    Shown,
    /// The form serves so few counts that its words can tell which, as in "one file".
    Implied,
}

/// The first place of each value in the original: the numbered ones, and then those with names.
pub(super) struct Signature<'a> {
    values: Vec<&'a Written>,
    is_plural: bool,
    /// Which of the values is the count of a plural.
    count: Option<usize>,
}

impl<'a> Signature<'a> {
    pub fn of(original: &'a Parsed, is_plural: bool) -> Result<Self, String> {
        let mut values: Vec<&Written> = Vec::new();
        for place in &original.places {
            match values.iter_mut().find(|value| value.name == place.name) {
                Some(value) if value.format.kind == Kind::Any => *value = place,
                Some(_) => {}
                None => values.push(place),
            }
        }
        let index =
            |value: &Written| if let Name::Index(it) = value.name { Some(it) } else { None };
        values.sort_by_key(|value| index(value).unwrap_or(usize::MAX));
        if let Some((_, value)) =
            (0..).zip(&values).find(|(at, it)| index(it).is_some_and(|it| it != *at))
        {
            return Err(format!(
                "the original has `{}`, but not each value before it",
                value.spelling
            ));
        }
        if values.len() > MAX_VALUES {
            return Err(format!(
                "there are {} values, and the limit is {MAX_VALUES}",
                values.len()
            ));
        }
        let count = if is_plural { find_count(&values) } else { None };
        Ok(Self { values, is_plural, count })
    }

    /// Whether it is one value that may be a number, and has no format.
    pub fn is_one_number(&self) -> bool {
        let may_be_number =
            |it: Format| matches!(it.kind, Kind::Any | Kind::Signed | Kind::Unsigned);
        !self.is_plural
            && matches!(self.values[..], [only] if only.format.is_plain() && may_be_number(only.format))
    }

    /// `places` are those of all languages.
    pub fn parameters(&self, places: &[Place]) -> Vec<Parameter> {
        let parameter = |(index, value): (usize, &&Written)| {
            let is_formatted = |it: &Place| usize::from(it.value) == index && !it.format.is_plain();
            let value_type = match value.format.kind {
                _ if self.count == Some(index) => ValueType::Count,
                Kind::Signed => ValueType::Signed(0),
                Kind::Fixed => ValueType::Signed(value.format.precision.unwrap_or(0)),
                Kind::Unsigned | Kind::Hex => ValueType::Unsigned,
                _ if places.iter().any(is_formatted) => ValueType::Str,
                _ => ValueType::Content,
            };
            let name = if let Name::Word(word) = &value.name { Some(word.clone()) } else { None };
            Parameter { name, spelling: value.spelling.clone(), value_type }
        };
        self.values.iter().enumerate().map(parameter).collect()
    }

    /// Gives each place of a translation its value, or else tells each way in which they disagree.
    pub fn bind(&self, translation: &Parsed, count: Count) -> Result<Vec<Place>, Vec<String>> {
        let (mut places, mut faults) = (Vec::new(), Vec::new());
        for written in &translation.places {
            match self.place(written) {
                Ok(place) => places.push(place),
                Err(fault) => faults.push(fault),
            }
        }
        for (index, value) in self.values.iter().enumerate() {
            if translation.places.iter().any(|place| place.name == value.name) {
                continue;
            }
            let may_be_count = self.count.map_or(value.format.kind.is_whole(), |it| it == index);
            // With a place gone, those that are left might stand for the wrong values.
            let is_alike = |it: &&Written| it.format.kind.is_whole() || it.format.kind == Kind::Any;
            let doubtful = translation.places.iter().filter(is_alike).find(|it| it.is_in_turn);
            match (count, doubtful) {
                (Count::Implied, None) if may_be_count => {}
                (Count::Implied, Some(Written { spelling, .. })) if may_be_count => faults.push(format!(
                    "leaves out a number, so say which value `{spelling}` is, as in `%2$d` or `{{1}}`"
                )),
                _ => faults.push(format!("has no place for {}", self.describe(index))),
            }
        }
        if faults.is_empty() { Ok(places) } else { Err(faults) }
    }

    fn place(&self, written: &Written) -> Result<Place, String> {
        let (spelling, own) = (&written.spelling, written.format);
        let Some(index) = self.values.iter().position(|value| value.name == written.name) else {
            return Err(format!("has a place `{spelling}` that the original lacks"));
        };
        let mut wanted = self.values[index].format;
        if self.count == Some(index) && wanted.kind == Kind::Any {
            wanted.kind = Kind::Unsigned;
        }
        let is_decimal = |kind| matches!(kind, Kind::Signed | Kind::Unsigned);
        let agrees = match (wanted.kind, own.kind) {
            (_, Kind::Any) => true,
            (Kind::Any, _) => own.is_plain() && own.kind != Kind::Hex,
            (Kind::Fixed, Kind::Fixed) => wanted.precision == own.precision,
            (wanted, own) => wanted == own || is_decimal(wanted) && is_decimal(own),
        };
        if !agrees {
            return Err(format!("has `{spelling}` for {}", self.describe(index)));
        }
        let format = if own.kind == Kind::Any { wanted } else { own };
        Ok(Place { at: written.at, value: index as u8, format })
    }

    fn describe(&self, index: usize) -> String {
        match self.values[index] {
            Written { spelling, is_in_turn: true, .. } if self.values.len() > 1 => {
                format!("value {}, `{spelling}`", index + 1)
            }
            Written { spelling, .. } => format!("`{spelling}`"),
        }
    }
}

/// The value named `n` or `count`, or else the only whole number, or else a lone `{}`.
fn find_count(values: &[&Written]) -> Option<usize> {
    let only = |is_it: fn(&Written) -> bool| {
        let mut found = (0..values.len()).filter(|&index| is_it(values[index]));
        found.next().filter(|_| found.next().is_none())
    };
    let may_be_whole = |&index: &usize| {
        let kind = values[index].format.kind;
        kind.is_whole() || kind == Kind::Any
    };
    only(|it| matches!(&it.name, Name::Word(word) if word == "n" || word == "count"))
        .or_else(|| only(|it| it.format.kind.is_whole()))
        .or_else(|| only(|it| it.name == Name::Index(0)).filter(|_| values.len() == 1))
        .filter(may_be_whole)
}
