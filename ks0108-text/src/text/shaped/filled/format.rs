//! Writes a value as its place asks, as `printf` would.

use crate::Number;

const PADS_AFTER: u8 = 1 << 0;
const PADS_WITH_ZEROS: u8 = 1 << 1;
const HAS_PLUS: u8 = 1 << 2;
const IS_HEX: u8 = 1 << 3;
const HAS_DECIMALS: u8 = 1 << 4;

/// Blanks, a sign, digits and blanks.
pub type Figure = (&'static str, &'static str, Number<'static>, &'static str);

/// The flags, the width and the precision of a place.
#[derive(Clone, Copy)]
pub struct ValueFormat {
    flags: u8,
    width: u8,
    precision: u8,
}

impl From<[u8; 3]> for ValueFormat {
    fn from([flags, width, precision]: [u8; 3]) -> Self {
        Self { flags, width, precision }
    }
}

impl ValueFormat {
    fn has(self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// The blanks before and after a value that leaves `count` characters of the width.
    fn blanks(self, count: u8) -> [&'static str; 2] {
        const WIDEST: &str = "                                ";
        let blanks = WIDEST.get(..count.into()).unwrap_or(WIDEST);
        if self.has(PADS_AFTER) { ["", blanks] } else { [blanks, ""] }
    }

    #[inline(never)]
    pub fn figure(self, is_negative: bool, magnitude: u32) -> Figure {
        let plus = if self.has(HAS_PLUS) { "+" } else { "" };
        let sign = if is_negative { "-" } else { plus };
        let (decimals, fewest) =
            if self.has(HAS_DECIMALS) { (self.precision, 1) } else { (0, self.precision.max(1)) };
        let (number, radix) = (Number::of(magnitude), if self.has(IS_HEX) { 16 } else { 10 });
        let powers = core::iter::successors(Some(1u32), |power| power.checked_mul(radix));
        let own_digits = powers.take_while(|&power| power <= magnitude).count() as u8;

        let digits = own_digits.saturating_sub(decimals).max(fewest);
        let rest = [sign.len() as u8, u8::from(decimals > 0), decimals];
        let spare = rest.into_iter().fold(self.width.saturating_sub(digits), u8::saturating_sub);
        let zeros = if self.has(PADS_WITH_ZEROS) { spare } else { 0 };
        let number = if self.has(IS_HEX) { number.hex() } else { number };
        let [before, after] = self.blanks(spare - zeros);
        (before, sign, number.digits(digits + zeros).decimals(decimals), after)
    }

    /// Blanks, the characters that are kept, and blanks.
    pub fn text(self, text: &str) -> [&str; 3] {
        const UNLIMITED: u8 = u8::MAX;
        let end =
            text.char_indices().nth(self.precision.into()).filter(|_| self.precision != UNLIMITED);
        let text = end.and_then(|(end, _)| text.get(..end)).unwrap_or(text);
        let spare = text.chars().fold(self.width, |spare, _| spare.saturating_sub(1));
        let [before, after] = self.blanks(spare);
        [before, text, after]
    }
}
