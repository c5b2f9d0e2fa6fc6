//! Which of the analyser's channels is on which of the module's lines.

use std::str::FromStr;

use crate::{
    Line,
    line::{DATA, E, RS},
    replay::{Error, Options},
};

/// The names of the data bus. With a digit they name one of its lines.
pub(super) const BUS_NAMES: [&str; 4] = ["DB", "D", "DATA", "BUS"];

/// The usual names of the other lines, the least doubtful first.
const CONTROL_NAMES: [(Line, &[&str]); 8] = [
    (Line::Rs, &["RS", "DI", "DC", "CD", "A0"]),
    (Line::Rw, &["RW", "RNW"]),
    (Line::E, &["E", "EN", "ENA", "ENABLE"]),
    (Line::Rst, &["RST", "RES", "RESET", "RSTB"]),
    (Line::Cs1, &["CS1", "CSA", "CSEL1", "CSL", "CS"]),
    (Line::Cs2, &["CS2", "CSB", "CSEL2", "CSR"]),
    (Line::Cs3, &["CS3", "CSC", "CSEL3"]),
    (Line::Cs4, &["CS4", "CSD", "CSEL4"]),
];

/// The user's choice of a channel, written `LINE=CHANNEL`. For the whole bus, the channel is a
/// vector or the first of eight in a row.
#[derive(Clone, Debug)]
pub struct Assignment {
    lines: u16,
    channel: String,
}

impl FromStr for Assignment {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (line, channel) = text.split_once('=').ok_or("write LINE=CHANNEL, as in E=D10")?;
        let name = plain(line);
        let lines = match Line::all_of(!0).find(|&line| usual_names(line).contains(&name)) {
            Some(line) => line.mask(),
            None if BUS_NAMES.contains(&&*name) => DATA,
            None => Err(format!("{line:?} is none of DATA, D0-D7, RS, RW, E, RST and CS1-CS4"))?,
        };
        Ok(Self { lines, channel: channel.into() })
    }
}

/// For each channel, the set of lines that it is on.
pub(super) fn connect(channels: &[String], options: &Options) -> Result<Vec<u16>, Error> {
    let refuse = |problem: String| {
        let names: Vec<_> = channels.iter().filter(|name| !name.is_empty()).take(40).collect();
        Error::new(format!("{problem}\nThe capture's channels are {names:?}."))
    };
    let mut wiring = vec![0; channels.len()];
    for Assignment { lines, channel } in &options.channels {
        let count = lines.count_ones() as usize;
        let first = find(channels, channel)
            .ok_or_else(|| refuse(format!("no channel is called {channel:?}")))?;
        wiring.iter_mut().for_each(|set| *set &= !lines);
        let chosen = wiring.get_mut(first..first + count);
        let chosen =
            chosen.ok_or_else(|| refuse(format!("{channel:?} is not the first of eight")))?;
        for (set, line) in chosen.iter_mut().zip(Line::all_of(*lines)) {
            *set |= line.mask();
        }
    }

    let names: Vec<String> = channels.iter().map(|name| plain(name)).collect();
    let assigned = wiring.iter().fold(0, |all, set| all | set);
    for line in Line::all_of(!assigned) {
        for usual in usual_names(line) {
            let mut found =
                (0..names.len()).filter(|&at| wiring[at] == 0 && means(&names[at], &usual));
            match (found.next(), found.next()) {
                (None, _) => continue,
                (Some(at), None) => wiring[at] = line.mask(),
                (Some(one), Some(other)) => Err(refuse(format!(
                    "both {:?} and {:?} could be {line}; choose with --channel {line}=NAME",
                    channels[one], channels[other]
                )))?,
            }
            break;
        }
    }

    match wiring.iter().fold(DATA | RS | E | options.needed_selects(), |rest, set| rest & !set) {
        0 => Ok(wiring),
        missing => Err(refuse(format!(
            "no channel for {}; name each as in --channel {}=NAME, or choose another --panel",
            Line::list(missing),
            Line::first_of(missing)
        ))),
    }
}

/// The channel with this name, or bit 0 of such a vector, or the one that has this number.
fn find(channels: &[String], wanted: &str) -> Option<usize> {
    let name = plain(wanted);
    let position = |test: &dyn Fn(&str) -> bool| channels.iter().position(|channel| test(channel));
    position(&|channel| channel == wanted)
        .or_else(|| position(&|channel| plain(channel) == name))
        .or_else(|| {
            position(&|channel| plain(channel) == format!("{name}0") && channel.ends_with(']'))
        })
        .or_else(|| {
            position(&|channel| plain(channel).trim_start_matches(char::is_alphabetic) == name)
        })
        .filter(|_| !name.is_empty())
}

/// A name in capitals, without scope, punctuation or a leading "LCD".
pub(super) fn plain(name: &str) -> String {
    let name = name.rsplit('.').next().unwrap_or(name);
    let name = name.replace(|c: char| !c.is_alphanumeric(), "").to_uppercase();
    let bare = ["GLCD", "LCD"].iter().find_map(|prefix| name.strip_prefix(prefix));
    bare.unwrap_or(&name).into()
}

/// An N before or after a name marks it as active low, which is the panel's business.
fn means(name: &str, usual: &str) -> bool {
    let marked = [name.strip_prefix('N'), name.strip_suffix('N')].contains(&Some(usual));
    name == usual || marked && (usual.starts_with("CS") || usual.starts_with('R'))
}

fn usual_names(line: Line) -> Vec<String> {
    match CONTROL_NAMES.iter().find(|(other, _)| *other == line) {
        Some((_, names)) => names.iter().map(|&name| name.into()).collect(),
        None => BUS_NAMES.iter().map(|bus| format!("{bus}{}", line as u8)).collect(),
    }
}
