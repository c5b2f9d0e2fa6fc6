use std::fmt::Debug;

use ks0108_fonts::SMALL;
use ks0108_text::menu::{
    Browser, Field, Key, OpenPopUp, PopUp, Row, Rows, Scrollbar, Stroke, Tabs, TextView, View,
};
use ks0108_text::{Align, Display, Font, Frame, FullScreen, Number, Strip, TabStop};

#[derive(Clone, Copy, Debug)]
struct Screen;

impl View<()> for Screen {
    type Event = ();

    fn rows(self, (): &(), rows: &mut Rows<'_, Self, ()>) {
        let selected: usize = rows.selected();
        rows.header(Number::of(selected));
        rows.add(Row::fields("", [Field::new(0..=9)], [0], drop).columns(&[TabStop::Left(9)]));
    }
}

signatures! {
    Scrollbar::draw: fn(&Scrollbar, &mut Strip);
    TextView::set: fn(&mut TextView<'static>, &'static str);
    TextView::scroll: fn(&mut TextView<'static>, i32);
    TextView::scroll_lines: fn(&mut TextView<'static>, i16);
    TextView::press: fn(&mut TextView<'static>, Key);
    TextView::press: fn(&mut TextView<'static>, Stroke);
    TextView::is_at_end: fn(&TextView<'static>) -> bool;
    TextView::draw: fn(&mut TextView<'static>, &mut Strip);
    Tabs::selected: fn(&Tabs<'static>) -> Option<usize>;
    Tabs::select: fn(&mut Tabs<'static>, Option<usize>);
    Tabs::press: fn(&mut Tabs<'static>, Key);
    Tabs::press: fn(&mut Tabs<'static>, Stroke);
    Tabs::draw: fn(&Tabs<'static>, &mut Strip);
    PopUp::draw: fn(&PopUp<'static>, &mut Strip);
    PopUp::open: fn(PopUp<'static>, &mut Display<()>, Frame<9, 2>) -> OpenPopUp<'static, 9, 2>;
    OpenPopUp::close: fn(OpenPopUp<'static, 9, 2>, &mut Display<()>);
}

implements! {
    Scrollbar, TextView<'static>, Tabs<'static>, PopUp<'static>: [Clone + Debug + Send + Sync];
    OpenPopUp<'static, 9, 2>, Browser<Screen, &'static Font, FullScreen>: [Debug + Send + Sync];
}

const ONE: Number = Number::new(1);
const _: Scrollbar<FullScreen> = Scrollbar::new(FullScreen, 0usize..1, 2usize);
const _: TextView<Number, FullScreen> = TextView::new(ONE, &SMALL, FullScreen).align(Align::Right);
const _: [Tabs<Number, FullScreen>; 2] =
    [Tabs::new(&[ONE], &SMALL, FullScreen), Tabs::soft_keys(&[ONE], &SMALL, FullScreen)];
const _: PopUp<Number, FullScreen> = PopUp::new(ONE, &SMALL, FullScreen);
const _: fn(&mut OpenPopUp<9, 2>, &mut Display<()>) -> u8 =
    |open, display| open.beneath(display, |_: &mut Display<()>| 1);
const _: for<'a> fn(&'a Font) -> Browser<Screen, &'a Font, FullScreen> =
    |font| Browser::within(Screen, font, FullScreen).title_font(font);
