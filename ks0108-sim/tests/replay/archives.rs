//! `.sr` files that sigrok would not write.

use std::io::{Cursor, Write};

use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

use crate::support::*;

fn session(stem: &str, files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Vec<u8> {
    let probes: String = (1..).zip(NAMES).map(|(n, name)| format!("probe{n}={name}\n")).collect();
    let metadata = format!("capturefile={stem}\nunitsize=2\nsamplerate=24 MHz\n{probes}");
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in [("metadata".into(), metadata.into())].into_iter().chain(files) {
        archive.start_file(name, options).unwrap();
        archive.write_all(&content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn escape_codes_in_a_name_stay_text() {
    let stem = "\x1b]0;title\x07\u{9b}2J\u{202e}";
    let run = replay(session(stem, [(format!("{stem}-7"), vec![0; 2])]), "");
    run.assert_refuses(r"in \u{1b}]0;title\u{7}\u{9b}2J\u{202e}-1: ");
}

#[test]
fn samples_may_lie_far_before_the_directory() {
    let files = [("logic-1".into(), vec![0; 20]), ("padding".into(), vec![0; 17 << 20])];
    let mut file = session("logic-1", files);
    replay(&file, "").assert_says("0 writes and 0 reads");
    file.truncate(17 << 20);
    replay(file, "").assert_refuses("the archive is cut short");
}

#[test]
fn a_directory_that_would_fill_the_memory_is_refused() {
    let long_names = (0..280).map(|n| (n.to_string() + &"x".repeat(60_000), Vec::new()));
    replay(session("logic-1", long_names), "").assert_refuses("16 MiB hold no whole directory");

    let mut claim = session("logic-1", []);
    claim.extend(b"PK\x06\x06");
    claim.extend([44, 0, 0].iter().flat_map(|word: &u64| word.to_le_bytes()).take(20));
    claim.extend([1 << 30, 1 << 30, 46 << 30, 0].iter().flat_map(|word: &u64| word.to_le_bytes()));
    replay(claim, "").assert_refuses("the archive has more than 364722 files");
}
