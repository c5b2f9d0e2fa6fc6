//! Little-endian numbers and streams of bits, low bit first.

use crate::Error;

#[derive(Default)]
pub(super) struct Writer {
    pub bytes: Vec<u8>,
    bits: usize,
}

impl Writer {
    pub fn bit(&mut self, set: bool) {
        if self.bits.is_multiple_of(8) {
            self.bytes.push(0);
        }
        self.bytes[self.bits / 8] |= u8::from(set) << (self.bits % 8);
        self.bits += 1;
    }

    pub fn bits(&mut self, value: u8, count: u8) {
        for bit in 0..count {
            self.bit(value >> bit & 1 == 1);
        }
    }
}

pub(super) fn push_number(bytes: &mut Vec<u8>, number: usize, size: usize) {
    bytes.extend_from_slice(&number.to_le_bytes()[..size]);
}

pub(super) struct Reader<'a> {
    bytes: &'a [u8],
    /// How many of the first byte's bits have been read.
    bit: u8,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, bit: 0 }
    }

    /// The bytes of which nothing has been read.
    pub fn rest(&self) -> &'a [u8] {
        &self.bytes[usize::from(self.bit > 0)..]
    }

    pub fn take(&mut self, count: usize) -> Result<&'a [u8], Error> {
        self.bytes.split_off(..count).ok_or_else(truncated)
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], Error> {
        self.take(N)?.try_into().map_err(|_| truncated())
    }

    pub fn number(&mut self, size: usize) -> Result<usize, Error> {
        let bytes = self.take(size)?.iter().rev();
        Ok(bytes.fold(0, |number, &byte| number << 8 | usize::from(byte)))
    }

    pub fn bit(&mut self) -> Result<bool, Error> {
        let (byte, rest) = self.bytes.split_first().ok_or_else(truncated)?;
        let set = byte >> self.bit & 1 == 1;
        self.bit = (self.bit + 1) % 8;
        if self.bit == 0 {
            self.bytes = rest;
        }
        Ok(set)
    }

    pub fn bits(&mut self, count: u8) -> Result<u8, Error> {
        (0..count).try_fold(0, |value, bit| Ok(value | u8::from(self.bit()?) << bit))
    }
}

fn truncated() -> Error {
    Error::new("the packed font is cut short")
}

/// The error for a packed font that breaks a rule of the format.
pub(super) fn require(rule: bool, fault: &str) -> Result<(), Error> {
    if !rule {
        return Err(Error::new(format!("the packed font is corrupt: {fault}")));
    }
    Ok(())
}
