//! A table of every message in every language.

use std::collections::{HashMap, HashSet};

use super::catalogue::{Catalogue, numbers};
use super::options::Frame;
use super::table::Table;
use crate::error::catch_panic;
use crate::options::Value;
use crate::po::Entry;
use crate::{Error, Files, Options};

/// What `include_translations!` declares.
pub struct Translations {
    /// The messages of the first key in each language, then those of the next.
    pub table: Table,
    /// In the order given.
    pub languages: Vec<Language>,
    /// In the order in which the files have them.
    pub keys: Vec<Key>,
}

/// One `.po` file.
pub struct Language {
    /// Such as `pt_BR`.
    pub code: String,
    /// Such as `PtBr`.
    pub variant: String,
}

/// One message, in all languages.
pub struct Key {
    /// Its `msgid`.
    pub id: String,
    /// Its name in Rust.
    pub variant: String,
    /// Whether it has a place for a number.
    pub has_number: bool,
}

/// Packs the option `languages` in the font at `path`, with options from
/// [`TRANSLATION_OPTIONS`](super::TRANSLATION_OPTIONS).
///
/// # Errors
///
/// A file cannot be read, or a message is missing, lacks a glyph or does not fit.
pub fn pack_translations(
    path: &str,
    options: &Options,
    files: &mut Files,
) -> Result<Translations, Error> {
    let mut catalogues = Vec::new();
    for (item, value) in options.items("languages").unwrap_or_default().iter().enumerate() {
        if let Value::Str(path) = value {
            catalogues.push(Catalogue::read(path, item, files)?);
        }
    }
    let languages = languages(&catalogues)?;
    let indexes = catalogues.iter().map(index).collect::<Result<Vec<_>, _>>()?;

    let (mut keys, mut messages, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    let mut names = HashMap::new();
    for (first, original) in
        catalogues.iter().flat_map(|it| it.entries.iter().map(move |e| (it, e)))
    {
        if !seen.insert(identity(original)) {
            continue;
        }
        let key = key(original).map_err(|fault| first.source(original.line).blame(fault))?;
        if let Some(other) = names.insert((key.variant.clone(), key.has_number), &original.id) {
            return Err(first.source(original.line).blame(format!(
                "{:?} and {other:?} would both be named `{}`; give one a `msgctxt`",
                key.id, key.variant
            )));
        }
        let frame = first.frame(original, Frame::read(options)?)?;
        for (catalogue, index) in catalogues.iter().zip(&indexes) {
            let entry = index.get(&identity(original)).ok_or_else(|| {
                let (path, line) = (&first.path, original.line);
                catalogue.blame(&format!("{:?} of {path}:{line} is missing", key.id))
            })?;
            messages.push(catalogue.message(entry, frame)?);
        }
        keys.push(key);
    }
    if keys.is_empty() {
        return Err(Error::new("the files have no message").on_value("languages"));
    }
    let mut table = catch_panic(|| Table::new(path, options, files, &messages))?;
    table.warn(catalogues.iter().filter_map(|it| it.warning.clone()));
    Ok(Translations { table, languages, keys })
}

type Identity<'a> = (Option<&'a str>, &'a str);

fn identity(entry: &Entry) -> Identity<'_> {
    (entry.context.as_deref(), &entry.id)
}

fn index(catalogue: &Catalogue) -> Result<HashMap<Identity<'_>, &Entry>, Error> {
    let mut index = HashMap::new();
    for entry in &catalogue.entries {
        if let Some(Entry { id, line, .. }) = index.insert(identity(entry), entry) {
            return Err(catalogue
                .source(entry.line)
                .blame(format!("{id:?} is on line {line} too")));
        }
    }
    Ok(index)
}

fn languages(catalogues: &[Catalogue]) -> Result<Vec<Language>, Error> {
    if !(1..=256).contains(&catalogues.len()) {
        let message = "name from 1 to 256 files, as in `languages = [\"en.po\", \"ar.po\"]`";
        return Err(Error::new(message).on_value("languages"));
    }
    let mut languages: Vec<Language> = Vec::new();
    for catalogue in catalogues {
        let variant = variant(&catalogue.language)
            .filter(|name| languages.iter().all(|other| other.variant != *name))
            .ok_or_else(|| catalogue.blame("give it a `Language:` of its own in its header"))?;
        languages.push(Language { code: catalogue.language.clone(), variant });
    }
    Ok(languages)
}

fn key(entry: &Entry) -> Result<Key, String> {
    let (mut words, places) = numbers(&entry.id);
    for &at in &places {
        words.replace_range(at..=at, " ");
    }
    let words = format!("{} {words}", entry.context.as_deref().unwrap_or_default());
    let variant = variant(&words).ok_or_else(|| {
        format!("{:?} has no ASCII letter to name it by; give it a `msgctxt`", entry.id)
    })?;
    Ok(Key { id: entry.id.clone(), variant, has_number: !places.is_empty() })
}

/// The ASCII words of a text in camel case.
fn variant(text: &str) -> Option<String> {
    let text = text.to_ascii_lowercase().replace(['\'', '’'], "");
    let words = text.split(|it: char| !it.is_ascii_alphanumeric()).filter(|it| !it.is_empty());
    let name: String = words.map(|word| word[..1].to_ascii_uppercase() + &word[1..]).collect();
    let is_taken = name.chars().next()?.is_ascii_digit() || name == "Self";
    Some(if is_taken { format!("_{name}") } else { name })
}
