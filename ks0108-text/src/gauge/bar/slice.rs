use ks0108_bus::raster::Area;

/// Some columns of one page, which the parts of a bar are drawn into. It knows only rectangles,
/// and so takes a fraction of the flash and the stack of a strip.
pub(super) struct Slice<'a> {
    pub x: i16,
    pub y: i16,
    pub columns: &'a mut [u8],
    /// Takes a part from the bar's own coordinates to the screen's.
    pub place: fn(Area) -> Area,
}

impl Slice<'_> {
    pub fn fill(&mut self, part: Area) {
        self.set(part, 0xFF);
    }

    /// Gives the pixels of `part` those of the byte `ink`.
    pub fn set(&mut self, part: Area, ink: u8) {
        let area = (self.place)(part);
        let rows = area.rows_from(self.y);
        let [from, to] = [area.left, area.right].map(|x| (x - self.x).max(0) as usize);
        for column in self.columns.iter_mut().take(to).skip(from) {
            *column = *column & !rows | ink & rows;
        }
    }
}
