use embedded_graphics::image::ImageDrawable;
use embedded_graphics::pixelcolor::BinaryColor;
use ks0108_text::interface::{Interface, Timing};
use ks0108_text::{Bitmap, Budget, Display, Flash, FullScreen, Lcd, Panel, Rectangle, Surface};

use crate::{any, keep};

pub fn values() {
    keep(Panel::<4>::one_line_each(any(), any()).stacked().swapped_halves().upside_down().size());
    keep(Panel::<3>::decoded(any()).reversed_columns().one_chip_at_a_time());

    let timing = Timing::default().enable_cycle(any()).enable_high(any()).enable_low(any());
    keep(timing.setup(any()).hold(any()).busy(any()).startup(any()).whole_microseconds());

    let bitmap: &Bitmap = any();
    keep((bitmap.width(), bitmap.height(), bitmap.part(any())));
    let flash = any::<Flash>().skip(any()).take(any());
    keep((flash.len(), flash.get(any())));
    flash.iter().for_each(keep);
}

pub fn lcd(lcd: &mut Lcd<impl Interface>) {
    keep(lcd.self_test());
    keep(lcd.init());
    keep(lcd.clear());
    keep(lcd.resync());
    keep(lcd.show_test_pattern());
    keep(lcd.execute(any(), any()));
    keep(lcd.read_status(any()));
    keep(lcd.read_data(any(), any(), any(), any()));
    keep(lcd.redraw(any::<Rectangle>(), surface));
}

pub fn display<const CHIPS: usize>(display: &mut Display<impl Interface, CHIPS>) {
    keep(display.init());
    while any() {
        surface(display);
        display.redraw(any::<Rectangle>(), surface);
        display.scroll(FullScreen, any());
        display.scroll(any::<Rectangle>(), any());
        display.set_power(any());
        display.refresh();
        keep(display.flush_within(Budget::strobes(any())));
        keep(display.flush());
    }
    keep(display.resync());
}

pub fn surface(surface: &mut impl Surface) {
    surface.fill(any::<Rectangle>());
    surface.erase(any::<Rectangle>());
    surface.invert(any::<Rectangle>());
    surface.outline(any::<Rectangle>());
    surface.bitmap(any(), any(), any());

    keep(surface.draw_iter([any()]));
    keep(surface.fill_solid(any(), any()));
    keep(surface.fill_contiguous(any(), any::<&[BinaryColor]>().iter().copied()));
    keep(surface.clear(any()));
    keep(any::<&Bitmap>().draw(surface));
    keep(any::<&Bitmap>().draw_sub_image(surface, any()));
}
