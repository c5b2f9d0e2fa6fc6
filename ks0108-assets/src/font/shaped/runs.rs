//! Cuts a line into runs of one font, script and direction, in the order in which they are seen.

use std::ops::Range;

use harfrust::Script;
use unicode_bidi::{Level, ParagraphBidiInfo};
use unicode_normalization::char::is_combining_mark;

use super::fonts::Fonts;
use super::layout::Place;
use super::options::Direction;
use crate::Error;

#[derive(Clone)]
pub(super) struct Run {
    pub bytes: Range<usize>,
    pub face: usize,
    pub script: Option<Script>,
    pub direction: Direction,
    /// The place that it stands in for, if any.
    pub place: Option<Place>,
}

/// Text with no line break in it.
pub(super) struct Paragraph<'a> {
    pub text: &'a str,
    bidi: ParagraphBidiInfo<'a>,
    /// A run for each character with its marks, in the order of the text.
    clusters: Vec<Run>,
}

impl<'a> Paragraph<'a> {
    /// `place_at` gives the place that a byte of `text` stands in for.
    pub fn new(
        text: &'a str,
        place_at: impl Fn(usize) -> Option<Place>,
        direction: Option<Direction>,
        fonts: &Fonts,
    ) -> Result<Self, Error> {
        let level = direction.map(|direction| match direction {
            Direction::LeftToRight => Level::ltr(),
            Direction::RightToLeft => Level::rtl(),
        });
        let mut script = text.chars().find_map(script_of);
        let mut runs: Vec<Run> = Vec::new();
        for bytes in clusters(text) {
            let cluster = &text[bytes.clone()];
            script = cluster.chars().find_map(script_of).or(script);
            runs.push(Run {
                face: fonts.choose(cluster, runs.last().map(|run| run.face))?,
                script,
                direction: Direction::LeftToRight,
                place: place_at(bytes.start),
                bytes,
            });
        }
        Ok(Self { text, bidi: ParagraphBidiInfo::new(text, level), clusters: runs })
    }

    pub fn direction(&self) -> Direction {
        direction_of(self.bidi.paragraph_level)
    }

    /// Those of one line, from left to right.
    pub fn runs(&self, line: Range<usize>) -> Vec<Run> {
        if line.is_empty() {
            return Vec::new();
        }
        let (levels, stretches) = self.bidi.visual_runs(line);
        let mut runs = Vec::new();
        for stretch in stretches {
            let direction = direction_of(levels[stretch.start]);
            let [from, to] = [stretch.start, stretch.end]
                .map(|at| self.clusters.partition_point(|it| it.bytes.start < at));
            let is_alike = |a: &Run, b: &Run| {
                (a.face, a.script) == (b.face, b.script) && a.place.or(b.place).is_none()
            };
            let first = runs.len();
            runs.extend(self.clusters[from..to].chunk_by(is_alike).map(|group| Run {
                bytes: group[0].bytes.start..group[group.len() - 1].bytes.end,
                direction,
                ..group[0].clone()
            }));
            if direction == Direction::RightToLeft {
                runs[first..].reverse();
            }
        }
        runs
    }
}

fn direction_of(level: Level) -> Direction {
    if level.is_rtl() { Direction::RightToLeft } else { Direction::LeftToRight }
}

/// Each character, with the marks and joiners that follow it.
fn clusters(text: &str) -> Vec<Range<usize>> {
    let mut clusters: Vec<Range<usize>> = Vec::new();
    for (at, character) in text.char_indices() {
        let end = at + character.len_utf8();
        let follows = is_combining_mark(character) || matches!(character, '\u{200C}' | '\u{200D}');
        match clusters.last_mut() {
            Some(last) if follows => last.end = end,
            _ => clusters.push(at..end),
        }
    }
    clusters
}

/// `None` for what many scripts share, such as digits and accents.
pub(super) fn script_of(character: char) -> Option<Script> {
    let script = harfrust::unicode::script(character.into());
    (![Script::COMMON, Script::INHERITED, Script::UNKNOWN].contains(&script)).then_some(script)
}

/// Whether it steers joining, order or breaking, and needs no glyph.
pub(super) fn is_ignorable(character: char) -> bool {
    matches!(
        character,
        '\u{AD}'
            | '\u{34F}'
            | '\u{61C}'
            | '\u{180B}'..='\u{180E}'
            | '\u{200B}'..='\u{200F}'
            | '\u{202A}'..='\u{202E}'
            | '\u{2060}'..='\u{206F}'
            | '\u{FE00}'..='\u{FE0F}'
            | '\u{FEFF}'
            | '\u{E0000}'..='\u{E0FFF}'
    )
}
