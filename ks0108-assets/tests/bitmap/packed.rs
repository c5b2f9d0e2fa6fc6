//! The bytes of the format, and `.bin` files fed back.

use ks0108_assets::options::Value::Bool;

use crate::files::{grey, png};
use crate::support::{FLAG, assert_refused, pack, word};

const PACKED_FLAG: &[u8] = b"KSB\x01\x0B\0\x05\0\x1F\x09\x0D\x0D\x09\x09\x01\x01\x07\x04\x04";

#[test]
fn a_byte_is_a_column_with_its_top_in_bit_0() {
    assert_eq!(pack(&png(FLAG), &[]).unwrap().bytes(), PACKED_FLAG);
}

#[test]
fn the_first_chip_has_all_its_pages_before_the_second() {
    let dots = [(63, 0), (0, 8), (64, 1), (65, 9)];
    let file = grey(66, 10, |x, y| if dots.contains(&(x, y)) { 0 } else { 255 });
    let mut expected = [0; 132];
    (expected[63], expected[64], expected[128], expected[131]) = (1, 1, 2, 2);
    assert_eq!(pack(&file, &[]).unwrap().bytes()[8..], expected);
}

#[test]
fn a_bin_file_passes_through() {
    let blank_and_wide = [&b"KSB\x01\0\x02\x01\0"[..], &[0; 512]].concat();
    for (file, is_array) in
        [(PACKED_FLAG.to_vec(), false), (blank_and_wide, false), (PACKED_FLAG.repeat(3), true)]
    {
        let packed = pack(&file, &[]).unwrap();
        assert_eq!((packed.bytes(), packed.is_array()), (&file[..], is_array));
    }
    assert!(pack(PACKED_FLAG, &[("frames", word("all"))]).unwrap().is_array());
}

#[test]
fn a_bin_file_is_checked() {
    for length in 3..PACKED_FLAG.len() {
        assert_refused(&PACKED_FLAG[..length], &[], "cut short");
    }
    assert_refused(&[PACKED_FLAG, b"\n"].concat(), &[], "other bytes follow");
    assert_refused(b"KSB\x02\x01\0\x01\0\x01", &[], "version 2");
    assert_refused(b"KSB\x01\0\0\x01\0", &[], "0x1");
    assert_refused(b"KSB\x01\x01\x10\x01\0", &[], "4097x1");
    assert_refused(b"KSB\x01\x01\0\x01\0\x02", &[], "below its last row");
    assert_refused(PACKED_FLAG, &[("invert", Bool(true))], "packed already");
}
