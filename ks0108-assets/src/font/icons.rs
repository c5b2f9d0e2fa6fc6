//! Glyphs by name.

use std::collections::{HashMap, HashSet};

use skrifa::GlyphId;

use super::chars::{Role, can_be_drawn};
use super::face::Face;
use super::supply::Supply;
use crate::Error;
use crate::options::{Value, suggest};
use crate::order::Order;

const PRIVATE_USE: std::ops::RangeInclusive<char> = '\u{E000}'..='\u{F8FF}';
const LISTED: usize = 6;

/// A glyph that was chosen by name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Icon {
    /// The name as that of a Rust constant.
    pub constant: String,
    /// What draws it.
    pub character: char,
}

/// Where a name of the option `icons` leads.
pub(super) struct Found {
    constant: String,
    pub face: usize,
    id: GlyphId,
}

/// One glyph of a file.
pub(super) struct Listing {
    pub id: GlyphId,
    pub character: Option<char>,
    /// The best first.
    pub names: Vec<String>,
}

/// The fallbacks come first: a font of text has a `heart` too, but it is not the one that is meant.
pub(super) fn find(names: &[Value], faces: &[Face]) -> Result<Vec<Found>, Error> {
    if names.is_empty() {
        return Ok(Vec::new());
    }
    let order = (1..faces.len()).chain([0]);
    let named = |face: usize| faces[face].source.names().into_iter().map(move |it| (face, it));
    let known: Vec<_> = order.flat_map(named).collect();
    let mut found: Vec<Found> = Vec::new();
    for (item, name) in names.iter().enumerate() {
        let Value::Str(name) = name else { continue };
        let exact = known.iter().find(|(_, (own, _))| is_spelt(own, name));
        let any_case = || known.iter().find(|(_, (own, _))| constant(own) == constant(name));
        let Some(&(face, (_, id))) = exact.or_else(any_case) else {
            let known: Vec<_> = known.iter().map(|(_, (own, _))| own.as_str()).collect();
            return Err(unknown(name, &known).on_item("icons", item));
        };
        let constant = constant(name);
        if found.iter().any(|other| other.constant == constant) {
            let message = format!("two icons would be named `{constant}`");
            return Err(Error::new(message).on_item("icons", item));
        }
        found.push(Found { constant, face, id });
    }
    Ok(found)
}

/// Gives each icon its own code, or one for private use if that is taken or it has none.
pub(super) fn place(
    found: Vec<Found>,
    faces: &mut [Face],
    supply: &mut Supply,
) -> Result<Vec<Icon>, Error> {
    let mut codes = HashMap::new();
    let mut icons = Vec::new();
    for Found { constant, face: index, id } in found {
        let face = &mut faces[index];
        let own = codes.entry(index).or_insert_with(|| characters(face)).get(&id).copied();
        let is_free = |c: &char| supply.suppliers.get(c).is_none_or(|&other| other == index);
        let is_spare = |c: &char| !supply.suppliers.contains_key(c) && !face.has(*c);
        // A space is not drawn where a line breaks at it.
        let own = own.filter(|c| is_free(c) && !c.is_whitespace());
        let character = own.or_else(|| PRIVATE_USE.chain('\u{F0000}'..=char::MAX).find(is_spare));
        let character = character.ok_or_else(|| Error::new("no code is left for an icon"))?;
        face.charmap.set(character, id);
        supply.suppliers.insert(character, index);
        icons.push(Icon { constant, character });
    }
    Ok(icons)
}

/// In the order of their codes, and those that have only a name last.
pub(super) fn list(face: &Face) -> Vec<Listing> {
    let codes = characters(face);
    let mut names: HashMap<_, Vec<String>> = codes.keys().map(|&id| (id, Vec::new())).collect();
    let mut seen = HashSet::new();
    for (name, id) in face.source.names() {
        // A name that comes twice leads to the first glyph only.
        if name != ".notdef" && seen.insert(name.clone()) {
            names.entry(id).or_default().push(name);
        }
    }
    let listing = |(id, names)| Listing { id, character: codes.get(&id).copied(), names };
    let mut all: Vec<_> = names.into_iter().map(listing).collect();
    all.order_by_key(|it| (it.character.is_none(), it.character, it.id));
    all
}

/// What a file has, for an error.
pub(super) fn overview(face: &Face) -> Option<String> {
    let mut all = list(face);
    all.retain(|it| it.character.is_some_and(|c| !c.is_ascii() || Role::of(c) != Role::Glyph));
    let first = all.iter().position(|it| face.source.is_inked(it.id))?;
    let (all, code) = (&all[first..], |it: &Listing| it.character.map_or(0, u32::from));
    let span = format!("from U+{:04X} to U+{:04X}", code(&all[0]), code(all.last()?));
    let spread = all.iter().step_by(all.len().div_ceil(LISTED));
    let names: Vec<_> =
        spread.filter_map(|it| it.names.first()).map(|it| format!("{it:?}")).collect();
    let names =
        if names.is_empty() { String::new() } else { format!(", such as {}", names.join(", ")) };
    Some(format!(
        "has {} glyphs {span}{names}; choose some with `icons` or `chars`, after a look at \
         `ks0108-assets icons FILE`",
        all.len()
    ))
}

/// The lowest character that draws each glyph.
fn characters(face: &Face) -> HashMap<GlyphId, char> {
    let mut all: Vec<_> =
        face.charmap.iter(&face.source).filter(|&(c, _)| can_be_drawn(c)).collect();
    all.order_by(Ord::cmp);
    all.into_iter().rev().map(|(character, id)| (id, character)).collect()
}

fn is_spelt(own: &str, name: &str) -> bool {
    let plain = |letter| if letter == b'-' { b'_' } else { letter };
    own.len() == name.len() && own.bytes().map(plain).eq(name.bytes().map(plain))
}

/// `battery-full` is `BATTERY_FULL`. A name that no constant can have gets `ICON_` before it.
fn constant(name: &str) -> String {
    let letter = |c: char| if c.is_ascii_alphanumeric() { c.to_ascii_uppercase() } else { '_' };
    let name: String = name.chars().map(letter).collect();
    let is_usable = name.starts_with(|c: char| c.is_ascii_alphabetic()) && name != "FONT";
    if is_usable { name } else { format!("ICON_{name}") }
}

fn unknown(name: &str, known: &[&str]) -> Error {
    let part = name.to_lowercase().replace('-', "_");
    let alike = known.iter().filter(|own| own.to_lowercase().replace('-', "_").contains(&part));
    let alike: Vec<_> = alike.copied().take(LISTED).collect();
    // A letter's name would pass for the start of any word.
    let words: Vec<_> = known.iter().copied().filter(|own| own.len() > 2).collect();
    let help = match suggest(name, &words) {
        _ if known.is_empty() => "the glyphs have no names, so use `chars`".into(),
        _ if !alike.is_empty() => format!("there is `{}`", alike.join("`, `")),
        nearest if nearest.ends_with('?') => nearest,
        _ => "`ks0108-assets icons FILE WORD` searches a font".into(),
    };
    Error::new(format!("no icon is named {name:?}; {help}"))
}
