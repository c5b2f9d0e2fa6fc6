//! The options for a file of bare cells, which says neither how large they are nor what they show.

use std::collections::HashMap;

use super::chars::describe;
use super::glyph::check_box;
use super::limits::MAX_CHARS;
use crate::options::Value;
use crate::{Error, Options};

/// The size of every glyph, in pixels.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Cell {
    pub width: usize,
    pub height: usize,
}

impl Cell {
    /// The option `cell`.
    pub fn given(options: &Options) -> Result<Option<Self>, Error> {
        let Some([width, height]) = options.ints("cell") else { return Ok(None) };
        let fault = match check_box(&(0..width as i32), &(0..height as i32)) {
            Ok(()) if width * height > 0 => return Ok(Some(Self { width, height })),
            Ok(()) => "it has no pixels".into(),
            Err(cause) => cause.to_string(),
        };
        Err(Error::new(format!("no glyph can have this cell: {fault}")).on_value("cell"))
    }
}

/// The option `glyphs`: the character of each cell in turn.
pub(super) struct Legend(Vec<char>);

impl Legend {
    pub fn given(options: &Options) -> Result<Option<Self>, Error> {
        let Some(items) = options.items("glyphs") else { return Ok(None) };
        let mut chars = Vec::new();
        for (item, value) in items.iter().enumerate() {
            let refuse = |message: String| Err(Error::new(message).on_item("glyphs", item));
            match value {
                Value::Char(character) => chars.push(*character),
                // A string may have a line for each row of a sheet.
                Value::Str(text) => chars.extend(text.lines().flat_map(str::chars)),
                Value::Range(first, last) if first <= last => chars.extend(*first..=*last),
                Value::Range(..) => return refuse(format!("the range `{value}` runs backwards")),
                _ => {
                    let kinds = "`'€'`, `'a'..='z'` and `\"text\"`";
                    return refuse(format!("`glyphs` takes {kinds}, not `{value}`"));
                }
            }
            if chars.len() > MAX_CHARS {
                return refuse(format!("`glyphs` names more than {MAX_CHARS} characters"));
            }
        }
        Ok(Some(Self(chars)))
    }

    /// The number of the first cell that shows a space, which must be blank.
    pub fn space(&self) -> Option<usize> {
        self.0.iter().position(|&character| character == ' ')
    }

    /// Each code with the number of its cell. Fails unless every inked cell has one of its own.
    pub fn codes(
        &self,
        cells: usize,
        is_inked: &dyn Fn(usize) -> bool,
    ) -> Result<Vec<(u32, usize)>, Error> {
        let refuse = |message: String| Err(Error::new(message).on_value("glyphs"));
        let named = self.0.len();
        let needed = (named..cells).rfind(|&number| is_inked(number)).map(|last| last + 1);
        if let Some(count) = needed.or((named > cells).then_some(cells)) {
            return refuse(format!("`glyphs` names {named} characters for {count} cells"));
        }
        let mut numbers = HashMap::new();
        for (number, &character) in self.0.iter().enumerate() {
            let kept = numbers.entry(character).or_insert(number);
            match (*kept != number && is_inked(*kept), is_inked(number)) {
                (true, true) => {
                    return refuse(format!("`glyphs` names {} twice", describe(character)));
                }
                (false, true) => *kept = number,
                (_, false) => {}
            }
        }
        Ok(numbers.into_iter().map(|(character, number)| (character.into(), number)).collect())
    }
}
