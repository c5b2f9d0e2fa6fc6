//! Every integer type and notation, against std's formatting.

use fastrand::Rng;
use ks0108_text::{Font, Label, Mode, Number, Point, include_font};

use crate::canvas::Rig;
use crate::content::assert_reads;
use crate::fonts::{SANS, TINY};

#[test]
fn every_type_reads_as_std_prints_it() {
    let (mut rig, rng) = (Rig::standard(), &mut Rng::with_seed(64));
    macro_rules! check {
        ($($type:ident)*) => {$(
            let random = [(); 8].map(|()| rng.$type(..) >> rng.u32(..$type::BITS));
            for value in [$type::MIN, 0, $type::MAX].into_iter().chain(random) {
                assert_reads(&mut rig, &TINY, Number::of(value), &value.to_string(), 0);
                let sign = if value as i128 >= 0 { "" } else { "-" };
                let hex = format!("{sign}{:02X}", value.abs_diff(0));
                assert_reads(&mut rig, &TINY, Number::of(value).hex().digits(2), &hex, 0);
            }
        )*};
    }
    check!(u8 i8 u16 i16 u32 i32 u64 i64 usize isize);
}

#[test]
fn a_comma_can_stand_for_the_point() {
    let number = Number::of(-5_000_000_215_i64).decimals(1).decimal_comma().unit(" °C");
    assert_reads(&mut Rig::standard(), &SANS, number, "-500000021,5 °C", 0);
}

#[test]
fn padded_numbers_line_up_where_a_space_is_narrower_than_a_digit() {
    static DIGITS: Font =
        include_font!("../fonts/DejaVuSans.ttf", size = 10, chars = "-.0123456789");
    let mut rig = Rig::standard();
    let full = SANS.face.set("0000.0").width;
    assert!(SANS.face.set(" ").width < SANS.face.set("0").width);
    for (tenths, text) in [(5, "0.5"), (-125, "-12.5"), (-9990, "-999.0"), (12345, "1234.5")] {
        let number = Number::new(tenths).decimals(1).pad(4);
        assert_eq!(i64::from(DIGITS.width(number)), full, "{text}");

        Label::new(number, SANS.font).mode(Mode::Opaque).draw(&mut rig.display, Point::zero());
        let shape = SANS.face.set(text);
        rig.expected.draw(
            &shape,
            (full - shape.width, 0),
            [0, 0, full, shape.height],
            Mode::Opaque,
        );
        rig.check(text);
    }
}
