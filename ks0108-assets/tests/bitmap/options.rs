//! Setting options, and printing them back.

use ks0108_assets::options::Value;
use ks0108_assets::{Blame, Options, bitmap};

use crate::support::{int, ints, word};

fn refusal(name: &str, value: Value) -> (String, Blame) {
    let error = Options::new(bitmap::OPTIONS).set(name, value).unwrap_err();
    (error.to_string(), error.blame().clone())
}

#[test]
fn misspellings_get_a_suggestion() {
    for (wrong, right) in [
        ("widht", "width"),
        ("treshold", "threshold"),
        ("dithering", "dither"),
        ("HEIGHT", "height"),
        ("inverted", "invert"),
        ("farmes", "frames"),
    ] {
        let message = format!("unknown option `{wrong}`; did you mean `{right}`?");
        assert_eq!(refusal(wrong, int(1)), (message, Blame::Name(wrong.into())));
    }
    assert!(refusal("dither", word("floyd")).0.ends_with("did you mean `floyd_steinberg`?"));
    assert!(refusal("opacity", int(1)).0.contains("expected one of `width`, `height`"));
}

#[test]
fn values_are_checked_against_the_table() {
    for wrong in [int(0), int(4097), int(i64::MIN), word("wide")] {
        let message = format!("`width` takes a number from 1 to 4096, not `{wrong}`");
        assert_eq!(refusal("width", wrong), (message, Blame::Value("width".into())));
    }
    assert_eq!(refusal("invert", int(1)).1, Blame::Value("invert".into()));
    assert_eq!(refusal("frames", int(4)).1, Blame::Value("frames".into()));
    assert_eq!(refusal("crop", ints([1, 2, 3])).1, Blame::Value("crop".into()));
    assert_eq!(refusal("crop", ints([1, -2, 3, 4])).1, Blame::Item("crop".into(), 1));
}

#[test]
fn an_option_is_given_once() {
    let mut options = Options::new(bitmap::OPTIONS);
    options.set("width", int(8)).unwrap();
    assert_eq!(options.set("width", int(8)).unwrap_err().to_string(), "`width` is given twice");
}

#[test]
fn the_macro_call_is_rust() {
    let mut options = Options::new(bitmap::OPTIONS);
    options.set("dither", Value::Str("Floyd-Steinberg".into())).unwrap();
    options.set("crop", ints([0, 1, 2, 3])).unwrap();
    assert_eq!(
        options.macro_call("include_bitmap", "C:\\a \"b\"\n.png"),
        r#"include_bitmap!("C:\\a \"b\"\n.png", dither = floyd_steinberg, crop = [0, 1, 2, 3])"#
    );
}
