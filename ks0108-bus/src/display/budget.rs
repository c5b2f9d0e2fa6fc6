use crate::Lcd;
use crate::chip::Chips;
use crate::interface::Select;
use crate::lcd::Carrier;

/// How much one call of [`Display::flush_within`](crate::Display::flush_within) may send.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Budget(u16);

impl Budget {
    /// At most this many write strobes, though never fewer than two for each chip.
    ///
    /// A strobe holds the caller for at most the busy time and one cycle of E: 13 µs with the
    /// default timing, and half that while two chips take turns.
    pub const fn strobes(count: u16) -> Self {
        Self(count)
    }
}

/// Whether a flush on a [`Budget`] got to the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub enum Progress {
    /// The glass shows all that has been drawn.
    Done,
    /// There is more to send.
    Pending,
}

/// A carrier that stops when a budget is spent.
pub(super) struct Budgeted<C> {
    pub carrier: C,
    strobes: u16,
}

pub(super) enum Stop<S> {
    Spent,
    Carrier(S),
}

impl<C> Budgeted<C> {
    pub fn new<const CHIPS: usize>(carrier: C, Budget(strobes): Budget) -> Self {
        Self { carrier, strobes: strobes.max(2 * CHIPS as u16) }
    }

    /// Offers `send` as many of `len` rounds as are left, and pays for those that it takes.
    #[inline]
    fn spend<S>(
        &mut self,
        len: usize,
        price: u16,
        send: impl FnOnce(&mut C, usize) -> Result<u8, S>,
    ) -> Result<u8, Stop<S>> {
        let len @ 1.. = len.min((self.strobes / price).into()) else { return Err(Stop::Spent) };
        let sent = send(&mut self.carrier, len).map_err(Stop::Carrier)?;
        self.strobes = self.strobes.saturating_sub(u16::from(sent) * price);
        Ok(sent)
    }
}

impl<I, C: Carrier<I, CHIPS>, const CHIPS: usize> Carrier<I, CHIPS> for Budgeted<C> {
    type Stop = Stop<C::Stop>;

    const ALTERNATES: bool = C::ALTERNATES;
    const IS_QUICK: bool = C::IS_QUICK;

    fn command(&mut self, lcd: &mut Lcd<I, CHIPS>, to: Select, byte: u8) -> Result<(), Self::Stop> {
        self.spend(1, 1, |carrier, _| carrier.command(lcd, to, byte).map(|()| 1)).map(drop)
    }

    fn data(&mut self, lcd: &mut Lcd<I, CHIPS>, to: Select, run: &[u8]) -> Result<u8, Self::Stop> {
        self.spend(run.len(), 1, |carrier, len| {
            carrier.data(lcd, to, run.get(..len).unwrap_or(run))
        })
    }

    fn by_turns(
        &mut self,
        lcd: &mut Lcd<I, CHIPS>,
        chips: Chips,
        runs: &[&[u8]; CHIPS],
        len: u8,
    ) -> Result<u8, Self::Stop> {
        self.spend(len.into(), CHIPS as u16, |carrier, len| {
            carrier.by_turns(lcd, chips, runs, len as u8)
        })
    }
}
