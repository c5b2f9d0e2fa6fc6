//! The screen, the frames and the listing.

use ks0108_sim::{Line, Look, Screen};

use crate::{host::*, support::*};

/// The screen in the terminal, without its frame.
fn glass(run: &Run) -> Vec<String> {
    let rows = run.out.lines().filter(|line| line.starts_with('│'));
    rows.map(|row| row.replace('│', "")).collect()
}

#[test]
fn the_last_screen_is_printed_or_saved() {
    let bench = Bench::with(drawn().to_vcd());
    let printed = glass(&bench.run("replay capture"));
    assert_eq!(printed, picture().to_half_blocks().lines().collect::<Vec<_>>());
    bench.assert_shows("capture --output screen.PNG", &picture());
    assert!(bench.read("screen.PNG") == picture().to_png(Look::GREEN));
}

#[test]
fn each_frame_is_one_of_the_animation() {
    let host = drawn();
    for (pause, byte) in [(0, 0xFF), (300_000_000, 0x0F), (500_000_000, 0xF0)] {
        host.wait(pause).command(PAGE).command(COLUMN).data(byte);
    }
    let bench = Bench::with(host.to_vcd());
    assert_eq!(bench.run("replay capture -o frames.gif").status, 0);
    let file = bench.read("frames.gif");
    let mut decoder = gif::Decoder::new(&file[..]).unwrap();
    let delays = std::iter::from_fn(|| decoder.read_next_frame().unwrap().map(|it| it.delay));
    assert_eq!(delays.collect::<Vec<_>>(), [5, 30, 50, 200]);
}

#[test]
fn a_long_animation_is_thinned() {
    let host = drawn();
    for byte in (0..=255).cycle().take(1100) {
        host.command(COLUMN).data(byte);
    }
    replay(host.to_vcd(), "-o frames.gif").assert_says("keeps one frame in 4");
}

#[test]
fn what_came_before_the_capture_is_unknown() {
    let host = drawn();
    let start = host.now().as_nanos() as i64;
    draw_page(&host, 0, 0);
    draw_page(&host, 1, 3);
    let edges = Edges::of(&host);
    // Each start is in the first of these pages, after its address. One is within a strobe.
    for offset in [100_000, 104_600, 500_000] {
        let run = replay(edges.since(start + offset).csv(), "");
        assert_eq!(run.assert_says("leaves 7680 pixels unknown").findings(), [""; 0]);
        let truth = picture().to_half_blocks();
        for (row, (shown, truth)) in glass(&run).iter().zip(truth.lines()).enumerate() {
            let known = |x| x >= 64 && row / 4 == 3;
            let expected = truth.chars().enumerate().map(|(x, it)| if known(x) { it } else { '░' });
            assert_eq!(*shown, expected.collect::<String>());
        }
    }
}

/// Random traffic, captured from random moments.
#[test]
fn a_pixel_that_is_not_marked_unknown_is_right() {
    let (host, mut rng) = (drawn(), fastrand::Rng::with_seed(3));
    for _ in 0..60 {
        host.select(&[[1, 0], [0, 1], [1, 1]][rng.usize(..3)]);
        match rng.u8(..3) {
            0 => host.command(PAGE + rng.u8(..8)),
            1 => host.command(COLUMN + rng.u8(..64)),
            _ => &host,
        };
        for _ in 0..rng.u8(..80) {
            host.data(rng.u8(..));
        }
    }
    let (edges, truth) = (Edges::of(&host), host.screen().to_half_blocks().replace('\n', ""));
    let mut known = 0;
    for _ in 0..12 {
        let start = rng.i64(1_100_000..host.now().as_nanos() as i64);
        let shown = glass(&replay(edges.since(start).csv(), "")).concat();
        assert!(shown.chars().zip(truth.chars()).all(|(it, truth)| it == '░' || it == truth));
        known += shown.chars().filter(|&it| it != '░').count();
    }
    assert!(known > 12 * 1000, "only {known} cells are known");
}

#[test]
fn a_reset_switches_the_display_off() {
    let host = drawn();
    host.set(Line::Rst, false).wait(2000).set(Line::Rst, true).wait(2000);
    let blank = Screen::from_fn(128, 64, |_, _| false);
    Bench::with(host.to_vcd()).assert_shows("capture", &blank).assert_says("ends switched off");
}

#[test]
fn instructions_are_listed_on_request() {
    let host = host();
    host.status();
    host.select(&[1, 1]).command(ON).command(START_LINE + 5).select(&[0, 1]);
    host.command(PAGE + 2).command(COLUMN + 63).hasty_write(true, 0xA5).data(1).command(OFF);
    let run = replay(host.to_vcd(), "--instructions");
    assert_eq!(
        run.out.lines().take(8).map(str::trim).collect::<Vec<_>>(),
        [
            "1.000900 ms  chip 1     20  status, off",
            "1.001900 ms  chips 1+2  3F  display on",
            "1.014900 ms  chips 1+2  C5  start line 5",
            "1.027900 ms  chip 2     BA  page 2",
            "1.040900 ms  chip 2     7F  column 63",
            "1.053900 ms  chip 2     A5  data",
            "1.054900 ms  chip 2     01  data, lost by chip 2",
            "1.067900 ms  chip 2     3E  display off",
        ]
    );
    assert!(!replay(host.to_vcd(), "").out.contains("start line"));
}
