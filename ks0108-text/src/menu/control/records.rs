//! Times, dates and addresses as fields.

use core::net::Ipv4Addr;

use super::RowControl;
use super::draft::{Draft, FieldValues};
use super::field::Field;
use super::form::{self, Form, Joint, fields_draft};
use super::steps::{Keystroke, Stepping};
use super::values::{Date, Time};
use crate::menu::part::RowPart;

const MOST_PARTS: usize = 4;

/// A value that is made of a few numbers.
#[derive(Debug)]
pub struct Record {
    values: [i32; MOST_PARTS],
    len: u8,
    punctuation: &'static str,
    /// Those of a number, given the others.
    limits: fn(usize, &[i32]) -> Limits,
}

struct Limits {
    first: u8,
    last: u16,
    digits: u8,
}

impl Record {
    pub fn time(Time { hour, minute }: Time) -> Self {
        let limits =
            |index, _: &_| Limits { first: 0, last: if index == 0 { 23 } else { 59 }, digits: 2 };
        Self { values: [hour.into(), minute.into(), 0, 0], len: 2, punctuation: ":", limits }
    }

    pub fn date(Date { year, month, day }: Date) -> Self {
        let values = [year.into(), month.into(), day.into(), 0];
        Self { values, len: 3, punctuation: "-", limits: calendar }
    }

    pub fn address(address: Ipv4Addr) -> Self {
        let ([a, b, c, d], limits) =
            (address.octets(), |_, _: &_| Limits { first: 0, last: 255, digits: 1 });
        Self { values: [a.into(), b.into(), c.into(), d.into()], len: 4, punctuation: ".", limits }
    }

    fn fields<'a>(
        &self,
        draft: Option<&Draft>,
        buffer: &'a mut [Field<'static>; MOST_PARTS],
    ) -> &'a [Field<'static>] {
        let values = fields_draft(draft).map_or(&self.values[..], |draft| &draft.values);
        let len = usize::from(self.len).min(MOST_PARTS);
        for (index, field) in buffer[..len].iter_mut().enumerate() {
            let Limits { first, last, digits } = (self.limits)(index, values);
            let unit = if index + 1 < len { self.punctuation } else { "" };
            *field = Field::stepped(Stepping::cycle(first.into(), last.into()))
                .digits(digits)
                .unit(unit);
        }
        &buffer[..len]
    }
}

fn calendar(index: usize, values: &[i32]) -> Limits {
    let is_leap = |year: u16| year.is_multiple_of(if year.is_multiple_of(100) { 16 } else { 4 });
    let last = match (index, values) {
        (0, _) => 9999,
        (1, _) => 12,
        (_, &[year, 2, ..]) => 28 + u16::from(is_leap((year as u16).clamp(1, 9999))),
        (_, [_, 4 | 6 | 9 | 11, ..]) => 30,
        _ => 31,
    };
    Limits { first: 1, last, digits: if index == 0 { 4 } else { 2 } }
}

const BLANK: Field = Field::stepped(Stepping::new(&(0..=0)));

impl RowControl for Record {
    type Value = FieldValues;

    fn press(&self, stroke: Keystroke, draft: &mut Option<Draft>) -> Option<FieldValues> {
        let buffer = &mut [BLANK; MOST_PARTS];
        form::press(self.fields(draft.as_ref(), buffer), &self.values, stroke, draft).accepted()
    }

    fn show(&self, draft: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>)) {
        let buffer = &mut [BLANK; MOST_PARTS];
        let (fields, draft) = (self.fields(draft, buffer), fields_draft(draft));
        Form { fields, values: &self.values, draft, joint: Joint::Record }.show(to);
    }

    fn digest(&self) -> i32 {
        form::digest(&self.values)
    }
}

/// What a record's numbers make, once each is in its range.
pub trait FromFields {
    fn join(values: FieldValues) -> Self;
}

impl FromFields for Time {
    fn join([hour, minute, ..]: FieldValues) -> Self {
        Self { hour: hour as u8, minute: minute as u8 }
    }
}

impl FromFields for Date {
    fn join([year, month, day, ..]: FieldValues) -> Self {
        Self { year: year as u16, month: month as u8, day: day as u8 }
    }
}

impl FromFields for Ipv4Addr {
    fn join([a, b, c, d, ..]: FieldValues) -> Self {
        Self::new(a as u8, b as u8, c as u8, d as u8)
    }
}
