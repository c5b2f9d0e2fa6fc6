//! Places as C writes them, `%[1$][flags][width][.precision]d`, and Python's `%(name)d`.

use super::places::{Claim, Cursor, LONGEST_PLACE, Name, Syntax, Token, length};
use crate::font::shaped::format::{Format, Kind, Padding};

/// Places wherever they stand, even within a word.
const PLAIN_NUMBERS: [&str; 5] = ["%d", "%i", "%u", "%ld", "%lu"];
const SIZES: [&str; 9] = ["hh", "h", "ll", "l", "L", "q", "j", "z", "t"];
/// C's conversions that cannot be filled in.
const UNSUPPORTED: &str = "aAeEgGnopS";
const USUAL_DECIMALS: u8 = 6;

/// `text` starts with a `%`, and follows `before`.
pub(super) fn read(before: &str, text: &str, syntax: Syntax) -> Result<Token, String> {
    let directive = Directive::scan(&text[..text.floor_char_boundary(LONGEST_PLACE)]);
    let is_qt = syntax.is_qt && !directive.width.is_empty();
    match syntax.printf {
        _ if is_qt => Err(format!("`%{}` is Qt's kind of place; write `{{0}}`", directive.width)),
        Claim::Unused => Ok(Token::Literal(1)),
        _ if text.starts_with("%%") => Ok(Token::Literal(2)),
        Claim::Unknown if directive.is_prose(before) => Ok(Token::Literal(1)),
        _ => directive.place().ok_or_else(|| {
            format!(
                "`{}` cannot be filled in; write a place such as `%d`, `%.2f` or `%s`, or `%%` for \
                 a percent sign, or flag the message `no-c-format`",
                directive.spelling
            )
        }),
    }
}

/// The parts of what follows a `%`, whether or not they make a place.
struct Directive<'a> {
    spelling: &'a str,
    position: Option<&'a str>,
    key: Option<&'a str>,
    flags: &'a str,
    width: &'a str,
    precision: Option<&'a str>,
    /// Such as the `l` of `%ld`.
    size: &'a str,
    conversion: Option<char>,
    after: &'a str,
}

impl<'a> Directive<'a> {
    fn scan(text: &'a str) -> Self {
        let mut rest = Cursor(&text[1..]);
        let mut between = |open, close, inside: fn(&mut Cursor<'a>) -> &'a str| {
            let mut trial = rest;
            let found = trial.eat(open).then(|| inside(&mut trial)).filter(|it| !it.is_empty());
            found.filter(|_| trial.eat(close)).inspect(|_| rest = trial)
        };
        let position = between("", "$", Cursor::digits);
        let key = between("(", ")", Cursor::word);
        let is_length = |it: char| it.is_ascii_digit() || it == '*';
        let flags = rest.take(|it| "-+0#' I".contains(it));
        let width = rest.take(is_length);
        let precision = rest.eat(".").then(|| rest.take(is_length));
        let is_size = |size: &&str| {
            rest.0
                .strip_prefix(size)
                .is_some_and(|it| it.starts_with(|c: char| c.is_ascii_alphabetic()))
        };
        let size = SIZES.into_iter().find(is_size).unwrap_or_default();
        rest.eat(size);
        // xgettext writes `"%" PRIu32` as `%<PRIu32>`.
        let is_macro = rest.eat("<PRI");
        let conversion = rest.0.chars().next().filter(|&it| it.is_ascii_alphabetic() || it == '@');
        rest.0 = &rest.0[conversion.map_or(0, char::len_utf8)..];
        if is_macro {
            rest.word();
            rest.eat(">");
        }
        let (spelling, after) = text.split_at(text.len() - rest.0.len());
        Self { spelling, position, key, flags, width, precision, size, conversion, after }
    }

    fn kind(&self) -> Option<Kind> {
        Some(match self.conversion? {
            'd' | 'i' => Kind::Signed,
            'u' => Kind::Unsigned,
            'x' | 'X' => Kind::Hex,
            'f' | 'F' => Kind::Fixed,
            's' => Kind::Text,
            'c' => Kind::Character,
            _ => return None,
        })
    }

    /// Whether its `%` is a percent sign, in a message whose flags do not tell.
    fn is_prose(&self, before: &str) -> bool {
        let Some(conversion) = self.conversion else { return true };
        if PLAIN_NUMBERS.contains(&self.spelling) || self.position.is_some() {
            return false;
        }
        let has_lengths = !self.width.is_empty() || self.precision.is_some();
        let is_in_word = self.after.starts_with(|it: char| it.is_ascii_alphabetic());
        // "50% done", "100%.So", Hungarian "50%-os"
        if self.flags.contains(' ')
            || self.precision == Some("")
            || self.flags == "-" && !has_lengths
        {
            return true;
        }
        // "100%sure", "10%-20s"
        if before.ends_with(|it: char| it.is_ascii_digit()) {
            let is_signed = self.flags.contains(['-', '+', '\'']);
            return is_signed || self.kind().is_none() || is_in_word && !has_lengths;
        }
        if self.kind().is_some() {
            // "%FS", "%Idle"
            return is_in_word
                && !has_lengths
                && self.spelling[1..].starts_with(char::is_uppercase);
        }
        if UNSUPPORTED.contains(conversion) || conversion == '@' {
            // "%gas", "%SOC"
            return is_in_word && !has_lengths;
        }
        // "%RH", "%vol", "%v/v", "%r.H."
        let mut after = self.after.chars();
        let is_unit = matches!(after.next(), Some('/' | '.'))
            && after.next().is_some_and(char::is_alphabetic);
        is_in_word || is_unit || conversion.is_uppercase() || !self.size.is_empty()
    }

    fn place(&self) -> Option<Token> {
        // xgettext takes "50% done" for a format, so a blank flag is far likelier a mistake.
        let kind = self.kind().filter(|_| !self.flags.contains([' ', '#']))?;
        let precision = match (self.precision, kind) {
            (_, Kind::Character) => None,
            (Some(digits), _) => Some(length(digits)?),
            (None, Kind::Fixed) => Some(USUAL_DECIMALS),
            (None, _) => None,
        };
        let takes_zeros = kind == Kind::Fixed || kind.is_whole() && precision.is_none();
        let padding = match (self.flags.contains('-'), self.flags.contains('0') && takes_zeros) {
            (true, _) => Padding::After,
            (false, true) => Padding::Zeros,
            (false, false) => Padding::Before,
        };
        let has_plus = self.flags.contains('+') && matches!(kind, Kind::Signed | Kind::Fixed);
        let name = match (self.position, self.key) {
            (Some(number), None) => {
                Some(Name::Index(number.parse::<usize>().ok()?.checked_sub(1)?))
            }
            (None, key) => key.map(|key| Name::Word(key.into())),
            (Some(_), Some(_)) => return None,
        };
        let format = Format { kind, width: length(self.width)?, precision, padding, has_plus };
        Some(Token::Place { length: self.spelling.len(), name, format })
    }
}
