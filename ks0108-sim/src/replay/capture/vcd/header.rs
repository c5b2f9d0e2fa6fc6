//! The declarations of a VCD file. The `vcd` crate refuses those that analysers write for a
//! channel with a space in its name, so they are read here.

use vcd::{IdCode, TimescaleUnit};

use crate::replay::{
    Error,
    capture::{Period, parse_rate, text::Text},
};

/// Bounds the memory that a header can take.
const MOST_CHANNELS: usize = 100_000;
const MOST_WORDS: usize = 10_000;
const WIDEST_VECTOR: usize = 64;

#[derive(Default)]
pub(super) struct Header {
    /// A tick in nanoseconds, as a numerator and a denominator.
    pub timescale: Option<(u64, u64)>,
    pub period: Option<Period>,
    pub names: Vec<String>,
    /// For each name, its signal and its bit of that, from the right.
    pub sources: Vec<(IdCode, usize)>,
    /// What follows the header on its last line.
    pub leftover: String,
}

impl Header {
    pub fn read(text: &mut Text<'_>) -> Result<Self, Error> {
        let mut header = Self::default();
        let mut command = Vec::new();
        loop {
            let line = String::from_utf8_lossy(text.line());
            let mut words = line.split_ascii_whitespace();
            while let Some(word) = words.next() {
                if command.is_empty() && !word.starts_with('$') || command.len() > MOST_WORDS {
                    return Err(Error::foreign());
                } else if word != "$end" {
                    command.push(word.chars().take(200).collect::<String>());
                } else if command.first().is_some_and(|name| name == "$enddefinitions") {
                    header.leftover = words.collect::<Vec<_>>().join(" ") + text.line_break();
                    return Ok(header);
                } else {
                    header.declare(&command.iter().map(String::as_str).collect::<Vec<_>>())?;
                    command.clear();
                }
            }
            if !text.advance()? {
                return Err(Error::new("the file is cut short before $enddefinitions"));
            }
        }
    }

    fn declare(&mut self, command: &[&str]) -> Result<(), Error> {
        let unreadable = || Error::new(format!("cannot read {:?}", command.join(" ")));
        match *command {
            ["$timescale", ref scale @ ..] => {
                self.timescale = Some(timescale(&scale.concat()).ok_or_else(unreadable)?);
            }
            ["$version", "ks0108-sim"] => self.period = Some(Period::EXACT),
            ["$comment", "Acquisition", .., "at", number, unit] => {
                self.period = parse_rate(&[number, unit].concat()).map(Period::of_rate);
            }
            ["$var", "real" | "realtime" | "string" | "event", ..] => {}
            ["$var", _, width, code, ref name @ ..] => {
                let width = width.parse().map_err(|_| unreadable())?;
                self.add(code.parse().map_err(|_| unreadable())?, width, &name.join(" "))?;
            }
            ["$var", ..] => return Err(unreadable()),
            _ => {}
        }
        Ok(())
    }

    /// A vector becomes a channel for each bit, the lowest number first.
    fn add(&mut self, code: IdCode, width: usize, name: &str) -> Result<(), Error> {
        if self.names.len() > MOST_CHANNELS || name.len() > 200 {
            return Err(Error::new("too many signals, or too long a name; dump the bus alone"));
        }
        if width == 1 {
            self.names.push(name.into());
            self.sources.push((code, 0));
        } else if width <= WIDEST_VECTOR {
            let (base, range) = name.split_once('[').unwrap_or((name, ""));
            let ends = range.trim_end_matches(']').split_once(':');
            let ends = ends.and_then(|(left, right)| left.parse().ok().zip(right.parse().ok()));
            let (left, right): (u16, u16) = ends.unwrap_or((1, 0));
            for step in 0..width {
                self.names.push(format!(
                    "{}[{}]",
                    base.trim(),
                    usize::from(left.min(right)) + step
                ));
                self.sources.push((code, if left < right { width - 1 - step } else { step }));
            }
        }
        Ok(())
    }
}

fn timescale(text: &str) -> Option<(u64, u64)> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic)?);
    let number = number.parse::<u32>().ok().filter(|&number| number > 0)?;
    Some((u64::from(number) * 1_000_000_000, unit.parse::<TimescaleUnit>().ok()?.divisor()))
}
