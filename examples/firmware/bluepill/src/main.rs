//! Tests the panel's wiring and reports on the serial port. Once the test passes, it shows a logo
//! and counts seconds. A timer's interrupt then sends the picture, and the main loop never waits.

#![no_std]
#![no_main]

mod gpio;
mod player;

use core::fmt::Write;

use gpio::Gpio;
use ks0108_text::interface::{CycleDelay, Polled, Words};
use ks0108_text::{
    Align, Bitmap, Display, Font, Label, Lcd, Mode, Number, Panel, Point, Rectangle, Size, Surface,
    Verdict, include_bitmap, include_font,
};
use panic_halt as _;
use player::{Layout, Player};
use stm32f1xx_hal::prelude::*;
use stm32f1xx_hal::{pac, rcc};

static LOGO: Bitmap = include_bitmap!("../../assets/logo.png");
static BODY: Font = include_font!("../../../fonts/DejaVuSans.ttf", size = 10);

const MHZ: u16 = 72;
const DELAY: CycleDelay<MHZ> = CycleDelay;
const UPTIME: Rectangle = Rectangle::new(Point::new(0, 48), Size::new(128, 16));

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = pac::Peripherals::take().unwrap();
    let clocks = rcc::Config::hse(8.MHz()).sysclk(u32::from(MHZ).MHz()).pclk1(36.MHz());
    let mut rcc = p.RCC.freeze(clocks, &mut p.FLASH.constrain().acr);
    let mut a = p.GPIOA.split(&mut rcc);
    let mut b = p.GPIOB.split(&mut rcc);
    let mut serial =
        p.USART1.tx(a.pa9.into_alternate_push_pull(&mut a.crh), 115_200.bps(), &mut rcc);
    let mut second = p.TIM2.counter_hz(&mut rcc);
    second.start(1.Hz()).unwrap();

    // PB8 to PB15 tolerate the panel's 5 V. As open drains they can be read without being turned.
    let port = Gpio {
        _data: [
            b.pb8.into_open_drain_output(&mut b.crh).erase(),
            b.pb9.into_open_drain_output(&mut b.crh).erase(),
            b.pb10.into_open_drain_output(&mut b.crh).erase(),
            b.pb11.into_open_drain_output(&mut b.crh).erase(),
            b.pb12.into_open_drain_output(&mut b.crh).erase(),
            b.pb13.into_open_drain_output(&mut b.crh).erase(),
            b.pb14.into_open_drain_output(&mut b.crh).erase(),
            b.pb15.into_open_drain_output(&mut b.crh).erase(),
        ],
        _control: [
            a.pa0.into_push_pull_output(&mut a.crl).erase(),
            a.pa1.into_push_pull_output(&mut a.crl).erase(),
            a.pa2.into_push_pull_output(&mut a.crl).erase(),
            a.pa3.into_push_pull_output(&mut a.crl).erase(),
            a.pa4.into_push_pull_output(&mut a.crl).erase(),
        ],
    };
    let mut lcd = Lcd::new(Polled::new(port, DELAY), Panel::STANDARD_128X64);

    // The test repeats, so a wire can be put right while the board runs.
    loop {
        match lcd.self_test() {
            Ok(Verdict::Passed) => break,
            Ok(fault) => writeln!(serial, "self-test: {fault}\r").ok(),
            Err(error) => writeln!(serial, "self-test: {error}\r").ok(),
        };
        while second.wait().is_err() {}
    }
    writeln!(serial, "self-test: passed\r").ok();

    let (port, _) = lcd.release().release();
    let mut player = Player::new(port, p.TIM3, &mut rcc);
    let mut display = Display::new(Words::new(Layout), Panel::STANDARD_128X64);
    display.bitmap(&LOGO, Point::new(8, 4), Mode::Opaque);
    let mut seconds = 0_i32;
    loop {
        if second.wait().is_ok() {
            seconds = seconds.saturating_add(1);
            let label = Label::new(Number::new(seconds).unit(" s since the test"), &BODY);
            label.align(Align::Center).mode(Mode::Opaque).draw_in(&mut display, UPTIME);
        }
        if player.is_idle() {
            player.play(display.next_words(&mut [0; player::CAPACITY]));
        }
    }
}
