//! The `.po` files of one table.

use super::catalogue::Catalogue;
use super::{Language, MAX_MESSAGES, names};
use crate::options::Value;
use crate::{Error, Files, Options};

const MAX_LANGUAGES: usize = 256;
/// Of all the files together.
const MAX_MEBIBYTES: usize = 32;

/// Those that can be read. Fails if they are too large to go on.
pub(super) fn read(
    options: &Options,
    files: &mut Files,
    faults: &mut Vec<Error>,
) -> Result<Vec<Catalogue>, Error> {
    let refuse = |message: String| Err(Error::new(message).on_value("languages"));
    let paths = options.items("languages").unwrap_or_default();
    if !(1..=MAX_LANGUAGES).contains(&paths.len()) {
        let example = "languages = [\"en.po\", \"ar.po\"]";
        return refuse(format!("name from 1 to {MAX_LANGUAGES} files, as in `{example}`"));
    }
    let mut catalogues: Vec<Catalogue> = Vec::new();
    for (item, path) in paths.iter().enumerate() {
        let Value::Str(path) = path else { continue };
        let read = Catalogue::read(path, item, files, faults);
        catalogues.extend(read.map_err(|fault| faults.push(fault)));
        if catalogues.iter().map(|it| it.size).sum::<usize>() > MAX_MEBIBYTES << 20 {
            return refuse(format!("the files may have {MAX_MEBIBYTES} MiB in all"));
        }
        if catalogues.iter().any(|it| it.entries.len() * paths.len() > MAX_MESSAGES) {
            return Err(super::too_many_messages());
        }
    }
    Ok(catalogues)
}

pub(super) fn languages(catalogues: &[Catalogue], faults: &mut Vec<Error>) -> Vec<Language> {
    let mut languages: Vec<Language> = Vec::new();
    for catalogue in catalogues {
        let variant = names::camel_case(&catalogue.language).unwrap_or_default();
        if variant.is_empty() || languages.iter().any(|other| other.variant == variant) {
            faults.push(catalogue.blame("give it a `Language:` of its own in its header"));
        }
        let (code, plural_rule) = (catalogue.language.clone(), catalogue.plural_rule.clone());
        languages.push(Language { code, variant, plural_rule, untranslated: 0 });
    }
    languages
}
