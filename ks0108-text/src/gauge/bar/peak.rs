use super::body::{Body, Painter};
use super::slice::Slice;

/// The furthest that a bar has lately been from its origin.
#[derive(Clone, Copy, Debug)]
pub(super) struct Peak {
    position: i16,
    hold: u16,
    /// The lower values that it has outlasted.
    age: u16,
    /// Takes in a new position of the bar, given its base. True if the peak has moved.
    pub follow: fn(&mut Self, i16, i16) -> bool,
    pub paint: Painter,
}

impl Peak {
    pub const fn new(hold: u16) -> Self {
        Self { position: 0, hold, age: 0, follow: Self::follow, paint: Self::paint }
    }

    #[inline]
    pub const fn start_at(&mut self, position: i16) {
        (self.position, self.age) = (position, 0);
    }

    fn follow(&mut self, position: i16, base: i16) -> bool {
        let before = self.position;
        if position.abs_diff(base) >= before.abs_diff(base) || self.age >= self.hold {
            self.start_at(position);
        } else {
            self.age += 1;
        }
        self.position != before
    }

    fn paint(body: &Body, slice: &mut Slice<'_>) {
        if let Some(Self { position, .. }) = body.peak
            && position != body.base
        {
            body.light(slice, position - i16::from(position > body.base));
        }
    }
}
