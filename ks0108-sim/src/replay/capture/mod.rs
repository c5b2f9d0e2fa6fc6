//! Reading the files of logic analysers, as a stream of samples.

mod archive;
mod channels;
mod csv;
mod period;
mod sr;
mod text;
mod vcd;

use std::io::{BufRead, BufReader, Read, Seek};

pub use channels::Assignment;
pub use period::{Period, parse_rate};

use self::text::Text;
use super::{Error, Note, Options};
use crate::timing::{FOREVER, Nanos};

/// How many bytes are read at once.
const BLOCK: usize = 1 << 16;

/// How many changes are held back to find the sample period, where the file does not give it.
const OPENING: usize = 4096;

/// The levels of the module's lines from a moment on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Sample {
    /// On the capture's own clock.
    pub time: Nanos,
    pub high: u16,
    /// The lines that are neither high nor low, or that have no channel.
    pub undefined: u16,
}

impl Sample {
    const UNDEFINED: Self = Self { time: 0, high: 0, undefined: !0 };

    fn set(&mut self, lines: u16, level: Option<bool>) {
        self.high = self.high & !lines | if level == Some(true) { lines } else { 0 };
        self.undefined = self.undefined & !lines | if level.is_none() { lines } else { 0 };
    }
}

/// Takes a capture's changes in order.
pub(super) trait Sink {
    /// Comes first, with the changes that the capture opens with. There is at least one.
    fn start(&mut self, period: Period, opening: &[Sample]);

    fn change(&mut self, sample: Sample);
}

/// Reads a capture of any format, which is told by its content. Gives a note if it may be cut.
pub(super) fn read(
    file: impl Read + Seek,
    options: &Options,
    sink: &mut dyn Sink,
) -> Result<Option<Note>, Error> {
    let period = options.sample_rate.map(Period::of_rate);
    let mut feed = Feed { options, sink, period, opening: Some(Vec::new()), span: None };
    let mut file = BufReader::with_capacity(BLOCK, file);
    let mut note = None;
    match file.fill_buf()? {
        [b'P', b'K', 3, 4, ..] => sr::read(file, &mut feed)?,
        start if start.starts_with(b"<SALEAE>") => {
            return Err(Error::new("this is Saleae's binary format; export the raw data as CSV"));
        }
        _ => {
            let mut text = Text::open(file)?;
            let read = if text.line().starts_with(b"$") { vcd::read } else { csv::read };
            read(&mut text, &mut feed).map_err(|error| error.at(text.number))?;
            feed.check_not_empty().map_err(|error| error.at(text.number))?;
            note = text.is_unfinished().then_some(Note::Unfinished(text.number));
        }
    }
    feed.check_not_empty()?;
    feed.start();
    Ok(note)
}

/// Where a format's reader puts what it finds.
struct Feed<'a> {
    options: &'a Options,
    sink: &'a mut dyn Sink,
    period: Option<Period>,
    /// The changes that the sink has yet to start with.
    opening: Option<Vec<Sample>>,
    /// The time of the first sample, and the last sample.
    span: Option<(Nanos, Sample)>,
}

impl Feed<'_> {
    /// The user's word counts before the file's.
    fn declare(&mut self, period: Period) {
        self.period.get_or_insert(period);
    }

    fn push(&mut self, sample: Sample) -> Result<(), Error> {
        if let Some((first, last)) = &mut self.span {
            if sample.time < last.time {
                return Err(Error::backwards());
            }
            if sample.time.saturating_sub(*first) > FOREVER / 2 {
                return Err(Error::new("the time is decades after the start"));
            }
            let before = std::mem::replace(last, sample);
            if (before.high, before.undefined) == (sample.high, sample.undefined) {
                return Ok(());
            }
        } else {
            self.span = Some((sample.time, sample));
        }
        match &mut self.opening {
            None => self.sink.change(sample),
            Some(opening) => {
                opening.push(sample);
                if opening.len() == OPENING {
                    self.start();
                }
            }
        }
        Ok(())
    }

    fn check_not_empty(&self) -> Result<(), Error> {
        self.span.map(drop).ok_or_else(|| Error::new("the file ends before its first sample"))
    }

    fn start(&mut self) {
        if let Some(opening) = self.opening.take() {
            // A capture may begin between two ticks of the analyser's clock.
            let period = self.period.unwrap_or_else(|| Period::infer(&opening[1..]));
            self.sink.start(period, &opening);
            opening[1..].iter().for_each(|&sample| self.sink.change(sample));
        }
    }
}
