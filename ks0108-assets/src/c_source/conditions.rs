//! `#if` and its kin.
//!
//! Inside an array, the branch is taken that a compiler would take with nothing else defined.
//! Between arrays the other branches are read too, as dormant: a whole font or logo is often under
//! a switch that the program defines elsewhere. Only `#if 0` hides one.

/// How the text at some place is read.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum State {
    #[default]
    Live,
    Dormant,
    Skipped,
}

struct Branch {
    /// That of the text round the `#if`.
    outer: State,
    own: State,
    /// Whether this or an earlier branch of the `#if` held.
    taken: bool,
    began_in_array: bool,
}

#[derive(Default)]
pub(super) struct Conditions(Vec<Branch>);

impl Conditions {
    pub fn state(&self) -> State {
        self.0.last().map_or(State::Live, |branch| branch.own.max(branch.outer))
    }

    pub fn open(&mut self, began_in_array: bool) {
        self.0.push(Branch { outer: self.state(), own: State::Live, taken: false, began_in_array });
    }

    /// Starts a branch. It is `never` taken if that is so whatever may be defined.
    pub fn branch(&mut self, holds: bool, never: bool, in_array: bool) {
        let Some(branch) = self.0.last_mut() else { return };
        // An earlier branch began the array, and this one would begin it again.
        let repeats = in_array && !branch.began_in_array;
        branch.own = match holds && !branch.taken && !repeats {
            true => State::Live,
            false if never || in_array => State::Skipped,
            false => State::Dormant,
        };
        branch.taken |= holds;
    }

    pub fn close(&mut self) {
        self.0.pop();
    }
}
