//! Any file as a logic analyser's capture. Seed it with a VCD, a CSV and a `.sr` file.

#![no_main]

use std::io::Cursor;

use ks0108_sim::replay::{Options, replay};
use libfuzzer_sys::fuzz_target;

fuzz_target!(|file: &[u8]| {
    let options = Options { animate: true, ..Options::default() };
    let mut listing = Vec::new();
    match replay(Cursor::new(file), &options, &mut |step| listing.push(step.to_string())) {
        Ok(report) => {
            assert_eq!(listing.len() as u64, report.writes + report.reads);
            assert_eq!(report.to_string().ends_with("No findings.\n"), report.findings.is_empty());
        }
        Err(error) => {
            let lines = file.split(|&byte| byte == b'\n').count() as u64;
            let is_binary = file.starts_with(b"PK") || file.starts_with(b"<SALEAE>");
            assert!(error.line.map_or(is_binary, |line| (1..=lines).contains(&line)), "{error}");
        }
    }
});
