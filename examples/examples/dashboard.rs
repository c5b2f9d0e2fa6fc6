//! A bench supply's front panel, which sends only what changes: `cargo run --example dashboard`.

use std::time::Duration;

use ks0108_examples::{Error, Terminal, area, start};
use ks0108_fonts::{FIXED_8X16, SMALL};
use ks0108_text::gauge::{Bar, Dial, Readout, StripChart};
use ks0108_text::{Align, Number};

fn main() -> Result<(), Error> {
    let (sim, mut display) = start()?;
    let mut terminal = Terminal::new();

    let mut dial = Dial::new(area(0, 0, 59, 32), 0..=15_000).ticks(6);
    let mut volts = Readout::new(area(0, 34, 59, 16), &FIXED_8X16)
        .format(|millivolts| Number::new(millivolts / 10).decimals(2).unit(" V"))
        .align(Align::Center);
    let mut history = StripChart::<60>::new(area(64, 0, 64, 32), 0..=3_000);
    let mut amps = Readout::new(area(64, 34, 64, 16), &FIXED_8X16)
        .format(|milliamps| Number::new(milliamps).decimals(3).unit(" A"))
        .align(Align::Center);
    let mut power = Bar::new(area(0, 52, 128, 12), 0..=30_000)
        .label(&SMALL, |milliwatts| Number::new(milliwatts / 100).decimals(1).unit(" W"))
        .peak_hold(20);

    dial.draw(&mut display);
    volts.draw(&mut display);
    amps.draw(&mut display);
    power.draw(&mut display);

    for tick in 0..150 {
        let (millivolts, milliamps) = measure(tick);
        dial.update(&mut display, millivolts);
        volts.update(&mut display, millivolts);
        history.update(&mut display, milliamps);
        amps.update(&mut display, milliamps);
        power.update(&mut display, millivolts * milliamps / 1_000);
        display.flush()?;
        terminal.show(sim.screen(), Duration::from_millis(80));
    }
    Ok(())
}

/// Stands in for an ADC: a soft start, and then a load that comes and goes.
fn measure(tick: i32) -> (i32, i32) {
    let set = 12_000.min(400 * tick);
    let load = 0.12 + 0.07 * (f64::from(tick) / 6.0).sin() * (f64::from(tick) / 23.0).cos();
    let milliamps = (f64::from(set) * load) as i32;
    (set - milliamps / 8, milliamps)
}
