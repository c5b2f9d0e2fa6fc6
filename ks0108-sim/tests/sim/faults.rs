//! Injected hardware faults. The modules are strict, so none of them may count as a violation.

use embedded_hal::digital::PinState::{High, Low};
use ks0108_sim::{Fault, Model};

use crate::host::*;

fn with(fault: Fault) -> Host {
    let host = Host::cleared(Model::new());
    host.inject(fault);
    host
}

#[test]
fn an_unplugged_panel_floats_and_comes_back_uninitialised() {
    for (floats, byte) in [(High, 0xFF), (Low, 0x00)] {
        let host = with(Fault::Unplugged { floats });
        assert_eq!([host.data(0x55).status(), host.read()], [byte; 2]);
        assert_eq!(host.counters().lost_writes, 1);
        host.repair();
        assert_eq!(host.status(), 0x20);
    }
}

#[test]
fn a_dead_chip_is_blank_and_leaves_its_neighbour_alone() {
    let host = Host::cleared(Model::new());
    host.select(&[1, 1]).data(1).inject(Fault::DeadChip { chip: 0, floats: High });
    assert_eq!(host.data(2).dots(), [(64, 0), (65, 1)]);
    assert_eq!([[1, 0], [0, 1]].map(|levels| host.select(&levels).status()), [0xFF, 0]);
}

#[test]
fn held_in_reset_lasts_and_a_glitch_does_not() {
    let host = with(Fault::HeldInReset);
    assert_eq!(host.command(ON).status(), 0x30);
    host.repair();
    assert_eq!(host.command(ON).status(), 0);

    host.command(START_LINE + 5).inject(Fault::ResetGlitch);
    assert_eq!((host.status(), host.chip(0).start_line), (0x20, 0));
    assert_eq!(host.command(ON).status(), 0);
}

#[test]
fn a_scramble_reaches_ram_and_every_register() {
    let host = with(Fault::Scramble);
    assert!(!host.command(ON).screen().is_blank());
    let states = [(); 16].map(|()| {
        host.inject(Fault::Scramble);
        host.chip(1)
    });
    assert!(states.iter().any(|chip| !chip.on));
    assert!(states.iter().any(|chip| chip.page != 0 && chip.column != 0 && chip.start_line != 0));
}

#[test]
fn a_stuck_chip_stays_busy() {
    let host = with(Fault::StuckBusy { chip: 0 });
    assert_eq!(host.select(&[1, 1]).data(1).dots(), [(64, 0)]);
    assert_eq!(host.select(&[1, 0]).wait(1_000_000_000).status(), 0x80);
    host.repair();
    assert_eq!(host.status(), 0);
}

#[test]
fn a_stuck_data_line_spoils_writes_and_reads() {
    let host = with(Fault::StuckData { bit: 2, level: High });
    assert_eq!(host.data(1).dots(), [(0, 0), (0, 2)]);
    assert_eq!(host.status(), 0b100);

    let host = with(Fault::StuckData { bit: 0, level: Low });
    assert_eq!(host.data(3).dots(), [(0, 1)]);
    assert!(!host.command(ON).chip(0).on);
}

#[test]
fn swapped_data_lines_show_everywhere_but_in_a_read_back() {
    let host = with(Fault::SwappedData(0, 5));
    assert_eq!(host.data(1).dots(), [(0, 5)]);
    host.command(COLUMN).read();
    assert_eq!(host.read(), 1);
    assert_eq!(host.command(COLUMN + 1).chip(0).column, 32);
    host.inject(Fault::ResetGlitch);
    assert_eq!(host.status(), 1);
}

#[test]
fn a_fault_in_a_part_that_does_not_exist_is_refused() {
    assert!(panic_message(|| with(Fault::StuckBusy { chip: 2 })).contains("no chip 2"));
    assert!(panic_message(|| with(Fault::SwappedData(0, 8))).contains("no data line 8"));
}
