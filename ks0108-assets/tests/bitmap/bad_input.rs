//! Files that are cut short, corrupt, mislabelled or past a limit.

use ks0108_assets::{Files, Options, bitmap};

use crate::files;
use crate::support::{FLAG, assert_refused, int, pack, word};

#[test]
fn a_file_cut_short_never_gives_another_picture() {
    for (format, file) in files::in_every_format(FLAG) {
        let whole = pack(&file, &[]).unwrap();
        for length in 0..file.len() {
            if let Ok(packed) = pack(&file[..length], &[]) {
                assert_eq!(packed.bytes(), whole.bytes(), "{format} cut to {length} bytes");
            }
        }
        assert!(pack(&file[..file.len() / 2], &[]).is_err(), "{format}");
    }
}

#[test]
fn an_animation_cut_short_never_loses_frames() {
    let file = files::gif(2, 1, &[(0, &["#."]), (0, &[".#"])]);
    for length in 6..file.len() {
        assert_refused(&file[..length], &[("frames", word("all"))], "cut short");
    }
}

#[test]
fn corrupt_files_are_refused_or_give_a_valid_bitmap() {
    let mut rng = fastrand::Rng::with_seed(11);
    for (format, file) in files::in_every_format(FLAG) {
        for _ in 0..40 {
            let mut file = file.clone();
            let at = rng.usize(..file.len());
            file[at] ^= 1 << rng.u8(..8);
            match pack(&file, &[]) {
                Ok(packed) => assert!(pack(packed.bytes(), &[]).is_ok(), "{format} at {at}"),
                Err(error) => assert!(!error.to_string().contains("gave up"), "{format}: {error}"),
            }
        }
    }
}

#[test]
fn other_kinds_of_file_are_named() {
    assert_refused(b"", &[], "\"logo.jpg\": the file is empty");
    assert_refused(b"hello", &[], "not PNG, BMP");
    assert_refused(b"STARTFONT 2.1\n", &[], "a font");
    assert_refused(b"\0\x01\0\0\0\x10\x01\0", &[], "a font");
    assert_refused(b"II*\0\x08\0\0\0", &[], "TIFF is not supported");
    #[cfg(not(feature = "webp"))]
    assert_refused(b"RIFF\0\0\0\0WEBPVP8 ", &[], "the `webp` feature");
    assert_refused(b"version https://git-lfs.github.com/spec/v1\n", &[], "git lfs pull");
    assert_refused(b"\n<!DOCTYPE html><html><svg></svg></html>", &[], "web page");
    #[cfg(not(feature = "svg"))]
    assert_refused(b"<svg/>", &[], "the `svg` feature");
}

fn jpeg_claiming(side: u16) -> Vec<u8> {
    let mut jpeg = files::jpeg(FLAG);
    let frame = jpeg.windows(2).position(|marker| marker == [0xFF, 0xC0]).unwrap();
    jpeg[frame + 5..frame + 9].copy_from_slice(&[side.to_be_bytes(); 2].concat());
    jpeg
}

#[test]
fn a_small_file_that_claims_a_gigantic_picture_is_refused() {
    let mut png = Vec::new();
    let mut writer = png::Encoder::new(&mut png, 30_000, 30_000).write_header().unwrap();
    writer.write_chunk(png::chunk::IDAT, &[0x78, 0x9C]).unwrap();
    drop(writer);
    let mut bmp = files::one_bit_bmp(FLAG, 0);
    bmp[18..26].copy_from_slice(&[30_000u32.to_le_bytes(); 2].concat());
    let jpeg = jpeg_claiming(30_000);
    let gif = files::gif(30_000, 30_000, &[(0, &["#"])]);
    let xbm = b"#define a_width 30000\n#define a_height 30000\nchar a[] = {1};".to_vec();
    for file in [png, bmp, jpeg, gif, xbm, b"P4 30000 30000 x".into(), b"P1 30000 30000 1".into()] {
        assert_refused(&file, &[("width", int(64))], "30000x30000, and the limit is");
    }
}

#[test]
fn a_jpeg_too_short_for_its_size_is_not_filled_in() {
    assert_refused(&jpeg_claiming(4000), &[("width", int(64))], "too short to hold 4000x4000");
}

#[test]
fn a_small_file_of_many_large_frames_is_refused() {
    let file = files::gif(2000, 2000, &[(0, &["#"][..]); 100]);
    assert_refused(&file, &[("frames", word("all")), ("width", int(8))], "100 frames of 2000x2000");
    assert_refused(&file, &[("frame", int(99)), ("width", int(8))], "the limit");
}

#[test]
fn faults_in_text_formats_are_named() {
    let xbm = files::xbm(FLAG);
    for (from, to, words) in [
        ("0x0d", "0x1gd", "\"0x1gd\" on line 7"),
        ("0x0d", "0x100", "not a number of 8 bits"),
        ("0x0d,", "", "take 10 values, but it has 9"),
        ("height 5", "height 4", "take 8 values, but it has 10"),
        ("height 5", "height -5", "\"-5\" on line 3 is not a height"),
        ("height 5", "height 0", "no pixels"),
        ("_width", "_wide", "does not say its size"),
        ("};", "}; char mask[] = {0};", "several arrays"),
    ] {
        assert_refused(xbm.replace(from, to).as_bytes(), &[], words);
    }
    assert_refused(b"P1 2 1\n1 0 1 1", &[], "more pixels than 2x1");
}

#[test]
fn only_regular_files_of_a_sane_size_are_read() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("folder")).unwrap();
    std::fs::File::create(folder.path().join("huge")).unwrap().set_len(65 << 20).unwrap();
    let mut files = Files::new(folder.path());
    for (path, words) in [
        ("missing", "no such file in"),
        ("folder", "it is a folder"),
        ("huge", "larger than 64 MiB"),
        #[cfg(unix)]
        ("/dev/zero", "not a regular file"),
    ] {
        let error = bitmap::pack(path, &Options::new(bitmap::OPTIONS), &mut files).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[test]
fn no_message_has_a_control_code_from_the_file() {
    for file in [
        "P1 \x1b[2J 1 1",
        "P7\nWIDTH 1\nHEIGHT 1\nDEPTH 1\nMAXVAL 1\nTUPLTYPE \x1b[2J\nENDHDR\n\x01",
        "<svg xmlns='http://www.w3.org/2000/svg'>&\u{9b}2J;</svg>",
        "#define a_width \u{202e}\x1b[2J\n#define a_height 1\nchar a[] = {1};",
        "char a[] = {'\x07\x1b[2J'};",
    ] {
        let message = pack(file.as_bytes(), &[]).unwrap_err().to_string();
        assert!(!message.contains(|c: char| c.is_control() || c == '\u{202e}'), "{message:?}");
    }
}
