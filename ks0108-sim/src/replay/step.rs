//! One strobe, decoded.

use std::fmt;

use super::report::{Span, chip_list};
use crate::{Write, WriteKind, chip::Instruction, timing::Nanos};

/// A strobe. It displays as a line of a listing.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub(super) time: Nanos,
    pub(super) chips: u8,
    pub(super) access: Access,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Access {
    Write(Write),
    Status(u8),
    Read(u8),
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:>16}  {:<9}  ", Span::moment(self.time), chip_list(self.chips))?;
        match self.access {
            Access::Read(byte) => write!(f, "{byte:02X}  read"),
            Access::Status(byte) => {
                write!(f, "{byte:02X}  status")?;
                let flags = [(7, "busy"), (5, "off"), (4, "in reset")];
                let mut set = flags.iter().filter(|(bit, _)| byte >> bit & 1 == 1);
                set.try_for_each(|(_, flag)| write!(f, ", {flag}"))
            }
            Access::Write(Write { kind, byte, taken, .. }) => {
                write!(f, "{byte:02X}  ")?;
                match (kind, Instruction::decode(byte)) {
                    (WriteKind::Data, _) => write!(f, "data"),
                    (_, Some(Instruction::Off)) => write!(f, "display off"),
                    (_, Some(Instruction::On)) => write!(f, "display on"),
                    (_, Some(Instruction::Column(column))) => write!(f, "column {column}"),
                    (_, Some(Instruction::Page(page))) => write!(f, "page {page}"),
                    (_, Some(Instruction::StartLine(line))) => write!(f, "start line {line}"),
                    (_, None) => write!(f, "no instruction"),
                }?;
                match self.chips & !taken {
                    0 => Ok(()),
                    lost => write!(f, ", lost by {}", chip_list(lost)),
                }
            }
        }
    }
}
