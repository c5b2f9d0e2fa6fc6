//! Files that are cut, damaged or no capture at all.

use std::{
    fs,
    io::{self, Cursor, Read, Seek, SeekFrom},
};

use ks0108_sim::{Look, replay::Options};

use crate::{host::*, support::*};

fn short() -> Host {
    let host = host();
    host.command(ON).data(0xA5).status();
    host
}

#[test]
fn a_foreign_file_is_refused_at_its_line() {
    let foreign = "line 1: this is not a capture";
    replay(picture().to_png(Look::GREEN), "").assert_refuses(foreign);
    replay("Dear all,\n\nthe display is blank.\n", "").assert_refuses(foreign);
    replay(vec![0; 1 << 20], "").assert_refuses(foreign);
    let endless = format!("{}$comment {}", short().to_vcd(), "and on ".repeat(200_000));
    replay(endless, "").assert_refuses(&format!("line {}: ", short().to_vcd().lines().count() + 1));
    replay("", "").assert_refuses("line 1: the file is empty");
    replay("<SALEAE>\0\0\0\0", "").assert_refuses("export the raw data as CSV");
    replay("; prices\nname,size,colour,price\n", "").assert_refuses("line 2: no channel for D0");
    Bench::with("").run("replay absent").assert_refuses("cannot read \"absent\"");
}

#[test]
fn a_damaged_line_is_named() {
    let (vcd, csv) = (short().to_vcd(), Edges::of(&short()).csv());
    for (text, old, new, message) in [
        (&vcd, "1 ns", "1 parsec", "cannot read \"$timescale 1 parsec\""),
        (&vcd, "wire 1 C", "wire one C", "cannot read \"$var wire one C RW\""),
        (&vcd, "#1000900", "#900", "the time goes backwards"),
        (&vcd, "#1000900", "#1e6", "not a value change"),
        (&vcd, "#1000900", "hello", "not a value change"),
        (&csv, "0.001000900,", "soon,", "\"soon\" is no time"),
        (&csv, "0.001000900,", "#VALUE!,", "\"#VALUE!\" is no time"),
        (&csv, "0.001000900,", "0.0001,", "the time goes backwards"),
        (&csv, "0.001000900,1", "0.001000900,3.3", "D0 is \"3.3\", not 0 or 1"),
        (&csv, "0.001000900,1,", "0.001000900,", "14 of 15 columns"),
    ] {
        let line = text.lines().position(|line| line.contains(old)).unwrap() + 1;
        for end in ["\n", "\r\n", "\r"] {
            let damaged = text.replace(old, new).replace('\n', end);
            replay(damaged, "").assert_refuses(&format!("line {line}: {message}"));
        }
    }
}

#[test]
fn any_line_end_will_do_however_the_file_arrives() {
    /// Gives a byte at a time, so that a read ends between the halves of each CR LF.
    struct Trickle(Cursor<String>);
    impl Read for Trickle {
        fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
            self.0.by_ref().take(1).read(out)
        }
    }
    impl Seek for Trickle {
        fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
            self.0.seek(to)
        }
    }

    for text in [drawn().to_vcd(), Edges::of(&drawn()).csv()] {
        for text in ["\r", "\r\n"].map(|end| text.replace('\n', end)) {
            assert!(!assert_shows_picture(&text, "").out.contains("no end"));
            let file = Trickle(Cursor::new(text));
            let report = ks0108_sim::replay::replay(file, &Options::default(), &mut drop).unwrap();
            assert_eq!(report.screen, picture());
        }
    }
}

#[test]
fn no_message_passes_on_a_files_escape_codes() {
    let (vcd, csv) = (short().to_vcd(), Edges::of(&short()).csv());
    for code in ["\x1b[2J", "\u{9b}2J", "\x08", "\u{202e}"] {
        let names = format!("; Channels (14/14): {}\n; Samplerate: 1 MHz\n", NAMES.join(", "));
        let names = names.replace("D0", &format!("{code}.D0"));
        for text in [
            format!("{names}{}\n7{}\n", ["logic"; 14].join(","), ",0".repeat(13)),
            names.replace("D1", code) + &["logic"; 14].join(","),
            csv.replace("0.001000900,", &format!("{code},")),
            csv.replace("0.001000900,1", &format!("0.001000900,{code}")),
            vcd.replace("1 ns", code),
            vcd.replace(" E $end", &format!(" {code}x $end")),
            vcd.replace("#1000900", code),
            vcd.replace("#1000900", &format!("#{code}")),
            vcd.replace("#1000900", &format!("${code} $end")),
        ] {
            let run = replay(&text, "");
            assert_eq!(run.status, 2, "{text}");
            assert!(!run.error.contains(code.chars().next().unwrap()), "{:?}", run.error);
        }
    }
}

/// A cut at the end of a line leaves a shorter capture, which nothing tells from a whole one.
#[test]
fn a_cut_within_a_line_gets_a_message_with_that_line() {
    for text in [short().to_vcd(), Edges::of(&short()).csv()] {
        for cut in (1..text.len()).map(|length| &text[..length]) {
            let line = cut.lines().count();
            match ks0108_sim::replay::replay(Cursor::new(cut), &Options::default(), &mut drop) {
                Err(error) => assert_eq!(error.line, Some(line as u64), "{cut}"),
                Ok(report) => {
                    let note = format!("line {line} has no end; is the file cut short?");
                    assert_eq!(report.to_string().contains(&note), !cut.ends_with('\n'), "{cut}");
                }
            }
        }
    }
}

#[test]
fn a_missing_or_doubtful_channel_is_named_with_those_there_are() {
    let csv = Edges::of(&short()).csv();
    let run = replay(csv.replace(",E,", ",strobe,"), "");
    run.assert_refuses("no channel for E; name each as in --channel E=NAME");
    run.assert_refuses("\"RW\", \"strobe\", \"CS1\"");
    replay(csv.replace("RST", "e"), "").assert_refuses("both \"E\" and \"e\" could be E");
    replay(&csv, "-c E=clock").assert_refuses("no channel is called \"clock\"");
    replay(&csv, "-c DATA=RS").assert_refuses("\"RS\" is not the first of eight");
    replay(&csv, "-p active-high-192x64").assert_refuses("no channel for CS3");
}

#[test]
fn the_capture_is_never_overwritten() {
    let bench = Bench::with(short().to_vcd());
    fs::rename(bench.path("capture"), bench.path("capture.png")).unwrap();
    bench.run("replay capture.png -o ./capture.png").assert_refuses("it is the capture");
    assert_eq!(bench.read("capture.png"), short().to_vcd().as_bytes());
}
