//! The strings of a JSON file.

/// The strings that are values, joined, or `None` if the text is not made of JSON's tokens.
/// Comments and trailing commas pass, since translations often have them.
pub(super) fn values(text: &str) -> Option<String> {
    let mut rest = skip_blanks(text);
    if !rest.starts_with(['{', '[']) || !rest.contains('"') {
        return None;
    }
    let mut values = String::new();
    while !rest.is_empty() {
        if let Some(inside) = rest.strip_prefix('"') {
            let (string, after) = string(inside)?;
            rest = skip_blanks(after);
            if !rest.starts_with(':') {
                values += &string;
                values.push('\n');
            }
        } else {
            let word = || ["true", "false", "null"].iter().find_map(|word| rest.strip_prefix(word));
            let sign = rest.strip_prefix(|c| "{}[]:,+-.eE0123456789".contains(c));
            rest = skip_blanks(sign.or_else(word)?);
        }
    }
    Some(values)
}

fn skip_blanks(mut text: &str) -> &str {
    loop {
        text = text.trim_ascii_start();
        let end = match text.as_bytes() {
            [b'/', b'/', ..] => "\n",
            [b'/', b'*', ..] => "*/",
            _ => return text,
        };
        text = text[2..].split_once(end).map_or("", |(_, after)| after);
    }
}

/// From after the opening quote: the string, and what follows it.
fn string(text: &str) -> Option<(String, &str)> {
    let mut chars = text.chars();
    // An escape is a unit of UTF-16, so two may make one character.
    let mut units = Vec::new();
    loop {
        match chars.next()? {
            '"' => return Some((String::from_utf16(&units).ok()?, chars.as_str())),
            '\\' => units.push(match chars.next()? {
                'u' => {
                    (0..4).try_fold(0, |n, _| Some(n << 4 | chars.next()?.to_digit(16)? as u16))?
                }
                own @ ('"' | '\\' | '/') => own as u16,
                // None of these is drawn.
                'b' | 'f' | 'n' | 'r' | 't' => b'\n'.into(),
                _ => return None,
            }),
            character => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
        }
    }
}
