//! The time between two samples, which limits what a capture can prove.

use std::num::NonZeroU64;

use super::Sample;
use crate::timing::Nanos;

/// A grid finer than this cannot be told from the rounding of times to nanoseconds.
const FINEST_GRID: f64 = 4.0;

/// A sample period.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Period {
    /// Its length.
    pub nanos: f64,
    /// Whether it was worked out from the times of the edges.
    pub inferred: bool,
}

impl Period {
    pub(super) const EXACT: Self = Self { nanos: 1.0, inferred: false };

    pub(super) fn of_rate(hertz: NonZeroU64) -> Self {
        Self { nanos: 1e9 / hertz.get() as f64, inferred: false }
    }

    /// The coarsest grid on which all the changes lie. It errs on the long side, which can hide a
    /// breach but not invent one.
    pub(super) fn infer(changes: &[Sample]) -> Self {
        let mut gaps: Vec<Nanos> =
            changes.windows(2).map(|two| two[1].time - two[0].time).collect();
        gaps.retain(|&gap| gap > 0);
        gaps.sort_unstable();
        gaps.dedup();
        let exact = gaps.iter().fold(0, |divisor, &gap| gcd(divisor, gap)).max(1) as f64;
        let shortest = gaps.first().map_or(0.0, |&gap| gap as f64);
        let rounded = (1..10_000)
            .map(f64::from)
            .take_while(|ticks| shortest / ticks > exact.max(FINEST_GRID))
            .find_map(|ticks| fit(&gaps, (shortest - 1.0) / ticks, (shortest + 1.0) / ticks));
        Self { nanos: rounded.unwrap_or(exact), inferred: true }
    }

    /// How much longer than it measures a time can have been, in whole nanoseconds.
    pub(in crate::replay) fn slack(self) -> Nanos {
        // The error is less than a period, and a fraction adds that of rounding the times.
        (if self.nanos.fract() == 0.0 { self.nanos - 1.0 } else { self.nanos.ceil() }) as Nanos
    }
}

/// A period from `low` to `high` of which each gap is a multiple, give or take a nanosecond.
fn fit(gaps: &[Nanos], mut low: f64, mut high: f64) -> Option<f64> {
    for &gap in gaps {
        let (least, most) = (gap as f64 - 1.0, gap as f64 + 1.0);
        let (fewest_ticks, most_ticks) = ((least / high).ceil(), (most / low).floor());
        if fewest_ticks > most_ticks {
            return None;
        }
        (low, high) = (low.max(least / most_ticks), high.min(most / fewest_ticks));
    }
    Some(low.midpoint(high))
}

fn gcd(a: Nanos, b: Nanos) -> Nanos {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// Reads a sample rate such as `24 MHz`, `1.5M`, `50 MS/s` or `200000`.
pub fn parse_rate(text: &str) -> Option<NonZeroU64> {
    let text = text.trim().to_ascii_lowercase();
    let text =
        ["hz", "sa/s", "s/s"].iter().find_map(|unit| text.strip_suffix(unit)).unwrap_or(&text);
    let (number, factor) = [('k', 1e3), ('m', 1e6), ('g', 1e9)]
        .into_iter()
        .find_map(|(prefix, factor)| Some((text.strip_suffix(prefix)?, factor)))
        .unwrap_or((text, 1.0));
    let hertz = number.trim().parse::<f64>().ok()? * factor;
    NonZeroU64::new(hertz.round() as u64).filter(|_| hertz <= 1e15)
}

/// The time of a sample, by its number.
pub(super) fn time_of(sample: u64, hertz: NonZeroU64) -> Nanos {
    let nanos = u128::from(sample) * 1_000_000_000 / u128::from(hertz.get());
    nanos.try_into().unwrap_or(Nanos::MAX)
}
