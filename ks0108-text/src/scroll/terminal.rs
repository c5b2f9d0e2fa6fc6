//! Follows the escape codes of a terminal, which may be split across prints.

/// Skips ANSI codes, and obeys those for inverse video.
#[derive(Clone, Copy, Debug)]
pub(super) struct Terminal {
    pub is_inverse: bool,
    state: CodeState,
    /// The number at hand in a control sequence.
    parameter: u8,
    /// What `is_inverse` becomes if the sequence turns out to choose a rendition.
    would_be_inverse: bool,
    /// The numbers to come that belong to a colour.
    color_parameters: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum CodeState {
    Text,
    /// After ESC.
    Escape,
    /// After `ESC [`, until a letter.
    Sequence,
    /// In a window's title or the like, until BEL or `ESC \`.
    Command,
}

const BELL: u8 = 0x07;
const ESCAPE: u8 = 0x1B;
/// `color_parameters` after a 38, 48 or 58, before the number that says which kind of colour follows.
const COLOR_KIND: u8 = u8::MAX;

impl Terminal {
    pub const PLAIN: Self = Self {
        is_inverse: false,
        state: CodeState::Text,
        parameter: 0,
        would_be_inverse: false,
        color_parameters: 0,
    };

    /// Whether a byte is part of a code. A line break ends one that is garbled.
    pub fn takes(&mut self, byte: u8) -> bool {
        self.state = match (self.state, byte) {
            (_, ESCAPE) => CodeState::Escape,
            (_, BELL) => CodeState::Text,
            (CodeState::Text, _)
            | (_, b'\n')
            | (CodeState::Escape | CodeState::Sequence, 0x80..) => {
                self.state = CodeState::Text;
                return false;
            }
            (CodeState::Escape, b'[') => {
                *self = Self {
                    would_be_inverse: self.is_inverse,
                    is_inverse: self.is_inverse,
                    ..Self::PLAIN
                };
                CodeState::Sequence
            }
            (CodeState::Escape, b']' | b'P' | b'X' | b'^' | b'_') | (CodeState::Command, _) => {
                CodeState::Command
            }
            (CodeState::Escape, b' '..=b'/') => CodeState::Escape,
            (CodeState::Escape, _) => CodeState::Text,
            (CodeState::Sequence, b'0'..=b'9') => {
                self.parameter = self.parameter.min(24) * 10 + (byte - b'0');
                CodeState::Sequence
            }
            (CodeState::Sequence, _) => {
                self.end_parameter();
                self.is_inverse =
                    if byte == b'm' { self.would_be_inverse } else { self.is_inverse };
                if byte >= b'@' { CodeState::Text } else { CodeState::Sequence }
            }
        };
        true
    }

    fn end_parameter(&mut self) {
        match (self.color_parameters, core::mem::take(&mut self.parameter)) {
            (COLOR_KIND, kind) => self.color_parameters = if kind == 2 { 3 } else { 1 },
            (1.., _) => self.color_parameters -= 1,
            (_, 38 | 48 | 58) => self.color_parameters = COLOR_KIND,
            (_, code @ (0 | 7 | 27)) => self.would_be_inverse = code == 7,
            _ => {}
        }
    }
}
