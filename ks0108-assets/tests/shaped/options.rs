//! Wrapping, limits, and the options shared with fonts.

use ks0108_assets::font::shaped::{TEXT_OPTIONS, Table, pack_text};
use ks0108_assets::options::Value::{self, Bool, Int, List, Word};
use ks0108_assets::{Blame, Error, Files};

use crate::{ARABIC, LATIN, noto, options, shape, string, try_shape};

const FIXED: &str = "../fonts/5x8.bdf";
const SENTENCE: &str = "لا يوجد اتصال بشبكة Wi-Fi الآن";

fn pack(font: &str, text: &str, more: &[(&str, Value)]) -> Result<Table, Error> {
    let given = [&[("text", string(text))], more].concat();
    pack_text(font, &options(TEXT_OPTIONS, &given), &mut Files::new(""))
}

#[track_caller]
fn assert_fails(result: Result<Table, Error>, option: &str, words: &str) {
    let error = result.err().expect("an error");
    assert!(error.to_string().contains(words), "{words:?} is not in: {error}");
    assert_eq!(error.blame(), &Blame::Value(option.into()));
}

#[test]
fn right_to_left_text_wraps_in_the_order_of_reading() {
    let wrapped = try_shape(ARABIC, 12, SENTENCE, &[("width", Int(80))]).unwrap().picture(0);
    assert!(wrapped == shape(ARABIC, 12, "لا يوجد اتصال\nبشبكة Wi-Fi\nالآن").picture(0));
    assert!(wrapped.width() <= 80);
}

#[test]
fn lines_start_at_their_own_side_unless_aligned() {
    let first_ink = |text, more: &[_]| {
        let picture = try_shape(ARABIC, 12, text, more).unwrap().picture(0);
        let is_inked = |&x: &usize| (0..picture.height() / 2).any(|y| picture.get(x, y));
        4 * (0..).find(is_inked).unwrap() / picture.width()
    };
    let (arabic, latin) = ("لا\nدرجة الحرارة", "No\nTemperatures!");
    assert_eq!([first_ink(arabic, &[]), first_ink(latin, &[])], [3, 0]);
    assert_eq!(first_ink(arabic, &[("align", Word("left".into()))]), 0);
    assert_eq!(first_ink(arabic, &[("align", Word("center".into()))]), 1);
    assert_eq!(first_ink(latin, &[("direction", Word("rtl".into()))]), 3);
}

#[test]
fn a_box_takes_the_text_to_the_pixel() {
    let in_box = |width: usize, rows: usize| {
        try_shape(
            ARABIC,
            12,
            "درجة الحرارة",
            &[("box", List(vec![Int(width as i64), Int(rows as i64)]))],
        )
    };
    let free = shape(ARABIC, 12, "درجة الحرارة").picture(0);
    assert_eq!(in_box(free.width(), free.height()).unwrap().picture(0), free);
    assert_fails(in_box(free.width(), free.height() - 1), "box", "rows, and the limit is");
    assert_fails(in_box(free.width() - 1, free.height()), "box", "rows, and the limit is");
    assert_fails(in_box(10, 64), "box", "\"درجة\" is");
    let lines = [("width", Int(40)), ("lines", Int(2))];
    assert_fails(try_shape(ARABIC, 12, SENTENCE, &lines), "lines", "and the limit is 2");
}

#[test]
fn a_missing_glyph_is_named() {
    assert_fails(try_shape(ARABIC, 12, "ماء 水", &[]), "text", "fallbacks lack '水' (U+6C34)");
    assert_fails(try_shape(ARABIC, 12, "a\tb", &[]), "text", "U+0009");
    assert_fails(try_shape(ARABIC, 12, " ", &[]), "text", "no character to draw");
    assert_fails(pack(FIXED, "水", &[]), "text", "add a `fallback` font");
}

#[test]
fn height_picks_the_largest_size_at_which_shaped_text_fits() {
    let (font, text) = (noto("NotoSansThai"), "ปั๊มน้ำที่อยู่");
    let table = pack(&font, text, &[("height", Int(16))]).unwrap();
    assert_eq!(table.picture(0).height(), 16);
    let fits =
        |&size: &i64| pack(&font, text, &[("size", Int(size))]).unwrap().picture(0).height() <= 16;
    let largest = (8..20).rfind(fits).unwrap();
    assert!(table.to_string().contains(&format!("size {largest},")), "{table}");
}

#[test]
fn a_bitmap_font_is_ordered_and_mirrored() {
    let forced = pack(FIXED, "\u{202E}ab (c)", &[]).unwrap();
    assert_eq!(forced.picture(0), pack(FIXED, "(c) ba", &[]).unwrap().picture(0));
    assert_eq!(forced.picture(0).width(), 30);
}

#[test]
fn the_options_of_a_font_apply() {
    let width = |more: &[_]| try_shape(LATIN, 20, "AVAVAV", more).unwrap().picture(0).width();
    assert!(width(&[("kerning", Bool(false))]) >= width(&[]) + 3);
    assert!(width(&[("spacing", Int(3))]).abs_diff(width(&[]) + 18) <= 1);

    let claims = vec![("chars".into(), Value::Range('0', '9'))];
    let digits = Value::Call { name: "font".into(), path: FIXED.into(), options: claims };
    let table = pack(&noto(LATIN), "a1b", &[("size", Int(10)), ("fallback", digits)]).unwrap();
    assert_eq!(table.placements(0)[0].iter().map(|it| it.font).collect::<Vec<_>>(), [0, 1, 0]);
}

#[test]
fn any_mixture_is_set_within_its_width_or_refused_for_it() {
    let chars: Vec<_> = "لا َّש ָa1(.-\u{301}\u{200D}\u{200F}\u{202E}\u{2067}\u{2069}\u{AD}\u{200B}\n "
        .chars()
        .collect();
    let (rng, mut set) = (&mut fastrand::Rng::with_seed(1), 0);
    for _ in 0..60 {
        let text: String = (0..rng.usize(1..30)).map(|_| chars[rng.usize(..chars.len())]).collect();
        let options = [("size", Int(9)), ("hinting", Word("none".into())), ("width", Int(25))];
        match pack("../fonts/DejaVuSans.ttf", &format!("{text}x"), &options) {
            Ok(table) => {
                assert!(table.picture(0).width() <= 25, "{text:?}");
                set += 1;
            }
            Err(error) => {
                assert!(error.to_string().ends_with("the limit is 25"), "{text:?}: {error}")
            }
        }
    }
    assert!(set > 30, "{set}");
}
