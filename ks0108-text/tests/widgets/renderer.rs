//! Fonts under embedded-graphics' `Text` and embedded-text's `TextBox`.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565};
use embedded_graphics::prelude::*;
use embedded_graphics::text::renderer::{CharacterStyle, TextRenderer};
use embedded_graphics::text::{Alignment, Baseline, DecorationColor, Text};
use embedded_text::{TextBox, alignment::HorizontalAlignment};
use fastrand::Rng;
use ks0108_sim::Screen;
use ks0108_text::graphics::FontStyle;
use ks0108_text::{Align, Font, Label, Mode, Paragraph, Rectangle};

use crate::common::{FIXED, area, flush, standard};
use crate::support::{BODY, any_value, assert_only, draw_plaid, picture};

const ON: BinaryColor = BinaryColor::On;
const OFF: BinaryColor = BinaryColor::Off;

/// Where a mock has `color`. It panics if a pixel is drawn twice or out of bounds.
fn pixels_of(mock: &MockDisplay<Rgb565>, color: Rgb565) -> Screen {
    Screen::from_fn(64, 64, |x, y| mock.get_pixel(Point::new(x as i32, y as i32)) == Some(color))
}

#[test]
fn text_equals_a_label_in_each_mode() {
    let ((sim, mut display), (native_sim, mut native)) = (standard(), standard());
    draw_plaid(&mut display);
    draw_plaid(&mut native);
    let rng = &mut Rng::with_seed(5);
    let letters: Vec<_> = "AVTjgf To.,1 é\t".chars().collect();
    for _ in 0..300 {
        let font: &Font = rng.choice([&FIXED, &BODY]).unwrap();
        let text: String = (0..rng.u8(..30)).map(|_| *rng.choice(&letters).unwrap()).collect();
        let (mode, style) = rng
            .choice([
                (Mode::Transparent, FontStyle::new(font, ON)),
                (Mode::Erase, FontStyle::new(font, OFF)),
                (Mode::Opaque, FontStyle::new(font, ON).background(OFF)),
                (Mode::Inverted, FontStyle::new(font, OFF).background(ON)),
            ])
            .unwrap();
        let at = Point::new(rng.i32(-40..128), rng.i32(-12..64));
        let (drawn, label) = (
            Text::with_baseline(&text, at, style, Baseline::Top),
            Label::new(&text, font).mode(mode),
        );
        assert_eq!(drawn.draw(&mut display), Ok(at + label.size().x_axis()));
        assert!(text.is_empty() || drawn.bounding_box() == Rectangle::new(at, label.size()));
        label.draw(&mut native, at);
        flush(&sim, &mut display);
        flush(&native_sim, &mut native);
        sim.screen().assert_same(&native_sim.screen());
    }
}

#[test]
fn text_on_another_target_equals_a_label() {
    let (text, at) = ("jAVa, Tofu and more", Point::new(-3, 5));
    let style = FontStyle::new(&BODY, Rgb565::RED).background(Rgb565::BLUE);
    let mut mock = MockDisplay::new();
    Text::with_baseline(text, at, style, Baseline::Top).draw(&mut mock).unwrap();
    for (color, mode) in [(Rgb565::RED, Mode::Opaque), (Rgb565::BLUE, Mode::Inverted)] {
        let native = picture(|display| Label::new(text, &BODY).mode(mode).draw(display, at));
        pixels_of(&mock, color).assert_same(&native.crop(0, 0, 64, 64));
    }
}

#[test]
fn baselines_and_alignments_agree_with_the_same_font_in_embedded_graphics() {
    use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_5X8};
    use embedded_graphics::text::TextStyleBuilder;

    for baseline in [Baseline::Top, Baseline::Middle, Baseline::Alphabetic, Baseline::Bottom] {
        for alignment in [Alignment::Left, Alignment::Center, Alignment::Right] {
            let layout = TextStyleBuilder::new().baseline(baseline).alignment(alignment).build();
            let (text, at) = ("Hey,\nyou", Point::new(30, 20));
            let (mut ours, mut theirs) = (MockDisplay::new(), MockDisplay::new());
            assert_eq!(
                Text::with_text_style(text, at, FontStyle::new(&FIXED, ON), layout).draw(&mut ours),
                Text::with_text_style(text, at, MonoTextStyle::new(&FONT_5X8, ON), layout)
                    .draw(&mut theirs),
            );
            ours.assert_eq(&theirs);
        }
    }
}

#[test]
fn a_text_box_equals_a_paragraph() {
    let (text, place) = ("Boiler at 71 C, and heating.\nNext check in 12 days", area(1, 2, 62, 62));
    for (font, theirs, ours) in [
        (&FIXED, HorizontalAlignment::Left, Align::Left),
        (&FIXED, HorizontalAlignment::Right, Align::Right),
        (&BODY, HorizontalAlignment::Left, Align::Left),
    ] {
        let native = picture(|display| {
            Paragraph::new(text, font).align(ours).draw(display, place);
        });
        picture(|display| {
            TextBox::with_alignment(text, place, FontStyle::new(font, ON), theirs)
                .draw(display)
                .unwrap();
        })
        .assert_same(&native);

        let mut mock = MockDisplay::new();
        TextBox::with_alignment(text, place, FontStyle::new(font, Rgb565::RED), theirs)
            .draw(&mut mock)
            .unwrap();
        pixels_of(&mock, Rgb565::RED).assert_same(&native.crop(0, 0, 64, 64));
    }
}

#[test]
fn decorations_and_whitespace() {
    let mut style = FontStyle::new(&FIXED, OFF);
    style.set_text_color(Some(ON));
    style.set_underline_color(DecorationColor::TextColor);
    let screen = picture(|display| {
        let at = style.draw_string("Hi", Point::new(55, 3), Baseline::Top, display).unwrap();
        style.set_underline_color(DecorationColor::None);
        style.set_strikethrough_color(DecorationColor::Custom(OFF));
        style.set_background_color(Some(ON));
        let at = style.draw_whitespace(3, at, Baseline::Top, display).unwrap();
        style.set_text_color(None);
        style.draw_string("T", at, Baseline::Top, display).unwrap();
    });
    assert_only(
        &screen,
        area(55, 3, 18, 8),
        "
        ..........########
        #..#...#..####...#
        #..#......#####.##
        ####..##..#####.##
        #..#...#..........
        #..#...#..#####.##
        #..#..###.#####.##
        ##################",
    );
}

#[test]
fn text_far_away_draws_nothing() {
    let rng = &mut Rng::with_seed(6);
    let mut style = FontStyle::new(&BODY, ON).background(OFF);
    style.set_underline_color(DecorationColor::TextColor);
    let mut mock = MockDisplay::new();
    for far in [i32::MIN, i32::MIN + 5, -70_000, 65_536, i32::MAX - 5, i32::MAX] {
        for at in
            [Point::new(far, any_value(rng)), Point::new(any_value(rng), far), Point::new(far, 9)]
        {
            style.draw_string("far", at, Baseline::Bottom, &mut mock).unwrap();
            style.draw_whitespace(900, at, Baseline::Top, &mut mock).unwrap();
        }
    }
    mock.assert_eq(&MockDisplay::new());
}

#[test]
fn the_targets_error_comes_back() {
    struct FailsOnce(u32);

    impl OriginDimensions for FailsOnce {
        fn size(&self) -> Size {
            Size::new(64, 64)
        }
    }

    impl DrawTarget for FailsOnce {
        type Color = BinaryColor;
        type Error = &'static str;

        fn draw_iter<P: IntoIterator<Item = Pixel<BinaryColor>>>(
            &mut self,
            _: P,
        ) -> Result<(), Self::Error> {
            self.0 += 1;
            if self.0 == 1 { Err("unplugged") } else { Ok(()) }
        }
    }

    let text = Text::new("two pages high", Point::new(0, 20), FontStyle::new(&BODY, ON));
    assert_eq!(text.draw(&mut FailsOnce(0)), Err("unplugged"));
}
