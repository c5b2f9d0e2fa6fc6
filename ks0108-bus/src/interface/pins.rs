use embedded_hal::digital::{OutputPin, PinState};

use super::{Register, Select};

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
    data: Option<u8>,
    address: Option<(u8, Register)>,
    pub pins: Pins<Data, Control, LINES>,
}

impl<Data, Control, const LINES: usize> Lines<Data, Control, LINES>
where
    Data: OutputPin,
    Control: OutputPin<Error = Data::Error>,
{
    pub const fn new(pins: Pins<Data, Control, LINES>) -> Self {
        const { assert!(LINES <= 4, "a panel has at most 4 chip selects") };
        Self { data: None, address: None, pins }
    }

    /// Has every pin set when it is next needed.
    pub fn forget(&mut self) {
        self.forget_data();
        self.address = None;
    }

    pub fn forget_data(&mut self) {
        self.data = None;
    }

    pub fn has_address(&self, select: Select, register: Register) -> bool {
        self.address == Some((select.levels, register))
    }

    pub fn set_address(&mut self, select: Select, register: Register) -> Result<(), Data::Error> {
        let before = self.address.replace((select.levels, register));
        set(&mut self.pins.cs, before.map(|(levels, _)| levels), select.levels)?;
        if before.is_none_or(|(_, before)| before != register) {
            self.pins.rs.set_state(PinState::from(register == Register::Data))?;
        }
        Ok(())
    }

    pub fn set_data(&mut self, byte: u8) -> Result<(), Data::Error> {
        set(&mut self.pins.data, self.data.replace(byte), byte)
    }

    /// Does nothing if the module resets itself.
    pub fn set_reset(&mut self, level: PinState) -> Result<(), Data::Error> {
        self.pins.reset.as_mut().map_or(Ok(()), |pin| pin.set_state(level))
    }
}

#[inline]
fn set<P: OutputPin>(pins: &mut [P], before: Option<u8>, mut levels: u8) -> Result<(), P::Error> {
    // Shifting by one is the only shift that an 8-bit CPU has.
    let mut changed = before.map_or(u8::MAX, |before| before ^ levels);
    for pin in pins {
        if changed & 1 != 0 {
            pin.set_state(PinState::from(levels & 1 != 0))?;
        }
        (changed, levels) = (changed >> 1, levels >> 1);
    }
    Ok(())
}
