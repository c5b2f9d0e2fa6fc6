use super::{CSource, Value};

fn bytes(text: &str) -> Vec<u8> {
    CSource::parse(text).unwrap().choose(None, |_| true).unwrap().bytes().unwrap()
}

fn error(text: &str, name: Option<&str>) -> String {
    let read = |source: CSource| source.choose(name, |_| true)?.bytes();
    CSource::parse(text).and_then(read).unwrap_err().to_string()
}

#[test]
fn numbers_come_in_any_base_and_as_arithmetic() {
    let text =
        "#define FIRST ' '\nconst int last = 0x7E;\nchar a[] = { 10, 0x1Fu, 017, 0b11, B00101,
                -2, 'A', '\\'', last - FIRST + 1, (uint8_t)(1 + 2 * 3 << 1), {1 2}, };";
    assert_eq!(bytes(text), [10, 31, 15, 3, 5, 254, 65, 39, 95, 14, 1, 2]);
}

#[test]
fn adjacent_strings_are_joined() {
    let text = r#"const uint8_t f[9] U8G2_FONT_SECTION("f") = "\0\3777;}" /* " */ "\x41\n\"//";"#;
    assert_eq!(bytes(text), b"\0\xFF7;}A\n\"//");
}

#[test]
fn names_are_told_from_types_and_attributes() {
    for head in [
        "static const unsigned char PROGMEM logo [] =",
        "const uint8_t logo[2][W * 2] __attribute__((aligned(4))) =",
        "GLCDFONTDECL(logo) =",
        "const GFXfont logo PROGMEM =",
        "const GFXfont logo __attribute__((section(\".text\"))) =",
        "extern \"C\" { void f() { if (a == b) { g(); } } constexpr byte logo[]",
    ] {
        let text = format!("{head} {{ 1 }};");
        let names: Vec<_> =
            CSource::parse(&text).unwrap().arrays.iter().map(|it| it.name).collect();
        assert_eq!(names, ["logo"], "{head}");
    }
}

#[test]
fn a_struct_keeps_its_shape_and_comments_their_lines() {
    let text = "/* one\ntwo */\nconst GFXfont f PROGMEM = {(uint8_t *)bits, // \\\n{-3}, .y = &g};";
    let source = CSource::parse(text).unwrap();
    let font = source.array("f").unwrap();
    assert_eq!((&font.words[..], &font.lines), (&["const", "GFXfont", "PROGMEM"][..], &(3..=4)));
    let [bits, list, glyphs] = &font.items[..] else { panic!("{font:?}") };
    assert_eq!((&bits.value, &glyphs.value), (&Value::Name("bits"), &Value::Name("g")));
    assert!(matches!(&list.value, Value::List(inner) if inner[0].number("y") == Ok(-3i8)));
    let comments: Vec<_> = source.comments.iter().map(|it| (it.line, it.text)).collect();
    assert_eq!(comments, [(1, " one\ntwo "), (3, " \\")]);
}

#[test]
fn a_struct_keeps_the_names_of_its_fields() {
    let text = "S a = { .head = { .w = 2 * 4 }, .head.kind = MONO, 7 };\nchar b[] = {1};";
    let source = CSource::parse(text).unwrap();
    let fields: Vec<_> =
        source.arrays[0].fields.iter().map(|it| (it.name, it.text, it.number)).collect();
    assert_eq!(fields, [("w", "2 * 4", Some(8)), ("kind", "MONO", None)]);
    assert!(source.arrays[1].fields.is_empty());
}

#[test]
fn conditions_choose_inside_an_array_and_hide_few_arrays() {
    let inside = "#define B 2\nchar a[] = {\n#ifdef A\n1,\n#elif defined(B) && B > 1\n2,\n#else\n3,
                  #endif\n#ifndef A\n4\n#endif\n};";
    assert_eq!(bytes(inside), [2, 4]);
    assert_eq!(bytes("#if 0\nchar old[] = {1};\n#endif\n#ifdef BIG\nchar a[] = {2};\n#endif"), [2]);
    assert_eq!(bytes("#ifdef A\nchar a[] = {1};\n#else\nchar a[] = {2};\n#endif"), [2]);
    assert_eq!(bytes("#ifdef AVR\nchar a[] PROGMEM = {\n#else\nchar a[] = {\n#endif\n5};"), [5]);
}

#[test]
fn faults_are_located() {
    let two = "char left[] = {1};\nchar right[] = {\n256};";
    for (text, name, words) in [
        (two, None, "several arrays: `left`, `right`; choose one"),
        (two, Some("rihgt"), "did you mean `right`?"),
        (two, Some("right"), "\"256\" on line 3 is not a number of 8 bits"),
        ("char a[] = {1 / 0};", None, "\"1 / 0\" on line 1"),
        ("char a[] = {1,\n#include \"more.h\"\n};", None, "on line 2 is not a number"),
        ("char a[] = {\x1b[2J};", None, "\"\\u{1b}[2J\" on line 1"),
        (&format!("char {}[] = {{1}};", "a".repeat(513)), None, "the name on line 1 is over"),
        (&"#\n".repeat(625_001), None, "line 625001 is past the limit"),
        ("\nchar a[] = {1, 2", None, "cut short: the array on line 2"),
        ("char a[] = \"\\1\\2", None, "cut short"),
        (&format!("char a[] = {}", "{".repeat(99)), None, "more than 16 deep"),
        (&format!("char a[] = {{{}1}};", "-(".repeat(99_999)), None, "is not a number"),
    ] {
        assert!(error(text, name).contains(words), "{}", error(text, name));
    }
}
