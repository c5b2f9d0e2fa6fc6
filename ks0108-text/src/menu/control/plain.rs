//! Controls that need no edit.

use super::steps::Keystroke;
use super::{Draft, RowControl};
use crate::Content;
use crate::menu::mark::Mark;
use crate::menu::part::RowPart;

/// With a draft, the key was meant for an editor that had this row's place.
fn select(draft: &mut Option<Draft>) -> Option<()> {
    let was_editing = draft.is_some();
    *draft = None;
    (!was_editing).then_some(())
}

impl RowControl for () {
    type Value = ();

    fn press(&self, _: Keystroke, draft: &mut Option<Draft>) -> Option<()> {
        select(draft)
    }

    fn show(&self, _: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>)) {
        to(None);
    }
}

#[derive(Debug)]
pub struct Arrow(pub &'static Mark);

impl RowControl for Arrow {
    type Value = ();

    fn press(&self, _: Keystroke, draft: &mut Option<Draft>) -> Option<()> {
        select(draft)
    }

    fn show(&self, _: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>)) {
        to(Some(RowPart::Figure(self.0)));
    }
}

#[derive(Debug)]
pub struct Shown<T>(pub T);

impl<T: Content> RowControl for Shown<T> {
    type Value = ();

    fn press(&self, _: Keystroke, draft: &mut Option<Draft>) -> Option<()> {
        select(draft)
    }

    fn show(&self, _: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>)) {
        to(Some(RowPart::Text(&self.0)));
    }
}

#[derive(Debug)]
pub struct Toggle(pub bool);

impl RowControl for Toggle {
    type Value = bool;

    fn press(&self, _: Keystroke, draft: &mut Option<Draft>) -> Option<bool> {
        select(draft).map(|()| !self.0)
    }

    fn show(&self, _: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>)) {
        to(Some(RowPart::Figure(if self.0 { &Mark::ON } else { &Mark::OFF })));
    }
}
