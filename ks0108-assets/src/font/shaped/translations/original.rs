//! One message as the first file that has it states it, and its translations held against that.

use super::catalogue::{Catalogue, brief};
use super::places::{self, Claim, Parsed, Syntax};
use super::plural::PluralRule;
use super::signature::{Count, Signature};
use crate::Error;
use crate::font::shaped::layout::{Message, Source, Storage};
use crate::font::shaped::options::{Frame, Writing};
use crate::po::Entry;

/// The `msgid_plural` or else the `msgid`, which says what values a message takes.
pub(super) fn parse(entry: &Entry) -> Result<Parsed, String> {
    let (text, syntax) = (entry.plural_id.as_ref().unwrap_or(&entry.id), Syntax::of(entry));
    places::parse(text, syntax).or_else(|fault| {
        // A translation's flag may be about its own text alone: "100%%" for a `msgid` of "100%".
        let is_own = syntax.printf == Claim::Used && entry.translations.iter().all(|it| it != text);
        let lenient =
            is_own.then(|| places::parse(text, Syntax { printf: Claim::Unknown, ..syntax }));
        lenient.and_then(Result::ok).ok_or(fault)
    })
}

pub(super) struct Original<'a> {
    pub catalogue: &'a Catalogue,
    pub entry: &'a Entry,
    pub signature: Signature<'a>,
    /// Holds unless a translation has a limit of its own.
    pub frame: Frame,
    pub writing: &'a Writing,
}

/// What is the same for each form of a message in one language.
struct Setting<'a> {
    syntax: Syntax,
    rule: Option<&'a PluralRule>,
    frame: Frame,
    writing: Writing,
    source: Source,
    /// How a fault names the text, if it has only one form.
    subject: &'static str,
}

impl Original<'_> {
    /// Why a language has no translation to show, if that is so.
    pub fn lack(&self, catalogue: &Catalogue, entry: Option<&Entry>) -> Option<Error> {
        let id = brief(&self.entry.id);
        let Some(entry) = entry else {
            let (path, line) = (&self.catalogue.path, self.entry.line);
            return Some(catalogue.blame(&format!("{id} of {path}:{line} is missing")));
        };
        let state = match entry.translations.iter().any(String::is_empty) {
            _ if catalogue.is_template() || entry.is_translated() => return None,
            true => "is not translated",
            false => "is marked as fuzzy",
        };
        Some(catalogue.source(entry.line).blame(format!("{id} {state}")))
    }

    /// The forms of the original itself, as a language shows them. Its `entry` may have a limit.
    pub fn own_forms(
        &self,
        catalogue: &Catalogue,
        entry: Option<&Entry>,
        faults: &mut Vec<Error>,
    ) -> Vec<Message> {
        let rule = self.entry.plural_id.is_some().then(PluralRule::of_originals);
        let (catalogue, entry) = entry.map_or((self.catalogue, self.entry), |it| (catalogue, it));
        let setting = Setting {
            syntax: Syntax::of(entry).under(Syntax::of(self.entry)),
            rule: rule.as_ref(),
            frame: self.frame_of(catalogue, entry, faults),
            writing: self.writing.clone(),
            source: catalogue.source(entry.line),
            subject: "the original",
        };
        self.forms([&self.entry.id].into_iter().chain(&self.entry.plural_id), &setting, faults)
    }

    /// The forms of a translation.
    pub fn translated_forms(
        &self,
        catalogue: &Catalogue,
        entry: &Entry,
        faults: &mut Vec<Error>,
    ) -> Vec<Message> {
        let (id, source) = (brief(&entry.id), catalogue.source(entry.line));
        let rule = catalogue.plural_rule.as_ref().filter(|_| entry.plural_id.is_some());
        let (is_plural, forms) = (self.entry.plural_id.is_some(), entry.translations.len());
        if entry.plural_id.is_some() != is_plural {
            let (path, line) = (&self.catalogue.path, self.entry.line);
            let [here, there] = if is_plural { ["no", "one"] } else { ["a", "none"] };
            let fault =
                format!("{id} has {here} `msgid_plural`, and in {path}:{line} it has {there}");
            faults.push(source.blame(fault));
            return Vec::new();
        }
        match rule.map(PluralRule::forms) {
            // The fault of the header has been told.
            None if is_plural => return Vec::new(),
            Some(wanted) if wanted != forms => {
                let fault = format!("the header has `nplurals={wanted}`, and {id} has {forms}");
                faults.push(source.blame(fault));
                return Vec::new();
            }
            _ => {}
        }
        let setting = Setting {
            syntax: Syntax::of(entry).under(Syntax::of(self.entry)),
            rule,
            frame: self.frame_of(catalogue, entry, faults),
            writing: Writing::of(&catalogue.language),
            source,
            subject: "the translation",
        };
        self.forms(entry.translations.iter(), &setting, faults)
    }

    fn frame_of(&self, catalogue: &Catalogue, entry: &Entry, faults: &mut Vec<Error>) -> Frame {
        catalogue.frame(entry, self.frame).map_err(|fault| faults.push(fault)).unwrap_or(self.frame)
    }

    fn forms<'a>(
        &self,
        texts: impl Iterator<Item = &'a String>,
        setting: &Setting,
        faults: &mut Vec<Error>,
    ) -> Vec<Message> {
        let mut messages = Vec::new();
        for (form, text) in texts.enumerate() {
            match self.form(text, form, setting) {
                Ok(message) => messages.push(message),
                // Two are enough to show what is wrong with one text.
                Err(own) => {
                    faults.extend(own.iter().take(2).map(|fault| setting.source.blame(fault)))
                }
            }
        }
        messages
    }

    fn form(&self, text: &str, form: usize, setting: &Setting) -> Result<Message, Vec<String>> {
        let parsed = places::parse(text, setting.syntax).map_err(|fault| vec![fault])?;
        let is_implied = setting.rule.is_some_and(|rule| rule.serves_few(form));
        let count = if is_implied { Count::Implied } else { Count::Shown };
        let places = self.signature.bind(&parsed, count).map_err(|faults| {
            let form = setting.rule.map_or_else(String::new, |_| format!("form {form} of "));
            let subject = format!("{form}{} of {}", setting.subject, brief(&self.entry.id));
            faults.iter().map(|fault| format!("{subject} {fault}")).collect::<Vec<_>>()
        })?;
        // A message wraps only where it has been given lines to wrap to.
        let lines = setting.frame.lines.or(Some(parsed.text.lines().count()));
        Ok(Message {
            text: parsed.text,
            places,
            storage: Storage::Whole,
            writing: setting.writing.clone(),
            frame: Frame { lines, ..setting.frame },
            source: Some(setting.source.clone()),
        })
    }
}
