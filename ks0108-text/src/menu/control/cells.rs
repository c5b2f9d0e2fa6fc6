//! Fields at the tab stops of a table.

use core::ops::Range;

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas, LIMIT, solid};

use super::RowControl;
use super::caret::CursorSide;
use super::draft::Draft;
use super::fields::FieldSet;
use super::form::{Form, Joint, fields_draft};
use super::steps::Keystroke;
use crate::menu::fingerprint::Fingerprint;
use crate::menu::part::{Nature, RowFigure, RowPart};
use crate::text::Typeset;
use crate::{Font, TabStop};

#[derive(Debug)]
pub struct TableFields<'a, const N: usize> {
    pub fields: FieldSet<'a, N>,
    pub stops: &'a [TabStop],
}

impl<const N: usize> RowControl for TableFields<'_, N> {
    type Value = [i32; N];

    fn press(&self, stroke: Keystroke, draft: &mut Option<Draft>) -> Option<[i32; N]> {
        self.fields.press(stroke, draft)
    }

    fn show(&self, draft: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>)) {
        let (FieldSet { fields, values }, draft) = (&self.fields, fields_draft(draft));
        let form = Form { fields, values, draft, joint: Joint::Quantities };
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
    /// Each field, and the columns that it takes. It lies as it would in [`Columns`](crate::Columns).
    fn cells(&self, font: &Font) -> impl Iterator<Item = (Form<'_>, Range<i16>)> {
        let mut taken = 0;
        (0..self.form.fields.len() as u8).map(move |index| self.cell(index, font, &mut taken))
    }

    fn cell(&self, index: u8, font: &Font, taken: &mut i16) -> (Form<'_>, Range<i16>) {
        let form = Form { joint: Joint::Alone(index), ..self.form };
        let text = form.text();
        let width = RowPart::Text(&text).width(font);
        let left = match self.stops.get(usize::from(index)) {
            Some(stop) => stop.place(&Typeset::of(&text, font), 0, width, *taken, font),
            None => font.tab_stop(*taken),
        };
        *taken = (left + width).min(LIMIT / 2);
        (form, left..*taken)
    }
}

impl RowFigure for TableCells<'_> {
    fn width(&self, font: &Font) -> i16 {
        self.cells(font).last().map_or(0, |(_, columns)| columns.end)
    }

    fn nature(&self) -> Nature {
        Nature::Editor
    }

    fn draw(&self, canvas: &mut dyn Canvas, font: &Font, area: &Area) {
        for (index, (form, Range { start, end })) in self.cells(font).enumerate() {
            if area.left + start >= area.right {
                break;
            }
            let (left, right) = (area.left + start, area.left + end);
            RowPart::Text(&form.text()).draw(canvas, font, &Area { left, ..*area });
            if form.draft.is_some_and(|draft| usize::from(draft.field) == index) {
                let width = |side| RowPart::Text(&form.text().side(side)).width(font);
                let right = right - width(CursorSide::After);
                let cursor = Area { left: right - width(CursorSide::Under) - 1, right, ..*area };
                solid(canvas, cursor.intersection(*area), Mode::Xor);
            }
        }
    }

    fn identify(&self, font: &Font, print: &mut Fingerprint) {
        for (form, columns) in self.cells(font) {
            print.add(&columns.start.to_le_bytes());
            RowPart::Text(&form.text()).identify_plain(font, print);
        }
    }

    fn indent(&self, font: &Font) -> i16 {
        self.cells(font).next().map_or(0, |(_, columns)| columns.start)
    }
}
