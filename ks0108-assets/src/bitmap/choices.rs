//! Other ways to pack a file, for the command to show.

use super::decode::Source;
use super::geometry::Size;
use super::layout::Layout;
use super::logo::Palette;
use super::{PackedBitmap, pack};
use crate::error::catch_panic;
use crate::options::Value;
use crate::{Files, Options, Picture};

const MAX_CHOICES: usize = 6;

/// Options to add to those given.
pub(super) type Change = Vec<(&'static str, Value)>;

/// The results worth a look, each with its options, or none if there is nothing to choose. What
/// `options` give as they stand comes first, if they give anything.
pub fn choices(path: &str, options: &Options, files: &mut Files) -> Vec<(Options, PackedBitmap)> {
    let given = pack(path, options, files).ok();
    let Ok(bytes) = files.read(path) else { return Vec::new() };
    let changes = catch_panic(|| Ok(changes(&bytes, options, given.as_ref()))).unwrap_or_default();
    // Each `pack` below reads its own copy, and the file may be large.
    drop(bytes);
    let mut choices: Vec<_> = given.map(|given| (options.clone(), given)).into_iter().collect();
    let as_given = choices.len();
    for change in changes {
        let mut options = options.clone();
        if choices.len() < MAX_CHOICES
            && change.into_iter().all(|(name, value)| options.set(name, value).is_ok())
            && let Ok(packed) = pack(path, &options, files)
            && choices.iter().all(|(_, shown)| differ(&shown.frames[0], &packed.frames[0]))
        {
            choices.push((options, packed));
        }
    }
    if choices.len() == as_given {
        choices.clear();
    }
    choices
}

fn changes(bytes: &[u8], options: &Options, given: Option<&PackedBitmap>) -> Vec<Change> {
    let source = match Source::open(bytes, options) {
        Ok(source) if source.notes.warnings.is_empty() || !source.is_array() => source,
        doubtful => {
            drop(doubtful);
            return Source::readings(bytes, options);
        }
    };
    let on = |name| vec![(name, Value::Bool(true))];
    let mut changes = vec![Change::new()];
    let mut combine = |more: Change| {
        let combined: Vec<_> = changes.iter().map(|it| [&it[..], &more].concat()).collect();
        changes.extend(combined);
    };
    if given.is_some_and(|given| given.warnings().len() > source.notes.warnings.len()) {
        combine(vec![("ink", Value::Word("auto".into()))]);
    }
    let is_scaled = options.get("width").or(options.get("height")).is_some();
    if is_scaled && is_drawing(&source, options) {
        combine(on("strokes"));
        if given.is_none_or(|given| has_wide_margins(&given.frames[0])) {
            combine(on("trim"));
        }
    }
    changes.split_off(1)
}

fn is_drawing(source: &Source, options: &Options) -> bool {
    let rasters = Layout::new(source, options).and_then(|it| source.cut(&it, it.survey_size()));
    rasters.is_ok_and(|rasters| Palette::of(&rasters).is_some())
}

/// Whether the ink could be a third larger.
fn has_wide_margins(picture: &Picture) -> bool {
    let size = Size::new(picture.width(), picture.height());
    size.bounds(|x, y| picture.get(x, y)).is_some_and(|ink| {
        4 * ink.size.width <= 3 * size.width && 4 * ink.size.height <= 3 * size.height
    })
}

/// By more than a twentieth of the ink, or of the blank if there is less of that.
fn differ(one: &Picture, other: &Picture) -> bool {
    let size = Size::new(one.width(), one.height());
    let ink = size.points().filter(|&(x, y)| one.get(x, y)).count();
    let changed = size.points().filter(|&(x, y)| one.get(x, y) != other.get(x, y)).count();
    size != Size::new(other.width(), other.height()) || 20 * changed > ink.min(size.area() - ink)
}
