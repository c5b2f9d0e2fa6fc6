//! How the macros' options are spelt as flags.

use ks0108_assets::Options;
use ks0108_assets::options::{Kind, Spec, Value, suggest};
use lexopt::{Parser, ValueExt};

use crate::Result;

/// Options as they are met. Those that take a list may come several times.
pub struct Flags {
    table: &'static [Spec],
    given: Vec<(&'static str, Value)>,
}

impl Flags {
    pub fn new(table: &'static [Spec]) -> Self {
        Self { table, given: Vec::new() }
    }

    /// Takes `--flag`, and its value if it has one.
    pub fn read(&mut self, flag: &str, parser: &mut Parser) -> Result<()> {
        let spec = |name| self.table.iter().find(|spec| spec.name == name);
        let (head, tail) = flag.split_once('-').unwrap_or((flag, ""));
        let mut text = || parser.value()?.string();
        match (spec(head).map(|spec| (spec.name, spec.kind)), tail) {
            (Some((name, Kind::Bool)), "") => self.given.push((name, switch(parser)?)),
            (Some((name, Kind::Fonts)), "") => self.list(name).push(Value::Str(text()?)),
            (Some((name, Kind::Names)), "") => {
                let names = text()?;
                self.list(name).extend(names.split(',').map(|it| Value::Str(it.trim().into())));
            }
            (Some((name, Kind::Chars | Kind::Sequence)), "") => {
                self.list(name).extend(chars(text()?))
            }
            (Some((name, Kind::Chars | Kind::Sequence)), "range") => {
                self.list(name).push(range(&text()?)?)
            }
            (Some((name, Kind::Chars)), "file") => self.list(name).push(call("file", text()?)),
            (Some((name, Kind::Chars)), "encoding") => {
                let Some(Value::Call { options, .. }) = self.list(name).last_mut() else {
                    return Err(format!("`--{flag}` comes after a `--{name}-file`").into());
                };
                options.push((tail.into(), value(&text()?)));
            }
            (Some((name, Kind::Name | Kind::Text)), "") => {
                self.given.push((name, Value::Str(text()?)))
            }
            (Some((name, _)), "") => self.given.push((name, value(&text()?))),
            (Some((name, Kind::Fonts)), option) => {
                let font = self.list(name).last_mut();
                let font = font.ok_or_else(|| format!("`--{flag}` comes after a `--{name}`"))?;
                match option {
                    "chars" | "glyphs" => add_option(font, option, Value::List(chars(text()?))),
                    "chars-range" => add_option(font, "chars", range(&text()?)?),
                    "glyphs-range" => add_option(font, "glyphs", range(&text()?)?),
                    _ => add_option(font, option, value(&text()?)),
                }
            }
            _ => match spec(tail) {
                Some(spec) if head == "no" && spec.kind == Kind::Bool => {
                    self.given.push((spec.name, Value::Bool(false)));
                }
                _ => return Err(self.unknown(flag).into()),
            },
        }
        Ok(())
    }

    #[cfg(feature = "font")]
    pub fn has(&self, name: &str) -> bool {
        self.given.iter().any(|(given, _)| *given == name)
    }

    pub fn into_options(self) -> Result<Options> {
        let mut options = Options::new(self.table);
        for (name, value) in self.given {
            options.set(name, value)?;
        }
        Ok(options)
    }

    fn list(&mut self, name: &'static str) -> &mut Vec<Value> {
        if self.given.iter().all(|(given, _)| *given != name) {
            self.given.push((name, Value::List(Vec::new())));
        }
        let lists = self.given.iter_mut().filter_map(|given| match given {
            (given, Value::List(items)) if *given == name => Some(items),
            _ => None,
        });
        lists.last().expect("an option that takes a list is given as nothing else")
    }

    fn unknown(&self, flag: &str) -> String {
        let rows: Vec<_> = self.table.iter().flat_map(spellings).collect();
        let known: Vec<_> = rows.iter().filter_map(|(usage, _)| usage.split(' ').next()).collect();
        let flag = format!("--{}", flag.escape_debug());
        format!("unknown option `{flag}`; {}", suggest(&flag, &known))
    }
}

/// The rows of `--help` for one option.
pub fn spellings(spec: &Spec) -> Vec<(String, String)> {
    let row = |ending: &str, help: &str| (format!("--{}{ending}", spec.name), help.to_owned());
    match spec.kind {
        Kind::Int(..) => vec![row(" N", spec.help)],
        Kind::Word(words) => vec![row(" NAME", &format!("{} [{}]", spec.help, words.join(", ")))],
        Kind::Name => vec![row(" NAME", spec.help)],
        Kind::Text => vec![row(" TEXT", spec.help)],
        Kind::Names => vec![row(" NAME,...", spec.help)],
        Kind::Ints(parts) => vec![row(&format!(" {}", parts.join(",").to_uppercase()), spec.help)],
        Kind::Frames => vec![row(" all|COLUMNS,ROWS", spec.help)],
        Kind::Chars => vec![
            row(" TEXT", "Exactly these characters, or codes such as U+F1EB,U+F240"),
            row("-range FIRST-LAST", "A range, such as A-Z or U+0400-U+045F"),
            row("-file FILE", "The characters of a text, JSON or .po file; all three add up"),
            row("-encoding NAME", "The encoding of the file just named, such as cp1251"),
        ],
        Kind::Sequence => vec![
            row(" TEXT", spec.help),
            row("-range FIRST-LAST", "A range of them; the two add up in the order given"),
        ],
        Kind::Fonts => vec![
            row(" FILE", spec.help),
            row("-OPTION VALUE", "An option of the font just named, such as size"),
        ],
        _ => vec![row("", spec.help)],
    }
}

/// A switch alone means `true`.
fn switch(parser: &mut Parser) -> Result<Value> {
    let given = parser
        .optional_value()
        .or_else(|| parser.try_raw_args()?.next_if(|next| next == "true" || next == "false"));
    Ok(match given {
        Some(text) => value(&text.string()?),
        None => Value::Bool(true),
    })
}

/// Goes by the look of the text. Whether it suits the option is for the table to say.
fn value(text: &str) -> Value {
    let text = text.trim_matches(['[', ']', ' ']);
    if text.contains(',') {
        return Value::List(text.split(',').map(value).collect());
    }
    let number = text.parse().map(Value::Int);
    let flag = text.parse().map(Value::Bool);
    number.or(flag).unwrap_or_else(|_| Value::Word(text.replace('-', "_")))
}

/// Literal text, unless it is nothing but codes.
fn chars(text: String) -> Vec<Value> {
    let is_long = |word: &&str| word.len() >= "U+0000".len();
    let code = |word| Some(word).filter(is_long).and_then(|word| code(word, &["U+", "u+"]));
    let codes: Option<Vec<_>> = text.split([',', ' ']).map(code).collect();
    codes.map_or_else(
        || vec![Value::Str(text)],
        |codes| codes.into_iter().map(Value::Char).collect(),
    )
}

fn code(text: &str, prefixes: &[&str]) -> Option<char> {
    let hex = prefixes.iter().find_map(|prefix| text.strip_prefix(prefix))?;
    char::from_u32(u32::from_str_radix(hex, 16).ok()?)
}

fn range(text: &str) -> Result<Value> {
    let character = |text: &str| code(text, &["U+", "u+", "0x"]).or_else(|| text.parse().ok());
    // Either end may itself be a hyphen.
    text.match_indices('-')
        .find_map(|(at, _)| {
            Some(Value::Range(character(&text[..at])?, character(&text[at + 1..])?))
        })
        .ok_or_else(|| format!("{text:?} is not a range such as A-Z or U+0400-U+045F").into())
}

fn call(name: &str, path: String) -> Value {
    Value::Call { name: name.into(), path, options: Vec::new() }
}

fn add_option(font: &mut Value, name: &str, value: Value) {
    if let Value::Str(path) = font {
        *font = call("font", path.clone());
    }
    if let Value::Call { options, .. } = font {
        options.push((name.into(), value));
    }
}

/// Respells the advice in a message: `width = 128, height = 64` is `--width 128 --height 64`.
pub fn in_message(message: &str) -> String {
    let flag = |option: &str| {
        let (name, value) = option.split_once(" = ")?;
        let value = value.trim_matches(['"', '[', ']']);
        let simple =
            |text: &str| text.chars().all(|c| c.is_ascii_alphanumeric() || "_,".contains(c));
        (simple(name) && simple(value)).then(|| match value {
            "true" => format!("--{name}"),
            _ if name == "encoding" => format!("--chars-encoding {value}"),
            _ => format!("--{name} {value}"),
        })
    };
    let parts = message.split('`').map(|part| {
        let is_list = |piece: &&str| piece.starts_with(|c: char| c.is_ascii_digit());
        let join = |piece| format!(",{}{piece}", if is_list(&piece) { "" } else { " " });
        let tight: String = part.split(", ").map(join).collect();
        let flags: Option<Vec<_>> = tight[1..].trim_start().split(", ").map(flag).collect();
        flags.map_or_else(|| part.to_owned(), |flags| flags.join(" "))
    });
    parts.collect::<Vec<_>>().join("`")
}
