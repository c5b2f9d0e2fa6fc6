//! A number that is edited in place, with no menu round it.

use ks0108_bus::canvas::{Area, Canvas, LIMIT, solid};
use ks0108_bus::{Mode, Rectangle, Region, Surface, Viewport};

use super::control::{CursorSide, Digits, Draft, Field, Keystroke, Live, OnSelect, RowControl};
use super::key::{Key, Stroke};
use crate::replace::replace;
use crate::{Align, Font, Label, VerticalAlign};

/// A readout whose digits are edited one by one over a cursor, with the keys of
/// [`Row::digits`](super::Row::digits). As in a menu, the value stays the application's.
///
/// ```
/// use ks0108_text::menu::{DigitEditor, Field, Key};
/// use ks0108_text::{Font, FullScreen, Surface};
///
/// const VOLTS: Field = Field::new(0..=60_000).decimals(3).unit(" V");
///
/// fn run(surface: &mut impl Surface, font: &Font, keys: &[Key], millivolts: &mut i32) {
///     let mut editor = DigitEditor::new(FullScreen, font, VOLTS).live();
///     for key in keys {
///         *millivolts = editor.press(*key, *millivolts).unwrap_or(*millivolts);
///         editor.draw(surface, *millivolts);
///     }
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct DigitEditor<'a, R = Rectangle> {
    region: R,
    font: &'a Font,
    field: Field<'a>,
    is_live: bool,
    draft: Option<Draft>,
}

impl<'a, R: Region> DigitEditor<'a, R> {
    /// Stands against the right edge of `region`, midway between its top and bottom.
    pub const fn new(region: R, font: &'a Font, field: Field<'a>) -> Self {
        Self { region, font, field, is_live: false, draft: None }
    }

    /// Makes it ask for a value at each step. A cancelled edit then asks for the one from before.
    pub const fn live(self) -> Self {
        Self { is_live: true, ..self }
    }

    /// Whether it shows a cursor, and takes every key. Until then it takes only select.
    pub const fn is_editing(&self) -> bool {
        self.draft.is_some()
    }

    /// Ends an edit, and asks for nothing.
    pub const fn stop(&mut self) {
        self.draft = None;
    }

    /// Takes a key while the application has `value`, and returns the value that the user asks for.
    #[must_use = "the value changes only when the application stores it"]
    pub fn press(&mut self, stroke: impl Into<Stroke>, value: i32) -> Option<i32> {
        let stroke = Keystroke::plain(stroke.into().key);
        if !self.is_editing() && stroke.key != Key::Select {
            None
        } else if self.is_live {
            Digits::<Live>::new(self.field, value).press(stroke, &mut self.draft)
        } else {
            Digits::<OnSelect>::new(self.field, value).press(stroke, &mut self.draft)
        }
    }

    /// Draws all of its region, with `value` or the edit so far. A number that is too wide shows as
    /// `--`.
    pub fn draw(&self, surface: &mut impl Surface, value: i32) {
        let area = Area::on(surface, self.region);
        replace(surface, area, |canvas| self.paint(canvas, area, value));
    }

    fn paint(&self, canvas: &mut dyn Canvas, area: Area, value: i32) {
        let digits = Digits::<OnSelect>::new(self.field, value);
        let form = digits.form(self.draft.as_ref());
        let label = Label::new(form.text(), self.font).align(Align::Right);
        let pane = &mut Viewport::clipping(canvas, area);
        label.vertical_align(VerticalAlign::Middle).draw_in(pane, area);
        let width = |text| self.font.width(text).min(LIMIT as u32) as i16;
        if self.is_editing() && width(form.text()) <= area.width() {
            let rows = self.font.height() as i16;
            let thickness = if rows > 12 { 2 } else { 1 };
            let top = (area.top + ((area.height() + rows) >> 1)).min(area.bottom - thickness);
            let end = area.right - width(form.text().side(CursorSide::After));
            let left = end - width(form.text().side(CursorSide::Under));
            // The last column of a glyph is blank.
            solid(pane, Area { left, top, right: end - 1, bottom: top + thickness }, Mode::Xor);
        }
    }
}
