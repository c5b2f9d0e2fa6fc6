//! The rules that a driver can break.

use std::{fmt, time::Duration};

use crate::Line;

/// A rule of the bus.
///
/// A lenient simulator drops an access that breaks a rule, unless the rule says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// E rose too soon after its last rise.
    ECycle,
    /// E was high too briefly.
    EHigh,
    /// E was low too briefly.
    ELow,
    /// RS, R/W or a select changed too shortly before E rose.
    AddressSetup,
    /// A data line changed too shortly before E fell.
    DataSetup,
    /// This line changed too soon after E fell. The access stands.
    Hold(Line),
    /// RS, R/W or a select changed while E was high. The chips act on the levels at E's fall.
    ChangeDuringStrobe(Line),
    /// A strobe relied on this line while nothing drove it. The chips see its last level.
    Floating(Line),
    /// A write ended while the chip was busy.
    WriteWhileBusy,
    /// A data read ended while the chip was busy.
    ReadWhileBusy,
    /// The chip was in reset, where only status reads work.
    AccessInReset,
    /// Reset was low for less than 1 µs. The chips are reset all the same.
    ResetPulse,
    /// This command byte is no instruction.
    UnknownInstruction(u8),
    /// The host drove this data line while a chip did. The chip completes the read.
    Contention(Line),
    /// A read selected several chips. They all answer, and a low wins over a high.
    ReadFromSeveral,
    /// The host sampled read data before it was valid, and got garbage.
    DataDelay,
    /// The host sampled read data while E was low, and got garbage.
    SampleOutsideStrobe,
    /// A write selected several chips of a module [without overlap](crate::Model::without_overlap).
    WriteToSeveral,
    /// A write to another chip ended while this one was busy, on a module
    /// [without overlap](crate::Model::without_overlap).
    WriteWhileOtherBusy,
    /// The chip was still [powering up](crate::Model::power_up_time).
    AccessAtPowerUp,
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ECycle => write!(f, "E cycle too short"),
            Self::EHigh => write!(f, "E high too short"),
            Self::ELow => write!(f, "E low too short"),
            Self::AddressSetup => write!(f, "setup of RS, RW and the selects too short"),
            Self::DataSetup => write!(f, "data setup too short"),
            Self::Hold(line) => write!(f, "hold of {line} too short"),
            Self::ChangeDuringStrobe(line) => write!(f, "{line} changed while E was high"),
            Self::Floating(line) => write!(f, "strobe while {line} was floating"),
            Self::WriteWhileBusy => write!(f, "write to a busy chip"),
            Self::ReadWhileBusy => write!(f, "data read from a busy chip"),
            Self::AccessInReset => write!(f, "access to a chip in reset"),
            Self::ResetPulse => write!(f, "reset pulse too short"),
            Self::UnknownInstruction(byte) => write!(f, "unknown instruction {byte:#04x}"),
            Self::Contention(line) => write!(f, "bus contention: host and panel both drive {line}"),
            Self::ReadFromSeveral => write!(f, "bus contention: read from several chips"),
            Self::DataDelay => write!(f, "read data sampled before it was valid"),
            Self::SampleOutsideStrobe => write!(f, "read data sampled while E was low"),
            Self::WriteToSeveral => write!(f, "write to several chips at once"),
            Self::WriteWhileOtherBusy => write!(f, "write to another chip while this one was busy"),
            Self::AccessAtPowerUp => write!(f, "access to a chip that is still powering up"),
        }
    }
}

/// A time that was too short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortfall {
    /// The least that the module accepts.
    pub needed_ns: u64,
    /// What it got.
    pub actual_ns: u64,
}

/// A broken rule. It displays as, for example,
/// `write to a busy chip at 1590 ns, chip 0: needed 12000 ns, got 1000 ns`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The rule.
    pub rule: Rule,
    /// When, since power-up.
    pub time: Duration,
    /// The chip concerned. For a rule of the shared lines, the first that was selected.
    pub chip: Option<usize>,
    /// The figures, for a rule about time.
    pub shortfall: Option<Shortfall>,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {} ns", self.rule, self.time.as_nanos())?;
        if let Some(chip) = self.chip {
            write!(f, ", chip {chip}")?;
        }
        if let Some(Shortfall { needed_ns, actual_ns }) = self.shortfall {
            write!(f, ": needed {needed_ns} ns, got {actual_ns} ns")?;
        }
        Ok(())
    }
}

impl std::error::Error for Violation {}
