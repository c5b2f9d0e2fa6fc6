//! Finds the glyphs of a BDF file. Each is decoded only when it is asked for.

use std::collections::BTreeMap;

use super::header::Header;
use super::lines::Lines;
use super::{MARK_NAME, bitmap};
use crate::Error;
use crate::font::glyph::Glyph;
use crate::font::raster::{Kerning, Line};

pub(in crate::font) struct Bdf {
    pub size: u16,
    pub line: Line,
    pub kerning: Kerning,
    /// The encoding named in a file that we wrote.
    pub packed_as: Option<String>,
    text: String,
    advance: Option<i32>,
    /// Where each glyph's lines start in the text.
    glyphs: BTreeMap<char, usize>,
    mark: Option<usize>,
}

impl Bdf {
    pub fn parse(text: String) -> Result<Self, Error> {
        let mut lines = Lines::new(&text, 0);
        let header = Header::read(&mut lines)?;
        let charset = header.charset()?;
        let (mut glyphs, mut mark) = (BTreeMap::new(), None);
        loop {
            let line = lines.expect()?;
            match line.keyword {
                "ENDFONT" => break,
                "STARTCHAR" => {}
                _ => return Err(line.error("expected `STARTCHAR` or `ENDFONT`")),
            }
            let start = lines.position;
            let code = skip_glyph(&mut lines)?;
            let code = code.ok_or_else(|| line.error("this glyph has no `ENCODING`"))?;
            if line.value == MARK_NAME {
                mark = Some(start);
            } else if let Some(character) = charset.decode(code) {
                glyphs.entry(character).or_insert(start);
            }
        }
        Ok(Self {
            size: header.size(),
            line: header.line(),
            packed_as: header.packed_as.map(String::from),
            advance: header.advance,
            kerning: header.kerning,
            text,
            glyphs,
            mark,
        })
    }

    pub fn has(&self, character: char) -> bool {
        self.glyphs.contains_key(&character)
    }

    pub fn chars(&self) -> impl Iterator<Item = char> {
        self.glyphs.keys().copied()
    }

    pub fn glyph(&self, character: char) -> Result<Glyph, Error> {
        self.glyph_at(self.glyphs[&character])
    }

    pub fn mark(&self) -> Result<Option<Glyph>, Error> {
        let read = |start| {
            let mark = self.glyph_at(start)?;
            mark.check_metrics().map(|()| mark)
        };
        let name = |cause| Error::new(format!("cannot pack `{MARK_NAME}`: {cause}"));
        self.mark.map(read).transpose().map_err(name)
    }

    fn glyph_at(&self, start: usize) -> Result<Glyph, Error> {
        bitmap::read(Lines::new(&self.text, start), self.advance)
    }
}

/// Moves past `ENDCHAR`, and gives the glyph's code.
fn skip_glyph(lines: &mut Lines) -> Result<Option<i32>, Error> {
    let mut code = None;
    loop {
        let line = lines.expect()?;
        match line.keyword {
            "ENCODING" => code = Some(line.numbers::<1>()?[0]),
            "ENDCHAR" => return Ok(code),
            "STARTCHAR" | "ENDFONT" => return Err(line.error("expected `ENDCHAR` before this")),
            _ => {}
        }
    }
}
