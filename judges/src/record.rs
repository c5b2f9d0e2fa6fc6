//! The file of a judge's answers. It is text, so that Git may change its line ends.

use std::collections::BTreeMap;
use std::fmt;

use base64::prelude::{BASE64_STANDARD, Engine};
use miniz_oxide::{deflate::compress_to_vec, inflate::decompress_to_vec};

/// Nobody reads a longer answer in a diff, so it may as well be small.
const MAX_READABLE_BYTES: usize = 1000;

/// A line for each answer: its key, then `text` and the text with `\n` for its line ends, or
/// `deflate` and the compressed bytes in Base64.
pub(crate) struct Record(BTreeMap<String, String>);

impl Record {
    pub fn parse(file: &str) -> Self {
        let lines = file.lines().filter_map(|line| line.split_once(' '));
        Self(lines.map(|(key, answer)| (key.into(), answer.into())).collect())
    }

    pub fn get(&self, key: &str) -> Option<Vec<u8>> {
        Some(match self.0.get(key)?.split_once(' ')? {
            ("text", text) => text.replace("\\n", "\n").into(),
            ("deflate", code) => decompress_to_vec(&BASE64_STANDARD.decode(code).ok()?).ok()?,
            _ => return None,
        })
    }

    pub fn insert(&mut self, key: String, answer: &[u8]) {
        let is_plain = |c: char| c == '\n' || c != '\\' && !c.is_control();
        let line = match str::from_utf8(answer) {
            Ok(text) if text.len() <= MAX_READABLE_BYTES && text.chars().all(is_plain) => {
                format!("text {}", text.replace('\n', "\\n"))
            }
            _ => format!("deflate {}", BASE64_STANDARD.encode(compress_to_vec(answer, 9))),
        };
        self.0.insert(key, line);
    }
}

impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|(key, answer)| writeln!(f, "{key} {answer}"))
    }
}

#[test]
fn any_answer_comes_back_whatever_the_line_ends_of_the_file() {
    let answers: [&[u8]; 6] = [b"", b"a b\n\n", b"a\\n", b"a\r\n", b"\xFF\0", &[b'x'; 5000]];
    let mut record = Record::parse("");
    for (index, answer) in answers.iter().enumerate() {
        record.insert(index.to_string(), answer);
    }
    for line_end in ["\n", "\r\n"] {
        let read = Record::parse(&record.to_string().replace('\n', line_end));
        for (index, answer) in answers.iter().enumerate() {
            assert_eq!(read.get(&index.to_string()).as_deref(), Some(*answer));
        }
        assert_eq!(read.get("6"), None);
    }
}
