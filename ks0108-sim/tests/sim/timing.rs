//! Each time passes at its limit and fails one nanosecond short of it.

use std::time::Duration;

use ks0108_sim::{Line, Model, Rule, Shortfall, Timing};

use crate::host::*;

/// `script` is given the time under test, and a host that is about to write data.
#[track_caller]
fn limit(model: Model, rule: Rule, needed: u32, script: impl Fn(&Host, u32) -> &Host) {
    let run = |model, ns| {
        let host = Host::new(model);
        script(host.set(Line::Rs, true).wait(20_000), ns).take_violations()
    };
    assert_eq!(run(model.clone(), needed), []);

    let violations = run(model.clone().lenient(), needed - 1);
    let [violation] = violations[..] else { panic!("not one violation: {violations:?}") };
    let shortfall = Shortfall { needed_ns: needed.into(), actual_ns: (needed - 1).into() };
    assert_eq!((violation.rule, violation.shortfall), (rule, Some(shortfall)));
    assert_eq!(panic_message(|| run(model, needed - 1)), format!("KS0108 violation: {violation}"));
}

fn never_busy(timing: Timing) -> Model {
    Model::new().timing(timing).busy_time(Duration::ZERO)
}

#[test]
fn e_high() {
    for (timing, write, read) in [
        (Timing::KS0108B, 450, 450),
        (Timing::PROTOTYPING_BOARD, 4000, 4000),
        (Timing::SLOW_MODULE, 1980, 2260),
    ] {
        limit(never_busy(timing), Rule::EHigh, write, |host, ns| host.pulse(ns));
        limit(never_busy(timing), Rule::EHigh, read, |host, ns| {
            host.prepare_read(true).wait(200).pulse(ns)
        });
    }
}

#[test]
fn e_low() {
    for (timing, write, read) in [
        (Timing::KS0108B, 450, 450),
        (Timing::PROTOTYPING_BOARD, 4000, 4000),
        (Timing::SLOW_MODULE, 7150, 104),
    ] {
        limit(never_busy(timing), Rule::ELow, write, |host, ns| {
            host.pulse(9000).wait(ns).pulse(9000)
        });
        limit(never_busy(timing), Rule::ELow, read, |host, ns| {
            host.prepare_read(false).wait(200).pulse(9000).wait(ns).pulse(9000)
        });
    }
}

#[test]
fn e_cycle() {
    let custom = Timing { e_cycle_ns: 70_000, ..Timing::KS0108B };
    for (timing, high, cycle) in
        [(Timing::KS0108B, 450, 1000), (Timing::SLOW_MODULE, 2260, 7254), (custom, 450, 70_000)]
    {
        limit(never_busy(timing), Rule::ECycle, cycle, |host, ns| {
            host.prepare_read(false).wait(200).pulse(high).wait(ns - high).pulse(high)
        });
    }
}

#[test]
fn the_e_cycle_binds_across_chips() {
    limit(Model::new(), Rule::ECycle, 1000, |host, ns| {
        host.pulse(450).wait(50).select(&[0, 1]).wait(ns - 500).pulse(450)
    });
}

#[test]
fn address_setup() {
    for (line, level) in [(Line::Rs, false), (Line::Cs1, false), (Line::Cs2, true)] {
        limit(Model::new(), Rule::AddressSetup, 140, |host, ns| {
            host.put(ON).set(line, level).wait(ns).pulse(500)
        });
    }
    limit(Model::new(), Rule::AddressSetup, 140, |host, ns| {
        host.prepare_read(true).wait(ns).pulse(500)
    });
}

#[test]
fn data_setup() {
    for (timing, needed) in [(Timing::KS0108B, 200), (Timing::SLOW_MODULE, 25)] {
        limit(never_busy(timing), Rule::DataSetup, needed, |host, ns| {
            host.set(Line::E, true).wait(2000).put(1).wait(ns).set(Line::E, false)
        });
    }
}

#[test]
fn hold() {
    for (line, level) in [(Line::Rs, false), (Line::Rw, true), (Line::Cs2, true), (Line::D4, true)]
    {
        limit(Model::new(), Rule::Hold(line), 10, |host, ns| {
            host.pulse(500).wait(ns).set(line, level)
        });
    }
}

#[test]
fn data_delay() {
    for (timing, needed) in [(Timing::KS0108B, 320), (Timing::SLOW_MODULE, 170)] {
        limit(never_busy(timing), Rule::DataDelay, needed, |host, ns| {
            let status = host.prepare_read(false).wait(200).set(Line::E, true).wait(ns).read_data();
            assert_eq!(status == 0x20, ns == needed);
            host
        });
    }
}

#[test]
fn reset_pulse() {
    limit(Model::new(), Rule::ResetPulse, 1000, |host, ns| {
        host.set(Line::Rst, false).wait(ns).set(Line::Rst, true)
    });
}

#[test]
fn busy_time_runs_from_fall_to_fall() {
    let slowest = Model::new().busy_time(Duration::from_micros(60));
    for (model, busy) in [(Model::new(), 12_000), (slowest, 60_000)] {
        limit(model.clone(), Rule::WriteWhileBusy, busy, |host, ns| {
            host.pulse(500).wait(ns - 500).pulse(500)
        });
        limit(model.clone(), Rule::ReadWhileBusy, busy, |host, ns| {
            host.prepare_read(true).wait(200).pulse(500).wait(ns - 500).pulse(500)
        });
        limit(model.without_overlap(), Rule::WriteWhileOtherBusy, busy, |host, ns| {
            host.pulse(500).wait(100).select(&[0, 1]).wait(ns - 600).pulse(500)
        });
    }
}

#[test]
fn lines_that_change_with_e_get_no_setup_or_hold() {
    let script = |timing| {
        let host = Host::new(never_busy(timing).lenient());
        let idle = host.wait(1000).lines();
        host.set_lines(idle.with(Line::Rs, true).with(Line::E, true));
        host.wait(2000).set_lines(idle);
        host.broken_rules()
    };
    assert_eq!(script(Timing::KS0108B), [Rule::AddressSetup, Rule::Hold(Line::Rs)]);
    assert_eq!(script(Timing::SLOW_MODULE), []);
}
