use core::ops::Range;

const WORD: usize = size_of::<usize>();

/// Clears `mark` in the first run of `columns` that have it, and returns that run. It goes through
/// gaps of up to `bridge` columns, which must not be 0. It is empty, at their end, if there is none.
#[inline]
pub fn take_run(marks: &mut [u8; 64], mark: u8, columns: Range<u8>, bridge: u8) -> Range<u8> {
    let bits = usize::from(mark) * (usize::MAX / 0xFF);
    let (mut at, last) = (usize::from(columns.start), usize::from(columns.end).min(64));

    // A long stretch, unmarked or marked, is passed a word at a time.
    let mut word = at / WORD;
    while WORD * word < last && usize::from_ne_bytes(marks.as_chunks().0[word]) & bits == 0 {
        word += 1;
        at = WORD * word;
    }
    while at < last && marks[at] & mark == 0 {
        at += 1;
    }
    if at >= last {
        return columns.end..columns.end;
    }
    let start = at;
    if at == WORD * word {
        while WORD * word < last {
            let bytes = &mut marks.as_chunks_mut().0[word];
            let flipped = usize::from_ne_bytes(*bytes) ^ bits;
            if flipped & bits != 0 {
                break;
            }
            (*bytes, word) = (flipped.to_ne_bytes(), word + 1);
        }
        at = WORD * word;
    }

    let mut end = at;
    while at < last && at <= end + usize::from(bridge) {
        let marks = &mut marks[at];
        at += 1;
        if *marks & mark != 0 {
            (*marks, end) = (*marks ^ mark, at);
        }
    }
    start as u8..end as u8
}
