use std::io::{self, IsTerminal};
use std::time::Duration;

use crossterm::event::{self, KeyCode, KeyModifiers};
use crossterm::terminal::{disable_raw_mode, enable_raw_mode};
use ks0108_text::menu::Key;

/// The keyboard, in place of four buttons: the arrows, with Enter for right and Esc for left.
#[derive(Debug)]
pub struct Keyboard {
    is_open: bool,
    /// What the left and the right arrow give.
    sideways: (Key, Key),
}

impl Keyboard {
    /// Takes over the terminal until it is dropped. With no terminal, it is closed from the start.
    pub fn open() -> io::Result<Self> {
        let is_open = io::stdin().is_terminal() && io::stdout().is_terminal();
        if is_open {
            enable_raw_mode()?;
        }
        Ok(Self { is_open, sideways: (Key::Back, Key::Select) })
    }

    /// Makes it six buttons: the left and the right arrow are keys of their own.
    pub fn with_left_and_right(mut self) -> Self {
        self.sideways = (Key::Left, Key::Right);
        self
    }

    /// False once Q or Ctrl-C has been pressed.
    pub fn is_open(&self) -> bool {
        self.is_open
    }

    /// The next key, if one comes in time.
    pub fn wait(&mut self, timeout: Duration) -> io::Result<Option<Key>> {
        if !self.is_open || !event::poll(timeout)? {
            return Ok(None);
        }
        let Some(press) = event::read()?.as_key_press_event() else { return Ok(None) };
        Ok(match (press.code, press.modifiers) {
            (KeyCode::Up, _) => Some(Key::Up),
            (KeyCode::Down, _) => Some(Key::Down),
            (KeyCode::Left, _) => Some(self.sideways.0),
            (KeyCode::Right, _) => Some(self.sideways.1),
            (KeyCode::Enter, _) => Some(Key::Select),
            (KeyCode::Esc, _) => Some(Key::Back),
            (KeyCode::Char('q' | 'Q'), _) | (KeyCode::Char('c'), KeyModifiers::CONTROL) => {
                self.is_open = false;
                None
            }
            _ => None,
        })
    }
}

impl Drop for Keyboard {
    fn drop(&mut self) {
        // A terminal that has gone away needs no restoring.
        let _ = disable_raw_mode();
    }
}
