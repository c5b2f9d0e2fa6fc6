//! Chooses among the packings that fit an array, when its file states none.

use super::super::notes::SpareBits;
use super::looks::{Looks, SLIGHT_LEAD};
use super::packing::{Data, Packing};
use super::reading::{Evidence, Reading};
use super::{has_numbers, value_bits};
use crate::order::Order;

/// How many of the file's other arrays are asked, and the most values that one of them may have.
const MAX_WITNESSES: usize = 32;
const MAX_WITNESS_VALUES: usize = 1024;

pub(super) enum Guess {
    Sure(Reading),
    Likely(Reading),
    None,
}

impl Evidence<'_> {
    /// There is at least one reading.
    pub fn guess(&self, mut readings: Vec<Reading>) -> Guess {
        let is_even =
            |it: &Reading| SpareBits::count(it.packing.padding(self.data(*it, 0))).are_even();
        if readings.len() > 1 && readings.iter().any(is_even) {
            readings.retain(is_even);
        }
        if let [only] = readings[..] {
            return Guess::Sure(only);
        }
        let ranked = self.ranked(readings);
        let ((best, likeliest), others) = (ranked[0], &ranked[1..]);
        if others.iter().all(|&(other, _)| best.plainly_beats(other)) {
            return Guess::Sure(likeliest);
        }

        let by_looks = others.iter().all(|&(other, _)| best.beats(other)).then_some(likeliest);
        let slightly = best.slightly_beats(others[0].0);
        let chosen = by_looks
            .or_else(|| self.like_the_other_arrays(&ranked))
            .or_else(|| self.by_custom(&ranked))
            .or(slightly.then_some(likeliest));
        match chosen {
            Some(it) if self.clues.is_adafruits() && it.packing == Packing::HorizontalMsb => {
                Guess::Sure(it)
            }
            Some(reading) => Guess::Likely(reading),
            None => Guess::None,
        }
    }

    /// Each with its looks, the smoothest first.
    pub fn ranked(&self, readings: Vec<Reading>) -> Vec<(Looks, Reading)> {
        let rate = |it: Reading| (Looks::of(&it.packing.unpack(self.data(it, 0))), it);
        let mut ranked: Vec<_> = readings.into_iter().map(rate).collect();
        ranked.order_by_key(|(looks, _)| looks.roughness);
        ranked
    }

    /// With constants for its size, it is an XBM by another name, or else Adafruit's.
    fn by_custom(&self, ranked: &[(Looks, Reading)]) -> Option<Reading> {
        let (best, likeliest) = ranked[0];
        let is_defined = self.clues.defined_sizes().contains(&Ok(likeliest.size))
            || self.clues.lone_width().is_some_and(|it| it.pixels == likeliest.size.width);
        let usual = self.clues.usual_packing();
        let rows = ranked.iter().filter(|(_, it)| is_defined && it.packing.is_horizontal());
        let chosen = rows.min_by_key(|(looks, it)| {
            let is_unusual = it.packing != usual;
            let handicap = looks.roughness.isqrt().max(SLIGHT_LEAD) * usize::from(is_unusual);
            (best.hints().then_some(looks.roughness + handicap), is_unusual)
        });
        chosen.map(|&(_, reading)| reading)
    }

    /// The pictures of one file are packed alike, and some show it better than others: one that is
    /// a byte wide is merely mirrored by the wrong order.
    fn like_the_other_arrays(&self, ranked: &[(Looks, Reading)]) -> Option<Reading> {
        let others = self.clues.other_arrays().filter(|other| has_numbers(other.array));
        let witnesses = others.filter(|it| it.array.items.len() <= MAX_WITNESS_VALUES);
        let shown = witnesses.take(4 * MAX_WITNESSES).filter_map(|other| {
            let bits = value_bits(other.array);
            let values = other.array.elements(bits as u32).ok()?;
            let alike = (values.len() == self.values.len()).then_some(ranked[0].1.size);
            let size = other.own_size().or(alike).filter(|_| values.len() <= MAX_WITNESS_VALUES)?;
            plain_packing(Data { values: &values, bits, size })
        });
        let shown: Vec<_> = shown.take(MAX_WITNESSES).collect();
        let is_agreed = |packing: Packing| {
            let votes = shown.iter().filter(|&&other| other == packing).count();
            votes > 1 && 5 * votes >= 4 * shown.len()
        };
        let mut readings = ranked.iter().map(|&(_, reading)| reading);
        readings.find(|it| is_agreed(it.packing) && !self.clues.is_adafruits())
    }
}

/// The packing that the looks of a picture show, if they show one.
fn plain_packing(data: Data) -> Option<Packing> {
    let fits = |packing: &Packing| packing.length(data.size, data.bits) == data.values.len();
    let fitting = Packing::ALL.into_iter().filter(fits);
    let rated: Vec<_> = fitting.map(|it| (it, Looks::of(&it.unpack(data)))).collect();
    let &(packing, best) = rated.iter().min_by_key(|(_, looks)| looks.roughness)?;
    rated
        .iter()
        .all(|&(other, looks)| other == packing || best.slightly_beats(looks))
        .then_some(packing)
}
