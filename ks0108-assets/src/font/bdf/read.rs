//! Finds the glyphs of a BDF file.

use super::header::Header;
use super::lines::{Lines, Statement};
use super::{MARK_NAME, bitmap};
use crate::font::bitmap_font::{BitmapFont, Glyphs, Origin};
use crate::font::glyph::Glyph;
use crate::font::limits::{self, MAX_NAME_BYTES};
use crate::{Error, Options};

/// A glyph's number is where its `STARTCHAR` line ends in the text.
struct BdfGlyphs {
    text: String,
    advance: Option<i32>,
}

/// Fonts that were made for u8g2 may lack the header.
pub(in crate::font) fn recognises(text: &str) -> bool {
    let first = Lines::new(text, 0).next();
    first.is_some_and(|line| matches!(line.keyword, "STARTFONT" | "STARTCHAR" | "FONT"))
}

pub(in crate::font) fn read(text: &str, _: &Options) -> Result<BitmapFont, Error> {
    let mut lines = Lines::new(text, 0);
    let header = Header::read(&mut lines)?;
    let (mut codes, mut mark, mut count) = (Vec::new(), None, 0);
    while let Some(line) = next_glyph(&mut lines, count, header.count)? {
        let start = lines.position;
        let code = skip_glyph(&mut lines)?;
        let code = code.ok_or_else(|| line.error("this glyph has no `ENCODING`"))?;
        if line.value == MARK_NAME {
            mark = Some(start);
        } else if let Ok(code) = u32::try_from(code) {
            codes.push((code, start));
        }
        count += 1;
        limits::check_codes(count)?;
    }
    let has_more = lines.any(|line| line.keyword == "STARTCHAR");
    let glyphs = BdfGlyphs { text: text.into(), advance: header.advance };
    let first_height = || glyphs.glyph(codes.first()?.1).ok().map(|glyph| glyph.height);
    let size = header.size().or_else(first_height).unwrap_or(1);
    let font = BitmapFont::new(header.line(), codes, glyphs).with_name(header.name);
    let font = font.leaving_out(has_more.then(|| "the glyphs after `ENDFONT`".into()));
    let mut font = font.with_size(size).with_charset(header.charset().as_deref());
    if let Some(encoding) = header.packed_as {
        font.origin = Origin::Exported { plain: encoding == "plain" };
    }
    font.mark = mark;
    font.kerning = header.kerning;
    Ok(font)
}

/// The next `STARTCHAR`. `ENDFONT` may be missing, if the glyphs that were promised are there.
fn next_glyph<'a>(
    lines: &mut Lines<'a>,
    found: usize,
    promised: Option<usize>,
) -> Result<Option<Statement<'a>>, Error> {
    let mut stray = None;
    for line in lines {
        match line.keyword {
            "STARTCHAR" => return Ok(Some(line)),
            "ENDFONT" => return Ok(None),
            "ENCODING" | "BITMAP" | "ENDCHAR" => {
                return Err(line.error("expected `STARTCHAR` before this"));
            }
            _ => stray = Some(line),
        }
    }
    match (stray, promised) {
        (Some(line), _) if "STARTCHAR".starts_with(line.keyword) => {
            Err(line.error("the BDF file is cut short"))
        }
        (_, Some(promised)) if found < promised => Err(Error::new(format!(
            "the BDF file is cut short: it has no `ENDFONT`, and {found} of its {promised} glyphs"
        ))),
        _ => Ok(None),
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

impl Glyphs for BdfGlyphs {
    fn glyph(&self, start: usize) -> Result<Glyph, Error> {
        bitmap::read(Lines::new(&self.text, start), self.advance)
    }

    fn has_stray_ink(&self, start: usize) -> bool {
        let stored = bitmap::set_bits(Lines::new(&self.text, start));
        self.glyph(start).is_ok_and(|glyph| glyph.pixels() < stored)
    }

    fn names(&self) -> Vec<(String, usize)> {
        let (mut lines, mut names) = (Lines::new(&self.text, 0), Vec::new());
        while let Some(line) = lines.next().filter(|line| line.keyword != "ENDFONT") {
            let is_name = line.value != MARK_NAME && line.value.len() <= MAX_NAME_BYTES;
            if line.keyword == "STARTCHAR" && is_name {
                // u8g2's icons are named after the files that they were made from.
                let file = line.value.strip_suffix(".png");
                let name = file.and_then(|path| path.rsplit('/').next()).unwrap_or(line.value);
                names.push((name.into(), lines.position));
            }
        }
        names
    }
}
