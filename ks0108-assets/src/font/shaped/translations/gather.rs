//! Brings the translations of each message together.

use std::collections::{HashMap, HashSet};

use super::catalogue::{Catalogue, Identity, brief, identity};
use super::names::Names;
use super::original::{self, Original};
use super::signature::{Parameter, Signature};
use super::{MAX_MESSAGES, Plural, too_many_messages};
use crate::font::shaped::layout::{Message, Storage};
use crate::font::shaped::options::{Frame, Untranslated, Writing};
use crate::po::Entry;
use crate::{Error, Options};

/// Of all the texts to shape.
const MAX_KIBIBYTES: usize = 1024;

/// One message in all languages.
pub(super) struct Gathered {
    pub id: String,
    pub names: Names,
    pub storage: Storage,
    pub parameters: Vec<Parameter>,
    pub plural: Option<Plural>,
    /// The forms in each language in turn. Some are missing if there are faults.
    pub messages: Vec<Message>,
}

pub(super) struct Gatherer<'a> {
    catalogues: &'a [Catalogue],
    indexes: Vec<HashMap<Identity<'a>, &'a Entry>>,
    frame: Frame,
    writing_of_originals: Writing,
    policy: Untranslated,
    /// The most plural forms of any language.
    forms: usize,
    /// For each language, the messages for which it shows the original.
    pub untranslated: Vec<usize>,
    faults: &'a mut Vec<Error>,
}

impl<'a> Gatherer<'a> {
    pub fn new(
        catalogues: &'a [Catalogue],
        options: &Options,
        faults: &'a mut Vec<Error>,
    ) -> Result<Self, Error> {
        let template = catalogues.iter().find(|it| it.is_template());
        let rules = catalogues.iter().filter_map(|it| it.plural_rule.as_ref());
        Ok(Self {
            catalogues,
            indexes: catalogues.iter().map(|it| it.index(faults)).collect(),
            frame: Frame::read(options)?,
            writing_of_originals: Writing::of(template.map_or("en", |it| &it.language)),
            policy: Untranslated::read(options),
            forms: rules.map(|rule| rule.forms()).fold(2, usize::max),
            untranslated: vec![0; catalogues.len()],
            faults,
        })
    }

    /// Every message of any file, in the order of the files. Fails if there is too much to go on.
    pub fn all(&mut self) -> Result<Vec<Gathered>, Error> {
        let (mut all, mut seen, mut slots, mut bytes) = (Vec::new(), HashSet::new(), 0, 0);
        for catalogue in self.catalogues {
            for entry in
                catalogue.entries.iter().filter(|it| !it.is_damaged && seen.insert(identity(it)))
            {
                match self.one(catalogue, entry) {
                    Ok(gathered) => {
                        bytes += gathered.messages.iter().map(|it| it.text.len()).sum::<usize>();
                        all.push(gathered);
                    }
                    Err(fault) => self.faults.push(catalogue.source(entry.line).blame(fault)),
                }
                slots += self.catalogues.len() * entry.plural_id.as_ref().map_or(1, |_| self.forms);
                if slots > MAX_MESSAGES {
                    return Err(too_many_messages());
                }
                if bytes > MAX_KIBIBYTES << 10 {
                    let message = format!(
                        "the messages have more than {MAX_KIBIBYTES} KiB of text; split them among several tables"
                    );
                    return Err(Error::new(message).on_value("languages"));
                }
            }
        }
        Ok(all)
    }

    /// Fails if the original itself is faulty.
    fn one(&mut self, catalogue: &Catalogue, entry: &Entry) -> Result<Gathered, String> {
        let parsed = original::parse(entry)?;
        let names = Names::of(entry.context.as_deref(), &entry.id, &parsed).ok_or_else(|| {
            format!("{} has no ASCII letter to name it by; give it a `msgctxt`", brief(&entry.id))
        })?;
        let frame = catalogue.frame(entry, self.frame).map_err(|fault| self.faults.push(fault));
        let original = Original {
            catalogue,
            entry,
            signature: Signature::of(&parsed, entry.plural_id.is_some())?,
            frame: frame.unwrap_or(self.frame),
            writing: &self.writing_of_originals,
        };
        let mut plural =
            entry.plural_id.as_ref().map(|_| Plural { forms: self.forms, in_original: Vec::new() });
        let mut messages = Vec::new();
        for (language, catalogue) in self.catalogues.iter().enumerate() {
            let own = self.indexes[language].get(&identity(entry)).copied();
            if own.is_some_and(|it| it.is_damaged) {
                continue;
            }
            let lack = original.lack(catalogue, own);
            let translation = own.filter(|_| lack.is_none() && !catalogue.is_template());
            self.untranslated[language] += usize::from(lack.is_some());
            if let Some(lack) = lack.filter(|_| self.policy == Untranslated::Deny) {
                self.faults.push(lack);
                continue;
            }
            let mut forms = match translation {
                Some(own) => original.translated_forms(catalogue, own, self.faults),
                None => original.own_forms(catalogue, own, self.faults),
            };
            if let Some(plural) = &mut plural {
                plural.in_original.extend(translation.is_none().then_some(language));
                forms.resize(plural.forms, Message::default());
            }
            messages.append(&mut forms);
        }

        let stands_once = messages.iter().all(|message| message.places.len() == 1);
        let storage = match (&plural, parsed.places.len()) {
            (None, 0) => Storage::Whole,
            _ if original.signature.is_one_number() && stands_once => Storage::Both,
            _ => Storage::InParts,
        };
        messages.iter_mut().for_each(|message| message.storage = storage);
        let places: Vec<_> = messages.iter().flat_map(|it| it.places.iter().copied()).collect();
        let parameters = original.signature.parameters(&places);
        Ok(Gathered { id: entry.id.clone(), names, storage, parameters, plural, messages })
    }
}
