//! Sets the planner against an exhaustive search of every sequence of strobes.

use std::collections::{BTreeMap, HashSet};

use fastrand::Rng;
use ks0108_bus::{Point, Rectangle, Size, Surface};
use ks0108_sim::Simulator;

use crate::bench::{cost, standard};

/// Changes are made here, either side of the column's wrap.
const COLUMNS: [u8; 6] = [62, 63, 0, 1, 2, 3];
const PAGES: [u8; 2] = [2, 5];

/// A chip, a page and a column.
type Place = (usize, u8, u8);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct State {
    pages: [u8; 2],
    columns: [u8; 2],
    /// A bit for each change that is still to be written.
    unsent: u8,
}

fn byte_at(sim: &Simulator, (chip, page, column): Place) -> u8 {
    let screen = sim.screen();
    (0..8)
        .map(|bit| {
            u8::from(screen.pixel(64 * chip + usize::from(column), 8 * usize::from(page) + bit))
                << bit
        })
        .sum()
}

/// The fewest strobes that write `changes`, given what the RAM is to hold.
fn fewest_strobes(start: State, changes: &[Place], ram: &BTreeMap<Place, u8>) -> u64 {
    let (mut seen, mut frontier) = (HashSet::from([start]), vec![start]);
    for strobes in 0.. {
        if frontier.iter().any(|state| state.unsent == 0) {
            return strobes;
        }
        let mut next = Vec::new();
        for state in frontier {
            for chips in [&[0][..], &[1], &[0, 1]] {
                let mut reach = |change: &dyn Fn(&mut State, usize)| {
                    let mut after = state;
                    chips.iter().for_each(|chip| change(&mut after, *chip));
                    next.extend(seen.insert(after).then_some(after));
                };
                PAGES.into_iter().for_each(|page| reach(&|state, chip| state.pages[chip] = page));
                COLUMNS
                    .into_iter()
                    .for_each(|column| reach(&|state, chip| state.columns[chip] = column));
                let place = |chip: usize| (chip, state.pages[chip], state.columns[chip]);
                let byte = |chip: &usize| ram.get(&place(*chip)).copied().unwrap_or(0);
                if chips.iter().all(|chip| byte(chip) == byte(&chips[0])) {
                    reach(&|state, chip| {
                        if let Some(index) =
                            changes.iter().position(|change| *change == place(chip))
                        {
                            state.unsent &= !(1 << index);
                        }
                        state.columns[chip] = (state.columns[chip] + 1) % 64;
                    });
                }
            }
        }
        frontier = next;
    }
    unreachable!()
}

/// `docs/performance.md` quotes these figures.
#[test]
fn the_planner_is_close_to_the_fewest_strobes() {
    let (sim, mut display) = standard();
    let mut rng = Rng::with_seed(1);
    let mut ram = BTreeMap::new();
    let (mut sent, mut fewest, mut optimal, mut worst) = (0, 0, 0, 0);
    for _ in 0..300 {
        let mut changes: Vec<Place> = (0..rng.usize(1..=5))
            .map(|_| (rng.usize(..2), rng.choice(PAGES).unwrap(), rng.choice(COLUMNS).unwrap()))
            .collect();
        changes.sort_unstable();
        changes.dedup();
        let chips = [sim.chip(0), sim.chip(1)];
        let start = State {
            pages: chips.map(|chip| chip.page),
            columns: chips.map(|chip| chip.column),
            unsent: (1 << changes.len()) - 1,
        };
        for (chip, page, column) in &changes {
            let corner = Point::new(64 * *chip as i32 + i32::from(*column), 8 * i32::from(*page));
            display.invert(Rectangle::new(corner, Size::new(1, rng.u32(1..=2))));
        }
        let strobes = cost(&sim, || display.flush().unwrap()).write_strobes;
        ram.extend(changes.iter().map(|place| (*place, byte_at(&sim, *place))));

        let least = fewest_strobes(start, &changes, &ram);
        let excess = strobes.checked_sub(least).expect("the search misses a sequence");
        (sent, fewest, worst) = (sent + strobes, fewest + least, worst.max(excess));
        optimal += u32::from(excess == 0);
    }
    println!("{sent} strobes against {fewest}; optimal in {optimal} of 300; at worst {worst} more");
    assert!(100 * sent <= 112 * fewest && worst <= 4);
}
