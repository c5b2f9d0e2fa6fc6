//! Works the Uno's thermostat, and the same application on the host, step for step.

#[path = "../../uno/src/bin/thermostat/app.rs"]
mod app;

use std::time::Duration;

use anyhow::{Result, ensure};
use ks0108_sim::{Drive, Screen};
use ks0108_text::menu::Key;
use ks0108_text::{Display, Panel};

use crate::host;
use crate::uno::{Pin, Port, Uno};
use app::Thermostat;

const BUTTONS: [(Key, Pin); 3] =
    [(Key::Up, Pin(Port::D, 2)), (Key::Down, Pin(Port::D, 3)), (Key::Select, Pin(Port::B, 4))];
const HEATER: Pin = Pin(Port::B, 5);
const SENSOR: u8 = 5;

/// Half the time that the logo is shown for.
const HALF_LOGO: Duration = Duration::from_millis(500);
const PRESS: Duration = Duration::from_millis(150);
/// Long enough for the next reading, and for its picture to reach the glass.
const SETTLE: Duration = Duration::from_millis(400);

#[derive(Clone, Copy, Debug)]
enum Step {
    /// The ADC's reading changes to this.
    Sense(u16),
    Press(Key),
}

/// A frost and a warm room. Then the target goes up by a degree, which starts the heater.
const SCRIPT: [Step; 10] = [
    Step::Sense(95),
    Step::Sense(147),
    Step::Press(Key::Select),
    Step::Press(Key::Select),
    Step::Press(Key::Up),
    Step::Press(Key::Up),
    Step::Press(Key::Select),
    Step::Press(Key::Up),
    Step::Press(Key::Select),
    Step::Sense(146),
];

pub fn run(elf: &str, busy_time: Duration) -> Result<()> {
    let mut uno = Uno::new(elf, busy_time)?;
    let (panel, interface) = host::panel();
    let mut display = Display::new(interface, Panel::STANDARD_128X64);

    wait(&mut uno, HALF_LOGO, None)?;
    app::draw_logo(&mut display);
    display.flush()?;
    compare(&uno, &panel.screen(), "at start-up")?;
    wait(&mut uno, HALF_LOGO, None)?;

    let (mut thermostat, mut reading) = (Thermostat::new(), 0);
    for (index, step) in SCRIPT.into_iter().enumerate() {
        match step {
            Step::Sense(new) => {
                reading = new;
                // simavr reads 5 V as 1,023, and rounds down.
                uno.avr.set_analog(SENSOR, (u32::from(reading) * 5000).div_ceil(1023));
            }
            Step::Press(key) => {
                wait(&mut uno, PRESS, Some(key))?;
                thermostat.press(key);
            }
        }
        wait(&mut uno, SETTLE, None)?;
        thermostat.measure(reading);
        thermostat.draw(&mut display);
        display.flush()?;

        let when = format!("after step {}, {step:?},", index + 1);
        compare(&uno, &panel.screen(), &when)?;
        let heater = uno.drive(HEATER);
        ensure!(heater == thermostat.is_heating().into(), "{when} the heater's pin is {heater:?}");
    }

    println!("{}", uno.panel.screen().to_half_blocks());
    uno.print_memory();
    println!("The screen and the heater are as on the host after all {} steps.", SCRIPT.len());
    Ok(())
}

/// Runs the firmware with one button held, or none. An open button needs its pull-up to read high.
pub fn wait(uno: &mut Uno, time: Duration, held: Option<Key>) -> Result<()> {
    let end = uno.avr.now() + time;
    while uno.avr.now() < end {
        for (key, pin) in BUTTONS {
            let high = held != Some(key) && uno.drive(pin) == Drive::PullUp;
            uno.set_input(pin, high);
        }
        uno.step()?;
    }
    Ok(())
}

pub fn compare(uno: &Uno, on_host: &Screen, when: &str) -> Result<()> {
    let shown = uno.panel.screen();
    ensure!(shown == *on_host, "{when} the screen {}", host::difference(&shown, on_host));
    Ok(())
}
