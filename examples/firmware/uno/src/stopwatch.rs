//! Tells an emulator where the scenes begin and end, through two spare registers.

use avr_device::atmega328p::CPU;
use scenes::Observer;

const BETWEEN_SCENES: u8 = 0;
const FINISHED: u8 = 255;

/// Plays some scenes, and stops.
#[inline(always)]
pub fn race<E>(cpu: CPU, play: impl FnOnce(&mut Marks) -> Result<(), E>) -> ! {
    let mut marks = Marks(cpu);
    if play(&mut marks).is_ok() {
        marks.begin(FINISHED);
    }
    crate::halt()
}

/// The emulator's stopwatch.
pub struct Marks(CPU);

impl Observer for Marks {
    fn begin(&mut self, scene: u8) {
        self.0.gpior0().write(|w| w.set(scene));
    }

    fn frame(&mut self) {
        self.0.gpior1().write(|w| w.set(1));
    }

    fn end(&mut self) {
        self.begin(BETWEEN_SCENES);
    }
}
