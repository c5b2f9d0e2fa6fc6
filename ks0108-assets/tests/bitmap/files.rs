//! Writing pictures in each format.

use std::io::Cursor;

use image::{DynamicImage, GrayImage, ImageFormat, Luma, Rgba, RgbaImage};

pub const BLACK: [u8; 4] = [0, 0, 0, 255];
pub const WHITE: [u8; 4] = [255; 4];

pub fn paint(art: &[impl AsRef<str>], ink: [u8; 4], paper: [u8; 4]) -> DynamicImage {
    let (width, height) = (art[0].as_ref().len() as u32, art.len() as u32);
    let is_ink = |x, y| art[y as usize].as_ref().as_bytes()[x as usize] == b'#';
    RgbaImage::from_fn(width, height, |x, y| Rgba(if is_ink(x, y) { ink } else { paper })).into()
}

pub fn save(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub fn png(art: &[impl AsRef<str>]) -> Vec<u8> {
    save(paint(art, BLACK, WHITE), ImageFormat::Png)
}

pub fn grey(width: u32, height: u32, luma: impl Fn(u32, u32) -> u8) -> Vec<u8> {
    save(GrayImage::from_fn(width, height, |x, y| Luma([luma(x, y)])), ImageFormat::Png)
}

/// Each row as bytes, the leftmost pixel in the high bit, 1 for ink.
fn rows(art: &[impl AsRef<str>]) -> impl DoubleEndedIterator<Item = Vec<u8>> {
    let byte =
        |pixels: &[u8]| (0..8).map(|i| u8::from(pixels.get(i) == Some(&b'#')) << (7 - i)).sum();
    art.iter().map(move |row| row.as_ref().as_bytes().chunks(8).map(byte).collect())
}

pub fn plain_pbm(art: &[impl AsRef<str>]) -> String {
    let digits = |row: &str| row.replace('#', "1 ").replace('.', "0 ") + "\n";
    let body: String = art.iter().map(|row| digits(row.as_ref())).collect();
    format!("P1\n# caf\u{e9}\n{} {}\n{body}", art[0].as_ref().len(), art.len())
}

pub fn binary_pbm(art: &[impl AsRef<str>], line_end: &str) -> Vec<u8> {
    let head = format!("P4{line_end}{} {}{line_end}", art[0].as_ref().len(), art.len());
    head.bytes().chain(rows(art).flatten()).collect()
}

pub fn xbm(art: &[impl AsRef<str>]) -> String {
    let (width, height) = (art[0].as_ref().len(), art.len());
    let line = |row: Vec<u8>| {
        row.iter().map(|byte| format!(" 0x{:02x},", byte.reverse_bits())).collect::<String>() + "\n"
    };
    let body: String = rows(art).map(line).collect();
    format!(
        "/* caf\u{e9} */\n#define logo_width {width}\n#define logo_height {height}\n\
         static unsigned char logo_bits[] = {{\n{body}}};\n"
    )
}

/// One bit a pixel, with black at `black_index` of the palette.
pub fn one_bit_bmp(art: &[impl AsRef<str>], black_index: u8) -> Vec<u8> {
    let (width, height) = (art[0].as_ref().len() as u32, art.len() as u32);
    let mut palette = [0xFF_FFFF; 2];
    palette[usize::from(black_index)] = 0;
    let fields = [0, 0, 62, 40, width, height, 0x1_0001, 0, 0, 0, 0, 2, 0, palette[0], palette[1]];
    let mut file = b"BM".to_vec();
    file.extend(fields.into_iter().flat_map(u32::to_le_bytes));
    for mut row in rows(art).rev() {
        row.resize(row.len().next_multiple_of(4), 0);
        file.extend(row.iter().map(|byte| if black_index == 1 { *byte } else { !byte }));
    }
    file
}

/// Each patch is drawn at its column over the frame before.
pub fn gif(width: u16, height: u16, patches: &[(u16, &[&str])]) -> Vec<u8> {
    let mut encoder =
        gif::Encoder::new(Vec::new(), width, height, &[255, 255, 255, 0, 0, 0]).unwrap();
    for &(left, art) in patches {
        let pixels: Vec<u8> = art.concat().bytes().map(|pixel| u8::from(pixel == b'#')).collect();
        let frame =
            gif::Frame::from_indexed_pixels(art[0].len() as u16, art.len() as u16, pixels, None);
        encoder.write_frame(&gif::Frame { left, ..frame }).unwrap();
    }
    encoder.into_inner().unwrap()
}

pub fn jpeg(art: &[impl AsRef<str>]) -> Vec<u8> {
    let mut file = Vec::new();
    let encoder = image::codecs::jpeg::JpegEncoder::new_with_quality(&mut file, 95);
    paint(art, BLACK, WHITE).to_rgb8().write_with_encoder(encoder).unwrap();
    file
}

/// One file of each kind that holds the picture exactly.
pub fn in_every_format(art: &[impl AsRef<str>]) -> Vec<(&'static str, Vec<u8>)> {
    let opaque = paint(art, [20, 30, 120, 255], [250, 240, 200, 255]);
    let clear = paint(art, BLACK, [0; 4]);
    vec![
        ("grey PNG", save(opaque.to_luma8(), ImageFormat::Png)),
        ("16-bit grey PNG", save(opaque.to_luma16(), ImageFormat::Png)),
        ("colour PNG", save(opaque.to_rgb8(), ImageFormat::Png)),
        ("transparent grey PNG", save(clear.to_luma_alpha8(), ImageFormat::Png)),
        ("transparent 16-bit PNG", save(clear.to_rgba16(), ImageFormat::Png)),
        ("24-bit BMP", save(opaque.to_rgb8(), ImageFormat::Bmp)),
        ("transparent BMP", save(clear.clone(), ImageFormat::Bmp)),
        ("BMP with unused alpha", save(paint(art, [0; 4], [255, 255, 255, 0]), ImageFormat::Bmp)),
        ("1-bit BMP", one_bit_bmp(art, 0)),
        ("1-bit BMP, palette reversed", one_bit_bmp(art, 1)),
        ("GIF", save(opaque.clone(), ImageFormat::Gif)),
        ("transparent GIF", save(clear, ImageFormat::Gif)),
        ("JPEG", jpeg(art)),
        ("PAM", save(opaque.to_luma8(), ImageFormat::Pnm)),
        ("PGM", pgm(&opaque.to_luma8())),
        ("plain PBM", plain_pbm(art).into()),
        ("binary PBM", binary_pbm(art, "\n")),
        ("XBM", xbm(art).into()),
    ]
}

fn pgm(image: &GrayImage) -> Vec<u8> {
    let head = format!("P5\n{} {}\n15\n", image.width(), image.height());
    head.bytes().chain(image.iter().map(|luma| luma / 17)).collect()
}
