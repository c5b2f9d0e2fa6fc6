//! Fields at the tab stops of a table.

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas, solid};

use super::Control;
use super::caret::Side;
use super::draft::Draft;
use super::fields::Fields;
use super::form::{Form, Joint, fields_draft};
use super::steps::Keystroke;
use crate::menu::fingerprint::Fingerprint;
use crate::menu::part::{Figure, Measure, Nature, Part};
use crate::{Columns, Font, TabStop};

#[derive(Debug)]
pub struct TableFields<'a, const N: usize> {
    pub fields: Fields<'a, N>,
    pub stops: &'a [TabStop],
}

impl<const N: usize> Control for TableFields<'_, N> {
    type Value = [i32; N];

    fn press(&self, stroke: Keystroke, draft: &mut Option<Draft>) -> Option<[i32; N]> {
        self.fields.press(stroke, draft)
    }

    fn show(&self, draft: Option<&Draft>, to: impl FnOnce(Option<Part<'_>>)) {
        let (Fields { fields, values }, draft) = (&self.fields, fields_draft(draft));
        let form = Form { fields, values, draft, joint: Joint::Cells };
        to(Some(Part::Figure(&TableCells { form, stops: self.stops })));
    }

    fn digest(&self) -> i32 {
        self.fields.digest()
    }
}

struct TableCells<'a> {
    form: Form<'a>,
    stops: &'a [TabStop],
}

impl TableCells<'_> {
    /// The form up to and including one field.
    fn through(&self, field: usize) -> Form<'_> {
        Form { fields: self.form.fields.get(..=field).unwrap_or(self.form.fields), ..self.form }
    }

    fn right_edge(&self, form: &Form<'_>, font: &Font) -> i16 {
        Part::Text(&Columns::new(form.text(), self.stops)).measure(font).width
    }
}

impl Figure for TableCells<'_> {
    fn measure(&self, font: &Font) -> Measure {
        Measure { width: self.right_edge(&self.form, font), nature: Nature::Editor }
    }

    fn draw(&self, canvas: &mut dyn Canvas, font: &Font, area: &Area) {
        Part::Text(&Columns::new(self.form.text(), self.stops)).draw(canvas, font, area);
        if let Some(draft) = self.form.draft {
            // A stop may place a cell by its end, so the cursor is found from there.
            let form = self.through(draft.field.into());
            let width = |side| Part::Text(&form.text().side(side)).measure(font).width;
            let right = area.left + self.right_edge(&form, font) - width(Side::After);
            let cursor = Area { left: right - width(Side::Under) - 1, right, ..*area };
            solid(canvas, cursor.intersection(*area), Mode::Xor);
        }
    }

    fn identify(&self, font: &Font, print: &mut Fingerprint) {
        Part::Text(&Columns::new(self.form.text(), self.stops)).identify(font, print);
    }

    fn indent(&self, font: &Font) -> i16 {
        let first = self.through(0);
        let alone = Form { joint: Joint::Quantities, ..first };
        self.right_edge(&first, font) - Part::Text(&alone.text()).measure(font).width
    }
}
