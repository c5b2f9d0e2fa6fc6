//! From a file's content to its reader, or to the name of a format that has none.

use std::io::Read;

use flate2::read::MultiGzDecoder;

use super::bitmap_font::BitmapFont;
use super::limits::MAX_UNPACKED_BYTES;
use super::sfnt::{self, Sfnt};
use super::source::Source;
use super::{bdf, c, format, hex, pcf, psf, sheet};
use crate::{Error, Options, text};

const FOR_OUTLINES: &[&str] = &["index", "weight", "hinting", "threshold"];
const FOR_C: &[&str] = &["array", "cell", "glyphs", "layout"];
const FOR_SHEETS: &[&str] = &["cell", "glyphs", "ink", "threshold"];

/// Whether the content is of a format, what reads it, and the options that only such formats take.
type Reader<Content> = (
    fn(&Content) -> bool,
    fn(&Content, &Options) -> Result<BitmapFont, Error>,
    &'static [&'static str],
);

const BINARY: &[Reader<[u8]>] = &[
    (pcf::recognises, pcf::read, &[]),
    (psf::recognises, psf::read, &[]),
    (sheet::recognises, sheet::read, FOR_SHEETS),
];
const TEXT: &[Reader<str>] = &[
    (bdf::recognises, bdf::read, &[]),
    (hex::recognises, hex::read, &[]),
    (c::recognises, c::read, FOR_C),
];

pub(super) fn read(mut bytes: Vec<u8>, options: &Options) -> Result<Source, Error> {
    if bytes.starts_with(&[0x1F, 0x8B]) {
        bytes = gunzip(&bytes)?;
    }
    if sfnt::is_sfnt(&bytes) {
        check_options(options, FOR_OUTLINES)?;
        return Sfnt::open(bytes, options).map(Source::Sfnt);
    }
    if let Some((_, read, own)) = BINARY.iter().find(|(recognises, ..)| recognises(&bytes)) {
        let font = read(&bytes, options)?;
        return check_options(options, own).map(|()| Source::Bitmap(font));
    }
    let text = decode(bytes)?;
    let (_, read, own) =
        TEXT.iter().find(|(recognises, ..)| recognises(&text)).ok_or_else(not_a_font)?;
    let font = read(&text, options)?;
    check_options(options, own).map(|()| Source::Bitmap(font))
}

/// Refuses the options that are for another kind of file.
fn check_options(options: &Options, own: &[&str]) -> Result<(), Error> {
    let is_special = |name: &&str| [FOR_OUTLINES, FOR_C, FOR_SHEETS].concat().contains(name);
    let Some(name) = options.names().filter(is_special).find(|name| !own.contains(name)) else {
        return Ok(());
    };
    let message = match name {
        "array" | "layout" => format!("this is not C source, so it has no `{name}`"),
        "ink" => "this is not a picture of glyphs, so it has no `ink`".into(),
        "cell" | "glyphs" => format!("this font describes itself, so `{name}` cannot change it"),
        _ => format!("this font is pixels already, so `{name}` cannot change it"),
    };
    Err(Error::new(message).on_name(name))
}

/// Takes the bytes, so that a large file is not held twice while it is read.
fn decode(bytes: Vec<u8>) -> Result<String, Error> {
    if let Some(advice) = foreign_format(&bytes) {
        return Err(Error::new(advice));
    }
    let is_marked =
        matches!(bytes[..], [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, 0, 0xFE, 0xFF, ..]);
    text::decode_or_latin1(&bytes).map_err(|cause| if is_marked { cause } else { not_a_font() })
}

pub(super) fn not_a_font() -> Error {
    Error::new(
        "this is not a font; expected TTF, OTF, TTC, WOFF, WOFF2, BDF, PCF, PSF, Unifont's hex, \
         C source, a picture of glyphs or a packed font",
    )
}

fn gunzip(bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let mut unpacked = Vec::new();
    let read = MultiGzDecoder::new(bytes).take(MAX_UNPACKED_BYTES + 1).read_to_end(&mut unpacked);
    read.map_err(|cause| Error::new(format!("the gzip file is corrupt or cut short: {cause}")))?;
    if unpacked.len() as u64 > MAX_UNPACKED_BYTES {
        let limit = MAX_UNPACKED_BYTES >> 20;
        return Err(Error::new(format!("the gzip file unpacks to more than {limit} MiB")));
    }
    Ok(unpacked)
}

/// What to say about the files that are most often taken for a usable font.
fn foreign_format(bytes: &[u8]) -> Option<&'static str> {
    let has = |at: usize, mark: &[u8]| bytes.get(at..).is_some_and(|rest| rest.starts_with(mark));
    let starts = |marks: &[&[u8]]| marks.iter().any(|mark| has(0, mark));
    let has_own_length = |at| has(at, &(bytes.len() as u32).to_le_bytes());
    Some(match bytes {
        [] => "the file is empty",
        _ if has(34, b"LP") && (has(10, &[1, 0]) || has(10, &[2, 0])) => {
            "this is an EOT font; use the TTF or WOFF that comes with it, or convert it with \
             `eot2ttf`"
        }
        [b'M', b'Z', ..] => "this is a Windows FON font or a program; FontForge saves one as BDF",
        [0, 2 | 3, ..] if has_own_length(2) => {
            "this is a Windows FNT font; FontForge saves it as BDF"
        }
        [0, 0, 1, 0, 0, ..] => "this is a Macintosh dfont; `fondu` makes a TTF or BDF of it",
        [b'%', b'!', ..] | [0x80, 1, ..] => "this is PostScript; convert a Type 1 font to OTF",
        _ if has(0, b"SplineFontDB") => "this is FontForge's SFD; generate a TTF or BDF from it",
        _ if starts(&[b"info face=", b"BMF\x03"]) => {
            "this is a BMFont atlas; use the font that it was made from"
        }
        _ if starts(&[b"II*\0", b"MM\0*"]) => "this is a TIFF image; save a sheet of glyphs as PNG",
        _ if starts(&[b"KSB", b"\0\0\x01\0"]) => "this is an image, not a font",
        [b'P', b'K', 3, 4, ..] => "this is a ZIP archive; unpack the font from it",
        _ if has(257, b"ustar") => "this is a tar archive; unpack the font from it",
        _ if starts(&[
            b"\xFD7zXZ",
            b"BZh",
            b"\x28\xB5\x2F\xFD",
            b"7z\xBC",
            b"Rar!",
            b"\x1F\x9D",
        ]) =>
        {
            "the file is compressed, and not with gzip; unpack the font from it"
        }
        _ if has(0, format::TAG) => {
            "a packed font is taken only as it is, and alone; use the file it was made from"
        }
        _ if has(0, b"version https://git-lfs") => {
            "this is a Git LFS pointer, not the font; run `git lfs pull`"
        }
        _ => return None,
    })
}
