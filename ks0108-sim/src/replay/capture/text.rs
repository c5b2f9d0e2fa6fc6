//! A text file, line by line, in bounded memory.

use std::{
    io::{self, BufRead, BufReader, Read},
    num::NonZeroU64,
};

use super::{BLOCK, parse_rate};
use crate::replay::Error;

pub(super) const LONGEST_LINE: usize = 1 << 16;

pub(super) struct Text<'a> {
    pub rest: BufReader<Source<'a>>,
    line: Vec<u8>,
    /// That of the present line, from 1.
    pub number: u64,
    /// What sigrok-cli prints amid its output when it converts a file.
    pub announced_rate: Option<NonZeroU64>,
}

impl<'a> Text<'a> {
    /// Starts on the first line that has any content.
    pub fn open(mut file: impl BufRead + 'a) -> Result<Self, Error> {
        let (mark, low_byte) = match file.fill_buf()? {
            [0xEF, 0xBB, 0xBF, ..] => (3, None),
            [0xFF, 0xFE, ..] => (2, Some(0)),
            [0xFE, 0xFF, ..] => (2, Some(1)),
            _ => (0, None),
        };
        file.consume(mark);
        let file: Box<dyn Read> = match low_byte {
            Some(low_byte) => Box::new(Utf16 { file, low_byte }),
            None => Box::new(file),
        };
        let rest = BufReader::with_capacity(BLOCK, Source { file, last: b'\n' });
        let mut text = Self { rest, line: Vec::new(), number: 0, announced_rate: None };
        match text.advance() {
            Ok(true) => Ok(text),
            Ok(false) => Err(Error::new("the file is empty").at(1)),
            Err(error) => Err(error.at(text.number)),
        }
    }

    /// Without the space around it.
    pub fn line(&self) -> &[u8] {
        self.line.trim_ascii()
    }

    /// That of the present line, if it has one.
    pub fn line_break(&self) -> &'static str {
        if self.line.ends_with(b"\n") { "\n" } else { "" }
    }

    /// Whether the file, having been read to its end, lacks the end of its last line.
    pub fn is_unfinished(&self) -> bool {
        !matches!(self.rest.get_ref().last, b'\n' | b'\r')
    }

    /// Moves to the next line that has any content, and says whether there is one.
    pub fn advance(&mut self) -> Result<bool, Error> {
        loop {
            self.line.clear();
            if (&mut self.rest).take(LONGEST_LINE as u64).read_until(b'\n', &mut self.line)? == 0 {
                return Ok(false);
            }
            self.number += 1;
            if self.line.len() == LONGEST_LINE {
                return Err(Error::foreign());
            }
            match self.line().strip_prefix(b"META samplerate:") {
                Some(rate) => self.announced_rate = parse_rate(&String::from_utf8_lossy(rate)),
                None if self.line().is_empty() => {}
                None => return Ok(true),
            }
        }
    }
}

/// The file, with every line's end (CR, LF or both) as a line feed.
pub(super) struct Source<'a> {
    file: Box<dyn Read + 'a>,
    /// The last byte that came from the file.
    last: u8,
}

impl Read for Source<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(out)?;
        let block = &mut out[..count];
        let mut previous = self.last;
        self.last = block.last().copied().unwrap_or(previous);
        if previous != b'\r' && !block.contains(&b'\r') {
            return Ok(count);
        }
        let mut kept = 0;
        for index in 0..count {
            let byte = block[index];
            block[kept] = if byte == b'\r' { b'\n' } else { byte };
            kept += usize::from((previous, byte) != (b'\r', b'\n'));
            previous = byte;
        }
        // A block that held only the second half of a line's end is not the end of the file.
        if kept == 0 && count > 0 { self.read(out) } else { Ok(kept) }
    }
}

/// The ASCII of a UTF-16 file, which is what Windows PowerShell's `>` makes of a tool's output.
struct Utf16<R> {
    file: R,
    low_byte: usize,
}

impl<R: BufRead> Read for Utf16<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        for (count, byte) in out.iter_mut().enumerate() {
            let mut unit = [0; 2];
            match self.file.read_exact(&mut unit) {
                Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => return Ok(count),
                result => result?,
            }
            *byte = if unit[1 - self.low_byte] == 0 { unit[self.low_byte] } else { b'?' };
        }
        Ok(out.len())
    }
}
