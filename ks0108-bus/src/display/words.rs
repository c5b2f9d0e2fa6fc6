//! The carrier that fills a buffer with timed words.

use super::{Display, Due};
use crate::chip::{Chips, each_chip};
use crate::interface::{Select, Sequencer, Words};
use crate::lcd::{Carrier, Full, Lcd, Wakefulness};

impl<S: Sequencer, const CHIPS: usize> Display<Words<S>, CHIPS> {
    /// Fills `buffer` with the next words to play, and returns those. There are none if the glass
    /// is up to date. It does not wait: the module's start, too, is played as rests.
    ///
    /// You may draw between two buffers, and fill one while another plays. Play them all, in order.
    /// If that fails, call [`invalidate`](Self::invalidate), and the next words mend the glass.
    pub fn next_words<'a, const N: usize>(
        &mut self,
        buffer: &'a mut [S::Word; N],
    ) -> &'a [S::Word] {
        const { assert!(N >= CHIPS, "the buffer must hold a word for each chip") };
        let len = N - self.fill_words(buffer);
        buffer.get(..len).unwrap_or_default()
    }

    /// Sends everything that has changed, by awaiting `play` for one buffer after another. If that
    /// fails, or this future is dropped, the next flush sends the whole picture.
    #[cfg(feature = "async")]
    pub async fn flush_words<E, const N: usize>(
        &mut self,
        buffer: &mut [S::Word; N],
        mut play: impl AsyncFnMut(&[S::Word]) -> Result<(), E>,
    ) -> Result<(), E> {
        loop {
            let words @ [_, ..] = self.next_words(buffer) else { return Ok(()) };
            let if_played = core::mem::replace(&mut self.due, Due::Everything);
            play(words).await?;
            self.due = if_played;
        }
    }

    /// Returns the number of places that are left over.
    fn fill_words(&mut self, buffer: &mut [S::Word]) -> usize {
        match (self.due, self.lcd.state) {
            (Due::Everything, Wakefulness::Awake) => {
                self.lcd.interface.wait_for_all();
                self.start_over();
            }
            (Due::Everything, _) => {
                self.lcd.interface.wait_for_startup();
                self.start_switched_off();
            }
            _ if self.lcd.interface.has_started() => self.lcd.state = Wakefulness::Awake,
            _ => {}
        }
        let room = &mut Room(buffer);
        let (Ok(()) | Err(Full)) = self.plan(room);
        room.0.len()
    }
}

/// What is left of the caller's buffer.
struct Room<'a, W>(&'a mut [W]);

impl<S: Sequencer, const CHIPS: usize> Carrier<Words<S>, CHIPS> for Room<'_, S::Word> {
    type Stop = Full;

    const ALTERNATES: bool = true;
    /// Where a shared strobe is followed by a rest, sharing saves no time.
    const IS_QUICK: bool = Words::<S>::BUSY_SLOTS > 1;

    fn command(
        &mut self,
        lcd: &mut Lcd<Words<S>, CHIPS>,
        to: Select,
        byte: u8,
    ) -> Result<(), Full> {
        let words = &mut lcd.interface;
        let mut slots = words.claim(to.chips(), (1, 1), lcd.panel.idle, &mut self.0).ok_or(Full)?;
        words.put_command(&mut slots, to, byte);
        Ok(())
    }

    fn data(&mut self, lcd: &mut Lcd<Words<S>, CHIPS>, to: Select, run: &[u8]) -> Result<u8, Full> {
        let (words, rounds) = (&mut lcd.interface, (run.len() as u8, 1));
        let mut slots = words.claim(to.chips(), rounds, lcd.panel.idle, &mut self.0).ok_or(Full)?;
        words.put_data(&mut slots, to, run);
        Ok(slots.rounds)
    }

    fn by_turns(
        &mut self,
        lcd: &mut Lcd<Words<S>, CHIPS>,
        chips: Chips,
        runs: &[&[u8]; CHIPS],
        len: u8,
    ) -> Result<u8, Full> {
        let (words, mut width) = (&mut lcd.interface, 0);
        each_chip!(|chip| width += usize::from(CHIPS == 2 || chips.has(chip)));
        let mut slots =
            words.claim(chips, (len, width), lcd.panel.idle, &mut self.0).ok_or(Full)?;
        each_chip!(|chip| if CHIPS == 2 || chips.has(chip) {
            words.put_data(&mut slots, lcd.panel.select(chip), runs[chip]);
        });
        Ok(slots.rounds)
    }
}
