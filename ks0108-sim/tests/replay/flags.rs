//! The command line. Scripts written for a release must keep working, so tests are added here and
//! never changed.

use ks0108_sim::Screen;

use crate::support::*;

#[test]
fn the_panel_may_be_wired_or_mounted_otherwise() {
    let (bench, picture) = (Bench::with(drawn().to_vcd()), picture());
    type Source = fn(usize, usize) -> (usize, usize);
    let cases: [(&str, Source); 5] = [
        ("--panel standard-128x64", |x, y| (x, y)),
        ("-p STANDARD_128X64", |x, y| (x, y)),
        ("--swapped-halves", |x, y| (x ^ 64, y)),
        ("--reversed-columns", |x, y| (x ^ 63, y)),
        ("--upside-down", |x, y| (127 - x, 63 - y)),
    ];
    for (flag, source) in cases {
        let moved = Screen::from_fn(128, 64, |x, y| picture.pixel(source(x, y).0, source(x, y).1));
        bench.assert_shows(&format!("capture {flag}"), &moved);
    }
}

#[test]
fn the_status_is_0_if_clean_1_with_findings_and_2_in_trouble() {
    let bench = Bench::with(drawn().to_vcd());
    for (flags, status) in [
        ("-i -o a.png --output b.gif -o c.pbm", 0),
        ("--instructions -c E=E --channel DATA=D0,RS=RS,RW=RW,RST=RST,CS1=CS1", 0),
        ("--timing ks0108b --busy 13us --start power-up", 0),
        ("--timing any --busy 0 --start running --sample-rate 24MHz", 0),
        ("--timing prototyping-board", 1),
        ("--timing slow-module", 1),
        ("--busy 13001ns", 1),
        ("--busy 0.02ms", 1),
        ("--busy 12", 2),
        ("--panel round", 2),
        ("--timing fast", 2),
        ("--sample-rate 0", 2),
        ("--start now", 2),
        ("--channel E", 2),
        ("--output screen.jpg", 2),
        ("--output no/such/folder.png", 2),
        ("another-capture", 2),
    ] {
        let run = bench.run(&format!("replay capture {flags}"));
        assert_eq!(run.status, status, "{flags}: {}{}", run.out, run.error);
        assert_eq!(run.error.starts_with("error: "), status == 2, "{flags}");
    }
}

#[test]
fn help_and_version() {
    let bench = Bench::with("");
    for arguments in ["--help", "-h", "help", "replay --help"] {
        assert_eq!(bench.run(arguments).assert_says("replay CAPTURE").status, 0);
    }
    for arguments in ["--version", "-V"] {
        bench.run(arguments).assert_says(env!("CARGO_PKG_VERSION"));
    }
    bench.run("").assert_refuses("replay CAPTURE");
    bench.run("replay").assert_refuses("needs a capture");
}
