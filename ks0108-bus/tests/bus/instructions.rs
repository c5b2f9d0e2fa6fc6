//! The seven instructions, one by one.

use ks0108_bus::Instruction::{SetColumn, SetPage, SetPower, SetStartLine, WriteData};
use ks0108_bus::{Chip, Display, Error, FullScreen, Lcd, Panel, Power, Surface};
use ks0108_sim::{Model, Simulator, WriteKind};

use crate::bench::{Polled, cost, polled, standard, timed};

fn lcd() -> (Simulator, Lcd<Polled>) {
    let sim = Model::new().build();
    let mut lcd = Lcd::new(polled(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    (sim, lcd)
}

#[test]
fn writes_reach_the_chip_that_is_named() {
    let (sim, mut lcd) = lcd();
    for instruction in
        [SetPage(1), SetColumn(63), WriteData(0b0110), WriteData(0b1001), SetStartLine(8)]
    {
        lcd.execute(Chip::Second, instruction).unwrap();
    }
    sim.screen().crop(127, 0, 1, 4).assert_art(".\n#\n#\n.");
    sim.screen().crop(63, 0, 2, 4).assert_art(".#\n..\n..\n.#");
    assert_eq!(cost(&sim, || lcd.execute(Chip::Second, SetColumn(1)).unwrap()).write_strobes, 0);

    lcd.execute(Chip::Second, SetPower(Power::Off)).unwrap();
    assert!(sim.screen().is_blank());
    let status = lcd.read_status(Chip::Second).unwrap();
    assert_eq!((status.is_busy(), status.is_in_reset(), status.power()), (true, false, Power::Off));
    assert_eq!(lcd.read_status(Chip::First).unwrap().power(), Power::On);
}

#[test]
fn ram_reads_back_and_writing_goes_on_in_the_right_place() {
    let (_, mut lcd) = lcd();
    for instruction in [SetPage(6), SetColumn(62), WriteData(1), WriteData(2), WriteData(3)] {
        lcd.execute(Chip::First, instruction).unwrap();
    }
    let mut bytes = [0xFF; 4];
    lcd.read_data(Chip::First, 6, 62, &mut bytes).unwrap();
    assert_eq!(bytes, [1, 2, 3, 0]);
    for column in [2, 3] {
        lcd.read_data(Chip::First, 6, 62, &mut bytes).unwrap();
        lcd.execute(Chip::First, SetColumn(column)).unwrap();
        lcd.execute(Chip::First, WriteData(column)).unwrap();
    }
    lcd.read_data(Chip::First, 6, 1, &mut bytes).unwrap();
    assert_eq!(bytes, [0, 2, 3, 0]);
}

#[test]
fn what_does_not_exist_is_refused() {
    let (sim, mut lcd) = lcd();
    let spent = cost(&sim, || {
        for instruction in [SetPage(8), SetColumn(64), SetStartLine(255)] {
            assert_eq!(lcd.execute(Chip::First, instruction), Err(Error::OutOfRange));
        }
        assert_eq!(lcd.execute(Chip::Third, WriteData(0)), Err(Error::OutOfRange));
        assert_eq!(lcd.read_data(Chip::First, 8, 0, &mut [0]), Err(Error::OutOfRange));
    });
    assert_eq!(spent.pin_calls, 0);

    let mut write_only = Lcd::new(timed(&Model::new().build()), Panel::STANDARD_128X64);
    assert_eq!(write_only.read_status(Chip::First), Err(Error::WriteOnly));
    assert_eq!(write_only.self_test(), Err(Error::WriteOnly));
}

#[test]
fn the_noise_of_power_up_is_never_shown() {
    let sim = Model::new().build();
    Display::new(timed(&sim), Panel::STANDARD_128X64).init().unwrap();
    let writes = sim.take_writes();
    let on = writes.iter().position(|write| (write.kind, write.byte) == (WriteKind::Command, 0x3F));
    assert_eq!(on, Some(writes.len() - 1));
}

#[test]
fn the_picture_survives_being_switched_off() {
    let (sim, mut display) = standard();
    display.set_power(Power::Off);
    display.outline(FullScreen);
    display.flush().unwrap();
    assert!(sim.screen().is_blank());
    display.set_power(Power::On);
    assert_eq!(cost(&sim, || display.flush().unwrap()).write_strobes, 1);
    assert!(sim.screen().pixel(0, 0));
}
