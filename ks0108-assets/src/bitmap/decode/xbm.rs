//! XBM: a picture written as C source. Each row starts on a new element, leftmost pixel in bit 0.

use super::{checked_size, cut_short, damaged};
use crate::Error;
use crate::bitmap::raster::{Pixel, Raster};

const FORMAT: &str = "XBM";

pub(super) fn is_xbm(text: &str) -> bool {
    text.lines().any(|line| definition(line).is_some())
}

pub(super) fn decode(text: &str) -> Result<Raster, Error> {
    let text = without_comments(text);
    let (head, body) = text.split_once('{').ok_or_else(|| cut_short(FORMAT))?;
    let size = checked_size(dimension(head, "width")?, dimension(head, "height")?)?;
    let (body, tail) = body.split_once('}').ok_or_else(|| cut_short(FORMAT))?;
    if tail.contains('{') {
        let cause = "it holds several arrays; give each picture a file of its own";
        return Err(damaged(FORMAT, cause));
    }

    // X10 wrote 16-bit elements, and X11 bytes.
    let wide = |word| matches!(word, "short" | "uint16_t");
    let bits = if head.split_whitespace().any(wide) { 16 } else { 8 };
    let elements = elements(body, head.matches('\n').count() + 1, bits)?;
    let per_row = size.width.div_ceil(bits);
    let expected = per_row * size.height;
    if elements.len() != expected {
        let found = elements.len();
        let cause = format!("{size} pixels take {expected} values, but it has {found}");
        return Err(damaged(FORMAT, cause));
    }

    let pixel = |row: &[u16], x: usize| match row[x / bits] >> (x % bits) & 1 {
        1 => Pixel::grey(0),
        _ => Pixel::grey(255),
    };
    let rows = elements.chunks(per_row);
    let pixels = rows.flat_map(|row| (0..size.width).map(move |x| pixel(row, x)));
    Ok(Raster { size, pixels: pixels.collect() })
}

/// The name and value of a `#define`.
fn definition(line: &str) -> Option<(&str, &str)> {
    let directive = line.trim().strip_prefix('#')?.trim_start();
    let (keyword, rest) = directive.split_once(char::is_whitespace)?;
    // Some programs make the name from the file's, spaces and all.
    let (name, value) = rest.rsplit_once(char::is_whitespace)?;
    keyword.eq_ignore_ascii_case("define").then_some((name.trim(), value))
}

fn dimension(head: &str, which: &str) -> Result<u32, Error> {
    let (_, value) = head
        .lines()
        .filter_map(definition)
        .find(|(name, _)| name.to_ascii_lowercase().ends_with(which))
        .ok_or_else(|| damaged(FORMAT, format!("it has no `#define NAME_{which}`")))?;
    number(value.trim_matches(['(', ')']))
        .ok_or_else(|| damaged(FORMAT, format!("{} is not a {which}", quoted(value))))
}

fn elements(body: &str, first_line: usize, bits: usize) -> Result<Vec<u16>, Error> {
    let mut elements = Vec::new();
    for (line, text) in (first_line..).zip(body.lines()) {
        let words = text.split(|c: char| c == ',' || c.is_whitespace());
        for word in words.filter(|word| !word.is_empty()) {
            let Some(element) = number(word).filter(|number| number >> bits == 0) else {
                let word = quoted(word);
                let cause = format!("{word} on line {line} is not a number of {bits} bits");
                return Err(damaged(FORMAT, cause));
            };
            elements.push(element as u16);
        }
    }
    Ok(elements)
}

/// An integer as C writes it.
fn number(word: &str) -> Option<u32> {
    let word = word.trim_end_matches(['u', 'U']);
    let (digits, radix) = match word.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&word[2..], 16),
        [b'0', b'b' | b'B', ..] => (&word[2..], 2),
        [b'0', _, ..] => (&word[1..], 8),
        _ => (word, 10),
    };
    u32::from_str_radix(digits, radix).ok()
}

fn quoted(word: &str) -> String {
    format!("{:?}", word.chars().take(20).collect::<String>())
}

/// Keeps the line ends, so that errors can give line numbers.
fn without_comments(mut text: &str) -> String {
    let mut code = String::new();
    while let Some(slash) = text.find('/') {
        code += &text[..slash];
        text = &text[slash + 1..];
        if let Some(inside) = text.strip_prefix('*') {
            let (comment, rest) = inside.split_once("*/").unwrap_or((inside, ""));
            code.push(' ');
            code.extend(comment.matches('\n'));
            text = rest;
        } else if text.starts_with('/') {
            text = &text[text.find('\n').unwrap_or(text.len())..];
        } else {
            code.push('/');
        }
    }
    code + text
}
