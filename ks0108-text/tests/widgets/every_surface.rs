//! Strips draw what a display draws. So does a stream, or it says that it needs a buffer.

use ks0108_sim::{Hc595Pair, Model, Screen};
use ks0108_text::interface::Hc595;
use ks0108_text::{
    Align, Error, Font, FullScreen, Label, Lcd, Mode, Panel, Point, Rectangle, Rotation, Size,
    Surface, Turned, include_font,
};

use crate::any_widget::{KINDS, Kind, Widget};
use crate::common::{flush, standard, wire};

static SMALL: Font = include_font!("../fonts/5x8.bdf");
const MODES: [Mode; 5] = [Mode::Transparent, Mode::Opaque, Mode::Inverted, Mode::Xor, Mode::Erase];

fn draw(widget: Widget, surface: &mut impl Surface, rotation: Option<Rotation>) {
    match rotation {
        None => widget.draw(surface),
        Some(rotation) => widget.draw(&mut Turned::new(surface, FullScreen, rotation)),
    }
}

/// Returns the kind of each picture with ink that a stream drew.
fn check(
    widgets: impl Iterator<Item = Widget>,
    rotation: fn(Widget) -> Option<Rotation>,
) -> Vec<Kind> {
    let ((sim, mut display), lcd_sim) = (standard(), Model::new().build());
    let mut lcd = Lcd::new(wire(&lcd_sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    let (mut streamed, mut wrong) = (Vec::new(), Vec::new());
    for widget in widgets {
        let rotation = rotation(widget);
        display.erase(FullScreen);
        draw(widget, &mut display, rotation);
        flush(&sim, &mut display);
        let expected = sim.screen();
        let mut compare = |surface| {
            if lcd_sim.screen() != expected {
                let [drawn, due] = [&lcd_sim.screen(), &expected].map(|it| it.to_half_blocks());
                println!("{surface}, {widget:?}, {rotation:?}:\n{drawn}\nshould be\n{due}");
                wrong.push((surface, widget));
            }
        };

        lcd.redraw(FullScreen, |strip| draw(widget, strip, rotation)).unwrap();
        compare("strip");

        lcd.clear().unwrap();
        match lcd.stream(|stream| draw(widget, stream, rotation)) {
            Err(Error::NeedsBuffer) => {}
            sent => {
                sent.unwrap();
                compare("stream");
                streamed.extend((!expected.is_blank()).then_some(widget.kind));
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:?}");
    streamed
}

/// These are drawn as several fills.
fn is_shape(kind: Kind) -> bool {
    matches!(kind, Kind::Outline | Kind::Primitive)
}

fn any_rotation(widget: Widget) -> Option<Rotation> {
    Some([Rotation::Deg90, Rotation::Deg180, Rotation::Deg270][widget.seed as usize % 3])
}

#[test]
fn upright() {
    let streamed = check(Widget::all(8).filter(|widget| !is_shape(widget.kind)), |_| None);
    // The renderer draws single pixels.
    for kind in KINDS.into_iter().filter(|kind| !is_shape(*kind) && *kind != Kind::Renderer) {
        assert!(streamed.contains(&kind), "a stream refuses every {kind:?}");
    }
}

#[test]
fn turned() {
    let streamed = check(Widget::all(3).filter(|widget| !is_shape(widget.kind)), any_rotation);
    assert!(KINDS.iter().filter(|kind| streamed.contains(kind)).count() > KINDS.len() / 2);
}

#[test]
fn shapes() {
    let shapes = || Widget::all(12).filter(|widget| is_shape(widget.kind));
    let streamed = [check(shapes(), |_| None), check(shapes(), any_rotation)].concat();
    assert!(streamed.contains(&Kind::Outline) && streamed.contains(&Kind::Primitive));
}

/// An expander, like an AVR, takes a small font's glyphs straight from flash.
#[test]
fn poured_text_is_as_on_a_display() {
    let (sim, mut display) = standard();
    let mut rng = fastrand::Rng::with_seed(1);
    let text = "a\u{AD}b\u{2013}é\u{A0}Wide enough to cross both chips";
    for panel in [Panel::STANDARD_128X64, Panel::STANDARD_128X64.upside_down()] {
        let lcd_sim = Model::new().build();
        let mut lcd = Lcd::new(Hc595::new(Hc595Pair::new(&lcd_sim), lcd_sim.delay()), panel);
        lcd.init().unwrap();
        for mode in MODES.into_iter().cycle().take(30) {
            let label = Label::new(&text[..rng.usize(11..text.len())], &SMALL).mode(mode);
            let label =
                label.align(rng.choice([Align::Left, Align::Center, Align::Right]).unwrap());
            let corner = Point::new(rng.i32(-30..100), 8 * rng.i32(-1..8));
            let place = Rectangle::new(corner, Size::new(rng.u32(..140), rng.u32(..20)));
            let elsewhere = Point::new(rng.i32(-30..100), (corner.y + 32) % 64);

            display.erase(FullScreen);
            label.draw_in(&mut display, place);
            label.draw(&mut display, elsewhere);
            flush(&sim, &mut display);
            lcd.clear().unwrap();
            lcd.stream(|stream| {
                label.draw_in(stream, place);
                label.draw(stream, elsewhere);
            })
            .unwrap();
            let (glass, is_turned) = (lcd_sim.screen(), panel != Panel::STANDARD_128X64);
            let seen =
                |x, y| if is_turned { glass.pixel(127 - x, 63 - y) } else { glass.pixel(x, y) };
            Screen::from_fn(128, 64, seen).assert_same(&sim.screen());
        }
    }
}
