use ks0108_bus::raster::Area;

/// Some columns of one page, which the parts of a bar are drawn into. It knows only rectangles,
/// and so takes a fraction of the flash and the stack of a strip.
pub(super) struct Slice<'a> {
    pub x: i16,
    pub y: i16,
    pub columns: &'a mut [u8],
}

impl Slice<'_> {
    #[inline]
    pub fn fill(&mut self, area: Area) {
        self.set(area, 0xFF);
    }

    /// Gives the pixels of `area` those of the byte `ink`.
    #[inline(never)]
    pub fn set(&mut self, area: Area, ink: u8) {
        let (rows, mut x) = (area.rows_from(self.y), self.x);
        for column in &mut *self.columns {
            if area.left <= x && x < area.right {
                *column = *column & !rows | ink & rows;
            }
            x += 1;
        }
    }
}
