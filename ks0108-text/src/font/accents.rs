//! Draws a letter and its combining accents as the font's accented letter.
//!
//! The macro puts a table after the font's bytes, with what makes up each such letter that the font
//! has. An entry is a letter, the low byte of an accent, and what they compose.

use core::ops::{ControlFlow, Range};

use super::lookup::{MISSING, after_first, decode, glyph_of};
use super::stand_in::in_ranges;
use super::{Font, Piece, Readable, Sink, pieces};

pub const ENTRY_SIZE: usize = 5;

/// Whether `text` starts with a combining accent, or with a voicing mark of kana.
pub const fn starts_with_accent(text: &[u8]) -> bool {
    matches!(text, [0xCC, ..] | [0xCD, ..0xB0, ..] | [0xE3, 0x82, 0x99 | 0x9A, ..])
}

/// The first glyph of `text`, which takes in as many accents as it can, and what follows it.
pub fn composed<'a>(font: &Font, text: &'a [u8]) -> (u16, &'a [u8]) {
    let (mut best, mut rest) = (in_ranges(font, text), after_first(text));
    if starts_with_accent(rest)
        && let Ok(mut letter) = u16::try_from(decode(text))
    {
        while let Some(whole) = compose(font, letter, rest) {
            (letter, rest) = (whole, after_first(rest));
            match glyph_of(font, letter.into()) {
                MISSING => {}
                glyph => best = (glyph, rest),
            }
        }
    }
    best
}

/// What `letter` makes with the accent that `text` starts with, if it does.
fn compose(font: &Font, letter: u16, text: &[u8]) -> Option<u16> {
    let accent = starts_with_accent(text).then(|| decode(text) as u8)?;
    let mut at = font.accents_at();
    while at < font.packed.len() {
        if font.word(at) == letter && font.byte(at + 2) == accent {
            return Some(font.word(at + 3));
        }
        at += ENTRY_SIZE;
    }
    None
}

/// Reads content so that an accent at the start of a piece comes together with its letter.
pub fn read_joined(font: &Font, content: &dyn Readable, bytes: Range<usize>, sink: &mut dyn Sink) {
    let mut joiner = Joiner { font, sink, held: [0; _], len: 0 };
    pieces::read(font, content, bytes, &mut joiner);
    let _ = joiner.release();
}

/// Holds back the last letter of each plain piece, until it has seen how the next one starts.
struct Joiner<'a> {
    font: &'a Font,
    sink: &'a mut dyn Sink,
    /// Room for a letter and the three accents that can become part of it.
    held: [u8; 9],
    len: usize,
}

impl Joiner<'_> {
    /// False if there is no room.
    fn hold(&mut self, text: &[u8]) -> bool {
        let Some(room) = self.held.get_mut(self.len..self.len + text.len()) else { return false };
        room.iter_mut().zip(text).for_each(|(held, byte)| *held = *byte);
        self.len += text.len();
        true
    }

    fn release(&mut self) -> ControlFlow<()> {
        match self.held.get(..core::mem::take(&mut self.len)) {
            Some(text @ [_, ..]) => self.sink.take(&Piece { text, font: self.font, face: None }),
            _ => ControlFlow::Continue(()),
        }
    }
}

impl Sink for Joiner<'_> {
    fn take(&mut self, piece: &Piece<'_>) -> ControlFlow<()> {
        let mut text = piece.text;
        if piece.face.is_some() {
            self.release()?;
            return self.sink.take(piece);
        }
        while starts_with_accent(text)
            && let Some((accent, rest)) =
                text.split_at_checked(text.len() - after_first(text).len())
            && self.hold(accent)
        {
            text = rest;
        }
        if text.is_empty() {
            return ControlFlow::Continue(());
        }
        self.release()?;
        let (start, last) = (1..=self.held.len())
            .filter_map(|len| text.split_at_checked(text.len().wrapping_sub(len)))
            .find(|(_, last)| !matches!(last, [0x80..0xC0, ..]) && !starts_with_accent(last))
            .unwrap_or((text, &[]));
        if !start.is_empty() {
            self.sink.take(&Piece { text: start, ..*piece })?;
        }
        self.hold(last);
        ControlFlow::Continue(())
    }
}
