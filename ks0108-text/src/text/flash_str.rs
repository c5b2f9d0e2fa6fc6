//! String literals that take no RAM on AVR.

use ks0108_bus::Flash;

use super::content::Sealed;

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
            #[unsafe(link_section = ".progmem.data")]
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

impl Sealed for InFlash {
    fn pieces(&self, each: &mut impl FnMut(&[u8])) {
        let (mut rest, mut buffer) = (self.0, [0; 16]);
        while !rest.is_empty() {
            let mut len = rest.len().min(buffer.len());
            while len > 1 && matches!(rest.get(len), Some(0x80..0xC0)) {
                len -= 1;
            }
            let piece = buffer.get_mut(..len).unwrap_or_default();
            rest.copy(0, piece);
            each(piece);
            rest = rest.skip(len);
        }
    }
}
