//! Pictures for people. In files ink is black and a pixel is a pixel, so they can be fed back.

use ks0108_assets::Picture;

use crate::Result;

/// What fits in 80 columns beside the frame.
pub const TERMINAL_WIDTH: usize = 78;

/// Two rows to a line of text, which makes the pixels about square, inside a frame.
pub fn terminal(picture: &Picture) -> String {
    framed(picture, (1, 2), |x, y| match (picture.get(x, y), picture.get(x, y + 1)) {
        (true, true) => '█',
        (true, false) => '▀',
        (false, true) => '▄',
        (false, false) => ' ',
    })
}

/// Half as large, with eight pixels to a character.
pub fn braille(picture: &Picture) -> String {
    const DOTS: [(usize, usize); 8] =
        [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
    framed(picture, (2, 4), |x, y| {
        let dots =
            DOTS.iter().zip(0..).filter(|((right, down), _)| picture.get(x + right, y + down));
        char::from_u32(0x2800 + dots.map(|(_, bit)| 1 << bit).sum::<u32>()).unwrap_or(' ')
    })
}

/// Asks for a character for each cell of this width and height.
fn framed(
    picture: &Picture,
    (width, height): (usize, usize),
    cell: impl Fn(usize, usize) -> char,
) -> String {
    let rule = "─".repeat(picture.width().div_ceil(width));
    let mut text = format!("┌{rule}┐\n");
    for y in (0..picture.height()).step_by(height) {
        text.push('│');
        text.extend((0..picture.width()).step_by(width).map(|x| cell(x, y)));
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
