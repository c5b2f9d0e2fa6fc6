//! Files that sigrok itself wrote.

use std::fs;

use crate::{host::*, support::*};

const CSV_OPTIONS: [&str; 6] = [
    "csv",
    "csv:label=channel",
    "csv:time=true",
    "csv:time=true:dedup=true:label=channel",
    "csv:label=off",
    "csv:value=;:label=channel",
];

#[test]
fn a_trace_shows_the_same_in_each_of_its_formats() {
    let bench = Bench::with(drawn().to_vcd());
    bench.sigrok("-I vcd:downsample=200 -i capture -o session.sr");
    bench.assert_shows("session.sr", &picture()).assert_says("The sample period is 200 ns.");
    for format in CSV_OPTIONS.into_iter().chain(["vcd"]) {
        bench.sigrok(&format!("-i session.sr -O {format} -o export"));
        bench.assert_shows("export", &picture()).assert_says("1058 writes and 0 reads");
    }
}

#[test]
fn what_it_prints_while_it_converts_is_read_too() {
    let bench = Bench::with(drawn().to_vcd());
    for format in ["csv", "vcd"] {
        let printed = bench.sigrok(&format!("-I vcd:downsample=200 -i capture -O {format}"));
        assert_shows_picture(printed, "").assert_says("The sample period is 200 ns.");
    }
}

/// The rate of the cheapest analysers, whose period is no whole number of nanoseconds.
#[test]
fn a_breach_has_the_same_time_in_each_format_at_24_mhz() {
    let host = host();
    host.select(&[1, 1]).command(ON).data(0xFF).wait(500).pulse(250).wait(13_000).data(0);
    host.select(&[0, 0]).wait(1000);
    let mut samples = Vec::new();
    for pair in Edges::of(&host).0.windows(2) {
        while samples.len() as i64 * 1000 < pair[1].0 * 24 {
            samples.push(pair[0].1.to_le_bytes());
        }
    }
    let bench = Bench::with(samples.concat());
    bench.sigrok("-I binary:numchannels=14:samplerate=24000000 -i capture -o session.sr");
    for format in CSV_OPTIONS.into_iter().chain(["vcd", "srzip"]) {
        bench.sigrok(&format!("-i session.sr -O {format} -o export"));
        let run = bench.run("replay export -c DATA=0,RS=8,RW=9,E=10,CS1=11,CS2=12");
        let [finding] = run.findings()[..] else { panic!("{format}: {}", run.out) };
        // Where sigrok writes times, it counts the samples from 1.
        let expected = ["1.026750", "1.026791"].map(|time| {
            format!("E high too short: 1 time, first at {time} ms; needs 450 ns, got as little as 250 ns")
        });
        assert!(expected.contains(&finding.into()), "{format}: {finding}");
    }
}

#[test]
fn a_cut_or_damaged_session_is_refused() {
    let bench = Bench::with(drawn().to_vcd());
    bench.sigrok("-I vcd:downsample=200 -i capture -o session.sr");
    let mut session = bench.read("session.sr");
    let middle = session.len() / 2;
    replay(&session[..middle], "").assert_refuses("the archive is cut short");
    session[middle] ^= 0x55;
    fs::write(bench.path("session.sr"), session).unwrap();
    bench.run("replay session.sr").assert_refuses("in logic-1-");
}
