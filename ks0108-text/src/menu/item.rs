use core::ops::RangeInclusive;

use ks0108_bus::Bitmap;

use super::Menu;
use crate::Number;

/// One row of a [`Menu`]. It reads its value from the application's state `S`, and reports what
/// the user does as an event `E`.
#[derive(Debug)]
#[must_use]
pub struct Item<S: 'static, E: 'static> {
    pub(super) label: &'static str,
    pub(super) icon: Option<&'static Bitmap>,
    pub(super) kind: Kind<S, E>,
    pub(super) live: bool,
}

#[derive(Debug)]
pub(super) enum Kind<S: 'static, E: 'static> {
    Action(E),
    Submenu(&'static Menu<S, E>),
    Back,
    Toggle { get: fn(&S) -> bool, event: fn(bool) -> E },
    Number { get: fn(&S) -> i32, event: fn(i32) -> E, steps: Steps, format: Format },
    Choice { get: fn(&S) -> usize, event: fn(usize) -> E, names: &'static [&'static str] },
}

type Format = fn(i32) -> Number<'static>;

#[derive(Clone, Copy, Debug)]
pub(super) struct Steps {
    start: i32,
    end: i32,
    size: u32,
}

impl<S, E: Copy> Item<S, E> {
    const fn new(label: &'static str, kind: Kind<S, E>) -> Self {
        Self { label, icon: None, kind, live: false }
    }

    /// Gives `event` when it is selected.
    pub const fn action(label: &'static str, event: E) -> Self {
        Self::new(label, Kind::Action(event))
    }

    /// Opens `menu` when it is selected.
    pub const fn submenu(label: &'static str, menu: &'static Menu<S, E>) -> Self {
        Self::new(label, Kind::Submenu(menu))
    }

    /// Acts as [`Key::Back`](super::Key::Back) when it is selected, for a knob with one button.
    pub const fn back(label: &'static str) -> Self {
        Self::new(label, Kind::Back)
    }

    /// A check box. Selecting it gives `event` with the opposite of what `get` reads.
    pub const fn toggle(label: &'static str, get: fn(&S) -> bool, event: fn(bool) -> E) -> Self {
        Self::new(label, Kind::Toggle { get, event })
    }

    /// A number. Selecting it starts an edit, in which up moves towards the end of `range` and
    /// down towards its start. Select then gives `event`, and back cancels.
    pub const fn number(
        label: &'static str,
        range: RangeInclusive<i32>,
        get: fn(&S) -> i32,
        event: fn(i32) -> E,
    ) -> Self {
        let steps = Steps { start: *range.start(), end: *range.end(), size: 1 };
        Self::new(label, Kind::Number { get, event, steps, format: Number::new })
    }

    /// One of `names`, by its index. It is edited like a number, with down for the next name, and
    /// goes round from the last to the first.
    pub const fn choice(
        label: &'static str,
        names: &'static [&'static str],
        get: fn(&S) -> usize,
        event: fn(usize) -> E,
    ) -> Self {
        Self::new(label, Kind::Choice { get, event, names })
    }

    /// Puts a picture before the label. The rows of its menu grow to fit it.
    pub const fn icon(mut self, icon: &'static Bitmap) -> Self {
        self.icon = Some(icon);
        self
    }

    /// Sets how far a key moves a number: 1 at first, and at the least. Other items ignore it.
    pub const fn step(mut self, size: u32) -> Self {
        if let Kind::Number { steps, .. } = &mut self.kind {
            steps.size = if size == 0 { 1 } else { size };
        }
        self
    }

    /// Sets how a number is written, for decimals and a unit. Other items ignore it.
    pub const fn format(mut self, format: fn(i32) -> Number<'static>) -> Self {
        if let Kind::Number { format: own, .. } = &mut self.kind {
            *own = format;
        }
        self
    }

    /// Makes a number or a choice give its event at each step of an edit, as a contrast or a
    /// volume should. Back then gives one more, with the value from before.
    pub const fn live(mut self) -> Self {
        self.live = true;
        self
    }

    /// The application's value of a number or a choice.
    pub(super) fn read(&self, state: &S) -> Option<i32> {
        match self.kind {
            Kind::Number { get, .. } => Some(get(state)),
            Kind::Choice { get, names: [_, ..], .. } => {
                Some(get(state).try_into().unwrap_or(i32::MAX))
            }
            _ => None,
        }
    }

    /// The event that sets a number or a choice.
    pub(super) fn event(&self, value: i32) -> Option<E> {
        match self.kind {
            Kind::Number { event, .. } => Some(event(value)),
            Kind::Choice { event, .. } => Some(event(value as usize)),
            _ => None,
        }
    }

    /// The value after a key, or with no key the nearest that is allowed.
    pub(super) fn moved(&self, value: i32, direction: Option<Direction>) -> i32 {
        match self.kind {
            Kind::Number { steps: Steps { start, end, size }, .. } => {
                let moved = match direction {
                    None => value,
                    Some(direction) if (direction == Direction::Up) == (start <= end) => {
                        value.saturating_add_unsigned(size)
                    }
                    Some(_) => value.saturating_sub_unsigned(size),
                };
                moved.max(start.min(end)).min(start.max(end))
            }
            Kind::Choice { names, .. } => {
                let index = (value as usize).min(names.len().saturating_sub(1));
                direction.map_or(index, |direction| direction.next(index, names.len())) as i32
            }
            _ => value,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    Up,
    Down,
}

impl Direction {
    /// The neighbour of `index` in a list of `count` that goes round.
    pub fn next(self, index: usize, count: usize) -> usize {
        match self {
            Self::Up => index.checked_sub(1).unwrap_or(count.saturating_sub(1)),
            Self::Down if index + 1 < count => index + 1,
            Self::Down => 0,
        }
    }
}
