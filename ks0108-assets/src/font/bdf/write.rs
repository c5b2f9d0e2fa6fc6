//! Writes a font as BDF.

use std::fmt::{self, Write};

use super::{ENCODING_PROPERTY, KERNING_PROPERTY, MARK_NAME};
use crate::font::Encoding;
use crate::font::glyph::Glyph;
use crate::font::raster::{RasterFont, cell_width};

/// At this resolution a point is a pixel.
const DPI: i32 = 72;
/// Keeps a line within the 256 bytes that some readers allow.
const PAIRS_PER_PROPERTY: usize = 16;

pub(in crate::font) fn write(font: &RasterFont, encoding: Encoding, size: Option<u16>) -> String {
    let size = size.map_or(font.line.height(), i32::from);
    fmt::from_fn(|out| {
        write_header(out, font, encoding, size)?;
        writeln!(out, "CHARS {}", font.glyphs.len() + 1)?;
        for (&character, glyph) in &font.glyphs {
            let code = u32::from(character);
            let prefix = if code > 0xFFFF { "u" } else { "uni" };
            writeln!(out, "STARTCHAR {prefix}{code:04X}\nENCODING {code}")?;
            write_glyph(out, glyph, size)?;
        }
        writeln!(out, "STARTCHAR {MARK_NAME}\nENCODING -1")?;
        write_glyph(out, &font.mark, size)?;
        writeln!(out, "ENDFONT")
    })
    .to_string()
}

fn write_header(
    out: &mut impl Write,
    font: &RasterFont,
    encoding: Encoding,
    size: i32,
) -> fmt::Result {
    let glyphs = || font.glyphs_and_mark();
    let left = glyphs().map(|glyph| glyph.left).fold(0, i32::min);
    let right = glyphs().map(Glyph::right).fold(1, i32::max);
    let advances: i32 = glyphs().map(|glyph| glyph.advance).sum();
    let average = 10 * advances / (font.glyphs.len() as i32 + 1);
    let spacing = cell_width(glyphs()).map_or('P', |_| 'C');
    let (line, points) = (font.line, 10 * size);
    // Cells that are too tall for one page were asked for, or else were the smallest anyway.
    let storage = match encoding {
        Encoding::Cells | Encoding::Plain if line.height() > 8 => "plain",
        _ => "smallest",
    };

    let mut properties = vec![
        "FAMILY_NAME \"Packed\"".into(),
        format!("PIXEL_SIZE {size}"),
        format!("POINT_SIZE {points}"),
        format!("RESOLUTION_X {DPI}"),
        format!("RESOLUTION_Y {DPI}"),
        format!("SPACING \"{spacing}\""),
        format!("AVERAGE_WIDTH {average}"),
        "CHARSET_REGISTRY \"ISO10646\"".into(),
        "CHARSET_ENCODING \"1\"".into(),
        format!("FONT_ASCENT {}", line.ascent),
        format!("FONT_DESCENT {}", line.descent),
        format!("{ENCODING_PROPERTY} \"{storage}\""),
    ];
    properties.extend(kerning_properties(font));

    writeln!(out, "STARTFONT 2.1")?;
    writeln!(
        out,
        "FONT -KS0108-Packed-Medium-R-Normal--{size}-{points}-{DPI}-{DPI}-{spacing}-{average}-ISO10646-1"
    )?;
    writeln!(out, "SIZE {size} {DPI} {DPI}")?;
    let (width, height, bottom) = (right - left, line.height(), -line.descent);
    writeln!(out, "FONTBOUNDINGBOX {width} {height} {left} {bottom}")?;
    writeln!(out, "STARTPROPERTIES {}", properties.len())?;
    writeln!(out, "{}\nENDPROPERTIES", properties.join("\n"))
}

fn kerning_properties(font: &RasterFont) -> Vec<String> {
    let pairs: Vec<_> = font.kerning.iter().collect();
    let mut properties = Vec::new();
    for row in pairs.chunk_by(|(a, _), (b, _)| a.0 == b.0) {
        let left = u32::from(row[0].0.0);
        for (part, pairs) in (1..).zip(row.chunks(PAIRS_PER_PROPERTY)) {
            let suffix = if part > 1 { &format!("_{part}") } else { "" };
            let pairs = pairs.iter();
            let pairs = pairs.map(|((_, right), by)| format!("{:04X}:{by}", u32::from(*right)));
            let pairs = pairs.collect::<Vec<_>>().join(" ");
            properties.push(format!("{KERNING_PROPERTY}{left:04X}{suffix} \"{pairs}\""));
        }
    }
    properties
}

fn write_glyph(out: &mut impl Write, glyph: &Glyph, size: i32) -> fmt::Result {
    writeln!(out, "SWIDTH {} 0", glyph.advance * 1000 / size)?;
    writeln!(out, "DWIDTH {} 0", glyph.advance)?;
    let (width, height, bottom) = (glyph.width(), glyph.height, -glyph.bottom());
    writeln!(out, "BBX {width} {height} {} {bottom}\nBITMAP", glyph.left)?;
    for y in 0..height {
        for eight in glyph.columns.chunks(8) {
            let bits = eight.iter().zip((0..8).rev());
            let byte: u128 = bits.map(|(column, bit)| (column >> y & 1) << bit).sum();
            write!(out, "{byte:02X}")?;
        }
        writeln!(out)?;
    }
    writeln!(out, "ENDCHAR")
}
