//! Packing the fonts in `data/`, or a file in memory.

use ks0108_assets::font::{self, PackedFont};
use ks0108_assets::options::Value;
use ks0108_assets::{Error, Files, Options};

use crate::reader::Font;

const DATA: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/font/data");

pub fn data(name: &str) -> Vec<u8> {
    std::fs::read(format!("{DATA}/{name}")).unwrap()
}

pub fn data_text(name: &str) -> String {
    String::from_utf8(data(name)).unwrap()
}

pub fn call(name: &str, path: &str, options: &[(&str, Value)]) -> Value {
    let options = options.iter().map(|(name, value)| (name.to_string(), value.clone()));
    Value::Call { name: name.into(), path: path.into(), options: options.collect() }
}

pub fn cell(width: i64, height: i64) -> Value {
    Value::List(vec![Value::Int(width), Value::Int(height)])
}

/// A macro call in the making.
#[derive(Clone, Default)]
pub struct Job {
    path: String,
    given: Vec<(String, Value)>,
    in_memory: Vec<(String, Vec<u8>)>,
}

pub fn file(path: &str) -> Job {
    Job { path: path.into(), ..Job::default() }
}

/// The name is wrong for nearly every content, and must not matter.
pub fn content(bytes: impl AsRef<[u8]>) -> Job {
    file("font.png").beside("font.png", bytes)
}

impl Job {
    pub fn beside(mut self, path: &str, bytes: impl AsRef<[u8]>) -> Self {
        self.in_memory.push((path.into(), bytes.as_ref().into()));
        self
    }

    pub fn set(mut self, name: &str, value: Value) -> Self {
        self.given.push((name.into(), value));
        self
    }

    pub fn int(self, name: &str, number: i32) -> Self {
        self.set(name, Value::Int(number.into()))
    }

    pub fn flag(self, name: &str, flag: bool) -> Self {
        self.set(name, Value::Bool(flag))
    }

    pub fn text(self, name: &str, text: &str) -> Self {
        self.set(name, Value::Str(text.into()))
    }

    pub fn list<const N: usize>(self, name: &str, items: [Value; N]) -> Self {
        self.set(name, Value::List(items.into()))
    }

    pub fn size(self, size: i32) -> Self {
        self.int("size", size)
    }

    pub fn chars(self, text: &str) -> Self {
        self.text("chars", text)
    }

    pub fn cell(self, width: i64, height: i64) -> Self {
        self.set("cell", cell(width, height))
    }

    pub fn pack(&self) -> Result<PackedFont, Error> {
        let mut options = Options::new(font::OPTIONS);
        for (name, value) in &self.given {
            options.set(name, value.clone())?;
        }
        let add = |files: Files, (path, bytes): &(String, Vec<u8>)| files.with(path, bytes);
        font::pack(&self.path, &options, &mut self.in_memory.iter().fold(Files::new(DATA), add))
    }

    #[track_caller]
    pub fn bytes(&self) -> Vec<u8> {
        self.pack().unwrap().bytes().into()
    }

    #[track_caller]
    pub fn read(&self) -> Font {
        Font::read(&self.bytes())
    }

    /// Those of a build, one to a line.
    #[track_caller]
    pub fn warnings(&self) -> String {
        self.pack().unwrap().warnings().iter().map(|warning| format!("{warning}\n")).collect()
    }

    /// What only the command tells, one to a line.
    #[track_caller]
    pub fn remarks(&self) -> String {
        self.pack().unwrap().remarks().iter().map(|remark| format!("{remark}\n")).collect()
    }

    #[track_caller]
    pub fn assert_refused(&self, words: &str) -> Error {
        let error = self.pack().map(|_| ()).unwrap_err();
        assert!(error.to_string().contains(words), "{words:?} is not in: {error}");
        error
    }
}

/// A BDF font with the same wedge at each of `codes`, one row below the baseline.
pub fn wedges(charset: &str, codes: impl IntoIterator<Item = u32>) -> String {
    let glyph = |code| {
        format!("STARTCHAR c\nENCODING {code}\nDWIDTH 4 0\nBBX 3 2 0 -1\nBITMAP\nE0\n80\nENDCHAR\n")
    };
    let glyphs: Vec<_> = codes.into_iter().map(glyph).collect();
    format!(
        "STARTFONT 2.1\nFONT -Test-Wedge-Medium-R-Normal--8-80-72-72-C-40-{charset}\nSIZE 8 72 72\n\
         FONTBOUNDINGBOX 4 8 0 -2\nCHARS {}\n{}ENDFONT\n",
        glyphs.len(),
        glyphs.concat()
    )
}

pub const WEDGE: [(i32, i32); 4] = [(0, -1), (0, 0), (1, -1), (2, -1)];

/// The text as editors may save it.
pub fn encodings(text: &str) -> Vec<Vec<u8>> {
    let mut files = Vec::new();
    for text in [text.into(), format!("\u{FEFF}{text}")] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            files.push(text.encode_utf16().flat_map(order).collect());
        }
        files.push(text.into());
    }
    files
}
