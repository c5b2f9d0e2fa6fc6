//! Reads a packed font by `docs/formats.md`, with none of the crate's code.

use std::collections::BTreeMap;

#[derive(Debug, PartialEq)]
pub struct Font {
    pub encoding: u8,
    pub height: i32,
    pub ascent: i32,
    pub mark: Glyph,
    pub glyphs: BTreeMap<char, Glyph>,
    pub kerning: BTreeMap<(char, char), i32>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Glyph {
    pub advance: i32,
    /// Ascending x and y, from the pen. Row 0 is the first below the baseline.
    pub ink: Vec<(i32, i32)>,
}

struct Bits<'a>(&'a [u8], usize);

impl Bits<'_> {
    fn take(&mut self, count: usize) -> usize {
        let start = self.1;
        self.1 += count;
        (0..count).map(|n| usize::from(self.0[(start + n) / 8] >> ((start + n) % 8) & 1) << n).sum()
    }
}

impl Font {
    pub fn read(bytes: &[u8]) -> Self {
        assert_eq!(&bytes[..4], b"KSF\x01");
        let mut bits = Bits(&bytes[4..], 0);
        let [encoding, height, ascent, cell, _reach, first, run, offset_size] =
            [8; 8].map(|size| bits.take(size));
        let [count, ranges, pairs] = [16; 3].map(|size| bits.take(size));
        let mut table = |rows, sizes: &[usize]| -> Vec<Vec<usize>> {
            (0..rows).map(|_| sizes.iter().map(|&size| bits.take(size)).collect()).collect()
        };
        let fields = table(if encoding == 2 { 5 } else { 0 }, &[8, 8]);
        let ranges = table(ranges, &[24, 16]);
        let number_bits = if count <= 256 { 8 } else { 16 };
        let pairs = table(pairs, &[number_bits, number_bits, 8]);
        let offsets = table(count, &[8 * offset_size]);
        let data = &bytes[4 + bits.1 / 8..];

        let character = |number: usize| {
            let range = ranges.iter().rfind(|range| range[1] <= number);
            assert_eq!(range.is_none(), number <= run);
            let code = range.map_or(first + number - 1, |range| range[0] + number - range[1]);
            char::from_u32(code as u32).unwrap()
        };
        let pages = height.div_ceil(8);
        let glyph = |number: usize| {
            let at = &data[offsets[number][0]..];
            let ([advance, left], ink) = match encoding {
                0 => ([cell as u8, 0], paged(&data[number * cell * pages..], cell, pages)),
                1 => ([at[0], at[1]], paged(&at[3..], at[2].into(), pages)),
                _ => compact(Bits(at, 0), &fields),
            };
            let place = |(x, y)| (x as i32 + i32::from(left as i8), y as i32 - ascent as i32);
            Glyph { advance: advance.into(), ink: ink.into_iter().map(place).collect() }
        };
        let present = (1..count).filter(|&n| encoding == 0 || offsets[n] != offsets[0]);
        let pair = |p: &Vec<usize>| ((character(p[0]), character(p[1])), (p[2] as i8).into());
        Self {
            encoding: encoding as u8,
            height: height as i32,
            ascent: ascent as i32,
            mark: glyph(0),
            glyphs: present.map(|number| (character(number), glyph(number))).collect(),
            kerning: pairs.iter().map(pair).collect(),
        }
    }

    pub fn chars(&self) -> String {
        self.glyphs.keys().collect()
    }

    /// The rows from the highest ink to the lowest, with the baseline between them.
    pub fn ink_rows(&self) -> i32 {
        let rows = self.glyphs.values().flat_map(|glyph| &glyph.ink).map(|&(_, y)| y);
        rows.clone().fold(-1, i32::max) + 1 - rows.fold(0, i32::min)
    }
}

fn paged(bytes: &[u8], width: usize, pages: usize) -> Vec<(usize, usize)> {
    let pixels = (0..width).flat_map(|x| (0..8 * pages).map(move |y| (x, y)));
    pixels.filter(|(x, y)| bytes[y / 8 * width + x] >> (y % 8) & 1 == 1).collect()
}

fn compact(mut bits: Bits, fields: &[Vec<usize>]) -> ([u8; 2], Vec<(usize, usize)>) {
    let [advance, left, width, top, height] =
        std::array::from_fn(|n| (fields[n][0] + bits.take(fields[n][1])) % 256);
    let distinct: Vec<_> = (0..height).map(|y| y == 0 || bits.take(1) == 1).collect();
    let (mut ink, mut column) = (Vec::new(), vec![false; height]);
    for x in 0..width {
        if x == 0 || bits.take(1) == 1 {
            for y in 0..height {
                column[y] = if distinct[y] { bits.take(1) == 1 } else { column[y - 1] };
            }
        }
        ink.extend((0..height).filter(|&y| column[y]).map(|y| (x, top + y)));
    }
    ([advance as u8, left as u8], ink)
}
