//! One glyph of a BDF file.

use super::lines::{Lines, Statement};
use crate::Error;
use crate::font::glyph::{Glyph, check_box};

/// Reads from the line after `STARTCHAR`.
pub(super) fn read(mut lines: Lines, mut advance: Option<i32>) -> Result<Glyph, Error> {
    let mut bounds = None;
    let start = loop {
        let line = lines.expect()?;
        match line.keyword {
            "DWIDTH" => advance = Some(line.numbers::<1>()?[0]),
            "BBX" => bounds = Some(read_bounds(&line)?),
            "BITMAP" => break line,
            "ENDCHAR" => match (bounds, advance) {
                (Some([0, ..] | [_, 0, ..]), Some(advance)) => return Ok(Glyph::blank(advance)),
                _ => return Err(line.error("the glyph has no `BITMAP`")),
            },
            _ => {}
        }
    };
    let [width, height, left, bottom] =
        bounds.ok_or_else(|| start.error("the glyph has no `BBX`"))?;
    let advance = advance.ok_or_else(|| start.error("the glyph has no `DWIDTH`"))?;
    if width == 0 || height == 0 {
        return Ok(Glyph::blank(advance));
    }

    let mut columns = vec![0; width as usize];
    for y in 0..height {
        let row = lines.expect()?;
        if row.keyword == "ENDCHAR" {
            return Err(row.error(&format!("`BBX` promises {height} rows, but there are {y}")));
        }
        read_row(&row, y, &mut columns)?;
    }
    let end = lines.expect()?;
    if end.keyword != "ENDCHAR" {
        return Err(end.error(&format!("`BBX` promises {height} rows, but there are more")));
    }
    let top = -(bottom + height);
    Ok(Glyph::from_columns(advance, left, top, &columns))
}

/// In all the rows of a glyph, padding included. Reads from the line after `STARTCHAR`.
pub(super) fn set_bits(lines: Lines) -> u32 {
    let own = lines.take_while(|line| line.keyword != "ENDCHAR");
    let rows = own.skip_while(|line| line.keyword != "BITMAP").skip(1);
    rows.flat_map(|row| row.keyword.chars())
        .filter_map(|it| it.to_digit(16))
        .map(u32::count_ones)
        .sum()
}

fn read_bounds(line: &Statement) -> Result<[i32; 4], Error> {
    let bounds @ [width, height, _, _] = line.numbers()?;
    if width < 0 || height < 0 {
        return Err(line.error("`BBX` has a negative size"));
    }
    check_box(&(0..width), &(0..height)).map_err(|cause| line.error(&cause.to_string()))?;
    Ok(bounds)
}

/// Digits beyond the width are padding.
fn read_row(row: &Statement, y: i32, columns: &mut [u128]) -> Result<(), Error> {
    let digits = row.keyword;
    if !row.value.is_empty() || !digits.bytes().all(|digit| digit.is_ascii_hexdigit()) {
        return Err(row.error("a row of the bitmap is not hexadecimal"));
    }
    if digits.len() * 4 < columns.len() {
        return Err(row.error("a row of the bitmap is narrower than `BBX` says"));
    }
    for (four, digit) in columns.chunks_mut(4).zip(digits.chars()) {
        let bits = digit.to_digit(16).unwrap_or(0);
        for (x, column) in four.iter_mut().enumerate() {
            *column |= u128::from(bits >> (3 - x) & 1) << y;
        }
    }
    Ok(())
}
