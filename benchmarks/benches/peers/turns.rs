//! What turning text costs.

use ks0108_text::{FullScreen, Label, Mode, Point, Rotation, Surface, Turned};

use crate::job::Job;
use crate::races::FONT;

/// The first job draws straight on the display.
pub fn all() -> Vec<Job> {
    let turned = |name, rotation| {
        Job::ours(name, move |display, picture| {
            draw(&mut Turned::new(display, FullScreen, rotation), picture);
        })
    };
    vec![
        Job::ours("turned/0", draw),
        turned("turned/90", Rotation::Deg90),
        turned("turned/180", Rotation::Deg180),
        turned("turned/270", Rotation::Deg270),
    ]
}

/// Eight lines of twelve characters, which fit either way round.
fn draw(surface: &mut impl Surface, picture: usize) {
    let lines = ["Boiler 71.5C", "Pump running", "Flow 12.0l/m"].into_iter().cycle().skip(picture);
    for (line, row) in lines.zip(0..8) {
        Label::new(line, &FONT).mode(Mode::Opaque).draw(surface, Point::new(0, 8 * row));
    }
}
