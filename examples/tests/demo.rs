//! The demo, run as a user runs it.

use std::collections::{BTreeSet, HashMap};
use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use ks0108_sim::Screen;

fn demo(folder: &Path, arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_demo")).current_dir(folder).args(arguments).output().unwrap()
}

#[derive(Clone, Copy)]
struct Chip {
    ram: [[u8; 64]; 8],
    page: usize,
    column: usize,
    start_line: usize,
}

/// What a logic analyser's decoder would make of a trace.
struct Replay {
    chips: [Chip; 2],
    strobes: u64,
    start_lines: BTreeSet<usize>,
}

impl Replay {
    fn of(vcd: &str) -> Self {
        // A byte that is never written would show.
        let chip = Chip { ram: [[0x55; 64]; 8], page: 0, column: 0, start_line: 0 };
        let mut replay = Self { chips: [chip; 2], strobes: 0, start_lines: BTreeSet::new() };
        let (mut names, mut high) = (HashMap::new(), BTreeSet::new());
        for line in vcd.lines() {
            if let ["$var", _, "1", code, name, "$end"] = line.split(' ').collect::<Vec<_>>()[..] {
                names.insert(code, name);
            } else if let Some(code) = line.strip_prefix('1') {
                high.insert(names[code]);
            } else if let Some(code) = line.strip_prefix('0')
                && high.remove(names[code])
                && names[code] == "E"
            {
                replay.latch(&high);
            }
        }
        let names: Vec<_> = names.into_values().collect::<BTreeSet<_>>().into_iter().collect();
        assert_eq!(names.join(" "), "CS1 CS2 D0 D1 D2 D3 D4 D5 D6 D7 E RS RST RW");
        replay
    }

    fn latch(&mut self, high: &BTreeSet<&str>) {
        assert!(!high.contains("RW") && high.contains("RST"));
        self.strobes += 1;
        let byte: u8 = (0..8).map(|bit| u8::from(high.contains(&*format!("D{bit}"))) << bit).sum();
        for (chip, select) in self.chips.iter_mut().zip(["CS1", "CS2"]) {
            match byte {
                _ if !high.contains(select) => {}
                _ if high.contains("RS") => {
                    chip.ram[chip.page][chip.column] = byte;
                    chip.column = (chip.column + 1) % 64;
                }
                0x40..0x80 => chip.column = usize::from(byte - 0x40),
                0xB8..0xC0 => chip.page = usize::from(byte - 0xB8),
                0xC0.. => chip.start_line = usize::from(byte - 0xC0),
                _ => assert!(matches!(byte, 0x3E | 0x3F)),
            }
            self.start_lines.insert(chip.start_line);
        }
    }

    fn screen(&self) -> Screen {
        Screen::from_fn(128, 64, |x, y| {
            let chip = &self.chips[x / 64];
            let row = (y + chip.start_line) % 64;
            chip.ram[row / 8][x % 64] >> (row % 8) & 1 == 1
        })
    }
}

#[test]
fn the_trace_the_pictures_and_the_report_agree() {
    let folder = tempfile::tempdir().unwrap();
    let output = demo(folder.path(), &["--out", "a b/é"]);
    assert!(output.status.success(), "{output:?}");
    let read = |name| fs::read(folder.path().join("a b/é").join(name)).unwrap();

    let vcd = String::from_utf8(read("bus.vcd")).unwrap();
    assert!(vcd.replace(' ', "").contains("$timescale1ns$end") && vcd.len() < 4 << 20);
    let replay = Replay::of(&vcd);
    let screen = replay.screen();
    assert!(!screen.is_blank());
    assert!(replay.start_lines.len() > 32, "the ticker scrolls in hardware");
    assert_eq!(read("screen.pbm"), screen.to_pbm());
    assert_eq!(read("screen.png"), screen.to_png(Default::default()));
    assert!(read("demo.gif").starts_with(b"GIF89a") && read("demo.gif").ends_with(b";"));

    let printed = String::from_utf8(output.stdout).unwrap();
    assert!(printed.starts_with(&screen.to_half_blocks()));
    let steps = printed.lines().filter_map(|line| line.split_once(" ms"));
    let strobes =
        steps.map(|(step, _)| step.split_whitespace().nth_back(1).unwrap().parse::<u64>().unwrap());
    assert_eq!(strobes.sum::<u64>(), replay.strobes);
}

#[test]
fn bad_arguments_are_named_and_nothing_is_written() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("taken"), "kept").unwrap();
    for (arguments, cause) in [
        (&["--fast"][..], "unknown argument \"--fast\""),
        (&["--out"], "--out needs a folder"),
        (&["--out="], "--out needs a folder"),
        (&["--out", "new", "more"], "unknown argument \"more\""),
        (&["--out=taken"], "cannot make the folder \"taken\""),
    ] {
        let output = demo(folder.path(), arguments);
        assert!(!output.status.success() && output.stdout.is_empty());
        assert!(
            String::from_utf8_lossy(&output.stderr).starts_with(&format!("error: {cause}")),
            "{output:?}"
        );
    }
    assert!(demo(folder.path(), &["--help"]).stdout.starts_with(b"usage:"));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    assert_eq!(fs::read(folder.path().join("taken")).unwrap(), b"kept");
}
