//! Files of version 1 of each packed format. Every later release must open them, so they are never
//! made again.

use ks0108_sim::{Line, Model, Screen};
use ks0108_text::interface::{Pins, WriteOnly};
use ks0108_text::{
    Bitmap, Display, Font, Label, Mode, Panel, Point, Size, Surface, include_bitmap, include_font,
};

/// What the panel shows at its top left after `$draw`.
macro_rules! shown {
    ($size:expr, |$display:ident| $draw:expr) => {{
        let sim = Model::new().build();
        let pins = Pins {
            data: sim.data_pins(),
            rs: sim.pin(Line::Rs),
            e: sim.pin(Line::E),
            cs: Line::SELECTS.map(|line| sim.pin(line)),
            reset: Some(sim.pin(Line::Rst)),
        };
        let mut $display = Display::new(WriteOnly::new(pins, sim.delay()), Panel::STANDARD_128X64);
        $display.init().unwrap();
        $draw;
        $display.flush().unwrap();
        sim.screen().crop(0, 0, $size.width as usize, $size.height as usize)
    }};
}

fn side_by_side(frames: &[Bitmap]) -> Screen {
    let size = Size::new(frames.iter().map(Bitmap::width).sum(), frames[0].height());
    shown!(size, |display| for (index, frame) in (0..).zip(frames) {
        display.bitmap(frame, Point::new(index * frame.width() as i32, 0), Mode::Opaque);
    })
}

#[track_caller]
fn assert_text(font: &Font, text: &str, art: &str) {
    let label = Label::new(text, font);
    shown!(label.size(), |display| label.draw(&mut display, Point::zero())).assert_art(art);
}

#[test]
fn a_bitmap_over_two_chips_and_two_pages() {
    side_by_side(&[include_bitmap!("tests/frozen/bitmap.bin")]).assert_art(
        "######################################################################
         #............................................................#........
         #.............................................................#.......
         #..............................................................#......
         #...............................................................#.....
         #................................................................#....
         #.................................................................#...
         #..................................................................#..
         #...................................................................#.
         #..#..#..#..#..#..#..#..#..#..#..#..#..#..#..#..#..#..#..#..#..#..#..#",
    );
}

#[test]
fn an_animation() {
    static FRAMES: [Bitmap; 3] = include_bitmap!("tests/frozen/animation.bin");
    side_by_side(&FRAMES).assert_art(
        "#....#....#.
         #...###...##
         ##...#..####",
    );
}

#[test]
fn a_font_in_cells_with_ranges() {
    static FONT: Font = include_font!("tests/frozen/cells.bin");
    assert_text(
        &FONT,
        "ABГД€",
        ".#..##..###..##..##.
         #.#.###.#...#.#.##..
         ###.#.#.#...#.#.#...
         #.#.##..#...###..##.
         ............#.#.....",
    );
}

#[test]
fn a_plain_font_with_ranges_and_kerning() {
    static FONT: Font = include_font!("tests/frozen/plain.bin");
    assert_text(
        &FONT,
        "AVjДГ€",
        ".#.#.#.#..##.###....##.
         #.##.#...#.#.#.....##..
         ####.#.#.#.#.#.....#...
         #.#.#..#.###.#......##.
         ......#..#.#...........",
    );
}

#[test]
fn a_compact_font_with_ranges_and_kerning() {
    static FONT: Font = include_font!("tests/frozen/compact.bin");
    assert_text(
        &FONT,
        "AVjДГ€",
        "..##...##..##..##....####..######......####..
         ..##...##..##..##....####..######......####..
         ..##...##..##..##....####..######......####..
         ##..##.##..##......##..##..##........####....
         ##..##.##..##......##..##..##........####....
         ##..##.##..##......##..##..##........####....
         ######.##..##..##..##..##..##........##......
         ######.##..##..##..##..##..##........##......
         ######.##..##..##..##..##..##........##......
         ##..##...##....##..######..##..........####..
         ##..##...##....##..######..##..........####..
         ##..##...##....##..######..##..........####..
         .............##....##..##....................
         .............##....##..##....................
         .............##....##..##....................",
    );
}
