//! The command line.

use std::{path::PathBuf, time::Duration};

use ks0108_sim::{
    Model, Timing,
    replay::{self, Options, PANELS, Start, TIMINGS},
};
use lexopt::{
    Arg::{Long, Short, Value},
    Parser, ValueExt,
};

use crate::{
    Result,
    output::{Format, Output},
};

const HELP: &str = "\
Plays a logic analyser's capture into a model of a KS0108 panel, and says what the panel showed and
what was wrong. It reads VCD, sigrok's .sr, and the CSV of sigrok, PulseView and Saleae Logic.

ks0108-sim replay CAPTURE [OPTIONS]
  -o, --output FILE        Save the last screen as .png or .pbm, or the frames as .gif
  -i, --instructions       List every strobe, decoded
  -c, --channel LINE=NAME  Say which channel a line is on, as in E=D10 or DATA=0,RS=8,E=9
                           Lines: DATA (a vector, or eight in a row), D0-D7, RS, RW, E, RST, CS1-CS4
  -p, --panel NAME         The panel, from the list below
      --swapped-halves     CS1 drives the right half
      --reversed-columns   The chips count their columns from the right
      --upside-down        The module is mounted turned by 180°
      --timing NAME        The times that the module demands, from the list below
      --busy TIME          How long a chip is busy after a byte, such as 4us [default: 12us]
      --sample-rate RATE   The analyser's rate, such as 24MHz, in place of the file's
      --start STATE        power-up or running: the module's state at first, in place of a guess

Exit status: 0 for a clean capture, 1 with findings, 2 if the capture cannot be read.
";

pub enum Request {
    Print(String),
    Replay(Box<Job>),
}

pub struct Job {
    pub capture: PathBuf,
    pub options: Options,
    pub outputs: Vec<Output>,
    pub lists_instructions: bool,
}

pub fn parse(mut parser: Parser) -> Result<Request> {
    match parser.next()? {
        Some(Value(command)) if command == "replay" => parse_replay(parser),
        Some(Value(command)) if command == "help" => Ok(help()),
        Some(Short('h') | Long("help")) => Ok(help()),
        Some(Short('V') | Long("version")) => {
            Ok(Request::Print(concat!("ks0108-sim ", env!("CARGO_PKG_VERSION"), "\n").into()))
        }
        _ => Err("start with the command: `replay CAPTURE`".into()),
    }
}

fn parse_replay(mut parser: Parser) -> Result<Request> {
    let (mut capture, mut outputs, mut lists_instructions) = (None, Vec::new(), false);
    let (mut options, mut panel) = (Options::default(), Model::new());
    let (mut timing, mut busy) = (Timing::KS0108B, None);
    let (mut swapped, mut reversed, mut upside_down) = (false, false, false);
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(help()),
            Short('o') | Long("output") => outputs.push(Output::new(parser.value()?.into())?),
            Short('i') | Long("instructions") => lists_instructions = true,
            Short('c') | Long("channel") => {
                options.channels.extend(parser.value()?.parse_with(|list| {
                    list.split(',').map(str::parse).collect::<std::result::Result<Vec<_>, _>>()
                })?)
            }
            Short('p') | Long("panel") => panel = parser.value()?.parse_with(replay::panel)?,
            Long("swapped-halves") => swapped = true,
            Long("reversed-columns") => reversed = true,
            Long("upside-down") => upside_down = true,
            Long("timing") => timing = parser.value()?.parse_with(replay::timing)?,
            Long("busy") => busy = Some(parser.value()?.parse_with(time)?),
            Long("sample-rate") => {
                let rate =
                    |text: &str| replay::parse_rate(text).ok_or("write a rate such as 24MHz");
                options.sample_rate = Some(parser.value()?.parse_with(rate)?);
            }
            Long("start") => options.start = Some(parser.value()?.parse_with(start)?),
            Value(path) if capture.is_none() => capture = Some(path.into()),
            other => return Err(other.unexpected().into()),
        }
    }

    panel = panel.timing(timing);
    panel = if let Some(busy) = busy { panel.busy_time(busy) } else { panel };
    options.model = if upside_down { panel.upside_down() } else { panel };
    if swapped {
        options.swap_halves();
    }
    if reversed {
        options.reverse_columns();
    }
    options.animate = outputs.iter().any(|output| output.format == Format::Gif);
    let capture = capture.ok_or("`replay` needs a capture")?;
    Ok(Request::Replay(Box::new(Job { capture, options, outputs, lists_instructions })))
}

fn time(text: &str) -> Result<Duration> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let nanos = match (number.trim().parse::<f64>(), unit) {
        (Ok(number), "ns") | (Ok(number @ 0.0), "") => number,
        (Ok(number), "us" | "µs") => number * 1e3,
        (Ok(number), "ms") => number * 1e6,
        _ => f64::NAN,
    };
    match (0.0..=1e9).contains(&nanos) {
        true => Ok(Duration::from_nanos(nanos.round() as u64)),
        false => Err("write a time of up to a second in ns, us or ms, such as 4us".into()),
    }
}

fn start(text: &str) -> Result<Start> {
    match text {
        "power-up" => Ok(Start::PowerUp),
        "running" => Ok(Start::Running),
        _ => Err("choose from power-up, running".into()),
    }
}

fn help() -> Request {
    let panels =
        PANELS.map(|(name, _)| name).chunks(3).map(|row| row.join(", ")).collect::<Vec<_>>();
    let (panels, timings) = (panels.join(",\n  "), TIMINGS.map(|(name, _)| name).join(", "));
    Request::Print(format!(
        "{HELP}\nPanels, the default first:\n  {panels}\nTimings:\n  {timings}\n"
    ))
}
