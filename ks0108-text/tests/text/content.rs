//! `format_args!` and `Number` against std's formatting, and what a changed value costs.

use fastrand::Rng;
use ks0108_text::{Align, Content, Label, Mode, Number, Point};

use crate::canvas::{ALIGNS, Rig, aligned, edges};
use crate::common::area;
use crate::fonts::{self, FIXED, SMALL, Sample, TINY};

#[track_caller]
pub fn assert_reads(
    rig: &mut Rig,
    sample: &Sample,
    content: impl Content,
    text: &str,
    across: usize,
) {
    let shape = sample.face.set(text);
    assert_eq!(i64::from(sample.font.width(content)), shape.width, "{} {text:?}", sample.name);
    rig.erase(area(0, 0, 128, 64));
    let anchor = Point::new([1, 64, 127][across], 3);
    Label::new(content, sample.font).align(ALIGNS[across]).draw(&mut rig.display, anchor);
    let at = (aligned(across, 1, 127, shape.width), 3);
    rig.expected.draw(&shape, at, [0, 0, 128, 64], Mode::Transparent);
    rig.check(&format!("{} {text:?}", sample.name));
}

#[test]
fn formatted_pieces_kern_and_overhang_as_one_string() {
    let (mut rig, rng) = (Rig::standard(), &mut Rng::with_seed(2));
    for _ in 0..200 {
        let [a, b, c] = [(); 3].map(|()| fonts::text(rng, 5, &[]));
        let number = rng.i8(..);
        let content = format_args!("{a}{b:V>3}{c}{number:+04}");
        assert_reads(&mut rig, fonts::any(rng), content, &content.to_string(), rng.usize(..3));
    }
}

#[test]
fn numbers_read_as_std_prints_them() {
    let (mut rig, rng) = (Rig::standard(), &mut Rng::with_seed(3));
    let powers = (0..10).map(|n| 10i32.pow(n)).flat_map(|power| [power - 1, power, -power]);
    let random: Vec<_> = (0..200).map(|_| rng.i32(..) >> rng.u32(..32)).collect();
    for value in powers.chain([i32::MIN, i32::MAX]).chain(random) {
        let (decimals, digits) = (
            rng.choice([0, 0, 1, 2, 3, 9, 10, 12]).unwrap(),
            rng.choice([0, 1, 1, 2, 5, 12]).unwrap(),
        );
        let unit = rng.choice(["", " °C"]).unwrap();
        let (sign, one) = (if value < 0 { "-" } else { "" }, 10u64.pow(decimals as u32));
        let magnitude = u64::from(value.unsigned_abs());
        let mut text = format!("{sign}{:0digits$}", magnitude / one);
        if decimals > 0 {
            text += &format!(".{:0decimals$}", magnitude % one);
        }
        let number = Number::new(value).decimals(decimals as u8).digits(digits as u8).unit(unit);
        assert_reads(&mut rig, &TINY, number, &(text + unit), rng.usize(..3));
    }
}

#[test]
fn the_longest_number_does_not_overflow() {
    let text = format!("-{:0255}.{:0255}", 0, 7);
    assert_reads(&mut Rig::standard(), &TINY, Number::new(-7).decimals(255).digits(255), &text, 2);
}

#[test]
fn a_short_value_leaves_nothing_of_a_long_one() {
    let mut rig = Rig::standard();
    for value in [100, 9, -1_000, 1] {
        let (sample, region) = (&fonts::SANS, area(1, 3, 126, 40));
        Label::new(Number::new(value), sample.font)
            .mode(Mode::Opaque)
            .draw_in(&mut rig.display, region);
        rig.expected.draw(
            &sample.face.set(&value.to_string()),
            (1, 3),
            edges(region),
            Mode::Opaque,
        );
        rig.check("a new value");
    }
}

#[test]
fn one_changed_digit_costs_only_that_digit() {
    for sample in [&FIXED, &SMALL] {
        let mut rig = Rig::standard();
        let mut show = |tenths| {
            let label = Label::new(Number::new(tenths).decimals(1).unit(" °C"), sample.font);
            label
                .mode(Mode::Opaque)
                .align(Align::Right)
                .draw_in(&mut rig.display, area(0, 16, 100, 8));
            rig.sim.take_writes();
            rig.display.flush().unwrap();
            rig.sim.take_writes()
        };
        show(215);
        assert_eq!(show(215), []);

        let writes = show(216);
        let right = 100 - sample.face.set(" °C").width;
        let digit = right - sample.face.set("6").width..right;
        assert!((1..=digit.clone().count() + 2).contains(&writes.len()), "{writes:?}");
        for address in writes.iter().flat_map(|write| write.addresses()) {
            assert!(
                address.page == 2
                    && digit.contains(&(64 * address.chip as i64 + i64::from(address.column)))
            );
        }
    }
}

#[test]
fn text_in_flash_measures_as_the_string_does() {
    // Some character straddles each 16-byte piece.
    let text = "Größe in µm: 12 €, 34 €, 56 €, 78 €, 90 €";
    let in_flash = ks0108_text::__private::InFlash::new(text.as_bytes());
    static FONT: ks0108_text::Font =
        ks0108_text::include_font!("../fonts/DejaVuSans.ttf", size = 10, chars = [' '..='ÿ', '€']);
    assert_eq!(FONT.width(in_flash), FONT.width(text));
}
