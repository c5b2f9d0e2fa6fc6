//! Numbers and choices: values that up and down step through.

use super::{Control, Draft, Steps};
use crate::Content;
use crate::menu::Key;
use crate::menu::key::Direction;
use crate::menu::part::Part;

/// The values `K`, whose event is given at the times `M`.
#[derive(Debug)]
pub struct Stepper<K, M> {
    pub scale: K,
    /// As the application has it.
    pub value: i32,
    pub timing: M,
}

impl<K, M: Timing> Stepper<K, M> {
    pub fn new(scale: K, value: i32) -> Self {
        Self { scale, value, timing: M::default() }
    }
}

impl<'a, T, M: Timing> Stepper<Choice<'a, T>, M> {
    pub fn choice(names: &'a [T], index: usize) -> Self {
        Self::new(Choice(names), index.try_into().unwrap_or(i32::MAX))
    }
}

impl<K: Scale, M: Timing> Control for Stepper<K, M> {
    type Value = K::Value;

    fn select(&self, draft: &mut Option<Draft>) -> Option<K::Value> {
        if !self.scale.is_empty() {
            *draft = Some(M::start(&self.scale, self.value));
        }
        None
    }

    fn edit(&self, key: Key, draft: &mut Option<Draft>) -> Option<K::Value> {
        let open = draft.as_mut().filter(|_| !self.scale.is_empty());
        let value = open.and_then(|draft| M::edit(&self.scale, self.value, key, draft));
        if Direction::of(key).is_none() {
            *draft = None;
        }
        value.map(K::output)
    }

    fn show(&self, draft: Option<&Draft>, to: impl FnOnce(Option<Part<'_>>)) {
        let value = match draft {
            Some(Draft::Step(value)) => self.scale.nearest(*value),
            _ => self.value,
        };
        self.scale.show(value, |part| to(Some(part)));
    }
}

pub trait Scale {
    type Value;

    fn is_empty(&self) -> bool;
    fn nearest(&self, value: i32) -> i32;
    fn moved(&self, value: i32, direction: Direction) -> i32;
    fn show(&self, value: i32, to: impl FnOnce(Part<'_>));
    fn output(value: i32) -> Self::Value;
}

#[derive(Debug)]
pub struct Numeric<F> {
    pub steps: Steps,
    pub format: F,
}

impl<T: Content, F: Fn(i32) -> T> Scale for Numeric<F> {
    type Value = i32;

    fn is_empty(&self) -> bool {
        false
    }

    fn nearest(&self, value: i32) -> i32 {
        self.steps.nearest(value)
    }

    fn moved(&self, value: i32, direction: Direction) -> i32 {
        self.steps.moved(value, direction)
    }

    fn show(&self, value: i32, to: impl FnOnce(Part<'_>)) {
        to(Part::Text(&(self.format)(value)));
    }

    fn output(value: i32) -> i32 {
        value
    }
}

#[derive(Debug)]
pub struct Choice<'a, T>(&'a [T]);

impl<T: Content> Scale for Choice<'_, T> {
    type Value = usize;

    fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn nearest(&self, value: i32) -> i32 {
        (value as usize).min(self.0.len().saturating_sub(1)) as i32
    }

    fn moved(&self, value: i32, direction: Direction) -> i32 {
        direction.next(self.nearest(value) as usize, self.0.len()) as i32
    }

    fn show(&self, value: i32, to: impl FnOnce(Part<'_>)) {
        match usize::try_from(value).ok().and_then(|index| self.0.get(index)) {
            Some(name) => to(Part::Text(name)),
            None => to(Part::Text(&"?")),
        }
    }

    fn output(value: i32) -> usize {
        value as usize
    }
}

pub trait Timing: Default {
    fn start(scale: &impl Scale, value: i32) -> Draft;

    /// Takes a key while the application has `value`, and returns what to ask it for.
    fn edit(scale: &impl Scale, value: i32, key: Key, draft: &mut Draft) -> Option<i32>;
}

#[derive(Debug, Default)]
pub struct OnSelect;

impl Timing for OnSelect {
    fn start(scale: &impl Scale, value: i32) -> Draft {
        Draft::Step(scale.nearest(value))
    }

    fn edit(scale: &impl Scale, _: i32, key: Key, draft: &mut Draft) -> Option<i32> {
        let Draft::Step(held) = draft else { return None };
        // The range may have changed with the state.
        *held = scale.nearest(*held);
        if let Some(direction) = Direction::of(key) {
            *held = scale.moved(*held, direction);
        }
        (key == Key::Select).then_some(*held)
    }
}

#[derive(Debug, Default)]
pub struct Live;

/// What a live edit has asked for. Events may wait in a queue, so the next step starts from `last`
/// rather than from the state.
#[derive(Clone, Copy, Debug)]
pub struct Sent {
    before: i32,
    last: i32,
    lowest: i32,
    highest: i32,
}

impl Sent {
    const fn nothing(value: i32) -> Self {
        Self { before: value, last: value, lowest: value, highest: value }
    }
}

impl Timing for Live {
    fn start(_: &impl Scale, value: i32) -> Draft {
        Draft::Live(Sent::nothing(value))
    }

    fn edit(scale: &impl Scale, value: i32, key: Key, draft: &mut Draft) -> Option<i32> {
        let Draft::Live(sent) = draft else { return None };
        let Some(direction) = Direction::of(key) else {
            return (key == Key::Back).then_some(sent.before);
        };
        // No late event can have set this value, so the application has chosen it.
        if value < sent.lowest || value > sent.highest {
            *sent = Sent { before: sent.before, ..Sent::nothing(value) };
        }
        let (old, new) = (sent.last, scale.moved(sent.last, direction));
        (sent.last, sent.lowest, sent.highest) = (new, sent.lowest.min(new), sent.highest.max(new));
        (new != old).then_some(new)
    }
}
