//! What was wrong, grouped by rule, and what to do about it.

use std::fmt;

use super::report::{Span, chip_list, counted};
use crate::{Line, Rule, Shortfall, Violation, timing::Nanos};

/// A kind of fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    /// A broken rule, as it was first broken.
    Rule(Rule),
    /// Data went to a chip whose display stayed off.
    NeverOn,
    /// A line kept one level throughout.
    NeverMoves,
}

/// All the cases of one problem. It displays as two lines: the facts, and the cure.
#[derive(Clone, Debug)]
pub struct Finding {
    /// What was wrong.
    pub problem: Problem,
    /// How often.
    pub count: u64,
    /// When first, in nanoseconds on the capture's clock.
    pub first: i64,
    /// The case that fell furthest short, for a rule about time.
    pub worst: Option<Shortfall>,
    pub(super) lines: u16,
    pub(super) chips: u8,
}

#[derive(Default)]
pub(super) struct Findings(Vec<Finding>);

impl Findings {
    pub fn add(&mut self, problem: Problem, time: Nanos, count: u64) -> &mut Finding {
        let index =
            self.0.iter().position(|old| old.problem.is_like(problem)).unwrap_or_else(|| {
                self.0.push(Finding {
                    problem,
                    count: 0,
                    first: time,
                    worst: None,
                    lines: 0,
                    chips: 0,
                });
                self.0.len() - 1
            });
        let finding = &mut self.0[index];
        finding.count += count;
        finding.first = finding.first.min(time);
        finding
    }

    pub fn add_violation(&mut self, time: Nanos, violation: Violation) {
        let finding = self.add(Problem::Rule(violation.rule), time, 1);
        let cases = finding.worst.into_iter().chain(violation.shortfall);
        finding.worst = cases.max_by_key(|case| case.needed_ns.saturating_sub(case.actual_ns));
        match violation.rule {
            Rule::Hold(line) | Rule::ChangeDuringStrobe(line) | Rule::Floating(line) => {
                finding.lines |= line.mask();
            }
            Rule::WriteWhileBusy | Rule::ReadWhileBusy | Rule::AccessInReset => {
                finding.chips |= violation.chip.map_or(0, |chip| 1 << chip);
            }
            _ => {}
        }
    }

    pub fn in_order(mut self) -> Vec<Finding> {
        self.0.sort_by_key(|finding| finding.first);
        self.0
    }
}

impl Problem {
    fn is_like(self, other: Self) -> bool {
        match (self, other) {
            (Self::Rule(a), Self::Rule(b)) => {
                std::mem::discriminant(&a) == std::mem::discriminant(&b)
            }
            _ => self == other,
        }
    }

    fn title(self) -> String {
        match self {
            Self::NeverOn => "display never switched on".into(),
            Self::NeverMoves => "line never moves".into(),
            Self::Rule(Rule::Hold(_)) => "hold after E too short".into(),
            Self::Rule(Rule::ChangeDuringStrobe(_)) => "line changed while E was high".into(),
            Self::Rule(Rule::Floating(_)) => "strobe while a line was floating".into(),
            Self::Rule(Rule::Contention(_)) => "read while the host drives".into(),
            Self::Rule(Rule::UnknownInstruction(byte)) => {
                format!("unknown instruction, such as {byte:#04x}")
            }
            Self::Rule(rule) => rule.to_string(),
        }
    }

    fn cure(self) -> &'static str {
        let rule = match self {
            Self::NeverOn => {
                return "Send 0x3F to every chip, once its power-up and reset are over.";
            }
            Self::NeverMoves => {
                return "Check the wire, the probe, and that the firmware drives that pin as an output.";
            }
            Self::Rule(rule) => rule,
        };
        match rule {
            Rule::EHigh => {
                "Wait between raising E and lowering it; if these are spikes, shorten its wire."
            }
            Rule::ELow | Rule::ECycle => "Wait after lowering E, before the next strobe.",
            Rule::AddressSetup => "Set RS, R/W and the selects first, and wait before raising E.",
            Rule::DataSetup => "Put the byte on D0-D7 before raising E.",
            Rule::Hold(_) => "Lower E in a step of its own, before any other line changes.",
            Rule::ChangeDuringStrobe(_) => "Change RS, R/W and the selects only while E is low.",
            Rule::Floating(_) => "Make that pin an output before the first strobe.",
            Rule::WriteWhileBusy | Rule::ReadWhileBusy | Rule::WriteWhileOtherBusy => {
                "Wait longer after each byte, or poll the busy flag; for a faster module, give --busy."
            }
            Rule::AccessInReset => "Raise RST before the first instruction, and keep it high.",
            Rule::ResetPulse => "Hold RST low for longer; if these are spikes, pull it up.",
            Rule::UnknownInstruction(_) => {
                "Check RS, and that D0-D7 are all connected and in order."
            }
            Rule::Contention(_) => {
                "The chip cannot have sent this: make D0-D7 inputs while R/W is high, or tie R/W low."
            }
            Rule::ReadFromSeveral | Rule::WriteToSeveral => {
                "Select one chip at a time, and check the selects' polarity against --panel."
            }
            Rule::DataDelay | Rule::SampleOutsideStrobe => "Sample D0-D7 just before lowering E.",
            Rule::AccessAtPowerUp => "Wait 50 ms after power-up.",
        }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.problem.title())?;
        match (self.lines, self.chips) {
            (0, 0) => {}
            (0, chips) => write!(f, " ({})", chip_list(chips))?,
            (lines, _) => write!(f, " ({})", Line::list(lines))?,
        }
        let noun = match self.problem {
            Problem::Rule(_) => "time",
            Problem::NeverOn => "unseen byte",
            Problem::NeverMoves => "line",
        };
        write!(f, ": {}, first at {}", counted(self.count, noun), Span::moment(self.first))?;
        if let Some(Shortfall { needed_ns, actual_ns }) = self.worst {
            let [needed, actual] = [needed_ns, actual_ns].map(|nanos| Span(nanos as f64));
            write!(f, "; needs {needed}, got as little as {actual}")?;
        }
        write!(f, "\n    {}", self.problem.cure())
    }
}
