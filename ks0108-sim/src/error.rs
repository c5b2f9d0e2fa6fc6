//! The error of simulated pins and buses.

use std::fmt;

use embedded_hal::{digital, i2c, spi};

/// Why a pin call or a transaction failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// [`Simulator::fail_after`](crate::Simulator::fail_after) asked for it.
    Injected,
    /// No device has this I2C address.
    NoDevice(u8),
    /// A [RAM-only bus](crate::Model::ram_only_buses) was given a constant to send.
    NotInRam,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Injected => f.write_str("injected failure"),
            Self::NoDevice(address) => write!(f, "no I2C device acknowledged {address:#04x}"),
            Self::NotInRam => f.write_str("the bytes to send lie in flash, not in RAM"),
        }
    }
}

impl std::error::Error for Error {}

impl digital::Error for Error {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl i2c::Error for Error {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::Injected | Self::NotInRam => i2c::ErrorKind::Other,
            Self::NoDevice(_) => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address),
        }
    }
}

impl spi::Error for Error {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}
