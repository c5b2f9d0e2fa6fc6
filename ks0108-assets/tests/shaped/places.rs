//! What counts as a place in a message, what the message is named, and what its faults are.

use ks0108_assets::font::shaped::ValueType::{self, Content, Count, Signed, Str, Unsigned};
use ks0108_assets::font::shaped::{TRANSLATION_OPTIONS, Translations, pack_translations};
use ks0108_assets::options::Value::{self, Int, List, Word};
use ks0108_assets::{Blame, Error, Files};

use crate::{options, string};

/// In a font of cells 5 columns wide.
pub fn pack(catalogues: &[(&str, &str)], more: &[(&str, Value)]) -> Result<Translations, Error> {
    const FONT: &str = "tests/font/data/5x8.bdf";
    let with = |files: Files, (path, text): &(&str, &str)| files.with(path, text.as_bytes());
    let languages = ("languages", List(catalogues.iter().map(|(path, _)| string(path)).collect()));
    let options = options(TRANSLATION_OPTIONS, &[&[languages], more].concat());
    pack_translations(FONT, &options, &mut catalogues.iter().fold(Files::new(""), with))
}

fn faults(catalogues: &[(&str, &str)], more: &[(&str, Value)]) -> Vec<String> {
    let error = pack(catalogues, more).err().map(|error| error.to_string());
    error.unwrap_or_default().lines().map(String::from).collect()
}

fn template(flags: &str, ids: &[&str]) -> Result<Translations, Error> {
    let entries = ids.iter().map(|id| format!("#, {flags}\nmsgid {id:?}\nmsgstr \"\"\n"));
    pack(&[("a.pot", &entries.collect::<String>())], &[])
}

fn values(packed: &Translations) -> Vec<ValueType> {
    packed.methods.iter().flat_map(|it| &it.parameters).map(|it| it.value_type).collect()
}

#[test]
fn each_way_to_write_a_place_gives_its_type() {
    for (id, expected) in [
        ("a %d %i %Id %3d %ld %'d", &[Signed(0); 6][..]),
        ("a %u %02hhx %zu %llu %<PRIu32>", &[Unsigned; 5]),
        ("a %.2f %+5.1lf %f", &[Signed(2), Signed(1), Signed(6)]),
        ("a %s %cGo %.7s %-9s", &[Content, Content, Str, Str]),
        ("a %2$s %1$d %2$s", &[Signed(0), Content]),
        ("a %(name)s %(n)d", &[Content, Signed(0)]),
        ("a {} {:d} {:.1} {:04x} {:.3s}", &[Content, Signed(0), Signed(1), Unsigned, Str]),
        ("a {unit} {1:3} {0}", &[Content, Signed(0), Content]),
        ("CH1%d%s T0%s 1%dmm", &[Signed(0), Content, Content, Signed(0)]),
    ] {
        assert_eq!(values(&template("", &[id]).unwrap()), expected, "{id}");
    }
}

#[test]
fn a_percent_sign_or_a_brace_in_prose_is_text() {
    let prose = [
        "50% done",
        "a 100%",
        "Fan %",
        "a 5%-10%",
        "50%-os",
        "a 50 %-ig",
        "100%sure",
        "%50 indirim",
        "%50'si",
        "45 %RH",
        "%r.H.",
        "%v/v",
        "%vol",
        "%FS",
        "%SOC",
        "%load",
        "20%off",
        "a (%)",
        "100%.So",
        "%(max)",
        "a {",
        "} a",
        "{a b}",
        "a { }",
        "a {1,2,3}",
        "a {-}",
    ];
    let flagged = [
        ("no-c-format", "%uptime %d %%"),
        ("no-python-brace-format", "{a} {}"),
        ("c-format", "{a}"),
    ];
    for (flags, id) in prose.map(|id| ("", id)).into_iter().chain(flagged) {
        let packed = template(flags, &[id]).unwrap_or_else(|error| panic!("{id}: {error}"));
        assert_eq!(packed.table.placements(0)[0].len(), id.len(), "{id}");
        assert!(packed.methods.is_empty(), "{id}");
    }
    let escaped = template("python-brace-format", &["{{a}} 5%%"]).unwrap();
    assert_eq!(
        escaped.table.picture(0),
        template("c-format", &["{a} 5%%"]).unwrap().table.picture(0)
    );
}

#[test]
fn what_looks_like_a_place_and_is_not_understood_is_a_fault() {
    let unflagged = [
        "%g",
        "%.3e",
        "%p",
        "%n",
        "%o",
        "%q",
        "%@",
        "%*d",
        "%.*s",
        "%#x",
        "%0$d",
        "%1$y",
        "%99d",
        "%(a)r",
        "{0:^9}",
        "{a!r}",
        "{a.b}",
        "{a[0]}",
        "{user-name}",
        "{ $a }",
        "{{a}",
        "{0,5}",
        "{:?}",
        "{:e}",
        "{n, plural, one {a}",
    ];
    let flagged =
        [("c-format", "%"), ("c-format", "% d"), ("qt-format", "%1"), ("python-brace-format", "{")];
    for (flags, place) in unflagged.map(|it| ("", it)).into_iter().chain(flagged) {
        let error = template(flags, &[&format!("a {place}")]).err().expect(place).to_string();
        assert!(error.starts_with(&format!("a.pot:2: language `en`: `{place}` ")), "{error}");
    }
    for (id, words) in [
        ("a %1$d %d", "number all or none"),
        ("a {0} {2}", "has `{2}`, but not each value before it"),
        ("a %1$d %1$s", "has `%1$s` for `%1$d`"),
        (&"a%d".repeat(13), "13 values, and the limit is 12"),
    ] {
        let error = template("", &[id]).err().expect(id).to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn the_count_of_a_plural_is_found_among_its_values() {
    for (id, expected) in [
        ("%s has %d files", &[Content, Count][..]),
        ("{} files", &[Count]),
        ("{count} of {all:d} files", &[Count, Signed(0)]),
        ("%d of %d files", &[Signed(0), Signed(0)]),
        ("Files of {user}", &[Content]),
        ("Files of %s", &[Content]),
    ] {
        let pot = format!("msgid {id:?}\nmsgid_plural {id:?}\nmsgstr[0] \"\"");
        assert_eq!(values(&pack(&[("a.pot", &pot)], &[]).unwrap()), expected, "{id}");
    }
}

#[test]
fn names_that_clash_are_spelt_out_whatever_their_order() {
    let mut named = [
        ("Done", "Done"),
        ("Done.", "DoneDot"),
        ("done", "DoneLower"),
        ("DONE!", "DoneUpperBang"),
        ("Fan speed", "FanSpeed"),
        ("Fan Speed", "FanSpeedTitle"),
        (">Fan speed", "FanSpeedGreater"),
        ("Wait...", "Wait"),
        ("...", "Dots"),
        ("Go %d", "Go"),
        ("Go {0}", "GoValue"),
    ];
    for _ in 0..2 {
        let packed = template("", &named.map(|(id, _)| id)).unwrap();
        assert!(packed.keys.iter().map(|key| (&*key.id, &*key.variant)).eq(named));
        named.reverse();
    }
    let packed =
        template("", &["A-b c", "A b-c", "A b c dash", "Type %s", "24 h %s", "%s: %s"]).unwrap();
    let [first, second, third] = [0, 1, 2].map(|index| &packed.keys[index].variant);
    assert!(first != second && first.starts_with("ABCDashH") && third == "ABCDash");
    let methods: Vec<_> = packed.methods.iter().map(|method| &method.name).collect();
    assert_eq!(methods, ["fill_type", "fill_24_h", "fill_text_colon_text"]);
}

#[test]
fn a_limit_leaves_room_for_each_value() {
    for (id, characters) in [("a%d%d", 7), ("a%5d", 6), ("a%+.2f", 8), ("a%.7s%c", 9), ("a%s", 4)] {
        let fits = |width: i64| {
            pack(&[("a.pot", &format!("msgid {id:?}\nmsgstr \"\""))], &[("width", Int(width))])
                .is_ok()
        };
        assert!(fits(5 * characters) && !fits(5 * characters - 1), "{id}");
    }
}

#[test]
fn one_build_tells_every_fault_of_every_language() {
    let pot = "#. TRANSLATORS: a button, max-size:25.\nmsgid \"Stop\"\nmsgstr \"\"\n\
               msgid \"%d of %d\"\nmsgstr \"\"\nmsgid \"Go\"\nmsgstr \"\"\n\
               msgid \"%d day\"\nmsgid_plural \"%d days\"\nmsgstr[0] \"\"\nmsgstr[1] \"\"";
    let de = "msgid \"Stop\"\nmsgstr \"Anhalten\"\nmsgid \"%d of %d\"\nmsgstr \"%s\"\n\
              msgid \"Go\"\nmsgstr \"Los\nmsgid \"%d day\"\nmsgid_plural \"%d days\"\nmsgstr[0] \"%d Tag\"";
    let fr = "msgid \"Stop\"\nmsgstr \"止\"\n#= fuzzy\nmsgid \"Go\"\nmsgstr \"Va\"\n\
              msgid \"%d day\"\nmsgstr \"%d jours\"";
    let files = [("a.pot", pot), ("de.po", de), ("fr.po", fr), ("it.po", "msgstr \"\"")];
    let expected = [
        "de.po:6: language `de`: expected a string in quotes",
        "de.po:7: language `de`: plural forms need a rule in the header",
        "de.po:3: language `de`: the translation of \"%d of %d\" has `%s` for value 1, `%d`",
        "de.po:3: language `de`: the translation of \"%d of %d\" has no place for value 2, `%d`",
        "de.po:1: language `de`: \"Anhalten\" is 40 pixels wide, and the limit is 25",
        "fr.po: language `fr`: \"%d of %d\" of a.pot:4 is missing",
        "fr.po:4: language `fr`: \"Go\" is marked as fuzzy",
        "fr.po:6: language `fr`: \"%d day\" has no `msgid_plural`, and in a.pot:8 it has one",
        "fr.po:1: language `fr`: \"tests/font/data/5x8.bdf\" lacks '止'",
        "it.po:1: language `it`: expected `msgid`",
    ];
    let told = faults(&files, &[]);
    assert_eq!(told.len(), expected.len(), "{told:#?}");
    assert!(told.iter().zip(expected).all(|(told, start)| told.starts_with(start)), "{told:#?}");

    let errors = pack(&files, &[]).err().unwrap().by_argument();
    let blamed: Vec<_> = errors.iter().map(|error| error.blame().clone()).collect();
    assert_eq!(blamed, [1, 2, 3].map(|item| Blame::Item("languages".into(), item)));
}

#[test]
fn originals_stand_in_with_a_count_and_hide_no_fault() {
    let pot = "msgid \"a\"\nmsgstr \"\"\nmsgid \"b %d\"\nmsgstr \"\"\nmsgid \"c\"\nmsgstr \"\"";
    let de = "#, fuzzy\nmsgid \"b %d\"\nmsgstr \"x\"\nmsgid \"c\"\nmsgstr \"y\"";
    let policy = |word: &str| [("untranslated", Word(word.into()))];
    let warnings = |word| {
        let packed = pack(&[("a.pot", pot), ("de.po", de)], &policy(word)).unwrap();
        packed.table.warnings().iter().map(Error::to_string).collect::<Vec<_>>()
    };
    let warning = "de.po: language `de`: the original is shown for 2 of 3 messages; \
                   `untranslated = deny` lists them";
    assert_eq!([warnings("warn"), warnings("allow")], [vec![warning], vec![]]);
    let trusted = de.replace("#, fuzzy", "");
    assert_eq!(faults(&[("a.pot", pot), ("de.po", &trusted)], &policy("allow")).len(), 1);
}

#[test]
fn text_from_a_file_stays_text_in_a_fault() {
    let po = "msgid \"\"\nmsgstr \"Language: d\\033[2J\\re\\n\"\nmsgid \"a\"\nmsgstr \"{\\a\\nb:?}\"\n\
              #, max-size:\x1b\nmsgid \"\\033b\"\nmsgstr \"\"";
    let told = faults(&[("d\x07e.po", po)], &[]);
    assert_eq!(told.len(), 3, "{told:#?}");
    assert!(told.iter().all(|it| it.starts_with("d\\u{7}e.po:") && !it.contains(char::is_control)));
}

#[test]
fn what_is_too_large_is_refused() {
    let entry = |index| format!("msgid \"m{index}\"\nmsgstr \"{}\"\n", "a".repeat(4000));
    for (po, words) in [
        (" ".repeat((8 << 20) + 1), "may have 8 MiB at most"),
        ("msgid \"a\"\nmsgstr \"a\"\n".repeat(32_768), "more than 32767 messages"),
        ((0..300).map(entry).collect(), "more than 1024 KiB of text"),
        (format!("msgid \"a\"\nmsgstr \"{}\"", "a".repeat(16_385)), "longer than 16 KiB"),
        ("msgid \"a\"\n".repeat(200), "too many faults to read on"),
    ] {
        let told = faults(&[("de.po", &po)], &[]);
        assert!(told.iter().any(|fault| fault.contains(words)), "{words}");
    }
}

#[test]
fn letters_of_a_bitmap_font_never_overlap() {
    let inked_columns = |text: &str| {
        let picture = template("", &[text]).unwrap().table.picture(0);
        (0..picture.width()).filter(|&x| (0..picture.height()).any(|y| picture.get(x, y))).count()
    };
    let apart: usize = "Communitymade".chars().map(|it| inked_columns(&it.to_string())).sum();
    assert_eq!(inked_columns("Community made"), apart);
}
