//! Kerning in whole pixels, from `GPOS` or else from `kern`.

use std::collections::BTreeMap;

use skrifa::raw::TableProvider;
use skrifa::raw::tables::kern::SubtableKind;
use skrifa::{Font, GlyphId};

use super::gpos::PairAdjustments;
use crate::Error;
use crate::font::glyph::Glyph;
use crate::font::limits::{self, MAX_PAIRS};
use crate::font::raster::Kerning;
use crate::font::spacing::kern_without_touching;

/// Font units between one left glyph and each right glyph.
pub(super) type Row = BTreeMap<GlyphId, i32>;

const MAX_KERN_SUBTABLES: usize = 64;

pub(super) fn read<'a>(
    font: &Font,
    glyphs: impl Iterator<Item = (GlyphId, char, &'a Glyph)>,
    size: u16,
) -> Result<Kerning, Error> {
    let mut by_id = BTreeMap::<_, Vec<_>>::new();
    for (id, character, glyph) in glyphs {
        by_id.entry(id).or_default().push((character, glyph));
    }
    let ids: Vec<_> = by_id.keys().copied().collect();
    let gpos = PairAdjustments::new(font, &ids);
    let kern = kern_subtables(font);
    let scale = f64::from(size) / f64::from(font.units_per_em());

    let mut pairs = Kerning::new();
    for (&id, lefts) in &by_id {
        let row = match &gpos {
            Some(gpos) => gpos.row(id),
            None => kern_row(&kern, id, &ids),
        };
        for (id, units) in row {
            let shift = (f64::from(units) * scale).round().clamp(-127.0, 127.0) as i32;
            let Some(rights) = by_id.get(&id).filter(|_| shift != 0) else {
                continue;
            };
            let shift = kern_without_touching(lefts[0].1, rights[0].1, shift);
            for (left, _) in lefts.iter().filter(|_| shift != 0) {
                pairs.extend(rights.iter().map(|(right, _)| ((*left, *right), shift)));
                if pairs.len() > MAX_PAIRS {
                    return Err(limits::too_many_pairs());
                }
            }
        }
    }
    Ok(pairs)
}

fn kern_subtables(font: &Font) -> Vec<SubtableKind<'_>> {
    let Ok(kern) = font.tables().kern() else {
        return Vec::new();
    };
    let subtables = kern.subtables().take(MAX_KERN_SUBTABLES).flatten();
    subtables
        .filter(|table| table.is_horizontal() && !table.is_cross_stream() && !table.is_variable())
        .filter_map(|table| table.kind().ok())
        .collect()
}

fn kern_row(subtables: &[SubtableKind], left: GlyphId, ids: &[GlyphId]) -> Row {
    let mut row = Row::new();
    let mut add = |right, units: Option<i32>| {
        if let Some(units) = units.filter(|&units| units != 0) {
            *row.entry(right).or_default() += units;
        }
    };
    for subtable in subtables {
        match subtable {
            SubtableKind::Format0(table) => {
                let pairs = table.pairs();
                let first = pairs.partition_point(|pair| GlyphId::from(pair.left()) < left);
                for pair in pairs[first..].iter().take_while(|p| left == p.left()) {
                    add(pair.right().into(), Some(pair.value().into()));
                }
            }
            SubtableKind::Format2(table) => {
                ids.iter().for_each(|&r| add(r, table.kerning(left, r)))
            }
            SubtableKind::Format3(table) => {
                ids.iter().for_each(|&r| add(r, table.kerning(left, r)))
            }
            // A state machine kerns by context, which a table of pairs cannot.
            SubtableKind::Format1(_) => {}
        }
    }
    row
}
