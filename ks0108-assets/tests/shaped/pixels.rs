//! Joins and marks, judged by counting the separate blots of ink that spelling gives a word.

use std::collections::HashSet;

use ks0108_assets::options::Value;

use crate::{ARABIC, LATIN, try_shape};

/// The blots of each line, with diagonal neighbours in one blot.
fn blots(font: &str, size: i64, words: &[&str], more: &[(&str, Value)]) -> Vec<usize> {
    let picture = try_shape(font, size, &words.join("\n"), more).unwrap().picture(0);
    let rows = picture.height() / words.len();
    let count = |line: usize| {
        let all = (0..picture.width()).flat_map(|x| (0..rows).map(move |y| (x + 1, y + 1)));
        let mut ink: HashSet<_> =
            all.filter(|&(x, y)| picture.get(x - 1, line * rows + y - 1)).collect();
        let mut count = 0;
        while let Some(&start) = ink.iter().next() {
            let mut open = vec![start];
            while let Some((x, y)) = open.pop() {
                if ink.remove(&(x, y)) {
                    open.extend((x - 1..=x + 1).flat_map(|x| (y - 1..=y + 1).map(move |y| (x, y))));
                }
            }
            count += 1;
        }
        count
    };
    (0..words.len()).map(count).collect()
}

/// Collects the sizes and words at which the count is wrong.
fn faults(
    font: &str,
    sizes: impl Iterator<Item = i64>,
    cases: &[(&str, usize)],
    more: &[(&str, Value)],
) -> Vec<String> {
    let words: Vec<_> = cases.iter().map(|(word, _)| *word).collect();
    let of_size = |size| {
        let wrong =
            cases.iter().zip(blots(font, size, &words, more)).filter(|(case, got)| case.1 != *got);
        wrong.map(move |((word, wanted), got)| format!("{word} at {size}: {got}, not {wanted}"))
    };
    sizes.flat_map(of_size).collect()
}

const NONE: [&str; 0] = [];

#[test]
fn arabic_letters_join_where_they_should_and_nowhere_else() {
    let cases = [
        ("محمد", 1),
        ("مسلسل", 1),
        ("معطل", 1),
        ("صحح", 1),
        ("سلام", 2),
        ("العمل", 2),
        ("مصعد", 1),
        ("مرحلا", 2),
    ];
    assert_eq!(faults(ARABIC, 10..=20, &cases, &[]), NONE);
}

#[test]
fn a_join_that_hinting_has_opened_is_filled() {
    // The autohinter shortens the first stroke of this kaf by more than a move can make up for.
    let auto = [("hinting", Value::Word("auto".into()))];
    assert_eq!(faults("NotoNaskhArabic", 12..=12, &[("حكم", 1)], &auto), NONE);
}

#[test]
fn the_headline_of_a_word_is_unbroken() {
    let hindi = [("तापमान", 1), ("कमल", 1), ("बैटरी", 1), ("किताब", 1), ("नमक कम", 2)];
    assert_eq!(faults("NotoSansDevanagari", 11..=20, &hindi, &[]), NONE);
    let bengali = [("কলম", 1), ("সকাল", 1), ("কম সব", 2)];
    assert_eq!(faults("NotoSansBengali", 11..=20, &bengali, &[]), NONE);
}

#[test]
fn marks_keep_clear_of_their_letters_and_of_each_other() {
    assert_eq!(faults(ARABIC, 12..=20, &[("عَمَل", 3), ("مُحَمَّد", 5), ("سِلْم", 3)], &[]), NONE);
    assert_eq!(faults("NotoSansHebrew", 12..=20, &[("מִן", 3), ("רַב", 3), ("יָד", 3)], &[]), NONE);
    assert_eq!(
        faults("NotoSansThai", 12..=20, &[("ที่", 3), ("นี้", 3), ("รู้", 3), ("ตั้ง", 4)], &[]),
        NONE
    );
}

#[test]
fn letters_make_room_for_a_mark_between_them() {
    assert_eq!(faults("NotoSansHebrew", 14..=20, &[("רוּכ", 4)], &[]), NONE);
}

#[test]
fn stacked_vietnamese_marks_stay_apart() {
    let cases = [("ế", 3), ("ệ", 3), ("ỗ", 3), ("ặ", 3), ("ấ", 3), ("ề", 3)];
    assert_eq!(faults(LATIN, 11..=20, &cases, &[]), NONE);
    let legible = [("hinting", Value::Word("legible".into()))];
    assert_eq!(faults(LATIN, [12, 14, 16].into_iter(), &cases, &legible), NONE);
}

#[test]
fn dots_keep_clear_of_their_letters() {
    let arabic = [("نجح", 3), ("خبز", 4), ("ظرف", 4), ("غضب", 4)];
    assert_eq!(faults(ARABIC, 11..=20, &arabic, &[]), NONE);
    assert_eq!(faults("NotoSansTamil", 11..=20, &[("கல்", 3), ("பட்டம்", 6)], &[]), NONE);
}
