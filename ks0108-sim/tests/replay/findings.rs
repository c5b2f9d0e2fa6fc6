//! Each mistake of a driver gives its finding, and a capture that cannot show it gives none.

use ks0108_sim::Line;

use crate::{host::*, support::*};

/// Ends a correct frame with `mistake`, three times over. The first begins at 20 ms.
fn thrice(mistake: impl Fn(&Host) -> &Host) -> Host {
    let host = drawn();
    host.select(&[1, 0]).set(Line::Rs, true).put(0);
    host.advance_to(std::time::Duration::from_millis(20));
    for _ in 0..3 {
        mistake(&host).wait(20_000).set(Line::Rs, true).put(0).wait(20_000);
    }
    host
}

#[track_caller]
fn assert_finds(capture: String, finding: &str, cure: &str) {
    let run = replay(capture, "");
    assert_eq!(run.findings(), [finding]);
    run.assert_says(&format!("{finding}\n    {cure}"));
}

#[test]
fn a_short_strobe() {
    assert_finds(
        thrice(|host| host.pulse(300)).to_vcd(),
        "E high too short: 3 times, first at 20.000300 ms; needs 450 ns, got as little as 300 ns",
        "Wait between raising E and lowering it",
    );
}

#[test]
fn broken_set_up_and_hold() {
    assert_finds(
        thrice(|host| host.set(Line::Rs, false).put(ON).wait(50).pulse(500)).to_vcd(),
        "setup of RS, RW and the selects too short: 3 times, first at 20.000050 ms; \
         needs 140 ns, got as little as 50 ns",
        "Set RS, R/W and the selects first",
    );
    assert_finds(
        thrice(|host| host.set(Line::E, true).wait(400).put(1).pulse(100)).to_vcd(),
        "data setup too short: 3 times, first at 20.000500 ms; needs 200 ns, got as little as 100 ns",
        "Put the byte on D0-D7",
    );
    assert_finds(
        thrice(|host| host.pulse(500).wait(2).put(8)).to_vcd(),
        "hold after E too short (D3): 3 times, first at 20.000502 ms; \
         needs 10 ns, got as little as 2 ns",
        "Lower E in a step of its own",
    );
}

#[test]
fn a_write_to_a_busy_chip() {
    let capture = thrice(|host| host.pulse(500).wait(4500).pulse(500)).to_vcd();
    assert_eq!(replay(&capture, "--busy 5us").findings(), [""; 0]);
    replay(&capture, "").assert_says("the model dropped 3 bytes");
    assert_finds(
        capture,
        "write to a busy chip (chip 1): 3 times, first at 20.005500 ms; \
         needs 12 µs, got as little as 5 µs",
        "Wait longer after each byte",
    );
}

#[test]
fn a_chip_that_says_it_is_ready_is_believed() {
    let fast = ks0108_sim::Model::new().busy_time(std::time::Duration::from_micros(3));
    let host = Host::new(fast.traced());
    host.command(ON).command(PAGE).command(COLUMN);
    for byte in 0..=255 {
        host.select(&[[1, 0], [0, 1]][usize::from(byte == 255)]);
        while host.status() & 0x80 != 0 {}
        host.hasty_write(byte < 255, if byte < 255 { byte } else { ON });
    }
    assert_eq!(replay(host.to_vcd(), "").findings(), [""; 0]);
}

#[test]
fn a_display_that_is_never_switched_on() {
    let host = host();
    host.command(ON);
    draw(&host);
    assert_finds(
        host.to_vcd(),
        "display never switched on (chip 2): 512 unseen bytes, first at 1.897900 ms",
        "Send 0x3F to every chip",
    );
    assert_eq!(replay(host.to_vcd(), "--start running").findings(), [""; 0]);
    assert_shows_picture(host.select(&[0, 1]).command(ON).to_vcd(), "");
}

#[test]
fn a_line_that_never_moves() {
    let edges = Edges::of(&drawn());
    for name in ["D1", "D7", "CS2", "RS", "E"] {
        let mask = 1 << NAMES.iter().position(|&it| it == name).unwrap();
        for stuck in [edges.map(|levels| levels & !mask), edges.map(|levels| levels | mask)] {
            let run = replay(stuck.csv(), "");
            run.assert_says(&format!("- line never moves ({name}): 1 line"));
            assert_eq!(run.status, 1);
        }
    }
}

#[test]
fn a_short_update_need_not_move_every_line() {
    let run = replay(Edges::of(&drawn()).since(14_500_000).csv(), "");
    assert_eq!(run.assert_says("no change on RS, CS1, CS2").findings(), [""; 0]);
}

#[test]
fn nor_need_a_field_that_is_updated_for_long() {
    let host = drawn();
    let start = host.select(&[1, 0]).command(COLUMN).now().as_nanos() as i64;
    for digit in (0..128).cycle().take(300) {
        host.command(COLUMN + 9).data(digit);
    }
    let run = replay(Edges::of(&host).since(start).csv(), "");
    assert_eq!(run.assert_says("no change on D7, CS1, CS2").findings(), [""; 0]);
}

#[test]
fn a_whole_frame_must_move_every_line_even_in_mid_stream() {
    let edges = Edges::of(&drawn()).since(1_100_000);
    for (bit, name) in NAMES.iter().enumerate().filter(|(_, name)| !["RW", "RST"].contains(name)) {
        replay(edges.map(|levels| levels & !(1 << bit)).csv(), "")
            .assert_says(&format!("- line never moves ({name})"));
    }
}

#[test]
fn a_read_while_the_host_drives() {
    let capture = thrice(|host| {
        host.set(Line::Rs, false).put(0x05).set(Line::Rw, true).wait(400);
        host.pulse(500).wait(100).set(Line::Rw, false)
    });
    assert_finds(
        capture.to_vcd(),
        "read while the host drives (D0, D2): 3 times, first at 20.000900 ms",
        "The chip cannot have sent this: make D0-D7 inputs",
    );
}

#[test]
fn a_breach_is_reported_only_if_the_samples_prove_it() {
    let edges = Edges::of(&thrice(|host| host.pulse(400)));
    let findings = |hertz: i64| {
        let flag = format!("--sample-rate {hertz}");
        replay(edges.sampled(hertz).csv(), &flag).findings().len()
    };
    assert_eq!([100_000_000, 50_000_000, 10_000_000, 5_000_000].map(findings), [1, 1, 0, 0]);
}

#[test]
fn what_falls_between_the_samples_is_not_called_a_fault() {
    // The byte comes, and the next one, between two samples.
    let brief = thrice(|host| {
        host.set(Line::Rs, false).wait(500).set(Line::E, true).wait(510);
        host.put(ON).pulse(200).wait(10).put(0xFF)
    });
    let run = replay(Edges::of(&brief).sampled(4_000_000).csv(), "--sample-rate 4M");
    assert_eq!(run.findings(), [""; 0]);

    // Every strobe is missed.
    let run = replay(Edges::of(&drawn()).sampled(1_000_000).csv(), "--sample-rate 1M");
    assert_eq!(run.assert_says("0 writes").assert_says("too coarse").findings(), [""; 0]);
}

/// Every time is the least that the data sheet allows, and falls anywhere between the samples.
#[test]
fn traffic_at_the_limits_is_clean_at_any_rate() {
    let (host, mut rng) = (host(), fastrand::Rng::with_seed(7));
    host.select(&[1, 1]).command(ON).command(PAGE).command(COLUMN);
    for round in 0..400 {
        for selects in [[1, 0], [0, 1]] {
            host.select(&selects).set(Line::Rs, true).wait(140).set(Line::E, true).wait(250);
            host.put(rng.u8(..)).pulse(200).wait(10).put(rng.u8(..)).wait(400);
        }
        host.wait(10_000 + round % 2 * rng.u32(..500));
    }
    assert_eq!(host.broken_rules(), []);
    let edges = Edges::of(&host);
    for kilohertz in [500_000, 100_000, 48_000, 24_000, 16_000, 12_000, 6250, 4000, 3000, 1000] {
        let capture = edges.sampled(kilohertz * 1000).csv();
        for flag in [format!("--sample-rate {kilohertz}k"), String::new()] {
            let run = replay(&capture, &flag);
            assert_eq!(run.findings(), [""; 0], "{kilohertz} kHz {flag}");
            assert_eq!(run.out.contains("too coarse"), kilohertz == 1000, "{kilohertz} kHz");
        }
    }
}
