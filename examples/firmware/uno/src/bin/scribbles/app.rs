//! Seeded scribbles in every mode, on and off the screen. It knows no hardware.

use ks0108_text::gauge::Bar;
use ks0108_text::interface::Interface;
use ks0108_text::{Align, Bitmap, Display, Error, Font, FullScreen, Label, Lcd, Marquee, Mode};
use ks0108_text::{Panel, Point, Rectangle, Size, Surface, include_bitmap, include_font};
use scenes::Observer;

static ASCII: Font = include_font!("../scenes/5x8.bdf");
static DIGITS: Font = include_font!("../scenes/5x8.bdf", chars = ['0'..='9']);
static LOGO: Bitmap = include_bitmap!("../../assets/logo.png");

const FRAMES: u16 = 600;
const MODES: [Mode; 5] = [Mode::Transparent, Mode::Opaque, Mode::Inverted, Mode::Xor, Mode::Erase];
const TEXTS: [&str; 6] = [
    "Hello 123, world of 4567 long lines",
    "a\t1\n2\r\x01\x7f\0~ \x08\x0e",
    "é−1\u{200b}“2”\u{a0}日9",
    "12\u{ad}",
    "7",
    "",
];

type Outcome<T, I> = Result<T, Error<<I as Interface>::Error>>;

/// Scenes 1 and 3 have no buffer, and 2 and 4 a `Display`. The last two are upside down.
///
/// It draws on the left chip alone: a mirror of both leaves too little stack for turned text.
pub fn play<I: Interface>(mut interface: I, observer: &mut impl Observer) -> Outcome<(), I> {
    let mut dice = Dice(1);
    for scene in [1, 3] {
        let panel = Panel::SINGLE_64X64;
        let mut lcd = Lcd::new(interface, if scene == 1 { panel } else { panel.upside_down() });
        observer.begin(scene);
        unbuffered(&mut lcd, &mut dice, observer)?;
        observer.end();
        observer.begin(scene + 1);
        interface = buffered(lcd, &mut dice, observer)?.release();
        observer.end();
    }
    Ok(())
}

fn unbuffered<I: Interface>(
    lcd: &mut Lcd<I, 1>,
    dice: &mut Dice,
    observer: &mut impl Observer,
) -> Outcome<(), I> {
    lcd.init()?;
    for _ in 0..FRAMES {
        let mut area = dice.area();
        area.top_left.y &= !7;
        area.size.height = 8;
        let mode = dice.pick(&[Mode::Opaque, Mode::Inverted]);
        lcd.stream(|stream| draw(stream, dice, area, mode))?;
        observer.frame();
    }
    Ok(())
}

fn buffered<I: Interface>(
    lcd: Lcd<I, 1>,
    dice: &mut Dice,
    observer: &mut impl Observer,
) -> Outcome<Lcd<I, 1>, I> {
    let mut display = Display::from_lcd(lcd);
    for _ in 0..FRAMES {
        let (area, mode) = (dice.area(), dice.pick(&MODES));
        match dice.below(10) {
            0 => display.scroll(FullScreen, dice.below(20) - 10),
            1 => display.invert(area),
            2 => display.bitmap(&LOGO, area.top_left - Point::new(dice.below(90), 0), mode),
            3 => {
                let mut bar = Bar::new(area, 0..=50).value(dice.below(60));
                bar.draw(&mut display);
                bar.update(&mut display, dice.below(60));
            }
            _ => draw(&mut display, dice, area, mode),
        }
        display.flush()?;
        observer.frame();
    }
    Ok(display.release())
}

#[inline(never)] // Its locals and the other widgets' do not fit beside a `Display` together.
fn draw(surface: &mut impl Surface, dice: &mut Dice, area: Rectangle, mode: Mode) {
    let (text, font) = (dice.pick(&TEXTS), dice.pick(&[&ASCII, &ASCII, &DIGITS]));
    let label = Label::new(text, font).mode(mode);
    match dice.below(8) {
        0 => surface.fill(area),
        1 => surface.erase(area),
        2 | 3 => label.align(dice.pick(&[Align::Center, Align::Right])).draw_in(surface, area),
        4 => {
            let mut marquee = Marquee::new(text, font, area).mode(mode).gap(dice.below(9) as u8);
            marquee.step(dice.below(256) as u8);
            marquee.draw(surface);
        }
        _ => label.draw(surface, area.top_left - Point::new(dice.below(3) * dice.below(100), 0)),
    }
}

/// A 16-bit xorshift generator.
struct Dice(u16);

impl Dice {
    fn below(&mut self, limit: u16) -> i32 {
        self.0 ^= self.0 << 7;
        self.0 ^= self.0 >> 9;
        self.0 ^= self.0 << 8;
        (self.0 % limit).into()
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u16) as usize]
    }

    fn area(&mut self) -> Rectangle {
        let top_left = Point::new(self.below(86) - 20, self.below(80) - 12);
        Rectangle::new(top_left, Size::new(self.below(76) as u32, self.below(30) as u32))
    }
}
