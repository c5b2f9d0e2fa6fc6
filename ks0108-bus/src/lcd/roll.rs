//! Scrolling with no buffer.

use super::Lcd;
use crate::interface::Interface;
use crate::{Chip, Error, Instruction};

/// Sets the start lines so that what is drawn at `row` shows at the top of the screen.
#[inline]
pub fn roll_to<I: Interface, const CHIPS: usize>(
    lcd: &mut Lcd<I, CHIPS>,
    row: u8,
) -> Result<(), Error<I::Error>> {
    let line = if lcd.panel.flipped { row.wrapping_neg() } else { row } % 64;
    (0..CHIPS).try_for_each(|chip| lcd.execute(Chip::nth(chip), Instruction::SetStartLine(line)))
}
