//! `ks0108-assets icons`: lists and searches a font's glyphs.

use ks0108_assets::font::{self, CatalogEntry};
use ks0108_assets::{Files, Options};
use lexopt::Arg::{Long, Short, Value};
use lexopt::{Parser, ValueExt};

use crate::arguments::Request;
use crate::flags::Flags;
use crate::{Result, preview};

pub const HELP: &str = "
ks0108-assets icons FILE [WORD...] [OPTIONS]
  Shows a font's glyphs with their names and codes: all, or those that a word or a code such as
  U+F1EB finds. It takes the options of `font` that say how to read and draw one file.
";

const GAP: usize = 2;

pub struct Search {
    path: String,
    words: Vec<String>,
    options: Options,
}

pub fn parse(mut parser: Parser) -> Result<Request> {
    let (mut flags, mut words) = (Flags::new(font::CATALOG_OPTIONS), Vec::new());
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Request::Print(HELP.trim_start().into())),
            Long(flag) => {
                let flag = flag.to_owned();
                flags.read(&flag, &mut parser)?;
            }
            Value(word) => words.push(word.string()?),
            other => return Err(other.unexpected().into()),
        }
    }
    let (path, words) = words.split_first().ok_or("`icons` needs a file")?;
    let options = flags.into_options()?;
    Ok(Request::Icons(Search { path: path.clone(), words: words.into(), options }))
}

impl Search {
    /// Gives what is to be printed.
    pub fn run(&self) -> Result<String> {
        let entries = font::catalog(&self.path, &self.words, &self.options, &mut Files::new(""))?;
        if entries.is_empty() {
            return Err(
                format!("{:?} has no such glyph; with no word, all are shown", self.path).into()
            );
        }
        let cards: Vec<_> = entries.iter().map(card).collect();
        let widest = cards.iter().flatten().map(|line| line.chars().count()).max().unwrap_or(0);
        let pitch = widest + GAP;
        let mut text = String::new();
        for row in cards.chunks((preview::TERMINAL_WIDTH / pitch).max(1)) {
            for y in 0..row.iter().map(Vec::len).max().unwrap_or(0) {
                let cells = row.iter().map(|card| card.get(y).map_or("", String::as_str));
                text += cells.map(|cell| format!("{cell:pitch$}")).collect::<String>().trim_end();
                text.push('\n');
            }
        }
        let plural = if entries.len() == 1 { "" } else { "s" };
        Ok(format!("{text}{} glyph{plural}\n", entries.len()))
    }
}

/// The lines of a name, a code and a picture.
fn card(entry: &CatalogEntry) -> Vec<String> {
    let name = entry.name.as_deref().unwrap_or_default().escape_debug().to_string();
    let code = entry.character.map_or_else(String::new, |c| format!("U+{:04X}", u32::from(c)));
    let picture = preview::terminal(&entry.picture);
    [name, code].into_iter().chain(picture.lines().map(String::from)).collect()
}
