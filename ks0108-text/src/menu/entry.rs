//! A row with its types erased, so that one copy of the code lays out and paints them all.

use ks0108_bus::Bitmap;
use ks0108_bus::canvas::{Area, Canvas};

use super::control::Draft;
use super::fingerprint::Fingerprint;
use super::layout::{Layout, Shape};
use super::part::Part;
use super::running::Running;
use crate::Font;

pub(super) struct Entry<'a> {
    pub label: Part<'a>,
    pub value: Option<Part<'a>>,
    pub look: &'a Look,
}

/// The functions are named only by what asks for them, so that the rest are not linked.
#[derive(Clone, Copy, Debug)]
pub(super) struct Look {
    pub shape: Shape,
    pub is_hidden: bool,
    pub key: Option<Fingerprint>,
    pub paint: Painter,
    pub icon: Option<Icon>,
    /// Marks a disabled row at the right of an area, and returns what is left of that.
    pub lock: Option<fn(&mut dyn Canvas, Area) -> Area>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Icon {
    pub bitmap: &'static Bitmap,
    /// Draws it at the left of a row, and returns where the label may start.
    pub paint: fn(&Bitmap, &mut dyn Canvas, Area) -> i16,
}

pub(super) type Painter = fn(&Entry<'_>, &mut dyn Canvas, &Spot<'_>);

/// Where and how an entry is painted.
#[derive(Clone, Copy)]
pub(super) struct Spot<'a> {
    pub layout: &'a Layout<'a>,
    pub area: Area,
    pub focus: Focus,
    pub draft: Option<&'a Draft>,
    pub running: Option<&'a Running>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Focus {
    None,
    Selected,
    Editing,
}

impl Look {
    pub const fn painted_by(paint: Painter) -> Self {
        Self { shape: Shape::Line, is_hidden: false, key: None, paint, icon: None, lock: None }
    }

    pub const fn shape(&self) -> Shape {
        if self.is_hidden { Shape::Hidden } else { self.shape }
    }

    pub const fn takes_keys(&self) -> bool {
        self.lock.is_none() && !self.is_hidden
    }
}

/// Takes a fingerprint of an entry. A program that asks for none links none.
pub(super) type Identifier = fn(&Entry<'_>, &Font, &mut Option<Fingerprint>);

/// Gives the fingerprint of its key, or else of its label.
pub(super) fn name_print(entry: &Entry<'_>, font: &Font, print: &mut Option<Fingerprint>) {
    *print = entry.look.key;
    if print.is_none() {
        entry.label.identify(font, print.insert(Fingerprint::EMPTY));
    }
}

/// Gives the fingerprint of all that decides how it is painted.
pub(super) fn whole_print(entry: &Entry<'_>, font: &Font, print: &mut Option<Fingerprint>) {
    let (Look { shape, icon, lock, .. }, print) = (*entry.look, print.insert(Fingerprint::EMPTY));
    print.add(&[shape as u8, lock.is_some().into()]);
    print.add_word(icon.map_or(0, |icon| core::ptr::from_ref(icon.bitmap).addr()));
    entry.label.identify(font, print);
    if let Some(value) = &entry.value {
        // No text has this byte.
        print.add(&[0xFF]);
        value.identify(font, print);
    }
}
