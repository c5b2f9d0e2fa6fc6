//! Round values along an axis, and their labels.

use core::num::NonZero;

use crate::gauge::caption::{Format, Wording};
use crate::gauge::scale::{Scale, share, to_next_step};
use crate::{Font, Number};

/// What an axis spans, and how its values are written.
#[derive(Clone, Copy)]
pub(super) struct Axis<'a> {
    pub scale: Scale,
    pub decimals: u8,
    pub unit: &'a str,
    /// Takes the place of `decimals` and `unit`.
    pub format: Option<&'a dyn Format>,
}

/// The multiples of a step on an axis.
pub(super) struct Ticks<'a> {
    axis: &'a Axis<'a>,
    font: &'a Font,
    step: NonZero<u32>,
    /// The step is 1, 2 or 5 with this many zeros.
    zeros: u8,
    /// The width of the widest label.
    pub width: i16,
}

impl<'a> Ticks<'a> {
    /// The finest round step that leaves `room(width)` pixels between labels of that width, on an
    /// axis whose ends are `length` pixels apart.
    pub fn new(axis: &'a Axis<'a>, font: &'a Font, length: i16, room: &dyn Fn(i16) -> i16) -> Self {
        let span = axis.scale.span();
        let mut ticks = Self { axis, font, step: NonZero::<u32>::MIN, zeros: 0, width: 0 };
        for zeros in 0..10 {
            for step in [1, 2, 5].map(|digit: u32| digit.checked_mul(10u32.pow(zeros.into()))) {
                let Some(step) = step.and_then(NonZero::new) else { continue };
                let (pitch, is_last) =
                    (share(step.get().min(span), span, length), step.get() >= span);
                if pitch >= room(0) || is_last {
                    (ticks.step, ticks.zeros) = (step, zeros);
                    let mut width = 0;
                    ticks.each(&mut |value, wording| width = width.max(wording.size(value).0));
                    ticks.width = width;
                    if pitch >= room(width) || is_last {
                        return ticks;
                    }
                }
            }
        }
        // Even the coarsest step is crowded, and no label is better than a wrong one.
        Self { step: NonZero::<u32>::MAX, ..ticks }
    }

    /// Gives each tick's value, and how to write it.
    pub fn each(&self, each: &mut dyn FnMut(i32, &Wording<'_>)) {
        let Axis { scale: Scale { start, end }, decimals, unit, format } = *self.axis;
        // The decimals that are zero at every tick are left out.
        let idle = decimals.min(self.zeros);
        let divisor = NonZero::new(10u32.pow(idle.into())).unwrap_or(NonZero::<u32>::MIN);
        let number = |value: i32| {
            let magnitude = (value.unsigned_abs() / divisor) as i32;
            Number::new(magnitude.wrapping_mul(value.signum())).decimals(decimals - idle).unit(unit)
        };
        let wording = Wording { font: self.font, format: format.unwrap_or(&number) };

        let (low, high) = (start.min(end), start.max(end));
        let mut next = low.checked_add_unsigned(to_next_step(low, self.step));
        while let Some(value) = next.filter(|&value| value <= high) {
            each(value, &wording);
            next = value.checked_add_unsigned(self.step.get());
        }
    }
}
