//! What a file holds that the packed font lacks, or may show under the wrong character.

use super::assemble::Selection;
use super::bitmap_font::{BitmapFont, CharsetBasis, Origin};
use super::chars::{describe, describe_all};
use super::charset::Charset;
use super::face::Face;
use super::source::Source;
use crate::Warning;

/// The codes in which code pages differ.
const UPPER_HALF: std::ops::Range<u32> = 128..256;

#[derive(Default)]
pub(super) struct Doubts {
    /// For a build and the command.
    pub warnings: Vec<Warning>,
    /// For the command alone: the result is what was asked for.
    pub remarks: Vec<Warning>,
}

impl Doubts {
    /// `whole` is the file of which every character was asked for.
    pub fn examine(&mut self, selection: &Selection, whole: Option<usize>) {
        for (index, (face, chars)) in selection.parts.iter().enumerate() {
            self.warnings.extend(face.warning.clone());
            let Source::Bitmap(font) = &face.source else { continue };
            let blame = |message| face.blame(Warning::new(message));
            self.warnings.extend(wrong_code_page(face, font, chars).map(blame));
            for part in font.left_out.iter().cloned().chain(undecoded(face, font)) {
                if whole == Some(index) {
                    let message = format!("it is packed without {part}; `chars` accepts that");
                    self.warnings.push(blame(message));
                } else {
                    self.remarks.push(blame(format!("it is packed without {part}")));
                }
            }
            self.remarks.extend(cropped(face, font, chars).map(blame));
            self.remarks.extend(shadowed(face, font, chars).map(blame));
        }
    }
}

/// What to try, if a `missing` character may be in the font under the code of another.
pub(super) fn charset_advice(face: &Face, missing: &[char]) -> Option<String> {
    let Source::Bitmap(font) = &face.source else { return None };
    if !is_guessed(face, font) || missing.iter().all(char::is_ascii) {
        return None;
    }
    UPPER_HALF.into_iter().find_map(|code| font.id(code))?;
    match code_page_in_name(face, font) {
        Some((name, _)) => Some(format!("its name suggests `charset = {name}`")),
        None => (font.charset_basis != CharsetBasis::Stated).then(|| {
            "if its codes are those of a code page, name that, as in `charset = cp1251`".into()
        }),
    }
}

/// Whether the codes are single bytes whose meaning is not known for sure. Font editors label any
/// such font as Latin-1 or Unicode.
fn is_guessed(face: &Face, font: &BitmapFont) -> bool {
    let is_latin_1 =
        || (0xA0..UPPER_HALF.end).all(|it| face.charmap.decode(it) == char::from_u32(it));
    !face.charmap.is_given
        && !matches!(font.origin, Origin::Exported { .. })
        && (font.charset_basis != CharsetBasis::Stated || is_latin_1())
        && font.codes().all(|(code, _)| code < UPPER_HALF.end)
}

fn code_page_in_name(face: &Face, font: &BitmapFont) -> Option<(String, Charset)> {
    let file_name = face.path.rsplit(['/', '\\']).next()?;
    let mut pages = [&font.name, file_name].into_iter().filter_map(Charset::mentioned_in);
    // X11 names end in Latin-1 unless somebody chose otherwise.
    pages.find(|(name, _)| name != "iso8859_1")
}

fn wrong_code_page(face: &Face, font: &BitmapFont, chars: &[char]) -> Option<String> {
    if !is_guessed(face, font) {
        return None;
    }
    let mut packed = UPPER_HALF.filter_map(|code| {
        let character = face.charmap.decode(code).filter(|it| chars.binary_search(it).is_ok())?;
        face.has_ink_for(character).then_some((code, character))
    });
    if let Some((name, page)) = code_page_in_name(face, font) {
        let differs = |(code, own)| Some((own, page.decode(code).ok()?.filter(|&it| it != own)?));
        let (own, meant) = packed.find_map(differs)?;
        return Some(format!(
            "its name suggests that the glyph packed as {} is {}; say so with `charset = {name}`, \
             or keep the codes with `charset = raw`",
            describe(own),
            describe(meant)
        ));
    }
    if font.charset_basis == CharsetBasis::Belied {
        let message = "its glyphs above 127 are taken as those of CP437, which they do not look \
                       like; confirm that with `charset = cp437`, or name another";
        return packed.next().map(|_| message.into());
    }
    // Most code pages have Latin-1's signs, and differ in its letters.
    let (_, letter) = packed.find(|&(_, character)| character >= 'À')?;
    let likely = match font.charset {
        None if has_block_of_dos(font) => "cp437",
        None if lacks_accents(font)? => "cp1251",
        _ => return None,
    };
    Some(format!(
        "its letters from {} on are taken as those of Latin-1, which they do not look like; \
             name their code page, as in `charset = {likely}`, or keep the codes with `charset = raw`",
        describe(letter)
    ))
}

/// Whether a full block stands where Latin-1 has `Û`, and is not just the mark of a gap.
fn has_block_of_dos(font: &BitmapFont) -> bool {
    let [block, letter] = [0xDB, 0xE0].map(|code| font.glyph(font.id(code)?).ok());
    let is_text =
        font.id(b' '.into()).is_some_and(|id| font.glyph(id).is_ok_and(|it| it.is_blank()));
    is_text
        && block != letter
        && block.is_some_and(|it| it.width() >= 3 && it.pixels() as i32 == it.width() * it.height)
}

/// Whether most small letters that have an accent in Latin-1 stand no higher than an `e`. `None`
/// for a font that has too few of them, or no small letters to tell by.
fn lacks_accents(font: &BitmapFont) -> Option<bool> {
    let glyph = |c: char| font.glyph(font.id(c.into())?).ok().filter(|it| !it.is_blank());
    let plain = ['a', 'e', 'n', 'o', 'u'].map(glyph);
    let x_height = plain[0].as_ref()?.top;
    let is_level = plain.iter().all(|it| it.as_ref().is_some_and(|it| it.top == x_height));
    let accented = "àáâãäèéêëñòóôõöùúûü".chars().filter_map(glyph);
    // A font with no room for accents repeats the plain letters.
    let accented: Vec<_> =
        accented.filter(|it| !plain.iter().flatten().any(|own| own == it)).collect();
    let low = accented.iter().filter(|it| it.top >= x_height).count();
    (is_level && glyph('E')?.top < x_height && accented.len() >= 10)
        .then_some(2 * low > accented.len())
}

/// The inked glyphs whose codes mean nothing in the charset.
fn undecoded(face: &Face, font: &BitmapFont) -> Option<String> {
    let unknown = font.codes().filter(|&(code, _)| face.charmap.decode(code).is_none());
    let mut inked = unknown.filter(|&(_, id)| face.source.is_inked(id));
    let (first, _) = inked.next()?;
    Some(format!("the glyphs whose codes are not in its charset, such as {first:#04X}"))
}

fn cropped(face: &Face, font: &BitmapFont, chars: &[char]) -> Option<String> {
    let mut chars = chars.to_vec();
    chars.retain(|&character| face.id(character).is_some_and(|id| font.has_stray_ink(id)));
    (!chars.is_empty()).then(|| {
        format!("the ink outside the box of its glyph is left out of {}", describe_all(&chars, 4))
    })
}

fn shadowed(face: &Face, font: &BitmapFont, chars: &[char]) -> Option<String> {
    let packed = font.shadowed().filter_map(|(code, id)| {
        let character = face.charmap.decode(code).filter(|it| chars.binary_search(it).is_ok())?;
        (font.glyph(id).ok() != font.glyph(font.id(code)?).ok()).then_some(character)
    });
    let mut packed: Vec<_> = packed.collect();
    packed.dedup();
    (!packed.is_empty()).then(|| {
        format!("it has several glyphs for {}, and the first is packed", describe_all(&packed, 4))
    })
}
