//! The value changes, as the `vcd` crate's parser needs to be fed.

use std::io::{self, BufRead, BufReader, Read, Take};

use crate::replay::capture::BLOCK;

/// The parser keeps a whole command in memory, so it gets no more than this for each.
const LONGEST_COMMAND: u64 = 1 << 20;

pub(super) struct Body<R>(BufReader<Take<R>>);

impl<R: Read> Body<R> {
    pub fn new(file: R) -> Self {
        Self(BufReader::with_capacity(BLOCK, file.take(LONGEST_COMMAND)))
    }

    pub fn end_command(&mut self) {
        self.0.get_mut().set_limit(LONGEST_COMMAND);
    }

    /// Whether it has ended because a command did not.
    pub fn overran(&self) -> bool {
        self.0.get_ref().limit() == 0
    }
}

impl<R: Read> Read for Body<R> {
    /// The parser reads byte by byte, and `BufReader` would make each a call and a copy.
    #[inline(always)]
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let ([slot], &[byte, ..]) = (&mut *out, self.0.buffer()) else { return self.0.read(out) };
        *slot = byte;
        self.0.consume(1);
        Ok(1)
    }
}

impl<R: Read> BufRead for Body<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.0.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        self.0.consume(count);
    }
}
