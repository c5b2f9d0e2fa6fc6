//! Helps to say what a line should look like, and to see what it does look like.

use ks0108_sim::Screen;
use ks0108_text::menu::{Browser, Row, Rows, View};
use ks0108_text::{Content, Display, Font, Mode};

use crate::canvas::{Canvas, Rig};
use crate::common::{Wiring, area};
use crate::typeface::{Shape, Typeface};

/// What the glass shows after `draw`.
pub fn glass(draw: impl FnOnce(&mut Display<Wiring>)) -> Screen {
    let mut rig = Rig::standard();
    draw(&mut rig.display);
    rig.display.flush().unwrap();
    rig.sim.screen()
}

/// A screen with a shape at each of some places.
pub fn placed(shapes: &[(i64, i64, Shape)]) -> Screen {
    let mut canvas = Canvas::new(128, 64);
    for (x, y, shape) in shapes {
        canvas.draw(shape, (*x, *y), [0, 0, 128, 64], Mode::Transparent);
    }
    canvas.screen()
}

/// A screen with a text at each of some places.
pub fn written(face: &Typeface, texts: &[(i64, i64, &str)]) -> Screen {
    placed(&texts.iter().map(|(x, y, text)| (*x, *y, face.set(text))).collect::<Vec<_>>())
}

#[derive(Clone, Copy)]
struct OneRow<L, V>(L, Option<V>);

impl<L: Content, V: Content> View<()> for OneRow<L, V> {
    type Event = ();

    fn rows(self, (): &(), rows: &mut Rows<'_, Self, ()>) {
        match self.1 {
            Some(value) => rows.add(Row::info(self.0).value(value)),
            None => rows.add(Row::info(self.0)),
        }
    }
}

/// The columns that a menu leaves blank at either end of a row.
pub const PADDING: i64 = 2;

/// A menu of one row, `width` by 16, after some `steps`. The highlight is taken off.
pub fn menu_row(
    font: &'static Font,
    (label, value): (impl Content, Option<impl Content>),
    width: u32,
    steps: u8,
) -> Screen {
    let mut browser =
        Browser::new(OneRow(label, value), font, area(0, 0, width, 16)).row_height(16);
    browser.step(steps);
    let screen = glass(|display| browser.draw(display, &()));
    Screen::from_fn(128, 64, |x, y| screen.pixel(x, y) != (x < width as usize && y < 16))
}

/// For a row that has only a label.
pub const NO_VALUE: Option<&str> = None;
