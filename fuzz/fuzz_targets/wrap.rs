//! Any text in any box, as a label, a paragraph and a console, in ordinary and awkward fonts.

#![no_main]

#[path = "../../ks0108-text/tests/common/mod.rs"]
mod common;

use common::{FIXED, area};
use ks0108_text::{
    Align, Console, Font, FullScreen, Label, Mode, Paragraph, Rectangle, Surface, VerticalAlign,
    include_font,
};
use libfuzzer_sys::fuzz_target;

static FONTS: [Font; 7] = [
    FIXED,
    include_font!("../fonts/DejaVuSans.ttf", size = 10, chars = [' '..='ÿ', "…"]),
    include_font!("../fonts/DejaVuSans.ttf", size = 90, spacing = 64),
    include_font!("../fonts/DejaVuSans.ttf", size = 8, spacing = -16),
    include_font!("../examples/assets/cjk.bdf", chars = [' '..='\u{FFFF}']),
    include_font!("../ks0108-text/tests/text/data/hanging.bdf", chars = [' '..='🌡']),
    include_font!("../ks0108-text/tests/text/data/hanging.bdf", plain = true),
];

fuzz_target!(|input: &[u8]| {
    let Some((&[font, style, spacing, far, x, y, width, height], text)) = input.split_first_chunk()
    else {
        return;
    };
    let (font, text) = (&pick(font, FONTS), &*String::from_utf8_lossy(text));
    // Mostly near the screen, and now and then at the ends of the range.
    let shift = |bit: u8| if far >> bit & 1 == 1 { pick(far >> 4, [0, 0, 7, 9, 24]) } else { 0 };
    let place = |byte: u8, bit| i32::from(byte as i8) << shift(bit);
    let region =
        area(place(x, 0), place(y, 1), u32::from(width) << shift(2), u32::from(height) << shift(3));

    stays_in_its_box(font, text, region, style, spacing as i8);
    loses_nothing(font, text, u32::from(width % 129));
});

fn pick<T: Copy, const N: usize>(byte: u8, choices: [T; N]) -> T {
    choices[usize::from(byte) % N]
}

fn stays_in_its_box(font: &Font, text: &str, region: Rectangle, style: u8, spacing: i8) {
    let mode = pick(style, [Mode::Transparent, Mode::Opaque, Mode::Inverted, Mode::Xor]);
    let align = pick(style >> 2, [Align::Left, Align::Center, Align::Right, Align::Justified]);
    let vertical =
        pick(style >> 4, [VerticalAlign::Top, VerticalAlign::Middle, VerticalAlign::Bottom]);
    let (sim, mut display) = common::standard();

    let label = Label::new(text, font).mode(mode).align(align).vertical_align(vertical);
    label.scale(spacing as u8).draw_in(&mut display, region);

    let paragraph = Paragraph::new(text, font).mode(mode).align(align).vertical_align(vertical);
    let paragraph = pick(style >> 7, [paragraph, paragraph.ellipsis()]).line_spacing(spacing);
    let rest = paragraph.draw(&mut display, region);
    assert!(text.ends_with(rest) && (rest.len() < text.len() || text.is_empty()), "no progress");

    Console::new(font, region).print(&mut display, text);

    display.erase(region);
    display.flush().unwrap();
    assert!(sim.screen().is_blank(), "ink outside the box");
}

/// Takes the text a line at a time. Each line must fit, and look like a label of what it took.
fn loses_nothing(font: &Font, text: &str, width: u32) {
    let (sim, mut display) = common::standard();
    let line_box = area(0, 0, width, font.height());
    let (mut rest, mut lines) = (text, 0);
    while !rest.is_empty() {
        let after = Paragraph::new(rest, font).mode(Mode::Opaque).draw(&mut display, line_box);
        assert!(after.len() < rest.len() && rest.ends_with(after), "no progress");
        let taken = &rest[..rest.len() - after.len()];
        let line = taken.trim_end_matches('\n').trim_end_matches(['\u{B}', '\u{C}', '\r']);
        let line = line.trim_end_matches([' ', '\t', '\u{3000}']);
        // A label knows neither tab stops nor hyphenation.
        if !line.contains('\t') && !line.ends_with('\u{AD}') {
            assert!(font.width(line) <= width || line.chars().count() == 1, "{line:?} is clipped");
            Label::new(line, font).mode(Mode::Xor).draw_in(&mut display, line_box);
        } else {
            display.erase(FullScreen);
        }
        display.flush().unwrap();
        assert!(sim.screen().is_blank(), "{line:?} is drawn as something else");
        (rest, lines) = (after, lines + 1);
    }
    assert_eq!(Paragraph::new(text, font).height(width), lines * font.height());
}
