//! Gettext's `.po` files.

use std::borrow::Cow;
use std::iter::{self, Peekable};

use crate::Error;

/// The catalogue of a large firmware has under 1 MiB.
const MAX_MEBIBYTES: usize = 8;
/// A file with more faults of syntax than this is hardly a `.po` file.
const MAX_FAULTS: usize = 100;
/// The header starts within this many bytes.
const HEAD: usize = 1 << 20;

/// One message. Those that are obsolete, marked `#~`, are comments and make none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Entry {
    /// Of its `msgid`, counted from 1.
    pub line: usize,
    pub notes: Notes,
    /// `msgctxt`
    pub context: Option<String>,
    /// `msgid`
    pub id: String,
    /// `msgid_plural`
    pub plural_id: Option<String>,
    /// `msgstr`, or each `msgstr[n]`.
    pub translations: Vec<String>,
    /// Whether a fault of syntax was found in it, so that parts may be missing.
    pub is_damaged: bool,
}

/// The comments above a message that are meant for programs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Notes {
    /// What follows `#,` or `#=`, with commas between the lines.
    flags: String,
    /// What follows `#.`, which gettext's tools copy from the template.
    pub extracted: String,
}

impl Entry {
    pub fn is_header(&self) -> bool {
        self.id.is_empty() && self.context.is_none()
    }

    /// Such as `fuzzy` and `c-format`.
    pub fn flags(&self) -> impl Iterator<Item = &str> {
        self.notes.flags.split(',').map(str::trim)
    }

    /// Whether gettext would show the translations, and never the original.
    pub fn is_translated(&self) -> bool {
        !self.flags().any(|flag| flag == "fuzzy")
            && self.translations.iter().all(|text| !text.is_empty())
    }
}

/// A fault of syntax.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fault {
    pub line: usize,
    pub cause: &'static str,
}

pub(crate) fn recognises(text: &str) -> bool {
    let first = lines(text).find(|(_, line)| !line.starts_with('#'));
    let keyword = first.and_then(|(_, line)| line.split_once('"'));
    keyword.is_some_and(|(keyword, _)| matches!(keyword.trim_end(), "msgid" | "msgctxt"))
}

/// Whether a file that is still bytes of an 8-bit encoding starts as a `.po` file.
pub(crate) fn starts_like_one(bytes: &[u8]) -> bool {
    recognises(&head(bytes))
}

fn head(bytes: &[u8]) -> Cow<'_, str> {
    String::from_utf8_lossy(&bytes[..bytes.len().min(HEAD)])
}

/// What the header of a file that is still bytes says.
pub(crate) fn declared_encoding(bytes: &[u8]) -> Option<String> {
    let text = head(bytes);
    let header = lines(&text).find(|(_, line)| line.starts_with("\"Content-Type:"));
    let (_, rest) = header.filter(|_| recognises(&text))?.1.split_once("charset=")?;
    rest.split(['\\', '"', ';']).next().filter(|&name| name != "CHARSET").map(String::from)
}

/// Refuses a file of so many bytes that its entries might not fit in memory.
pub(crate) fn check_size(bytes: usize) -> Result<(), Error> {
    if bytes > MAX_MEBIBYTES << 20 {
        return Err(Error::new(format!("a .po file may have {MAX_MEBIBYTES} MiB at most")));
    }
    Ok(())
}

/// Every entry, the header included, in the order of the file.
pub(crate) fn parse(text: &str) -> Result<Vec<Entry>, Error> {
    check_size(text.len())?;
    let (entries, faults) = parse_past_faults(text);
    let errors = faults.iter().map(|it| Error::new(format!("line {}: {}", it.line, it.cause)));
    Error::all(errors).map_or(Ok(entries), Err)
}

/// The entries that can be made out, and the faults among them. There are no entries if there are
/// too many faults to go on.
pub(crate) fn parse_past_faults(text: &str) -> (Vec<Entry>, Vec<Fault>) {
    let mut statements = statements(text).peekable();
    let (mut entries, mut faults) = (Vec::new(), Vec::new());
    while let Some(&Statement { line, .. }) = statements.peek() {
        if faults.len() >= MAX_FAULTS {
            faults.push(Fault { line, cause: "there are too many faults to read on" });
            return (Vec::new(), faults);
        }
        if let Some(entry) = entry(&mut statements, &mut faults) {
            entries.push(entry);
        } else {
            faults.push(Fault { line, cause: "expected `msgid`" });
            while statements.next_if(|it| !matches!(it.keyword, "msgctxt" | "msgid")).is_some() {}
        }
    }
    (entries, faults)
}

fn entry<'a>(
    statements: &mut Peekable<impl Iterator<Item = Statement<'a>>>,
    faults: &mut Vec<Fault>,
) -> Option<Entry> {
    let (known_faults, notes) = (faults.len(), std::mem::take(&mut statements.peek_mut()?.notes));
    let mut take = |keyword: &str| {
        let statement = statements.next_if(|next| next.keyword == keyword)?;
        let cause = "expected a string in quotes";
        faults.extend(statement.unreadable_line.map(|line| Fault { line, cause }));
        Some(statement)
    };
    let context = take("msgctxt").map(|it| it.text);
    let Statement { line, text: id, .. } = take("msgid")?;
    let plural_id = take("msgid_plural").map(|it| it.text);
    let translations: Vec<_> = match plural_id {
        Some(_) => (0..).map_while(|n| Some(take(&format!("msgstr[{n}]"))?.text)).collect(),
        None => take("msgstr").map(|it| it.text).into_iter().collect(),
    };
    if translations.is_empty() {
        faults.push(Fault { line, cause: "this message has no `msgstr`" });
    }
    let is_damaged = faults.len() > known_faults;
    Some(Entry { line, notes, context, id, plural_id, translations, is_damaged })
}

/// A keyword, with its strings joined and the notes above it.
#[derive(Default)]
struct Statement<'a> {
    line: usize,
    notes: Notes,
    keyword: &'a str,
    text: String,
    /// The first of its lines that holds no string.
    unreadable_line: Option<usize>,
}

fn statements(text: &str) -> impl Iterator<Item = Statement<'_>> {
    let (mut lines, mut notes, mut open) = (lines(text), Notes::default(), None::<Statement>);
    iter::from_fn(move || {
        for (line, content) in &mut lines {
            if let Some(comment) = content.strip_prefix('#') {
                notes.read(comment);
                continue;
            }
            let (keyword, quoted) = content.split_at(content.find('"').unwrap_or(content.len()));
            let mut finished = None;
            if !keyword.is_empty() {
                let keyword = keyword
                    .split_whitespace()
                    .next()
                    .filter(|_| quoted.is_empty())
                    .unwrap_or(keyword.trim_end());
                let notes = std::mem::take(&mut notes);
                finished = open.replace(Statement { line, notes, keyword, ..Statement::default() });
            }
            let statement = open.get_or_insert(Statement { line, ..Statement::default() });
            match unquote(quoted) {
                Some(text) => statement.text += &text,
                None => statement.unreadable_line = statement.unreadable_line.or(Some(line)),
            }
            if finished.is_some() {
                return finished;
            }
        }
        open.take()
    })
}

impl Notes {
    /// `comment` is what follows a `#`.
    fn read(&mut self, comment: &str) {
        match comment.split_at_checked(1) {
            Some(("," | "=", flags)) => self.flags.extend([flags, ","]),
            Some((".", words)) => self.extracted.extend([words, "\n"]),
            Some(("~", _)) => *self = Self::default(),
            _ => {}
        }
    }
}

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().map(str::trim_ascii)).filter(|(_, line)| !line.is_empty())
}

/// A string with C's escapes, of which a number stands for a byte of UTF-8.
fn unquote(quoted: &str) -> Option<String> {
    let mut rest = quoted.strip_prefix('"')?.strip_suffix('"')?.as_bytes();
    let mut bytes = Vec::new();
    while let Some(&byte) = rest.split_off_first() {
        bytes.push(match byte {
            b'"' => return None,
            b'\\' => escape(&mut rest)?,
            _ => byte,
        });
    }
    String::from_utf8(bytes).ok()
}

fn escape(rest: &mut &[u8]) -> Option<u8> {
    let number = |rest: &mut &[u8], radix, most| {
        let digits = rest.iter().take(most).take_while(|&&it| char::from(it).is_digit(radix));
        u8::from_str_radix(str::from_utf8(rest.split_off(..digits.count())?).ok()?, radix).ok()
    };
    if rest.first()?.is_ascii_digit() {
        return number(rest, 8, 3);
    }
    match *rest.split_off_first()? {
        b'x' => number(rest, 16, 2),
        own @ (b'"' | b'\\' | b'\'' | b'?') => Some(own),
        letter => (7..).zip(b"abtnvfr").find(|&(_, &own)| own == letter).map(|(code, _)| code),
    }
}

#[cfg(test)]
mod tests {
    use super::{Entry, parse};

    #[test]
    fn an_entry_has_all_its_parts() {
        let text = r#"#, fuzzy
            #~ msgid "gone"
            #. Keep it short
            #, c-format
            #= no-wrap
            msgctxt "menu"
            msgid ""
            "a \"file\"\n"
            msgid_plural "files"
            msgstr[0] "\303\xA4"
            msgstr[1] "\t\\""#;
        let entries = parse(text).unwrap();
        let expected = Entry {
            line: 7,
            notes: entries[0].notes.clone(),
            context: Some("menu".into()),
            id: "a \"file\"\n".into(),
            plural_id: Some("files".into()),
            translations: vec!["ä".into(), "\t\\".into()],
            is_damaged: false,
        };
        assert_eq!(entries, [expected]);
        assert!(entries[0].flags().filter(|it| !it.is_empty()).eq(["c-format", "no-wrap"]));
        assert_eq!(entries[0].notes.extracted.trim(), "Keep it short");
    }

    #[test]
    fn every_fault_has_its_line() {
        let text = "msgid \"a\"\nmsgstr \"b\n\nmsgid \"c\"\nmsgid \"d\"\nmsgstr e\nmsgstr \"f\"\ng";
        let faults = "line 2: expected a string in quotes\nline 4: this message has no `msgstr`\n\
                      line 6: expected a string in quotes\nline 7: expected `msgid`";
        assert_eq!(parse(text).unwrap_err().to_string(), faults);
    }
}
