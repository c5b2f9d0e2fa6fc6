//! What a reader has to say beside its pixels.

use crate::Warning;
use crate::bitmap::geometry::Size;

#[derive(Clone, Debug, Default)]
pub(in crate::bitmap) struct Notes {
    /// Doubts about the picture. The macros show them, so each can be settled.
    pub warnings: Vec<Warning>,
    /// What was left out of a picture that is right by its format. Only the command shows them.
    pub remarks: Vec<Warning>,
}

impl Notes {
    pub fn warn(&mut self, message: String) {
        self.warnings.push(Warning::new(message));
    }

    pub fn remark(&mut self, message: String) {
        self.remarks.push(Warning::new(message));
    }

    /// Names the file in each.
    pub fn in_file(self, path: &str) -> Self {
        let named = |all: Vec<Warning>| all.into_iter().map(|it| it.in_file(path)).collect();
        Self { warnings: named(self.warnings), remarks: named(self.remarks) }
    }

    /// Accounts for what follows the end of the picture. Blanks and zeros are mere padding.
    pub fn trailing(&mut self, format: &str, rest: &[u8]) {
        if !is_padding(rest) {
            self.remark(format!("{} bytes after the end of the {format} are left out", rest.len()));
        }
    }

    /// Accounts for the set bits beyond the edge of a picture of this size.
    pub(super) fn spare_bits(&mut self, spare: SpareBits, size: Size) {
        if spare.set > 0 {
            self.remark(spare.describe(size));
        }
    }

    /// Accounts for samples that follow those that the header asks for.
    pub fn surplus_rows(&mut self, surplus: &[u8], size: Size) {
        self.warn(format!(
            "it has {} bytes more than {size} pixels take, and they are left out; \
             mend the size in its header, or save it anew",
            surplus.len()
        ));
    }
}

/// The bits that fill up the last value of each row or column.
#[derive(Clone, Copy)]
pub(super) struct SpareBits {
    set: usize,
    all: usize,
}

impl SpareBits {
    pub fn count(bits: impl Iterator<Item = bool>) -> Self {
        let (set, all) = bits.fold((0, 0), |(set, all), bit| (set + usize::from(bit), all + 1));
        Self { set, all }
    }

    /// Whether they are all clear or all set, as converters leave them. Anything else may be the
    /// ink of a picture whose size or packing is wrong.
    pub fn are_even(self) -> bool {
        self.set == 0 || self.set == self.all
    }

    pub fn describe(self, size: Size) -> String {
        format!("{} set bits lie beyond the edge of {size} pixels, and are left out", self.set)
    }
}

/// What editors, and transfers in blocks, add to a file.
pub(super) fn is_padding(bytes: &[u8]) -> bool {
    bytes.iter().all(|byte| matches!(byte, 0 | 0x1A) || byte.is_ascii_whitespace())
}
