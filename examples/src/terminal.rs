use std::io::{self, IsTerminal, Write};
use std::thread;
use std::time::Duration;

use crossterm::cursor::MoveToPreviousLine;
use crossterm::queue;
use crossterm::style::{Color, Print, Stylize};
use ks0108_sim::Screen;

const DOT: Color = Color::AnsiValue(234);
const GLASS: Color = Color::AnsiValue(149);

/// Shows screens on standard output, each in the place of the one before.
///
/// A pipe or a file gets no pauses and only the last screen, when this is dropped.
#[derive(Debug, Default)]
pub struct Terminal {
    lines_shown: u16,
    held_back: Option<Screen>,
}

impl Terminal {
    /// One that has shown nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Shows a screen, and waits. The simulator's clock stands still meanwhile.
    pub fn show(&mut self, screen: Screen, pause: Duration) {
        if !io::stdout().is_terminal() {
            self.held_back = Some(screen);
        } else if self.paint(&screen).is_ok() {
            thread::sleep(pause);
        }
    }

    fn paint(&mut self, screen: &Screen) -> io::Result<()> {
        // A terminal that was never given a size reports 0.
        let size = crossterm::terminal::size().ok().filter(|(columns, _)| *columns > 0);
        let (columns, rows) = size.unwrap_or((80, 24));
        let has_room =
            usize::from(columns) >= screen.width() && usize::from(rows) > screen.height() / 2;
        let text = if has_room { screen.to_half_blocks() } else { to_braille(screen) };

        let mut frame = Vec::new();
        if self.lines_shown > 0 {
            queue!(frame, MoveToPreviousLine(self.lines_shown))?;
        }
        self.lines_shown = 0;
        for line in text.lines() {
            let line: String = line.chars().take(columns.into()).collect();
            queue!(frame, Print(line.with(DOT).on(GLASS)), Print("\r\n"))?;
            self.lines_shown += 1;
        }
        io::stdout().write_all(&frame)
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if let Some(screen) = &self.held_back {
            // A reader that has gone away wants no more.
            let _ = io::stdout().write_all(screen.to_half_blocks().as_bytes());
        }
    }
}

/// Two by four pixels to a character, so that 128x64 fits a terminal of 80x24.
fn to_braille(screen: &Screen) -> String {
    const DOTS: [(usize, usize); 8] =
        [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
    let mut text = String::new();
    for y in (0..screen.height() / 4).map(|row| 4 * row) {
        for x in (0..screen.width() / 2).map(|column| 2 * column) {
            let dots = DOTS.iter().rev().map(|(dx, dy)| screen.pixel(x + dx, y + dy));
            text.extend(char::from_u32(
                0x2800 + dots.fold(0, |bits, dot| bits << 1 | u32::from(dot)),
            ));
        }
        text.push('\n');
    }
    text
}
