use std::fmt::Debug;

use ks0108_fonts::SMALL;
use ks0108_text::menu::{
    Browser, DigitEditor, Encoder, Field, Key, KeyRepeat, Row, Rows, Stroke, View,
};
use ks0108_text::{FullScreen, Rectangle, Strip};

#[derive(Clone, Copy)]
struct Screen;

const FIELD: Field<'static> = Field::new(0i32..=9)
    .decimals(1u8)
    .decimal_comma()
    .digits(2u8)
    .unit("")
    .step(2u32)
    .wrap()
    .by_digit();

impl View<()> for Screen {
    type Event = ();

    fn rows(self, (): &(), rows: &mut Rows<'_, Self, ()>) {
        rows.add(Row::digits("", FIELD, 0i32, |_: i32| ()).live().key(1u8));
        rows.add(Row::fields("", [FIELD; 6], [0i32; 6], |_: [i32; 6]| ()).key(("", 1usize)));
    }
}

signatures! {
    Browser::input: fn(&mut Browser<Screen>, Stroke, &()) -> Option<()>;
    Browser::input: fn(&mut Browser<Screen>, Key, &()) -> Option<()>;
    DigitEditor::is_editing: fn(&DigitEditor<'static>) -> bool;
    DigitEditor::stop: fn(&mut DigitEditor<'static>);
    DigitEditor::press: fn(&mut DigitEditor<'static>, Key, i32) -> Option<i32>;
    DigitEditor::press: fn(&mut DigitEditor<'static>, Stroke, i32) -> Option<i32>;
    DigitEditor::draw: fn(&DigitEditor<'static>, &mut Strip, i32);
    Encoder::button: fn(&mut Encoder, bool, u32) -> Option<Stroke>;
    KeyRepeat::poll: fn(&mut KeyRepeat, Option<Key>, u32) -> Option<Stroke>;
}

implements! {
    Field<'static>: [Copy + Debug + Send + Sync];
    Stroke: [Copy + Debug + Eq + From<Key>];
    DigitEditor<'static>, Encoder, KeyRepeat: [Clone + Debug + Send + Sync];
    KeyRepeat: [Default];
}

const _: [Key; 4] = [Key::Left, Key::Right, Key::Clockwise, Key::Anticlockwise];
const _: Stroke = Stroke { key: Key::Up, boost: 0u8 };
const _: (Encoder, KeyRepeat) = (Encoder::new(4u8), KeyRepeat::new());
const _: fn(&mut Encoder) -> Option<Stroke> = |knob| knob.turn(1i16, 0u32).next();
const _: DigitEditor<'static, FullScreen> = DigitEditor::new(FullScreen, &SMALL, FIELD).live();
const _: Browser<Screen> = Browser::new(Screen, &SMALL, Rectangle::zero()).stop_at_ends();
