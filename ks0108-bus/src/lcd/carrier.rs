//! The seam between deciding what to send and sending it.

use super::{Lcd, Sent};
use crate::chip::Chips;
use crate::flash::AddressSpace;
use crate::interface::{Interface, Register, Select};

/// Takes strobes, run by run: to the pins at once, or into a buffer that is sent later.
///
/// It may take only the start of a run, and returns how many bytes of each. If it can take none, it
/// stops the planner, which goes on from there when it is next called.
pub(crate) trait Carrier<I, const CHIPS: usize> {
    /// Why it takes no more.
    type Stop;

    /// Whether it pays to write to one chip while another is busy.
    const ALTERNATES: bool;
    /// Whether a strobe costs less than the search for one to save.
    const IS_QUICK: bool;

    fn command(&mut self, lcd: &mut Lcd<I, CHIPS>, to: Select, byte: u8) -> Result<(), Self::Stop>;

    /// Data for one chip, or for several that share its strobes.
    fn data(&mut self, lcd: &mut Lcd<I, CHIPS>, to: Select, run: &[u8]) -> Result<u8, Self::Stop>;

    /// `len` bytes of data for each of two or more `chips`, a byte to each in turn. The runs of all
    /// chips are at least that long.
    fn by_turns(
        &mut self,
        lcd: &mut Lcd<I, CHIPS>,
        chips: Chips,
        runs: &[&[u8]; CHIPS],
        len: u8,
    ) -> Result<u8, Self::Stop>;
}

/// Why a carrier that fills a buffer stops.
pub(crate) struct Full;

/// The carrier that writes everything to the interface at once.
pub(crate) struct Blocking;

impl<I: Interface, const CHIPS: usize> Carrier<I, CHIPS> for Blocking {
    type Stop = I::Error;

    const ALTERNATES: bool = I::ALTERNATE;
    const IS_QUICK: bool = I::IS_QUICK;

    #[inline]
    fn command(&mut self, lcd: &mut Lcd<I, CHIPS>, to: Select, byte: u8) -> Sent<I> {
        lcd.strobe(to, Register::Command, byte).map(drop)
    }

    #[inline]
    fn data(&mut self, lcd: &mut Lcd<I, CHIPS>, to: Select, run: &[u8]) -> Result<u8, I::Error> {
        run.iter().try_for_each(|byte| lcd.strobe(to, Register::Data, *byte).map(drop))?;
        Ok(run.len() as u8)
    }

    #[inline]
    fn by_turns(
        &mut self,
        lcd: &mut Lcd<I, CHIPS>,
        chips: Chips,
        runs: &[&[u8]; CHIPS],
        len: u8,
    ) -> Result<u8, I::Error> {
        lcd.write_by_turns(chips, runs, len, AddressSpace::Ram).map(|()| len)
    }
}
