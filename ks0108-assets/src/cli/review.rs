//! `ks0108-assets review`: a font at several sizes and hintings, with the faults of each.

use ks0108_assets::font::{self, Review};
use ks0108_assets::options::Value;
use ks0108_assets::{Files, Options};
use lexopt::Arg::{self, Long, Short};
use lexopt::{Parser, ValueExt};

use crate::arguments::Request;
use crate::flags::Flags;
use crate::output::{Format, Output};
use crate::{Result, preview};

pub const HELP: &str = "
ks0108-assets review FILE [OPTIONS]
  Shows a font at several sizes and hintings, and lists the broken glyphs, misread digits, touching
  pairs and twins of each. It takes the options of `font`, and:
  --size N,FIRST-LAST,...    [default: 7-12]
  --hinting NAME,...         [default: font,auto,legible]
  --text TEXT                What to show; without --chars, it is packed beside ASCII
  -o, --output OUT           Save one picture of them all, as .png
";

const TEXT: &str = "Quick zebras jump over the last fox. Il1| O0 rn m 23.8, 69%";
const SIZES: [u16; 6] = [7, 8, 9, 10, 11, 12];
const HINTINGS: &str = "font,auto,legible";
const SHEET_WIDTH: usize = 512;
/// Of each kind of fault.
const LISTED: usize = 16;

pub struct Comparison {
    path: String,
    options: Options,
    /// Empty if `height` picks one.
    sizes: Option<Vec<u16>>,
    hintings: Option<String>,
    text: String,
    output: Option<Output>,
}

pub fn parse(mut parser: Parser) -> Result<Request> {
    let mut flags = Flags::new(font::OPTIONS);
    let (mut path, mut sizes, mut hintings, mut text, mut output) = (None, None, None, None, None);
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Request::Print(HELP.trim_start().into())),
            Short('o') | Long("output") => {
                once(&mut output, "-o", Output::new(parser.value()?.into(), &[Format::Png])?)?;
            }
            Long("size") => once(&mut sizes, "--size", read_sizes(&parser.value()?.string()?)?)?,
            Long("hinting") => once(&mut hintings, "--hinting", parser.value()?.string()?)?,
            Long("text") => once(&mut text, "--text", parser.value()?.string()?)?,
            Long(flag) => {
                let flag = flag.to_owned();
                flags.read(&flag, &mut parser)?;
            }
            Arg::Value(file) if path.is_none() => path = Some(file.string()?),
            other => return Err(other.unexpected().into()),
        }
    }
    let path = path.ok_or("`review` needs a file")?;
    let (has_chars, has_height) = (flags.has("chars"), flags.has("height"));
    let mut options = flags.into_options()?;
    if let Some(text) = text.as_ref().filter(|_| !has_chars) {
        options
            .set("chars", Value::List(vec![Value::Range(' ', '~'), Value::Str(text.clone())]))?;
    }
    let sizes = sizes.or(has_height.then(Vec::new));
    let text = text.unwrap_or(TEXT.into());
    Ok(Request::Review(Comparison { path, options, sizes, hintings, text, output }))
}

fn once<T>(slot: &mut Option<T>, flag: &str, value: T) -> Result<()> {
    slot.replace(value).map_or(Ok(()), |_| Err(format!("`{flag}` is given twice").into()))
}

fn read_sizes(text: &str) -> Result<Vec<u16>> {
    let range = |item: &str| {
        let (first, last) = item.split_once('-').unwrap_or((item, item));
        Some(first.trim().parse().ok()?..=last.trim().parse().ok()?).filter(|it| !it.is_empty())
    };
    let ranges: Option<Vec<_>> = text.split(',').map(range).collect();
    let ranges =
        ranges.ok_or_else(|| format!("{text:?} is not a list of sizes such as 8-10,12"))?;
    Ok(ranges.into_iter().flatten().collect())
}

impl Comparison {
    /// Saves the picture if one is asked for, and gives what is to be printed.
    pub fn run(&self) -> Result<String> {
        let mut files = Files::new("");
        let (mut printed, mut samples) = (String::new(), Vec::new());
        for (options, hinting) in self.variants(&mut files)? {
            let review = font::review(&self.path, &options, &mut files)?;
            let summary = review.font.summary();
            let size = summary.size.map_or_else(String::new, |size| size.to_string());
            let label = format!("{size} {hinting}").trim().to_owned();
            let bytes = review.font.bytes().len();
            printed += format!("{label}: {summary}, {bytes} bytes\n").trim_start_matches(": ");
            match self.output {
                Some(_) => samples.push((label, review.sample(&self.text, SHEET_WIDTH))),
                None => {
                    printed +=
                        &preview::terminal(&review.sample(&self.text, preview::TERMINAL_WIDTH));
                }
            }
            printed += &faults(&review);
        }
        if let Some(output) = &self.output {
            output.save(&preview::png(&[font::review_sheet(&samples)])?, files.paths())?;
            printed += &format!("wrote {:?}\n", output.path);
        }
        Ok(printed)
    }

    /// The options of each font to show, with its hinting. Nothing is varied that cannot be.
    fn variants(&self, files: &mut Files) -> Result<Vec<(Options, &str)>> {
        let bitmaps = font::bitmap_sizes(&self.path, &self.options, files)?;
        let has_outlines = bitmaps.is_none();
        // A font of one size needs none given.
        let bitmaps = bitmaps.map(|sizes| if sizes.len() > 1 { sizes } else { Vec::new() });
        let sizes = self.sizes.clone().or(bitmaps).unwrap_or(SIZES.into());
        let sizes =
            if sizes.is_empty() { vec![None] } else { sizes.into_iter().map(Some).collect() };
        let hintings: Vec<_> = match self.hintings.as_deref().or(has_outlines.then_some(HINTINGS)) {
            Some(names) => names.split(',').map(|name| Some(name.trim())).collect(),
            None => vec![None],
        };
        let mut variants = Vec::new();
        for size in sizes {
            for hinting in &hintings {
                let mut options = self.options.clone();
                if let Some(size) = size {
                    options.set("size", Value::Int(size.into()))?;
                }
                if let Some(hinting) = *hinting {
                    options.set("hinting", Value::Word(hinting.into()))?;
                }
                variants.push((options, hinting.unwrap_or_default()));
            }
        }
        Ok(variants)
    }
}

fn faults(review: &Review) -> String {
    let broken = review.broken.iter().map(char::to_string).collect();
    let misread = review.misread.iter().map(|[own, other]| format!("{own}>{other}")).collect();
    let touching = review.touching.iter().map(String::from_iter).collect();
    let lists = [
        ("broken glyphs", broken),
        ("misread digits", misread),
        ("touching pairs", touching),
        ("twins", review.twins.clone()),
    ];
    let line = |(name, items): (_, Vec<String>)| match items.len() {
        0 => format!("  {name}: 0\n"),
        count @ ..=LISTED => format!("  {name}: {count}   {}\n", items.join(" ")),
        count => format!("  {name}: {count}   {} ...\n", items[..LISTED].join(" ")),
    };
    lists.map(line).concat()
}
