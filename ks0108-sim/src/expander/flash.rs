//! Telling the constants that a microcontroller would keep in flash from data in RAM.

use std::{fs, ops::Range, sync::OnceLock};

/// The memory that was read-only when first asked about, which is where the linker puts constants.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Flash(&'static [Range<usize>]);

impl Flash {
    /// `None` on a system without Linux's map of a process's memory.
    pub fn find() -> Option<Self> {
        static RANGES: OnceLock<Option<Vec<Range<usize>>>> = OnceLock::new();
        let read = || {
            let map = fs::read("/proc/self/maps").ok()?;
            Some(String::from_utf8_lossy(&map).lines().filter_map(read_only_range).collect())
        };
        RANGES.get_or_init(read).as_deref().map(Self)
    }

    pub fn holds(self, bytes: &[u8]) -> bool {
        !bytes.is_empty() && self.0.iter().any(|range| range.contains(&bytes.as_ptr().addr()))
    }
}

/// Reads a line such as `55d0c8a00000-55d0c8a21000 r--p ...`.
fn read_only_range(line: &str) -> Option<Range<usize>> {
    let (range, permissions) = line.split_once(' ')?;
    let (start, end) = range.split_once('-')?;
    let [start, end] = [start, end].map(|address| usize::from_str_radix(address, 16).ok());
    permissions.starts_with("r-").then_some(start?..end?)
}
