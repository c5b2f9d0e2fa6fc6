//! Takes the comments and directives out of the tokens, and keeps what they say.

use std::collections::{HashMap, HashSet};

use super::conditions::{Conditions, State};
use super::expression::evaluate;
use super::lexer::{Kind, Token, tokens};
use super::{CSource, Comment, Constant};

/// The longest text that is taken for a constant's value or a condition.
const MAX_EXPRESSION_BYTES: usize = 1024;

#[derive(Default)]
pub(super) struct Preprocessor<'a> {
    pub source: CSource<'a>,
    pub in_array: bool,
    conditions: Conditions,
    defined: HashSet<&'a str>,
    numbers: HashMap<&'a str, i64>,
}

impl<'a> Preprocessor<'a> {
    /// Whether the token is code that is to be read.
    pub fn passes(&mut self, token: Token<'a>) -> bool {
        match token.kind {
            Kind::Directive if !self.brings_values(token.text) => {
                self.directive(&token.text[1..], token.line);
            }
            _ if self.conditions.state() == State::Skipped => {}
            Kind::Comment => {
                let text = &token.text[2..];
                let text = text.strip_suffix("*/").unwrap_or(text);
                self.source.comments.push(Comment { text, line: token.line });
            }
            _ => return true,
        }
        false
    }

    /// Such a directive stays in its array as an odd value, since the array is not whole without.
    fn brings_values(&self, directive: &str) -> bool {
        let (keyword, _) = first_word(&directive[1..], |c| !c.is_ascii_alphabetic());
        self.in_array && matches!(keyword, "include" | "embed")
    }

    pub fn is_dormant(&self) -> bool {
        self.conditions.state() == State::Dormant
    }

    pub fn evaluate(&self, tokens: &[Token]) -> Option<i64> {
        evaluate(tokens, &|name| self.numbers.get(name).copied())
    }

    pub fn define(&mut self, name: &'a str, text: &'a str, line: usize) {
        let number = self.evaluate(&expression(text));
        if let Some(number) = number
            && !(self.is_dormant() && self.defined.contains(name))
        {
            self.numbers.insert(name, number);
        }
        if !self.is_dormant() {
            self.defined.insert(name);
        }
        self.source.constants.push(Constant { name, text, number, line });
    }

    fn directive(&mut self, text: &'a str, line: usize) {
        let (keyword, rest) = first_word(text, |c| !c.is_ascii_alphabetic());
        let keyword = keyword.to_ascii_lowercase();
        if keyword.starts_with("if") {
            self.conditions.open(self.in_array);
        }
        let (never, in_array) = (rest == "0", self.in_array);
        match keyword.as_str() {
            "if" | "elif" => self.conditions.branch(self.holds(rest), never, in_array),
            "ifdef" => self.conditions.branch(self.defined.contains(rest), never, in_array),
            "ifndef" => self.conditions.branch(!self.defined.contains(rest), never, in_array),
            "else" => self.conditions.branch(true, never, in_array),
            "endif" => self.conditions.close(),
            "define" if self.conditions.state() != State::Skipped => {
                let (name, text) = first_word(rest, char::is_whitespace);
                self.define(name, text, line);
            }
            "undef" if self.conditions.state() == State::Live => {
                self.defined.remove(rest);
                self.numbers.remove(rest);
            }
            _ => {}
        }
    }

    /// As in C, an unknown name is 0.
    fn holds(&self, condition: &str) -> bool {
        let mut tokens = expression(condition);
        let mut asked = false;
        tokens.retain_mut(|token| {
            if asked && token.is_identifier() {
                token.text = if self.defined.contains(token.text) { "1" } else { "0" };
                asked = false;
            }
            asked |= token.text == "defined";
            token.text != "defined"
        });
        let value = |name: &str| self.numbers.get(name).filter(|_| self.defined.contains(name));
        evaluate(&tokens, &|name| Some(*value(name).unwrap_or(&0))).is_some_and(|it| it != 0)
    }
}

fn expression(text: &str) -> Vec<Token<'_>> {
    let text = if text.len() <= MAX_EXPRESSION_BYTES { text } else { "" };
    tokens(text).filter(|token| token.kind != Kind::Comment && token.text != "\\").collect()
}

fn first_word(text: &str, ends: fn(char) -> bool) -> (&str, &str) {
    let text = text.trim();
    let (word, rest) = text.split_at(text.find(ends).unwrap_or(text.len()));
    (word, rest.trim_start())
}
