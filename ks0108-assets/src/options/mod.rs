//! Named options, as written in a macro call or on the command line.

mod spec;
mod value;

#[doc(hidden)]
pub use spec::Kind;
pub use spec::Spec;
pub use value::Value;

use crate::Error;

/// The options given for one asset, each checked against a table as it is set.
#[derive(Clone, Debug)]
pub struct Options {
    table: &'static [Spec],
    given: Vec<(String, Value)>,
}

impl Options {
    /// No options yet, out of those in `table`.
    pub fn new(table: &'static [Spec]) -> Self {
        Self { table, given: Vec::new() }
    }

    /// Sets an option.
    ///
    /// # Errors
    ///
    /// The name is unknown or already set, or the value is of the wrong kind or out of range.
    pub fn set(&mut self, name: &str, value: Value) -> Result<(), Error> {
        let Some(spec) = self.table.iter().find(|spec| spec.name == name) else {
            let names: Vec<_> = self.table.iter().map(|spec| spec.name).collect();
            let help = suggest(name, &names);
            let message = format!("unknown option `{}`; {help}", name.escape_debug());
            return Err(Error::new(message).on_name(name));
        };
        if self.get(name).is_some() {
            return Err(Error::new(format!("`{name}` is given twice")).on_name(name));
        }
        self.given.push((name.into(), spec.accept(value)?));
        Ok(())
    }

    /// The call of the macro `name` that has these options, as Rust source.
    #[doc(hidden)]
    pub fn macro_call(&self, name: &str, path: &str) -> String {
        value::call(&format!("{name}!"), path, &self.given)
    }

    /// The names of the options that are set, in the order given.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.given.iter().map(|(name, _)| name.as_str())
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Value> {
        let (_, value) = self.given.iter().find(|(given, _)| given == name)?;
        Some(value)
    }

    /// A [`Kind::Int`], whose range in the table must fit `T`.
    pub(crate) fn int<T: TryFrom<i64>>(&self, name: &str) -> Option<T> {
        match self.get(name)? {
            Value::Int(number) => T::try_from(*number).ok(),
            _ => None,
        }
    }

    /// A [`Kind::Bool`].
    pub(crate) fn flag(&self, name: &str) -> Option<bool> {
        match self.get(name)? {
            Value::Bool(flag) => Some(*flag),
            _ => None,
        }
    }

    /// A [`Kind::Word`], spelt as in the table, or a [`Kind::Name`].
    pub(crate) fn word(&self, name: &str) -> Option<&str> {
        match self.get(name)? {
            Value::Word(word) | Value::Str(word) => Some(word),
            _ => None,
        }
    }

    /// A [`Kind::Ints`] of `N` parts.
    pub(crate) fn ints<const N: usize>(&self, name: &str) -> Option<[usize; N]> {
        let numbers = self.items(name)?.iter().map(|item| match item {
            Value::Int(number) => usize::try_from(*number).ok(),
            _ => None,
        });
        numbers.collect::<Option<Vec<_>>>()?.try_into().ok()
    }

    /// The items of a list; a lone value counts as a list of one.
    pub(crate) fn items(&self, name: &str) -> Option<&[Value]> {
        Some(match self.get(name)? {
            Value::List(items) => items,
            value => std::slice::from_ref(value),
        })
    }
}

/// The end of a message about a misspelt word: the nearest of `known`, or else all of them.
#[doc(hidden)]
pub fn suggest(word: &str, known: &[&str]) -> String {
    let word = word.to_lowercase();
    let distance = |known: &str| {
        if word.len() >= 3 && (known.starts_with(&word) || word.starts_with(known)) {
            return 1;
        }
        strsim::osa_distance(&word, known)
    };
    match known.iter().min_by_key(|known| distance(known)) {
        Some(near) if distance(near) <= near.len().div_ceil(3) => format!("did you mean `{near}`?"),
        _ => format!("expected one of `{}`", known.join("`, `")),
    }
}
