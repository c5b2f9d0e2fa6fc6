//! One language's `.po` file, as messages to lay out.

use std::path::Path;

use super::layout::{Message, NUMBER, Source};
use super::options::{Frame, MAX_SIDE, Writing};
use crate::po::{self, Entry};
use crate::{Error, Files, Warning, text};

pub(super) struct Catalogue {
    pub path: String,
    pub language: String,
    /// Without the header.
    pub entries: Vec<Entry>,
    pub warning: Option<Warning>,
    item: usize,
}

impl Catalogue {
    /// `item` is its place in `languages`. A `.pot` file stands for the originals.
    pub fn read(path: &str, item: usize, files: &mut Files) -> Result<Self, Error> {
        let locate = |error: Error| error.in_file(path).on_item("languages", item);
        let bytes = files.read(path).map_err(|error| error.on_item("languages", item))?;
        let declared = po::declared_encoding(&bytes).filter(|_| str::from_utf8(&bytes).is_err());
        let (text, warning) = match declared {
            Some(encoding) => (text::decode_as(&bytes, &encoding).map_err(locate)?, None),
            None => text::decode(&bytes).map_err(locate)?,
        };
        let (headers, mut entries): (Vec<_>, Vec<_>) =
            po::parse(&text).map_err(locate)?.into_iter().partition(Entry::is_header);

        let fields = headers.iter().flat_map(|header| header.translations[0].lines());
        let stated = fields.filter_map(|it| it.strip_prefix("Language:")).map(str::trim).next();
        let mut usual = Path::new(path).file_stem().and_then(|it| it.to_str()).unwrap_or(path);
        if path.ends_with(".pot") {
            usual = "en";
            entries.iter_mut().for_each(|entry| entry.translations = vec![entry.id.clone()]);
        }
        let language = stated.filter(|it| !it.is_empty()).unwrap_or(usual).into();
        Ok(Self { path: path.into(), language, entries, warning: warning.map(locate), item })
    }

    pub fn source(&self, line: usize) -> Source {
        Source { path: self.path.clone(), line, language: self.language.clone(), item: self.item }
    }

    pub fn blame(&self, fault: &str) -> Error {
        Error::new(format!("{}: language `{}`: {fault}", self.path, self.language))
            .on_item("languages", self.item)
    }

    /// `frame` holds unless the entry has a limit of its own.
    pub fn message(&self, entry: &Entry, frame: Frame) -> Result<Message, Error> {
        let (source, id) = (self.source(entry.line), &entry.id);
        if entry.plural_id.is_some() {
            return Err(source.blame(format!(
                "{id:?} has plural forms; word it so that one serves, as in \"Files: %d\""
            )));
        }
        if !entry.is_translated() {
            let is_empty = entry.translations[0].is_empty();
            let state = if is_empty { "is not translated" } else { "is marked as fuzzy" };
            return Err(source.blame(format!("{id:?} {state}")));
        }
        let [(_, wanted), (text, number_at)] = [id, &entry.translations[0]].map(|it| numbers(it));
        if wanted.len() > 1 || number_at.len() != wanted.len() {
            return Err(source.blame(match (wanted.len(), number_at.len()) {
                (count @ 2.., _) => format!("{id:?} holds {count} numbers; the limit is 1"),
                (wanted, count) => {
                    format!(
                        "the translation of {id:?} has {count} places for a number, not {wanted}"
                    )
                }
            }));
        }
        if let Some(unknown) = unknown_conversion(entry) {
            return Err(
                source.blame(format!("`{unknown}` cannot be filled in; write `%d` for a number"))
            );
        }
        let frame = self.frame(entry, frame)?;
        // A message wraps only where it has been given lines to wrap to.
        let lines = frame.lines.or(Some(text.lines().count()));
        Ok(Message {
            text,
            number_at: number_at.first().copied(),
            writing: Writing::of(&self.language),
            frame: Frame { lines, ..frame },
            source: Some(source),
        })
    }

    /// Reads Weblate's flag `max-size:WIDTH` or `max-size:WIDTH:LINES`.
    pub fn frame(&self, entry: &Entry, usual: Frame) -> Result<Frame, Error> {
        let Some(limit) = entry.flags.iter().find_map(|flag| flag.strip_prefix("max-size:")) else {
            return Ok(usual);
        };
        let number = |text: &str| text.parse().ok().filter(|it| (1..=MAX_SIDE).contains(it));
        let (width, lines) = match limit.split(':').map(number).collect::<Vec<_>>()[..] {
            [Some(width)] => (width, None),
            [Some(width), Some(lines)] => (width, Some(lines as usize)),
            _ => {
                let fault = format!(
                    "`max-size:{limit}` is no limit such as `max-size:60` or `max-size:60:2`"
                );
                return Err(self.source(entry.line).blame(fault));
            }
        };
        Ok(Frame { width: Some(width), lines, ..usual })
    }
}

const PLACEHOLDERS: [&str; 6] = ["%d", "%i", "%u", "%ld", "%lu", "{}"];

/// The text with a digit for each placeholder and `%` for `%%`, and where those digits are.
pub(super) fn numbers(mut rest: &str) -> (String, Vec<usize>) {
    let (mut text, mut places) = (String::new(), Vec::new());
    while let Some(first) = rest.chars().next() {
        if let Some(after) = PLACEHOLDERS.iter().find_map(|it| rest.strip_prefix(it)) {
            places.push(text.len());
            text.push(NUMBER);
            rest = after;
        } else {
            text.push(first);
            rest = rest.strip_prefix("%%").unwrap_or(&rest[first.len_utf8()..]);
        }
    }
    (text, places)
}

/// The first, such as `%s` or `%02d`, that would be shown as it is written.
fn unknown_conversion(entry: &Entry) -> Option<String> {
    let text = entry.translations[0].replace("%%", "");
    let is_format = entry.flags.iter().any(|flag| flag == "c-format");
    let mut starts = text.match_indices('%').map(|(at, _)| &text[at..]);
    let unknown =
        starts.find(|rest| is_format && !PLACEHOLDERS.iter().any(|it| rest.starts_with(it)))?;
    let end = unknown.find(|it: char| it.is_ascii_alphabetic()).map_or(1, |at| at + 1);
    Some(unknown[..end].into())
}
