//! A number that is edited in place, with no menu round it.

use ks0108_bus::{Point, Rectangle, Region, Size, Surface};

use super::control::{Control, Digits, Draft, Field, Keystroke, Live, OnSelect, Side};
use super::key::{Key, Stroke};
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
        let area = ks0108_bus::canvas::Area::on(surface, self.region).rectangle();
        let digits = Digits::<OnSelect>::new(self.field, value);
        let form = digits.form(self.draft.as_ref());
        let label = Label::new(form.text(), self.font).align(Align::Right);
        let (size, width) = (label.size(), |side| self.font.width(form.text().side(side)));
        let cursor = (self.is_editing() && size.width <= area.size.width).then(|| {
            let (under, thickness) = (width(Side::Under), size.height.div_ceil(12));
            let x = area.size.width.saturating_sub(under + width(Side::After));
            let below_line = area.size.height.midpoint(size.height);
            let y = below_line.min(area.size.height.saturating_sub(thickness));
            // The last column of a glyph is blank.
            let size = Size::new(under.saturating_sub(1), thickness);
            Rectangle::new(area.top_left + Point::new(x as i32, y as i32), size)
        });
        surface.redraw(area, |strip| {
            label.vertical_align(VerticalAlign::Middle).draw_in(strip, area);
            if let Some(cursor) = cursor {
                strip.invert(cursor);
            }
        });
    }
}
