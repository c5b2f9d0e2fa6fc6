//! Fields at the tab stops of a table.

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas, solid};

use super::RowControl;
use super::caret::CursorSide;
use super::draft::Draft;
use super::fields::Fields;
use super::form::{Form, Joint, fields_draft};
use super::steps::Keystroke;
use crate::menu::fingerprint::Fingerprint;
use crate::menu::part::{Nature, RowFigure, RowPart};
use crate::{Columns, Font, TabStop};

#[derive(Debug)]
pub struct TableFields<'a, const N: usize> {
    pub fields: Fields<'a, N>,
    pub stops: &'a [TabStop],
}

impl<const N: usize> RowControl for TableFields<'_, N> {
    type Value = [i32; N];

    fn press(&self, stroke: Keystroke, draft: &mut Option<Draft>) -> Option<[i32; N]> {
        self.fields.press(stroke, draft)
    }

    fn show(&self, draft: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>)) {
        let (Fields { fields, values }, draft) = (&self.fields, fields_draft(draft));
        let form = Form { fields, values, draft, joint: Joint::Cells };
        to(Some(RowPart::Figure(&TableCells { form, stops: self.stops })));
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
        RowPart::Text(&Columns::new(form.text(), self.stops)).width(font)
    }
}

impl RowFigure for TableCells<'_> {
    fn width(&self, font: &Font) -> i16 {
        self.right_edge(&self.form, font)
    }

    fn nature(&self) -> Nature {
        Nature::Editor
    }

    fn draw(&self, canvas: &mut dyn Canvas, font: &Font, area: &Area) {
        RowPart::Text(&Columns::new(self.form.text(), self.stops)).draw(canvas, font, area);
        if let Some(draft) = self.form.draft {
            // A stop may place a cell by its end, so the cursor is found from there.
            let form = self.through(draft.field.into());
            let width = |side| RowPart::Text(&form.text().side(side)).width(font);
            let right = area.left + self.right_edge(&form, font) - width(CursorSide::After);
            let cursor = Area { left: right - width(CursorSide::Under) - 1, right, ..*area };
            solid(canvas, cursor.intersection(*area), Mode::Xor);
        }
    }

    fn identify(&self, font: &Font, print: &mut Fingerprint) {
        RowPart::Text(&Columns::new(self.form.text(), self.stops)).identify(font, print);
    }

    fn indent(&self, font: &Font) -> i16 {
        let first = self.through(0);
        let alone = Form { joint: Joint::Quantities, ..first };
        self.right_edge(&first, font) - RowPart::Text(&alone.text()).width(font)
    }
}
