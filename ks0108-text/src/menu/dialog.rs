//! A wrapped message above one or two buttons, in place of a menu's rows.

use ks0108_bus::canvas::{Area, Canvas};

use super::action::{Give, Leave};
use super::control::{Control, Draft, Keystroke};
use super::entry::{Entry, Focus, Spot};
use super::fingerprint::Fingerprint;
use super::layout::{GAP, PADDING, Shape};
use super::paint::{fill, invert, width};
use super::part::{Figure, Measure, Part};
use super::{Row, Rows};
use crate::{Align, Content, Font, Paragraph, VerticalAlign};

impl<V, E> Rows<'_, V, E> {
    /// Makes this menu a message box: `text`, wrapped, above a button that goes back. It may have
    /// a title, but no other rows.
    pub fn message(&mut self, text: impl Content, button: impl Content) {
        self.add(Row::new("", Wrapped(text), ()).shaped(Shape::Message, message));
        self.add(Row::new(button, (), Leave(())).shaped(Shape::Button, only_button));
    }

    /// Makes this menu a question, like a [`message`](Self::message) with two buttons. Both go
    /// back, and `yes` gives `event`. The cursor starts on `no`.
    pub fn confirm(
        &mut self,
        question: impl Content,
        no: impl Content,
        yes: impl Content,
        event: E,
    ) {
        self.add(Row::new("", Wrapped(question), ()).shaped(Shape::Message, message));
        self.add(Row::new(no, (), Leave(())).shaped(Shape::Button, left_button));
        self.add(Row::new(yes, (), Leave(Give(event))).shaped(Shape::Button, right_button));
    }
}

struct Wrapped<C>(C);

impl<C: Content> Control for Wrapped<C> {
    type Value = ();

    fn press(&self, _: Keystroke, _: &mut Option<Draft>) -> Option<()> {
        None
    }

    fn show(&self, _: Option<&Draft>, to: impl FnOnce(Option<Part<'_>>)) {
        to(Some(Part::Figure(self)));
    }
}

impl<C: Content> Figure for Wrapped<C> {
    fn measure(&self, font: &Font) -> Measure {
        Part::Text(&self.0).measure(font)
    }

    fn draw(&self, canvas: &mut dyn Canvas, font: &Font, area: &Area) {
        let paragraph = Paragraph::of(self.0, font).ellipsis();
        let paragraph = paragraph.align(Align::Center).vertical_align(VerticalAlign::Middle);
        paragraph.draw_on(canvas, *area);
    }

    fn identify(&self, font: &Font, print: &mut Fingerprint) {
        Part::Text(&self.0).identify(font, print);
    }
}

fn message(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    let Area { left, right, .. } = spot.area;
    let room = Area { left: left + PADDING, right: right - PADDING, ..spot.area };
    if let Some(text) = entry.value {
        text.draw(canvas, spot.layout.style.font, &room);
    }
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
