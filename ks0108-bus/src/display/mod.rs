//! The panel behind a mirror of its RAM.

#[cfg(feature = "async")]
mod asynchronous;
mod budget;
mod canvas;
mod flush;
mod lane;
mod mirror;
mod plan;
#[cfg(feature = "async")]
mod queue;
mod runs;
mod scroll;
mod sweep;
mod words;

pub use budget::{Budget, Progress};

use crate::lcd::Wakefulness;
use crate::{Lcd, Panel, Power};
use lane::Lane;
use mirror::Mirror;
use sweep::Sweep;

/// What is to be sent besides changed bytes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Due {
    Nothing,
    /// The start lines and the power, where they have changed.
    View,
    /// The start lines and the power, in any case.
    Registers,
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

impl<I, const CHIPS: usize> Display<I, CHIPS> {
    /// A blank display. It touches no pin, so it can be built in a `static`.
    ///
    /// `interface` is one of [`interface`](crate::interface), and decides which flushes there are.
    #[inline]
    pub const fn new(interface: I, panel: Panel<CHIPS>) -> Self {
        Self::from_lcd(Lcd::unchecked(interface, panel))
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

    /// Has the next flush send the whole picture and every register, as after an error.
    pub fn invalidate(&mut self) {
        self.due = Due::Everything;
    }

    /// Has the next flush begin as [`init`](Self::init) does, say for a module whose supply has
    /// been switched.
    pub fn restart(&mut self) {
        self.lcd.state = Wakefulness::NeedsInit;
        self.invalidate();
    }

    /// Shows or blanks the picture, from the next flush on.
    pub fn set_power(&mut self, power: Power) {
        self.power = power;
        self.due = self.due.max(Due::View);
    }

    /// Drops the mirror, and gives the interface back. The panel keeps its picture.
    pub fn into_interface(self) -> I {
        self.lcd.interface
    }
}

impl<I, const CHIPS: usize> core::fmt::Debug for Display<I, CHIPS> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Display").field("panel", &self.lcd.panel).finish_non_exhaustive()
    }
}
