//! What a BDF file says before its glyphs.

use super::lines::{Lines, Statement};
use super::{ENCODING_PROPERTY, KERNING_PROPERTY};
use crate::Error;
use crate::font::limits::{self, MAX_NAME_BYTES, MAX_PAIRS};
use crate::font::raster::{Kerning, Line};

#[derive(Default)]
pub(super) struct Header<'a> {
    pub name: &'a str,
    registry: &'a str,
    encoding: &'a str,
    pixel_size: Option<i32>,
    bounds: [i32; 4],
    ascent: Option<i32>,
    descent: Option<i32>,
    /// How many glyphs the file says it has.
    pub count: Option<usize>,
    /// For the glyphs that give none.
    pub advance: Option<i32>,
    pub packed_as: Option<&'a str>,
    pub kerning: Kerning,
}

impl<'a> Header<'a> {
    /// Reads up to the first glyph.
    pub fn read(lines: &mut Lines<'a>) -> Result<Self, Error> {
        let mut header = Self::default();
        let cut_short = || Error::new("the BDF file is cut short: it ends before its first glyph");
        while !matches!(
            lines.clone().next().ok_or_else(cut_short)?.keyword,
            "STARTCHAR" | "ENDFONT"
        ) {
            header.accept(&lines.expect()?)?;
        }
        Ok(header)
    }

    fn accept(&mut self, line: &Statement<'a>) -> Result<(), Error> {
        let number = || line.numbers().map(|[number]| Some(number));
        match line.keyword {
            "FONT" if self.name.is_empty() => self.name = line.string(),
            "FONTBOUNDINGBOX" => self.bounds = line.numbers()?,
            "CHARSET_REGISTRY" => self.registry = line.string(),
            "CHARSET_ENCODING" => self.encoding = line.string(),
            "CHARS" => self.count = line.value.parse().ok(),
            "PIXEL_SIZE" => self.pixel_size = number().unwrap_or(None),
            "FONT_ASCENT" => self.ascent = number()?,
            "FONT_DESCENT" => self.descent = number()?,
            "DWIDTH" => self.advance = number()?,
            "SIZE" if matches!(line.numbers(), Ok([_, _, _, depth]) if depth > 1) => {
                return Err(line.error("the font has shades of grey; save it with 1 bit a pixel"));
            }
            ENCODING_PROPERTY => self.packed_as = Some(line.string()),
            keyword => {
                if let Some(left) = keyword.strip_prefix(KERNING_PROPERTY) {
                    let fault = "kerning is written like `KS0108_KERN_0041 \"0056:-1 0057:-1\"`";
                    let added = self.add_kerning(left, line.string());
                    added.ok_or_else(|| line.error(fault))?;
                    if self.kerning.len() > MAX_PAIRS {
                        return Err(limits::too_many_pairs());
                    }
                }
            }
        }
        Ok(())
    }

    fn add_kerning(&mut self, left: &str, pairs: &str) -> Option<()> {
        let character = |hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?);
        // A long list goes on in `KS0108_KERN_0041_2` and so on.
        let left = character(left.split('_').next()?)?;
        for pair in pairs.split_ascii_whitespace().take(MAX_PAIRS + 1) {
            let (right, shift) = pair.split_once(':')?;
            let shift: i8 = shift.parse().ok()?;
            self.kerning.insert((left, character(right)?), shift.into());
        }
        Some(())
    }

    pub fn line(&self) -> Line {
        let [_, height, _, bottom] = self.bounds;
        Line {
            ascent: self.ascent.unwrap_or(height + bottom).max(0),
            descent: self.descent.unwrap_or(-bottom).max(0),
        }
    }

    /// Pixels per em.
    pub fn size(&self) -> Option<i32> {
        [self.pixel_size.unwrap_or(0), self.line().height()].into_iter().find(|&size| size > 0)
    }

    pub fn charset(&self) -> Option<String> {
        charset_name(self.name, self.registry, self.encoding)
    }
}

/// From the properties of an X11 font, or else from the last two parts of its name.
pub(in crate::font) fn charset_name(font: &str, registry: &str, encoding: &str) -> Option<String> {
    let parts: Vec<_> = font.splitn(16, '-').collect();
    let (registry, encoding) = match parts[..] {
        ["", .., own, part] if registry.is_empty() && parts.len() == 15 => (own, part),
        _ => (registry, encoding),
    };
    let [registry, encoding] =
        [registry, encoding].map(|part| &part[..part.floor_char_boundary(MAX_NAME_BYTES)]);
    (!registry.is_empty()).then(|| format!("{registry}-{encoding}"))
}
