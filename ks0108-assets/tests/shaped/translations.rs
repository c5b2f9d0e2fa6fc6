//! Tables made of `.po` files.

use std::fmt::Write;

use ks0108_assets::font::shaped::{TRANSLATION_OPTIONS, Translations, pack_translations};
use ks0108_assets::options::Value::{self, Int, List};
use ks0108_assets::{Blame, Error, Files};

use crate::{ARABIC, LATIN, noto, options, shape, string};

fn pack(catalogues: &[(&str, &str)], more: &[(&str, Value)]) -> Result<Translations, Error> {
    let with = |files: Files, (path, text): &(&str, &str)| files.with(path, text.as_bytes());
    let languages = List(catalogues.iter().map(|(path, _)| string(path)).collect());
    let own = [("size", Int(12)), ("fallback", string(&noto(LATIN))), ("languages", languages)];
    let options = options(TRANSLATION_OPTIONS, &[&own, more].concat());
    pack_translations(&noto(ARABIC), &options, &mut catalogues.iter().fold(Files::new(""), with))
}

/// Written by a language model.
const LABELS: &str = "الإعدادات|درجة الحرارة|الرطوبة|الضغط|السرعة|البطارية|اللغة|الوقت|التاريخ|رجوع|\
    حفظ|إلغاء|موافق|تشغيل|إيقاف|إعادة الضبط|السطوع|التباين|مستوى الصوت|الشبكة|كلمة المرور|المعايرة|\
    التنبيهات|السجل|حول الجهاز|الإصدار|تحديث النظام|الوضع اليدوي|الوضع التلقائي|المؤقت|المضخة|المروحة|\
    السخان|الصمام|مستوى الماء|الجهد|التيار|الطاقة|التردد|الحد الأقصى|الحد الأدنى|خطأ في الحساس|\
    الباب مفتوح|يرجى الانتظار|جاري الشحن|تم الحفظ|القائمة الرئيسية|الصيانة|وحدات القياس|مساعدة";

#[test]
fn fifty_arabic_labels_take_half_the_flash_of_their_bitmaps() {
    let labels: Vec<_> = LABELS.split('|').collect();
    assert_eq!(labels.len(), 50);
    let mut po = String::new();
    for (index, label) in labels.iter().enumerate() {
        writeln!(po, "msgid \"label {index}\"\nmsgstr \"{label}\"").unwrap();
    }
    let table = pack(&[("ar.po", &po)], &[]).unwrap().table;
    // Each is as low as its own ink allows.
    let bitmaps: usize =
        labels.iter().map(|it| shape(ARABIC, 12, it).bitmap(0).bytes().len()).sum();
    println!("{table}; as bitmaps {bitmaps} bytes");
    assert!(2 * table.bytes().len() <= bitmaps);
}

#[test]
fn glyphs_are_shared_by_messages_and_languages() {
    let en = "msgid \"a\"\nmsgstr \"no\"\nmsgid \"b\"\nmsgstr \"on on\"";
    let de = "msgid \"a\"\nmsgstr \"neon\"\nmsgid \"b\"\nmsgstr \"one\"";
    assert_eq!(pack(&[("en.po", en), ("de.po", de)], &[]).unwrap().table.glyph_count(), 3);
}

#[test]
fn keys_and_languages_get_names() {
    let pot = "msgid \"Don't stop!\"\nmsgstr \"\"\nmsgctxt \"fan\"\nmsgid \"%d%% on\"\nmsgstr \"\"\n\
               msgid \"24 h\"\nmsgstr \"\"";
    let po = format!(
        "msgid \"\"\nmsgstr \"Language: pt_BR\\n\"\n{}",
        pot.replace("r \"\"\nmsgid \"24", "r \"{}\"\nmsgid \"24").replace("r \"\"", "r \"x\"")
    );
    let packed = pack(&[("app.pot", pot), ("other.po", &po)], &[]).unwrap();
    let keys: Vec<_> = packed.keys.iter().map(|key| (&*key.variant, key.has_number)).collect();
    assert_eq!(keys, [("DontStop", false), ("FanOn", true), ("_24H", false)]);
    let languages: Vec<_> = packed.languages.iter().map(|it| (&*it.code, &*it.variant)).collect();
    assert_eq!(languages, [("en", "En"), ("pt_BR", "PtBr")]);
}

#[test]
fn a_fault_names_the_file_the_line_and_the_language() {
    let en =
        "#, max-size:40\nmsgid \"Stop\"\nmsgstr \"Stop\"\n\nmsgid \"%d rpm\"\nmsgstr \"%d rpm\"";
    let ar = "msgid \"%d rpm\"\nmsgstr \"%d دورة\"\n\n\n\nmsgid \"Stop\"\nmsgstr \"قف\"";
    let error_with = |from, to, more: &[_]| {
        let error = pack(&[("en.po", en), ("ar.po", &ar.replace(from, to))], more).err()?;
        assert_eq!(error.blame(), &Blame::Item("languages".into(), 1), "{error}");
        Some(error.to_string())
    };
    assert_eq!(error_with("", "", &[("width", Int(60))]), None);
    for (from, to, place, words) in [
        ("قف", "", ":6", "\"Stop\" is not translated"),
        ("\n\n\n\n", "\n\n\n#, fuzzy\n", ":6", "\"Stop\" is marked as fuzzy"),
        ("\nmsgid \"Stop\"\nmsgstr \"قف\"", "", "", "\"Stop\" of en.po:2 is missing"),
        ("قف", "止", ":6", "lack '止' (U+6B62)"),
        ("قف", "أوقف الجهاز", ":6", "pixels wide, and the limit is 40"),
        ("دورة", "دورة ثانية", ":1", "with room for its value, and the limit is 60"),
        ("%d دورة", "دورة", ":1", "has no place for `%d`"),
        (
            "Stop\"\nmsgstr",
            "Stop\"\nmsgid_plural \"s\"\nmsgstr[0]",
            ":6",
            "plural forms need a rule",
        ),
        ("\n\n\n\n", "\n\n\n#, max-size:wide\n", ":6", "`max-size:wide` is no limit"),
        (
            "\nmsgid \"Stop\"\nmsgstr \"قف",
            "#, c-format\nmsgid \"Stop\"\nmsgstr \"%5g",
            ":6",
            "`%5g` cannot",
        ),
        ("\n\n\n\n", "\nmsgid \"Stop\"\nmsgstr \"a\"\n\n", ":6", "\"Stop\" is on line 3 too"),
    ] {
        let error = error_with(from, to, &[("width", Int(60))]).expect(words);
        assert!(error.starts_with(&format!("ar.po{place}: language `ar`: ")), "{error}");
        assert!(error.contains(words), "{words:?} is not in: {error}");
    }
}

#[test]
fn a_message_wraps_only_to_the_lines_that_it_is_given() {
    let lines = |limit| {
        let po = format!("#, max-size:{limit}\nmsgid \"a\"\nmsgstr \"أوقف الجهاز\"");
        pack(&[("ar.po", &po)], &[]).ok().map(|packed| packed.table.placements(0).len())
    };
    assert_eq!(["40", "40:2", "90:2"].map(lines), [None, Some(2), Some(1)]);
}
