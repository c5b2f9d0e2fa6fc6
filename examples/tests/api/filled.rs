//! Translations with several places and plural forms.

use core::fmt::Debug;

use ks0108_text::{Content, Filled, Label, Number};

mod ui {
    ks0108_text::include_translations!(
        "../fonts/5x8.bdf",
        languages = "tests/api/forms.pot",
        untranslated = warn,
    );
}
use ui::{Language, Message, Template};

signatures! {
    Language::untranslated: fn(Language) -> usize;
    Language::fill_page_of: fn(Language, i32, u32) -> Filled<(i32, u32)>;
    Language::fill_files: fn(Language, u32) -> Filled<(u32,)>;
    Language::fill_items: fn(Language, u32) -> Filled<()>;
    Language::fill_hello: fn(Language, &'static str) -> Filled<(&'static str,)>;
}

implements! {
    Filled<()>, Filled<(i32, u32, &str, Number<'_>)>: [Content + Debug + Send + Sync];
}

const _: Label<'static, Filled<(i32, u32)>> = Language::En.fill_page_of(1, 2).label();
const _: [Message; 3] = [Message::Done, Message::DoneDot, Message::DoneLower];
const _: Template = Template::Hello;

const fn is_content(_: impl Content) {}
const _: () = is_content(Language::En.fill_at_v(215, "text", Number::new(1)));
const _: () = is_content(Language::En.fill_turn_off("it"));
