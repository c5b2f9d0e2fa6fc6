//! Files as Pillow writes them, against what Pillow reads from them.

use ks0108_judges::Judge;

use crate::support::{FLAG, art, assert_refused, frames, int, ints, pack, word};

static PILLOW: Judge = Judge::new("tests/bitmap/pillow.answers");
/// Debian's, which sees the package `python3-pil`.
const PYTHON: &str = "/usr/bin/python3";

const PRELUDE: &str = "
import io, sys
from PIL import Image, ImageDraw, ImageSequence

def logo(side=32, shift=0):
    im = Image.new('RGBA', (side, side))
    draw = ImageDraw.Draw(im)
    draw.ellipse((shift, 2, shift + side // 2, side - 9), fill='navy')
    draw.rectangle((5, 8, 7, 11), fill='white')
    return im

def flat(im):
    return Image.alpha_composite(Image.new('RGBA', im.size, 'white'), im.convert('RGBA')).convert('RGB')

def save(im, format, **options):
    file = io.BytesIO()
    im.save(file, format, **options)
    sys.stdout.buffer.write(file.getvalue())

def show(im):
    grey = flat(im).convert('L')
    for y in range(im.height):
        print(''.join('.#'[grey.getpixel((x, y)) < 128] for x in range(im.width)))
    print()

file = io.BytesIO(sys.stdin.buffer.read())
";

/// What the script prints.
pub fn python(script: &str, file: &[u8]) -> Vec<u8> {
    PILLOW.ask(PYTHON, &["-c", &format!("{PRELUDE}{script}")]).stdin(file).printed()
}

fn shown(script: &str, file: &[u8]) -> Vec<Vec<String>> {
    let text = String::from_utf8(python(script, file)).unwrap();
    text.split_terminator("\n\n").map(|frame| frame.lines().map(Into::into).collect()).collect()
}

fn read(file: &[u8]) -> Vec<Vec<String>> {
    shown("for frame in ImageSequence.Iterator(Image.open(file)): show(frame)", file)
}

#[test]
fn still_pictures_agree() {
    for script in [
        "save(logo(), 'ICO')",
        "save(logo(), 'ICO', bitmap_format='bmp')",
        "save(flat(logo()).convert('P'), 'ICO', sizes=[(32, 32)])",
        "save(flat(logo()).convert('1'), 'XBM')",
        #[cfg(feature = "webp")]
        "save(logo(), 'WEBP', lossless=True)",
        #[cfg(feature = "webp")]
        "save(logo(), 'WEBP')",
        #[cfg(feature = "webp")]
        "save(flat(logo()), 'WEBP', quality=90)",
    ] {
        let file = python(script, b"");
        // Pillow takes a set bit of an XBM for white, where X draws it.
        let invert = ks0108_assets::options::Value::Bool(script.contains("XBM"));
        assert_eq!([art(&file, &[("invert", invert)])], read(&file)[..], "{script}");
        assert!(pack(&file[..file.len() - 9], &[]).is_err(), "{script}");

        let mut rng = fastrand::Rng::with_seed(8);
        for _ in 0..30 {
            let mut file = file.clone();
            let at = rng.usize(..file.len());
            file[at] ^= 1 << rng.u8(..8);
            if let Ok(packed) = pack(&file, &[]) {
                assert!(pack(packed.bytes(), &[]).is_ok(), "{script} at {at}");
            }
        }
    }
}

#[test]
fn a_32_bit_bmp_has_its_alpha() {
    let mut file = python("save(logo(), 'BMP')", b"");
    let mut picture = shown("show(logo())", b"").remove(0);
    assert_eq!(art(&file, &[]), picture);
    // A negative height turns the rows over.
    file[22..26].copy_from_slice(&(-32i32).to_le_bytes());
    picture.reverse();
    assert_eq!(art(&file, &[]), picture);
}

#[test]
fn an_icon_gives_the_picture_that_was_drawn_for_the_size() {
    let script = "save(logo(), 'ICO', sizes=[(16, 16), (32, 32)], append_images=[logo(16, 7)])";
    let file = python(script, b"");
    let expected = shown("show(logo(16, 7)); show(logo())", b"");
    assert_eq!([art(&file, &[("height", int(16))]), art(&file, &[])], expected[..]);
    assert_refused(b"\0\0\x01\0\0\0", &[], "no pictures");
}

#[test]
fn animations_agree() {
    for format in [
        "'PNG'",
        "'PNG', disposal=1",
        "'PNG', disposal=[0, 2, 0], blend=0",
        #[cfg(feature = "webp")]
        "'WEBP', lossless=True",
        #[cfg(feature = "webp")]
        "'WEBP'",
    ] {
        let more = "save_all=True, append_images=[logo(shift=6), logo(shift=13)]";
        let file = python(&format!("save(logo(), {format}, {more})"), b"");
        let expected = read(&file);
        assert_eq!(expected.len(), 3, "{format}");
        assert_eq!(frames(&file, &[("frames", word("all"))]), expected, "{format}");
    }
}

#[test]
fn an_animated_png_may_have_16_bits() {
    let (black, light, clear) = ([0x0100, 0, 0, 0xFFFF], [0xF000, 0xF000, 0xF000, 0xFFFF], [0; 4]);
    let samples = |pixels: &[[u16; 4]]| -> Vec<u8> {
        pixels.concat().into_iter().flat_map(u16::to_be_bytes).collect()
    };
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 4, 1);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_depth(png::BitDepth::Sixteen);
    encoder.set_animated(3, 0).unwrap();
    let mut writer = encoder.write_header().unwrap();
    writer.write_image_data(&samples(&[black, black, light, clear])).unwrap();
    writer.set_frame_dimension(2, 1).unwrap();
    writer.set_frame_position(1, 0).unwrap();
    writer.set_blend_op(png::BlendOp::Over).unwrap();
    writer.set_dispose_op(png::DisposeOp::Previous).unwrap();
    writer.write_image_data(&samples(&[clear, black])).unwrap();
    writer.write_image_data(&samples(&[light, clear])).unwrap();
    writer.finish().unwrap();
    assert_eq!(read(&file), [["##.."], ["###."], ["#..."]]);
    assert_eq!(frames(&file, &[("frames", word("all"))]), read(&file));
}

#[test]
fn an_animation_keeps_its_delays() {
    for format in [
        "'GIF'",
        "'PNG'",
        #[cfg(feature = "webp")]
        "'WEBP'",
    ] {
        let script = format!(
            "a, b, c = [Image.new('L', (2, 2), grey) for grey in (0, 255, 60)]
save(a, {format}, save_all=True, append_images=[b, c], duration=[40, 0, 2000])"
        );
        let file = python(&script, b"");
        assert_eq!(pack(&file, &[("frames", word("all"))]).unwrap().delays_ms(), [40, 100, 2000]);
        assert!(pack(&file, &[("frames", ints([2, 1]))]).unwrap().delays_ms().is_empty());
    }
}

#[test]
fn a_picture_is_flipped_and_then_turned_clockwise() {
    let file = crate::files::plain_pbm(FLAG).replace('\u{e9}', "e");
    let script = "im = Image.open(file)
for flipped in im, im.transpose(Image.FLIP_LEFT_RIGHT), im.transpose(Image.FLIP_TOP_BOTTOM):
    for degrees in 0, 90, 180, 270:
        out = flipped.rotate(-degrees, expand=True)
        print(*(''.join('.' if out.getpixel((x, y)) else '#' for x in range(out.width)) for y in range(out.height)))";
    let answers = String::from_utf8(python(script, file.as_bytes())).unwrap();
    let mut answers = answers.lines();
    for flip in [None, Some("horizontal"), Some("vertical")] {
        for degrees in [0, 90, 180, 270] {
            let mut options = vec![("rotate", int(degrees))];
            options.extend(flip.map(|flip| ("flip", word(flip))));
            let picture = art(file.as_bytes(), &options).join(" ");
            assert_eq!(Some(&picture[..]), answers.next(), "{options:?}");
        }
    }
}
