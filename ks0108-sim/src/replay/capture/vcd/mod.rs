//! Value change dumps (IEEE 1364).

mod body;
mod header;

use std::{
    collections::HashSet,
    io::{self, Read},
};

use vcd::{Command, IdCode, ParseError, Parser, Value};

use self::{body::Body, header::Header};
use super::{Feed, Sample, channels, text::Text};
use crate::{replay::Error, timing::Nanos};

/// A bit of a signal, and the lines that it is on.
struct Tap {
    code: IdCode,
    bit: usize,
    lines: u16,
}

pub(super) fn read(text: &mut Text<'_>, feed: &mut Feed<'_>) -> Result<(), Error> {
    let Header { timescale, period, mut names, sources, leftover } = Header::read(text)?;
    let (numerator, denominator) = timescale.ok_or_else(|| Error::new("no $timescale so far"))?;
    period.into_iter().for_each(|period| feed.declare(period));

    // A simulator declares a signal again in each scope that it passes through.
    let mut seen = HashSet::new();
    for (name, source) in names.iter_mut().zip(&sources) {
        if !seen.insert((channels::plain(name), source)) {
            name.clear();
        }
    }
    let wiring = channels::connect(&names, feed.options)?;
    let taps = sources.iter().zip(wiring).map(|(&(code, bit), lines)| Tap { code, bit, lines });
    let taps: Vec<Tap> = taps.filter(|tap| tap.lines != 0).collect();

    // The parser wants space after the last word.
    let body = leftover.as_bytes().chain(&mut text.rest).chain(&b" "[..]);
    let mut parser = Parser::new(Body::new(body));
    let scale = numerator as f64 / denominator as f64;
    let result = follow(&mut parser, &taps, scale, feed);
    let (lines, is_at_end) = (parser.line(), result.is_ok());
    // The parser counts the empty line after the last line break too.
    text.number += lines - 1 - u64::from(is_at_end && !text.is_unfinished() && lines > 1);
    result
}

fn follow(
    parser: &mut Parser<Body<impl Read>>,
    taps: &[Tap],
    tick_nanos: f64,
    feed: &mut Feed<'_>,
) -> Result<(), Error> {
    let mut sample = Sample::UNDEFINED;
    let (mut has_values, mut has_time) = (false, false);
    while let Some(command) = parser.next() {
        parser.reader().end_command();
        match command.map_err(explain)? {
            Command::Timestamp(ticks) => {
                let time = (ticks as f64 * tick_nanos).round() as Nanos;
                if has_values && has_time && time != sample.time {
                    feed.push(sample)?;
                }
                if time < sample.time {
                    return Err(Error::backwards());
                }
                (sample.time, has_time) = (time, true);
            }
            Command::ChangeScalar(code, value) => {
                let lines = taps.iter().filter(|tap| tap.code == code).map(|tap| tap.lines);
                sample.set(lines.fold(0, |all, lines| all | lines), level(value));
                has_values = true;
            }
            Command::ChangeVector(code, vector) => {
                // A short vector is filled from the left with 0, or with its x or z.
                let fill = vector.get(0).and_then(level).map(|_| false);
                for tap in taps.iter().filter(|tap| tap.code == code) {
                    let value = vector.len().checked_sub(tap.bit + 1).and_then(|at| vector.get(at));
                    sample.set(tap.lines, value.map_or(fill, level));
                }
                has_values = true;
            }
            _ => {}
        }
    }
    if parser.reader().overran() {
        return Err(Error::foreign());
    }
    if has_values { feed.push(sample) } else { Ok(()) }
}

fn level(value: Value) -> Option<bool> {
    match value {
        Value::V0 => Some(false),
        Value::V1 => Some(true),
        Value::X | Value::Z => None,
    }
}

fn explain(error: io::Error) -> Error {
    match error.get_ref().and_then(|cause| cause.downcast_ref::<ParseError>()) {
        Some(cause) => Error::new(format!("not a value change: {}", cause.kind())),
        None if error.kind() == io::ErrorKind::UnexpectedEof => Error::new("the file is cut short"),
        None => error.into(),
    }
}
