use core::fmt;

use crate::Chip;

/// Why the panel could not be driven. `E` is the error of the pins or the bus underneath.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// A pin, or an I2C or SPI transfer, failed.
    Interface(E),
    /// The chip was still busy after 10,000 polls, which take 10 ms or more. `init` makes 50,000.
    Busy(Chip),
    /// The chip was still in reset after as many polls.
    HeldInReset(Chip),
    /// What was read cannot have come from a KS0108.
    NoAnswer(Chip),
    /// The panel's select table uses more lines than the interface has.
    TooFewSelectLines,
    /// Reading was asked of an interface that can only write.
    WriteOnly,
    /// The panel has no such chip, page, column or start line.
    OutOfRange,
    /// Something was streamed that must be combined with what is on the glass: a single pixel,
    /// text or a bitmap whose top is not on a page boundary, or lines of text that overlap. The
    /// rest was drawn.
    NeedsBuffer,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Interface(error) => write!(f, "the interface failed: {error:?}"),
            Self::Busy(chip) => write!(f, "{chip} stays busy: check D7 and the module's supply"),
            Self::HeldInReset(chip) => write!(f, "{chip} is held in reset: check that RST is high"),
            Self::NoAnswer(chip) => write!(f, "{chip} does not answer: is the panel plugged in?"),
            Self::TooFewSelectLines => f.write_str("the panel needs more chip-select pins"),
            Self::WriteOnly => f.write_str("this interface cannot read from the panel"),
            Self::OutOfRange => f.write_str("no such chip, page, column or start line"),
            Self::NeedsBuffer => f.write_str(
                "streaming needs a y that is a multiple of 8: use `redraw` or a `Display`",
            ),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
