//! A table of every message in every language.
//!
//! The files are read (`files`, `catalogue`), the translations of each message are brought together
//! (`gather`) and held against the original (`original`, `signature`), and all are shaped at once.
//! A fault stops only the message that has it, so that one build tells them all.

mod braces;
mod catalogue;
mod files;
mod gather;
mod names;
mod original;
mod places;
mod plural;
mod printf;
mod signature;

use std::collections::HashSet;

pub use plural::PluralRule;
pub use signature::{Parameter, ValueType};

use super::encode::FIRST_SCRIPT;
use super::layout::Storage;
use super::options::Untranslated;
use super::table::Table;
use crate::error::catch_panic;
use crate::{Blame, Error, Files, Options};
use gather::{Gathered, Gatherer};

/// Of one table, where each language and each plural form counts.
const MAX_MESSAGES: usize = 32_767;

/// What `include_translations!` declares.
pub struct Translations {
    /// The messages of the first key in each language, then those of the next.
    pub table: Table,
    /// In the order given.
    pub languages: Vec<Language>,
    /// In the order in which the files have them.
    pub keys: Vec<Key>,
    /// One for each message that has a place or plural forms.
    pub methods: Vec<Method>,
    /// Whether a language may show originals.
    pub may_fall_back: bool,
}

/// One `.po` file.
pub struct Language {
    /// Such as `pt_BR`.
    pub code: String,
    /// Such as `PtBr`.
    pub variant: String,
    /// `None` if it has no plural forms of its own.
    pub plural_rule: Option<PluralRule>,
    /// For how many messages it shows the original.
    pub untranslated: usize,
}

/// A variant of `Message` or of `Template`: a message that is stored whole.
pub struct Key {
    /// Its `msgid`.
    pub id: String,
    /// Its name in Rust.
    pub variant: String,
    /// Whether it has a place for a number.
    pub has_number: bool,
}

/// A method of `Language` that fills in a message.
pub struct Method {
    /// Its `msgid`.
    pub id: String,
    /// Such as `fill_page_of`.
    pub name: String,
    /// In the order of the original.
    pub parameters: Vec<Parameter>,
    /// The number of its first script in the table's parts. Those of each language follow in turn.
    pub first_script: u16,
    /// `None` if it has one form.
    pub plural: Option<Plural>,
    /// Whether it takes several lines in some language.
    pub has_lines: bool,
}

/// How the form of a message is picked.
pub struct Plural {
    /// The scripts that each language has, of which it may need only the first.
    pub forms: usize,
    /// The languages that show the original, whose second form is for any count but 1.
    pub in_original: Vec<usize>,
}

/// Packs the option `languages` in the font at `path`, with options from
/// [`TRANSLATION_OPTIONS`](super::TRANSLATION_OPTIONS).
///
/// # Errors
///
/// A file cannot be read, or messages are missing, disagree in their places, lack a glyph or do not
/// fit. The error has a line for each fault.
pub fn pack_translations(
    path: &str,
    options: &Options,
    files: &mut Files,
) -> Result<Translations, Error> {
    let mut faults = Vec::new();
    let packed = pack(path, options, files, &mut faults);
    faults.extend(packed.as_ref().err().cloned());
    let mut seen = HashSet::new();
    let faults = faults.into_iter().flat_map(Error::into_faults);
    let mut faults: Vec<_> = faults.filter(|fault| seen.insert(fault.to_string())).collect();
    faults.sort_by_key(|fault| match fault.blame() {
        Blame::Item(_, language) => Some(*language),
        _ => None,
    });
    Error::all(faults).map_or(packed, Err)
}

/// The result is sound only if nothing is added to `faults`.
fn pack(
    path: &str,
    options: &Options,
    files: &mut Files,
    faults: &mut Vec<Error>,
) -> Result<Translations, Error> {
    let catalogues = files::read(options, files, faults)?;
    let mut languages = files::languages(&catalogues, faults);
    let mut gatherer = Gatherer::new(&catalogues, options, faults)?;
    let mut all = gatherer.all()?;
    for (language, count) in languages.iter_mut().zip(gatherer.untranslated) {
        language.untranslated = count;
    }
    let (total, policy) = (all.len(), Untranslated::read(options));
    let mut warnings: Vec<_> = catalogues.iter().filter_map(|it| it.warning.clone()).collect();
    for (catalogue, Language { untranslated, .. }) in catalogues.iter().zip(&languages) {
        warnings.extend((policy == Untranslated::Warn && *untranslated > 0).then(|| {
            catalogue.blame(&format!(
                "the original is shown for {untranslated} of {total} messages; \
                 `untranslated = deny` lists them"
            ))
        }));
    }
    drop(catalogues);

    // A key's number is then its place among all the messages too.
    all.sort_by_key(|it| it.storage == Storage::InParts);
    let messages: Vec<_> = all.iter().flat_map(|it| it.messages.clone()).collect();
    if messages.iter().all(|message| message.source.is_none()) {
        let empty = || Error::new("the files have no message").on_value("languages");
        return Err(faults.pop().unwrap_or_else(empty));
    }
    let mut table = catch_panic(|| Table::new(path, options, files, &messages))?;
    table.warn(warnings);
    let (keys, methods) = (keys(&all), methods(all, &table));
    Ok(Translations {
        table,
        languages,
        keys,
        methods,
        may_fall_back: policy != Untranslated::Deny,
    })
}

/// The names of the messages that are `among` those of one enum, or of the methods.
fn names_of(all: &[Gathered], among: impl Fn(Storage) -> bool) -> std::vec::IntoIter<String> {
    let names: Vec<_> = all.iter().filter(|it| among(it.storage)).map(|it| &it.names).collect();
    names::choose(&names).into_iter()
}

fn keys(all: &[Gathered]) -> Vec<Key> {
    let mut messages = names_of(all, |it| it == Storage::Whole);
    let mut templates = names_of(all, |it| it == Storage::Both);
    let key = |gathered: &Gathered| {
        let variant = match gathered.storage {
            Storage::Whole => messages.next()?,
            Storage::Both => templates.next()?,
            Storage::InParts => return None,
        };
        Some(Key {
            id: gathered.id.clone(),
            variant,
            has_number: gathered.storage == Storage::Both,
        })
    };
    all.iter().filter_map(key).collect()
}

fn methods(all: Vec<Gathered>, table: &Table) -> Vec<Method> {
    let mut names = names_of(&all, Storage::has_parts);
    let (mut methods, mut first_message, mut first_script) = (Vec::new(), 0, FIRST_SCRIPT);
    for Gathered { id, storage, parameters, plural, messages, .. } in all {
        let mut own = first_message..first_message + messages.len();
        first_message = own.end;
        if let Some(name) = storage.has_parts().then(|| names.next()).flatten() {
            let (name, has_lines) = (names::method(&name), own.any(|it| table.line_count(it) > 1));
            methods.push(Method { id, name, parameters, first_script, plural, has_lines });
            first_script += messages.len() as u16;
        }
    }
    methods
}

fn too_many_messages() -> Error {
    let message = format!(
        "there are more than {MAX_MESSAGES} messages in all languages together; split them among \
         several tables"
    );
    Error::new(message).on_value("languages")
}
