//! Any settings and samples in a sound `.sr` archive, which must mean the same in any chunks.

#![no_main]

use std::io::{Cursor, Write};

use ks0108_sim::replay::{Options, PANELS, replay};
use libfuzzer_sys::fuzz_target;
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

const CHANNELS: &str = "D0 D1 D2 D3 D4 D5 D6 D7 RS RW E RST CS1 CS2 CS3 CS4";

fuzz_target!(|input: &[u8]| {
    let Some((&[panel, rate, length], rest)) = input.split_first_chunk() else { return };
    let Some((settings, samples)) = rest.split_at_checked(length.into()) else { return };
    // The first of two settings counts.
    let mut metadata = String::from_utf8_lossy(settings).into_owned();
    metadata += &format!("\nunitsize=2\nsamplerate={}\n", u64::from(rate).pow(4));
    for (number, name) in (1..).zip(CHANNELS.split(' ')) {
        metadata += &format!("probe{number}={name}\n");
    }

    let model = PANELS[usize::from(panel) % PANELS.len()].1();
    let options = Options { model, animate: true, ..Options::default() };
    let play = |chunks: &[&[u8]]| {
        let report = replay(archive(&metadata, chunks), &options, &mut drop).ok()?;
        Some((report.to_string(), report.screen))
    };
    let (head, tail) = samples.split_at(samples.len() / 3);
    assert_eq!(play(&[samples]), play(&[head, tail]));
});

fn archive(metadata: &str, chunks: &[&[u8]]) -> Cursor<Vec<u8>> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let chunks = (1..).zip(chunks).map(|(number, &chunk)| (format!("logic-1-{number}"), chunk));
    for (name, content) in chunks.chain([("metadata".into(), metadata.as_bytes())]) {
        writer.start_file(name, stored).unwrap();
        writer.write_all(content).unwrap();
    }
    Cursor::new(writer.finish().unwrap().into_inner())
}
