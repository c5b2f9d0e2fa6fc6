//! Settles the size and packing of an array, or says what it could be.

use super::super::notes::SpareBits;
use super::super::{Notes, checked_size, damaged};
use super::clues::{Clues, LoneWidth};
use super::guess::Guess;
use super::packing::{Data, Packing};
use super::{FORMAT, is_compressed};
use crate::bitmap::choices::Change;
use crate::bitmap::geometry::Size;
use crate::options::Value;
use crate::{Error, Options, Picture};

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
pub(super) struct Reading {
    pub size: Size,
    pub packing: Packing,
    basis: Basis,
    /// How many values come before the pixels.
    header: usize,
    frames: usize,
}

/// Where a reading's size comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Basis {
    /// An option, constants, a comment or a struct.
    Size,
    /// The array's first values.
    Header,
    /// A constant for the width, and the array's length.
    Width,
    /// The array's length alone.
    Length,
}

impl Evidence<'_> {
    pub fn pictures(&self, notes: &mut Notes) -> Result<Vec<Picture>, Error> {
        let reading = self.settle(notes)?;
        self.account_for(reading, notes);
        let frames = (0..reading.frames).map(|it| reading.packing.unpack(self.data(reading, it)));
        Ok(frames.collect())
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

    fn settle(&self, notes: &mut Notes) -> Result<Reading, Error> {
        let stated = self.given_packing().or_else(|| self.clues.stated_packing());
        let packings = stated.map_or(Packing::ALL.into(), |packing| vec![packing]);
        let readings = self.of_known_size(&packings)?;
        if readings.is_empty() && is_compressed(self.clues.array) {
            return Err(damaged(
                FORMAT,
                "it is compressed; name the plain array, or start from its image file",
            ));
        }
        if readings.is_empty() {
            return Err(self.unknown(&match self.clues.lone_width().filter(|it| it.is_related) {
                Some(LoneWidth { constant, pixels, .. }) => {
                    format!(
                        "its size, as the width of {pixels} on line {} does not fit it",
                        constant.line
                    )
                }
                None => "its size".into(),
            }));
        }
        match self.guess(readings) {
            Guess::Sure(reading) => Ok(reading),
            Guess::Likely(reading) => {
                notes.warn(format!(
                    "the file does not say the layout of its bytes; give `layout = {}` to keep \
                     this result, or `layout = {}` if it is mirrored in strips",
                    reading.packing.name(),
                    reading.packing.reversed().name(),
                ));
                Ok(reading)
            }
            Guess::None => Err(self.unknown("the layout of its bytes")),
        }
    }

    /// Tells of a size that the file does not vouch for, and of the bits that it leaves out.
    fn account_for(&self, reading: Reading, notes: &mut Notes) {
        let Size { width, height } = reading.size;
        let keep = format!("give `size = [{width}, {height}]` to keep this result");
        let frames = (0..reading.frames).map(|frame| self.data(reading, frame));
        let spare = SpareBits::count(frames.flat_map(|it| reading.packing.padding(it)));
        if reading.basis == Basis::Width && !spare.are_even() {
            notes.warn(format!("{}; {keep}", spare.describe(reading.size)));
        } else {
            notes.spare_bits(spare, reading.size);
        }
        if reading.basis == Basis::Width {
            if let Some(width) = self.clues.lone_width().filter(|width| !width.is_related) {
                let line = width.constant.line;
                notes.warn(format!("the width on line {line} may not be this array's; {keep}"));
            }
        } else if reading.basis == Basis::Size
            && self.options.get("size").is_none()
            && self.clues.described_size() != Some(reading.size)
            && let Some(lender) = self.clues.lender_of(reading.size)
        {
            let doubt =
                format!("the array has no size of its own, and takes that of `{lender}`; {keep}");
            // A layout that is plain at this size bears the size out.
            if notes.warnings.is_empty() { notes.remark(doubt) } else { notes.warn(doubt) }
        }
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
                sizes.extend(self.clues.described_size().map(Ok));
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
                let frames = [1, frames].into_iter().find(fits)?;
                let basis = if header == 0 { Basis::Size } else { Basis::Header };
                Some(Reading { size, packing, basis, header, frames })
            });
            readings.collect::<Vec<_>>()
        });
        let found = fitting.find(|readings| !readings.is_empty());
        // Constants that do not fit may be another array's, but a struct's size must fit.
        let may_lack_height = given.is_none()
            && self.clues.described_size().is_none()
            && !is_compressed(self.clues.array);
        let found = found.or_else(|| may_lack_height.then(|| self.of_lone_width(packings))?);
        match (found, sizes.first()) {
            (Some(readings), _) => Ok(readings),
            (None, None) => Ok(Vec::new()),
            (None, Some(size)) => {
                let error =
                    size.clone().map_or_else(|it| it, |size| self.misfit(size, packings[0]));
                Err(if given.is_some() { error.on_value("size") } else { error })
            }
        }
    }

    /// The readings whose height is what the width leaves of the values, if there are any.
    fn of_lone_width(&self, packings: &[Packing]) -> Option<Vec<Reading>> {
        let (width, length) = (self.clues.lone_width()?.pixels, self.values.len());
        let readings = packings.iter().filter_map(|&packing| {
            let (row, rows) = if packing.is_horizontal() {
                (width.div_ceil(self.bits), 1)
            } else {
                (width, self.bits)
            };
            let size = checked_size(width.try_into().ok()?, (length / row * rows) as u32).ok()?;
            let fits = length.is_multiple_of(row) && self.clues.has_telling_length(length, row);
            fits.then_some(Reading { size, packing, basis: Basis::Width, header: 0, frames: 1 })
        });
        let readings: Vec<_> = readings.collect();
        (!readings.is_empty() && !self.is_smoother_as_written(&readings)).then_some(readings)
    }

    /// Whether taking each line of the source for a row gives a better picture. Any width
    /// that divides the length fits it, so only this shows up a wrong one.
    fn is_smoother_as_written(&self, readings: &[Reading]) -> bool {
        let (row, length) = (self.clues.values_on_a_line(), self.values.len());
        if self.clues.array.dimensions.len() > 1 || row >= length || !length.is_multiple_of(row) {
            return false;
        }
        let (best, reading) = self.ranked(readings.into())[0];
        let size = Size::new(row * self.bits, length / row);
        reading.packing.is_horizontal()
            && reading.packing.length(Size::new(reading.size.width, 1), self.bits) != row
            && self.ranked(vec![Reading { size, ..reading }])[0].0.slightly_beats(best)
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
                Reading { size, packing, basis: Basis::Length, header: 0, frames: 1 }
            })
        });
        all.filter(|Reading { size, packing, .. }| {
            size.area() == length * self.bits
                && packing.length(*size, self.bits) == length
                && (size.width / 16..=size.width * 4).contains(&size.height)
        })
        .collect()
    }

    pub fn data(&self, Reading { size, packing, header, .. }: Reading, frame: usize) -> Data<'_> {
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
