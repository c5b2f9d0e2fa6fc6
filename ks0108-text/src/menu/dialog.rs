//! A wrapped message above one or two buttons, in place of a menu's rows.

use ks0108_bus::canvas::{Area, Canvas, LIMIT};

use super::action::{Action, Give, Leave};
use super::control::{Draft, Keystroke, RowControl};
use super::entry::{Entry, Focus, RowLook, RowPainter, Spot};
use super::fingerprint::Fingerprint;
use super::layout::{GAP, MenuLayout, Shape, centred};
use super::paint::{fill, invert, width};
use super::part::{Nature, RowFigure, RowPart};
use super::scrollbar;
use super::text::Text;
use super::view::Rows;
use crate::content::{LineBox, Pieces};
use crate::text::Typeset;
use crate::{Align, Content, Font, Paragraph, VerticalAlign};
use ks0108_bus::Viewport;

impl<V, E> Rows<'_, V, E> {
    /// Makes this menu a message box: `text`, wrapped, above a button that goes back. It may have
    /// a title, but no other rows. Up and down scroll a text that does not fit.
    pub fn message(&mut self, text: impl Content, button: impl Content) {
        self.add_message(&text);
        self.add_button(&button, only_button, ());
    }

    /// Makes this menu a question, like a [`message`](Self::message) with two buttons. Both go
    /// back, and `yes` gives `event`. The cursor starts on `no`. Down comes to `yes` once the
    /// question has been scrolled to its end, and right does so at once.
    pub fn confirm(
        &mut self,
        question: impl Content,
        no: impl Content,
        yes: impl Content,
        event: E,
    ) {
        self.add_message(&question);
        self.add_button(&no, left_button, ());
        self.add_button(&yes, right_button, Give(event));
    }

    fn add_message(&mut self, text: &dyn Text) {
        let look = RowLook { shape: Shape::Message, ..RowLook::painted_by(message) };
        self.query.count(0, text, &look, &Message(text));
    }

    fn add_button(&mut self, label: &dyn Text, paint: RowPainter, action: impl Action<(), V, E>) {
        let look = RowLook { shape: Shape::Button, ..RowLook::painted_by(paint) };
        if self.query.count(action.variant().into(), label, &look, &()).is_some() {
            Leave(action).act((), &mut self.reaction);
        }
    }
}

struct Message<'a>(&'a dyn Text);

/// A text of any type as one type of content, so that there is one copy of the paragraph's code.
#[derive(Clone, Copy)]
struct Erased<'a>(Typeset<'a>);

impl Content for Erased<'_> {
    fn pieces(&self, out: &mut Pieces<'_>) {
        self.0.content.read(out);
    }

    fn line_box(&self, _: &Font) -> LineBox {
        self.0.line
    }
}

impl RowControl for Message<'_> {
    type Value = ();

    fn press(&self, _: Keystroke, _: &mut Option<Draft>) -> Option<()> {
        None
    }

    fn show(&self, _: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>)) {
        to(Some(RowPart::Figure(self)));
    }
}

impl RowFigure for Message<'_> {
    fn width(&self, font: &Font) -> i16 {
        self.0.width(font)
    }

    fn nature(&self) -> Nature {
        Nature::Text
    }

    fn draw(&self, canvas: &mut dyn Canvas, font: &Font, area: &Area) {
        self.draw_aligned(canvas, font, area, VerticalAlign::Middle);
    }

    /// Its text is its row's label too, which is in the fingerprint already.
    fn identify(&self, _: &Font, _: &mut Fingerprint) {}

    fn spare_lines(&self, layout: &MenuLayout<'_>) -> u16 {
        self.overflow(layout).map_or(0, |overflow| overflow.spare_lines)
    }
}

/// A message as it is wrapped beside a scrollbar.
struct Overflow {
    /// The whole lines that are in sight.
    window: Area,
    line_height: i16,
    spare_lines: u16,
}

impl Message<'_> {
    fn draw_aligned(&self, canvas: &mut dyn Canvas, font: &Font, area: &Area, to: VerticalAlign) {
        let paragraph = Paragraph::of(Erased(self.0.set_in(font).0), font);
        paragraph.align(Align::Center).vertical_align(to).draw_on(canvas, *area);
    }

    /// How it is too long for its room, if it is.
    fn overflow(&self, layout: &MenuLayout<'_>) -> Option<Overflow> {
        let (font, room) = (layout.style.font, layout.message());
        let text = self.0.set_in(font).0;
        let (paragraph, line_height) = (Paragraph::of(Erased(text), font), text.line.rows.max(1));
        let whole_lines = |rows: i16| (rows as u16).checked_div(line_height as u16).unwrap_or(0);
        let lines = |area: Area| {
            whole_lines(paragraph.height(area.width() as u32).min(LIMIT as u32) as i16)
        };
        let shown = whole_lines(room.height()).max(1);
        (lines(room) > shown).then(|| {
            let rows = (shown as i16 * line_height).min(room.height());
            let (top, right) = (centred(room, rows), room.right - scrollbar::WIDTH);
            let window = Area { top, right, bottom: top + rows, ..room };
            Overflow { window, line_height, spare_lines: lines(window).saturating_sub(shown) }
        })
    }
}

fn message(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    let RowPart::Text(text) = entry.label else { return };
    let text = Message(text);
    let (font, room) = (spot.layout.style.font, spot.layout.message());
    let Some(Overflow { window, line_height, spare_lines }) = text.overflow(spot.layout) else {
        return text.draw(canvas, font, &room);
    };
    let spare = spare_lines as i16 * line_height;
    let above = spot.layout.first.min(spare_lines.into()) as i16 * line_height;
    let rows = window.height().max(line_height);
    // Lines below the window are not wrapped at all.
    let so_far = Area { top: window.top - above, bottom: window.top + rows, ..window };
    let pane = &mut Viewport::clipping(&mut *canvas, window);
    text.draw_aligned(pane, font, &so_far, VerticalAlign::Top);
    let bar = scrollbar::beside(Area { right: spot.area.right, ..window });
    let in_sight = above as usize..(above + rows) as usize;
    scrollbar::paint(canvas, bar, scrollbar::thumb(bar, &in_sight, (spare + rows) as usize));
}

fn only_button(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    button(entry, canvas, spot, spot.area);
}

fn left_button(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    button(entry, canvas, spot, Area { right: middle(spot.area), ..spot.area });
}

fn right_button(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    button(entry, canvas, spot, Area { left: middle(spot.area), ..spot.area });
}

const fn middle(area: Area) -> i16 {
    area.left + area.width() / 2
}

/// A frame with round corners in the middle of `room`, filled when it is selected.
fn button(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>, room: Area) {
    const NARROWEST: i16 = 40;
    let text = width(&entry.label, spot).min(room.width() - 2 * GAP).max(0);
    let frame = (text + 4 * GAP).max(NARROWEST).min(room.width() - 2).max(0);
    let left = middle(room) - frame / 2;
    let (right, top, bottom) = (left + frame, room.top, room.bottom);
    let inside = Area { left: left + 1, top: top + 1, right: right - 1, bottom: bottom - 1 };
    fill(canvas, Area { top, bottom, ..inside });
    fill(canvas, Area { left, right, ..inside });
    invert(canvas, inside);
    let left = left + (frame - text + 1) / 2;
    entry.label.draw(canvas, spot.layout.style.font, &Area { left, right: left + text, ..inside });
    if spot.focus != Focus::None {
        invert(canvas, inside);
    }
}
