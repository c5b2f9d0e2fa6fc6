//! Several samples in one picture, each beside its label.

use crate::Picture;

const MARGIN: usize = 4;
const PITCH: usize = 4;
const ROWS: usize = 5;

/// Enough to spell a size and a hinting. An octal digit is a row of three pixels.
#[rustfmt::skip]
const LABEL_GLYPHS: [(char, u16); 21] = [
    ('0', 0o75557), ('1', 0o26227), ('2', 0o71747), ('3', 0o71317), ('4', 0o55711),
    ('5', 0o74717), ('6', 0o74757), ('7', 0o71122), ('8', 0o75757), ('9', 0o75717),
    ('a', 0o25755), ('b', 0o65656), ('e', 0o74647), ('f', 0o74644), ('g', 0o34553),
    ('i', 0o72227), ('l', 0o44447), ('n', 0o65555), ('o', 0o25552), ('t', 0o72222),
    ('u', 0o55557),
];

/// The samples one above another.
pub fn review_sheet(samples: &[(String, Picture)]) -> Picture {
    let longest = samples.iter().map(|(label, _)| label.len()).max().unwrap_or(0);
    let left = longest * PITCH + 2 * MARGIN;
    let width = samples.iter().map(|(_, sample)| sample.width()).max().unwrap_or(0);
    let pitch = |sample: &Picture| sample.height().max(ROWS) + MARGIN;
    let height: usize = samples.iter().map(|(_, sample)| pitch(sample)).sum();
    let mut sheet = Picture::new(left + width + MARGIN, height + MARGIN);
    let mut top = MARGIN;
    for (label, sample) in samples {
        paste(&mut sheet, &spell(label), MARGIN, top + sample.height().saturating_sub(ROWS) / 2);
        paste(&mut sheet, sample, left, top);
        top += pitch(sample);
    }
    sheet
}

fn spell(label: &str) -> Picture {
    let glyph = |character| LABEL_GLYPHS.iter().find(|(own, _)| *own == character);
    let glyphs: Vec<_> = label.chars().map(|it| glyph(it).map_or(0, |&(_, bits)| bits)).collect();
    Picture::from_fn(glyphs.len() * PITCH, ROWS, |x, y| {
        let row = glyphs[x / PITCH] >> (3 * (ROWS - 1 - y));
        row & 0b100 >> (x % PITCH) != 0
    })
}

fn paste(sheet: &mut Picture, picture: &Picture, left: usize, top: usize) {
    for y in 0..picture.height() {
        for x in 0..picture.width() {
            sheet.set(left + x, top + y, picture.get(x, y));
        }
    }
}
