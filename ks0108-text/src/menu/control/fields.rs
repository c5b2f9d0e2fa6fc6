//! Values that are edited as a few numbers, one after the other.

use core::net::Ipv4Addr;
use core::ops::RangeInclusive;

use super::caret::Caret;
use super::{Control, Date, Name, Time};
use crate::menu::Key;
use crate::menu::key::Direction;
use crate::menu::part::Part;

type Numbers = [u16; 4];

pub trait Record: Copy {
    const FORM: Form;

    fn split(self) -> Numbers;
    /// Each number is in its range.
    fn join(numbers: Numbers) -> Self;
}

pub struct Form {
    /// For each field, the digits that it is padded to.
    digits: &'static [u8],
    separator: &'static str,
    /// That of a field, given those before it.
    range: fn(usize, &Numbers) -> RangeInclusive<u16>,
}

impl Record for Time {
    const FORM: Form = Form {
        digits: &[2, 2],
        separator: ":",
        range: |field, _| if field == 0 { 0..=23 } else { 0..=59 },
    };

    fn split(self) -> Numbers {
        [self.hour.into(), self.minute.into(), 0, 0]
    }

    fn join([hour, minute, ..]: Numbers) -> Self {
        Self { hour: hour as u8, minute: minute as u8 }
    }
}

impl Record for Date {
    const FORM: Form = Form {
        digits: &[4, 2, 2],
        separator: "-",
        range: |field, &[year, month, ..]| match (field, month) {
            (0, _) => 1..=9999,
            (1, _) => 1..=12,
            (_, 2) if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 1..=29,
            (_, 2) => 1..=28,
            (_, 4 | 6 | 9 | 11) => 1..=30,
            _ => 1..=31,
        },
    };

    fn split(self) -> Numbers {
        [self.year, self.month.into(), self.day.into(), 0]
    }

    fn join([year, month, day, _]: Numbers) -> Self {
        Self { year, month: month as u8, day: day as u8 }
    }
}

impl Record for Ipv4Addr {
    const FORM: Form = Form { digits: &[1; 4], separator: ".", range: |_, _| 0..=255 };

    fn split(self) -> Numbers {
        self.octets().map(u16::from)
    }

    fn join(numbers: Numbers) -> Self {
        numbers.map(|number| number as u8).into()
    }
}

#[derive(Debug)]
pub struct Fields<T>(pub T);

/// A day stays as it was while the month passes through February, so the numbers may be out of
/// range.
#[derive(Clone, Copy, Debug)]
pub struct Draft {
    numbers: Numbers,
    field: u8,
}

impl<T: Record> Control for Fields<T> {
    type Value = T;

    fn select(&self, draft: &mut Option<super::Draft>) -> Option<T> {
        *draft = Some(super::Draft::Fields(Draft { numbers: self.0.split(), field: 0 }));
        None
    }

    fn edit(&self, key: Key, draft: &mut Option<super::Draft>) -> Option<T> {
        T::FORM.edit(key, draft).map(T::join)
    }

    fn show(&self, draft: Option<&super::Draft>, to: impl FnOnce(Option<Part<'_>>)) {
        let mut texts = [Name::default(); 3];
        if let Some(super::Draft::Fields(Draft { numbers, field })) = draft {
            T::FORM.write(&T::FORM.valid(*numbers), usize::from(*field), &mut texts);
            let [before, piece, after] = texts.each_ref().map(Name::as_str);
            to(Some(Part::Figure(&Caret { before, piece: Part::Text(&piece), after })));
        } else {
            T::FORM.write(&self.0.split(), T::FORM.digits.len(), &mut texts);
            to(Some(Part::Text(&texts[0].as_str())));
        }
    }
}

impl Form {
    fn valid(&self, mut numbers: Numbers) -> Numbers {
        for field in 0..numbers.len() {
            let range = (self.range)(field, &numbers);
            numbers[field] = numbers[field].max(*range.start()).min(*range.end());
        }
        numbers
    }

    fn edit(&self, key: Key, draft: &mut Option<super::Draft>) -> Option<Numbers> {
        let Some(super::Draft::Fields(Draft { numbers, field })) = draft else {
            *draft = None;
            return None;
        };
        let (valid, index) = (self.valid(*numbers), usize::from(*field));
        match Direction::of(key) {
            Some(direction) => {
                let ((first, last), old) =
                    ((self.range)(index, &valid).into_inner(), *valid.get(index)?);
                *numbers.get_mut(index)? = match direction {
                    Direction::Up if old < last => old + 1,
                    Direction::Up => first,
                    Direction::Down if old > first => old - 1,
                    Direction::Down => last,
                };
            }
            None if key == Key::Select && index + 1 < self.digits.len() => *field += 1,
            None if key == Key::Back && index > 0 => *field -= 1,
            None => {
                *draft = None;
                return (key == Key::Select).then_some(valid);
            }
        }
        None
    }

    /// Writes what comes before `field`, that field, and what comes after it.
    fn write(&self, numbers: &Numbers, field: usize, [before, piece, after]: &mut [Name; 3]) {
        for (index, (number, digits)) in numbers.iter().zip(self.digits).enumerate() {
            let around = if index <= field { &mut *before } else { &mut *after };
            if index > 0 {
                around.push(self.separator);
            }
            push_number(if index == field { piece } else { around }, *number, *digits);
        }
    }
}

fn push_number(text: &mut Name, number: u16, digits: u8) {
    if number >= 10 || digits > 1 {
        push_number(text, number / 10, digits.saturating_sub(1));
    }
    let digit = usize::from(number % 10);
    text.push("0123456789".get(digit..digit + 1).unwrap_or_default());
}
