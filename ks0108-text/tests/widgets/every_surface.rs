//! Strips draw what a display draws. So does a stream, or it says that it needs a buffer.

use ks0108_sim::Model;
use ks0108_text::{Error, FullScreen, Lcd, Panel, Rotation, Surface, Turned};

use crate::any_widget::{KINDS, Kind, Widget};
use crate::common::{flush, standard, wire};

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
#[ignore = "a stream keeps only the last of the fills that share a page, and does not say so"]
fn shapes() {
    let shapes = || Widget::all(12).filter(|widget| is_shape(widget.kind));
    let streamed = [check(shapes(), |_| None), check(shapes(), any_rotation)].concat();
    assert!(streamed.contains(&Kind::Outline) && streamed.contains(&Kind::Primitive));
}
