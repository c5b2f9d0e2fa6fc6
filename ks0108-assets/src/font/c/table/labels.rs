//! The characters that a table's comments give its glyphs.

use std::collections::HashSet;

/// What the comments say of one glyph.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Label {
    Absent,
    /// Words that name no character.
    Unclear,
    Code(u32),
}

impl Label {
    /// Reads `A`, `'A'`, `(A)`, `65 A`, `0x41`, `Code for char A`, `space` and their like.
    pub fn read(comment: &str) -> Self {
        let comment = comment.trim_matches(|c: char| c.is_ascii_whitespace());
        if comment.is_empty() {
            return Self::Absent;
        }
        // A label is short, and so is the work on a long comment.
        let start: String = comment.chars().take(80).collect();
        let words: Vec<_> = start.split_ascii_whitespace().collect();
        let number = words.iter().find_map(|word| number(word));
        let letters: Vec<char> = words.iter().filter_map(|word| word.parse().ok()).collect();
        let find = |suits: &dyn Fn(char) -> bool| letters.iter().copied().rfind(|&it| suits(it));
        let is_space = |word: &&str| word.trim_matches(BRACKETS).eq_ignore_ascii_case("space");
        let character = quoted(&start)
            .or_else(|| find(&|it| Some(it.into()) == number))
            .or_else(|| words.iter().any(is_space).then_some(' '))
            .or_else(|| find(&|it| !it.is_ascii_digit() && !"-:=".contains(it)))
            .or_else(|| letters.last().copied());
        character.map(u32::from).or(number).map_or(Self::Unclear, Self::Code)
    }

    pub fn code(self) -> Option<u32> {
        match self {
            Self::Code(code) => Some(code),
            _ => None,
        }
    }
}

const BRACKETS: [char; 9] = ['(', ')', '[', ']', '<', '>', ',', ':', '\''];

fn quoted(text: &str) -> Option<char> {
    let chars: Vec<_> = text.chars().collect();
    let at = |start: usize| match chars[start..] {
        ['\'', '\\', own @ ('\'' | '\\'), '\'', ..] | ['"', '\\', own @ ('"' | '\\'), '"', ..] => {
            Some(own)
        }
        ['\'', own, '\'', ..] | ['"', own, '"', ..] | ['(', own, ')', ..] => Some(own),
        _ => None,
    };
    (0..chars.len()).find_map(at)
}

/// One digit alone is a character.
fn number(word: &str) -> Option<u32> {
    let word = word.trim_matches(BRACKETS);
    let code = match ["0x", "0X", "U+"].iter().find_map(|prefix| word.strip_prefix(prefix)) {
        Some(hex) => u32::from_str_radix(hex, 16).ok()?,
        None => word.parse().ok().filter(|_| word.len() > 1)?,
    };
    char::from_u32(code).map(u32::from)
}

/// The code of each glyph.
pub(super) struct Codes {
    pub codes: Vec<u32>,
    /// The signs whose label is unclear, and whose code only follows from their neighbour's.
    pub guessed: Vec<usize>,
}

/// Drivers find a glyph by its place, so one label that breaks a run of codes is a slip of the pen.
/// A label beyond ASCII is believed: it tells what was drawn in the place of something else.
///
/// `None` if no label gives a place, or if two glyphs would have one code.
pub(super) fn codes(labels: &[Label]) -> Option<Codes> {
    let is_place = |code: &u32| *code < 256;
    // How far each label's code is from its glyph's number.
    let shifts = labels.iter().enumerate().filter_map(|(number, label)| {
        Some((number, i64::from(label.code().filter(is_place)?) - number as i64))
    });
    let shifts: Vec<_> = shifts.collect();
    let is_in_run = |at: usize| {
        let agrees = |other: usize| shifts.get(other).is_some_and(|it| it.1 == shifts[at].1);
        [-2, -1, 1, 2].into_iter().any(|step| agrees(at.wrapping_add_signed(step)))
    };
    let mut runs: Vec<_> =
        (0..shifts.len()).filter(|&at| is_in_run(at)).map(|at| shifts[at]).collect();
    if runs.is_empty() {
        runs.extend(shifts.first());
    }
    let in_runs: HashSet<_> = runs.iter().map(|&(number, shift)| number as i64 + shift).collect();

    let (mut codes, mut guessed, mut taken) = (Vec::new(), Vec::new(), HashSet::new());
    let mut shift = runs.first().map(|&(_, shift)| shift);
    for (number, label) in labels.iter().enumerate() {
        let next = runs.partition_point(|&(own, _)| own < number);
        let (before, after) = (runs.get(next.wrapping_sub(1)), runs.get(next));
        let is_run_member = after.is_some_and(|&(own, _)| own == number);
        let is_within_run = before.zip(after).is_some_and(|(a, b)| a.1 == b.1);
        let believed = label.code().filter(|&code| {
            let is_slip = in_runs.contains(&code.into()) || is_within_run && code < 128;
            !taken.contains(&code) && (is_run_member || !is_slip)
        });
        if let Some(code) = believed.filter(|&code| code < 128 || is_run_member) {
            shift = Some(i64::from(code) - number as i64);
        }
        let code = believed.or_else(|| (number as i64 + shift?).try_into().ok())?;
        // Past `z` lie arrows and spare signs, which tables label in many ways.
        let is_sign = u8::try_from(code).is_ok_and(|it| it.is_ascii_punctuation() && it < b'z');
        if believed.is_none() && is_sign && !is_within_run && *label != Label::Absent {
            guessed.push(number);
        }
        if !taken.insert(code) {
            return None;
        }
        codes.push(code);
    }
    Some(Codes { codes, guessed })
}
