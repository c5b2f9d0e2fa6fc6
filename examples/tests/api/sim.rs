use std::fmt::{Debug, Display};
use std::ops::Sub;
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin, PinState};
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use ks0108_sim::{
    Address, ChipState, Counters, Delay, Drive, Error, Failure, Fault, Hc595Pair, Line, Lines,
    Look, Mcp23017, Model, Pin, Recorder, Reset, Rule, Screen, Selects, Shortfall, Simulator,
    Timing, Violation, Wiring, Write, WriteKind,
};

type Port = [Option<Line>; 8];
type Picture = fn(usize, usize) -> bool;

signatures! {
    Model::new: fn() -> Model;
    Model::selects: fn(Model, Selects) -> Model;
    Model::stacked: fn(Model) -> Model;
    Model::reversed_columns: fn(Model, [usize; 1]) -> Model;
    Model::upside_down: fn(Model) -> Model;
    Model::busy_time: fn(Model, Duration) -> Model;
    Model::pin_time: fn(Model, Duration) -> Model;
    Model::timing: fn(Model, Timing) -> Model;
    Model::reset: fn(Model, Reset) -> Model;
    Model::seed: fn(Model, u64) -> Model;
    Model::without_overlap: fn(Model) -> Model;
    Model::lenient: fn(Model) -> Model;
    Model::traced: fn(Model) -> Model;
    Model::build: fn(&Model) -> Simulator;
    Selects::active_high: fn([[u8; 2]; 2]) -> Selects;
    Selects::active_low: fn([[u8; 3]; 3]) -> Selects;
    Selects::decoded: fn([[u8; 2]; 4]) -> Selects;

    Simulator::pin: fn(&Simulator, Line) -> Pin;
    Simulator::data_pins: fn(&Simulator) -> [Pin; 8];
    Simulator::delay: fn(&Simulator) -> Delay;
    Simulator::now: fn(&Simulator) -> Duration;
    Simulator::advance_to: fn(&Simulator, Duration);
    Simulator::lines: fn(&Simulator) -> Lines;
    Simulator::set_lines: fn(&Simulator, Lines);
    Simulator::read_data: fn(&Simulator) -> u8;
    Simulator::panel_output: fn(&Simulator) -> Option<u8>;
    Simulator::screen: fn(&Simulator) -> Screen;
    Simulator::chip: fn(&Simulator, usize) -> ChipState;
    Simulator::counters: fn(&Simulator) -> Counters;
    Simulator::take_writes: fn(&Simulator) -> Vec<Write>;
    Simulator::take_violations: fn(&Simulator) -> Vec<Violation>;
    Simulator::to_vcd: fn(&Simulator) -> String;
    Simulator::inject: fn(&Simulator, Fault);
    Simulator::repair: fn(&Simulator);
    Simulator::fail_after: fn(&Simulator, u64, Failure);
    Simulator::failure_fired: fn(&Simulator) -> bool;

    Pin::set_as_input: fn(&mut Pin);
    Pin::set_as_output: fn(&mut Pin);
    Pin::set_as_open_drain: fn(&mut Pin);
    Lines::with: fn(Lines, Line, bool) -> Lines;
    Wiring::new: fn(Port, Port) -> Wiring;
    Hc595Pair::new: fn(&Simulator) -> Hc595Pair;
    Hc595Pair::clock_hz: fn(Hc595Pair, u32) -> Hc595Pair;
    Hc595Pair::wiring: fn(Hc595Pair, Wiring) -> Hc595Pair;
    Mcp23017::new: fn(&Simulator) -> Mcp23017;
    Mcp23017::address: fn(Mcp23017, u8) -> Mcp23017;
    Mcp23017::clock_hz: fn(Mcp23017, u32) -> Mcp23017;
    Mcp23017::wiring: fn(Mcp23017, Wiring) -> Mcp23017;
    Mcp23017::brown_out: fn(&Mcp23017);

    Screen::from_fn: fn(usize, usize, Picture) -> Screen;
    Screen::from_art: fn(&str) -> Screen;
    Screen::width: fn(&Screen) -> usize;
    Screen::height: fn(&Screen) -> usize;
    Screen::pixel: fn(&Screen, usize, usize) -> bool;
    Screen::is_blank: fn(&Screen) -> bool;
    Screen::crop: fn(&Screen, usize, usize, usize, usize) -> Screen;
    Screen::assert_art: fn(&Screen, &str);
    Screen::assert_same: fn(&Screen, &Screen);
    Screen::to_half_blocks: fn(&Screen) -> String;
    Screen::to_pbm: fn(&Screen) -> Vec<u8>;
    Screen::to_png: fn(&Screen, Look) -> Vec<u8>;
    Look::scale: fn(Look, usize) -> Look;
    Recorder::new: fn() -> Recorder;
    Recorder::push: fn(&mut Recorder, Screen, Duration);
    Recorder::to_gif: fn(&Recorder, Look) -> Vec<u8>;
}

implements! {
    Pin: [InputPin + OutputPin<Error = Error>];
    Delay: [DelayNs];
    Mcp23017: [I2c<Error = Error>];
    Hc595Pair: [SpiDevice<Error = Error>];
    Error, Violation: [std::error::Error];
    Counters: [Copy + Sub<Output = Counters>];
    Model, Look, Recorder, Wiring: [Default];
    Model, Screen, Simulator: [Clone + Debug];
    Line, Rule, Screen: [Display + Eq];
    Drive: [From<bool>];
}

const _: [Look; 2] = [Look::GREEN, Look::BLUE];
const _: [Timing; 2] = [Timing::PROTOTYPING_BOARD, Timing::SLOW_MODULE];
const _: ([Line; 8], [Line; 4]) = (Line::DATA, Line::SELECTS);
const _: Drive = Lines::FLOATING.with_data(0u8).with_data_released().get(Line::E);
const _: [Reset; 3] = [Reset::Pin, Reset::TiedHigh, Reset::Rc(Duration::ZERO)];
const _: [Error; 2] = [Error::Injected, Error::NoDevice(0u8)];
const _: [Failure; 3] = [Failure::BeforeEffect, Failure::AfterEffect, Failure::AfterBytes(1usize)];
const _: [Fault; 8] = [
    Fault::Unplugged { floats: PinState::Low },
    Fault::DeadChip { chip: 0usize, floats: PinState::Low },
    Fault::HeldInReset,
    Fault::ResetGlitch,
    Fault::Scramble,
    Fault::StuckBusy { chip: 0usize },
    Fault::StuckData { bit: 0u8, level: PinState::Low },
    Fault::SwappedData(0u8, 1u8),
];
const _: [Rule; 19] = {
    use Rule::*;
    [
        ECycle,
        EHigh,
        ELow,
        AddressSetup,
        DataSetup,
        Hold(Line::E),
        ChangeDuringStrobe(Line::E),
        Floating(Line::E),
        WriteWhileBusy,
        ReadWhileBusy,
        AccessInReset,
        ResetPulse,
        UnknownInstruction(0u8),
        Contention(Line::E),
        ReadFromSeveral,
        DataDelay,
        SampleOutsideStrobe,
        WriteToSeveral,
        WriteWhileOtherBusy,
    ]
};

#[expect(dead_code, reason = "it only has to compile")]
fn fields(c: Counters, chip: ChipState, violation: Violation, write: Write) {
    let _: [u64; 5] = [c.write_strobes, c.commands, c.data_writes, c.status_reads, c.data_reads];
    let _: [u64; 4] = [c.lost_writes, c.pin_calls, c.pin_changes, c.transactions];
    let _: (u64, Duration) = (c.transaction_bytes, c.bus_time);
    let _: (u8, u8, u8, bool) = (chip.page, chip.column, chip.start_line, chip.on);
    let _: (Rule, Duration, Option<usize>) = (violation.rule, violation.time, violation.chip);
    let _: Option<[u64; 2]> =
        violation.shortfall.map(|Shortfall { needed_ns, actual_ns }| [needed_ns, actual_ns]);
    let _: (u8, Option<usize>) = (write.byte, write.chips().next());
    let _: Option<(usize, u8, u8)> =
        write.addresses().next().map(|Address { chip, page, column }| (chip, page, column));

    let Timing {
        e_cycle_ns: 0u32..,
        e_high_write_ns: 0u32..,
        e_high_read_ns: 0u32..,
        e_low_write_ns: 0u32..,
        e_low_read_ns: 0u32..,
        address_setup_ns: 0u32..,
        hold_ns: 0u32..,
        data_setup_ns: 0u32..,
        data_delay_ns: 0u32..,
    } = Timing::KS0108B;
}

// These enums can be matched with no wildcard, so they cannot grow.
const _: fn(Line, Drive, WriteKind) = |line, drive, kind| {
    use Line::*;
    let (D0 | D1 | D2 | D3 | D4 | D5 | D6 | D7 | Rs | Rw | E | Rst | Cs1 | Cs2 | Cs3 | Cs4) = line;
    let (Drive::Low | Drive::High | Drive::PullUp | Drive::Floating) = drive;
    let (WriteKind::Command | WriteKind::Data) = kind;
};
