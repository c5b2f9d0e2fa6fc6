//! Places as Rust and Python write them: `{}`, `{0}`, `{name}` and `{name:+08.2}`.

use super::places::{Claim, Cursor, LONGEST_PLACE, Name, Syntax, Token, length};
use crate::font::shaped::format::{Format, Kind, Padding};

/// The words after the comma in ICU's `{count, plural, ..}`.
const ICU_KINDS: [&str; 6] = ["plural", "select", "selectordinal", "number", "date", "time"];

/// `text` starts with a brace.
pub(super) fn read(text: &str, syntax: Syntax) -> Result<Token, String> {
    let is_used = syntax.braces == Claim::Used;
    if is_used && (text.starts_with("{{") || text.starts_with("}}")) {
        return Ok(Token::Literal(2));
    }
    // To C, braces are text.
    let is_c = !is_used && syntax.printf == Claim::Used && !text.starts_with("{}");
    if syntax.braces == Claim::Unused || is_c || text.starts_with('}') {
        return Ok(Token::Literal(1));
    }
    let near = &text[..text.floor_char_boundary(LONGEST_PLACE)];
    let inside = near[1..].split_once('}').map(|(inside, _)| inside);
    if let Some(place) = inside.and_then(place) {
        return Ok(place);
    }
    if !is_used && !inside.is_some_and(looks_like_a_place) {
        return Ok(Token::Literal(1));
    }
    let spelling = inside.map_or("{", |inside| &text[..inside.len() + 2]);
    let literal =
        if is_used { "`{{` for a brace" } else { "flag the message `no-python-brace-format`" };
    Err(format!(
        "`{spelling}` cannot be filled in; write a place such as `{{0}}`, `{{name}}` or \
         `{{name:.2}}`, or {literal}"
    ))
}

fn place(inside: &str) -> Option<Token> {
    let mut rest = Cursor(inside);
    let name = match rest.word() {
        "" => None,
        word if word.starts_with(|it: char| it.is_ascii_digit()) => {
            Some(Name::Index(word.parse().ok()?))
        }
        word => Some(Name::Word(word.into())),
    };
    let format = if rest.eat(":") { format(&mut rest)? } else { Format::default() };
    rest.0.is_empty().then_some(Token::Place { length: inside.len() + 2, name, format })
}

/// Any format without an `s` is that of a number.
fn format(rest: &mut Cursor) -> Option<Format> {
    let alignment = [("<", Padding::After), (">", Padding::Before)]
        .into_iter()
        .find(|(sign, _)| rest.eat(sign));
    let (has_plus, has_zeros, width) = (rest.eat("+"), rest.eat("0"), length(rest.digits())?);
    let precision = if rest.eat(".") { Some(length(rest.digits())?) } else { None };
    let kind = match (rest.word(), precision) {
        ("" | "d", None) => Kind::Signed,
        ("x" | "X", None) => Kind::Hex,
        ("" | "f", Some(_)) => Kind::Fixed,
        ("s", _) if !has_plus && !has_zeros => Kind::Text,
        _ => return None,
    };
    let padding = match alignment {
        _ if has_zeros => Padding::Zeros,
        Some((_, padding)) => padding,
        None if kind == Kind::Text => Padding::After,
        None => Padding::Before,
    };
    Some(Format { kind, width, precision, padding, has_plus })
}

/// Whether another library would fill it in: `{{name}}`, `{ $name }`, `{a.b}`, `{0:^9}` and their like.
fn looks_like_a_place(inside: &str) -> bool {
    let mut rest = Cursor(inside.trim_start_matches(['{', ' ', '$']).trim_end());
    let is_named = !rest.word().is_empty();
    if rest.eat(",") {
        let is_width = rest.0.parse::<i8>().is_ok();
        return is_named && (is_width || ICU_KINDS.contains(&Cursor(rest.0.trim_start()).word()));
    }
    let is_format = rest.0.starts_with([':', '!']);
    (is_named || is_format) && (!rest.0.contains(' ') || rest.0.starts_with(": >"))
}
