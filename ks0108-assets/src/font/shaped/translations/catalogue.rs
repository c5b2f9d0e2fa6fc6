//! One language's `.po` file.

use std::collections::HashMap;
use std::collections::hash_map::Entry::{Occupied, Vacant};
use std::path::Path;

use super::plural::PluralRule;
use crate::font::shaped::layout::Source;
use crate::font::shaped::options::{Frame, MAX_SIDE};
use crate::po::{self, Entry};
use crate::{Error, Files, Warning, text};

/// In bytes, of a language's code.
const LONGEST_CODE: usize = 64;
/// In bytes, of each string of a message, and of its flags.
const LONGEST_TEXT: usize = 16 << 10;

/// The `msgctxt` and the `msgid`.
pub(super) type Identity<'a> = (Option<&'a str>, &'a str);

pub(super) fn identity(entry: &Entry) -> Identity<'_> {
    (entry.context.as_deref(), &entry.id)
}

pub(super) struct Catalogue {
    pub path: String,
    pub language: String,
    /// Without the header.
    pub entries: Vec<Entry>,
    /// `None` if no translated message needs one, or if the header's is faulty.
    pub plural_rule: Option<PluralRule>,
    pub warning: Option<Warning>,
    /// The length of its text, in bytes.
    pub size: usize,
    /// Its place in `languages`.
    item: usize,
}

impl Catalogue {
    /// Fails if nothing can be made of the file, and adds any lesser fault to `faults`.
    pub fn read(
        path: &str,
        item: usize,
        files: &mut Files,
        faults: &mut Vec<Error>,
    ) -> Result<Self, Error> {
        let locate = |error: Error| error.in_file(path).on_item("languages", item);
        let bytes = files.read(path).map_err(|error| error.on_item("languages", item))?;
        po::check_size(bytes.len()).map_err(locate)?;
        let declared = po::declared_encoding(&bytes).filter(|_| str::from_utf8(&bytes).is_err());
        let (text, warning) = match declared {
            Some(encoding) => (text::decode_as(&bytes, &encoding).map_err(locate)?, None),
            None => text::decode(&bytes).map_err(locate)?,
        };
        let (mut entries, syntax_faults) = po::parse_past_faults(&text);
        let header = entries
            .extract_if(.., |entry| entry.is_header())
            .fold(None, |first, it| first.or(Some(it)));
        let field = |name: &str| {
            let mut lines = header.as_ref()?.translations.first()?.lines();
            lines
                .find_map(|line| line.strip_prefix(name))
                .map(str::trim)
                .filter(|it| !it.is_empty())
        };
        let stem = Path::new(path).file_stem().and_then(|it| it.to_str()).unwrap_or(path);
        let language = match field("Language:") {
            Some(code) if code.len() > LONGEST_CODE => {
                return Err(locate(Error::new(
                    "the header's `Language:` is no code such as `pt_BR`",
                )));
            }
            Some(code) => code,
            None if is_template(path) => "en",
            None => stem,
        };
        let mut catalogue = Self {
            path: path.into(),
            language: language.into(),
            entries,
            plural_rule: None,
            warning: warning.map(locate),
            size: text.len(),
            item,
        };
        let located = syntax_faults.iter().map(|it| catalogue.source(it.line).blame(it.cause));
        match Error::all(located) {
            Some(error) if catalogue.entries.is_empty() => return Err(error),
            error => faults.extend(error),
        }
        catalogue.refuse_long_texts(faults);
        let header_line = header.as_ref().map_or(1, |header| header.line);
        match catalogue.read_plural_rule(field("Plural-Forms:"), header_line) {
            Ok(rule) => catalogue.plural_rule = rule,
            Err(error) => faults.push(error),
        }
        Ok(catalogue)
    }

    fn refuse_long_texts(&mut self, faults: &mut Vec<Error>) {
        for index in 0..self.entries.len() {
            let Entry { line, context, id, plural_id, translations, .. } = &self.entries[index];
            let flags = self.entries[index].flags().map(|flag| flag.len() + 1).sum();
            let texts = translations.iter().chain([id]).chain(context).chain(plural_id);
            if texts.map(String::len).chain([flags]).max() > Some(LONGEST_TEXT) {
                let fault = format!("this message is longer than {} KiB", LONGEST_TEXT >> 10);
                faults.push(self.source(*line).blame(fault));
                self.entries[index].is_damaged = true;
            }
        }
    }

    /// A file without plurals may have any header, as those fresh from a template do.
    fn read_plural_rule(
        &self,
        stated: Option<&str>,
        header_line: usize,
    ) -> Result<Option<PluralRule>, Error> {
        let first = self.entries.iter().find(|it| it.plural_id.is_some() && it.is_translated());
        let Some(first) = first.filter(|_| !self.is_template()) else { return Ok(None) };
        let stated = stated.ok_or_else(|| {
            self.source(first.line).blame(
                "plural forms need a rule in the header, such as \
                 \"Plural-Forms: nplurals=2; plural=n != 1;\\n\"",
            )
        })?;
        let blame = |fault| self.source(header_line).blame(format!("`Plural-Forms` {fault}"));
        PluralRule::parse(stated).map(Some).map_err(blame)
    }

    /// Whether it stands for the originals.
    pub fn is_template(&self) -> bool {
        is_template(&self.path)
    }

    /// The first entry of each message. Any other is a fault.
    pub fn index(&self, faults: &mut Vec<Error>) -> HashMap<Identity<'_>, &Entry> {
        let mut index = HashMap::new();
        for entry in &self.entries {
            match index.entry(identity(entry)) {
                Vacant(slot) => _ = slot.insert(entry),
                Occupied(_) if entry.is_damaged => {}
                Occupied(first) => {
                    let fault = format!("{} is on line {} too", brief(&entry.id), first.get().line);
                    faults.push(self.source(entry.line).blame(fault));
                }
            }
        }
        index
    }

    pub fn source(&self, line: usize) -> Source {
        Source { path: self.path.clone(), line, language: self.language.clone(), item: self.item }
    }

    pub fn blame(&self, fault: &str) -> Error {
        Error::new(format!("{}: language `{}`: {fault}", self.path, self.language))
            .on_item("languages", self.item)
    }

    /// Reads Weblate's `max-size:WIDTH` or `max-size:WIDTH:LINES`. `msgmerge` drops it as a flag, and
    /// keeps it in a `#.` comment.
    pub fn frame(&self, entry: &Entry, usual: Frame) -> Result<Frame, Error> {
        const KEY: &str = "max-size:";
        let flag = entry.flags().find_map(|flag| flag.strip_prefix(KEY));
        let mentions = entry.notes.extracted.split(KEY).skip(1);
        let words = mentions.filter_map(|rest| rest.split_whitespace().next());
        let mut limits = words.filter(|word| word.starts_with(|it: char| it.is_ascii_digit()));
        let comment = limits.next().map(|word| word.trim_end_matches([',', '.', ';', ')']));
        let Some(limit) = flag.or(comment) else { return Ok(usual) };

        let number = |text: &str| text.parse().ok().filter(|it| (1..=MAX_SIDE).contains(it));
        let (width, lines) = match limit.splitn(3, ':').map(number).collect::<Vec<_>>()[..] {
            [Some(width)] => (width, None),
            [Some(width), Some(lines)] => (width, Some(lines as usize)),
            _ => {
                let fault = format!("`{KEY}{limit}` is no limit such as `{KEY}60` or `{KEY}60:2`");
                return Err(self.source(entry.line).blame(fault));
            }
        };
        Ok(Frame { width: Some(width), lines, ..usual })
    }
}

fn is_template(path: &str) -> bool {
    path.ends_with(".pot")
}

/// The start of a message in quotes, by which a fault names it.
pub(super) fn brief(text: &str) -> String {
    const SHOWN: usize = 48;
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}
