//! Compile errors: their words, and the argument they point at.

use crate::project::{self, Project};

#[test]
fn errors_point_at_the_argument() {
    // trybuild compiles the cases in a package of its own, so their paths start there.
    project::copy_assets(&project::shared_target().join(env!("CARGO_PKG_NAME")));
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}

/// The compiler's words round these change with its version, so only ours are compared.
#[test]
fn errors_in_labels_say_what_to_mend() {
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/../fonts/5x8.bdf");
    let font = format!("static F: lcd::Font = lcd::include_font!({file:?}, chars = ' '..='~');");
    let errors = |main: &str| {
        let built = Project::new("labels", &format!("{font} fn main() {{ {main} }}"));
        String::from_utf8(built.cargo("build", &[]).stderr).unwrap()
    };
    let printed = errors("let _ = lcd::Label::new(42, &F);");
    assert!(printed.contains("for an integer, write `Number::new(value)`"), "{printed}");

    let printed = errors(
        r#"lcd::assert_fits!(F, "Settings", 28);
        lcd::assert_fits!(F, "Größe", 40);
        lcd::assert_fits!(F, "\u{7}", 40);
        lcd::assert_fits!(F, "", i64::MIN);"#,
    );
    for message in [
        r#""Settings" is 40 pixels wide in F, which is 12 too many"#,
        r#"F lacks 'ö' U+00F6 of "Größe""#,
        r#"F lacks U+0007 of "\u{7}""#,
        r#""" is 0 pixels wide in F, which is 9223372036854775808 too many"#,
    ] {
        assert!(printed.contains(message), "{message} is not in {printed}");
    }
}
