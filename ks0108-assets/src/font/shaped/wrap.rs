//! Breaks a text into lines, and sets each.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::fonts::Fonts;
use super::format::Format;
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
const NUMERALS: &str = ",-.0123456789";

/// All the fonts at one size.
pub(super) struct Setter<'a> {
    fonts: &'a Fonts,
    shapers: Vec<Shaper<'a>>,
    /// The characters that a value is expected to have, and the columns of each.
    pub digits: i32,
    pub digit_width: i32,
}

impl<'a> Setter<'a> {
    pub fn new(fonts: &'a Fonts, size: u16) -> Result<Self, Error> {
        let shaper = |face| Ok(Shaper::new(fonts, face, sizing::of_face(face, size)?));
        let shapers = fonts.faces.iter().map(shaper).collect::<Result<_, Error>>()?;
        Ok(Self { fonts, shapers, digits: 0, digit_width: 0 })
    }

    /// The line that the main font declares, if it is made of bitmaps.
    pub fn declared_line(&self) -> Option<raster::Line> {
        self.shapers[0].declared_line()
    }

    /// The glyphs that numbers in these formats are drawn with.
    pub fn numerals(
        &self,
        formats: impl Iterator<Item = Format>,
    ) -> Result<BTreeMap<char, Glyph>, Error> {
        let mut glyphs = BTreeMap::new();
        let wanted: BTreeSet<_> =
            formats.flat_map(Format::more_numerals).chain(NUMERALS.chars()).collect();
        for character in wanted {
            let text = character.to_string();
            let paragraph = Paragraph::new(&text, |_| None, None, self.fonts)?;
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
            let place_at = |at| message.places.iter().find(|it| it.at == start + at).copied();
            let paragraph = Paragraph::new(text, place_at, message.writing.direction, self.fonts)?;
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
        let ends: Vec<_> = breaks.chain([text.len()]).collect();

        let (mut start, mut rest) = (0, &ends[..]);
        while !rest.is_empty() {
            // Each trial shapes the line anew, so the stride grows with the breaks that fit.
            let (mut longest, mut taken, mut too_many) = (None, 0, rest.len() + 1);
            while taken + 1 < too_many {
                let count = (taken + 1 + taken / 8).min(taken.midpoint(too_many));
                let (end, own) = (rest[count - 1], &text[start..rest[count - 1]]);
                let own = if end < text.len() { own.trim_end_matches(' ') } else { own };
                let line = self.line(paragraph, start..start + own.len(), message)?;
                let room = line.places.iter().map(|place| place.format.characters(self.digits));
                let width = line.width() + room.sum::<i32>() * self.digit_width;
                if width <= limit {
                    (longest, taken) = (Some(line), count);
                } else if count > 1 {
                    too_many = count;
                } else {
                    let values = match line.places.len() {
                        0 => "",
                        1 => " with room for its value",
                        _ => " with room for its values",
                    };
                    let fault = format!(
                        "\"{own}\" is {width} pixels wide{values}, and the limit is {limit}"
                    );
                    return Err(Error::new(fault).on_value(frame.width_option()));
                }
            }
            lines.extend(longest);
            (start, rest) = (rest[taken - 1], &rest[taken..]);
        }
        Ok(())
    }

    fn line(
        &self,
        paragraph: &Paragraph,
        bytes: Range<usize>,
        message: &Message,
    ) -> Result<Line, Error> {
        let (language, mut pieces) = (message.writing.language.as_deref(), Vec::new());
        let runs = paragraph.runs(bytes);
        let places = runs.iter().filter_map(|run| run.place).collect();
        for runs in runs.split(|run| run.place.is_some()) {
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
        Ok(Line { pieces, places, align, direction: paragraph.direction() })
    }
}
