//! What a macro call adds to a build. Macros run unoptimised, so use the `dev` profile:
//!
//! ```sh
//! cargo bench -p ks0108-assets --profile dev --bench expansion -- CJK_FONT
//! ```

use std::error::Error;
use std::time::Duration;

use cpu_time::ProcessTime;
use ks0108_assets::options::Value::{self, Int, Str, Word};
use ks0108_assets::{Files, Options, bitmap, font};

const RUNS: usize = 5;
const SANS: &str = "fonts/DejaVuSans.ttf";

fn main() -> Result<(), Box<dyn Error>> {
    let size = || ("size", Int(10));
    let hinting = |name: &str| ("hinting", Word(name.into()));
    time_font(SANS, &[size()])?;
    time_font(SANS, &[size(), hinting("auto")])?;
    time_font(SANS, &[size(), hinting("none")])?;
    for path in [SANS, "ks0108-assets/tests/font/data/noto.ttf"] {
        for size in [8, 12] {
            time_font(path, &[("size", Int(size)), hinting("legible")])?;
        }
    }
    time_font(SANS, &[("height", Int(12)), hinting("legible")])?;
    time_font(SANS, &[("size", Int(32))])?;
    time_font(SANS, &[("height", Int(16))])?;
    time_font("ks0108-assets/tests/font/data/inter.otf", &[size()])?;
    time_font("fonts/5x8.bdf", &[])?;
    if let Some(path) = std::env::args().skip(1).find(|argument| !argument.starts_with('-')) {
        let hanzi = ('一'..).step_by(40).take(500).collect();
        time_font(&path, &[("size", Int(16)), ("chars", Str(hanzi))])?;
    }
    let logo = "examples/assets/logo.png";
    time(logo, |files| bitmap::pack(logo, &Options::new(bitmap::OPTIONS), files))
}

fn time_font(path: &str, given: &[(&str, Value)]) -> Result<(), Box<dyn Error>> {
    let mut options = Options::new(font::OPTIONS);
    let mut label = path.to_owned();
    for (name, value) in given {
        options.set(name, value.clone())?;
        label += &match value {
            Str(text) => format!(", {} {name}", text.chars().count()),
            _ => format!(", {name} = {value}"),
        };
    }
    time(&label, |files| font::pack(path, &options, files))
}

/// Prints the least CPU time of a few runs.
fn time<T>(
    label: &str,
    pack: impl Fn(&mut Files) -> Result<T, ks0108_assets::Error>,
) -> Result<(), Box<dyn Error>> {
    let mut least = Duration::MAX;
    for _ in 0..RUNS {
        let start = ProcessTime::now();
        pack(&mut Files::new(concat!(env!("CARGO_MANIFEST_DIR"), "/..")))?;
        least = least.min(start.elapsed());
    }
    println!("{:6} ms  {label}", least.as_millis());
    Ok(())
}
