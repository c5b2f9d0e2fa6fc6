//! Keeps text from a file or a path from acting on the terminal or the docs that show it.

/// The text on one line, with an escape such as `\u{1b}` for each character that would steer a
/// terminal or reorder the rest of the line. Every [`Error`](crate::Error) goes through this.
pub fn for_terminal(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        let steers = matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        if steers || character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// The text as a Rust string within a code span that it cannot end, so that rustdoc finds no
/// Markdown, HTML or doctest in it.
pub fn for_rustdoc(text: &str) -> String {
    format!("`{}`", format!("{text:?}").replace('`', "\\u{60}"))
}

#[cfg(test)]
mod tests {
    use super::{for_rustdoc, for_terminal};

    #[test]
    fn a_terminal_gets_no_control_character() {
        let text = "a\x1b[2J\r\n\u{9b}\u{202E}é \"ب\" \\";
        assert_eq!(for_terminal(text), r#"a\u{1b}[2J\r\n\u{9b}\u{202e}é "ب" \"#);
    }

    #[test]
    fn rustdoc_gets_one_code_span_on_one_line() {
        assert_eq!(for_rustdoc("de\r\r    panic!();"), r#"`"de\r\r    panic!();"`"#);
        assert_eq!(for_rustdoc("`<b>`\n```"), r#"`"\u{60}<b>\u{60}\n\u{60}\u{60}\u{60}"`"#);
    }
}
