//! A struct that points to an array of pixels, and gives its size.

use super::super::checked_size;
use crate::Error;
use crate::bitmap::geometry::Size;
use crate::c_source::{Array, CSource, Constant, Item, Value};

/// A longer list is an array that a macro declares, as openGLCD's are.
const MAX_FIELDS: usize = 16;

#[derive(Clone, Copy)]
pub(super) struct Descriptor<'a> {
    pub own: &'a Array<'a>,
    pub pixels: &'a Array<'a>,
}

impl<'a> Descriptor<'a> {
    /// The name of the array that `array` points to, if it is such a struct.
    pub fn target(array: &Array<'a>) -> Option<&'a str> {
        if !array.dimensions.is_empty() || array.items.len() > MAX_FIELDS {
            return None;
        }
        // Other names in a struct are constants from elsewhere, such as a colour format.
        let is_variable = |name: &&str| name.chars().any(char::is_lowercase);
        let names = array.items.iter().filter_map(|item| match item.value {
            Value::Name(name) => Some(name),
            _ => None,
        });
        let by_field = array.fields.iter().find(|it| it.name == "data").map(|it| it.text);
        let named = names.clone().find(|&name| Some(name) == by_field);
        named.or(names.clone().find(is_variable)).or(names.clone().next_back())
    }

    /// The struct of this `name`, or else the one that points to the array of this name.
    pub fn find(source: &'a CSource<'a>, name: &str) -> Option<Self> {
        let own = source.array(name).filter(|own| Self::target(own).is_some());
        let own = own.or_else(|| source.arrays.iter().find(|it| Self::target(it) == Some(name)))?;
        Some(Self { own, pixels: source.array(Self::target(own)?)? })
    }

    pub fn field(&self, names: &[&str]) -> Option<&'a Constant<'a>> {
        let mut fields = self.own.fields.iter();
        fields.find(|field| names.iter().any(|name| field.name.eq_ignore_ascii_case(name)))
    }

    /// From the fields that are named so, or else from the first two numbers among `items`.
    pub fn size_among(&self, items: &[Item]) -> Option<Result<Size, Error>> {
        let mut numbers = items.iter().filter_map(|item| item.number::<u32>("a side").ok());
        let mut side = |names: &[&str]| match self.field(names) {
            Some(field) => field.number?.try_into().ok(),
            None if self.own.fields.is_empty() => numbers.next(),
            None => None,
        };
        Some(checked_size(side(&["w", "width"])?, side(&["h", "height"])?))
    }

    pub fn size(&self) -> Option<Size> {
        self.size_among(&self.own.items)?.ok()
    }

    /// An error that names the struct and its line.
    pub fn refuse(&self, cause: impl std::fmt::Display) -> Error {
        let (name, line) = (self.own.name, self.own.lines.start());
        Error::new(format!("cannot read the picture `{name}` on line {line}: {cause}"))
    }
}
