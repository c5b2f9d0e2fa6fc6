use core::ops::Range;

const WORD: usize = size_of::<usize>();
const WORDS: usize = 64 / WORD;

/// Clears `mark` in the first run of `columns` that have it, and returns that run. It goes through
/// gaps of up to `bridge` columns, which must not be 0. It is empty, at their end, if there is none.
#[inline]
pub fn take_run(marks: &mut [u8; 64], mark: u8, columns: Range<u8>, bridge: u8) -> Range<u8> {
    let (mut at, last) = (usize::from(columns.start), usize::from(columns.end).min(64));
    // Most of a page is unchanged, so that is passed a word at a time.
    let bits = usize::from(mark) * (usize::MAX / 0xFF);
    while at < last && usize::from_ne_bytes(marks.as_chunks().0[at / WORD % WORDS]) & bits == 0 {
        at = (at | (WORD - 1)) + 1;
    }
    let mut rest = marks.get_mut(at..last).unwrap_or_default();
    while rest.first().is_some_and(|pages| pages & mark == 0) {
        rest.split_off_first_mut();
    }
    let start = last - rest.len();
    let after = unmark_run(rest, mark, bridge);
    start as u8..(last - after) as u8
}

/// Clears `mark` in the run at the start of `marks`. Returns the number of columns after it.
#[inline(never)] // The loop needs all the registers of a small CPU.
fn unmark_run(marks: &mut [u8], mark: u8, bridge: u8) -> usize {
    let (mut marks, mut gap) = (marks.iter_mut(), 0);
    for pages in &mut marks {
        if *pages & mark != 0 {
            (*pages, gap) = (*pages ^ mark, 0);
            continue;
        }
        gap += 1;
        if gap > usize::from(bridge) {
            break;
        }
    }
    marks.len() + gap
}
