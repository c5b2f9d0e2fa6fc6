//! The time of a row.

use std::num::NonZeroU64;

use super::header::Comments;
use crate::{
    replay::{Error, capture::period::time_of},
    timing::Nanos,
};

const DAY: Nanos = 86_400_000_000_000;

pub(super) enum Clock {
    /// Each row is one sample.
    Rows(NonZeroU64),
    /// A whole number that grows by `step` for each `samples` samples.
    Ticks { rate: NonZeroU64, step: u64, samples: u64 },
    /// A number of units of so many nanoseconds, or a date and time. Those count from the first.
    Units { nanos: f64, first_date: Option<Nanos> },
}

enum Unit {
    Nanos(f64),
    Sample,
    Unstated,
}

pub(super) fn is_label(label: &str) -> bool {
    unit(label).is_some()
}

fn unit(label: &str) -> Option<Unit> {
    let label = label.to_lowercase().replace(['µ', 'μ'], "u");
    let label = label.replace(|c: char| !c.is_alphanumeric(), "");
    let unit = ["timestamp", "time"].iter().find_map(|word| label.strip_prefix(word));
    Some(match unit.unwrap_or(&label) {
        "" if unit.is_some() => Unit::Unstated,
        "s" | "sec" | "seconds" => Unit::Nanos(1e9),
        "ms" | "milliseconds" => Unit::Nanos(1e6),
        "us" | "microseconds" => Unit::Nanos(1e3),
        "ns" | "nanoseconds" => Unit::Nanos(1.0),
        "ps" | "picoseconds" => Unit::Nanos(1e-3),
        "sample" | "samples" | "samplenumber" => Unit::Sample,
        _ => return None,
    })
}

impl Clock {
    pub fn new(
        label: Option<&str>,
        comments: &Comments,
        rate: Option<NonZeroU64>,
    ) -> Result<Self, Error> {
        let known_rate = || rate.ok_or_else(Error::no_rate);
        Ok(match (label.and_then(unit), &comments.libsigrok_version, comments.rate) {
            // Without a rate of its own, sigrok fills the time column with zeros.
            (None, ..) | (_, Some(_), None) => Self::Rows(known_rate()?),
            (_, Some(version), Some(written))
                if !label.is_some_and(|it| it.contains(['(', '['])) =>
            {
                Self::sigrok(version, written.get(), known_rate()?)
            }
            (Some(Unit::Sample), ..) => Self::Ticks { rate: known_rate()?, step: 1, samples: 1 },
            (Some(Unit::Nanos(nanos)), ..) => Self::Units { nanos, first_date: None },
            (Some(Unit::Unstated), ..) => Self::Units { nanos: 1e9, first_date: None },
        })
    }

    /// sigrok's unit is the longest of s, ms, µs and so on that is no longer than a sample.
    /// Release 0.5 also rounds the period down to it, so at 24 MHz its clock runs 1.6% slow.
    fn sigrok(version: &str, written: u64, rate: NonZeroU64) -> Self {
        let per_second = 1000u64.pow((written - 1).checked_ilog(1000).map_or(0, |power| power + 1));
        match version.starts_with("0.5") {
            true => Self::Ticks { rate, step: per_second / written, samples: 1 },
            false => Self::Ticks { rate, step: per_second, samples: written },
        }
    }

    pub fn counts_rows(&self) -> bool {
        matches!(self, Self::Rows(_))
    }

    pub fn time(&mut self, row: u64, field: &[u8]) -> Result<Nanos, Error> {
        let text = || str::from_utf8(field).ok();
        let time = match self {
            Self::Rows(rate) => Some(time_of(row, *rate)),
            &mut Self::Ticks { rate, step, samples } => text().and_then(|text| {
                let ticks: i64 = text.parse().ok()?;
                let sample =
                    (u128::from(ticks.unsigned_abs()) * u128::from(samples)).div_ceil(step.into());
                Some(time_of(sample.try_into().ok()?, rate) * ticks.signum())
            }),
            Self::Units { nanos, first_date } => text().and_then(|text| match number(text) {
                Some(units) => Some((units * *nanos).round() as Nanos),
                None => time_of_day(text)
                    .map(|now| (now - *first_date.get_or_insert(now)).rem_euclid(DAY)),
            }),
        };
        time.ok_or_else(|| {
            Error::new(format!(
                "{:?} is no time",
                String::from_utf8_lossy(&field[..field.len().min(40)])
            ))
        })
    }
}

fn number(text: &str) -> Option<f64> {
    let number = text.parse().or_else(|_| text.replace(',', ".").parse::<f64>());
    number.ok().filter(|number| number.is_finite())
}

/// From an ISO 8601 timestamp such as `2024-05-17T09:41:07.000151900+00:00`.
fn time_of_day(text: &str) -> Option<Nanos> {
    let (_, time) = text.split_once('T')?;
    let mut parts = time.split(['+', '-', 'Z']).next()?.split(':').map(number);
    let seconds = parts.next()?? * 3600.0 + parts.next()?? * 60.0 + parts.next()??;
    (0.0..=86_400.0).contains(&seconds).then(|| (seconds * 1e9).round() as Nanos)
}
