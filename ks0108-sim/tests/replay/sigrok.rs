//! Files that sigrok itself wrote.

use ks0108_judges::Judge;
use ks0108_sim::{Model, Screen};

use crate::{host::*, support::*};

static SIGROK: Judge = Judge::new("tests/replay/sigrok.answers");

const CSV_OPTIONS: [&str; 6] = [
    "csv",
    "csv:label=channel",
    "csv:time=true",
    "csv:time=true:dedup=true:label=channel",
    "csv:label=off",
    "csv:value=;:label=channel",
];

/// How sigrok is to read the simulator's trace: a sample every 200 ns.
const TRACE: &str = "vcd:downsample=200";

/// The arguments of `faketime` that convert the file `input`. Each export has the date in it.
fn command<'a>(from: &'a str, to: &'a str) -> Vec<&'a str> {
    let mut words = vec!["-f", "2024-01-01 00:00:00", "sigrok-cli", "-i", "input", "-O", to];
    // sigrok has no name for the input format of its own sessions.
    if from != "srzip" {
        words.extend(["-I", from]);
    }
    words
}

fn convert(input: impl AsRef<[u8]>, from: &str, to: &str) -> Vec<u8> {
    let arguments = [command(from, to), vec!["-o", "output"]].concat();
    SIGROK.ask("faketime", &arguments).file("input", input).written("output")
}

fn rested() -> Host {
    let host = Host::new(Model::new().traced().lenient());
    host.wait(20_000);
    host
}

/// A trace that draws 16 bytes on each chip, and its picture. An export has a line for every sample,
/// so a whole screen would be too much to record.
fn sketch() -> (String, Screen) {
    let host = rested();
    host.select(&[1, 1]).command(ON).command(START_LINE).command(PAGE + 2);
    for (chip, selects) in [[1, 0], [0, 1]].iter().enumerate() {
        host.select(selects).command(COLUMN);
        (0..16).for_each(|x| _ = host.data(byte_at(64 * chip + x, 2)));
    }
    let picture = picture();
    // In a PBM file, what the capture leaves unknown is chequered.
    let screen = Screen::from_fn(128, 64, |x, y| {
        if y / 8 == 2 && x % 64 < 16 { picture.pixel(x, y) } else { (x + y) % 2 == 0 }
    });
    (host.to_vcd(), screen)
}

#[test]
fn a_trace_shows_the_same_in_each_of_its_formats() {
    let (trace, screen) = sketch();
    let session = convert(trace, TRACE, "srzip");
    Bench::with(&session).assert_shows("capture", &screen).assert_says("period is 200 ns.");
    for format in CSV_OPTIONS.into_iter().chain(["vcd"]) {
        let bench = Bench::with(convert(&session, "srzip", format));
        bench.assert_shows("capture", &screen).assert_says("37 writes and 0 reads");
    }
}

#[test]
fn what_it_prints_while_it_converts_is_read_too() {
    let (trace, screen) = sketch();
    for format in ["csv", "vcd"] {
        let printed =
            SIGROK.ask("faketime", &command(TRACE, format)).file("input", &trace).printed();
        Bench::with(printed).assert_shows("capture", &screen).assert_says("period is 200 ns.");
    }
}

/// The rate of the cheapest analysers, whose period is no whole number of nanoseconds.
#[test]
fn a_breach_has_the_same_time_in_each_format_at_24_mhz() {
    let host = rested();
    host.select(&[1, 1]).command(ON).data(0xFF).wait(500).pulse(250).wait(13_000).data(0);
    host.select(&[0, 0]).wait(1000);
    let mut samples = Vec::new();
    for pair in Edges::of(&host).0.windows(2) {
        while samples.len() as i64 * 1000 < pair[1].0 * 24 {
            samples.push(pair[0].1.to_le_bytes());
        }
    }
    let session = convert(samples.concat(), "binary:numchannels=14:samplerate=24000000", "srzip");
    for format in CSV_OPTIONS.into_iter().chain(["vcd", "srzip"]) {
        let export = convert(&session, "srzip", format);
        let run = replay(export, "-c DATA=0,RS=8,RW=9,E=10,CS1=11,CS2=12");
        let [finding] = run.findings()[..] else { panic!("{format}: {}", run.out) };
        // Where sigrok writes times, it counts the samples from 1.
        let expected = ["0.046750", "0.046791"].map(|time| {
            format!("E high too short: 1 time, first at {time} ms; needs 450 ns, got as little as 250 ns")
        });
        assert!(expected.contains(&finding.into()), "{format}: {finding}");
    }
}

#[test]
fn a_cut_or_damaged_session_is_refused() {
    let mut session = convert(sketch().0, TRACE, "srzip");
    let middle = session.len() / 2;
    replay(&session[..middle], "").assert_refuses("the archive is cut short");
    session[middle] ^= 0x55;
    replay(session, "").assert_refuses("in logic-1-");
}
