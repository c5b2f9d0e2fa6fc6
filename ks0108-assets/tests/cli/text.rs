use crate::Folder;

const FONT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../fonts/DejaVuSans.ttf");

#[test]
fn the_preview_ends_in_the_call_to_paste() {
    let printed = Folder::new().run(&["text", FONT, "--size", "12", "--text", "نعم, 12"]);
    assert!(printed.starts_with('┌') && printed.contains("6 glyphs, size 12"), "{printed}");
    assert!(
        printed.ends_with(&format!("include_text!({FONT:?}, size = 12, text = \"نعم, 12\")\n"))
    );
}

#[test]
fn every_output_is_the_same_picture() {
    let folder = Folder::new();
    for name in ["text.bin", "text.png", "text.pbm"] {
        folder.run(&["text", FONT, "--size=12", "--text=שלום עולם", "--width=40", "-o", name]);
        folder.run(&["image", name, "-o", "again.bin"]);
        assert_eq!(folder.read("again.bin"), folder.read("text.bin"), "{name}");
    }
}

#[test]
fn text_that_is_missing_or_too_large_fails() {
    let folder = Folder::new();
    folder.assert_fails(&["text", FONT, "--size=12"], 1, "give the `text`");
    folder.assert_fails(&["text", FONT, "--size=12", "--text=مرحبا", "--box=9,9"], 1, "limit is 9");
}
