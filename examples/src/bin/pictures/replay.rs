//! What `ks0108-sim replay` makes of a hasty driver, in a capture that starts late.

use std::io::Cursor;
use std::time::Duration;

use ks0108_examples::area;
use ks0108_fonts::HEADING;
use ks0108_sim::replay::{Options, Report, replay};
use ks0108_sim::{Line, Model, Screen};
use ks0108_text::{Align, Paragraph};

use crate::gallery::{Gallery, shoot};

const START_NS: u64 = 2_500_000;

pub fn draw(gallery: &mut Gallery) {
    gallery.add("replay", &report().screen);
}

fn report() -> Report {
    let screen = shoot(|display| {
        let text = Paragraph::new("Boiler 64.5\nReturn 41.0\nPump on", &HEADING);
        text.align(Align::Center).draw(display, area(0, 2, 128, 62));
    });
    // Without their times, the earlier changes only make up the first levels.
    let late = |line: &&str| {
        line.strip_prefix('#').is_none_or(|it| it.parse().is_ok_and(|time: u64| time > START_NS))
    };
    let trace = send_hastily(&screen).replace("$dumpvars", &format!("$dumpvars #{START_NS}"));
    let capture: String = trace.lines().filter(late).flat_map(|line| [line, "\n"]).collect();
    replay(Cursor::new(capture), &Options::default(), &mut drop).expect("it is a VCD file")
}

/// The trace of a driver that waits too little after some bytes for the right half.
fn send_hastily(screen: &Screen) -> String {
    let sim = Model::new().traced().lenient().build();
    let wait = |nanos| sim.advance_to(sim.now() + Duration::from_nanos(nanos));
    let write = |x: usize, is_data: bool, byte: u8| {
        let lines = sim.lines().with(Line::Cs1, x < 64).with(Line::Cs2, x >= 64);
        let lines = lines.with(Line::Rs, is_data).with_data(byte);
        for (e, nanos) in [(false, 500), (true, 500), (false, 500)] {
            sim.set_lines(lines.with(Line::E, e));
            wait(nanos);
        }
        wait(if x > 64 && x.is_multiple_of(5) && byte != 0 { 6500 } else { 12_000 });
    };
    for page in 0..8 {
        for x in 0..128 {
            if x % 64 == 0 {
                write(x, false, 0xB8 + page as u8);
                write(x, false, 0x40);
            }
            write(
                x,
                true,
                (0..8).map(|bit| u8::from(screen.pixel(x, 8 * page + bit)) << bit).sum(),
            );
        }
    }
    sim.to_vcd()
}

#[test]
fn the_manual_quotes_this_report() {
    let (page, report) = (include_str!("../../../../docs/troubleshooting.md"), report());
    assert!(
        page.replace("\r\n", "\n").contains(&report.to_string()),
        "the page should say:\n{report}"
    );
}
