//! The buttons, the sensor, the relay and a steady tick.

use avr_device::atmega328p::{ADC, PORTB, PORTD, TC1};
use ks0108_text::menu::Key;

/// 20 ms at 16 MHz / 64. A button stops bouncing within one tick.
const TICK_COUNTS: u16 = 5_000;

pub struct Board {
    adc: ADC,
    timer: TC1,
    b: PORTB,
    d: PORTD,
    held: Option<Key>,
}

impl Board {
    pub fn new(adc: ADC, timer: TC1) -> Self {
        // SAFETY: the panel leaves PB4, PB5, PD2 and PD3 alone, and no interrupt is enabled.
        let (b, d) = unsafe { (PORTB::steal(), PORTD::steal()) };
        b.portb().modify(|_, w| w.pb4().set_bit());
        d.portd().modify(|_, w| w.pd2().set_bit().pd3().set_bit());
        b.ddrb().modify(|_, w| w.pb5().set_bit());
        adc.admux().write(|w| w.refs().avcc().mux().adc5());
        adc.adcsra().write(|w| w.aden().set_bit().adps().prescaler_128());
        timer.tccr1b().write(|w| w.cs1().prescale_64());
        Self { adc, timer, b, d, held: None }
    }

    pub fn wait_for_tick(&mut self) {
        while self.timer.tcnt1().read().bits() < TICK_COUNTS {}
        self.timer.tcnt1().reset();
    }

    /// The button that has gone down since the last call. Each connects its pin to ground.
    pub fn new_key(&mut self) -> Option<Key> {
        let (b, d) = (self.b.pinb().read(), self.d.pind().read());
        let held = if d.pd2().bit_is_clear() {
            Some(Key::Up)
        } else if d.pd3().bit_is_clear() {
            Some(Key::Down)
        } else {
            b.pb4().bit_is_clear().then_some(Key::Select)
        };
        let before = core::mem::replace(&mut self.held, held);
        held.filter(|_| held != before)
    }

    pub fn read_sensor(&mut self) -> u16 {
        self.adc.adcsra().modify(|_, w| w.adsc().set_bit());
        while self.adc.adcsra().read().adsc().bit_is_set() {}
        self.adc.adc().read().bits()
    }

    pub fn set_heater(&mut self, on: bool) {
        self.b.portb().modify(|_, w| w.pb5().bit(on));
    }
}
