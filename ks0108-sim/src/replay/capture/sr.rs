//! sigrok's session files: a ZIP archive with a description, and the samples in numbered chunks.

use std::{
    io::{Read, Seek},
    num::NonZeroU64,
};

use zip::{ZipArchive, result::ZipError};

use super::{BLOCK, Feed, Period, Sample, archive, channels, parse_rate, period::time_of};
use crate::replay::Error;

pub(super) fn read(file: impl Read + Seek, feed: &mut Feed<'_>) -> Result<(), Error> {
    let mut archive = archive::open(file)?;
    let metadata = Metadata::read(&mut archive)?;
    let unit = metadata.get("unitsize").and_then(|size| size.parse().ok());
    let unit = unit.filter(|size| (1..=8).contains(size));
    let unit = unit.ok_or_else(|| Error::new("the session needs from 1 to 64 logic channels"))?;
    let rate = feed.options.sample_rate.or_else(|| parse_rate(metadata.get("samplerate")?));
    let rate = rate.ok_or_else(Error::no_rate)?;
    feed.declare(Period::of_rate(rate));

    let name = |bit| metadata.get(&format!("probe{}", bit + 1)).unwrap_or_default().into();
    let wiring = channels::connect(&(0..8 * unit).map(name).collect::<Vec<_>>(), feed.options)?;
    let mut stream = Stream::new(unit, rate, &wiring);

    let stem = metadata.get("capturefile").unwrap_or("logic-1");
    let chunks = archive.file_names().flatten().filter(|name| name.starts_with(stem)).count();
    let is_whole = archive.index_for_name(stem).is_some();
    for number in 1..=chunks {
        let name = if is_whole && chunks == 1 { stem.into() } else { format!("{stem}-{number}") };
        let in_chunk = |cause: &dyn std::fmt::Display| Error::new(format!("in {name}: {cause}"));
        let chunk = archive.by_name(&name).map_err(|cause| in_chunk(&cause))?;
        stream.play(chunk, feed).map_err(|cause| in_chunk(&cause))?;
    }
    if stream.held > 0 { Err(Error::new("the last sample is cut short")) } else { Ok(()) }
}

/// An INI file.
struct Metadata(String);

impl Metadata {
    fn read(archive: &mut ZipArchive<impl Read + Seek>) -> Result<Self, Error> {
        let file = archive.by_name("metadata").map_err(|cause| match cause {
            ZipError::FileNotFound => {
                Error::new("this archive is no sigrok session; export the capture as CSV or VCD")
            }
            cause => Error::new(format!("in metadata: {cause}")),
        })?;
        let mut bytes = Vec::new();
        file.take(BLOCK as u64).read_to_end(&mut bytes)?;
        Ok(Self(String::from_utf8_lossy(&bytes).into()))
    }

    fn get(&self, key: &str) -> Option<&str> {
        let mut pairs = self.0.lines().filter_map(|line| line.split_once('='));
        pairs.find(|(name, _)| name.trim() == key).map(|(_, value)| value.trim())
    }
}

/// Samples of `unit` bytes each, with the first channel in the lowest bit of the first byte.
struct Stream {
    unit: usize,
    rate: NonZeroU64,
    /// The bits that are on a line, each with its lines.
    taps: Vec<(u64, u16)>,
    count: u64,
    last: Option<u64>,
    /// A block, with room to load its last sample as a whole word.
    buffer: Vec<u8>,
    /// The bytes of an unfinished sample at the buffer's start.
    held: usize,
}

impl Stream {
    fn new(unit: usize, rate: NonZeroU64, wiring: &[u16]) -> Self {
        let taps = wiring.iter().enumerate().filter(|&(_, &lines)| lines != 0);
        let taps = taps.map(|(bit, &lines)| (1 << bit, lines)).collect();
        Self { unit, rate, taps, count: 0, last: None, buffer: vec![0; BLOCK + 8], held: 0 }
    }

    fn play(&mut self, mut chunk: impl Read, feed: &mut Feed<'_>) -> Result<(), Error> {
        let watched = self.taps.iter().fold(0, |all, (bit, _)| all | bit);
        loop {
            let end = match chunk.read(&mut self.buffer[self.held..BLOCK])? {
                0 => return Ok(()),
                length => self.held + length,
            };
            let samples = end / self.unit;
            for index in 0..samples {
                let bytes = self.buffer[index * self.unit..].first_chunk().expect("there is room");
                let word = u64::from_le_bytes(*bytes) & watched;
                if self.last.replace(word) != Some(word) {
                    feed.push(self.sample(self.count + index as u64, word))?;
                }
            }
            self.count += samples as u64;
            self.held = end % self.unit;
            self.buffer.copy_within(end - self.held..end, 0);
        }
    }

    fn sample(&self, number: u64, word: u64) -> Sample {
        let mut sample = Sample { time: time_of(number, self.rate), ..Sample::UNDEFINED };
        self.taps.iter().for_each(|&(bit, lines)| sample.set(lines, Some(word & bit != 0)));
        sample
    }
}
