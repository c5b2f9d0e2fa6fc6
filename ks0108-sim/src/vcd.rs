//! The trace of a run, as a value change dump (IEEE 1364).

use std::fmt;

use crate::{Line, timing::Nanos};

/// The levels of all lines at each moment when one changed.
#[derive(Default)]
pub(crate) struct Trace(Vec<(Nanos, u16)>);

impl Trace {
    /// Keeps only the last levels of a moment, because a viewer can show no others.
    pub fn record(&mut self, time: Nanos, levels: u16) {
        self.0.pop_if(|last| last.0 == time);
        if self.0.last().is_none_or(|last| last.1 != levels) {
            self.0.push((time, levels));
        }
    }

    /// Uses only 0 and 1, as a logic analyser does.
    pub fn write_vcd(
        &self,
        out: &mut impl fmt::Write,
        selects: &[Line],
        end: Nanos,
    ) -> fmt::Result {
        let lines = [&[Line::E, Line::Rs, Line::Rw], selects, &[Line::Rst], &Line::DATA].concat();
        let signals: Vec<(char, Line)> = ('A'..).zip(lines).collect();

        writeln!(out, "$version ks0108-sim $end")?;
        writeln!(out, "$timescale 1 ns $end")?;
        writeln!(out, "$scope module ks0108 $end")?;
        for (code, line) in &signals {
            writeln!(out, "$var wire 1 {code} {line} $end")?;
        }
        writeln!(out, "$upscope $end")?;
        writeln!(out, "$enddefinitions $end")?;

        let (mut last_time, mut last_levels) = self.0[0];
        writeln!(out, "#{last_time}\n$dumpvars")?;
        write_values(out, &signals, !0, last_levels)?;
        writeln!(out, "$end")?;
        for &(time, levels) in &self.0[1..] {
            writeln!(out, "#{time}")?;
            write_values(out, &signals, levels ^ last_levels, levels)?;
            (last_time, last_levels) = (time, levels);
        }
        // Viewers stop at the last timestamp, and would hide a change made there.
        writeln!(out, "#{}", end.max(last_time + 1))
    }
}

fn write_values(
    out: &mut impl fmt::Write,
    signals: &[(char, Line)],
    changed: u16,
    levels: u16,
) -> fmt::Result {
    for (code, line) in signals {
        if changed & line.mask() != 0 {
            writeln!(out, "{}{code}", u8::from(levels & line.mask() != 0))?;
        }
    }
    Ok(())
}
