//! Runs a Pico's firmware under rp2040js, and replays its pins on a panel.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use ks0108_sim::{Line, Lines, Model, Reset, Simulator};

const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src/rp2040.mjs");
/// The panel's lines on GP8 to GP11. D0 to D7 come before them.
const CONTROL: [Line; 4] = [Line::Rs, Line::E, Line::Cs1, Line::Cs2];

/// GP0 to GP15, from a moment on.
pub struct Change {
    pub time: Duration,
    driven: u16,
    pub levels: u16,
}

impl Change {
    pub fn apply(&self, panel: &Simulator) {
        let driven = (0..).zip(Line::DATA.into_iter().chain(CONTROL));
        let lines = driven
            .filter(|(bit, _)| self.driven >> bit & 1 == 1)
            .fold(Lines::FLOATING, |lines, (bit, line): (u8, _)| {
                lines.with(line, self.levels >> bit & 1 == 1)
            });
        panel.advance_to(self.time);
        panel.set_lines(lines);
    }
}

/// A strict panel that takes as long to start as any may.
pub fn panel() -> Simulator {
    Model::new().reset(Reset::TiedHigh).power_up_time(Duration::from_millis(50)).build()
}

/// `rp2040.mjs` explains `length` and `input`.
pub fn run(image: &str, length: &str, input: &str) -> Result<Vec<Change>> {
    let mut node = Command::new("node")
        .args([SCRIPT, image, length])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .context("cannot start `node`")?;
    let fed = node.stdin.take().context("node has no input")?.write_all(input.as_bytes());
    let output = node.wait_with_output()?;
    ensure!(output.status.success(), "rp2040js failed ({}): has `npm ci` run?", output.status);
    fed?;
    String::from_utf8_lossy(&output.stdout)
        .lines()
        .filter(|line| !line.is_empty())
        .map(parse)
        .collect()
}

fn parse(line: &str) -> Result<Change> {
    let [time, driven, levels] = line.split(' ').collect::<Vec<_>>()[..] else {
        bail!("rp2040js said `{line}`");
    };
    Ok(Change {
        time: Duration::from_nanos(time.parse()?),
        driven: driven.parse()?,
        levels: levels.parse()?,
    })
}
