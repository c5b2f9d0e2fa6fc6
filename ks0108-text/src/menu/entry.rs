//! A row with its types erased, so that one copy of the code lays out and paints them all.

use ks0108_bus::raster::Area;
use ks0108_bus::{Bitmap, Strip};

use super::fingerprint::Fingerprint;
use super::layout::{Layout, Shape};
use super::part::Part;
use super::running::Running;
use crate::Font;

pub(super) struct Entry<'a> {
    pub label: &'a dyn Part,
    pub value: Option<&'a dyn Part>,
    pub look: &'a Look,
}

/// The functions are named only by what asks for them, so that the rest are not linked.
#[derive(Clone, Copy, Debug)]
pub(super) struct Look {
    pub shape: Shape,
    pub is_hidden: bool,
    pub paint: Painter,
    pub icon: Option<Icon>,
    /// Marks a disabled row at the right of an area, and returns what is left of that.
    pub lock: Option<fn(&mut Strip, Area) -> Area>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Icon {
    pub bitmap: &'static Bitmap,
    /// Draws it at the left of a row, and returns where the label may start.
    pub paint: fn(&Bitmap, &mut Strip, Area) -> i16,
}

pub(super) type Painter = fn(&Entry<'_>, &mut Strip, &Spot<'_>);

/// Where and how an entry is painted.
#[derive(Clone, Copy)]
pub(super) struct Spot<'a> {
    pub layout: &'a Layout<'a>,
    pub area: Area,
    pub focus: Focus,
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
        Self { shape: Shape::Line, is_hidden: false, paint, icon: None, lock: None }
    }

    pub const fn shape(&self) -> Shape {
        if self.is_hidden { Shape::Hidden } else { self.shape }
    }

    pub const fn takes_keys(&self) -> bool {
        self.lock.is_none() && !self.is_hidden
    }
}

impl Entry<'_> {
    /// Adds all that decides how it is painted.
    pub fn identify(&self, font: &Font, print: &mut Fingerprint) {
        let Look { shape, icon, lock, .. } = *self.look;
        print.add(&[shape as u8, lock.is_some().into()]);
        print.add_word(icon.map_or(0, |icon| core::ptr::from_ref(icon.bitmap).addr()));
        self.label.identify(font, print);
        if let Some(value) = self.value {
            // No text has this byte.
            print.add(&[0xFF]);
            value.identify(font, print);
        }
    }
}
