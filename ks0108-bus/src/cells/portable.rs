use super::Cells;
use crate::Flash;

#[inline(always)] // It is all of `Cells::copy`.
pub fn copy<'a>(cells: Cells, mut codes: &'a [u8], x: &mut i16, columns: &mut [u8]) -> &'a [u8] {
    let (table, width) = (cells.bytes.skip(cells.start), i16::from(cells.width));
    while let [code, rest @ ..] = codes
        && !matches!(code, b'\t'..=b'\r' | 0x80..)
    {
        let end = *x + width;
        if end > 0 {
            let Some(room) = columns.get_mut((*x).max(0) as usize..) else { break };
            if *x >= 0
                && let count @ 1.. = copy_whole(table, cells, codes, room)
            {
                (codes, *x) = (codes.get(count..).unwrap_or_default(), *x + count as i16 * width);
                continue;
            }
            let hidden = (-*x).max(0) as usize;
            let shown = room.len().min((width as usize).wrapping_sub(hidden));
            let index = code.wrapping_sub(cells.first);
            let index = if index < cells.count { usize::from(index) + 1 } else { 0 };
            table.copy(index * width as usize + hidden, &mut room[..shown]);
            if end as usize > columns.len() {
                break;
            }
        }
        (codes, *x) = (rest, end);
    }
    codes
}

/// The usual case: codes of the run, whose cells fit. Returns how many those were.
#[inline(never)] // Alone, the loop has all its values in registers.
fn copy_whole(table: Flash, cells: Cells, codes: &[u8], mut columns: &mut [u8]) -> usize {
    let width = usize::from(cells.width);
    let run = table.skip(width).take(usize::from(cells.count) * width).as_slice();
    let mut copy = |code: u8| {
        let start = usize::from(code.wrapping_sub(cells.first)) * width;
        Flash::from_progmem(run.get(start..start + width)?)
            .copy(0, columns.split_off_mut(..width)?);
        Some(())
    };
    codes.iter().take_while(|code| copy(**code).is_some()).count()
}
