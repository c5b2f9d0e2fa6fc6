//! Which pin of an expander leads to which line.

use crate::{Line, Lines, panel::Panel};

/// The lines on the two 8-bit ports of an expander.
///
/// The first port is the MCP23017's port A, or the far 74HC595, which ends up with the first byte
/// of two. The second is port B, or the near 74HC595. By default the first has D0 to D7, and the
/// second has RS, R/W, E, RST and CS1 to CS4, each from bit 0.
///
/// ```
/// use ks0108_sim::{Line::{self, *}, Mcp23017, Model, Wiring};
///
/// let control = [Some(E), Some(Rs), Some(Cs1), Some(Cs2), None, None, None, None];
/// let sim = Model::new().build();
/// let i2c = Mcp23017::new(&sim).wiring(Wiring::new(control, Line::DATA.map(Some)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wiring {
    /// For each pin, the mask of its line, or 0.
    lines: [u16; 16],
    /// Whether this is the default, in which pins and lines have the same order.
    straight: bool,
}

impl Wiring {
    /// Takes the line on each pin of the two ports, bit 0 first.
    ///
    /// # Panics
    /// If a line appears twice.
    #[track_caller]
    pub fn new(first: [Option<Line>; 8], second: [Option<Line>; 8]) -> Self {
        let mut lines = [0; 16];
        for (pin, line) in first.into_iter().chain(second).enumerate() {
            if let Some(line) = line {
                assert!(!lines.contains(&line.mask()), "{line} is wired to two pins");
                lines[pin] = line.mask();
            }
        }
        Self { lines, straight: (0..16).all(|pin| lines[pin] == 1 << pin) }
    }

    /// Takes sets of pins, with the first port in the low byte.
    pub(super) fn drive(&self, panel: &mut Panel, driven: u16, high: u16) {
        panel.drive(if self.straight {
            Lines { driven, high }
        } else {
            panel.host.replace(self.lines_of(!0), self.lines_of(driven), self.lines_of(high))
        });
    }

    /// The levels on a set of pins. A pin that leads nowhere has its level in `unconnected`.
    pub(super) fn sample(&self, panel: &mut Panel, pins: u16, unconnected: u16) -> u16 {
        let levels = panel.sample(self.lines_of(pins));
        let is_high = |pin: &usize| match self.lines[*pin] {
            0 => unconnected >> pin & 1 == 1,
            line => levels & line != 0,
        };
        (0..16).filter(is_high).fold(0, |set, pin| set | 1 << pin) & pins
    }

    fn lines_of(&self, pins: u16) -> u16 {
        (0..16).filter(|pin| pins >> pin & 1 == 1).fold(0, |set, pin| set | self.lines[pin])
    }
}

impl Default for Wiring {
    fn default() -> Self {
        Self::new(Line::DATA.map(Some), Line::CONTROL.map(Some))
    }
}
