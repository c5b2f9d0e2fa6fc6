//! The substitutions that matter without shaping: other figures, and ligatures that name icons.

use std::collections::{BTreeSet, HashMap};

use skrifa::raw::TableProvider;
use skrifa::raw::tables::gsub::{LigatureSubst, SingleSubst, SubstitutionSubtables};
use skrifa::{Font, GlyphId, Tag};

use crate::order::Order;

/// Several times what real fonts have; these bound the work on a corrupt one.
const MAX_LOOKUPS: usize = 64;
const MAX_SUBTABLES: usize = 64;
const MAX_LIGATURES: usize = 1 << 16;
const MAX_LETTERS: usize = 128;

/// The glyph that these features put in the place of `id`, whatever stands beside it.
pub(super) fn substitute(font: &Font, features: &[&[u8; 4]], id: GlyphId) -> GlyphId {
    lookups(font, features).into_iter().fold(id, |id, lookup| match lookup {
        SubstitutionSubtables::Single(tables) => {
            let mut tables = tables.iter().take(MAX_SUBTABLES).flatten();
            tables.find_map(|table| single(&table, id)).unwrap_or(id)
        }
        _ => id,
    })
}

fn single(table: &SingleSubst, id: GlyphId) -> Option<GlyphId> {
    match table {
        SingleSubst::Format1(table) => {
            table.coverage().ok()?.get(id)?;
            Some((id.to_u32() as u16).wrapping_add_signed(table.delta_glyph_id()).into())
        }
        SingleSubst::Format2(table) => {
            let index = table.coverage().ok()?.get(id)?;
            Some(table.substitute_glyph_ids().get(index as usize)?.get().into())
        }
        _ => None,
    }
}

/// Each ligature that is made of `letters` alone, with its spelling.
pub(super) fn ligatures(font: &Font, letters: &HashMap<GlyphId, char>) -> Vec<(String, GlyphId)> {
    let tables = lookups(font, &[b"liga", b"rlig", b"ccmp"]).into_iter().flat_map(|it| match it {
        SubstitutionSubtables::Ligature(it) => it.iter().take(MAX_SUBTABLES).flatten().collect(),
        _ => Vec::new(),
    });
    let sets = tables.flat_map(|table| {
        let LigatureSubst::Format1(table) = table else { return Vec::new() };
        let set = |id| table.ligature_sets().get(table.coverage().ok()?.get(id)? as usize).ok();
        letters.iter().filter_map(|(&id, &first)| Some((first, set(id)?))).collect()
    });
    let ligatures = sets.flat_map(|(first, set)| {
        let ligatures = set.ligatures();
        (0..ligatures.len()).map(move |index| (first, ligatures.get(index)))
    });
    let spelt = ligatures.take(MAX_LIGATURES).filter_map(|(first, ligature)| {
        let ligature = ligature.ok()?;
        let rest = ligature.component_glyph_ids().iter().take(MAX_LETTERS);
        let rest = rest.map(|id| letters.get(&id.get().into()).copied());
        let name: Option<String> = [Some(first)].into_iter().chain(rest).collect();
        Some((name?, ligature.ligature_glyph().into()))
    });
    let mut spelt: Vec<_> = spelt.collect();
    spelt.order_by(Ord::cmp);
    spelt
}

/// In the order in which they apply. Text has no script here, so those of every script count.
fn lookups<'a>(font: &'a Font, features: &[&[u8; 4]]) -> Vec<SubstitutionSubtables<'a>> {
    let lists = font.tables().gsub().and_then(|it| Ok((it.feature_list()?, it.lookup_list()?)));
    let Ok((list, lookups)) = lists else { return Vec::new() };
    // A corrupt font can name the same few lookups millions of times.
    let mut indices = BTreeSet::new();
    for record in list.feature_records() {
        if features.iter().any(|tag| record.feature_tag() == Tag::new(tag))
            && let Ok(feature) = record.feature(list.offset_data())
        {
            indices.extend(feature.lookup_list_indices().iter().take(MAX_LOOKUPS).map(|i| i.get()));
        }
    }
    let subtables = |index: u16| lookups.lookups().get(index.into()).ok()?.subtables().ok();
    indices.into_iter().take(MAX_LOOKUPS).filter_map(subtables).collect()
}
