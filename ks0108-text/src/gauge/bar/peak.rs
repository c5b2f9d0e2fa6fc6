/// The furthest that a bar has lately been from its origin.
#[derive(Clone, Copy, Debug)]
pub(super) struct Peak {
    pub position: i16,
    hold: u16,
    /// The lower values that it has outlasted.
    age: u16,
    /// Takes in a new position of the bar, given that of its origin.
    pub follow: fn(Self, i16, i16) -> Self,
}

impl Peak {
    pub const fn new(hold: u16) -> Self {
        Self { position: 0, hold, age: 0, follow: Self::follow }
    }

    pub const fn at(self, position: i16) -> Self {
        Self { position, age: 0, ..self }
    }

    fn follow(self, position: i16, base: i16) -> Self {
        if position.abs_diff(base) >= self.position.abs_diff(base) || self.age >= self.hold {
            self.at(position)
        } else {
            Self { age: self.age + 1, ..self }
        }
    }
}
