//! Controls that need no edit.

use super::{Control, Draft};
use crate::Content;
use crate::menu::mark::Mark;
use crate::menu::part::Part;

impl Control for () {
    type Value = ();

    fn select(&self, _: &mut Option<Draft>) -> Option<()> {
        Some(())
    }

    fn show(&self, _: Option<&Draft>, to: impl FnOnce(Option<Part<'_>>)) {
        to(None);
    }
}

#[derive(Debug)]
pub struct Arrow(pub &'static Mark);

impl Control for Arrow {
    type Value = ();

    fn select(&self, _: &mut Option<Draft>) -> Option<()> {
        Some(())
    }

    fn show(&self, _: Option<&Draft>, to: impl FnOnce(Option<Part<'_>>)) {
        to(Some(Part::Figure(self.0)));
    }
}

#[derive(Debug)]
pub struct Shown<T>(pub T);

impl<T: Content> Control for Shown<T> {
    type Value = ();

    fn select(&self, _: &mut Option<Draft>) -> Option<()> {
        Some(())
    }

    fn show(&self, _: Option<&Draft>, to: impl FnOnce(Option<Part<'_>>)) {
        to(Some(Part::Text(&self.0)));
    }
}

#[derive(Debug)]
pub struct Toggle(pub bool);

impl Control for Toggle {
    type Value = bool;

    fn select(&self, _: &mut Option<Draft>) -> Option<bool> {
        Some(!self.0)
    }

    fn show(&self, _: Option<&Draft>, to: impl FnOnce(Option<Part<'_>>)) {
        to(Some(Part::Figure(if self.0 { &Mark::ON } else { &Mark::OFF })));
    }
}
