//! How the work grows with the text.

use std::hint::black_box;

use ks0108_text::{Console, FullScreen, Mode, Paragraph, Progress, Ticker};

use crate::job::{Job, Ours};
use crate::races::{FONT, PROSE};

const SHORT: usize = 1_000;

/// Pairs of jobs. The second has ten times the text of the first.
pub fn all() -> Vec<[Job; 2]> {
    let one_word = PROSE.map(|prose| prose.replace(|c: char| !c.is_alphabetic(), ""));
    vec![
        pair("pages", PROSE, pages),
        pair("one-word", [&one_word[0], &one_word[1]], pages),
        pair("height", PROSE, |_, text| {
            black_box(Paragraph::new(text, &FONT).height(128));
        }),
        pair("console", PROSE, |display, text| {
            Console::new(&FONT, FullScreen).print(display, text)
        }),
        pair("ticker", PROSE, |display, text| {
            let mut ticker = Ticker::new(text, &FONT, FullScreen);
            while ticker.step(display, 1) == Progress::Pending {}
        }),
    ]
}

fn pair(name: &str, sources: [&str; 2], draw: fn(&mut Ours, &str)) -> [Job; 2] {
    [SHORT, 10 * SHORT].map(|length| {
        let texts = sources.map(|text| text.chars().cycle().take(length).collect::<String>());
        Job::ours(&format!("{name}/{length}"), move |display, picture| {
            draw(display, &texts[picture]);
        })
    })
}

fn pages(display: &mut Ours, mut text: &str) {
    while !text.is_empty() {
        text = Paragraph::new(text, &FONT).mode(Mode::Opaque).draw(display, FullScreen);
    }
}
