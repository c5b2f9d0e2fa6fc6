use core::mem::replace;

use embedded_hal::digital::{OutputPin, PinState};

use super::{Register, Select};
use crate::unroll::each_index;

/// The GPIO pins of a panel with `LINES` chip selects. Hand them over with E low.
///
/// Most HALs give each pin a type of its own, and a method such as `erase`, `degrade` or
/// `downgrade` that makes them alike. Where there is none, lend the pins as trait objects:
///
/// ```
/// use core::convert::Infallible;
/// use embedded_hal::digital::OutputPin;
/// use ks0108_bus::interface::Pins;
///
/// type AnyPin<'a> = &'a mut dyn OutputPin<Error = Infallible>;
///
/// fn wire<'a>(
///     data: [AnyPin<'a>; 8],
///     rs: &'a mut impl OutputPin<Error = Infallible>,
///     e: &'a mut impl OutputPin<Error = Infallible>,
///     cs1: &'a mut impl OutputPin<Error = Infallible>,
///     cs2: &'a mut impl OutputPin<Error = Infallible>,
/// ) -> Pins<AnyPin<'a>> {
///     Pins { data, rs, e, cs: [cs1, cs2], reset: None }
/// }
/// ```
#[derive(Debug)]
#[repr(C)] // `reset` comes last, so that the others are within reach of AVR's short offsets.
pub struct Pins<Data, Control = Data, const LINES: usize = 2> {
    /// D0 to D7.
    pub data: [Data; 8],
    /// RS, also called D/I.
    pub rs: Control,
    /// E, the strobe.
    pub e: Control,
    /// CS1, CS2 and so on.
    pub cs: [Control; LINES],
    /// RST, or `None` if the module resets itself.
    pub reset: Option<Control>,
}

/// Pins and their last levels, so that only those that differ are set.
#[derive(Debug)]
#[repr(C)] // The levels come first, within reach of AVR's short offsets.
pub(super) struct Lines<Data, Control, const LINES: usize> {
    data: u8,
    /// The selects, then RS in bit 4.
    address: u8,
    pub pins: Pins<Data, Control, LINES>,
}

impl<Data, Control, const LINES: usize> Lines<Data, Control, LINES>
where
    Data: OutputPin,
    Control: OutputPin<Error = Data::Error>,
{
    pub const fn new(pins: Pins<Data, Control, LINES>) -> Self {
        const { assert!(LINES <= 4, "a panel has at most 4 chip selects") };
        Self { data: 0, address: 0, pins }
    }

    /// Has every line of an address set, whatever it is thought to be at.
    pub fn doubt_address(&mut self, select: Select, register: Register) {
        self.address = !address(select, register);
    }

    /// Has every line of a byte set, whatever it is thought to be at.
    pub fn doubt_data(&mut self, byte: u8) {
        self.data = !byte;
    }

    /// Calls `before_change` first, unless the lines have that address already.
    #[inline]
    pub fn set_address(
        &mut self,
        select: Select,
        register: Register,
        before_change: impl FnOnce(),
    ) -> Result<(), Data::Error> {
        let levels = address(select, register);
        let changed = replace(&mut self.address, levels) ^ levels;
        if changed != 0 {
            before_change();
            set(&mut self.pins.cs, changed, levels)?;
            set(core::array::from_mut(&mut self.pins.rs), changed >> 4, register as u8)?;
        }
        Ok(())
    }

    #[inline]
    pub fn set_data(&mut self, byte: u8) -> Result<(), Data::Error> {
        match replace(&mut self.data, byte) ^ byte {
            0 => Ok(()),
            changed => set(&mut self.pins.data, changed, byte),
        }
    }

    /// Does nothing if the module resets itself.
    pub fn set_reset(&mut self, level: PinState) -> Result<(), Data::Error> {
        self.pins.reset.as_mut().map_or(Ok(()), |pin| pin.set_state(level))
    }
}

#[inline]
const fn address(select: Select, register: Register) -> u8 {
    select.levels() | (register as u8) << 4
}

#[inline]
fn set<P: OutputPin, const N: usize>(
    pins: &mut [P; N],
    changed: u8,
    levels: u8,
) -> Result<(), P::Error> {
    each_index!(N, |bit| if let Some(pin) = pins.get_mut(bit)
        && changed >> bit & 1 != 0
    {
        pin.set_state(PinState::from(levels >> bit & 1 != 0))?;
    });
    Ok(())
}
