//! From text to tokens.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// An identifier or a number.
    Word,
    String,
    Char,
    Symbol,
    Comment,
    /// From `#` to the end of its line, or to a comment.
    Directive,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// In bytes, from the start of the lexer's text.
    pub offset: usize,
    pub line: usize,
}

impl Token<'_> {
    pub fn is_identifier(&self) -> bool {
        self.kind == Kind::Word && !self.text.starts_with(|c: char| c.is_ascii_digit())
    }
}

pub(super) fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    let (mut offset, mut line) = (0, 1);
    std::iter::from_fn(move || {
        let start = text.len() - text[offset..].trim_start().len();
        let (kind, length) = measure(&text[start..])?;
        line += line_ends(&text[offset..start]);
        offset = start + length;
        let token = Token { kind, text: &text[start..offset], offset: start, line };
        line += line_ends(token.text);
        Some(token)
    })
}

fn line_ends(text: &str) -> usize {
    text.bytes().filter(|&byte| byte == b'\n').count()
}

/// The kind and length of the token with which `text` starts.
fn measure(text: &str) -> Option<(Kind, usize)> {
    let in_word = |c: char| c.is_alphanumeric() || c == '_';
    let first = text.chars().next()?;
    Some(match text.as_bytes() {
        // C would go on after a final backslash, which font tools write as a glyph's label.
        [b'/', b'/', ..] => (Kind::Comment, text.find('\n').unwrap_or(text.len())),
        [b'/', b'*', ..] => (Kind::Comment, text[2..].find("*/").map_or(text.len(), |at| at + 4)),
        [b'#', ..] => (Kind::Directive, directive_length(text.as_bytes())),
        [b'"', ..] => (Kind::String, quoted_length(text.as_bytes())),
        [b'\'', ..] => (Kind::Char, quoted_length(text.as_bytes())),
        [b'<', b'<', ..] | [b'>', b'>', ..] | [b'&', b'&', ..] | [b'|', b'|', ..] => {
            (Kind::Symbol, 2)
        }
        [b'<' | b'>' | b'=' | b'!', b'=', ..] => (Kind::Symbol, 2),
        _ if in_word(first) => (Kind::Word, text.find(|c| !in_word(c)).unwrap_or(text.len())),
        _ => (Kind::Symbol, first.len_utf8()),
    })
}

fn directive_length(text: &[u8]) -> usize {
    let mut at = 0;
    loop {
        at += match text[at..] {
            [] | [b'\n', ..] | [b'/', b'/' | b'*', ..] => return at,
            [b'\\', b'\n', ..] => 2,
            [b'"', ..] => quoted_length(&text[at..]),
            _ => 1,
        }
    }
}

/// A quote that is never closed ends with its line.
fn quoted_length(text: &[u8]) -> usize {
    let mut at = 1;
    loop {
        at += match text[at..] {
            [] | [b'\n', ..] => return at,
            [byte, ..] if byte == text[0] => return at + 1,
            [b'\\', _, ..] => 2,
            _ => 1,
        }
    }
}

/// The bytes of a string or character literal.
pub(super) fn unquote(literal: &str) -> Option<Vec<u8>> {
    let (quote, rest) = literal.as_bytes().split_first()?;
    let mut rest = rest.strip_suffix(&[*quote])?;
    let mut bytes = Vec::with_capacity(rest.len());
    while let Some(&byte) = rest.split_off_first() {
        bytes.push(match (byte, rest) {
            (b'\\', [b'\n', after @ ..]) => {
                rest = after;
                continue;
            }
            (b'\\', [b'0'..=b'7', ..]) => digits(&mut rest, 8, 3)?,
            (b'\\', _) => match *rest.split_off_first()? {
                b'x' => digits(&mut rest, 16, usize::MAX)?,
                b'a' => 0x07,
                b'b' => 0x08,
                b't' => b'\t',
                b'n' => b'\n',
                b'v' => 0x0B,
                b'f' => 0x0C,
                b'r' => b'\r',
                itself @ (b'\\' | b'\'' | b'"' | b'?') => itself,
                _ => return None,
            },
            _ => byte,
        });
    }
    Some(bytes)
}

fn digits(rest: &mut &[u8], radix: u32, most: usize) -> Option<u8> {
    let count = rest.iter().take(most).take_while(|&&c| char::from(c).is_digit(radix)).count();
    u8::from_str_radix(str::from_utf8(rest.split_off(..count)?).ok()?, radix).ok()
}

/// An integer as C writes it, or as Arduino does: `B00101`.
pub(super) fn integer(word: &str) -> Option<i64> {
    let word = word.trim_end_matches(['u', 'U', 'l', 'L']);
    let (digits, radix) = match word.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&word[2..], 16),
        [b'0', b'b' | b'B', ..] => (&word[2..], 2),
        [b'B', ..] => (&word[1..], 2),
        [b'0', _, ..] => (&word[1..], 8),
        _ => (word, 10),
    };
    i64::from_str_radix(digits, radix).ok()
}
