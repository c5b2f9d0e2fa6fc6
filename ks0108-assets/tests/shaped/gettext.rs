//! Places, plural rules and limits, against the recorded answers of GNU gettext.

use std::collections::BTreeSet;

use ks0108_assets::font::shaped::PluralRule;
use ks0108_judges::Judge;

use crate::places::pack;

static GETTEXT: Judge = Judge::new("tests/shaped/gettext.answers");

fn header(rule: &str) -> String {
    format!(
        "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: {rule}\\n\"\n"
    )
}

fn run(script: &str, files: &[(&str, &str)]) -> String {
    let arguments = ["-ec", script];
    let question =
        files.iter().fold(GETTEXT.ask("sh", &arguments), |it, (name, text)| it.file(name, text));
    String::from_utf8(question.printed()).unwrap()
}

/// Which entries `msgfmt --check-format` refuses, and which the packer does. Each is given a block
/// of ten lines.
fn refusals(rule: &str, entries: &[String]) -> [BTreeSet<usize>; 2] {
    let block = |(index, entry): (usize, &String)| {
        let entry = entry.replacen("msgid", &format!("msgctxt \"m{index}\"\nmsgid"), 1);
        format!("{entry}{}", "\n".repeat(11 - entry.lines().count()))
    };
    let entries: String = entries.iter().enumerate().map(block).collect();
    let po = header(rule) + &entries;
    let script = "msgfmt --check-format --check-header de.po 2>&1 | grep -v warning | grep -o '^de.po:[0-9]*:'";
    let theirs = run(script, &[("de.po", &po)]);
    let ours = pack(&[("de.po", &po)], &[]).err().unwrap().to_string();
    let entry = |fault: &str| (fault.split(':').nth(1).unwrap().parse::<usize>().unwrap() - 3) / 10;
    [theirs, ours].map(|faults| faults.lines().map(entry).collect())
}

const ENGLISH: &str = "nplurals=2; plural=n != 1;";
const RUSSIAN: &str = "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;";
const ARABIC: &str = "nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;";

fn entry(flag: &str, id: &str, translation: &str) -> String {
    format!("#, {flag}\nmsgid \"{id}\"\nmsgstr \"{translation}\"")
}

fn assert_agree(rule: &str, entries: &[String]) {
    let [theirs, ours] = refusals(rule, entries);
    let disputed: Vec<_> =
        theirs.symmetric_difference(&ours).map(|&it| (&entries[it], ours.contains(&it))).collect();
    assert!(disputed.is_empty(), "{disputed:#?}");
    assert!(theirs.len() < entries.len());
}

#[test]
fn translations_are_refused_as_by_msgfmt() {
    let c = [
        "a",
        "5%%",
        "%d",
        "%i",
        "%3d",
        "%-05d",
        "%1$d",
        "%1$d %1$d",
        "%s",
        "%.7s",
        "%c",
        "%.2f",
        "%+8.2f",
        "%d %d",
        "%2$d %1$d",
        "%d %s",
        "%s %d",
        "%2$s %1$d",
        "%2$d %1$s",
        "%d %s %.2f",
        "%3$.2f %1$d %2$s",
    ];
    let more_c = ["%", "%y", "%1$d %s", "%2$d", "%0$d", "%1$d %1$s", "%Id", "%'d"];
    let python = ["a", "%(a)d", "%(a)s", "%(b)d", "%(b)s %(a)d", "%(a)d %(b)s %(a)d"];
    let braces = ["{a}", "{b}", "{b} {a}", "{a} {b} {a}", "{0}", "{1} {0}", "{{a}} {b}"];
    let mut entries = Vec::new();
    for (flag, ids, more) in [
        ("c-format", &c[..], &more_c[..]),
        ("python-format", &python, &[]),
        ("python-brace-format", &braces, &["a", "{a", "{a b}"]),
    ] {
        for id in ids {
            entries.extend(ids.iter().chain(more).map(|translation| entry(flag, id, translation)));
        }
    }
    assert_agree(ENGLISH, &entries);
}

#[test]
fn a_plural_form_may_leave_out_its_count_where_msgfmt_lets_it() {
    for (rule, forms) in [
        (ENGLISH, 2),
        (RUSSIAN, 3),
        (ARABIC, 6),
        ("nplurals=2; plural=n>4;", 2),
        ("nplurals=2; plural=n>3;", 2),
    ] {
        let mut entries = Vec::new();
        for (id, odd) in
            [("%d", "a"), ("%d", "%s"), ("%d", "%d %d"), ("%s %d", "%s"), ("%d", "%2d")]
        {
            for odd_form in 0..forms {
                let form = |form| {
                    format!("\nmsgstr[{form}] \"{}\"", if form == odd_form { odd } else { id })
                };
                let forms: String = (0..forms).map(form).collect();
                entries.push(format!("#, c-format\nmsgid \"{id}\"\nmsgid_plural \"{id}\"{forms}"));
            }
        }
        assert_agree(rule, &entries);
    }
}

/// The manual lists these.
#[test]
fn the_packer_differs_from_msgfmt_only_on_purpose() {
    let plural = |id, one| {
        format!(
            "#, c-format\nmsgid \"{id}\"\nmsgid_plural \"{id}\"\nmsgstr[0] \"{one}\"\nmsgstr[1] \"{id}\""
        )
    };
    let c = |(id, translation)| entry("c-format", id, translation);
    // They would show a wrong value, or cannot be drawn.
    let stricter =
        [("%.2f", "%.1f"), ("%u", "%x"), ("%g", "%g"), ("%*d", "%*d"), ("%d", "5% done")].map(c);
    let stricter =
        [&stricter[..], &[plural("%d of %d", "one of %d"), plural("%d in %s", "%d")]].concat();
    // C would read the wrong bytes, which cannot happen here.
    let looser = [("%d", "%u"), ("%d", "%ld"), ("%d", "{}")].map(c);
    let looser = [&looser[..], &[plural("%d in %s", "one in %2$s")]].concat();

    let [theirs, ours] = refusals(ENGLISH, &[&stricter[..], &looser].concat());
    assert_eq!(ours, (0..stricter.len()).collect());
    assert_eq!(theirs, (stricter.len()..stricter.len() + looser.len()).collect());
}

#[test]
fn plural_rules_pick_the_forms_that_gettext_does() {
    let rules = [
        "nplurals=1; plural=0;",
        ENGLISH,
        "nplurals=2; plural=(n > 1)",
        RUSSIAN,
        ARABIC,
        "nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;",
        "nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;",
        "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2;",
        "nplurals=3; plural=n==1 ? 0 : (n==0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2;",
        "nplurals=4; plural=n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3;",
        "nplurals=3; plural=n==0 || n==1 ? 0 : n!=0 && n%1000000==0 ? 1 : 2;",
        // Every operator, in an order that shows how each binds, and a form that there is not.
        "nplurals=4; plural=n > 5000 ? 9 : !n || n - 3 * 2 < 2 && n >= 7 ? 3 : (n / 4 + (n <= 20)) % 3;",
        "nplurals=3; plural=n > 3 == n < 9 ? n ? !!n + !n + 1 : 1 : 2 - 1 - 1;",
    ];
    let counts: Vec<u32> =
        (0..=125).chain([1000, 1001, 1011, 5001, 1_000_000, 2_000_002, u32::MAX]).collect();
    let listed: Vec<_> = counts.iter().map(u32::to_string).collect();
    // gettext translates nothing in the C locale, so that gets another name.
    let script = format!(
        "mkdir -p xx/LC_MESSAGES && msgfmt -o xx/LC_MESSAGES/a.mo a.po && cp -r /usr/lib/locale/C.utf8 yy
        for n in {}; do LOCPATH=$PWD LC_ALL=yy LANGUAGE=xx TEXTDOMAINDIR=. ngettext -d a a b $n; done",
        listed.join(" ")
    );
    for text in rules {
        let rule = PluralRule::parse(text).unwrap();
        let forms: String =
            (0..rule.forms()).map(|form| format!("msgstr[{form}] \"{form}\"\n")).collect();
        let po = format!("{}msgid \"a\"\nmsgid_plural \"b\"\n{forms}", header(text));
        let ours: String = counts.iter().map(|&count| rule.form(count).to_string()).collect();
        assert_eq!(ours, run(&script, &[("a.po", &po)]), "{text}");
    }
}

#[test]
fn a_faulty_plural_rule_says_why() {
    for (rule, words) in [
        ("nplurals=INTEGER; plural=EXPRESSION;", "needs an `nplurals=` from 1 to 16"),
        ("nplurals=2;", "has no `plural=`"),
        ("nplurals=2; plural=(n != 1;", "needs `)` at its end"),
        ("nplurals=2; plural=n = 1;", "needs an operator at `= 1`"),
        ("nplurals=2; plural=panic!();", "needs `n` or a number of 32 bits at `panic!()`"),
        ("nplurals=2; plural=1 % n;", "needs a number above 0 after `%`"),
        ("nplurals=2; plural=n;", "picks `msgstr[2]` for 2, but has `nplurals=2`"),
        (
            &format!("nplurals=2; plural={}", "(".repeat(9999)),
            "has more than 400 operators and operands",
        ),
    ] {
        assert_eq!(PluralRule::parse(rule).unwrap_err(), words);
    }
}

#[test]
fn a_limit_in_a_comment_survives_msgmerge() {
    let pot = "#. max-size:20\nmsgid \"Stop\"\nmsgstr \"\"\n";
    let files = [("de.po", "msgid \"Stop\"\nmsgstr \"Anhalten\"\n"), ("a.pot", pot)];
    let merged = run("msgmerge --quiet de.po a.pot", &files);
    let error = pack(&[("de.po", &merged)], &[]).err().unwrap().to_string();
    assert!(error.ends_with("is 40 pixels wide, and the limit is 20"), "{error}");
}
