/// The distance between marks that divide a length evenly, in fixed point, so that finding a mark
/// takes no division.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pitch(u32);

/// With these, 255 pitches are off by less than would move a mark, and any length still fits.
const FRACTION_BITS: u32 = 17;

impl Pitch {
    pub const PIXEL: Self = Self(1 << FRACTION_BITS);

    pub const fn new(length: i16, parts: u8) -> Self {
        if length <= 0 || parts == 0 {
            return Self(0);
        }
        Self(((length as u32) << FRACTION_BITS).div_ceil(parts as u32))
    }

    /// The pixel nearest to mark `index`.
    pub const fn mark(self, index: i16) -> i16 {
        ((index as u32 * self.0 + Self::PIXEL.0 / 2) >> FRACTION_BITS) as i16
    }
}

#[cfg(test)]
#[test]
fn marks_are_those_of_exact_division() {
    for length in (0..600).chain(31_900..=32_001) {
        for parts in 1..=255 {
            let pitch = Pitch::new(length as i16, parts as u8);
            for index in [0, 1, parts / 2, parts - parts / 8, parts - 1, parts] {
                let exact: i32 = (index * length + parts / 2) / parts;
                assert_eq!(i32::from(pitch.mark(index as i16)), exact);
            }
        }
    }
}
