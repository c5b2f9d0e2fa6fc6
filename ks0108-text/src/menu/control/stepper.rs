//! Numbers and choices: values that up and down step through.

use super::RowControl;
use super::draft::{Draft, LiveDraft};
use super::steps::{Keystroke, Stepping};
use crate::Content;
use crate::menu::key::{Key, Way};
use crate::menu::part::RowPart;

/// A value that `K` writes, and whose event is given at the times `M`.
#[derive(Debug)]
pub struct Stepper<K, M> {
    pub steps: Stepping,
    /// As the application has it.
    pub value: i32,
    pub notation: K,
    pub delivery: M,
}

impl<K, M: Delivery> Stepper<K, M> {
    pub fn new(steps: Stepping, value: i32, notation: K) -> Self {
        Self { steps, value, notation, delivery: M::default() }
    }
}

impl<'a, T, M: Delivery> Stepper<Choice<'a, T>, M> {
    pub fn choice(names: &'a [T], index: usize) -> Self {
        let narrow = |index: usize| index.try_into().unwrap_or(i32::MAX);
        let steps = Stepping::cycle(0, narrow(names.len().saturating_sub(1)));
        Self::new(steps, narrow(index), Choice(names))
    }
}

impl<K: Notation, M: Delivery> RowControl for Stepper<K, M> {
    type Value = K::Value;

    fn press(&self, stroke: Keystroke, draft: &mut Option<Draft>) -> Option<K::Value> {
        if self.notation.is_empty() {
            *draft = None;
            return None;
        }
        M::press(&self.steps, self.value, K::translate(stroke), draft).map(K::output)
    }

    fn show(&self, draft: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>)) {
        let value = match draft {
            Some(Draft::Step(value)) => self.steps.nearest(*value),
            _ => self.value,
        };
        self.notation.show(value, |part| to(Some(part)));
    }

    fn digest(&self) -> i32 {
        self.steps.digest() ^ if M::IS_LIVE { 0 } else { self.value }
    }
}

/// What the steps stand for.
pub trait Notation {
    type Value;

    fn show(&self, value: i32, to: impl FnOnce(RowPart<'_>));
    fn output(value: i32) -> Self::Value;

    fn is_empty(&self) -> bool {
        false
    }

    /// The stroke that does the same to a number.
    fn translate(stroke: Keystroke) -> Keystroke {
        stroke
    }
}

#[derive(Debug)]
pub struct NumberNotation<F>(pub F);

impl<T: Content, F: Fn(i32) -> T> Notation for NumberNotation<F> {
    type Value = i32;

    fn show(&self, value: i32, to: impl FnOnce(RowPart<'_>)) {
        to(RowPart::Text(&self.0(value)));
    }

    fn output(value: i32) -> i32 {
        value
    }
}

#[derive(Debug)]
pub struct Choice<'a, T>(&'a [T]);

impl<T: Content> Notation for Choice<'_, T> {
    type Value = usize;

    fn show(&self, value: i32, to: impl FnOnce(RowPart<'_>)) {
        to(match usize::try_from(value).ok().and_then(|index| self.0.get(index)) {
            Some(name) => RowPart::Text(name),
            None => RowPart::Text(&"?"),
        });
    }

    fn output(value: i32) -> usize {
        value as usize
    }

    fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Down is the next name, as it is the next row.
    fn translate(stroke: Keystroke) -> Keystroke {
        Keystroke::plain(match stroke.key {
            Key::Up => Key::Down,
            Key::Down => Key::Up,
            key => key,
        })
    }
}

/// When an edit gives events.
pub trait Delivery: Default {
    const IS_LIVE: bool;

    /// Takes a stroke while the application has `value`, and returns what to ask it for.
    fn press(
        steps: &Stepping,
        value: i32,
        stroke: Keystroke,
        draft: &mut Option<Draft>,
    ) -> Option<i32>;
}

#[derive(Debug, Default)]
pub struct OnSelect;

impl Delivery for OnSelect {
    const IS_LIVE: bool = false;

    fn press(
        steps: &Stepping,
        value: i32,
        stroke: Keystroke,
        draft: &mut Option<Draft>,
    ) -> Option<i32> {
        let held = match *draft {
            None => value,
            Some(Draft::Step(held)) => held,
            Some(_) => {
                *draft = None;
                return None;
            }
        };
        // The range may have changed with the state.
        let mut value = steps.nearest(held);
        if draft.is_some() && matches!(stroke.key, Key::Select | Key::Back) {
            *draft = None;
            return (stroke.key == Key::Select).then_some(value);
        }
        if let Some(way) = Way::in_range(stroke.key) {
            value = steps.moved(value, way, stroke);
        }
        *draft = Some(Draft::Step(value));
        None
    }
}

#[derive(Debug, Default)]
pub struct Live;

impl Delivery for Live {
    const IS_LIVE: bool = true;

    fn press(
        steps: &Stepping,
        value: i32,
        stroke: Keystroke,
        draft: &mut Option<Draft>,
    ) -> Option<i32> {
        let fresh = LiveDraft { before: value, last: value, lowest: value, highest: value };
        let Some(Draft::Live(sent)) = draft else {
            *draft = draft.is_none().then_some(Draft::Live(fresh));
            return None;
        };
        let before = sent.before;
        let Some(way) = Way::in_range(stroke.key) else {
            if matches!(stroke.key, Key::Select | Key::Back) {
                *draft = None;
            }
            return (stroke.key == Key::Back).then_some(before);
        };
        // No late event can have set this value, so the application has chosen it.
        if value < sent.lowest || value > sent.highest {
            *sent = LiveDraft { before, ..fresh };
        }
        let (old, new) = (sent.last, steps.moved(sent.last, way, stroke));
        (sent.last, sent.lowest, sent.highest) = (new, sent.lowest.min(new), sent.highest.max(new));
        (new != old).then_some(new)
    }
}
