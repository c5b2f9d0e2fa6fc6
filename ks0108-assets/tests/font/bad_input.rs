//! Files that are cut short, corrupt, mislabelled or past a limit.

use ks0108_assets::options::Value::Range;

use crate::c_source;
use crate::support::{Job, content, data, file, wedges};

/// One of each kind, with the size to ask of it.
fn samples() -> Vec<(Vec<u8>, Option<i32>)> {
    let sfnts = ["few.ttf", "few.woff", "few.woff2", "collection.ttc", "strikes.otb", "pixel.otf"];
    let kerned = file("few.ttf").size(14).chars("AV.");
    let others = [
        wedges("ISO10646-1", [46, 65, 86]).into(),
        kerned.pack().unwrap().to_bdf().into(),
        gunzipped("helvB12-0.pcf.gz"),
        gunzipped("Lat15-Terminus16.psf.gz"),
        data("Lat15-Terminus20x10.psf.gz"),
        c_source::adafruit(&file("5x8.bdf").read()).into(),
        c_source::u8g2("font", &kerned.read()).into(),
        kerned.bytes(),
        kerned.flag("plain", true).bytes(),
    ];
    let sfnts = sfnts.map(|name| (data(name), Some(10)));
    sfnts.into_iter().chain(others.map(|bytes| (bytes, None))).collect()
}

fn gunzipped(name: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    std::io::copy(&mut flate2::read::GzDecoder::new(&data(name)[..]), &mut bytes).unwrap();
    bytes
}

fn job(bytes: &[u8], size: Option<i32>) -> Job {
    match size {
        Some(size) => content(bytes).size(size).chars("AV."),
        None => content(bytes),
    }
}

#[test]
fn a_file_cut_short_never_gives_another_font() {
    for (bytes, size) in samples() {
        let whole = job(&bytes, size).bytes();
        for length in (0..bytes.len()).step_by(1 + bytes.len() / 100) {
            if let Ok(packed) = job(&bytes[..length], size).pack() {
                assert_eq!(packed.bytes(), whole, "{:x?} cut to {length}", &bytes[..4]);
            }
        }
        assert!(job(&bytes[..bytes.len() / 3], size).pack().is_err());
    }
}

#[test]
fn a_corrupt_file_is_refused_or_gives_a_valid_font() {
    let mut rng = fastrand::Rng::with_seed(4);
    for (bytes, size) in samples() {
        for _ in 0..40 {
            let mut bytes = bytes.clone();
            let at = rng.usize(..bytes.len());
            bytes[at] ^= 1 << rng.u8(..8);
            match job(&bytes, size).pack() {
                Ok(packed) => assert_eq!(content(packed.bytes()).bytes(), packed.bytes()),
                Err(error) => assert!(!error.to_string().contains("gave up"), "{error}"),
            }
        }
    }
}

#[test]
fn other_kinds_of_file_are_named() {
    for (bytes, words) in [
        (&b""[..], "\"font.png\": the file is empty"),
        (b"\x01fcp\x09\0\0\0", "the PCF font is corrupt or cut short"),
        (b"\x1F\x8B\x08\0", "the gzip file is corrupt or cut short"),
        (b"MZ\x90\0\x03\0", "FON font"),
        (b"II*\0\x08\0\0\0", "TIFF"),
        (b"\0\0\0\0\0\0\0\0\x01\0\x02\0......................LP", "EOT font"),
        (b"\x01\xD8\x02\0\x03\0", "not a font"),
        (b"PK\x03\x04", "ZIP"),
        (b"\x89PNG\r\n\x1A\n", "an image"),
        (b"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"),
        (b"<!DOCTYPE html>", "not a font"),
        (b"KSF\x02", "version 2"),
    ] {
        content(bytes).assert_refused(words);
    }
}

#[test]
fn a_small_bdf_that_claims_something_gigantic_is_refused() {
    let clean = wedges("ISO10646-1", [65]);
    for (from, to, words) in [
        ("BBX 3 2", "BBX 60000 60000", "60000x60000 pixels; the limit is 255x128"),
        ("BBX 3 2", "BBX 3 99999999999", "whole numbers within"),
        ("BBX 3 2 0 -1", "BBX 3 2 0 16000000", "rows high; the limit is 128"),
        ("BBX 3 2 0", "BBX 3 2 -129", "-129 pixels from the pen"),
        ("DWIDTH 4", "DWIDTH 256", "its advance is 256"),
        ("BOX 4 8", "BOX 60000 60000", "60000 rows high"),
    ] {
        content(clean.replace(from, to)).assert_refused(words);
    }
    assert_eq!(content(clean.replace("CHARS 1", "CHARS 4000000000")).read().chars(), "A");
}

#[test]
fn a_small_web_font_that_claims_to_be_gigantic_is_refused() {
    for (name, at) in [("few.woff", 56), ("few.woff2", 16)] {
        let mut bytes = data(name);
        bytes[at] = 0x7F;
        content(bytes).size(10).assert_refused("more than 64 MiB");
    }
}

#[test]
fn requests_past_a_limit_are_refused() {
    file("few.ttf").size(256).assert_refused("from 4 to 255");
    file("few.ttf").size(255).assert_refused("the limit is 255x128");
    let many = content(wedges("ISO10646-1", 0x4E00..0x4E00 + 30_001));
    many.set("chars", Range(' ', char::MAX)).assert_refused("30001 characters; the limit is 30000");
}

#[test]
fn a_name_with_quotes_and_line_ends_stays_on_one_line() {
    let error = file("a\"\nb.ttf").assert_refused(r#""a\"\nb.ttf""#);
    assert_eq!(error.to_string().lines().count(), 1);
}
