//! Tables as sigrok, PulseView, DSView and Saleae Logic export them: a row for each sample or for
//! each change.

mod clock;
mod column;
mod header;
mod row;

use self::{clock::Clock, header::Header};
use super::{Feed, Period, Sample, channels, text::Text};
use crate::replay::Error;

pub(super) fn read(text: &mut Text<'_>, feed: &mut Feed<'_>) -> Result<(), Error> {
    let Header { mut row, comments, time_label, time_index, mut columns, is_data } =
        Header::read(text)?;
    let rate = feed.options.sample_rate.or(comments.rate).or(text.announced_rate);
    rate.into_iter().for_each(|rate| feed.declare(Period::of_rate(rate)));

    let names: Vec<String> = columns.iter().flat_map(|column| column.channels()).collect();
    let mut wiring = channels::connect(&names, feed.options)?.into_iter();
    columns.iter_mut().for_each(|column| column.connect(&mut wiring));
    let width = columns.last().map_or(0, |column| column.index + 1);
    columns.retain(|column| column.is_connected());
    let mut clock = Clock::new(time_label.as_deref(), &comments, rate)?;

    let (mut sample, mut previous) = (Sample::UNDEFINED, Vec::new());
    let (mut rows, mut repeats) = (0u64, 0u64);
    let mut more = is_data || text.advance()?;
    while more {
        let line = text.line();
        if clock.counts_rows() && line == previous {
            repeats += 1;
            rows += 1;
        } else if !is_aside(line) {
            row.split(line)?;
            if row.len() < width {
                let found = row.len();
                return Err(Error::new(format!(
                    "{found} of {width} columns; is the file cut short?"
                )));
            }
            sample.time = clock.time(rows, row.field(time_index))?;
            for column in &columns {
                column.read(row.field(column.index), &mut sample)?;
            }
            feed.push(sample)?;
            line.clone_into(&mut previous);
            rows += 1;
        }
        more = text.advance()?;
    }
    if clock.counts_rows() && time_label.is_some() && repeats < rows / 4 {
        return Err(Error::new(
            "sigrok dropped the repeated rows but wrote no times; use a .sr file",
        ));
    }
    Ok(())
}

/// A comment, sigrok's mark of a frame, or a spreadsheet's empty row.
fn is_aside(line: &[u8]) -> bool {
    matches!(line, [b';' | b'#', b' ', ..])
        || line.starts_with(b"FRAME-")
        || line.iter().all(|byte| matches!(byte, b',' | b';'))
}
