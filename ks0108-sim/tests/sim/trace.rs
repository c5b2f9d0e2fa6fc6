//! The VCD trace.

use std::{collections::HashMap, time::Duration};

use ks0108_sim::{Line, Model, Reset, Selects};

use crate::host::*;

fn declarations(vcd: &str) -> Vec<(&str, &str)> {
    let variables = vcd.lines().filter_map(|line| line.strip_prefix("$var wire 1 "));
    variables.map(|rest| rest.trim_end_matches(" $end").split_once(' ').unwrap()).collect()
}

/// The times and levels of each signal, by name.
fn waves(vcd: &str) -> HashMap<&str, Vec<(u64, u8)>> {
    let names: HashMap<_, _> = declarations(vcd).into_iter().collect();
    let mut waves = HashMap::<_, Vec<_>>::new();
    let mut now = None;
    for line in vcd.lines().filter(|line| !line.starts_with('$')) {
        match line.split_at(1) {
            ("#", time) => {
                let time = Some(time.parse().unwrap());
                assert!(time > now, "time must increase");
                now = time;
            }
            (level, code) => {
                waves.entry(names[code]).or_default().push((now.unwrap(), level.parse().unwrap()));
            }
        }
    }
    waves
}

#[test]
fn every_line_of_the_module_is_declared_and_has_a_first_value() {
    let three = Selects::active_low([[0, 1, 1], [1, 0, 1], [1, 1, 0]]);
    for (model, selects) in
        [(Model::new(), "CS1 CS2"), (Model::new().selects(three), "CS1 CS2 CS3")]
    {
        let vcd = model.traced().build().to_vcd();
        assert!(vcd.contains("$timescale 1 ns $end"));
        let names: Vec<_> = declarations(&vcd).into_iter().map(|(_, name)| name).collect();
        assert_eq!(names.join(" "), format!("E RS RW {selects} RST D0 D1 D2 D3 D4 D5 D6 D7"));
        for name in names {
            assert_eq!(waves(&vcd)[name], [(0, u8::from(name == "RST"))]);
        }
    }
}

#[test]
fn it_has_the_edges_of_both_the_host_and_the_panel() {
    let host = Host::new(Model::new().traced().reset(Reset::Rc(Duration::from_nanos(250))));
    host.hasty_write(false, ON).prepare_read(false).wait(400).pulse(20_000).wait(50);
    let vcd = host.set(Line::Rw, false).wait(550).to_vcd();
    let waves = waves(&vcd);
    assert_eq!(waves["RST"], [(0, 0), (250, 1)]);
    assert_eq!(waves["E"], [(0, 0), (400, 1), (900, 0), (1400, 1), (21_400, 0)]);
    assert_eq!(waves["RW"], [(0, 0), (1000, 1), (21_450, 0)]);
    assert_eq!(waves["D0"], [(0, 1), (1720, 0)]);
    assert_eq!(waves["D7"], [(0, 0), (1720, 1), (12_900, 0)]);
    assert!(vcd.ends_with("#22000\n"));
}

#[test]
fn tracing_is_opt_in() {
    assert!(panic_message(|| Model::new().build().to_vcd()).contains("traced()"));
}
