//! Rolls text under a heading. The flush runs on a budget, so the task that blinks the LED is
//! never kept waiting for long.

#![no_std]
#![no_main]

mod gpio;

use cortex_m::delay::Delay;
use embassy_executor::Spawner;
use embassy_futures::yield_now;
use embassy_rp::gpio::{AnyPin, Level, Output};
use embassy_rp::{Peri, clocks};
use embassy_time::{Duration, Timer};
use gpio::Gpio;
use ks0108_text::interface::Timed;
use ks0108_text::{
    Align, Budget, Display, Font, Label, Mode, Panel, Point, Progress, Rectangle, Size, Ticker,
    include_font,
};
use panic_halt as _;

static BODY: Font = include_font!("../../../fonts/DejaVuSans.ttf", size = 10);

const NEWS: &str = "Ferries run every 20 minutes from pier 2.\n\nWind: west, force 4. High water \
    is at 14:35.\n\nThe last boat back leaves the island at 22:10.";
const HEADING: Rectangle = Rectangle::new(Point::zero(), Size::new(128, 16));
const WINDOW: Rectangle = Rectangle::new(Point::new(0, 16), Size::new(128, 48));
/// A strobe waits 14 µs at the most, so this yields about twice a millisecond.
const SLICE: Budget = Budget::strobes(32);

type Screen = Display<Timed<Gpio, Delay>>;

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    let output = |pin: Peri<'static, AnyPin>| Output::new(pin, Level::Low);
    let lines = [
        p.PIN_0.into(),
        p.PIN_1.into(),
        p.PIN_2.into(),
        p.PIN_3.into(),
        p.PIN_4.into(),
        p.PIN_5.into(),
        p.PIN_6.into(),
        p.PIN_7.into(),
        p.PIN_8.into(),
        p.PIN_9.into(),
        p.PIN_10.into(),
        p.PIN_11.into(),
    ];
    let port = Gpio { _outputs: lines.map(output) };
    // Not `embassy_time::Delay`: it counts ticks of 1 µs, so a wait can end a whole strobe early.
    let delay = Delay::new(cortex_m::Peripherals::take().unwrap().SYST, clocks::clk_sys_freq());
    let mut display = Display::new(Timed::new(port, delay), Panel::STANDARD_128X64);
    // The port's timing has no wait for the module to start, as that would block.
    Timer::after_millis(50).await;
    display.init().unwrap();

    spawner.spawn(roll_news(display).unwrap());
    spawner.spawn(blink(output(p.PIN_25.into())).unwrap());
}

#[embassy_executor::task]
async fn roll_news(mut display: Screen) {
    Label::new("Harbour news", &BODY)
        .align(Align::Center)
        .mode(Mode::Inverted)
        .draw_in(&mut display, HEADING);

    let mut ticker = Ticker::new(NEWS, &BODY, WINDOW).looping();
    // The liquid crystal is slow: a faster roll smears.
    let mut beat = embassy_time::Ticker::every(Duration::from_millis(120));
    loop {
        let _ = ticker.step(&mut display, 1);
        while display.flush_within(SLICE) == Ok(Progress::Pending) {
            yield_now().await;
        }
        beat.next().await;
    }
}

#[embassy_executor::task]
async fn blink(mut led: Output<'static>) {
    loop {
        led.toggle();
        Timer::after_millis(250).await;
    }
}
