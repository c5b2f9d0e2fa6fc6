//! What a file of C says about the size and packing of one of its arrays.

use super::super::{checked_size, damaged};
use super::FORMAT;
use super::descriptor::Descriptor;
use super::packing::Packing;
use crate::Error;
use crate::bitmap::geometry::Size;
use crate::c_source::{Array, CSource, Constant, Value};
use crate::order::Order;

/// Of the constants that name a width, as many are tried.
const MAX_WIDTHS: usize = 256;

pub(super) struct Clues<'a> {
    text: &'a str,
    source: &'a CSource<'a>,
    pub array: &'a Array<'a>,
}

/// A constant that gives a width, where none gives a height.
pub(super) struct LoneWidth<'a> {
    pub constant: &'a Constant<'a>,
    pub pixels: usize,
    /// Whether its name shows that it is about the array.
    pub is_related: bool,
}

impl<'a> Clues<'a> {
    pub fn new(text: &'a str, source: &'a CSource<'a>, array: &'a Array<'a>) -> Self {
        Self { text, source, array }
    }

    /// The sizes in constants such as `logo_width` and `LOGO_H`, the nearest in name first.
    pub fn defined_sizes(&self) -> Vec<Result<Size, Error>> {
        let sides = |long: &'static str, short: &'static str| {
            self.source.constants.iter().filter_map(move |constant| {
                let (name, value) = name_and_value(constant);
                let stem = name.strip_suffix(long).or_else(|| name.strip_suffix(short))?;
                let side = value.and_then(|value| u32::try_from(value).ok()).ok_or_else(|| {
                    let text: String = constant.text.chars().take(20).collect();
                    damaged(FORMAT, format!("{text:?} on line {} is not a {long}", constant.line))
                });
                Some((stem.trim_end_matches('_').to_owned(), side))
            })
        };
        let name = self.array.name.to_lowercase();
        let shared =
            |stem: &str| stem.bytes().zip(name.bytes()).take_while(|(a, b)| a == b).count();
        let mut widths: Vec<_> = sides("width", "_w").collect();
        widths.order_by_key(|(stem, _)| (usize::MAX - shared(stem), stem.len()));
        let heights: Vec<_> = sides("height", "_h").collect();
        let sizes = widths.into_iter().take(MAX_WIDTHS).filter_map(|(stem, width)| {
            let (_, height) = heights.iter().find(|it| it.0 == stem || heights.len() == 1)?;
            Some(width.and_then(|width| checked_size(width, height.clone()?)))
        });
        sizes.collect()
    }

    /// The size in constants that have just the array's name, such as `logo_width` for `logo`.
    pub fn own_size(&self) -> Option<Size> {
        let side = |ending: &str| {
            let is_own = |it: &&Constant| {
                it.name.split_at_checked(self.array.name.len()).is_some_and(|(stem, rest)| {
                    stem.eq_ignore_ascii_case(self.array.name) && rest.eq_ignore_ascii_case(ending)
                })
            };
            self.source.constants.iter().find(is_own)?.number?.try_into().ok()
        };
        checked_size(side("_width")?, side("_height")?).ok()
    }

    /// The array whose constants are all that gives this `size`, if that is not this one.
    pub fn lender_of(&self, size: Size) -> Option<&'a str> {
        let is_own = self.own_size() == Some(size) || self.written_sizes().contains(&size);
        let mut others = self.other_arrays().take(if is_own { 0 } else { MAX_WIDTHS });
        others.find(|other| other.own_size() == Some(size)).map(|other| other.array.name)
    }

    /// The width of an array whose length gives its height, as in Marlin. It is the last before
    /// the array of the constants that are named after it, or else the file's only one.
    pub fn lone_width(&self) -> Option<LoneWidth<'a>> {
        let name = self.array.name.to_lowercase();
        let stems = |long: &'static str, short: &'static str| {
            self.source.constants.iter().filter_map(move |constant| {
                let own = constant.name.to_lowercase();
                let stem = own.strip_suffix(long).or_else(|| own.strip_suffix(short))?;
                Some((stem.trim_end_matches('_').to_owned(), constant))
            })
        };
        let widths: Vec<_> = stems("width", "_w").take(MAX_WIDTHS).collect();
        let related = widths.iter().filter(|(stem, _)| is_about(stem, &name));
        let nearest = related.max_by_key(|(stem, constant)| {
            (
                name.contains(stem).then_some(stem.len()),
                constant.line <= *self.array.lines.start(),
                constant.line,
            )
        });
        let (stem, constant) = nearest.or(widths.first().filter(|_| widths.len() == 1))?;
        let mut heights = stems("height", "_h");
        if heights.any(|(other, _)| other == *stem || nearest.is_none() || is_about(&other, &name))
        {
            return None;
        }
        let pixels = constant.number?.try_into().ok().filter(|&pixels| pixels > 0)?;
        Some(LoneWidth { constant, pixels, is_related: nearest.is_some() })
    }

    /// Whether the file spells out all the values that C would give the array, and in one run or
    /// in rows. Only then does their number tell its height.
    pub fn has_telling_length(&self, values: usize, row: usize) -> bool {
        let mut dimensions = self.array.dimensions.iter().enumerate();
        let declared = dimensions.try_fold(1usize, |product, (index, length)| {
            product.checked_mul(length.or((index == 0).then_some(self.array.items.len()))?)
        });
        let is_row = |value: &Value| match value {
            Value::List(items) => items.len() == row,
            value => matches!(value, Value::Number(_)),
        };
        let is_run = self.array.dimensions.len() < 2 && self.frames() == 1;
        let has_rows = matches!(self.array.dimensions[..], [_, Some(length)] if length == row);
        declared == Some(values)
            && (is_run || has_rows)
            && self.array.items.iter().all(|item| is_row(&item.value))
    }

    /// How many values the array has on its first line.
    pub fn values_on_a_line(&self) -> usize {
        let items = &self.array.items;
        items.iter().take_while(|item| item.line == items[0].line).count()
    }

    pub fn other_arrays(&self) -> impl Iterator<Item = Self> {
        let others = self.source.arrays.iter().filter(|other| other.name != self.array.name);
        others.map(|array| Self { array, ..*self })
    }

    /// The size in a struct that points to the array.
    pub fn described_size(&self) -> Option<Size> {
        Descriptor::find(self.source, self.array.name)?.size()
    }

    /// The sizes such as `128x64px` in the array's comments, the nearest first, and in its name.
    pub fn written_sizes(&self) -> Vec<Size> {
        self.comments().chain([self.array.name]).filter_map(written_size).collect()
    }

    /// How many pictures the array may hold: one in each inner pair of braces, or after each
    /// comment with a size.
    pub fn frames(&self) -> usize {
        let inside = self.source.comments.iter().filter(|it| self.array.lines.contains(&it.line));
        match self.array.dimensions.len() {
            0 | 1 => inside.filter(|it| written_size(it.text).is_some()).count().max(1),
            _ => self.array.items.len(),
        }
    }

    /// The packing, if the file states it or shows by its use of the array.
    pub fn stated_packing(&self) -> Option<Packing> {
        let is_hot_spot = |it: &Constant| name_and_value(it).0.ends_with("x_hot");
        if self.is_named(&["_bits"])
            || self.array.has_word("GLCDXBMAPDECL")
            || self.is_passed_to("drawXB")
            || self.source.constants.iter().any(is_hot_spot)
        {
            Some(Packing::HorizontalLsb)
        } else if self.array.has_word("GLCDBMAPDECL") || self.is_passed_to("GLCD.DrawBitmap") {
            Some(Packing::VerticalLsb)
        } else if self.is_marlins()
            || (self.text.contains("Adafruit_") && self.is_passed_to("drawBitmap"))
        {
            Some(Packing::HorizontalMsb)
        } else {
            self.comments().find_map(written_packing)
        }
    }

    /// Whether it is named as Adafruit's tools and examples name theirs.
    pub fn is_adafruits(&self) -> bool {
        self.is_named(&["_data", "_bmp"]) && !self.mentions_xbm()
    }

    /// The packing that is usual for an array with constants for its size.
    pub fn usual_packing(&self) -> Packing {
        if self.is_adafruits() || (self.array.has_word("PROGMEM") && !self.mentions_xbm()) {
            Packing::HorizontalMsb
        } else {
            Packing::HorizontalLsb
        }
    }

    fn is_marlins(&self) -> bool {
        ["custom_start_bmp", "status_logo_bmp"].iter().any(|it| self.array.name.starts_with(it))
    }

    fn mentions_xbm(&self) -> bool {
        self.array.has_word("U8X8_PROGMEM") || self.text.to_lowercase().contains("xbm")
    }

    fn is_named(&self, endings: &[&str]) -> bool {
        let name = self.array.name.to_lowercase();
        endings.iter().any(|ending| name.ends_with(ending))
    }

    fn is_passed_to(&self, function: &str) -> bool {
        self.text.split(function).skip(1).any(|call| {
            let arguments = call.split(';').next().unwrap_or(call);
            arguments.split([',', '(', ')']).any(|argument| argument.trim() == self.array.name)
        })
    }

    /// Those after the array before this one, from this one's first line backwards, then inside.
    fn comments(&self) -> impl Iterator<Item = &'a str> {
        let (first, last) = (*self.array.lines.start(), *self.array.lines.end());
        let ends = self.source.arrays.iter().map(|array| *array.lines.end());
        let previous = ends.filter(|&end| end < first).max().unwrap_or(0);
        let between = |after: usize, until: usize| {
            self.source.comments.iter().filter(move |it| it.line > after && it.line <= until)
        };
        between(previous, first).rev().chain(between(first, last)).map(|comment| comment.text)
    }
}

/// Whether a constant with this `stem` is named after an array, as `logo` is after `logo_bits`,
/// and Marlin's `custom_bootscreen_bmp` after `custom_start_bmp2`. Both are in lower case.
fn is_about(stem: &str, array: &str) -> bool {
    let (first, last) = (stem.split('_').next(), stem.rsplit('_').next().unwrap_or(stem));
    let is_word = |(at, _): (usize, &str)| {
        !array[..at].ends_with(char::is_alphabetic)
            && !array[at + stem.len()..].starts_with(char::is_alphabetic)
    };
    !stem.is_empty()
        && (array.match_indices(stem).any(is_word)
            || (first == array.split('_').next() && stem.contains('_') && array.contains(last)))
}

/// In lower case. Some programs make an XBM's names from the file's, spaces and all.
fn name_and_value(constant: &Constant) -> (String, Option<i64>) {
    match constant.text.rsplit_once(char::is_whitespace) {
        Some((more, value)) if constant.number.is_none() => {
            (format!("{} {}", constant.name, more.trim()).to_lowercase(), value.parse().ok())
        }
        _ => (constant.name.to_lowercase(), constant.number),
    }
}

/// The last `128x64` or `128 x 64` in the text.
fn written_size(text: &str) -> Option<Size> {
    let not_digit = |c: char| !c.is_ascii_digit();
    text.rmatch_indices(['x', 'X', '×']).find_map(|(at, times)| {
        let width = text[..at].trim_end().rsplit(not_digit).next()?;
        let height = text[at + times.len()..].trim_start().split(not_digit).next()?;
        checked_size(width.parse().ok()?, height.parse().ok()?).ok()
    })
}

/// As in `Byte orientation: vertical` or `horizontal, LSB first`.
fn written_packing(comment: &str) -> Option<Packing> {
    let comment = comment.to_lowercase();
    let has = |word: &str| comment.contains(word);
    let is_about_bytes =
        ["byte orientation", "l byte", "draw mode", "layout", "per pixel", "msb", "lsb"].map(has);
    match (has("horizontal"), has("vertical")) {
        _ if !is_about_bytes.contains(&true) || (has("msb") && has("lsb")) => None,
        (true, false) if has("lsb") => Some(Packing::HorizontalLsb),
        (true, false) => Some(Packing::HorizontalMsb),
        (false, true) if has("msb") => Some(Packing::VerticalMsb),
        (false, true) => Some(Packing::VerticalLsb),
        _ => None,
    }
}
