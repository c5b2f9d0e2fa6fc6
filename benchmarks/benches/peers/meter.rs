//! The two ways to measure a job.

use std::env;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use crate::job::Job;

const TURNS: u32 = 100;
const ROUNDS_PER_TURN: u32 = 5;

#[derive(Clone, Copy)]
pub enum Meter {
    Nanoseconds,
    Instructions,
}

impl Meter {
    pub fn unit(self) -> &'static str {
        match self {
            Self::Nanoseconds => "ns",
            Self::Instructions => "instructions",
        }
    }

    /// What one picture costs in each job.
    pub fn costs(self, jobs: &[&Job]) -> Result<Vec<f64>> {
        match self {
            Self::Nanoseconds => Ok(times(jobs)),
            Self::Instructions => jobs.iter().map(|job| instructions(job)).collect(),
        }
    }
}

/// The jobs take short turns, so that other load on the machine falls on all of them alike.
fn times(jobs: &[&Job]) -> Vec<f64> {
    let mut shortest = vec![Duration::MAX; jobs.len()];
    for _ in 0..TURNS {
        for (job, shortest) in jobs.iter().zip(&mut shortest) {
            *shortest = job.run(ROUNDS_PER_TURN).min(*shortest);
        }
    }
    shortest.iter().map(|time| time.as_nanos() as f64).collect()
}

/// Runs this program again under callgrind, for one round of two pictures.
fn instructions(job: &Job) -> Result<f64> {
    let profile =
        format!("{}/callgrind.{}", env!("CARGO_TARGET_TMPDIR"), job.name.replace('/', "."));
    let output = Command::new("valgrind")
        .args(["--tool=callgrind", "--toggle-collect=*measured_drawing*"])
        .arg(format!("--callgrind-out-file={profile}"))
        .arg(env::current_exe()?)
        .args([&job.name, "1"])
        .output()
        .context("cannot start valgrind: is it installed?")?;
    let log = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "valgrind failed:\n{log}");
    let count = log.lines().find_map(|line| line.split_once("Collected :")?.1.trim().parse().ok());
    let count: f64 = count.filter(|count| *count > 0.0).context("callgrind counted nothing")?;
    Ok(count / 2.0)
}
