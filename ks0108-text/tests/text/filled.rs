//! Messages that are filled in, against the same text written out in the same font of cells.

use fastrand::Rng;
use ks0108_assets::font::shaped::{PluralRule, TRANSLATION_OPTIONS, pack_translations};
use ks0108_assets::options::Value;
use ks0108_assets::{Files, Options};
use ks0108_text::__private::Table;
use ks0108_text::{
    Content, FullScreen, Label, Number, Paragraph, Point, ShapedText, Surface, include_text,
};

use crate::canvas::Rig;
use crate::common::{FIXED, area};
use crate::shaped::{ink_of, shown};
use ui::Language::{En, He, Ru};

mod ui {
    ks0108_text::include_translations!(
        "../fonts/5x8.bdf",
        languages = [
            "tests/text/po/app.pot",
            "tests/text/po/ru.po",
            "tests/text/po/he.po",
            "tests/text/po/odd.po",
        ],
        untranslated = allow,
    );
}

mod formats {
    ks0108_text::include_translations!("../fonts/5x8.bdf", languages = "tests/text/po/formats.pot");
}

macro_rules! written {
    ($text:literal) => {
        shown(include_text!("../fonts/5x8.bdf", text = $text))
    };
}

#[test]
fn values_stand_in_the_order_of_each_language() {
    assert_eq!(shown(En.fill_page_of(2, 12)), shown("Page 2 of 12"));
    assert_eq!(shown(Ru.fill_page_of(2, 12)), written!("Из 12 стр. 02"));
    assert_eq!(shown(He.fill_page_of(2, 12)), written!("עמוד 2 מתוך 12"));

    assert_eq!(shown(En.fill_tank_is_at("B", 7)), shown("Tank B is at   7%"));
    assert_eq!(shown(Ru.fill_tank_is_at("B", 7)), written!("7% в баке B"));
    assert_eq!(shown(He.fill_tank_is_at("AB", 75)), written!("מיכל AB מלא 75%"));
}

#[test]
fn a_value_may_be_any_content_and_stand_twice() {
    let days = Number::new(15).decimals(1).unit(" d");
    assert_eq!(shown(En.fill_has_left("Ann", days)), shown("Ann has 1.5 d left"));
    assert_eq!(shown(Ru.fill_has_left("Ann", days)), shown("1.5 d: Ann, Ann"));
    let nested = En.fill_has_left(En.text(ui::Message::Done), En.fill_files(2));
    assert_eq!(shown(nested), shown("Done has 2 files left"));
}

#[test]
fn a_message_of_numbers_needs_no_font() {
    let alone = ink_of(|rig| En.fill_page_of(-3, 40).label().draw(&mut rig.display, Point::zero()));
    assert_eq!(alone, shown("Page -3 of 40"));
}

#[test]
fn a_lone_number_is_a_template_too() {
    assert_eq!(shown(Ru.fill(ui::Template::Speed, Number::new(90))), written!("Скорость: 90"));
    assert_eq!(shown(Ru.fill_speed(90)), written!("Скорость: 90"));
}

#[test]
fn the_count_picks_the_form() {
    assert_eq!(shown(Ru.fill_files(21)), written!("21 файл"));
    assert_eq!(shown(Ru.fill_files(3)), written!("3 файла"));
    assert_eq!(shown(Ru.fill_files(112)), written!("112 файлов"));
    assert_eq!(shown(He.fill_files(1)), written!("קובץ אחד"));
    assert_eq!(shown(En.fill_files(1)), shown("1 file"));
    assert_eq!(shown(En.fill_files(u32::MAX)), shown("4294967295 files"));
    assert_eq!(shown(En.fill_of_jobs(1, 0, 1)), shown("0 of 1 job"));
}

/// The packer's tests hold `PluralRule::form` against gettext.
#[test]
fn a_rule_as_code_picks_what_the_rule_does() {
    let header = include_str!("po/odd.po").split("Plural-Forms:").nth(1).unwrap();
    let header: String = header.lines().take(2).map(|line| line.trim_matches('"')).collect();
    let rule = PluralRule::parse(&header).unwrap();
    for count in (0..40).chain([5000, 5001, u32::MAX]) {
        let expected = format!("{}{count}", ["a", "b", "c", "d"][rule.form(count)]);
        assert_eq!(shown(ui::Language::XxPanic.fill_files(count)), shown(&expected), "{count}");
    }
}

#[test]
fn what_is_not_translated_shows_the_original() {
    assert_eq!(ui::Language::ALL.map(ui::Language::untranslated), [0, 6, 8, 10]);
    assert_eq!(shown(Ru.text(ui::Message::Done)), shown("Done"));
    // It keeps its own direction and its own plural rule.
    assert_eq!(shown(He.text(ui::Message::DoneDot)), shown("Done."));
    assert_eq!(shown(Ru.fill_of_jobs(21, 5, 21)), shown("5 of 21 jobs"));
    assert_eq!(shown(Ru.fill_of_jobs(1, 0, 1)), shown("0 of 1 job"));
}

#[test]
fn a_message_that_is_no_format_is_text() {
    assert_eq!(shown(En.text(ui::Message::Uptime)), written!("%uptime"));
    assert_eq!(shown(En.text(ui::Message::DoneLower)), shown("done"));
}

fn as_paragraph(content: impl Content) -> Vec<(usize, usize)> {
    ink_of(|rig| {
        Paragraph::of(content, &FIXED).draw(&mut rig.display, area(0, 0, 128, 64));
    })
}

#[test]
fn several_lines_draw_as_a_paragraph() {
    let filled = En.fill_sheet_z_go_on("Smooth", -125, ">");
    assert_eq!(as_paragraph(filled), as_paragraph("Sheet Smoo\nZ: -0.125\n>Go on"));
}

/// Draws both in two rows, since some are wider than the panel.
fn assert_reads(filled: impl Content, expected: &str) {
    let mut rig = Rig::standard();
    let mut screen_of = |draw: &dyn Fn(&mut Rig)| {
        rig.display.erase(FullScreen);
        draw(&mut rig);
        rig.display.flush().unwrap();
        rig.sim.screen()
    };
    let at = [Point::zero(), Point::new(-128, 16)];
    let own = screen_of(&|rig| {
        at.iter().for_each(|&at| Label::new(filled, &FIXED).draw(&mut rig.display, at))
    });
    let plain = screen_of(&|rig| {
        at.iter().for_each(|&at| Label::new(expected, &FIXED).draw(&mut rig.display, at))
    });
    assert_eq!(own, plain, "{expected:?}");
}

#[test]
fn a_place_formats_its_value_as_the_standard_library_does() {
    let (language, mut rng) = (formats::Language::En, Rng::with_seed(1));
    let random = (0..30).map(|_| rng.i32(..) >> rng.u8(..32));
    for n in random.chain([0, 9, 10, -1, 99, 100, -100, i32::MIN, i32::MAX]) {
        let (sign, u) = (if n < 0 { "-" } else { "" }, n as u32);
        let three = format!("{sign}{:03}", n.unsigned_abs());
        assert_reads(language.fill_whole(n), &format!("{n:5}|{n:<5}|{n:+05}|{three}"));
        assert_reads(language.fill_unsigned(u), &format!("{u}|{u:3}"));
        assert_reads(language.fill_hex(u), &format!("{u:X}|{u:04X}|{u:<3X}"));
        let x = f64::from(n) / 100.0;
        assert_reads(language.fill_fixed(n), &format!("{x:.2}|{x:+7.2}|{x:06.2}"));
    }
    for s in ["", "ab", "abcd", "abcdefg"] {
        assert_reads(language.fill_text(s), &format!("{s:.3}|{s:>5}|{s:<5.4}|"));
    }
}

/// What the macro would embed for a file that is made here.
fn table_of(path: &str, po: &str) -> &'static Table {
    let mut options = Options::new(TRANSLATION_OPTIONS);
    options.set("languages", Value::Str(path.into())).unwrap();
    let files = &mut Files::new("").with(path, po.as_bytes());
    let packed = pack_translations("../fonts/5x8.bdf", &options, files).unwrap();
    Box::leak(Box::new(Table::__from_packed(packed.table.bytes().to_vec().leak())))
}

#[test]
fn a_table_may_be_larger_than_64_kib() {
    let text = |index| format!("{index} {}", "a".repeat(700));
    let po: String =
        (0..100).map(|it| format!("msgid \"k{it}\"\nmsgstr \"{}\"\n", text(it))).collect();
    let table = table_of("en.po", &po);
    for index in [0, 1, 98, 99] {
        assert_eq!(shown(ShapedText::__new(table, index, "")), shown(&text(index)));
    }
}

#[test]
fn a_table_knows_the_direction_of_each_message() {
    let po = "msgid \"a\"\nmsgstr \"OK\"\nmsgid \"b\"\nmsgstr \"שלום OK\\nOK\"";
    for (path, expected) in [("he.po", [true, true]), ("en.po", [false, true])] {
        assert_eq!([0, 1].map(|it| table_of(path, po).is_right_to_left(it)), expected, "{path}");
    }
}
