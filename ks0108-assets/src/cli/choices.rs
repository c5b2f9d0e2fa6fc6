//! Results side by side, each with its macro call.

use ks0108_assets::{Files, Picture, bitmap};

use crate::arguments::Job;
use crate::preview;

/// Two halves of a panel, in their frames.
const ROW_WIDTH: usize = 134;
const GAP: &str = "  ";

/// Other ways to pack the job's image, if there are any worth a look.
pub fn of_image(job: &Job, files: &mut Files) -> String {
    let choices = bitmap::choices(&job.path, &job.options, files);
    let pictures: Vec<_> = choices.iter().map(|(_, packed)| &packed.pictures()[0]).collect();
    let calls = choices.iter().zip(1..).map(|((options, _), number)| {
        format!("{number}: {}\n", options.macro_call("include_bitmap", &job.path))
    });
    side_by_side(&pictures) + &calls.collect::<String>()
}

/// Numbered from 1, with at least two in a row.
fn side_by_side(pictures: &[&Picture]) -> String {
    let fit = |columns: usize| (ROW_WIDTH + GAP.len()) / (columns + 2 + GAP.len());
    let widest = pictures.iter().map(|picture| picture.width()).max().unwrap_or(0);
    let (draw, per_row): (fn(&Picture) -> String, _) = match fit(widest) {
        0 | 1 => (preview::braille, fit(widest.div_ceil(2)).max(2)),
        count => (preview::terminal, count),
    };
    let numbered = |(picture, number): (&&Picture, usize)| format!("{number}\n{}", draw(picture));
    let blocks: Vec<_> = pictures.iter().zip(1..).map(numbered).collect();

    let mut text = String::new();
    for row in blocks.chunks(per_row) {
        for index in 0..row.iter().map(|block| block.lines().count()).max().unwrap_or(0) {
            let cells = row.iter().map(|block| {
                let width = block.lines().last().map_or(0, |line| line.chars().count());
                format!("{:width$}{GAP}", block.lines().nth(index).unwrap_or(""))
            });
            text += cells.collect::<String>().trim_end();
            text.push('\n');
        }
    }
    text
}
