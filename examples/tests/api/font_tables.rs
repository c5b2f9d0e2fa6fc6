//! Fonts from plain tables and from pictures, and the control codes that `chars` may hold.

#![deny(warnings)]

use ks0108_text::{Font, include_font};

#[test]
fn a_table_is_read_by_its_comments_or_by_options() {
    macro_rules! each_layout {
        ($($layout:ident)*) => {
            [$(include_font!(
                "tests/api/letters.h",
                array = "sign",
                cell = [8, 8],
                glyphs = '§',
                layout = $layout,
            )),*]
        };
    }
    static LETTERS: Font = include_font!("tests/api/letters.h");
    static SIGNS: [Font; 7] = each_layout!(
        vertical_lsb vertical_msb horizontal_msb horizontal_lsb
        columns_lsb columns_msb columns_big_endian
    );
    assert_eq!((LETTERS.width("LMN"), LETTERS.height()), (12, 8));
    assert!(SIGNS.iter().all(|font| font.contains('§')));
}

#[test]
fn a_sheet_is_fixed_or_proportional() {
    static FIXED: Font = include_font!("tests/api/letters.pbm", cell = [4, 5], glyphs = "Li");
    static TRIMMED: Font = include_font!(
        "tests/api/letters.pbm",
        cell = [4, 5],
        glyphs = ['L', 'i'..='i'],
        ink = dark,
        threshold = 100,
        proportional = true,
    );
    static BESIDE: Font = include_font!(
        "tests/api/letters.h",
        chars = "Mi",
        fallback = font("tests/api/letters.pbm", cell = [4, 5], glyphs = "Li", ink = dark),
    );
    assert_eq!([FIXED.width("Li"), TRIMMED.width("Li"), BESIDE.width("Mi")], [8, 6, 8]);
}

#[test]
fn control_codes_build_with_no_warning() {
    static NAMED: Font = include_font!("../fonts/5x8.bdf", chars = ["Temperature\0", '\u{7f}']);
    static RANGE: Font = include_font!("../fonts/5x8.bdf", chars = '\0'..='\u{ff}');
    assert!(NAMED.contains('T') && RANGE.contains('ÿ'));
}
