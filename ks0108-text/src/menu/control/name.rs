//! Typing with a knob: a wheel at the end of the text.

use super::RowControl;
use super::caret::{CursorSide, EditedText, Spelled, split_first};
use super::draft::{Draft, NameDraft};
use super::steps::Keystroke;
use super::values::Name;
use crate::menu::key::{Key, Way};
use crate::menu::mark::Mark;
use crate::menu::part::RowPart;

const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 -_.";

#[derive(Debug)]
pub struct NameEditor<'a> {
    name: &'a str,
    pub alphabet: &'a str,
    pub max_len: usize,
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

    /// The wheel has the tick, then the characters that there is still room for, then the arrow.
    /// Returns what is at `place`, or at the last place if that comes first, and which place that is.
    fn wheel(&self, name: &Name, place: usize) -> (Wheel<'a>, usize) {
        if place == 0 {
            return (Wheel::Done, 0);
        }
        let room = self.max_len.min(Name::CAPACITY).saturating_sub(name.as_str().len());
        let (mut rest, mut reached) = (self.alphabet, 1);
        while let Some((character, after)) = split_first(rest) {
            if character.len() <= room {
                if reached == place {
                    return (Wheel::Add(character), place);
                }
                reached += 1;
            }
            rest = after;
        }
        (Wheel::Delete, reached)
    }

    fn last_place(&self, name: &Name) -> usize {
        self.wheel(name, usize::MAX).1
    }
}

impl RowControl for NameEditor<'_> {
    type Value = Name;

    fn press(&self, Keystroke { key, .. }: Keystroke, open: &mut Option<Draft>) -> Option<Name> {
        let (Some(Draft::Name(NameDraft { name, wheel })), false) = (&mut *open, key == Key::Back)
        else {
            let fresh = NameDraft { name: Name::new(self.name), wheel: 0 };
            *open = open.is_none().then_some(Draft::Name(fresh));
            return None;
        };
        // Up is the next character, as it is a greater number.
        if let Some(way) = Way::in_range(key) {
            *wheel = way.next_round(*wheel, self.last_place(name) + 1);
        } else if key == Key::Select {
            match self.wheel(name, *wheel).0 {
                Wheel::Add(character) => {
                    name.push(character);
                    *wheel = 0;
                }
                Wheel::Delete => {
                    name.pop();
                    *wheel = self.last_place(name);
                }
                Wheel::Done => {
                    let name = *name;
                    *open = None;
                    return Some(name);
                }
            }
        }
        None
    }

    fn show(&self, draft: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>)) {
        let Some(Draft::Name(draft)) = draft else {
            return to(Some(RowPart::Text(&self.name)));
        };
        let (wheel, _) = self.wheel(&draft.name, draft.wheel);
        let piece = match &wheel {
            Wheel::Done => RowPart::Figure(&Mark::DONE),
            Wheel::Add(character) => RowPart::Text(character),
            Wheel::Delete => RowPart::Figure(&Mark::DELETE),
        };
        to(Some(RowPart::Figure(&EditedText { around: &draft.name, piece })));
    }

    fn digest(&self) -> i32 {
        self.name.bytes().fold(0, |digest: i32, byte| digest.rotate_left(5) ^ i32::from(byte))
    }
}

impl Spelled for Name {
    fn spell(&self, each: &mut dyn FnMut(CursorSide, &str)) {
        each(CursorSide::Before, self.as_str());
    }
}
