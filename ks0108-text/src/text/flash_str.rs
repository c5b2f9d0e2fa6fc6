//! String literals that take no RAM on AVR.

use ks0108_bus::Flash;

use super::Content;
use crate::font::{Pieces, starts_with_accent};

/// Keeps a string literal in flash, and gives a [`FlashStr`].
///
/// AVR copies ordinary strings into its RAM at start-up. Other targets do not, and there this is
/// the string itself.
///
/// ```
/// use ks0108_text::{FlashStr, Font, Label, Point, Surface, flash_str};
///
/// const TITLE: FlashStr = flash_str!("Boiler");
///
/// fn show(surface: &mut impl Surface, font: &Font) {
///     Label::new(TITLE, font).draw(surface, Point::zero());
/// }
/// ```
#[macro_export]
#[cfg(not(target_arch = "avr"))]
macro_rules! flash_str {
    ($text:expr $(,)?) => {{
        let text: $crate::FlashStr = const { $text };
        text
    }};
}

/// Keeps a string literal in flash, and gives a [`FlashStr`].
#[macro_export]
#[cfg(target_arch = "avr")]
macro_rules! flash_str {
    ($text:expr $(,)?) => {
        const {
            #[unsafe(link_section = ".progmem.gcc")]
            static PACKED: [u8; str::len($text)] = *str::as_bytes($text).first_chunk().unwrap();
            $crate::__private::InFlash::new(&PACKED)
        }
    };
}

/// What [`flash_str!`] gives. Only on AVR is it a type of its own.
#[cfg(not(target_arch = "avr"))]
pub type FlashStr = &'static str;

/// What [`flash_str!`] gives.
#[cfg(target_arch = "avr")]
pub type FlashStr = InFlash;

/// UTF-8 in program memory. It exists on every target, so that tests can reach it.
#[derive(Clone, Copy, Debug)]
pub struct InFlash(Flash);

impl InFlash {
    /// On AVR, `utf8` must be in a `.progmem` section.
    pub const fn new(utf8: &'static [u8]) -> Self {
        Self(Flash::from_progmem(utf8))
    }
}

impl Content for InFlash {
    fn pieces(&self, out: &mut Pieces<'_>) {
        let (mut rest, mut buffer) = (self.0.skip(out.pass_over(self.0.len())), [0; 16]);
        while !rest.is_empty() && out.wants_more() {
            out.utf8(next_piece(&mut rest, &mut buffer));
        }
    }
}

/// Copies the start of `rest`, without parting a character's bytes or a letter from its accents.
fn next_piece<'a>(rest: &mut Flash, buffer: &'a mut [u8; 16]) -> &'a [u8] {
    let mut len = rest.len().min(buffer.len());
    loop {
        let starts_accent =
            || starts_with_accent(&[0, 1, 2].map(|at| rest.get(len + at).unwrap_or(0)));
        match rest.get(len) {
            Some(0x80..0xC0) if len > 1 => len -= 1,
            // Of a long row of accents, the first few are all that can join the letter.
            Some(0xCC..) if len > 8 && starts_accent() => len -= 1,
            _ => break,
        }
    }
    let piece = buffer.get_mut(..len).unwrap_or_default();
    piece.iter_mut().zip(rest.iter()).for_each(|(copy, byte)| *copy = byte);
    *rest = rest.skip(len);
    piece
}
