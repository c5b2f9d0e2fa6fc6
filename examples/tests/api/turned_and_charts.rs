use std::fmt::Debug;
use std::ops::RangeInclusive;

use ks0108_fonts::SMALL;
use ks0108_text::gauge::{Readout, Sample, StripChart};
use ks0108_text::interface::Interface;
use ks0108_text::{
    Console, Error, FullScreen, Lcd, Number, Rectangle, Rotation, Strip, Surface, Turned,
};

type Traces = StripChart<2, [i16; 3]>;

signatures! {
    StripChart::push: fn(&mut Traces, [i16; 3]);
    StripChart::update: fn(&mut StripChart<2, u8>, &mut Strip, u8);
    StripChart::set_range: fn(&mut Traces, RangeInclusive<i32>);
    StripChart::range: fn(&StripChart<2>) -> RangeInclusive<i32>;
    Readout::show: fn(&Readout, &mut Strip, &'static str);
    Turned::new: fn(&'static mut Strip, Rectangle, Rotation) -> Turned<'static, Strip>;
}

implements! {
    u8, i8, u16, i16, i32, [u8; 1], [i16; 2], [i32; 3]: [Sample];
    Traces: [Clone + Debug + Send + Sync];
    Rotation: [Copy + Debug + Eq];
    Turned<'static, Strip>: [Surface + Debug];
}

const _: [Rotation; 4] = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
const _: Traces = StripChart::new(Rectangle::zero(), 0..=9).keeping().following(10u32).filled();

fn _a_format_captures(unit: &str) -> impl Clone + Debug {
    Readout::new(Rectangle::zero(), &SMALL).format_with(move |value| Number::new(value).unit(unit))
}

fn _a_console_streams<I: Interface>(lcd: &mut Lcd<I, 3>) -> Result<(), Error<I::Error>> {
    let mut console = Console::new(&SMALL, FullScreen);
    console.stream(lcd, format_args!("{}", 1))?;
    console.end_stream(lcd)
}
