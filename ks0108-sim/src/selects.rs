//! Which levels of the select lines reach which chip.

use crate::line::{Line, SELECTS};

/// A module's chip-select table: a row for each chip from left to right, and in each row the
/// levels (0 or 1) that select that chip alone, CS1 first. It has 1 to 4 chips and 1 to 4 lines.
///
/// ```
/// use ks0108_sim::Selects;
///
/// let standard = Selects::active_high([[1, 0], [0, 1]]);
/// let cs1_on_the_right = Selects::active_high([[0, 1], [1, 0]]);
/// let wide = Selects::active_low([[0, 1, 1], [1, 0, 1], [1, 1, 0]]);
/// let inverter = Selects::decoded([[0], [1]]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selects {
    /// For each chip, the lines that it watches and the levels that it wants on them.
    chips: Vec<(u16, u16)>,
    lines: usize,
}

impl Selects {
    /// Each chip has a line of its own and listens while it is high, so several can listen at once.
    ///
    /// # Panics
    /// If a row does not have exactly one 1, or for the reasons of [`decoded`](Self::decoded).
    #[track_caller]
    pub fn active_high<const CHIPS: usize, const LINES: usize>(
        table: [[u8; LINES]; CHIPS],
    ) -> Self {
        Self::decoded(table).with_own_lines(0)
    }

    /// Each chip has a line of its own and listens while it is low, so several can listen at once.
    ///
    /// # Panics
    /// If a row does not have exactly one 0, or for the reasons of [`decoded`](Self::decoded).
    #[track_caller]
    pub fn active_low<const CHIPS: usize, const LINES: usize>(table: [[u8; LINES]; CHIPS]) -> Self {
        Self::decoded(table).with_own_lines(SELECTS)
    }

    /// A chip listens only while all the lines match its row. Other levels select no chip.
    ///
    /// # Panics
    /// If the table's size is out of range, a level is not 0 or 1, or two rows are equal.
    #[track_caller]
    pub fn decoded<const CHIPS: usize, const LINES: usize>(table: [[u8; LINES]; CHIPS]) -> Self {
        assert!(
            (1..=4).contains(&CHIPS) && (1..=4).contains(&LINES),
            "a select table has 1 to 4 chips and 1 to 4 lines, not {CHIPS} and {LINES}"
        );
        let mut chips = Vec::new();
        for row in table {
            let (mut watched, mut wanted) = (0, 0);
            for (level, line) in row.into_iter().zip(Line::SELECTS) {
                assert!(level <= 1, "a select level is 0 or 1, not {level}");
                watched |= line.mask();
                wanted |= line.mask() * u16::from(level);
            }
            assert!(
                !chips.contains(&(watched, wanted)),
                "two chips have the select levels {row:?}"
            );
            chips.push((watched, wanted));
        }
        Self { chips, lines: LINES }
    }

    #[track_caller]
    fn with_own_lines(mut self, idle: u16) -> Self {
        for (chip, (watched, wanted)) in self.chips.iter_mut().enumerate() {
            *watched &= *wanted ^ idle;
            *wanted &= *watched;
            assert!(
                watched.is_power_of_two(),
                "chip {chip} must have exactly one active select line; is the table decoded?"
            );
        }
        self
    }

    #[cfg(feature = "cli")]
    pub(crate) fn reverse(&mut self) {
        self.chips.reverse();
    }

    pub(crate) fn chips(&self) -> usize {
        self.chips.len()
    }

    pub(crate) fn lines(&self) -> &'static [Line] {
        &Line::SELECTS[..self.lines]
    }

    /// The set of listening chips for each state of the four lines, CS1 in bit 0.
    pub(crate) fn truth_table(&self) -> [u8; 16] {
        std::array::from_fn(|state| {
            let levels = state as u16 * Line::Cs1.mask();
            let listening = self.chips.iter().map(|(watched, wanted)| levels & watched == *wanted);
            listening.rev().fold(0, |set, listens| set << 1 | u8::from(listens))
        })
    }
}
