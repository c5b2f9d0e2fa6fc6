//! The tables of a PCF file, each with its own byte order.

use crate::Error;

const HIGH_BYTE_FIRST: u32 = 1 << 2;

#[derive(Clone, Copy, Debug)]
pub(super) enum Kind {
    Properties = 1,
    Accelerators = 1 << 1,
    Metrics = 1 << 2,
    Bitmaps = 1 << 3,
    Encodings = 1 << 5,
    Names = 1 << 7,
    BdfAccelerators = 1 << 8,
}

/// What is left to read of one table.
pub(super) struct Table<'a> {
    pub format: u32,
    kind: Kind,
    rest: &'a [u8],
}

impl<'a> Table<'a> {
    pub fn find(file: &'a [u8], kind: Kind) -> Result<Self, Error> {
        let (words, _) = file.as_chunks();
        let count = words.get(1).map_or(0, |&count| u32::from_le_bytes(count) as usize);
        let directory = words.get(2..).unwrap_or_default().as_chunks::<4>().0.iter().take(count);
        let mut directory = directory.map(|entry| entry.map(u32::from_le_bytes));
        // The sizes in the directory are often too large, so a table may run to the file's end.
        let start = directory.find(|&[own, ..]| own == kind as u32).map(|[.., start]| start);
        let table = start.and_then(|start| file.get(start as usize..)?.split_first_chunk());
        let (&format, rest) = table.ok_or_else(|| corrupt(kind))?;
        Ok(Self { format: u32::from_le_bytes(format), kind, rest })
    }

    pub fn has_high_byte_first(&self) -> bool {
        self.format & HIGH_BYTE_FIRST != 0
    }

    pub fn take(&mut self, length: usize) -> Result<&'a [u8], Error> {
        self.rest.split_off(..length).ok_or_else(|| self.corrupt())
    }

    /// An unsigned number of up to 4 bytes.
    pub fn number(&mut self, length: usize) -> Result<usize, Error> {
        let bytes = self.take(length)?.iter();
        let append = |number, &byte| number << 8 | usize::from(byte);
        Ok(if self.has_high_byte_first() { bytes.fold(0, append) } else { bytes.rfold(0, append) })
    }

    pub fn numbers(&mut self, count: usize, length: usize) -> Result<Vec<usize>, Error> {
        (0..count).map(|_| self.number(length)).collect()
    }

    /// A length, and as many bytes of strings that end in zero. Gives the string at an offset.
    pub fn strings(&mut self) -> Result<impl Fn(usize) -> &'a str + use<'a>, Error> {
        const LONGEST: usize = 256;
        let length = self.number(4)?;
        let strings = self.take(length)?;
        Ok(move |start| {
            let rest: &[u8] = strings.get(start..).unwrap_or_default();
            let length = rest.iter().take(LONGEST).take_while(|&&byte| byte != 0).count();
            str::from_utf8(&rest[..length]).unwrap_or_default()
        })
    }

    pub fn corrupt(&self) -> Error {
        corrupt(self.kind)
    }
}

pub(super) fn corrupt(kind: Kind) -> Error {
    Error::new(format!("the PCF font is corrupt or cut short: its {kind:?} table cannot be read"))
}
