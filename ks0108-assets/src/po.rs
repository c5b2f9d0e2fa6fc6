//! Gettext's `.po` files.

use crate::Error;

/// One message. Those that are obsolete, marked `#~`, are comments and make none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Entry {
    /// Of its `msgid`, counted from 1.
    pub line: usize,
    /// From `#, fuzzy, c-format`.
    pub flags: Vec<String>,
    /// `msgctxt`
    pub context: Option<String>,
    /// `msgid`
    pub id: String,
    /// `msgid_plural`
    pub plural_id: Option<String>,
    /// `msgstr`, or each `msgstr[n]`.
    pub translations: Vec<String>,
}

impl Entry {
    pub fn is_header(&self) -> bool {
        self.id.is_empty() && self.context.is_none()
    }

    /// Whether gettext would show the translations, and never the original.
    pub fn is_translated(&self) -> bool {
        !self.flags.iter().any(|flag| flag == "fuzzy")
            && self.translations.iter().all(|text| !text.is_empty())
    }
}

pub(crate) fn recognises(text: &str) -> bool {
    let first = lines(text).find(|(_, line)| !line.starts_with('#'));
    let keyword = first.and_then(|(_, line)| line.split_once('"'));
    keyword.is_some_and(|(keyword, _)| matches!(keyword.trim_end(), "msgid" | "msgctxt"))
}

/// What the header of a file that is still bytes says.
pub(crate) fn declared_encoding(bytes: &[u8]) -> Option<String> {
    let text = String::from_utf8_lossy(bytes);
    let header = lines(&text).find(|(_, line)| line.starts_with("\"Content-Type:"));
    let (_, rest) = header.filter(|_| recognises(&text))?.1.split_once("charset=")?;
    rest.split(['\\', '"', ';']).next().filter(|&name| name != "CHARSET").map(String::from)
}

/// Every entry, the header included, in the order of the file.
pub(crate) fn parse(text: &str) -> Result<Vec<Entry>, Error> {
    let mut statements = statements(text)?.into_iter().peekable();
    let mut entries = Vec::new();
    while let Some(first) = statements.peek_mut() {
        let (start, flags) = (first.line, std::mem::take(&mut first.flags));
        let mut take = |keyword: &str| statements.next_if(|next| next.keyword == keyword);
        let context = take("msgctxt").map(|it| it.text);
        let id = take("msgid").ok_or_else(|| fault(start, "expected `msgid`"))?;
        let plural_id = take("msgid_plural").map(|it| it.text);
        let translations: Vec<_> = match plural_id {
            Some(_) => (0..).map_while(|n| Some(take(&format!("msgstr[{n}]"))?.text)).collect(),
            None => take("msgstr").map(|it| it.text).into_iter().collect(),
        };
        if translations.is_empty() {
            return Err(fault(id.line, "this message has no `msgstr`"));
        }
        entries.push(Entry { line: id.line, flags, context, id: id.text, plural_id, translations });
    }
    Ok(entries)
}

/// A keyword, with its strings joined and the flags above it.
struct Statement<'a> {
    line: usize,
    flags: Vec<String>,
    keyword: &'a str,
    text: String,
}

fn statements(text: &str) -> Result<Vec<Statement<'_>>, Error> {
    let mut statements: Vec<Statement> = Vec::new();
    let mut flags = Vec::new();
    for (line, content) in lines(text) {
        if let Some(list) = content.strip_prefix("#,") {
            flags.extend(list.split(',').map(|flag| flag.trim().to_owned()));
        } else if content.starts_with("#~") {
            flags.clear();
        } else if !content.starts_with('#') {
            let (keyword, quoted) = content.split_at(content.find('"').unwrap_or(0));
            let text = unquote(quoted).ok_or_else(|| fault(line, "expected a string in quotes"))?;
            match (keyword.trim_end(), statements.last_mut()) {
                ("", Some(last)) => last.text += &text,
                (keyword, _) => {
                    let flags = std::mem::take(&mut flags);
                    statements.push(Statement { line, flags, keyword, text });
                }
            }
        }
    }
    Ok(statements)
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

fn fault(line: usize, fault: &str) -> Error {
    Error::new(format!("line {line}: {fault}"))
}

#[cfg(test)]
mod tests {
    use super::{Entry, parse};

    #[test]
    fn an_entry_has_all_its_parts() {
        let text = r#"#, fuzzy
            #~ msgid "gone"
            #, c-format, no-wrap
            msgctxt "menu"
            msgid ""
            "a \"file\"\n"
            msgid_plural "files"
            msgstr[0] "\303\xA4"
            msgstr[1] "\t\\""#;
        let expected = Entry {
            line: 5,
            flags: vec!["c-format".into(), "no-wrap".into()],
            context: Some("menu".into()),
            id: "a \"file\"\n".into(),
            plural_id: Some("files".into()),
            translations: vec!["ä".into(), "\t\\".into()],
        };
        assert_eq!(parse(text), Ok(vec![expected]));
    }

    #[test]
    fn a_fault_has_its_line() {
        for (text, message) in [
            ("msgid \"a\"\nmsgstr \"b", "line 2: expected a string in quotes"),
            ("\nmsgid \"a\"\nmsgid \"b\"", "line 2: this message has no `msgstr`"),
            ("msgid \"a\"\nmsgstr \"b\"\nmsgstr \"c\"", "line 3: expected `msgid`"),
        ] {
            assert_eq!(parse(text).unwrap_err().to_string(), message);
        }
    }
}
