use super::layout::{Layout, Style};
use ks0108_bus::canvas::Area;

/// The value that has lately been furthest from a bar's origin.
#[derive(Clone, Copy, Debug)]
pub(super) struct Peak {
    pub value: i32,
    hold: u16,
    /// The lower values that it has outlasted.
    age: u16,
    /// Takes in a new value. A pointer, so that only a bar with a peak links it.
    pub follow: fn(&mut Self, &Style, i32),
}

impl Peak {
    pub const fn new(value: i32, hold: u16) -> Self {
        Self { value, hold, age: 0, follow: Self::follow }
    }

    pub const fn restart(&mut self, value: i32) {
        (self.value, self.age) = (value, 0);
    }

    /// A value that fills as much as the peak did renews it, even if it is a little lower.
    fn follow(&mut self, style: &Style, value: i32) {
        let (right, bottom) = style.size;
        let layout = Layout::new(style, Area { left: 0, top: 0, right, bottom });
        let reach = |value| layout.position(value).abs_diff(layout.base);
        if reach(value) >= reach(self.value) || self.age >= self.hold {
            self.restart(value);
        } else {
            self.age += 1;
        }
    }
}
