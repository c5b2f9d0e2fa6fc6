//! Tells an emulator where the scenes begin and end, through two spare registers.

use avr_device::atmega328p::CPU;
use ks0108_text::interface::Interface;
use scenes::Observer;

const BETWEEN_SCENES: u8 = 0;
const FINISHED: u8 = 255;

/// Plays the nine scenes, and stops.
#[inline(always)]
pub fn race(interface: impl Interface, cpu: CPU) -> ! {
    let mut marks = Marks(cpu);
    if scenes::play(interface, &mut marks).is_ok() {
        marks.begin(FINISHED);
    }
    crate::halt()
}

struct Marks(CPU);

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
