//! The rule of a header's `Plural-Forms`, which picks a form for a count.

use super::places::Cursor;

/// No language has more than six.
const MAX_FORMS: u32 = 16;
/// Bounds the depth of a rule. The longest of a real language have about half as many.
const MAX_TOKENS: usize = 400;
/// The counts that a rule is tried on, as by `msgfmt --check`.
const TRIED: u32 = 1000;
/// A form that serves no more of those counts need not show its count.
const FEW: usize = 4;

/// C's operators of two operands, from those that bind least.
const OPERATORS: [&[&str]; 6] =
    [&["||"], &["&&"], &["==", "!="], &["<=", ">=", "<", ">"], &["+", "-"], &["*", "/", "%"]];

/// Picks the plural form of a language.
#[derive(Clone, Debug)]
pub struct PluralRule {
    /// How many counts of those tried each form serves.
    uses: Vec<usize>,
    expression: Expression,
}

#[derive(Clone, Debug)]
enum Expression {
    Count,
    Number(u32),
    Binary(&'static str, Box<[Self; 2]>),
    /// `a ? b : c`
    Choice(Box<[Self; 3]>),
}

impl PluralRule {
    /// The rule by which gettext picks `msgid` or `msgid_plural`.
    pub(super) fn of_originals() -> Self {
        Self::parse("nplurals=2; plural=n != 1;").expect("this rule is sound")
    }

    /// Reads `nplurals=2; plural=n != 1;`.
    ///
    /// # Errors
    ///
    /// It is no such rule, or picks a form that there is not.
    pub fn parse(header: &str) -> Result<Self, String> {
        let field = |name: &str| {
            let mut fields = header.split(';').filter_map(|field| field.split_once('='));
            fields.find(|(own, _)| own.trim() == name).map(|(_, value)| value.trim())
        };
        let forms = field("nplurals").and_then(|it| it.parse().ok());
        let forms = forms.filter(|it| (1..=MAX_FORMS).contains(it));
        let forms = forms.ok_or_else(|| format!("needs an `nplurals=` from 1 to {MAX_FORMS}"))?;
        let mut parser =
            Parser { rest: Cursor(field("plural").ok_or("has no `plural=`")?), tokens: 0 };
        let expression = parser.choice()?;
        if !parser.rest.0.is_empty() {
            return Err(parser.expected("an operator"));
        }
        let mut uses = vec![0; forms as usize];
        for count in 0..=TRIED {
            let form = expression.evaluate(count);
            *uses.get_mut(form as usize).ok_or_else(|| {
                format!("picks `msgstr[{form}]` for {count}, but has `nplurals={forms}`")
            })? += 1;
        }
        Ok(Self { uses, expression })
    }

    /// How many forms there are.
    pub fn forms(&self) -> usize {
        self.uses.len()
    }

    pub(super) fn serves_few(&self, form: usize) -> bool {
        self.uses[form] <= FEW
    }

    /// The form for a count. As in gettext, it is the first if the rule picks one beyond the last.
    pub fn form(&self, count: u32) -> usize {
        Some(self.expression.evaluate(count) as usize).filter(|&it| it < self.forms()).unwrap_or(0)
    }

    /// The same as a Rust expression of a `u32` named `count`, which cannot panic.
    pub fn to_rust(&self) -> String {
        let (form, last) = (self.expression.to_rust(), self.forms() - 1);
        format!("match {form} {{ form @ 0..={last} => form as u16, _ => 0 }}")
    }
}

impl Expression {
    fn evaluate(&self, count: u32) -> u32 {
        match self {
            Self::Count => count,
            Self::Number(number) => *number,
            Self::Choice(parts) => {
                parts[if parts[0].evaluate(count) != 0 { 1 } else { 2 }].evaluate(count)
            }
            Self::Binary(operator, operands) => {
                let [a, b] = operands.each_ref().map(|it| it.evaluate(count));
                match *operator {
                    "||" => (a != 0 || b != 0).into(),
                    "&&" => (a != 0 && b != 0).into(),
                    "==" => (a == b).into(),
                    "!=" => (a != b).into(),
                    "<=" => (a <= b).into(),
                    ">=" => (a >= b).into(),
                    "<" => (a < b).into(),
                    ">" => (a > b).into(),
                    "+" => a.wrapping_add(b),
                    "-" => a.wrapping_sub(b),
                    "*" => a.wrapping_mul(b),
                    "/" => a / b,
                    _ => a % b,
                }
            }
        }
    }

    fn to_rust(&self) -> String {
        match self {
            Self::Count => "count".into(),
            Self::Number(number) => format!("{number}u32"),
            Self::Choice(parts) => {
                let [test, yes, no] = parts.each_ref().map(Self::to_rust);
                format!("(if {test} != 0 {{ {yes} }} else {{ {no} }})")
            }
            Self::Binary(operator, operands) => {
                let [a, b] = operands.each_ref().map(Self::to_rust);
                match *operator {
                    "||" | "&&" => format!("(({a} != 0 {operator} {b} != 0) as u32)"),
                    "+" => format!("{a}.wrapping_add({b})"),
                    "-" => format!("{a}.wrapping_sub({b})"),
                    "*" => format!("{a}.wrapping_mul({b})"),
                    "/" | "%" => format!("({a} {operator} {b})"),
                    _ => format!("(({a} {operator} {b}) as u32)"),
                }
            }
        }
    }
}

struct Parser<'a> {
    rest: Cursor<'a>,
    tokens: usize,
}

impl Parser<'_> {
    fn eat(&mut self, token: &str) -> bool {
        let is_there = self.rest.eat(token);
        self.tokens += usize::from(is_there);
        self.rest.take(char::is_whitespace);
        is_there
    }

    fn expect(&mut self, token: &str) -> Result<(), String> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(&format!("`{token}`"))) }
    }

    fn expected(&self, what: &str) -> String {
        match &self.rest.0[..self.rest.0.floor_char_boundary(12)] {
            "" => format!("needs {what} at its end"),
            next => format!("needs {what} at `{next}`"),
        }
    }

    fn choice(&mut self) -> Result<Expression, String> {
        let test = self.binary(0)?;
        if !self.eat("?") {
            return Ok(test);
        }
        let yes = self.choice()?;
        self.expect(":")?;
        Ok(Expression::Choice(Box::new([test, yes, self.choice()?])))
    }

    /// Operands that are joined by the operators of `level` and those that bind more.
    fn binary(&mut self, level: usize) -> Result<Expression, String> {
        let mut left = self.operand()?;
        loop {
            let mut operators = (level..OPERATORS.len())
                .flat_map(|at| OPERATORS[at].iter().map(move |it| (at, *it)));
            let Some((own_level, operator)) = operators.find(|(_, it)| self.eat(it)) else {
                return Ok(left);
            };
            let right = self.binary(own_level + 1)?;
            if matches!(operator, "/" | "%") && !matches!(right, Expression::Number(1..)) {
                return Err(format!("needs a number above 0 after `{operator}`"));
            }
            left = Expression::Binary(operator, Box::new([left, right]));
        }
    }

    fn operand(&mut self) -> Result<Expression, String> {
        if self.tokens > MAX_TOKENS {
            return Err(format!("has more than {MAX_TOKENS} operators and operands"));
        }
        if self.eat("!") {
            return Ok(Expression::Binary(
                "==",
                Box::new([self.operand()?, Expression::Number(0)]),
            ));
        }
        if self.eat("(") {
            let inner = self.choice()?;
            return self.expect(")").map(|()| inner);
        }
        if self.eat("n") {
            return Ok(Expression::Count);
        }
        let digits = { self.rest }.digits();
        let number = digits.parse().map_err(|_| self.expected("`n` or a number of 32 bits"))?;
        self.eat(digits);
        Ok(Expression::Number(number))
    }
}
