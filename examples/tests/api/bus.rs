use std::convert::Infallible;
use std::fmt::Debug;

use embedded_graphics::image::ImageDrawable;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, OriginDimensions};
use ks0108_bus::{
    Bitmap, Budget, Chip, Display, Error, Flash, FullScreen, Instruction, Lcd, Mode, Panel, Point,
    Power, Progress, Rectangle, Region, Size, Status, Stream, Strip, Surface, Verdict,
};

use crate::interfaces::Port;

type Outcome<T = ()> = Result<T, Error<Infallible>>;

signatures! {
    Lcd::init: fn(&mut Lcd<Port>) -> Outcome;
    Lcd::clear: fn(&mut Lcd<Port>) -> Outcome;
    Lcd::stream: fn(&mut Lcd<Port>, fn(&mut Stream<'_, Port>)) -> Outcome;
    Lcd::redraw: fn(&mut Lcd<Port>, Rectangle, fn(&mut Strip)) -> Outcome;
    Lcd::execute: fn(&mut Lcd<Port>, Chip, Instruction) -> Outcome;
    Lcd::read_status: fn(&mut Lcd<Port>, Chip) -> Outcome<Status>;
    Lcd::read_data: fn(&mut Lcd<Port>, Chip, u8, u8, &mut [u8]) -> Outcome;
    Lcd::self_test: fn(&mut Lcd<Port>) -> Outcome<Verdict>;
    Lcd::show_test_pattern: fn(&mut Lcd<Port>) -> Outcome;
    Lcd::release: fn(Lcd<Port, 3>) -> Port;

    Display::init: fn(&mut Display<Port>) -> Outcome;
    Display::flush: fn(&mut Display<Port>) -> Outcome;
    Display::flush_within: fn(&mut Display<Port>, Budget) -> Outcome<Progress>;
    Display::resync: fn(&mut Display<Port>) -> Outcome;
    Display::refresh: fn(&mut Display<Port>);
    Display::set_power: fn(&mut Display<Port>, Power);
    Display::scroll: fn(&mut Display<Port>, FullScreen, i32);
    Display::release: fn(Display<Port, 4>) -> Lcd<Port, 4>;

    Surface::fill: fn(&mut Strip, Rectangle);
    Surface::erase: fn(&mut Strip, FullScreen);
    Surface::invert: fn(&mut Strip, Rectangle);
    Surface::outline: fn(&mut Strip, Rectangle);
    Surface::bitmap: fn(&mut Strip, &Bitmap, Point, Mode);
    Surface::redraw: fn(&mut Strip, Rectangle, fn(&mut Strip));

    Bitmap::part: fn(&Bitmap, Chip) -> Flash;
    Flash::get: fn(Flash, usize) -> Option<u8>;
    Flash::skip: fn(Flash, usize) -> Flash;
    Flash::take: fn(Flash, usize) -> Flash;
}

const _: fn(Flash) -> (usize, Vec<u8>) = |bytes| (bytes.iter().len(), bytes.iter().collect());

implements! {
    Display<Port>, Stream<'_, Port>, Strip: [Surface + OriginDimensions];
    Display<Port>, Strip: [DrawTarget<Color = BinaryColor, Error = Infallible>];
    Display<Port>, Lcd<Port>, Strip: [Debug + Send];
    FullScreen, Rectangle: [Region + Copy];
    Bitmap: [ImageDrawable<Color = BinaryColor>];
    Bitmap, Flash: [Copy + Debug + Send + Sync];
    Budget, Chip, Instruction, Mode, Panel, Power, Progress, Status, Verdict: [Copy + Debug + Eq];
    Error<Infallible>: [std::error::Error + Copy + Eq];
    Chip, Verdict: [std::fmt::Display];
    Mode: [Default];
}

const _: Display<Port> = Display::new(Port, Panel::STANDARD_128X64);
const _: Display<Port, 1> = Display::from_lcd(Lcd::new(Port, Panel::SINGLE_64X64));
const _: Budget = Budget::strobes(1u16);
const _: Size = Panel::STANDARD_128X64.size();
const _: [Panel; 4] = [
    Panel::ACTIVE_LOW_128X64,
    Panel::ONE_LINE_128X64,
    Panel::one_line_each([1u8, 2], 0u8).swapped_halves().reversed_columns(),
    Panel::decoded([0u8, 1]).upside_down().one_chip_at_a_time(),
];
const _: [Panel<3>; 4] = [
    Panel::ACTIVE_HIGH_192X64,
    Panel::ACTIVE_LOW_192X64,
    Panel::DECODED_CS1_MIDDLE_192X64,
    Panel::DECODED_CS2_MIDDLE_192X64,
];
const _: [Panel<4>; 4] = [
    Panel::ACTIVE_HIGH_256X64,
    Panel::ACTIVE_HIGH_128X128,
    Panel::DECODED_256X64.stacked(),
    Panel::DECODED_128X128,
];

#[expect(dead_code, reason = "it only has to compile")]
const fn at_compile_time(bitmap: &Bitmap, bytes: Flash, status: Status) {
    let _: (u32, u32) = (bitmap.width(), bitmap.height());
    let _: (usize, bool, &[u8]) = (bytes.len(), bytes.is_empty(), bytes.as_slice());
    let _: (bool, bool, Power) = (status.is_busy(), status.is_in_reset(), status.power());
    let _: bool = Mode::Xor.is_opaque();
}

// These enums can be matched with no wildcard, so they cannot grow.
const _: fn(Chip, Power, Progress, Instruction) -> u8 = |chip, power, progress, instruction| {
    let (Chip::First | Chip::Second | Chip::Third | Chip::Fourth) = chip;
    let (Power::Off | Power::On) = power;
    let (Progress::Done | Progress::Pending) = progress;
    match instruction {
        Instruction::SetPower(Power::Off | Power::On) => 0,
        Instruction::SetColumn(value)
        | Instruction::SetPage(value)
        | Instruction::SetStartLine(value)
        | Instruction::WriteData(value) => value,
    }
};

const _: [Mode; 5] = [Mode::Transparent, Mode::Opaque, Mode::Inverted, Mode::Xor, Mode::Erase];
const _: [Error<()>; 8] = [
    Error::Interface(()),
    Error::Busy(Chip::First),
    Error::HeldInReset(Chip::First),
    Error::NoAnswer(Chip::First),
    Error::TooFewSelectLines,
    Error::WriteOnly,
    Error::OutOfRange,
    Error::NeedsBuffer,
];
const _: [Verdict; 6] = [
    Verdict::Passed,
    Verdict::DeadChip(Chip::First),
    Verdict::StuckHigh(0u8),
    Verdict::StuckLow(0u8),
    Verdict::Swapped(0u8, 1u8),
    Verdict::Miswired(Chip::First),
];
