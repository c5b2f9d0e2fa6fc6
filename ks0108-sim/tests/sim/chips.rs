//! The seven instructions, reset and noise.

use std::time::Duration;

use ks0108_sim::{Address, Line, Model, Reset, Screen, WriteKind};

use crate::host::*;

#[test]
fn a_byte_is_a_column_with_bit_0_on_top() {
    let host = Host::cleared(Model::new());
    host.select(&[0, 1]).command(PAGE + 2).command(COLUMN + 5).data(0b1000_0001);
    assert_eq!(host.dots(), [(69, 16), (69, 23)]);
}

#[test]
fn the_column_wraps_within_the_page() {
    let host = Host::cleared(Model::new());
    host.command(COLUMN + 63).data(1).data(2);
    assert_eq!(host.dots(), [(63, 0), (0, 1)]);
    assert_eq!((host.chip(0).page, host.chip(0).column), (0, 1));
}

#[test]
fn each_chip_has_its_own_start_line() {
    let host = Host::cleared(Model::new());
    host.select(&[1, 1]).data(1).select(&[1, 0]).command(START_LINE + 3);
    assert_eq!(host.dots(), [(64, 0), (0, 61)]);
}

#[test]
fn display_off_keeps_ram() {
    let host = Host::cleared(Model::new());
    host.data(1).command(OFF);
    assert!(host.screen().is_blank());
    assert_eq!(host.status(), 0x20);
    assert_eq!(host.command(ON).dots(), [(0, 0)]);
}

#[test]
fn the_first_read_after_addressing_is_stale() {
    let host = Host::cleared(Model::new());
    host.data(11).data(22).data(33).command(COLUMN).read();
    assert_eq!([host.read(), host.read()], [11, 22]);
    assert_eq!(host.chip(0).column, 3);
    host.command(COLUMN);
    assert_eq!([host.read(), host.read()], [33, 11]);
}

#[test]
fn only_the_chip_that_was_written_is_busy() {
    let host = Host::cleared(Model::new());
    assert_eq!(host.hasty_write(true, 0).status(), 0x80);
    assert_eq!(host.select(&[0, 1]).status(), 0);
}

#[test]
fn the_busy_flag_clears_within_a_strobe() {
    let host = Host::cleared(Model::new());
    host.hasty_write(true, 0).prepare_read(false).wait(400).set(Line::E, true);
    assert_eq!(host.wait(11_499).read_data(), 0x80);
    assert_eq!(host.wait(1).read_data(), 0);
}

#[test]
fn reset_turns_off_zeroes_the_start_line_and_spoils_the_rest() {
    let host = Host::cleared(Model::new());
    host.command(START_LINE + 9).set(Line::Rst, false);
    assert_eq!(host.status(), 0x30);
    assert_eq!(host.set(Line::Rst, true).status(), 0x20);
    let chips = [host.chip(0), host.chip(1)];
    assert_eq!(chips[0].start_line, 0);
    assert!(chips.iter().any(|chip| (chip.page, chip.column) != (0, 0)));
    assert!(!host.command(ON).screen().is_blank());
}

#[test]
fn a_tied_reset_ignores_the_pin_and_leaves_the_start_line_unknown() {
    let model = Model::new().reset(Reset::TiedHigh);
    assert!((0..4).any(|seed| model.clone().seed(seed).build().chip(0).start_line != 0));
    assert_eq!(Host::cleared(model).set(Line::Rst, false).status(), 0);
}

#[test]
fn an_rc_releases_reset_by_itself() {
    let host = Host::new(Model::new().reset(Reset::Rc(Duration::from_millis(5))));
    assert_eq!(host.wait(4_990_000).status(), 0x30);
    assert_eq!(host.wait(10_000).status(), 0x20);
}

#[test]
fn power_up_noise_follows_the_seed() {
    let noise = |seed| Host::new(Model::new().seed(seed)).select(&[1, 1]).command(ON).dots();
    assert_eq!(noise(1), noise(1));
    assert_ne!(noise(1), noise(2));
    assert!((3800..4400).contains(&noise(1).len()));
}

#[test]
fn the_log_and_the_counters_tell_what_was_sent() {
    let host = Host::cleared(Model::new());
    let before = host.counters();
    host.select(&[0, 1]).command(PAGE + 3).select(&[1, 1]).data(7).select(&[0, 0]).data(8);
    host.select(&[1, 0]).status();
    host.read();
    host.read();

    let step = host.counters() - before;
    assert_eq!((step.write_strobes, step.commands, step.data_writes), (3, 1, 2));
    assert_eq!((step.status_reads, step.data_reads, step.lost_writes), (1, 2, 1));
    assert_eq!(step.bus_time, Duration::from_micros(5 * 13 + 1));

    let writes = host.take_writes();
    let sent: Vec<_> = writes.iter().map(|w| (w.chips().collect(), w.kind, w.byte)).collect();
    assert_eq!(
        sent,
        [
            (vec![1], WriteKind::Command, 0xBB),
            (vec![0, 1], WriteKind::Data, 7),
            (vec![], WriteKind::Data, 8)
        ]
    );
    let stored: Vec<_> = writes.iter().flat_map(|write| write.addresses()).collect();
    assert_eq!(stored, [(0, 0), (1, 3)].map(|(chip, page)| Address { chip, page, column: 0 }));
    assert!(host.take_writes().is_empty());
}

#[test]
fn random_instructions_match_a_pixel_by_pixel_reference() {
    let mut rng = fastrand::Rng::with_seed(1);
    let host = Host::cleared(Model::new());
    let mut ram = [[false; 128]; 64];
    let (mut page, mut column, mut start) = ([0; 2], [0; 2], [0; 2]);
    for _ in 0..20 {
        for _ in 0..500 {
            let levels = [rng.u8(..2), rng.u8(..2)];
            let chips = (0..2).filter(|&chip| levels[chip] == 1);
            host.select(&levels);
            let (register, base, value) = match rng.u8(..8) {
                0 => (&mut page, PAGE, rng.u8(..8)),
                1 => (&mut column, COLUMN, rng.u8(..64)),
                2 => (&mut start, START_LINE, rng.u8(..64)),
                _ => {
                    let byte = rng.u8(..);
                    host.data(byte);
                    for chip in chips {
                        for bit in 0..8 {
                            ram[page[chip] * 8 + bit][chip * 64 + column[chip]] =
                                byte >> bit & 1 == 1;
                        }
                        column[chip] = (column[chip] + 1) % 64;
                    }
                    continue;
                }
            };
            host.command(base + value);
            chips.for_each(|chip| register[chip] = usize::from(value));
        }
        let expected = Screen::from_fn(128, 64, |x, y| ram[(y + start[x / 64]) % 64][x]);
        host.screen().assert_same(&expected);
    }
}
