//! Digits as they are drawn by hand in a few pixels, for when no drawing of the outline reads right.

use crate::font::glyph::Glyph;

/// The middle column of each digit is stretched, and so are its second and fourth rows. `+` is a
/// corner that may be left out, and `|` is one pixel in the middle.
const FORMS: [&str; 5] = [
    "+#+ .|. ##+ ##+ #.# ### +## ### +#+ +#+",
    "#.# +|. ..# ..# #.# #.. #.. ..# #.# #.#",
    "#.# .|. .#. .#. ### ##. ##. .|. .#. .##",
    "#.# .|. #.. ..# ..# ..# #.# .|. #.# ..#",
    "+#+ +|+ ### ##+ ..# ##+ +#+ .|. +#+ ##+",
];

/// Whether the glyph is one that [`draw`] gives.
pub(super) fn is_one(digit: char, glyph: &Glyph) -> bool {
    let mut forms =
        (1..=4).flat_map(|stem| (1..=stem).flat_map(move |bar| draw(digit, glyph, [stem, bar])));
    forms.any(|form| form.columns == glyph.columns)
}

/// With round corners and with square ones, in the box of `glyph`, and with stems and bars as thick
/// as the box allows. None if it is too small.
pub(super) fn draw(digit: char, glyph: &Glyph, [stem, bar]: [i32; 2]) -> Vec<Glyph> {
    // A hairline is drawn in a smaller box, and then thickened.
    let stem = stem.min((glyph.width() - 1) / 2).max(1);
    let bar = bar.min((glyph.height - 2) / 3).max(1);
    let (width, height) = (glyph.width() - stem + 1, glyph.height - bar + 1);
    let Some(place) = digit.to_digit(10).filter(|_| width >= 3 && height >= 5) else {
        return Vec::new();
    };
    let thickened = |is_line: &dyn Fn(i32, i32) -> bool| {
        let mut columns = vec![0; glyph.columns.len()];
        for (x, y) in (0..width).flat_map(|x| (0..height).map(move |y| (x, y))) {
            let ink = if is_line(x, y) { ((1 << bar) - 1) << y } else { 0 };
            columns[x as usize..][..stem as usize].iter_mut().for_each(|column| *column |= ink);
        }
        Glyph::from_columns(glyph.advance, glyph.left, glyph.top, &columns)
    };
    let form = |corner: u8| {
        thickened(&|x, y| {
            let middle = (height - 1) / 2;
            let passed = [y > 0, y >= middle, y > middle, y == height - 1];
            let row = FORMS[passed.map(usize::from).iter().sum::<usize>()].as_bytes();
            match row[4 * place as usize + usize::from(x > 0) + usize::from(x == width - 1)] {
                b'+' => corner == b'#',
                b'|' => x == (width - 1) / 2,
                pixel => pixel == b'#',
            }
        })
    };
    let mut forms = vec![form(b'.'), form(b'#')];
    if digit == '4' {
        // A closed 4 has a diagonal, which cannot be stretched.
        let crossbar = (3 * height - 1) / 4;
        let apex = (width - 1).min(crossbar - 1);
        forms.push(thickened(&|x, y| {
            let is_slope = y < crossbar && (x == (apex - y).max(0) || y == 0 && x > apex);
            is_slope || y == crossbar || x == width - 1
        }));
    }
    forms
}
