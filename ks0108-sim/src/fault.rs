//! What a test can break on purpose.

use embedded_hal::digital::PinState;

use crate::{Error, WriteKind};

/// A hardware fault for [`Simulator::inject`](crate::Simulator::inject).
///
/// A fault is not the driver's doing, so a write that is lost to one is no violation. It counts in
/// [`Counters::lost_writes`](crate::Counters::lost_writes).
///
/// ```
/// use embedded_hal::digital::PinState;
/// use ks0108_sim::{Fault, Model};
///
/// let sim = Model::new().build();
/// sim.inject(Fault::StuckData { bit: 3, level: PinState::Low });
/// sim.inject(Fault::StuckBusy { chip: 1 });
/// sim.repair();
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// No chip listens or answers, and the glass is blank. After repair the chips power up afresh.
    Unplugged {
        /// The level to which the data lines float in a read.
        floats: PinState,
    },
    /// As `Unplugged`, for one chip.
    DeadChip {
        /// The chip's row in the select table.
        chip: usize,
        /// The level to which the data lines float in a read of this chip.
        floats: PinState,
    },
    /// All chips are reset, and stay in reset.
    HeldInReset,
    /// All chips are reset once: display off, start line 0, and noise in RAM, page and column.
    ResetGlitch,
    /// The RAM and every register of all chips turn to noise once.
    Scramble,
    /// A chip reports busy and drops every access.
    StuckBusy {
        /// The chip's row in the select table.
        chip: usize,
    },
    /// A data line has one level, in writes and in reads.
    StuckData {
        /// The line, 0 to 7.
        bit: u8,
        /// Its level.
        level: PinState,
    },
    /// Two data lines, 0 to 7, are crossed. RAM reads back as it was written, because the byte
    /// crosses twice; commands, status and the glass show the fault.
    SwappedData(u8, u8),
    /// Noise pulses E once, and the selected chips act on the other lines as they are. Busy or not,
    /// they take it at once, so that it neither misses by luck nor costs the driver a write.
    StrayStrobe,
    /// As `StrayStrobe`, at a moment when the lines held this write.
    StrayWrite {
        /// The chip's row in the select table.
        chip: usize,
        /// Command or data.
        kind: WriteKind,
        /// The byte.
        byte: u8,
    },
}

/// How much of a failing operation happens, for
/// [`Simulator::fail_after`](crate::Simulator::fail_after).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// None of it.
    BeforeEffect,
    /// All of it.
    AfterEffect,
    /// At most this many bytes of a transaction, not counting I2C addresses. A pin call counts as
    /// one byte. An SPI device still releases its chip select, which latches what was shifted.
    AfterBytes(usize),
}

impl Failure {
    pub(crate) fn outcome(failure: Option<Self>) -> Result<(), Error> {
        match failure {
            None => Ok(()),
            Some(_) => Err(Error::Injected),
        }
    }

    pub(crate) fn bytes_allowed(failure: Option<Self>) -> usize {
        match failure {
            None | Some(Self::AfterEffect) => usize::MAX,
            Some(Self::BeforeEffect) => 0,
            Some(Self::AfterBytes(bytes)) => bytes,
        }
    }
}

/// The failure that a test has asked for.
#[derive(Clone, Copy)]
pub(crate) enum Countdown {
    Idle,
    Armed { successes: u64, failure: Failure },
    Fired,
}

impl Countdown {
    /// Counts one operation, and says how it fails.
    pub fn tick(&mut self) -> Option<Failure> {
        let Self::Armed { successes, failure } = self else {
            return None;
        };
        if *successes > 0 {
            *successes -= 1;
            return None;
        }
        let failure = *failure;
        *self = Self::Fired;
        Some(failure)
    }
}
