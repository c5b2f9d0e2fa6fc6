//! The names in Rust of languages and messages.

use std::collections::{HashMap, HashSet};

use super::places::Parsed;
use crate::font::shaped::format::Kind;

const SIGNS: [(char, &str); 34] = [
    ('!', "Bang"),
    ('"', "Quote"),
    ('#', "Hash"),
    ('$', "Dollar"),
    ('%', "Percent"),
    ('&', "And"),
    ('\'', "Apostrophe"),
    ('(', "Paren"),
    ('*', "Star"),
    ('+', "Plus"),
    (',', "Comma"),
    ('-', "Dash"),
    ('.', "Dot"),
    ('/', "Slash"),
    (':', "Colon"),
    (';', "Semicolon"),
    ('<', "Less"),
    ('=', "Equals"),
    ('>', "Greater"),
    ('?', "Question"),
    ('@', "At"),
    ('[', "Bracket"),
    ('\\', "Backslash"),
    ('^', "Caret"),
    ('_', "Underscore"),
    ('`', "Backtick"),
    ('{', "Brace"),
    ('|', "Bar"),
    ('~', "Tilde"),
    ('\n', "Newline"),
    ('\t', "Tab"),
    ('°', "Degree"),
    ('…', "Ellipsis"),
    ('’', "Apostrophe"),
];

/// The names that a message may get. Each depends on that message alone, so that no name moves to
/// another message when a file is sorted anew.
pub(super) struct Names {
    /// Its words: `Done`.
    plain: String,
    /// Those, and its case and signs: `DoneLowerDot` for "done.".
    spelt: String,
    hash: u32,
}

impl Names {
    /// `None` if the message has nothing to name it by.
    pub fn of(context: Option<&str>, id: &str, original: &Parsed) -> Option<Self> {
        let mut words = original.text.clone();
        for place in &original.places {
            words.replace_range(place.at..=place.at, " ");
        }
        let context = context.unwrap_or_default();
        let marks = case(&words).to_owned() + &signs(original);
        let (plain, spelt) = match camel_case(&format!("{context} {words}")) {
            Some(plain) => (plain.clone(), plain + &marks),
            None if words.chars().any(char::is_alphabetic) => return None,
            None if marks.is_empty() && original.places.is_empty() => return None,
            None if marks.is_empty() => ("Value".into(), "Value".into()),
            None => (marks.clone(), marks),
        };
        // FNV-1a, since the standard hasher may change with the compiler.
        let bytes = context.bytes().chain([4]).chain(id.bytes());
        let hash = bytes
            .fold(0x811C_9DC5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        Some(Self { plain, spelt, hash })
    }
}

/// For each message, the shortest of its names that no other has.
pub(super) fn choose(messages: &[&Names]) -> Vec<String> {
    let plain = tally(messages.iter().map(|it| it.plain.as_str()));
    let shortest =
        |it: &'_ Names| if plain[&*it.plain] == 1 { &it.plain } else { &it.spelt }.clone();
    let wanted: Vec<_> = messages.iter().map(|it| shortest(it)).collect();
    let wishes = tally(wanted.iter().map(String::as_str));
    let mut taken: HashSet<_> = wanted.iter().cloned().collect();
    let settle = |(message, wanted): (&&Names, &String)| {
        if plain[&*message.plain] == 1 || wishes[&**wanted] == 1 {
            return wanted.clone();
        }
        let mut name = format!("{wanted}H{:08x}", message.hash);
        while !taken.insert(name.clone()) {
            name.push('x');
        }
        name
    };
    messages.iter().zip(&wanted).map(settle).collect()
}

fn tally<'a>(names: impl Iterator<Item = &'a str>) -> HashMap<&'a str, usize> {
    let mut counts = HashMap::new();
    names.for_each(|name| *counts.entry(name).or_insert(0) += 1);
    counts
}

/// The ASCII words of a text in camel case.
pub(super) fn camel_case(text: &str) -> Option<String> {
    let text = text.to_ascii_lowercase().replace(['\'', '’'], "");
    let words = text.split(|it: char| !it.is_ascii_alphanumeric()).filter(|it| !it.is_empty());
    let name: String = words.map(|word| word[..1].to_ascii_uppercase() + &word[1..]).collect();
    let is_taken = name.chars().next()?.is_ascii_digit() || name == "Self";
    Some(if is_taken { format!("_{name}") } else { name })
}

/// `fill_page_of` for `PageOf`. The prefix keeps it from keywords and from the other methods.
pub(super) fn method(variant: &str) -> String {
    let mut name = String::from("fill");
    for letter in variant.chars() {
        name.extend(letter.is_ascii_uppercase().then_some('_'));
        name.push(letter.to_ascii_lowercase());
    }
    name.replace("__", "_")
}

/// Nothing for the case of a sentence.
fn case(text: &str) -> &'static str {
    let mut capitals =
        text.chars().filter(char::is_ascii_alphabetic).map(|it| it.is_ascii_uppercase());
    let starts_high = |word: &str| !word.starts_with(|it: char| it.is_ascii_lowercase());
    match capitals.next() {
        None => "",
        Some(false) => "Lower",
        Some(true) if capitals.clone().all(|is_capital| !is_capital) => "",
        Some(true) if capitals.all(|is_capital| is_capital) => "Upper",
        Some(true) if text.split(' ').all(starts_high) => "Title",
        Some(true) => "Mixed",
    }
}

/// The signs and places of a message in words, but for a first place that is a plain number.
fn signs(original: &Parsed) -> String {
    let (text, mut spelt) = (&original.text, String::new());
    for (at, character) in text.char_indices() {
        let place = original.places.iter().position(|place| place.at == at);
        spelt += match place.map(|index| (index, original.places[index].spelling.as_str())) {
            Some((0, "%d" | "%i" | "%u" | "%ld" | "%lu" | "{}")) => "",
            Some((index, _)) => match original.places[index].format.kind {
                Kind::Any => "Value",
                Kind::Text | Kind::Character => "Text",
                Kind::Fixed => "Decimal",
                Kind::Hex => "Hex",
                Kind::Signed | Kind::Unsigned => "Number",
            },
            None if character == ' ' && (at == 0 || at + 1 == text.len()) => "Space",
            None => SIGNS.iter().find(|(sign, _)| *sign == character).map_or("", |(_, name)| name),
        };
    }
    spelt.replace("DotDotDot", "Dots")
}
