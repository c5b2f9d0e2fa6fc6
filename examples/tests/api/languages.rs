//! Shaped text, and what a table of translations declares.

use core::fmt::Debug;

use ks0108_text::{Content, Label, Number, ShapedText, include_text};

static TEXT: ShapedText = include_text!(
    "../fonts/DejaVuSans.ttf",
    size = 10,
    text = "שלום",
    width = 60,
    lines = 1,
    align = center,
    language = "he",
    direction = rtl,
);
const _: ShapedText = include_text!("../fonts/5x8.bdf", text = "a", box = [8, 8]);
const _: Label<'static, ShapedText> = TEXT.label();

mod ui {
    ks0108_text::include_translations!(
        "../fonts/5x8.bdf",
        languages = ["tests/api/app.pot", "tests/api/pt_BR.po"],
        width = 128,
        lines = 2,
        align = left,
        digits = 4,
    );
}
use ui::{Language, Message, Template};

signatures! {
    Language::code: fn(Language) -> &'static str;
    Language::text: fn(Language, Message) -> ShapedText;
    Language::fill: fn(Language, Template, Number<'static>) -> ShapedText<Number<'static>>;
}

implements! {
    ShapedText, ShapedText<Number<'_>>: [Content + Debug + Send + Sync];
    Language, Message, Template: [Copy + Debug + Eq];
}

const _: ShapedText = Language::PtBr.text(Message::FanDontStop);
const _: [Template; 2] = [Template::Rpm, Template::_24HLoad];

#[test]
fn languages_keep_the_order_of_their_files() {
    assert_eq!(Language::ALL.map(|it| (it as usize, it.code())), [(0, "en"), (1, "pt_BR")]);
    assert_eq!(Language::default(), Language::En);
}
