//! Outside programs, such as Pillow and `hb-shape`, whose answers the tests compare with ours.
//!
//! A test asks a [`Judge`], and gets the answer that was recorded for that very question. With
//! `KS0108_JUDGES=live` the program runs instead, and its answer is recorded. `.ci/judges` records
//! them all anew, and fails if one differs from what is committed.
//!
//! ```no_run
//! use ks0108_judges::Judge;
//!
//! static GETTEXT: Judge = Judge::new("tests/gettext.answers");
//!
//! let po = "msgid \"on\"\nmsgstr \"an\"\n";
//! let compiled = GETTEXT.ask("msgfmt", &["de.po"]).file("de.po", po).written("messages.mo");
//! assert_eq!(compiled[..4], 0x950412de_u32.to_le_bytes());
//! ```

mod record;

use std::process::Command;
use std::sync::{Mutex, PoisonError};
use std::{env, fs};

use record::Record;

/// The answers of one or more programs, kept in one file.
pub struct Judge {
    path: &'static str,
    record: Mutex<Option<Record>>,
}

impl Judge {
    /// `path` starts at the package's folder, and ends in `.answers`.
    pub const fn new(path: &'static str) -> Self {
        Self { path, record: Mutex::new(None) }
    }

    /// A run of `program` in an empty folder. Its answer must not depend on the date.
    pub fn ask<'a>(&'a self, program: &'a str, arguments: &'a [&'a str]) -> Question<'a> {
        Question { judge: self, program, arguments, stdin: Vec::new(), files: Vec::new() }
    }

    fn with_record<T>(&self, work: impl FnOnce(&mut Record) -> T) -> T {
        let mut record = self.record.lock().unwrap_or_else(PoisonError::into_inner);
        work(record.get_or_insert_with(|| {
            Record::parse(&fs::read_to_string(self.path).unwrap_or_default())
        }))
    }
}

/// A command with all its input. A change to any byte of it needs a new answer, so text from a
/// checked-out file must not keep the line ends that Git gave it.
#[must_use]
pub struct Question<'a> {
    judge: &'a Judge,
    program: &'a str,
    arguments: &'a [&'a str],
    stdin: Vec<u8>,
    files: Vec<(&'a str, Vec<u8>)>,
}

impl<'a> Question<'a> {
    /// Gives the program its standard input.
    pub fn stdin(self, content: impl AsRef<[u8]>) -> Self {
        Self { stdin: content.as_ref().into(), ..self }
    }

    /// Puts a file in the program's folder.
    pub fn file(mut self, name: &'a str, content: impl AsRef<[u8]>) -> Self {
        self.files.push((name, content.as_ref().into()));
        self
    }

    /// What the program prints. It must succeed.
    #[track_caller]
    pub fn printed(self) -> Vec<u8> {
        self.answer(None)
    }

    /// The file that the program writes under this name. It must succeed.
    #[track_caller]
    pub fn written(self, name: &str) -> Vec<u8> {
        self.answer(Some(name))
    }

    #[track_caller]
    fn answer(&self, output: Option<&str>) -> Vec<u8> {
        let (key, Judge { path, .. }) = (self.key(output), self.judge);
        if env::var_os("KS0108_JUDGES").is_some_and(|mode| mode == "live") {
            let answer = self.run(output);
            self.judge.with_record(|record| {
                record.insert(key, &answer);
                fs::write(path, record.to_string()).expect(path);
            });
            return answer;
        }
        let Some(answer) = self.judge.with_record(|record| record.get(&key)) else {
            panic!(
                "{path} has no answer to {} {:?} with this input; run the test with \
                 KS0108_JUDGES=live to record one",
                self.program, self.arguments
            )
        };
        answer
    }

    /// The program's name, and the 64-bit FNV-1a hash of the question.
    fn key(&self, output: Option<&str>) -> String {
        let words = [self.program, output.unwrap_or_default()];
        let words = words.iter().chain(self.arguments).map(|word| word.as_bytes());
        let files = self.files.iter().flat_map(|(name, content)| [name.as_bytes(), content]);
        let mut hash = 0xCBF2_9CE4_8422_2325_u64;
        for part in words.chain([&self.stdin[..]]).chain(files) {
            for bytes in [&(part.len() as u64).to_le_bytes(), part] {
                for &byte in bytes {
                    hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
                }
            }
        }
        format!("{}-{hash:016x}", self.program.rsplit('/').next().unwrap_or_default())
    }

    #[track_caller]
    fn run(&self, output: Option<&str>) -> Vec<u8> {
        let (program, arguments) = (self.program, self.arguments);
        let folder = tempfile::tempdir().unwrap();
        for (name, content) in &self.files {
            fs::write(folder.path().join(name), content).unwrap();
        }
        // Through a pipe, a long input and a long output would wait for each other.
        let stdin = tempfile::NamedTempFile::new().unwrap();
        fs::write(&stdin, &self.stdin).unwrap();
        let run = Command::new(program)
            .args(arguments)
            .current_dir(&folder)
            .envs([("LC_ALL", "C.UTF-8"), ("TZ", "UTC")])
            .stdin(stdin.reopen().unwrap())
            .output()
            .unwrap_or_else(|cause| panic!("cannot run {program}: {cause}; see .ci/judges"));
        let errors = String::from_utf8_lossy(&run.stderr);
        assert!(run.status.success(), "{program} {arguments:?}: {errors}");
        output.map_or(run.stdout, |name| fs::read(folder.path().join(name)).expect(name))
    }
}

#[test]
fn every_part_of_a_question_is_in_its_key() {
    let judge = Judge::new("none.answers");
    let keys = [
        judge.ask("a", &["bc"]).key(None),
        judge.ask("b", &["bc"]).key(None),
        judge.ask("a", &["b", "c"]).key(None),
        judge.ask("a", &["bc"]).key(Some("out")),
        judge.ask("a", &["bc"]).stdin("d").key(None),
        judge.ask("a", &["bc"]).file("d", "e").key(None),
        judge.ask("a", &["bc"]).file("d", "f").key(None),
        judge.ask("a", &["bc"]).file("e", "f").key(None),
    ];
    assert_eq!(std::collections::HashSet::from(keys).len(), 8);
}
