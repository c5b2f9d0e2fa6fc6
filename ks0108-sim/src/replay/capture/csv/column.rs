//! A column that holds one channel, or several as a number.

use crate::replay::{
    Error,
    capture::{
        Sample,
        channels::{BUS_NAMES, plain},
    },
};

pub(super) struct Column {
    pub index: usize,
    name: String,
    /// The base that the label gives, as in Saleae's `Data[Hex]`.
    radix: Option<u32>,
    /// For each bit, the lines that it is on.
    lines: Vec<u16>,
}

impl Column {
    pub fn new(index: usize, label: &str) -> Self {
        let (stem, suffix) = label.split_once('[').unwrap_or((label, ""));
        let radix = match &*suffix.to_ascii_lowercase() {
            "hex]" => Some(16),
            "dec]" => Some(10),
            "bin]" => Some(2),
            _ => None,
        };
        let is_bus = suffix.contains(':') || BUS_NAMES.contains(&&*plain(label));
        let (name, bits) = match radix {
            Some(_) => (stem.trim(), 16),
            None if is_bus => (stem.trim(), 8),
            None => (label, 1),
        };
        Self { index, name: name.into(), radix, lines: vec![0; bits] }
    }

    pub fn channels(&self) -> Vec<String> {
        match self.lines.len() {
            1 => vec![self.name.clone()],
            bits => (0..bits).map(|bit| format!("{}[{bit}]", self.name)).collect(),
        }
    }

    /// Takes the lines of each of its channels.
    pub fn connect(&mut self, wiring: &mut impl Iterator<Item = u16>) {
        self.lines = wiring.take(self.lines.len()).collect();
    }

    pub fn is_connected(&self) -> bool {
        self.lines.iter().any(|&lines| lines != 0)
    }

    pub fn read(&self, field: &[u8], sample: &mut Sample) -> Result<(), Error> {
        let value = match field {
            [digit @ (b'0' | b'1')] => Some(u32::from(digit - b'0')),
            [b'x' | b'X' | b'z' | b'Z'] => None,
            _ => Some(self.number(field).ok_or_else(|| self.refuse(field))?),
        };
        for (bit, &lines) in self.lines.iter().enumerate() {
            sample.set(lines, value.map(|value| value >> bit & 1 == 1));
        }
        Ok(())
    }

    fn number(&self, field: &[u8]) -> Option<u32> {
        let (digits, radix) = match (field, self.radix) {
            ([b'0', b'x' | b'X', digits @ ..], _) => (digits, 16),
            ([b'0', b'b', digits @ ..], None | Some(2)) => (digits, 2),
            (_, Some(radix)) => (field, radix),
            _ => (field, if field.len() == 8 { 2 } else { 10 }),
        };
        let value = u32::from_str_radix(str::from_utf8(digits).ok()?, radix).ok()?;
        (value >> self.lines.len() == 0).then_some(value)
    }

    fn refuse(&self, field: &[u8]) -> Error {
        let expected = match self.lines.len() {
            1 => "0 or 1",
            _ => "a number such as 63, 0x3F or 00111111",
        };
        let found = String::from_utf8_lossy(&field[..field.len().min(40)]);
        Error::new(format!("{} is {found:?}, not {expected}", self.name))
    }
}
