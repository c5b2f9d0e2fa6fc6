//! Packing from memory, and reading the result by the format's description.

use ks0108_assets::bitmap::{self, PackedBitmap};
use ks0108_assets::options::Value;
use ks0108_assets::{Error, Files, Options};

/// Has no symmetry, and a width that is not a whole number of bytes.
pub const FLAG: &[&str] =
    &["#########..", "#.......#..", "#.##....###", "######.....", "#.........."];

pub type Given<'a> = &'a [(&'a str, Value)];

pub fn int(number: i64) -> Value {
    Value::Int(number)
}

pub fn ints<const N: usize>(numbers: [i64; N]) -> Value {
    Value::List(numbers.map(int).into())
}

pub fn word(word: &str) -> Value {
    Value::Word(word.into())
}

pub fn pack(file: &[u8], given: Given) -> Result<PackedBitmap, Error> {
    let mut options = Options::new(bitmap::OPTIONS);
    for (name, value) in given {
        options.set(name, value.clone())?;
    }
    // The name is wrong for nearly every file, and must not matter.
    bitmap::pack("logo.jpg", &options, &mut Files::new("").with("logo.jpg", file))
}

#[track_caller]
pub fn frames(file: &[u8], given: Given) -> Vec<Vec<String>> {
    pack(file, given).unwrap().frames().map(|bytes| unpack(&bytes)).collect()
}

#[track_caller]
pub fn art(file: &[u8], given: Given) -> Vec<String> {
    unpack(pack(file, given).unwrap().bytes())
}

#[track_caller]
pub fn warnings(file: &[u8], given: Given) -> String {
    pack(file, given).unwrap().warnings().iter().map(Error::to_string).collect()
}

#[track_caller]
pub fn assert_refused(file: &[u8], given: Given, words: &str) -> Error {
    let error = pack(file, given).map(|_| ()).unwrap_err();
    assert!(error.to_string().contains(words), "{words:?} is not in: {error}");
    error
}

fn unpack(bytes: &[u8]) -> Vec<String> {
    assert_eq!(&bytes[..4], b"KSB\x01");
    let number = |at: usize| usize::from(bytes[at]) + 256 * usize::from(bytes[at + 1]);
    let (width, height) = (number(4), number(6));
    let pages = height.div_ceil(8);
    assert_eq!(bytes.len(), 8 + width * pages);
    let pixel = |x: usize, y: usize| {
        let left = x / 64 * 64;
        let byte = bytes[8 + left * pages + y / 8 * (width - left).min(64) + x % 64];
        if byte >> (y % 8) & 1 == 1 { '#' } else { '.' }
    };
    (0..height).map(|y| (0..width).map(|x| pixel(x, y)).collect()).collect()
}

pub fn noise(rng: &mut fastrand::Rng, width: usize, height: usize) -> Vec<String> {
    let mut pixel = |x, y| if x + y == 0 || rng.bool() { '#' } else { '.' };
    (0..height).map(|y| (0..width).map(|x| pixel(x, y)).collect()).collect()
}

/// What the command tells beside the warnings.
#[track_caller]
pub fn remarks(file: &[u8], given: Given) -> String {
    pack(file, given).unwrap().remarks().iter().map(Error::to_string).collect()
}
