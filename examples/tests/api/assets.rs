use std::fmt::Debug;
use std::path::PathBuf;

use ks0108_assets::bitmap::{self, PackedBitmap};
use ks0108_assets::font::{self, PackedFont};
use ks0108_assets::options::{Spec, Value};
use ks0108_assets::{Error, Files, Options};
use ks0108_text::{Bitmap, Chip, Font, include_bitmap, include_font};

type Packer<T> = fn(&str, &Options, &mut Files) -> Result<T, Error>;

signatures! {
    Files::new: fn(PathBuf) -> Files;
    Files::paths: fn(&Files) -> &[PathBuf];
    Options::new: fn(&'static [Spec]) -> Options;
    Options::set: fn(&mut Options, &str, Value) -> Result<(), Error>;
    bitmap::pack: Packer<PackedBitmap>;
    font::pack: Packer<PackedFont>;
    PackedBitmap::bytes: fn(&PackedBitmap) -> &[u8];
    PackedFont::bytes: fn(&PackedFont) -> &[u8];
}

implements! {
    Error: [std::error::Error + Send + Sync];
    Value: [Clone + Debug + PartialEq];
}

const _: [&[Spec]; 2] = [bitmap::OPTIONS, font::OPTIONS];
const _: fn() -> [Value; 8] = || {
    [
        Value::Int(0i64),
        Value::Bool(true),
        Value::Word(String::new()),
        Value::Str(String::new()),
        Value::Char('a'),
        Value::Range('a', 'z'),
        Value::List(Vec::new()),
        Value::Call { name: String::new(), path: String::new(), options: Vec::new() },
    ]
};

#[test]
fn include_font_takes_its_options() {
    static MIXED: Font = include_font!(
        "assets/DejaVuSans.ttf",
        size = 12,
        index = 0,
        hinting = none,
        threshold = 96,
        chars = ['0'..='9', "°C", '温', file("assets/DejaVuSans.LICENSE.txt")],
        fallback = [
            "assets/cjk.bdf",
            font("assets/DejaVuSans-Bold.ttf", size = 9, index = 0, hinting = auto),
        ],
        kerning = false,
        tabular = true,
        spacing = 1,
        plain = true,
    );
    static TALL: Font = include_font!("assets/DejaVuSans.ttf", height = 16, hinting = font);

    assert!("0°温B".chars().all(|character| MIXED.contains(character)));
    assert_eq!(TALL.height(), 16);
}

#[test]
fn include_bitmap_takes_its_options() {
    static CELLS: [Bitmap; 2] = include_bitmap!(
        "assets/spheres.png",
        crop = [0, 0, 64, 32],
        frames = [2, 1],
        width = 16,
        height = 20,
        threshold = 96,
        dither = floyd_steinberg,
        invert = true,
    );
    static BLINK: [Bitmap; 2] = include_bitmap!("tests/api/blink.gif", frames = all, dither = none);
    static OTHERS: [Bitmap; 2] = [
        include_bitmap!("assets/spheres.png", frames = [2, 1], frame = 1, dither = atkinson),
        ks0108_bus::include_bitmap!("assets/spheres.png", dither = ordered),
    ];

    assert_eq!(CELLS.map(|cell| (cell.width(), cell.height())), [(16, 16); 2]);
    assert_eq!(BLINK.map(|frame| frame.part(Chip::First).as_slice()), [[1], [0]]);
    assert_eq!(2 * OTHERS[0].width(), OTHERS[1].width());
}

#[test]
fn the_svg_feature_reaches_the_macro() {
    static HALF: Bitmap = include_bitmap!("tests/api/half.svg", width = 4);

    assert_eq!(HALF.part(Chip::First).as_slice(), [3, 3, 0, 0]);
}
