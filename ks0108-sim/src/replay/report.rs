//! The result of a replay, and its wording.

use std::fmt;

use super::{Finding, Period};
use crate::{Line, Recorder, Screen, panel::members, timing::Nanos};

/// What a capture showed. It displays as everything but the pictures.
#[derive(Debug)]
pub struct Report {
    /// The glass at the end, with the pixels that the capture does not settle marked.
    pub screen: Screen,
    /// The frames, if they were asked for.
    pub animation: Option<Recorder>,
    /// What was wrong, the earliest first.
    pub findings: Vec<Finding>,
    /// What the reader should know besides.
    pub notes: Vec<Note>,
    /// The sample period.
    pub period: Period,
    /// Write strobes.
    pub writes: u64,
    /// Read strobes.
    pub reads: u64,
    pub(super) span: Nanos,
}

/// A limit of the picture or of the verdict, which is no fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Note {
    /// Pulses of E can have fallen between the samples.
    Coarse,
    /// This set of lines did not move, and may have had no cause to.
    Still(u16),
    /// The file ends within this line, of which what there is makes sense.
    Unfinished(u64),
    /// This set of chips ends with the display off.
    Off(u8),
    /// This set of chips is taken to be on or unscrolled.
    Assumed(u8),
    /// The model dropped so many accesses.
    Lost(u64),
    /// So many writes selected no chip.
    Unselected(u64),
    /// So many pixels are unknown.
    Unknown(u64),
    /// The animation has one frame in so many.
    Thinned(u64),
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (writes, reads) = (counted(self.writes, "write"), counted(self.reads, "read"));
        let (span, period) = (Span(self.span as f64), Span(self.period.nanos));
        let source = if self.period.inferred { ", to judge by the edges" } else { "" };
        writeln!(f, "{writes} and {reads} in {span}. The sample period is {period}{source}.")?;
        self.notes.iter().try_for_each(|note| writeln!(f, "note: {note}"))?;
        match self.findings.len() {
            0 => writeln!(f, "No findings."),
            count => {
                writeln!(f, "{}:", counted(count as u64, "finding"))?;
                self.findings.iter().try_for_each(|finding| writeln!(f, "- {finding}"))
            }
        }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Coarse => f.write_str(
                "the capture is too coarse to be sure of every pulse of E, so the picture may be \
                 wrong; sample at 8 MHz or more",
            ),
            Self::Still(lines) => write!(
                f,
                "no change on {}, but the capture shows too little to call that a fault",
                Line::list(lines)
            ),
            Self::Unfinished(line) => write!(f, "line {line} has no end; is the file cut short?"),
            Self::Off(chips) => write!(f, "the display ends switched off on {}", chip_list(chips)),
            Self::Assumed(chips) => write!(
                f,
                "the capture lacks the set-up of {}; the display is taken to be on and unscrolled",
                chip_list(chips)
            ),
            Self::Lost(count) => write!(
                f,
                "the model dropped {}; `--timing any --busy 0` shows what was sent",
                counted(count, "byte")
            ),
            Self::Unselected(count) => {
                write!(f, "{} selected no chip; is --panel right?", counted(count, "write"))
            }
            Self::Unknown(count) => {
                write!(f, "the capture leaves {} unknown", counted(count, "pixel"))
            }
            Self::Thinned(stride) => write!(f, "the animation keeps one frame in {stride}"),
        }
    }
}

/// Nanoseconds, shown in a unit that suits them.
pub(super) struct Span(pub f64);

impl Span {
    /// In one unit and to the nanosecond, to be found again in the analyser's window.
    pub fn moment(time: Nanos) -> String {
        format!("{:.6} ms", time as f64 / 1e6)
    }
}

impl fmt::Display for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let larger = [(1e9, "s"), (1e6, "ms"), (1e3, "µs")].into_iter().find(|it| self.0 >= it.0);
        let (size, unit) = larger.unwrap_or((1.0, "ns"));
        let digits = if size == 1.0 { 10.0 } else { 1000.0 };
        write!(f, "{} {unit}", (self.0 / size * digits).round() / digits)
    }
}

/// Chips count from 1 here, as the select lines and the test pattern's digits do.
pub(super) fn chip_list(chips: u8) -> String {
    let numbers: Vec<String> = members(chips).map(|chip| (chip + 1).to_string()).collect();
    match numbers.len() {
        0 => "no chip".into(),
        1 => format!("chip {}", numbers[0]),
        _ => format!("chips {}", numbers.join("+")),
    }
}

pub(super) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
