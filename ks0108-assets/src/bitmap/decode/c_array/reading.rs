//! Settles the size and packing of an array, or says what it could be.

use super::super::{checked_size, damaged};
use super::FORMAT;
use super::clues::Clues;
use super::packing::{Data, Packing};
use crate::bitmap::choices::Change;
use crate::bitmap::geometry::Size;
use crate::options::Value;
use crate::order::Order;
use crate::{Error, Options, Picture, Warning};

/// With no size known, every width up to this is tried, in an array of at most so many values.
const MAX_GUESSED_WIDTH: usize = 256;
const MAX_GUESSED_VALUES: usize = 4096;

/// An array's values, with all that is known of them.
pub(super) struct Evidence<'a> {
    pub values: &'a [u32],
    pub bits: usize,
    pub clues: Clues<'a>,
    pub options: &'a Options,
}

/// One way to read the values.
#[derive(Clone, Copy)]
struct Reading {
    size: Size,
    packing: Packing,
    /// How many values come before the pixels.
    header: usize,
    frames: usize,
}

impl Evidence<'_> {
    pub fn pictures(&self) -> Result<(Vec<Picture>, Option<Warning>), Error> {
        let (reading, warning) = self.settle()?;
        let frames = (0..reading.frames).map(|it| reading.packing.unpack(self.data(reading, it)));
        Ok((frames.collect(), warning))
    }

    /// The options for each reading that is possible, the likeliest first.
    pub fn changes(&self) -> Vec<Change> {
        let known = self.of_known_size(&self.packings()).unwrap_or_default();
        let is_sized = !known.is_empty();
        let readings = self.ranked(if is_sized { known } else { self.of_any_size() });
        let changes = readings.into_iter().take(8).map(|(_, Reading { size, packing, .. })| {
            let sides = [size.width, size.height].map(|side| Value::Int(side as i64));
            let size = (!is_sized).then(|| ("size", Value::List(sides.into())));
            let layout = ("layout", Value::Word(packing.name().into()));
            size.into_iter().chain(self.given_packing().is_none().then_some(layout)).collect()
        });
        changes.collect()
    }

    fn settle(&self) -> Result<(Reading, Option<Warning>), Error> {
        let stated = self.given_packing().or_else(|| self.clues.stated_packing());
        let packings = stated.map_or(Packing::ALL.into(), |packing| vec![packing]);
        let mut readings = self.of_known_size(&packings)?;
        let is_even = |it: &Reading| it.packing.has_even_padding(self.data(*it, 0));
        if readings.len() > 1 && readings.iter().any(is_even) {
            readings.retain(is_even);
        }
        let ranked = match readings[..] {
            [] => return Err(self.unknown("its size")),
            [only] => return Ok((only, None)),
            _ => self.ranked(readings),
        };
        let (roughness, likeliest) = ranked[0];
        let lead = ranked[1].0 - roughness;
        // A dithered picture is rough however it is read.
        let looks_tell = 3 * roughness < likeliest.size.area();
        if looks_tell && lead >= roughness / 8 + 8 {
            return Ok((likeliest, None));
        }

        // With constants for its size, it is an XBM by another name, or else Adafruit's.
        let is_defined = self.clues.defined_sizes().contains(&Ok(likeliest.size));
        let usual = self.clues.usual_packing();
        let rows = ranked.iter().filter(|(_, it)| is_defined && it.packing.is_horizontal());
        let by_custom = rows.min_by_key(|(roughness, it)| {
            let is_unusual = it.packing != usual;
            (looks_tell.then_some(roughness + 4 * usize::from(is_unusual)), is_unusual)
        });
        let reading = match by_custom {
            _ if looks_tell && lead >= roughness.isqrt() + 4 => likeliest,
            Some(&(_, reading)) => reading,
            None => return Err(self.unknown("the layout of its bytes")),
        };
        let is_sure = self.clues.is_adafruits() && reading.packing == usual;
        let warning = Warning::new(format!(
            "the file does not say the layout of its bytes; give `layout = {}` to keep this \
             result, or `layout = {}` if it is mirrored in strips",
            reading.packing.name(),
            reading.packing.reversed().name(),
        ));
        Ok((reading, (!is_sure).then_some(warning)))
    }

    fn given_packing(&self) -> Option<Packing> {
        self.options.word("layout").and_then(Packing::named)
    }

    fn packings(&self) -> Vec<Packing> {
        self.given_packing().map_or(Packing::ALL.into(), |packing| vec![packing])
    }

    /// The readings at the first size that is named and fits. None, if no size is named.
    fn of_known_size(&self, packings: &[Packing]) -> Result<Vec<Reading>, Error> {
        let given = self.options.ints("size");
        let sizes = match given {
            Some([width, height]) => vec![checked_size(width as u32, height as u32)],
            None => {
                let written = self.clues.written_sizes().into_iter().map(Ok);
                let mut sizes = self.clues.defined_sizes();
                // A sketch's constants may be about anything, but an XBM's are about its array.
                let at = if packings == [Packing::HorizontalLsb] { sizes.len() } else { 0 };
                sizes.splice(at..at, written);
                sizes
            }
        };
        let plain = sizes.iter().flatten().map(|&size| (size, 0));
        let frames = self.clues.frames();
        let headed = self.headers().filter(|it| given.is_none() || sizes[0] == Ok(it.0));
        let mut fitting = plain.chain(headed).map(|(size, header)| {
            let readings = packings.iter().filter_map(|&packing| {
                let length = packing.length(size, self.bits);
                let fits = |frames: &usize| header + length * frames == self.values.len();
                Some(Reading { size, packing, header, frames: [1, frames].into_iter().find(fits)? })
            });
            readings.collect::<Vec<_>>()
        });
        match (fitting.find(|readings| !readings.is_empty()), sizes.first()) {
            (Some(readings), _) => Ok(readings),
            (None, None) => Ok(Vec::new()),
            (None, Some(size)) => {
                let error =
                    size.clone().map_or_else(|it| it, |size| self.misfit(size, packings[0]));
                Err(if given.is_some() { error.on_value("size") } else { error })
            }
        }
    }

    /// The sizes that the first values may be, as openGLCD and LCD Assistant write them.
    fn headers(&self) -> impl Iterator<Item = (Size, usize)> {
        let value = |at: usize| self.values.get(at).copied().unwrap_or(0);
        let wide = |high: usize, low: usize| value(high) << 8 | value(low);
        let headers =
            [(value(0), value(1), 2), (wide(1, 0), wide(3, 2), 4), (wide(0, 1), wide(2, 3), 4)];
        let sized = |(width, height, length)| Some((checked_size(width, height).ok()?, length));
        headers.into_iter().filter_map(sized)
    }

    fn of_any_size(&self) -> Vec<Reading> {
        let length = self.values.len();
        let widths = (8..=MAX_GUESSED_WIDTH).filter(|_| length <= MAX_GUESSED_VALUES);
        let all = widths.flat_map(|width| {
            self.packings().into_iter().map(move |packing| {
                let size = Size::new(width, length * self.bits / width);
                Reading { size, packing, header: 0, frames: 1 }
            })
        });
        all.filter(|Reading { size, packing, .. }| {
            size.area() == length * self.bits
                && packing.length(*size, self.bits) == length
                && (size.width / 16..=size.width * 4).contains(&size.height)
        })
        .collect()
    }

    /// Each with its roughness, the smoothest first.
    fn ranked(&self, readings: Vec<Reading>) -> Vec<(usize, Reading)> {
        let rate = |it: Reading| (it.packing.roughness(self.data(it, 0)), it);
        let mut ranked: Vec<_> = readings.into_iter().map(rate).collect();
        ranked.order_by_key(|&(roughness, _)| roughness);
        ranked
    }

    fn data(&self, Reading { size, packing, header, .. }: Reading, frame: usize) -> Data<'_> {
        let length = packing.length(size, self.bits);
        Data { values: &self.values[header + frame * length..][..length], bits: self.bits, size }
    }

    fn misfit(&self, size: Size, packing: Packing) -> Error {
        let (expected, found) = (packing.length(size, self.bits), self.values.len());
        let help = if found == size.area() {
            "an array of colours or greys is not read, so start from its image file"
        } else {
            "if the size is wrong, give `size = [width, height]`"
        };
        damaged(FORMAT, format!("{size} pixels take {expected} values, but it has {found}; {help}"))
    }

    fn unknown(&self, what: &str) -> Error {
        let likeliest = self.changes().into_iter().next().unwrap_or_default();
        let options: Vec<_> = likeliest.iter().map(|(name, it)| format!("{name} = {it}")).collect();
        let help = match options.join(", ").as_str() {
            "" => "give `size = [width, height]` and `layout`".into(),
            options => format!("the likeliest is `{options}`, and the command shows others"),
        };
        Error::new(format!("the file holds an array but does not say {what}; {help}"))
    }
}
