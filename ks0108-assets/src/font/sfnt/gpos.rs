//! The pair adjustments of a font's `kern` features.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use skrifa::raw::TableProvider;
use skrifa::raw::tables::gpos::{
    Gpos, PairPos, PairPosFormat1, PairPosFormat2, PositionSubtables, ValueRecord,
};
use skrifa::raw::tables::layout::{CoverageTable, DeviceOrVariationIndex};
use skrifa::raw::tables::variations::ItemVariationStore;
use skrifa::{Font, GlyphId, Tag};

use super::kerning::Row;
use crate::order::{Order, distinct};

/// Several times what real fonts have; these bound the work on a corrupt one.
const MAX_FEATURES: usize = 16;
const MAX_LOOKUPS: usize = 64;
const MAX_SUBTABLES: usize = 256;

pub(super) struct PairAdjustments<'a> {
    font: &'a Font,
    /// The glyphs being packed, ascending.
    ids: &'a [GlyphId],
    /// The lookups of each script or language, the fullest first.
    features: Vec<Vec<u16>>,
    /// Ascending by index.
    lookups: Vec<(u16, Lookup<'a>)>,
    variations: Option<ItemVariationStore<'a>>,
}

type Lookup<'a> = Vec<(CoverageTable<'a>, Subtable<'a>)>;

enum Subtable<'a> {
    Glyphs(PairPosFormat1<'a>),
    /// With the glyphs of each right class, found on first use.
    Classes(PairPosFormat2<'a>, OnceCell<BTreeMap<u16, Vec<GlyphId>>>),
}

impl<'a> PairAdjustments<'a> {
    /// `None` if the font does not kern through `GPOS`.
    pub fn new(font: &'a Font, ids: &'a [GlyphId]) -> Option<Self> {
        let gpos = font.tables().gpos().ok()?;
        let features = kern_features(&gpos)?;
        let used = distinct(features.concat()).into_iter().take(MAX_LOOKUPS);
        let lookups: Vec<_> =
            used.filter_map(|index| Some((index, subtables(&gpos, index)?))).collect();
        let gdef = font.tables().gdef().ok();
        (!lookups.is_empty()).then(|| Self {
            font,
            ids,
            features,
            lookups,
            variations: gdef.and_then(|gdef| gdef.item_var_store()?.ok()),
        })
    }

    /// The lookups of one feature add up. Text has no script here, so a pair takes its value from
    /// the first feature that has one.
    pub fn row(&self, left: GlyphId) -> Row {
        let rows: Vec<_> = self.lookups.iter().map(|(_, it)| self.lookup_row(it, left)).collect();
        let row_of = |index| Some(&rows[self.lookups.binary_search_by_key(index, |it| it.0).ok()?]);
        let mut row = Row::new();
        for feature in self.features.iter().rev() {
            let mut sum = Row::new();
            for (&right, units) in feature.iter().filter_map(row_of).flatten() {
                *sum.entry(right).or_default() += units;
            }
            row.extend(sum);
        }
        row
    }

    /// The first subtable that knows a pair decides it, even with 0.
    fn lookup_row(&self, subtables: &[(CoverageTable, Subtable)], left: GlyphId) -> Row {
        let mut row = Row::new();
        for (coverage, subtable) in subtables {
            match (coverage.get(left), subtable) {
                (None, _) => {}
                (Some(index), Subtable::Glyphs(table)) => {
                    let Ok(set) = table.pair_sets().get(index as usize) else {
                        continue;
                    };
                    for pair in set.pair_value_records().iter().flatten() {
                        let right = pair.second_glyph().into();
                        if self.ids.binary_search(&right).is_ok() {
                            let units = self.advance(pair.value_record1());
                            row.entry(right).or_insert(units);
                        }
                    }
                }
                (Some(_), Subtable::Classes(table, rights)) => {
                    let class = table.class_def1().map_or(0, |def| def.get(left) as u16);
                    let records = table.class_value_records();
                    for (&right_class, rights) in rights.get_or_init(|| self.right_classes(table)) {
                        let values = records.get(class, right_class);
                        let units = values.map_or(0, |[first, _]| self.advance(&first));
                        if units != 0 {
                            for &right in rights {
                                row.entry(right).or_insert(units);
                            }
                        }
                    }
                    break;
                }
            }
        }
        row
    }

    fn right_classes(&self, table: &PairPosFormat2) -> BTreeMap<u16, Vec<GlyphId>> {
        let mut classes = BTreeMap::<_, Vec<_>>::new();
        if let Ok(definition) = table.class_def2() {
            for &id in self.ids {
                classes.entry(definition.get(id) as u16).or_default().push(id);
            }
        }
        classes
    }

    /// At the chosen weight.
    fn advance(&self, value: &ValueRecord) -> i32 {
        let coordinates = self.font.normalized_coords();
        let delta = || match (value.x_advance_device()?, &self.variations) {
            (Ok(DeviceOrVariationIndex::VariationIndex(index)), Some(store)) => {
                let delta = store.compute_delta(index.into(), coordinates)?;
                Some(delta.to_f64().round() as i16)
            }
            _ => None,
        };
        let delta = (!coordinates.is_empty()).then(delta).flatten();
        i32::from(value.x_advance().unwrap_or(0)) + i32::from(delta.unwrap_or(0))
    }
}

fn kern_features(gpos: &Gpos) -> Option<Vec<Vec<u16>>> {
    let list = gpos.feature_list().ok()?;
    let mut features = Vec::new();
    for record in list.feature_records() {
        if record.feature_tag() == Tag::new(b"kern")
            && let Ok(feature) = record.feature(list.offset_data())
        {
            let indices = feature.lookup_list_indices().iter().take(MAX_LOOKUPS);
            let lookups = distinct(indices.map(|index| index.get()).collect());
            if features.len() < MAX_FEATURES && !features.contains(&lookups) {
                features.push(lookups);
            }
        }
    }
    features.order_by_key(|lookups| std::cmp::Reverse(lookups.len()));
    Some(features)
}

fn subtables<'a>(gpos: &Gpos<'a>, index: u16) -> Option<Lookup<'a>> {
    let lookup = gpos.lookup_list().ok()?.lookups().get(index.into()).ok()?;
    let PositionSubtables::Pair(tables) = lookup.subtables().ok()? else {
        return None;
    };
    let read = |table: PairPos<'a>| match table {
        PairPos::Format1(table) => Some((table.coverage().ok()?, Subtable::Glyphs(table))),
        PairPos::Format2(table) => {
            let coverage = table.coverage().ok()?;
            Some((coverage, Subtable::Classes(table, OnceCell::new())))
        }
        _ => None,
    };
    let tables = tables.iter().take(MAX_SUBTABLES).flatten();
    Some(tables.filter_map(read).collect())
}
