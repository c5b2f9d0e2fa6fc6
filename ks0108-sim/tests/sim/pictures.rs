//! Screens as text and as files.

use std::{io::Cursor, time::Duration};

use ks0108_sim::{Look, Recorder, Screen};

use crate::host::panic_message;

fn noise(seed: u64, width: usize, height: usize) -> Screen {
    let mut rng = fastrand::Rng::with_seed(seed);
    Screen::from_fn(width, height, |_, _| rng.bool())
}

/// The width and the RGBA bytes.
fn decode_png(file: &[u8]) -> (usize, Vec<u8>) {
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut reader = decoder.read_info().unwrap();
    let mut rgba = vec![0; reader.output_buffer_size().unwrap()];
    (reader.next_frame(&mut rgba).unwrap().width as usize, rgba)
}

/// The RGBA bytes that a viewer shows after each frame, and its delay.
fn play_gif(file: &[u8]) -> Vec<(Vec<u8>, u16)> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(file).unwrap();
    assert_eq!(decoder.repeat(), gif::Repeat::Infinite);
    let width = usize::from(decoder.width());
    let mut shown = [255, 255, 255, 0].repeat(width * usize::from(decoder.height()));
    let mut frames = Vec::new();
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        let [left, top, frame_width] = [frame.left, frame.top, frame.width].map(usize::from);
        for (at, rgba) in frame.buffer.chunks(4).enumerate().filter(|(_, rgba)| rgba[3] != 0) {
            let (x, y) = (left + at % frame_width, top + at / frame_width);
            shown[(y * width + x) * 4..][..4].copy_from_slice(rgba);
        }
        frames.push((shown.clone(), frame.delay));
    }
    frames
}

#[test]
fn text_forms() {
    let screen = Screen::from_art("\n  #.#.\n  .##.\n  #..#\n");
    assert_eq!(screen.to_string(), "#.#.\n.##.\n#..#\n");
    assert_eq!(screen.to_half_blocks(), "▀▄█ \n▀  ▀\n");
    assert_eq!(screen.crop(1, 1, 3, 2).to_string(), "##.\n..#\n");
}

#[test]
fn pbm_rows_are_padded_to_bytes() {
    let screen = Screen::from_art("#.......#\n.#.......");
    assert_eq!(screen.to_pbm(), b"P4\n9 2\n\x80\x80\x40\x00");
}

#[test]
fn a_difference_is_shown_as_a_map() {
    assert_eq!(
        panic_message(|| Screen::from_art("#..\n##.").assert_art("#..\n#.#")),
        "the screen differs in 2 of its pixels, first at (1, 1) ('+' is extra, '-' is missing)\n  \
         0 #..\n  1 #+- <\nactual: 3x2\n#..\n##.\n"
    );
}

#[test]
fn misuse_says_why() {
    let screen = Screen::from_art("#.");
    let mut recorder = Recorder::new();
    recorder.push(screen.clone(), Duration::ZERO);
    for (message, cause) in [
        (panic_message(|| screen.assert_art("#")), "wrong size"),
        (panic_message(|| screen.pixel(0, 1)), "(0, 1) is outside the 2x1"),
        (panic_message(|| screen.crop(1, 0, 2, 1)), "reaches outside"),
        (panic_message(|| Screen::from_art("#x")), "'x'"),
        (panic_message(|| Screen::from_art("##\n#")), "row 1"),
        (panic_message(|| Look::GREEN.scale(0)), "not 0"),
        (panic_message(|| Recorder::new().to_gif(Look::GREEN)), "one frame"),
        (panic_message(|| recorder.push(noise(0, 3, 3), Duration::ZERO)), "cannot follow"),
    ] {
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn the_dots_can_be_read_back_from_a_png() {
    let screen = noise(1, 40, 20);
    for (look, set_is_dark) in [(Look::GREEN, true), (Look::BLUE, false)] {
        for scale in [1, 2, 5] {
            let (width, rgba) = decode_png(&screen.to_png(look.scale(scale)));
            let border = (width - 40 * scale) / 2;
            let green = |x, y| rgba[((border + y * scale) * width + border + x * scale) * 4 + 1];
            Screen::from_fn(40, 20, |x, y| (green(x, y) < 128) == set_is_dark).assert_same(&screen);
        }
    }
}

#[test]
fn each_gif_frame_shows_what_the_png_does() {
    let look = Look::GREEN.scale(3);
    let base = noise(1, 12, 70);
    let flip = |at| Screen::from_fn(12, 70, |x, y| base.pixel(x, y) != ((x, y) == at));
    let screens = [flip((0, 0)), base.clone(), flip((11, 69)), flip((3, 63)), noise(2, 12, 70)];
    let mut recorder = Recorder::new();
    for screen in &screens {
        recorder.push(screen.clone(), Duration::from_millis(50));
    }
    let frames = play_gif(&recorder.to_gif(look));
    assert_eq!(frames.len(), screens.len());
    for (index, (shown, _)) in frames.iter().enumerate() {
        assert!(*shown == decode_png(&screens[index].to_png(look)).1, "frame {index}");
    }
}

#[test]
fn equal_frames_merge_and_delays_do_not_drift() {
    let mut recorder = Recorder::new();
    for (seed, ms) in [(1, 100), (1, 200), (2, 33), (3, 33), (4, 34), (5, 1)] {
        recorder.push(noise(seed, 8, 8), Duration::from_millis(ms));
    }
    let frames = play_gif(&recorder.to_gif(Look::GREEN.scale(1)));
    assert_eq!(frames.iter().map(|(_, delay)| *delay).collect::<Vec<_>>(), [30, 3, 4, 3, 2]);
}
