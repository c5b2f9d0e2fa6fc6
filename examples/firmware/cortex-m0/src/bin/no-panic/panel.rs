use ks0108_text::menu::{
    Browser, DigitEditor, Encoder, Field, KeyRepeat, PopUp, Row, Rows, Scrollbar, Stroke, Tabs,
    TextView, View,
};
use ks0108_text::{Display, Font, Frame, FullScreen, Rectangle, Surface};

use crate::{any, keep};

fn field() -> Field<'static> {
    let field = Field::new(any()).decimals(any()).digits(any()).unit(any()).step(any());
    if any() { field.wrap().decimal_comma() } else { field.by_digit() }
}

#[derive(Clone, Copy)]
struct Screen;

impl View<i32> for Screen {
    type Event = ();

    fn rows(self, _: &i32, rows: &mut Rows<'_, Self, ()>) {
        let text = any::<&str>;
        keep(rows.selected());
        rows.header(text());
        rows.add(Row::digits(text(), field(), any(), keep).live().key(any::<u32>()));
        rows.add(Row::fields(text(), [field(), field()], any(), keep));
        rows.add(Row::fields(text(), [field(), field()], any(), keep).columns(any()));
    }
}

pub fn draw(surface: &mut impl Surface) {
    let (text, place) = (any::<&str>, any::<Rectangle>);
    let mut browser = Browser::within(Screen, any::<&Font>(), FullScreen).stop_at_ends();
    let (mut knob, mut repeat) = (Encoder::new(any()), KeyRepeat::new());
    let mut editor = DigitEditor::new(place(), any(), field());
    let mut view = TextView::new(text(), any(), place()).align(any());
    let mut tabs = if any() {
        Tabs::new(any::<&[&str]>(), any(), place())
    } else {
        Tabs::soft_keys(any(), any(), place())
    };
    while any() {
        knob.turn(any(), any()).for_each(keep);
        keep((knob.button(any(), any()), repeat.poll(any(), any())));
        keep((browser.input(any::<Stroke>(), any()), editor.press(any::<Stroke>(), any())));
        view.press(any::<Stroke>());
        view.scroll(any());
        view.scroll_lines(any());
        tabs.press(any::<Stroke>());
        browser.update(surface, any());
        editor.draw(surface, any());
        view.draw(surface);
        tabs.draw(surface);
        Scrollbar::new(place(), any(), any()).draw(surface);
    }
}

pub fn pop_up<I>(display: &mut Display<I>) {
    let pop_up = PopUp::new(any::<&str>(), any(), any::<Rectangle>());
    let mut open = pop_up.open(display, Frame::<40, 2>::new());
    open.beneath(display, |display| keep(display));
    open.close(display);
}
