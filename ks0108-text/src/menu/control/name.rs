//! Typing with a knob: a wheel at the end of the text.

use super::caret::Caret;
use super::{Control, Name};
use crate::menu::Key;
use crate::menu::key::Direction;
use crate::menu::mark::Mark;
use crate::menu::part::Part;

const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 -_.";

#[derive(Debug)]
pub struct NameEditor<'a> {
    name: &'a str,
    pub alphabet: &'a str,
    pub max_len: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Draft {
    name: Name,
    /// The place of the wheel, which is at the tick at 0.
    wheel: usize,
}

enum Wheel<'a> {
    Done,
    Add(&'a str),
    Delete,
}

impl<'a> NameEditor<'a> {
    pub const fn new(name: &'a str) -> Self {
        Self { name, alphabet: ALPHABET, max_len: Name::CAPACITY }
    }

    /// Those that there is still room for.
    fn characters(&self, name: &Name) -> impl Iterator<Item = &'a str> + use<'a> {
        let room = self.max_len.min(Name::CAPACITY).saturating_sub(name.as_str().len());
        let alphabet = self.alphabet;
        let each =
            alphabet.char_indices().filter(move |(_, character)| character.len_utf8() <= room);
        each.filter_map(move |(at, character)| alphabet.get(at..at + character.len_utf8()))
    }

    fn wheel(&self, draft: &Draft) -> Wheel<'a> {
        match draft.wheel.checked_sub(1) {
            None => Wheel::Done,
            Some(index) => {
                self.characters(&draft.name).nth(index).map_or(Wheel::Delete, Wheel::Add)
            }
        }
    }

    fn places(&self, name: &Name) -> usize {
        self.characters(name).count() + 2
    }
}

impl Control for NameEditor<'_> {
    type Value = Name;

    fn select(&self, draft: &mut Option<super::Draft>) -> Option<Name> {
        *draft = Some(super::Draft::Name(Draft { name: Name::new(self.name), wheel: 0 }));
        None
    }

    fn edit(&self, key: Key, open: &mut Option<super::Draft>) -> Option<Name> {
        let (Some(super::Draft::Name(draft)), false) = (&mut *open, key == Key::Back) else {
            *open = None;
            return None;
        };
        match (Direction::of(key), self.wheel(draft)) {
            // Up is the next character, as it is a greater number.
            (Some(direction), _) => {
                draft.wheel = direction.reversed().next(draft.wheel, self.places(&draft.name));
            }
            (None, Wheel::Add(character)) => {
                draft.name.push(character);
                draft.wheel = 0;
            }
            (None, Wheel::Delete) => {
                draft.name.pop();
                draft.wheel = self.places(&draft.name) - 1;
            }
            (None, Wheel::Done) => {
                let name = draft.name;
                *open = None;
                return Some(name);
            }
        }
        None
    }

    fn show(&self, draft: Option<&super::Draft>, to: impl FnOnce(Option<Part<'_>>)) {
        let Some(super::Draft::Name(draft)) = draft else {
            return to(Some(Part::Text(&self.name)));
        };
        let wheel = self.wheel(draft);
        let piece = match &wheel {
            Wheel::Done => Part::Figure(&Mark::DONE),
            Wheel::Add(character) => Part::Text(character),
            Wheel::Delete => Part::Figure(&Mark::DELETE),
        };
        to(Some(Part::Figure(&Caret { before: draft.name.as_str(), piece, after: "" })));
    }
}
