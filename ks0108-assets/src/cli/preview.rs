//! Pictures for people. In files ink is black and a pixel is a pixel, so they can be fed back.

use ks0108_assets::Picture;

use crate::Result;

/// What fits in 80 columns beside the frame.
pub const TERMINAL_WIDTH: usize = 78;

/// Two rows to a line of text, which makes the pixels about square, inside a frame.
pub fn terminal(picture: &Picture) -> String {
    let rule = "─".repeat(picture.width());
    let mut text = format!("┌{rule}┐\n");
    for y in (0..picture.height()).step_by(2) {
        text.push('│');
        text.extend((0..picture.width()).map(|x| {
            match (picture.get(x, y), picture.get(x, y + 1)) {
                (true, true) => '█',
                (true, false) => '▀',
                (false, true) => '▄',
                (false, false) => ' ',
            }
        }));
        text += "│\n";
    }
    text + &format!("└{rule}┘\n")
}

pub fn pbm(pictures: &[Picture]) -> Vec<u8> {
    let (width, height, rows) = stack(pictures);
    [format!("P4\n{width} {height}\n").into_bytes(), rows].concat()
}

pub fn png(pictures: &[Picture]) -> Result<Vec<u8>> {
    let (width, height, rows) = stack(pictures);
    let white_is_one: Vec<u8> = rows.iter().map(|byte| !byte).collect();
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width.try_into()?, height.try_into()?);
    encoder.set_depth(png::BitDepth::One);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&white_is_one)?;
    writer.finish()?;
    Ok(file)
}

/// The pictures one above another: the width, the height, and rows of bits from the high one down.
fn stack(pictures: &[Picture]) -> (usize, usize, Vec<u8>) {
    let width = pictures.iter().map(Picture::width).max().unwrap_or(0);
    let mut rows = Vec::new();
    for picture in pictures {
        for y in 0..picture.height() {
            rows.extend((0..width).step_by(8).map(|left| {
                (left..left + 8).fold(0, |byte, x| byte << 1 | u8::from(picture.get(x, y)))
            }));
        }
    }
    (width, pictures.iter().map(Picture::height).sum(), rows)
}
