//! Fonts as C arrays. Each is written here as its library documents it, from glyphs that FreeType
//! has confirmed.

use crate::reader::{Font, Glyph};
use crate::support::{content, file};

fn helvetica() -> Font {
    file("helvR08.bdf").read()
}

/// Left, top, width and height.
fn bounds(glyph: &Glyph) -> [i32; 4] {
    let span = |part: fn(&(i32, i32)) -> i32| {
        let (all, first) = (glyph.ink.iter().map(part), glyph.ink.iter().map(part).min());
        first.zip(all.max()).map_or((0, 0), |(first, last)| (first, last - first + 1))
    };
    let ((left, width), (top, height)) = (span(|it| it.0), span(|it| it.1));
    [left, top, width, height]
}

fn rows(glyph: &Glyph) -> Vec<bool> {
    let [left, top, width, height] = bounds(glyph);
    (0..width * height).map(|n| glyph.ink.contains(&(left + n % width, top + n / width))).collect()
}

/// Eight rows of a column, from `top` down.
fn page(glyph: &Glyph, x: i32, top: i32) -> u8 {
    (0..8).map(|y| u8::from(glyph.ink.contains(&(x, top + y))) << y).sum()
}

/// In every base, with comments between.
fn numbers(bytes: &[u8]) -> String {
    let spell = |(n, byte): (usize, &u8)| match n % 4 {
        0 => format!("{byte:#04X}, "),
        1 => format!("{byte}, /* }}, */ "),
        2 => format!("0{byte:o}, "),
        _ => format!("{byte:#b}, // {n}\n"),
    };
    bytes.iter().enumerate().map(spell).collect()
}

fn string(bytes: &[u8]) -> String {
    let line = |bytes: &[u8]| bytes.iter().map(|byte| format!("\\{byte:o}")).collect::<String>();
    bytes.chunks(32).map(|bytes| format!("\n  \"{}\"", line(bytes))).collect()
}

pub fn adafruit(font: &Font) -> String {
    let (mut bitmaps, mut records) = (Vec::new(), String::new());
    for glyph in font.glyphs.values() {
        let [left, top, width, height] = bounds(glyph);
        let (start, advance) = (bitmaps.len(), glyph.advance);
        records += &format!("{{{start}, {width}, {height}, {advance}, {left}, {}}},\n", top + 1);
        let byte =
            |eight: &[bool]| (0..eight.len()).map(|x| u8::from(eight[x]) << (7 - x)).sum::<u8>();
        bitmaps.extend(rows(glyph).chunks(8).map(byte));
    }
    format!(
        "const uint8_t HelvBitmaps[] PROGMEM = {{{}}};\nconst GFXglyph HelvGlyphs[] PROGMEM = {{{records}}};\n\
         const GFXfont Helv PROGMEM = {{(uint8_t *)HelvBitmaps, (GFXglyph *)HelvGlyphs, 0x20, 0x7E, 13}};",
        numbers(&bitmaps)
    )
}

/// Each pixel is a run of its own, which is valid though not small.
pub fn u8g2(name: &str, font: &Font) -> String {
    let mut lists = [Vec::new(), vec![0, 4, 0xFF, 0xFF]];
    for (&character, glyph) in &font.glyphs {
        let [left, top, width, height] = bounds(glyph);
        let fields = [width, height, left + 16, -(top + height) + 16, glyph.advance + 16];
        let mut bits: Vec<_> =
            fields.iter().flat_map(|n| (0..5).map(move |bit| n >> bit & 1 == 1)).collect();
        for run in rows(glyph).chunk_by(|a, b| a == b) {
            bits.extend(
                [!run[0], run[0]].into_iter().chain((1..=run.len()).map(|n| n < run.len())),
            );
        }
        let byte = |eight: &[bool]| (0..eight.len()).map(|n| u8::from(eight[n]) << n).sum::<u8>();
        let code = &(character as u16).to_be_bytes()[usize::from(character <= 'ÿ')..];
        let length = code.len() + 1 + bits.len().div_ceil(8);
        let record = code.iter().copied().chain([length as u8]).chain(bits.chunks(8).map(byte));
        lists[code.len() - 1].extend(record);
    }
    let mut header = vec![0, 0, 1, 1, 5, 5, 5, 5, 5, 12, font.height as u8, 0];
    header.push((font.ascent - font.height) as u8);
    header.resize(21, 0);
    header.extend((lists[0].len() as u16 + 2).to_be_bytes());
    let bytes = [&header[..], &lists[0], &[0, 0], &lists[1], &[0]].concat();
    format!("const uint8_t {name}[] U8G2_FONT_SECTION(\"{name}\") = {};\n", string(&bytes))
}

/// `shift` moves the rows of the last page down.
fn pages(glyph: &Glyph, width: i32, font: &Font, shift: i32) -> Vec<u8> {
    let count = (font.height + 7) / 8;
    let byte = |n| {
        page(glyph, n % width, n / width * 8 - font.ascent)
            << if n / width == count - 1 { shift } else { 0 }
    };
    (0..width * count).map(byte).collect()
}

#[test]
fn adafruit_gfx() {
    assert_eq!(content(adafruit(&helvetica())).read().glyphs, helvetica().glyphs);
    let short = adafruit(&helvetica()).replace("0x7E, 13", "0x7F, 13");
    content(short).assert_refused("it has 95 glyphs for the codes 32 to 127");
}

#[test]
fn u8g2_with_one_array_of_many() {
    let cyrillic = file("dejavu.ttf").size(10).chars(" aЖя").read();
    let source = u8g2("u8g2_font_helv", &helvetica()) + &u8g2("u8g2_font_sans", &cyrillic);
    content(&source).assert_refused("`u8g2_font_helv`, `u8g2_font_sans`; choose one");
    content(&source)
        .text("array", "u8g2_font_sant")
        .assert_refused("did you mean `u8g2_font_sans`");
    for (name, expected) in [("u8g2_font_helv", helvetica()), ("u8g2_font_sans", cyrillic)] {
        let font = content(&source).text("array", name).read();
        assert_eq!((font.height, font.glyphs), (expected.height, expected.glyphs));
    }
    let mislabelled = u8g2("f", &helvetica()).replace("U8G2_", "U8X8_");
    assert_eq!(content(mislabelled).read().glyphs, helvetica().glyphs);
    file("5x8.bdf").text("array", "a").assert_refused("not C source");
}

#[test]
fn u8x8() {
    let terminus = file("Lat15-Terminus16.psf.gz").read();
    let tiles = terminus.glyphs.values().flat_map(|glyph| pages(glyph, 8, &terminus, 0));
    let bytes: Vec<_> = [32, 126, 1, 2].into_iter().chain(tiles).collect();
    let source = format!("const uint8_t f[] U8X8_FONT_SECTION(\"f\") = {};", string(&bytes));
    assert_eq!(content(source).read().glyphs, terminus.glyphs);
}

#[test]
fn open_glcd_fixed_and_proportional() {
    let fixed = file("6x10.bdf").read();
    let columns = fixed.glyphs.values().flat_map(|glyph| pages(glyph, 6, &fixed, 0));
    let bytes: Vec<_> = [0, 1, 6, 10, 32, 95].into_iter().chain(columns).collect();
    let source = format!("GLCDFONTDECL(Fixed) = {{{}}};", numbers(&bytes));
    assert_eq!(content(source).read().glyphs, fixed.glyphs);

    // The library adds a blank column, which these capitals have within their advance.
    let capitals = file("helvB12.bdf").chars("EFGH").read();
    let widths: Vec<_> = capitals.glyphs.values().map(|glyph| glyph.advance - 1).collect();
    let mut bytes = vec![1, 0, 12, capitals.height as u8, b'E', 4];
    bytes.extend(widths.iter().map(|&width| width as u8));
    for (glyph, width) in capitals.glyphs.values().zip(widths) {
        bytes.extend(pages(glyph, width, &capitals, -capitals.height & 7));
    }
    let source = format!("static uint8_t Bold[] PROGMEM = {{{}}};", numbers(&bytes));
    assert_eq!(content(source).read().glyphs, capitals.glyphs);
}

#[test]
fn mikroe_glcd_font_creator() {
    let capitals = file("6x10.bdf").chars("EFG").read();
    let mut source = String::from("//GLCD FontSize : 6 x 10\nconst unsigned short F[] = {\n");
    for (character, glyph) in &capitals.glyphs {
        let column = |n| page(glyph, n / 2, n % 2 * 8 - capitals.ascent);
        let bytes: Vec<_> = [5].into_iter().chain((0..12).map(column)).collect();
        source += &format!("{} // Code for char {character}\n", numbers(&bytes));
    }
    assert_eq!(content(source + "};").read().glyphs, capitals.glyphs);
}

#[test]
fn thingpulse_jump_table() {
    let font = file("helvB12.bdf").chars(" !EHgy").read();
    let (mut jumps, mut columns) = (Vec::new(), Vec::new());
    for character in ' '..='y' {
        let Some(glyph) = font.glyphs.get(&character) else {
            jumps.extend([0xFF, 0xFF, 0, 5]);
            continue;
        };
        let byte = |n| page(glyph, n / 3, n % 3 * 8 - font.ascent);
        let mut own: Vec<_> = (0..3 * glyph.advance).map(byte).collect();
        while own.pop_if(|byte| *byte == 0).is_some() {}
        let start = if own.is_empty() { 0xFFFF } else { columns.len() as u16 };
        jumps.extend(start.to_be_bytes().into_iter().chain([own.len() as u8, glyph.advance as u8]));
        columns.extend(own);
    }
    let bytes = [vec![12, font.height as u8, b' ', 90], jumps, columns].concat();
    let job = content(format!("const uint8_t Bold_12[] PROGMEM = {{{}}};", numbers(&bytes)));
    let read = job.read();
    assert_eq!((read.height, read.glyphs), (font.height, font.glyphs));
    assert_eq!(job.warnings(), "");
}

#[test]
fn another_array_is_refused_by_name() {
    let source = "\nconst int primes[] = {2, 3, 5, 7, 11, 13, 17};";
    content(source).assert_refused("`primes` on line 2 is not a font of Adafruit GFX");
}
