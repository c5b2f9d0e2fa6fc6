//! Finds wiring faults by writing and reading back.

use core::fmt;

use super::{Lcd, Setting};
use crate::interface::{Interface, Register};
use crate::{Chip, Error};

/// The busy flag comes over a line under test, so each access is followed by enough status reads
/// to outlast the slowest chip.
const IDLE_READS: u8 = 64;

/// What [`Lcd::self_test`] found. Data lines are numbered 0 to 7.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[must_use]
pub enum Verdict {
    /// Every chip stores and addresses bytes as it should.
    Passed,
    /// Nothing that is written to this chip comes back.
    DeadChip(Chip),
    /// This data line always reads high.
    StuckHigh(u8),
    /// This data line always reads low.
    StuckLow(u8),
    /// These two data lines are crossed.
    Swapped(u8, u8),
    /// This chip stores bytes but misreads commands, in a way that no one swap explains.
    Miswired(Chip),
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Passed => f.write_str("passed"),
            Self::DeadChip(chip) => write!(f, "{chip} is dead or not selected"),
            Self::StuckHigh(line) => write!(f, "D{line} is stuck high"),
            Self::StuckLow(line) => write!(f, "D{line} is stuck low"),
            Self::Swapped(a, b) => write!(f, "D{a} and D{b} are swapped"),
            Self::Miswired(chip) => write!(f, "{chip} misreads commands: check RS and D0 to D7"),
        }
    }
}

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Checks the data lines and every chip, on wiring that can read.
    ///
    /// It resets the panel and overwrites some of its RAM, so call it before
    /// [`init`](Self::init).
    pub fn self_test(&mut self) -> Result<Verdict, Error<I::Error>> {
        let reset = self.reset();
        self.finish(reset)?;
        let verdicts = (0..CHIPS).map(|chip| Probe { lcd: self, chip }.run());
        let finding = { verdicts }.find(|verdict| !matches!(verdict, Ok(Verdict::Passed)));
        match self.finish(Ok(())) {
            Ok(()) | Err(Error::NoAnswer(_)) => finding.unwrap_or(Ok(Verdict::Passed)),
            Err(error) => Err(error),
        }
    }
}

struct Probe<'a, I, const CHIPS: usize> {
    lcd: &'a mut Lcd<I, CHIPS>,
    chip: usize,
}

impl<I: Interface, const CHIPS: usize> Probe<'_, I, CHIPS> {
    fn run(&mut self) -> Result<Verdict, Error<I::Error>> {
        let (high, low) = (self.echo(0x00)?, !self.echo(0xFF)?);
        if high | low == 0xFF {
            // This leaves a fault if the chip is alive, but busy or in reset.
            self.lcd.wait(self.lcd.panel.select(self.chip)).map_err(Error::Interface)?;
            return Ok(Verdict::DeadChip(Chip::nth(self.chip)));
        }
        if high != 0 {
            return Ok(Verdict::StuckHigh(high.trailing_zeros() as u8));
        }
        if low != 0 {
            return Ok(Verdict::StuckLow(low.trailing_zeros() as u8));
        }
        if self.obeys(|command| command)? {
            return Ok(Verdict::Passed);
        }
        // Data crosses a swap both ways and comes back unharmed. Commands do not, so look for the
        // swap that makes them work.
        for (a, b) in (0..8).flat_map(|a| (a + 1..8).map(move |b| (a, b))) {
            let swap = |byte: u8| byte ^ (((byte >> a ^ byte >> b) & 1) * (1 << a | 1 << b));
            if self.obeys(swap)? {
                return Ok(Verdict::Swapped(a, b));
            }
        }
        Ok(Verdict::Miswired(Chip::nth(self.chip)))
    }

    /// Fills the current page and reads it back, which needs no command.
    fn echo(&mut self, byte: u8) -> Result<u8, Error<I::Error>> {
        (0..64).try_for_each(|_| self.write(Register::Data, byte))?;
        self.read()
    }

    /// Whether each bit of a column address has its proper weight.
    fn obeys(&mut self, wiring: impl Fn(u8) -> u8) -> Result<bool, Error<I::Error>> {
        let set_column = |column| wiring(Setting::Column.command(column));
        self.write(Register::Command, set_column(0))?;
        (0..64).try_for_each(|column| self.write(Register::Data, column))?;
        // Downwards, so that an ignored command cannot be hidden by the auto-increment.
        for column in [32, 16, 8, 4, 2, 1, 0] {
            self.write(Register::Command, set_column(column))?;
            if self.read()? != column {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn write(&mut self, register: Register, byte: u8) -> Result<(), Error<I::Error>> {
        self.idle()?;
        let to = self.lcd.panel.select(self.chip);
        self.lcd.interface.write(to, register, byte).map_err(Error::Interface)
    }

    /// A dummy read, then the real one.
    fn read(&mut self) -> Result<u8, Error<I::Error>> {
        self.idle()?;
        self.read_byte(Register::Data)?;
        self.idle()?;
        self.read_byte(Register::Data)
    }

    fn idle(&mut self) -> Result<(), Error<I::Error>> {
        (0..IDLE_READS).try_for_each(|_| self.read_byte(Register::Command).map(drop))
    }

    fn read_byte(&mut self, register: Register) -> Result<u8, Error<I::Error>> {
        let byte = self.lcd.interface.read(self.lcd.panel.select(self.chip), register);
        byte.map_err(Error::Interface)?.ok_or(Error::WriteOnly)
    }
}
