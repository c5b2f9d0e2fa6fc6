use std::convert::Infallible;
use std::fmt::Debug;
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal_async as hal;
use ks0108_text::interface::{
    AsyncInterface, Control, CycleDelay, Hc595, Interface, Mcp23017, Register, Select, Sequencer,
    Timing, Words,
};
use ks0108_text::{Budget, Display, Error, Panel, Progress, Surface};

use crate::interfaces::Port;

/// A sequencer with only what is required.
#[derive(Debug)]
struct Dma;

impl Sequencer for Dma {
    type Word = u16;

    const SLOT: Duration = Duration::from_micros(6);

    fn word(&self, data: u8, _: Control) -> u16 {
        data.into()
    }
}

/// An async interface with only what is required.
struct Bus;

impl AsyncInterface for Bus {
    type Error = Infallible;

    async fn write(&mut self, _: Select, _: Register, _: u8) -> Result<(), Infallible> {
        Ok(())
    }
}

type Played = Display<Words<Dma>>;

signatures! {
    Words::new: fn(Dma) -> Words<Dma>;
    Words::release: fn(Words<Dma>) -> Dma;
    Display::next_words: for<'a> fn(&mut Played, &'a mut [u16; 2]) -> &'a [u16];
    Display::invalidate: fn(&mut Played);
    Display::restart: fn(&mut Played);
    Display::refresh: fn(&mut Played);
    Display::into_interface: fn(Played) -> Words<Dma>;
}

implements! {
    Played, Display<Bus>: [Surface + Debug];
    Words<Dma>: [Debug];
    &'static mut Port: [Interface<Error = Infallible>];
    CycleDelay<48>, CycleDelay<600>: [DelayNs + Copy + Debug + Default];
}

const _: Played = Display::new(Words::new(Dma), Panel::STANDARD_128X64);
const _: (Duration, Duration, Timing) = (Words::<Dma>::RISE, Words::<Dma>::FALL, Dma::TIMING);
const _: (u8, bool) = (Bus::SELECT_LINES, Bus::ALTERNATE);

#[expect(dead_code, reason = "it only has to compile")]
mod awaited {
    use super::*;

    async fn on_a_bus<I: AsyncInterface>(mut bus: I) -> Result<Progress, Error<I::Error>> {
        bus.reset().await.and(bus.flush().await).map_err(Error::Interface)?;
        let mut display = Display::new(bus, Panel::STANDARD_128X64);
        display.init_async().await?;
        display.flush_async().await?;
        display.flush_within_async(Budget::strobes(8)).await
    }

    async fn on_expanders(
        i2c: impl hal::i2c::I2c,
        spi: impl hal::spi::SpiDevice,
        delay: impl hal::delay::DelayNs,
    ) {
        on_a_bus(Mcp23017::new(i2c, 0x20).timing(Timing::KS0108B)).await.ok();
        on_a_bus(Hc595::new(spi, delay).timing(Timing::KS0108B)).await.ok();
    }

    async fn on_pins(
        display: &mut Display<Port>,
        timer: &mut impl hal::delay::DelayNs,
    ) -> Result<(), Error<Infallible>> {
        display.init_yielding(Budget::strobes(8), timer).await?;
        display.flush_yielding(Budget::strobes(8), timer).await
    }

    async fn as_words(display: &mut Played) -> Result<(), char> {
        display.flush_words(&mut [0; 8], async |_: &[u16]| Err('x')).await
    }
}
