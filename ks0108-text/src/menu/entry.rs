//! A row with its types erased, so that one copy of the code lays out and paints them all.

use ks0108_bus::Bitmap;
use ks0108_bus::canvas::{Area, Canvas};

use super::control::Draft;
use super::fingerprint::Fingerprint;
use super::layout::{Extent, MenuLayout, Shape};
use super::part::RowPart;
use super::running::Running;

pub(super) struct Entry<'a> {
    pub label: RowPart<'a>,
    pub value: Option<RowPart<'a>>,
    pub look: &'a RowLook,
}

/// The functions are named only by what asks for them, so that the rest are not linked.
#[derive(Clone, Copy, Debug)]
pub(super) struct RowLook {
    pub shape: Shape,
    pub is_hidden: bool,
    pub key: Option<Fingerprint>,
    pub paint: RowPainter,
    pub icon: Option<RowIcon>,
    /// Marks a disabled row at the right of an area, and narrows that.
    pub lock: Option<fn(&mut dyn Canvas, &mut Area)>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct RowIcon {
    pub bitmap: &'static Bitmap,
    /// Draws it at the left of a row, and narrows the room of its label.
    pub paint: fn(&Bitmap, &mut dyn Canvas, &Spot<'_>, &mut Area),
}

pub(super) type RowPainter = fn(&Entry<'_>, &mut dyn Canvas, &Spot<'_>);

/// Where and how an entry is painted.
#[derive(Clone, Copy)]
pub(super) struct Spot<'a> {
    pub layout: &'a MenuLayout<'a>,
    pub area: Area,
    /// Where the next row starts. The buttons of a dialog all start in one place.
    pub next_top: i16,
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

impl RowLook {
    pub const fn painted_by(paint: RowPainter) -> Self {
        Self { shape: Shape::Line, is_hidden: false, key: None, paint, icon: None, lock: None }
    }

    pub const fn shape(&self) -> Shape {
        if self.is_hidden { Shape::Hidden } else { self.shape }
    }

    pub const fn takes_keys(&self) -> bool {
        self.lock.is_none() && !self.is_hidden
    }
}

/// Finds something out about an entry. A program links only the questions that it asks.
pub(super) type Question = fn(&Entry<'_>, &MenuLayout<'_>, &mut Answer);

/// Each question fills in its own part.
pub(super) struct Answer {
    pub print: Fingerprint,
    pub extent: Extent,
    /// The lines of a dialog's message that it has no room for.
    pub spare_lines: u16,
    pub traits: Traits,
}

impl Answer {
    /// What holds of a row that is not there.
    pub const NO_ROW: Self = Self {
        print: Fingerprint::EMPTY,
        extent: Extent::of(Shape::Hidden),
        spare_lines: 0,
        traits: Traits {
            origin: 0,
            digest: 0,
            is_listed: false,
            known_by: KnownBy::Label,
            is_closed: false,
        },
    };
}

/// What tells a row from others, besides its label.
#[derive(Clone, Copy)]
pub(super) struct Traits {
    /// A digest of the place in the source that added it, and of where it leads.
    pub origin: u16,
    /// A digest of its range and its value.
    pub digest: i32,
    pub is_listed: bool,
    pub known_by: KnownBy,
    /// Whether it is hidden or disabled.
    pub is_closed: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum KnownBy {
    Label,
    Key,
    /// The label on a dialog's button.
    Button,
}

/// Gives its shape, and the height of any text in it that is taller than the font.
pub(super) fn extent(entry: &Entry<'_>, layout: &MenuLayout<'_>, answer: &mut Answer) {
    let (shape, style) = (entry.look.shape(), layout.style);
    let font =
        if matches!(shape, Shape::Title | Shape::Header) { style.title_font } else { style.font };
    let rows = entry.label.rows(font).max(entry.value.map_or(0, |value| value.rows(font)));
    answer.extent = Extent { shape, tall_text: if rows > font.rows() { rows } else { 0 } };
}

/// Gives the fingerprint of its key, or else of its label.
pub(super) fn name_print(entry: &Entry<'_>, layout: &MenuLayout<'_>, answer: &mut Answer) {
    let Answer { print, traits, .. } = answer;
    traits.is_closed = !entry.look.takes_keys();
    if let Some(key) = entry.look.key {
        (*print, traits.known_by) = (key, KnownBy::Key);
    } else {
        entry.label.identify(layout.style.font, print);
        if entry.look.shape == Shape::Button {
            traits.known_by = KnownBy::Button;
        }
    }
}

/// Gives the fingerprint of all that decides how it is painted.
pub(super) fn whole_print(entry: &Entry<'_>, layout: &MenuLayout<'_>, answer: &mut Answer) {
    let (RowLook { shape, icon, lock, .. }, font) = (*entry.look, layout.style.font);
    let print = &mut answer.print;
    print.add(&[shape as u8, lock.is_some().into()]);
    print.add_word(icon.map_or(0, |icon| core::ptr::from_ref(icon.bitmap).addr()));
    entry.label.identify(font, print);
    if let Some(value) = &entry.value {
        // No text has this byte.
        print.add(&[0xFF]);
        value.identify(font, print);
    }
}

/// Like [`whole_print`] for an item of a table, where only the value can change and has no styles.
pub(super) fn value_print(entry: &Entry<'_>, layout: &MenuLayout<'_>, answer: &mut Answer) {
    if let Some(value) = &entry.value {
        value.identify_plain(layout.style.font, &mut answer.print);
    }
}

/// Gives the lines of a message that are out of sight.
pub(super) fn spare_lines(entry: &Entry<'_>, layout: &MenuLayout<'_>, answer: &mut Answer) {
    if let Some(RowPart::Figure(message)) = entry.value {
        answer.spare_lines = message.spare_lines(layout);
    }
}
