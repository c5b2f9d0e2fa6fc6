//! From tokens to arrays.

use super::expression::after_cast;
use super::lexer::{Kind, Token, tokens, unquote};
use super::preprocessor::Preprocessor;
use super::{Array, CSource, Constant, Item, MAX_ELEMENTS, Value};
use crate::Error;

/// Of the decoded text. The largest real file, which has all of u8g2's fonts, is mostly strings.
const MAX_MEBIBYTES: usize = 64;
/// A token leaves up to 80 bytes behind, and a comma none. The largest picture has 2,097,152.
const MAX_TOKENS: usize = 2_500_000;
/// How many tokens a directive counts as, since a `#define` is kept in three tables.
const DIRECTIVE_TOKENS: usize = 4;
/// Messages quote an array's name, and compare it with misspellings.
const MAX_NAME_BYTES: usize = 512;
const MAX_DEPTH: usize = 16;

pub(super) fn parse(text: &str) -> Result<CSource<'_>, Error> {
    if text.len() > MAX_MEBIBYTES << 20 {
        return Err(Error::new(format!("as UTF-8, the C is larger than {MAX_MEBIBYTES} MiB")));
    }
    let file = Preprocessor::default();
    let mut parser = Parser { text, tokens: tokens(text), count: 0, file, fields: Vec::new() };
    let mut statement = Vec::new();
    while let Some(token) = parser.next()? {
        match (token.text, &statement[..]) {
            ("{", [head @ .., Token { text: "=", .. }] | head @ [.., Token { text: "]", .. }]) => {
                parser.braced(head, token)?;
            }
            (";", _) => parser.unbraced(&statement)?,
            ("{" | "}", _) => {}
            _ => {
                statement.push(token);
                continue;
            }
        }
        statement.clear();
    }
    match statement.iter().position(|token| token.text == "=") {
        Some(at) if at > 0 && statement[..at].iter().any(|token| token.text == "[") => {
            Err(cut_short(statement[at].line))
        }
        _ => Ok(parser.file.source),
    }
}

struct Parser<'a, Tokens> {
    text: &'a str,
    tokens: Tokens,
    count: usize,
    file: Preprocessor<'a>,
    /// Those of the initialiser that is being read.
    fields: Vec<Constant<'a>>,
}

impl<'a, Tokens: Iterator<Item = Token<'a>>> Parser<'a, Tokens> {
    fn next(&mut self) -> Result<Option<Token<'a>>, Error> {
        for token in &mut self.tokens {
            self.count += match token.kind {
                Kind::Directive => DIRECTIVE_TOKENS,
                _ => usize::from(token.text != ","),
            };
            if self.count > MAX_TOKENS {
                return Err(Error::new(format!(
                    "line {} is past the limit of {MAX_TOKENS} values, words and signs of C; \
                     copy the array to a file of its own",
                    token.line
                )));
            }
            if self.file.passes(token) {
                return Ok(Some(token));
            }
        }
        Ok(None)
    }

    fn braced(&mut self, head: &[Token<'a>], brace: Token<'a>) -> Result<(), Error> {
        let dormant = self.file.is_dormant();
        self.file.in_array = true;
        let (items, last_line) = self.list(brace, 0)?;
        self.file.in_array = false;
        self.declare(head, items, last_line, dormant)
    }

    /// `name[] = "..";` or `name = 8;`.
    fn unbraced(&mut self, statement: &[Token<'a>]) -> Result<(), Error> {
        let Some(at) = statement.iter().position(|token| token.text == "=") else { return Ok(()) };
        let (head, value) = (&statement[..at], &statement[at + 1..]);
        let (Some(first), Some(last)) = (value.first(), value.last()) else {
            return Ok(());
        };
        if first.kind == Kind::String {
            self.declare(head, vec![self.item(value)?], last.line, self.file.is_dormant())?;
        } else if let [_, .., name] = head
            && head.iter().all(Token::is_identifier)
        {
            self.file.define(name.text, self.span(value), name.line);
        }
        Ok(())
    }

    fn declare(
        &mut self,
        head: &[Token<'a>],
        items: Vec<Item<'a>>,
        end: usize,
        dormant: bool,
    ) -> Result<(), Error> {
        let fields = std::mem::take(&mut self.fields);
        let Some(name) = declared_name(head) else { return Ok(()) };
        if name.text.len() > MAX_NAME_BYTES {
            let line = name.line;
            return Err(Error::new(format!(
                "the name on line {line} is over {MAX_NAME_BYTES} bytes"
            )));
        }
        let words = head.iter().filter(|it| it.is_identifier() && it.offset != name.offset);
        let dimensions = head.split(|token| token.text == "[").skip(1).map(|after| {
            let inside = after.split(|token| token.text == "]").next()?;
            self.file.evaluate(inside)?.try_into().ok()
        });
        let array = Array {
            name: name.text,
            words: words.map(|word| word.text).collect(),
            dimensions: dimensions.collect(),
            items,
            fields,
            lines: name.line..=end,
            dormant,
        };
        self.file.source.arrays.push(array);
        Ok(())
    }

    /// The items after `brace`, and the line of the brace that closes it.
    fn list(&mut self, brace: Token<'a>, depth: usize) -> Result<(Vec<Item<'a>>, usize), Error> {
        let line = brace.line;
        if depth == MAX_DEPTH {
            return Err(Error::new(format!("line {line} has braces more than {MAX_DEPTH} deep")));
        }
        let (mut items, mut pending) = (Vec::new(), Vec::<Token>::new());
        let mut field = None;
        loop {
            let token = self.next()?.ok_or_else(|| cut_short(line))?;
            // Lists that were typed by hand lack a comma here and there.
            let lacks_comma = token.kind == Kind::Word
                && matches!(pending[..], [only] if only.kind == Kind::Word && !only.is_identifier());
            if (lacks_comma || matches!(token.text, "," | "}")) && !pending.is_empty() {
                let item = self.item(&pending)?;
                if let Some(name) = field.take() {
                    let number = self.file.evaluate(&pending);
                    self.fields.push(Constant { name, text: item.text, number, line: item.line });
                }
                items.push(item);
                pending.clear();
            }
            match token.text {
                "}" => {
                    items.shrink_to_fit();
                    return Ok((items, token.line));
                }
                "{" => {
                    field = None;
                    let value = Value::List(self.list(token, depth + 1)?.0);
                    items.push(Item { value, text: token.text, line: token.line });
                }
                // The name of a struct's field.
                "=" if pending.first().is_some_and(|first| first.text == ".") => {
                    field = pending.last().map(|name| name.text);
                    pending.clear();
                }
                "," | "\\" => {}
                _ => pending.push(token),
            }
        }
    }

    /// There is at least one token.
    fn item(&self, tokens: &[Token<'a>]) -> Result<Item<'a>, Error> {
        let value = match (self.file.evaluate(tokens), after_cast(tokens)) {
            (Some(number), _) => Value::Number(number),
            (_, [name] | [Token { text: "&", .. }, name]) if name.is_identifier() => {
                Value::Name(name.text)
            }
            _ => joined(tokens).map_or(Value::Other, Value::String),
        };
        let item = Item { value, text: self.span(tokens), line: tokens[0].line };
        match &item.value {
            Value::String(bytes) if bytes.len() > MAX_ELEMENTS => Err(item.is_past_the_limit()),
            _ => Ok(item),
        }
    }

    fn span(&self, tokens: &[Token]) -> &'a str {
        let last = tokens[tokens.len() - 1];
        &self.text[tokens[0].offset..last.offset + last.text.len()]
    }
}

fn joined(strings: &[Token]) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    for token in strings {
        bytes.extend(unquote(token.text).filter(|_| token.kind == Kind::String)?);
    }
    bytes.shrink_to_fit();
    Some(bytes)
}

/// The word before `[`, or in `GLCDFONTDECL(name)`, or else the last that is no attribute.
fn declared_name<'a>(head: &[Token<'a>]) -> Option<Token<'a>> {
    let is_attribute = |word: &str| {
        word.starts_with("__")
            || ["PROGMEM", "_ATTR", "_SECTION"].iter().any(|end| word.ends_with(end))
    };
    let declarator = head.split(|token| token.text == "[").next()?;
    let mut parentheses = 0;
    let outside_attributes = declarator.iter().rev().filter(|token| {
        parentheses += i32::from(token.text == ")") - i32::from(token.text == "(");
        // `__attribute__((aligned(4)))` has two pairs.
        token.kind == Kind::Word && parentheses < 2
    });
    let mut words = outside_attributes.copied();
    words.find(|word| declarator.len() < head.len() || !is_attribute(word.text))
}

fn cut_short(line: usize) -> Error {
    Error::new(format!("the file is cut short: the array on line {line} has no end"))
}
