//! Breaks a text into lines, and sets each.

use std::collections::BTreeMap;
use std::ops::Range;

use super::fonts::Fonts;
use super::layout::{Line, Message};
use super::options::{Align, Direction, MAX_SIDE};
use super::place::place;
use super::runs::Paragraph;
use super::shaper::Shaper;
use crate::Error;
use crate::font::glyph::Glyph;
use crate::font::raster::{self, Kerning};
use crate::font::{sizing, spacing};

/// What a number is made of.
pub(super) const NUMERALS: &str = ",-.0123456789";

/// All the fonts at one size.
pub(super) struct Setter<'a> {
    fonts: &'a Fonts,
    shapers: Vec<Shaper<'a>>,
    /// The columns that a number is expected to take.
    pub number_width: i32,
}

impl<'a> Setter<'a> {
    pub fn new(fonts: &'a Fonts, size: u16) -> Result<Self, Error> {
        let shaper = |face| Ok(Shaper::new(fonts, face, sizing::of_face(face, size)?));
        let shapers = fonts.faces.iter().map(shaper).collect::<Result<_, Error>>()?;
        Ok(Self { fonts, shapers, number_width: 0 })
    }

    /// The line that the main font declares, if it is made of bitmaps.
    pub fn declared_line(&self) -> Option<raster::Line> {
        self.shapers[0].declared_line()
    }

    pub fn numerals(&self) -> Result<BTreeMap<char, Glyph>, Error> {
        let mut glyphs = BTreeMap::new();
        for (at, character) in NUMERALS.char_indices() {
            let paragraph = Paragraph::new(&NUMERALS[at..=at], None, None, self.fonts)?;
            for run in paragraph.runs(0..1) {
                let shaped = self.shapers[run.face].shape(paragraph.text, &run, None)?;
                glyphs.extend(shaped.first().map(|it| (character, it.drawing.glyph.clone())));
            }
        }
        spacing::adjust(&mut glyphs, &mut Kerning::new(), &self.fonts.settings)?;
        Ok(glyphs)
    }

    /// Fails unless the lines are as few and as short as the message's frame asks.
    pub fn set(&self, message: &Message) -> Result<Vec<Line>, Error> {
        let (mut lines, mut start) = (Vec::new(), 0);
        for whole in message.text.split_inclusive('\n') {
            let text = whole.trim_end_matches(['\r', '\n']);
            let number_at = message.number_at.and_then(|at| at.checked_sub(start));
            let paragraph = Paragraph::new(text, number_at, message.writing.direction, self.fonts)?;
            self.wrap(&paragraph, message, &mut lines)?;
            start += whole.len();
        }
        let Some(most) = message.frame.lines.filter(|&most| lines.len() > most) else {
            return Ok(lines);
        };
        let fault = format!("the text takes {} lines, and the limit is {most}", lines.len());
        Err(Error::new(fault).on_value("lines"))
    }

    fn wrap(
        &self,
        paragraph: &Paragraph,
        message: &Message,
        lines: &mut Vec<Line>,
    ) -> Result<(), Error> {
        let (text, frame) = (paragraph.text, message.frame);
        let limit = frame.width.unwrap_or(MAX_SIDE).min(MAX_SIDE);
        let may_wrap = frame.width.is_some() && frame.lines != Some(message.text.lines().count());
        // A break at a soft hyphen would need a hyphen.
        let is_break = |&at: &usize| at < text.len() && may_wrap && !text[..at].ends_with('\u{AD}');
        let breaks = unicode_linebreak::linebreaks(text).map(|(at, _)| at).filter(is_break);
        let mut ends = breaks.chain([text.len()]).peekable();

        let (mut start, mut longest) = (0, None);
        while let Some(&end) = ends.peek() {
            let own = &text[start..end];
            let own = if end < text.len() { own.trim_end_matches(' ') } else { own };
            let line = self.line(paragraph, start..start + own.len(), message)?;
            let width = line.width() + if line.has_number() { self.number_width } else { 0 };
            if width <= limit {
                longest = Some((line, end));
                ends.next();
            } else if let Some((line, end)) = longest.take() {
                lines.push(line);
                start = end;
            } else {
                let number = if line.has_number() { " with room for its number" } else { "" };
                let fault =
                    format!("\"{own}\" is {width} pixels wide{number}, and the limit is {limit}");
                return Err(Error::new(fault).on_value(frame.width_option()));
            }
        }
        lines.extend(longest.map(|(line, _)| line));
        Ok(())
    }

    fn line(
        &self,
        paragraph: &Paragraph,
        bytes: Range<usize>,
        message: &Message,
    ) -> Result<Line, Error> {
        let (language, mut pieces) = (message.writing.language.as_deref(), Vec::new());
        for runs in paragraph.runs(bytes).split(|run| run.is_number) {
            let mut glyphs = Vec::new();
            for run in runs {
                glyphs.append(&mut self.shapers[run.face].shape(paragraph.text, run, language)?);
            }
            pieces.push(place(&glyphs));
        }
        let align = message.frame.align.unwrap_or(match paragraph.direction() {
            Direction::LeftToRight => Align::Left,
            Direction::RightToLeft => Align::Right,
        });
        Ok(Line { pieces, align })
    }
}
