//! The panel behind a mirror of its RAM.

mod budget;
mod canvas;
mod flush;
mod lane;
mod mirror;
mod runs;
mod scroll;
mod sweep;

pub use budget::{Budget, Progress};
pub use scroll::roll;

use crate::draw::bit;
use crate::interface::Interface;
use crate::lcd::State;
use crate::{Error, Lcd, Panel, Power};
use budget::{Limit, Unlimited};
use lane::Lane;
use mirror::Mirror;
use sweep::Sweep;

/// What is to be sent besides changed bytes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Due {
    Nothing,
    /// The start lines and the power, where they have changed.
    View,
    /// Nothing is known of the panel.
    Everything,
}

/// A panel and a mirror of its RAM. Draw on it as a [`Surface`](crate::Surface), then
/// [`flush`](Self::flush), which sends only the bytes that changed.
///
/// It takes about 600 bytes of RAM for each chip. Nothing that is drawn is lost to an
/// error: the next flush sends the whole picture again.
///
/// ```
/// use ks0108_bus::{Display, Error, FullScreen, Panel, Surface, interface::Interface};
///
/// fn run<I: Interface>(interface: I) -> Result<(), Error<I::Error>> {
///     let mut display = Display::new(interface, Panel::STANDARD_128X64);
///     display.init()?;
///     display.outline(FullScreen);
///     display.flush()
/// }
/// ```
// In this order, the small fields are within reach of AVR's 64-byte offsets.
#[repr(C)]
pub struct Display<I, const CHIPS: usize = 2> {
    sweep: Sweep,
    due: Due,
    power: Power,
    /// The page that `refresh` marks next.
    refresh_page: u8,
    lanes: [Lane; CHIPS],
    lcd: Lcd<I, CHIPS>,
    mirrors: [Mirror; CHIPS],
}

impl<I: Interface, const CHIPS: usize> Display<I, CHIPS> {
    /// A blank display. It touches no pin, so it can be built in a `static`.
    #[inline]
    pub const fn new(interface: I, panel: Panel<CHIPS>) -> Self {
        Self::from_lcd(Lcd::new(interface, panel))
    }

    /// Adds a blank mirror to a panel that is in use, say for a splash screen. The glass stays
    /// as it is until the first flush.
    #[inline]
    pub const fn from_lcd(lcd: Lcd<I, CHIPS>) -> Self {
        let mirrors = const { [Mirror::BLANK; CHIPS] };
        Self {
            sweep: Sweep::OVER,
            due: Due::Everything,
            power: Power::On,
            refresh_page: 0,
            lanes: const { [Lane::IDLE; CHIPS] },
            lcd,
            mirrors,
        }
    }

    /// Resets the panel, and shows what has been drawn so far: at first, nothing.
    ///
    /// The first flush does this if it has not been done, whatever its budget.
    pub fn init(&mut self) -> Result<(), Error<I::Error>> {
        self.lcd.state = State::NeedsInit;
        self.resync()
    }

    /// Sends everything that has changed.
    pub fn flush(&mut self) -> Result<(), Error<I::Error>> {
        self.flush_up_to(Unlimited).map(drop)
    }

    /// Sends as much as `budget` allows. The next flush goes on from there.
    ///
    /// You may draw in between. Every part of the screen gets its turn, even while another part
    /// changes faster than it can be sent.
    pub fn flush_within(&mut self, budget: Budget) -> Result<Progress, Error<I::Error>> {
        self.flush_up_to(budget.steps(CHIPS))
    }

    #[inline(never)] // Once for all flushes.
    fn flush_up_to(&mut self, mut limit: impl Limit) -> Result<Progress, Error<I::Error>> {
        let progress = self.send(&mut limit);
        self.lcd.finish(progress).inspect_err(|_| self.due = Due::Everything)
    }

    /// Sends the whole picture and every register, to restore a panel that noise has reset or
    /// scrambled. The screen does not blank.
    pub fn resync(&mut self) -> Result<(), Error<I::Error>> {
        self.due = Due::Everything;
        self.flush()
    }

    /// A [`resync`](Self::resync) in eight instalments: has the next flush also send the
    /// registers and one page of each chip. Call it now and then, and damage heals by itself.
    pub fn refresh(&mut self) {
        // At once, or a sweep under way would send the page to a wrong address.
        self.readdress();
        self.lcd.registers.forget_view();
        self.due = self.due.max(Due::View);
        self.mark(bit(self.refresh_page));
        self.refresh_page = (self.refresh_page + 1) % 8;
    }

    /// Shows or blanks the picture, from the next flush on.
    pub fn set_power(&mut self, power: Power) {
        self.power = power;
        self.due = self.due.max(Due::View);
    }

    /// Drops the mirror. [`Lcd::release`] then gives the interface back.
    ///
    /// The start lines stay as scrolling left them, until [`Lcd::init`].
    pub fn release(mut self) -> Lcd<I, CHIPS> {
        // A flush may have stopped half-way.
        self.lcd.registers.forget_address();
        self.lcd.registers.have_view = false;
        self.lcd
    }
}

impl<I, const CHIPS: usize> core::fmt::Debug for Display<I, CHIPS> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Display").field("panel", &self.lcd.panel).finish_non_exhaustive()
    }
}
