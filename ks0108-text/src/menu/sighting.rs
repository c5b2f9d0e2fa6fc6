//! Knowing the highlighted row again after the state has changed, so that a key goes to the row
//! that the user saw or to none.

use super::control::Draft;
use super::entry::{Answer, KnownBy, Traits, name_print};
use super::fingerprint::Fingerprint;
use super::scene::Scene;
use super::shared_byte::SharedByte;
use super::view::{View, Wanted};

/// How many rows to either side are searched for one that has moved, since a list may be huge.
const REACH: usize = 128;

/// The highlighted row as it was.
#[derive(Clone, Copy)]
pub(super) struct Sighting {
    known_by: KnownBy,
    /// Of its key, or else of its label, its origin and its index.
    name: u32,
    /// Of all that stays when only its label changes.
    likeness: u16,
    /// The name of the row beside it, in part.
    neighbour: u16,
}

/// What depends on a row being the same as before.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stake {
    /// Only where the cursor is.
    Cursor,
    Select,
    Edit,
    /// An edit whose own steps may change the labels.
    LiveEdit,
}

/// What has become of the row that the user saw.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fate {
    Same,
    Gone,
    /// One dialog has turned into another.
    OtherButton,
}

impl Stake {
    pub fn of(draft: Option<&Draft>, otherwise: Self) -> Self {
        match draft {
            Some(Draft::Live(_)) => Self::LiveEdit,
            Some(_) => Self::Edit,
            None => otherwise,
        }
    }
}

impl Sighting {
    pub fn of<S, V: View<S>>(scene: &Scene<'_, V, S>) -> Self {
        let index = scene.selected;
        let beside = if index + 1 < scene.count { index + 1 } else { index.wrapping_sub(1) };
        let ((name, traits), (neighbour, _)) = (identify(scene, index), identify(scene, beside));
        let mut likeness = Fingerprint::EMPTY;
        likeness.add(&traits.digest.to_le_bytes());
        for word in [traits.origin.into(), index, scene.count] {
            likeness.add_word(word);
        }
        Self {
            known_by: traits.known_by,
            name: if traits.known_by == KnownBy::Key { name } else { name ^ index as u32 },
            likeness: (likeness.0 >> 16 ^ likeness.0) as u16,
            neighbour: neighbour as u16,
        }
    }

    /// Compares this row with the one at the scene's cursor, which first follows a row with a key.
    pub fn fate<S, V: View<S>>(&self, scene: &mut Scene<'_, V, S>, stake: Stake) -> Fate {
        if self.known_by == KnownBy::Key {
            self.follow(scene);
        }
        if stake == Stake::Cursor {
            return Fate::Same;
        }
        let (now, (_, traits)) = (Self::of(scene), identify(scene, scene.selected));
        if traits.is_closed && stake != Stake::Select || now.known_by != self.known_by {
            return Fate::Gone;
        }
        let may_be_relabelled = self.known_by != KnownBy::Key && now.likeness == self.likeness;
        if now.name == self.name || may_be_relabelled && self.is_relabelled(scene, traits, stake) {
            Fate::Same
        } else if self.known_by == KnownBy::Button {
            Fate::OtherButton
        } else {
            Fate::Gone
        }
    }

    fn follow<S, V: View<S>>(&self, scene: &mut Scene<'_, V, S>) {
        // The nearest come first: 0, -1, 1, -2 and so on.
        for step in 0..=2 * REACH as isize {
            let offset = if step % 2 == 0 { step / 2 } else { !(step / 2) };
            let index = scene.selected.wrapping_add_signed(offset);
            if identify(scene, index).0 == self.name && scene.is_selectable(index) {
                scene.selected = index;
                return;
            }
        }
    }

    /// The row at the cursor is like this one in all but its label. That is a new label for the
    /// same row, unless there are signs that rows have changed places.
    fn is_relabelled<S, V: View<S>>(
        &self,
        scene: &Scene<'_, V, S>,
        own: Traits,
        stake: Stake,
    ) -> bool {
        let here = scene.selected;
        let near = here.saturating_sub(REACH)..here.saturating_add(REACH + 1).min(scene.count);
        if own.is_listed && (stake == Stake::Select || near.len() < scene.count) {
            return false;
        }
        let (mut has_siblings, mut keeps_neighbour) = (false, false);
        for index in near {
            let (name, traits) = identify(scene, index);
            if name == self.name ^ here as u32 {
                return false;
            }
            has_siblings |= index != here && traits.origin == own.origin;
            keeps_neighbour |= name as u16 == self.neighbour;
        }
        // Rows that one piece of code adds differ in little but their labels. A new language
        // changes those together, whereas a row that is replaced leaves its neighbour as it was.
        match stake {
            Stake::LiveEdit if !own.is_listed => true,
            Stake::Edit | Stake::LiveEdit => !(keeps_neighbour && (has_siblings || own.is_listed)),
            Stake::Select | Stake::Cursor => !has_siblings,
        }
    }
}

/// The name of a row wherever it stands, and what else is known of it.
fn identify<S, V: View<S>>(scene: &Scene<'_, V, S>, index: usize) -> (u32, Traits) {
    let Answer { mut print, traits, .. } = scene.ask(Wanted::Row(index), name_print);
    // Each list may number its keys from the start.
    if traits.known_by != KnownBy::Key || traits.is_listed {
        print.add_word(traits.origin.into());
    }
    (print.0, traits)
}

/// The latest [`Sighting`], which a drawing renews through a shared reference.
#[derive(Debug)]
pub(super) struct Seen {
    bytes: [SharedByte; 8],
    /// One more than a [`KnownBy`], or 0 if there has been no sighting.
    known_by: SharedByte,
    drawn: SharedByte,
}

/// What drawing has shown.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Drawn {
    Never,
    Rows,
    /// Rows without the one that was being edited. That edit is over, even if its row comes back.
    LostEdit,
}

impl Seen {
    pub const fn new() -> Self {
        let (known_by, drawn) = (SharedByte::new(0), SharedByte::new(0));
        Self { bytes: [const { SharedByte::new(0) }; 8], known_by, drawn }
    }

    pub fn get(&self) -> Option<Sighting> {
        let [a, b, c, d, e, f, g, h] = core::array::from_fn(|index| self.bytes[index].get());
        let known_by = match self.known_by.get() {
            0 => return None,
            1 => KnownBy::Label,
            2 => KnownBy::Key,
            _ => KnownBy::Button,
        };
        Some(Sighting {
            known_by,
            name: u32::from_le_bytes([a, b, c, d]),
            likeness: u16::from_le_bytes([e, f]),
            neighbour: u16::from_le_bytes([g, h]),
        })
    }

    pub fn set(&self, row: Sighting) {
        let [a, b, c, d] = row.name.to_le_bytes();
        let ([e, f], [g, h]) = (row.likeness.to_le_bytes(), row.neighbour.to_le_bytes());
        self.bytes.iter().zip(&[a, b, c, d, e, f, g, h]).for_each(|(to, byte)| to.set(*byte));
        self.known_by.set(row.known_by as u8 + 1);
    }

    pub fn forget(&self) {
        self.known_by.set(0);
    }

    pub fn set_drawn(&self, drawn: Drawn) {
        self.drawn.set(drawn as u8);
    }

    pub fn drawn(&self) -> Drawn {
        match self.drawn.get() {
            0 => Drawn::Never,
            1 => Drawn::Rows,
            _ => Drawn::LostEdit,
        }
    }
}
