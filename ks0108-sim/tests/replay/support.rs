//! Traffic, an analyser that samples it, and the command.

use std::{collections::HashMap, fmt::Write, fs, path::PathBuf, process::Command};

use ks0108_sim::{Model, Screen};
use tempfile::TempDir;

use crate::host::*;

/// The channels, in the order of a sample's bits.
pub const NAMES: [&str; 14] =
    ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "RS", "RW", "E", "CS1", "CS2", "RST"];

pub fn byte_at(x: usize, page: usize) -> u8 {
    fastrand::Rng::with_seed((8 * x + page) as u64).u8(..)
}

/// What `draw` puts on the standard panel.
pub fn picture() -> Screen {
    Screen::from_fn(128, 64, |x, y| byte_at(x, y / 8) >> (y % 8) & 1 == 1)
}

/// A host that has rested since power-up, on a module that puts up with its mistakes.
pub fn host() -> Host {
    let host = Host::new(Model::new().traced().lenient());
    host.wait(1_000_000);
    host
}

pub fn draw_page(host: &Host, chip: usize, page: usize) {
    host.select(&[[1, 0], [0, 1]][chip]).command(PAGE + page as u8).command(COLUMN);
    for x in 0..64 {
        host.data(byte_at(64 * chip + x, page));
    }
}

pub fn draw(host: &Host) {
    (0..16).for_each(|index| draw_page(host, index % 2, index / 2));
}

/// A host that has switched the display on and drawn the picture.
pub fn drawn() -> Host {
    let host = host();
    host.select(&[1, 1]).command(ON).command(START_LINE);
    draw(&host);
    host
}

/// The times in nanoseconds at which the lines change, and their levels from then on.
#[derive(Clone)]
pub struct Edges(pub Vec<(i64, u16)>);

impl Edges {
    pub fn of(host: &Host) -> Self {
        let (vcd, mut masks, mut edges) = (host.to_vcd(), HashMap::new(), Vec::new());
        for line in vcd.lines() {
            if let ["$var", _, _, code, name, _] = line.split(' ').collect::<Vec<_>>()[..] {
                masks.insert(code, 1 << NAMES.iter().position(|&it| it == name).unwrap());
            }
            let levels = edges.last().map_or(0, |&(_, levels)| levels);
            match line.split_at(1) {
                ("#", time) => edges.push((time.parse().unwrap(), levels)),
                ("0", code) => edges.last_mut().unwrap().1 &= !masks[code],
                ("1", code) => edges.last_mut().unwrap().1 |= masks[code],
                _ => {}
            }
        }
        Self(edges)
    }

    /// As an analyser with this rate sees them: each at the next sample.
    pub fn sampled(&self, hertz: i64) -> Self {
        let mut edges = Vec::new();
        for &(time, levels) in &self.0 {
            let sample = (time * hertz + 999_999_999) / 1_000_000_000;
            let time = (sample * 1_000_000_000 + hertz / 2) / hertz;
            edges.pop_if(|&mut (last, _)| last == time);
            edges.push((time, levels));
        }
        Self(edges)
    }

    /// What a capture holds that starts at this moment.
    pub fn since(&self, start: i64) -> Self {
        let first = self.0.partition_point(|&(time, _)| time <= start) - 1;
        Self(self.0[first..].iter().map(|&(time, levels)| (time.max(start), levels)).collect())
    }

    pub fn map(&self, change: impl Fn(u16) -> u16) -> Self {
        Self(self.0.iter().map(|&(time, levels)| (time, change(levels))).collect())
    }

    /// A header, and a line for each change.
    pub fn text(&self, header: &str, line: impl Fn(i64, u16) -> String) -> String {
        self.0.iter().fold(format!("{header}\n"), |mut text, &(time, levels)| {
            writeln!(text, "{}", line(time, levels)).unwrap();
            text
        })
    }

    /// As Saleae Logic 2 exports them.
    pub fn csv(&self) -> String {
        self.csv_named(&NAMES.join(","))
    }

    pub fn csv_named(&self, names: &str) -> String {
        self.text(&format!("Time [s],{names}"), |time, levels| {
            format!("{:.9},{}", time as f64 / 1e9, bits(levels, 0..14, ","))
        })
    }
}

pub fn bits(levels: u16, range: std::ops::Range<u16>, separator: &str) -> String {
    range.map(|bit| ["0", "1"][usize::from(levels >> bit & 1)]).collect::<Vec<_>>().join(separator)
}

/// A folder to run commands in.
pub struct Bench(TempDir);

pub struct Run {
    pub status: i32,
    pub out: String,
    pub error: String,
}

impl Bench {
    /// With a file called `capture`.
    pub fn with(capture: impl AsRef<[u8]>) -> Self {
        let bench = Self(TempDir::new().unwrap());
        fs::write(bench.path("capture"), capture).unwrap();
        bench
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn run(&self, arguments: &str) -> Run {
        let output = Command::new(env!("CARGO_BIN_EXE_ks0108-sim"))
            .args(arguments.split_whitespace())
            .current_dir(self.0.path())
            .output()
            .unwrap();
        let [out, error] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Run { status: output.status.code().unwrap(), out, error }
    }

    /// Replays a file that must be clean and show this screen.
    #[track_caller]
    pub fn assert_shows(&self, arguments: &str, screen: &Screen) -> Run {
        let run = self.run(&format!("replay {arguments} -o screen.pbm"));
        assert_eq!(run.status, 0, "{arguments}: {}{}", run.out, run.error);
        assert!(self.read("screen.pbm") == screen.to_pbm(), "{arguments}: {}", run.out);
        run
    }
}

pub fn replay(capture: impl AsRef<[u8]>, flags: &str) -> Run {
    Bench::with(capture).run(&format!("replay capture {flags}"))
}

#[track_caller]
pub fn assert_shows_picture(capture: impl AsRef<[u8]>, flags: &str) -> Run {
    Bench::with(capture).assert_shows(&format!("capture {flags}"), &picture())
}

impl Run {
    /// The first line of each finding. The exit status must agree.
    #[track_caller]
    pub fn findings(&self) -> Vec<&str> {
        let findings: Vec<_> = self.out.lines().filter_map(|it| it.strip_prefix("- ")).collect();
        assert_eq!(self.status, i32::from(!findings.is_empty()), "{}{}", self.out, self.error);
        findings
    }

    #[track_caller]
    pub fn assert_says(&self, words: &str) -> &Self {
        assert!(self.out.contains(words), "no {words:?} in:\n{}{}", self.out, self.error);
        self
    }

    #[track_caller]
    pub fn assert_refuses(&self, words: &str) {
        assert!(self.error.contains(words), "no {words:?} in:\n{}{}", self.out, self.error);
        assert_eq!(self.status, 2);
    }
}
