//! The text that a file holds for the display: plain, or the strings of JSON or of a `.po` file.

use super::json;
use crate::options::{Kind, Spec, Value};
use crate::{Error, Options, Warning, po, text};

const OPTIONS: &[Spec] = &[Spec::new("encoding", Kind::Name, "The encoding of the text")];

/// `given` are the options of `file(..)`.
pub(super) fn read(
    bytes: &[u8],
    given: &[(String, Value)],
) -> Result<(String, Option<Warning>), Error> {
    let mut options = Options::new(OPTIONS);
    for (name, value) in given {
        options.set(name, value.clone())?;
    }
    if po::starts_like_one(bytes) {
        po::check_size(bytes.len())?;
    }
    // Editors that save a file as UTF-8 leave its header as it was.
    let declared = || po::declared_encoding(bytes).filter(|_| str::from_utf8(bytes).is_err());
    let (text, doubt) = match options.word("encoding").map(String::from).or_else(declared) {
        Some(encoding) => (text::decode_as(bytes, &encoding)?, None),
        None => text::decode(bytes)?,
    };
    if po::recognises(&text) {
        return Ok((shown_strings(&po::parse(&text)?), doubt));
    }
    Ok(match json::values(&text) {
        Some(values) => (values, doubt),
        None => {
            let doubt = doubt.or_else(|| unread_escape(&text));
            (text, doubt)
        }
    })
}

/// The translations, and the originals that stand in for those that are missing or fuzzy.
fn shown_strings(entries: &[po::Entry]) -> String {
    let mut strings = Vec::new();
    for entry in entries.iter().filter(|entry| !entry.is_header()) {
        strings.extend(entry.translations.iter().map(String::as_str));
        if !entry.is_translated() {
            strings.push(&entry.id);
            strings.extend(entry.plural_id.as_deref());
        }
    }
    strings.join("\n")
}

fn unread_escape(text: &str) -> Option<Warning> {
    let is_code = |rest: &str| rest.get(..4).is_some_and(|it| u16::from_str_radix(it, 16).is_ok());
    let line = 1 + text.lines().position(|line| line.split("\\u").skip(1).any(is_code))?;
    Some(Warning::new(format!(
        "the file is not JSON, so the `\\u` escape on line {line} is taken letter by letter; write \
         the character itself"
    )))
}
