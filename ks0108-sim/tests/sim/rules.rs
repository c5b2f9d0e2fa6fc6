//! The rules that are not a single time, and what a lenient module does about a breach.

use std::time::Duration;

use ks0108_sim::{Drive, Line, Model, Reset, Rule};

use crate::host::*;

#[track_caller]
fn breaks<T>(model: Model, rule: Rule, words: &str, script: impl Fn(&Host) -> T) {
    let host = Host::new(model.clone().lenient());
    script(&host);
    assert_eq!(host.broken_rules(), [rule]);
    let message = panic_message(|| script(&Host::new(model)));
    assert!(message.contains(words), "{message}");
}

#[test]
fn the_message_has_the_rule_time_chip_and_figures() {
    let host = Host::new(Model::new());
    assert_eq!(
        panic_message(|| host.select(&[0, 1]).hasty_write(true, 0).hasty_write(true, 0)),
        "KS0108 violation: write to a busy chip at 1900 ns, chip 1: needed 12000 ns, got 1000 ns"
    );
}

#[test]
fn change_during_strobe() {
    breaks(Model::new(), Rule::ChangeDuringStrobe(Line::Cs2), "CS2 changed while E", |host| {
        host.wait(200).set(Line::E, true).wait(500).set(Line::Cs2, true);
    });
}

#[test]
fn floating_lines() {
    for line in [Line::Rs, Line::Cs2, Line::D6] {
        breaks(Model::new(), Rule::Floating(line), "was floating", |host| {
            host.put(ON).set(line, Drive::Floating).wait(200).pulse(500);
        });
    }
}

#[test]
fn a_select_that_the_module_lacks_is_ignored() {
    let host = Host::new(Model::new());
    host.put(ON).set(Line::Cs4, Drive::Floating).wait(200).set(Line::Cs3, true).pulse(500);
    assert!(host.chip(0).on);
}

#[test]
fn access_in_reset() {
    breaks(Model::new(), Rule::AccessInReset, "in reset", |host| {
        assert!(!host.set(Line::Rst, false).command(ON).chip(0).on);
    });
    let slow = Model::new().reset(Reset::Rc(Duration::from_millis(1)));
    breaks(slow, Rule::AccessInReset, "needed 1000000 ns, got 900 ns", Host::read);
}

#[test]
fn unknown_instructions() {
    for byte in [0x00, 0x3D, 0x80, 0xB7] {
        breaks(Model::new(), Rule::UnknownInstruction(byte), "unknown instruction", |host| {
            host.command(byte);
        });
    }
}

#[test]
fn contention() {
    breaks(Model::new(), Rule::Contention(Line::D0), "both drive D0", |host| {
        host.set(Line::Rw, true).wait(200).pulse(500);
    });
    breaks(Model::new(), Rule::Contention(Line::D3), "both drive D3", |host| {
        host.prepare_read(false).wait(200).set(Line::E, true).wait(400).set(Line::D3, false);
    });
    breaks(Model::new(), Rule::ReadFromSeveral, "several chips", |host| {
        host.select(&[1, 1]).status()
    });
}

#[test]
fn sample_outside_strobe() {
    breaks(Model::new(), Rule::SampleOutsideStrobe, "while E was low", |host| {
        host.prepare_read(false).wait(200).pulse(500).read_data()
    });
}

#[test]
fn write_to_several() {
    breaks(Model::new().without_overlap(), Rule::WriteToSeveral, "several chips", |host| {
        assert!(!host.select(&[1, 1]).command(ON).chip(0).on);
    });
}

#[test]
fn a_busy_chip_drops_the_byte_while_its_neighbour_takes_it() {
    let host = Host::cleared(Model::new().lenient());
    host.hasty_write(true, 1).select(&[1, 1]).hasty_write(true, 2);
    assert_eq!(host.broken_rules(), [Rule::WriteWhileBusy]);
    assert_eq!(host.dots(), [(0, 0), (64, 1)]);
    assert_eq!((host.chip(0).column, host.counters().lost_writes), (1, 1));
}

#[test]
fn a_badly_timed_byte_is_dropped() {
    let host = Host::cleared(Model::new().lenient());
    host.put(1).set(Line::Rs, true).pulse(500).wait(20_000).pulse(300);
    assert_eq!(host.broken_rules(), [Rule::AddressSetup, Rule::EHigh]);
    assert!(host.screen().is_blank());
}

#[test]
fn an_emulator_sees_garbage_until_the_data_is_valid() {
    let host = Host::new(Model::new());
    assert_eq!(host.prepare_read(false).wait(200).panel_output(), None);
    assert_eq!(host.set(Line::E, true).wait(319).panel_output(), Some(!0x20));
    assert_eq!(host.wait(1).panel_output(), Some(0x20));
    assert_eq!(host.wait(200).set(Line::E, false).panel_output(), None);
    assert!(panic_message(|| host.advance_to(Duration::ZERO)).contains("from 720 ns to 0 ns"));
}
