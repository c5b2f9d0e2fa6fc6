//! Scrolling through the start line registers.

use super::{Display, Due};
use crate::canvas::{Area, Canvas, coordinate, solid};
use crate::chip::each_chip;
use crate::{Frame, Mode, Point, Region};

impl<I, const CHIPS: usize> Display<I, CHIPS> {
    /// Moves what is in `region` up by `rows`, or down if that is negative. The rows that come
    /// in are blank, and the rest of the screen stays put.
    ///
    /// A chip that the region mostly covers scrolls through its start line register, and only
    /// the new rows and what must stay put are sent. On other chips the region is sent again.
    /// Coordinates go on meaning what they did.
    #[inline]
    pub fn scroll<R: Region>(&mut self, region: R, rows: i32) {
        self.roll(region, rows);
        let rows = coordinate(rows);
        if self.rolls::<R>() {
            let (top, bottom) = if rows < 0 { (0, -rows) } else { (64 - rows, 64) };
            let incoming = Area { top, bottom, ..self.lcd.panel.area() };
            solid(self, incoming, Mode::Erase);
        }
    }

    /// Like [`scroll`](Self::scroll), but may leave anything in the rows that come in. Drawing
    /// over those sends less than erasing them first would.
    #[inline]
    pub fn roll<R: Region>(&mut self, region: R, rows: i32) {
        let (screen, rows) = (self.lcd.panel.area(), coordinate(rows));
        self.due = self.due.max(Due::View);
        if self.rolls::<R>() {
            each_chip!(|chip| self.lanes[chip].start_line = self.start_line_after(chip, rows));
        } else {
            self.scroll_area(region.area_on(screen).intersection(screen), rows);
        }
    }

    /// Whether the start lines alone do the work.
    #[inline]
    fn rolls<R: Region>(&self) -> bool {
        R::IS_FULL_SCREEN && !self.lcd.panel.is_stacked()
    }

    fn start_line_after(&self, chip: usize, rows: i16) -> u8 {
        let rows = if self.lcd.panel.orientation.is_flipped() { -rows } else { rows };
        self.lanes[chip % CHIPS].start_line.wrapping_add(rows as u8) % 64
    }

    /// Works out what each column should show, and stores that under the new start line. The
    /// mirror then knows what really has to be sent.
    fn scroll_area(&mut self, area: Area, rows: i16) {
        let panel = self.lcd.panel;
        let start_lines: [u8; CHIPS] = core::array::from_fn(|chip| {
            let covered = area.intersection(panel.tile(chip));
            let mostly = covered.width() * covered.height() > 64 * 64 / 2;
            self.start_line_after(chip, if mostly { rows } else { 0 })
        });
        for column in 0..64 {
            let before: [u64; CHIPS] = core::array::from_fn(|chip| self.read_column(chip, column));
            let moving = |chip| {
                let tile = panel.tile(chip);
                let inside = (area.left..area.right).contains(&(tile.left + i16::from(column)));
                let from = |y: i16| shift_up(u64::MAX, (tile.top - y).min(0));
                if inside { from(area.top) & !from(area.bottom) } else { 0 }
            };
            for (chip, start_line) in start_lines.into_iter().enumerate() {
                let tile = panel.tile(chip);
                let mut after = before[chip % CHIPS] & !moving(chip);
                for (source, pixels) in before.into_iter().enumerate() {
                    let from = panel.tile(source);
                    if from.left == tile.left {
                        let distance = rows + tile.top - from.top;
                        after |= shift_up(pixels & moving(source), distance) & moving(chip);
                    }
                }
                self.write_column(chip, column, after, start_line);
            }
        }
        for (lane, start_line) in self.lanes.iter_mut().zip(start_lines) {
            lane.start_line = start_line;
        }
    }

    /// Fills a frame with what has been drawn from `top_left` on, such as what a pop-up is about to
    /// cover. Beyond the screen, the frame becomes blank.
    pub fn copy_to<const COLUMNS: usize, const PAGES: usize>(
        &self,
        frame: &mut Frame<COLUMNS, PAGES>,
        top_left: Point,
    ) {
        let (left, top) = (coordinate(top_left.x), coordinate(top_left.y));
        frame.bytes_mut().fill(0);
        for chip in 0..CHIPS {
            let square = self.lcd.panel.tile(chip).moved(-left, -top);
            let shared = square.intersection(frame.visible());
            for x in shared.left..shared.right {
                let pixels = self.read_column(chip, (x - square.left) as u8);
                for page in 0..PAGES {
                    if let Some(byte) = frame.bytes_mut().get_mut(page * COLUMNS + x as usize) {
                        let y = 8 * page as i16;
                        *byte |= shift_up(pixels, y - square.top) as u8 & shared.rows_from(y);
                    }
                }
            }
        }
    }

    /// What a column of a chip shows, with the top row in bit 0.
    fn read_column(&self, chip: usize, column: u8) -> u64 {
        let (panel, mirror) = (&self.lcd.panel, &self.mirrors[chip % CHIPS]);
        let ram = mirror.column(panel.orientation.column(column));
        let glass = ram.rotate_right(self.lanes[chip % CHIPS].start_line.into());
        if panel.orientation.is_flipped() { glass.reverse_bits() } else { glass }
    }

    fn write_column(&mut self, chip: usize, column: u8, pixels: u64, start_line: u8) {
        let panel = &self.lcd.panel;
        let glass = if panel.orientation.is_flipped() { pixels.reverse_bits() } else { pixels };
        let column = panel.orientation.column(column);
        let pages =
            self.mirrors[chip % CHIPS].put_column(column, glass.rotate_left(start_line.into()));
        self.lanes[chip % CHIPS].fresh.add(pages, column, column + 1);
    }
}

fn shift_up(column: u64, rows: i16) -> u64 {
    let distance = rows.unsigned_abs().into();
    if rows < 0 { column.unbounded_shl(distance) } else { column.unbounded_shr(distance) }
}
