//! How a widget draws all of its region, on any surface.

use ks0108_bus::canvas::{Area, Canvas, Memory, solid};
use ks0108_bus::{Mode, Surface, Viewport};

/// Replaces `part` with what `picture` draws on a blank canvas: in place if the surface is a
/// buffer, and otherwise in strips.
pub(crate) fn replace(surface: &mut impl Surface, part: Area, picture: impl Fn(&mut dyn Canvas)) {
    if surface.memory() == Memory::Buffer {
        solid(surface, part, Mode::Erase);
        picture(&mut Viewport::clipping(surface as &mut dyn Canvas, part));
    } else {
        surface.redraw(part, |strip| picture(strip));
    }
}
