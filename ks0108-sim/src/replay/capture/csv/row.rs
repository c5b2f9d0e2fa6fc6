//! Splitting a line into fields.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use crate::replay::{Error, capture::text::LONGEST_LINE};

const MOST_FIELDS: usize = 1024;

pub(super) struct Row {
    reader: Reader,
    bytes: Vec<u8>,
    ends: Vec<usize>,
    len: usize,
}

impl Row {
    /// For lines with the delimiter that this one has most of.
    pub fn like(line: &[u8]) -> Self {
        let count = |delimiter: &u8| line.iter().filter(|&byte| byte == delimiter).count();
        let delimiter = [b'\t', b';', b','].into_iter().max_by_key(count).unwrap_or(b',');
        let reader = ReaderBuilder::new().delimiter(delimiter).build();
        Self { reader, bytes: vec![0; LONGEST_LINE], ends: vec![0; MOST_FIELDS], len: 0 }
    }

    pub fn split(&mut self, line: &[u8]) -> Result<(), Error> {
        let Self { reader, bytes, ends, .. } = self;
        let (first, _, written, fields) = reader.read_record(line, bytes, ends);
        let (last, _, _, more) =
            reader.read_record(b"\n", &mut bytes[written..], &mut ends[fields..]);
        self.len = fields + more;
        match (first, last) {
            (ReadRecordResult::InputEmpty, ReadRecordResult::Record) => Ok(()),
            (_, ReadRecordResult::InputEmpty) => Err(Error::new("a quote or a row is left open")),
            _ => Err(Error::foreign()),
        }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// Without the space around it.
    pub fn field(&self, index: usize) -> &[u8] {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        self.bytes[start..self.ends[index]].trim_ascii()
    }
}
