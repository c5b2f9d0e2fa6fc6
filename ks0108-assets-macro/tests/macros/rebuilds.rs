//! Users' packages: renamed dependencies, strict lints, and edits to the files that a macro has read.

use crate::project::Project;

const MAIN: &str = r#"
#![no_implicit_prelude]
#![forbid(unsafe_code, warnings)]

static LOGO: ::lcd::Bitmap = ::lcd::include_bitmap!("assets/logo.pbm");
static FONT: ::lcd::Font = ::lcd::include_font!(
    "assets/abc.bdf",
    chars = ['€', file("assets/words.txt")],
    fallback = "assets/euro.bdf",
);

fn main() {
    let (c, euro) = (FONT.width("c"), FONT.width("€"));
    ::std::print!("{} {c} {euro} {}", LOGO.width(), FONT.contains('a'));
}
"#;

#[test]
fn an_edit_to_any_file_rebuilds() {
    let project = Project::new("edited", MAIN);
    let printed = || {
        let output = project.cargo("run", &[]);
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    assert_eq!(printed(), "4 5 7 false");
    project.edit("assets/logo.pbm", "4 3", "6 2");
    assert_eq!(printed(), "6 5 7 false");
    project.edit("assets/abc.bdf", "DWIDTH 5", "DWIDTH 8");
    assert_eq!(printed(), "6 8 7 false");
    project.edit("assets/euro.bdf", "DWIDTH 7", "DWIDTH 9");
    assert_eq!(printed(), "6 8 9 false");
    project.edit("assets/words.txt", "c", "ca");
    assert_eq!(printed(), "6 8 9 true");

    std::fs::remove_file(project.path("assets/logo.pbm")).unwrap();
    let errors = String::from_utf8(project.cargo("run", &[]).stderr).unwrap();
    assert!(errors.contains("cannot read \"assets/logo.pbm\": no such file in"), "{errors}");
}

/// Only the user's crate is told that it is for AVR, which needs no toolchain for that.
#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "the code for AVR names an ELF section")]
fn the_code_for_avr_passes_the_lints_and_watches_its_files() {
    let project = Project::new("avr", MAIN);
    let flags = ["--", "--cfg", "target_arch=\"avr\"", "-A", "explicit_builtin_cfgs_in_flags"];
    let output = project.cargo("rustc", &flags);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    project.edit("assets/words.txt", "c", "ß");
    let errors = String::from_utf8(project.cargo("rustc", &flags).stderr).unwrap();
    assert!(errors.contains("lack 'ß'"), "{errors}");
}

#[test]
#[cfg_attr(windows, ignore = "Windows allows no such name")]
fn a_name_with_quotes_and_line_ends_stays_text() {
    let name = "a\"); panic!(\"\\x\n é.pbm";
    let main = format!("fn main() {{ print!(\"{{}}\", lcd::include_bitmap!({name:?}).width()) }}");
    let project = Project::new("odd-name", &main);
    project.write(name, "P1 3 1 1 0 1");
    let output = project.cargo("run", &[]);
    assert_eq!(output.stdout, b"3", "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn a_build_script_may_write_the_file() {
    let main = r#"fn main() {
        let dots = lcd::include_bitmap!(concat!(env!("OUT_DIR"), "/dots.pbm"));
        print!("{}", dots.width());
    }"#;
    let project = Project::new("generated", main);
    let errors = String::from_utf8(project.cargo("run", &[]).stderr).unwrap();
    assert!(errors.contains("`OUT_DIR` only if there is a build script"), "{errors}");

    let script = r#"fn main() {
        std::fs::write(std::env::var("OUT_DIR").unwrap() + "/dots.pbm", "P1 3 1 1 0 1").unwrap();
    }"#;
    project.write("build.rs", script);
    let output = project.cargo("run", &[]);
    assert_eq!(output.stdout, b"3", "{}", String::from_utf8_lossy(&output.stderr));
}
