//! Constant integer expressions.

use super::lexer::{Kind, Token, integer, unquote};

const MAX_DEPTH: usize = 32;
/// From the loosest binding to the tightest.
const OPERATORS: &[&[&str]] = &[
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!="],
    &["<", ">", "<=", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];

/// What all of `tokens` come to, given the value of each name.
pub(super) fn evaluate(tokens: &[Token], names: &dyn Fn(&str) -> Option<i64>) -> Option<i64> {
    let mut expression = Expression { rest: tokens, names };
    expression.binary(0, 0).filter(|_| expression.rest.is_empty())
}

/// What follows a cast such as `(const uint8_t *)`, or all of `tokens` if they start with none.
pub(super) fn after_cast<'t, 'a>(tokens: &'t [Token<'a>]) -> &'t [Token<'a>] {
    let [Token { text: "(", .. }, inside @ ..] = tokens else { return tokens };
    let words = inside.iter().take_while(|it| it.is_identifier() || it.text == "*").count();
    let is_type = |last: &str| {
        last.ends_with("_t") || ["*", "byte", "char", "short", "int", "long"].contains(&last)
    };
    match inside.split_at(words) {
        ([.., last], [Token { text: ")", .. }, rest @ ..]) if is_type(last.text) => rest,
        _ => tokens,
    }
}

struct Expression<'t> {
    rest: &'t [Token<'t>],
    names: &'t dyn Fn(&str) -> Option<i64>,
}

impl Expression<'_> {
    fn binary(&mut self, loosest: usize, depth: usize) -> Option<i64> {
        let level = |next: &Token| OPERATORS.iter().position(|level| level.contains(&next.text));
        let mut left = self.operand(depth)?;
        while let Some(level) = self.rest.first().and_then(level).filter(|&it| it >= loosest) {
            let operator = self.rest.split_off_first()?.text;
            left = apply(left, operator, self.binary(level + 1, depth)?)?;
        }
        Some(left)
    }

    fn operand(&mut self, depth: usize) -> Option<i64> {
        let depth = (depth < MAX_DEPTH).then_some(depth + 1)?;
        self.rest = after_cast(self.rest);
        let token = self.rest.split_off_first()?;
        match (token.kind, token.text) {
            (Kind::Word, word) => integer(word).or_else(|| (self.names)(word)),
            (Kind::Char, literal) => match unquote(literal)?[..] {
                [byte] => Some(byte.into()),
                _ => None,
            },
            (_, "+") => self.operand(depth),
            (_, "-") => self.operand(depth)?.checked_neg(),
            (_, "~") => Some(!self.operand(depth)?),
            (_, "!") => Some((self.operand(depth)? == 0).into()),
            (_, "(") => {
                let inside = self.binary(0, depth)?;
                (self.rest.split_off_first()?.text == ")").then_some(inside)
            }
            _ => None,
        }
    }
}

fn apply(left: i64, operator: &str, right: i64) -> Option<i64> {
    Some(match operator {
        "||" => (left != 0 || right != 0).into(),
        "&&" => (left != 0 && right != 0).into(),
        "|" => left | right,
        "^" => left ^ right,
        "&" => left & right,
        "==" => (left == right).into(),
        "!=" => (left != right).into(),
        "<" => (left < right).into(),
        ">" => (left > right).into(),
        "<=" => (left <= right).into(),
        ">=" => (left >= right).into(),
        "<<" => left.checked_shl(right.try_into().ok()?)?,
        ">>" => left.checked_shr(right.try_into().ok()?)?,
        "+" => left.checked_add(right)?,
        "-" => left.checked_sub(right)?,
        "*" => left.checked_mul(right)?,
        "/" => left.checked_div(right)?,
        _ => left.checked_rem(right)?,
    })
}
