use super::{Area, Mode, Raster, Source, solid};

pub(super) fn outline(raster: &mut dyn Raster, area: Area) {
    if area.is_empty() {
        return;
    }
    let mut edge = |edge| solid(raster, edge, Mode::Transparent);
    edge(Area { bottom: area.top + 1, ..area });
    edge(Area { top: area.bottom - 1, ..area });
    edge(Area { right: area.left + 1, ..area });
    edge(Area { left: area.right - 1, ..area });
}

/// An outline within one page. Its top and bottom share their bytes, so on a surface with no
/// memory they must be drawn together.
pub(super) struct FlatOutline(pub Area);

impl Source for FlatOutline {
    fn render(&mut self, _page: u16, x: i16, columns: &mut [u8]) -> usize {
        let Self(area) = *self;
        let inside = Area { top: area.top + 1, bottom: area.bottom - 1, ..area };
        let edges = !inside.rows_from(area.top & !7);
        for (column, x) in columns.iter_mut().zip(x..) {
            *column = if x == area.left || x == area.right - 1 { 0xFF } else { edges };
        }
        columns.len()
    }
}
