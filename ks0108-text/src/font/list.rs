//! Lists of characters in flash, two bytes each. As a `match` one would be several times the size.

use ks0108_bus::Flash;

use super::lookup::{after_first, decode};

/// The characters of a string, as a `Flash` of little-endian code points.
macro_rules! listed {
    ($characters:expr) => {{
        use $crate::font::list::{count, pack};
        ks0108_bus::flash!(pack::<{ 2 * count($characters) }>($characters))
    }};
}
pub(crate) use listed;

/// Entry `index` of a list, if it has that many.
pub fn entry(list: Flash, index: usize) -> Option<u16> {
    Some(u16::from_le_bytes([list.get(2 * index)?, list.get(2 * index + 1)?]))
}

pub const fn count(characters: &str) -> usize {
    let (mut rest, mut count) = (characters.as_bytes(), 0);
    while !rest.is_empty() {
        (rest, count) = (after_first(rest), count + 1);
    }
    count
}

pub const fn pack<const N: usize>(characters: &str) -> [u8; N] {
    let (mut rest, mut packed, mut at) = (characters.as_bytes(), [0; N], 0);
    while at < N {
        let code = decode(rest);
        assert!(code <= 0xFFFF, "the list must stay within the BMP");
        [packed[at], packed[at + 1]] = (code as u16).to_le_bytes();
        (rest, at) = (after_first(rest), at + 2);
    }
    packed
}
