//! Random pictures for exams, whose trees differ in size.

use itertools::Itertools;

use super::{QUERY, ROWS, axes};
use crate::algorithms::trees::region::{Point, Region};
use crate::arguments::Given;
use crate::exercise::Rng;

struct Leaf {
    region: Region,
    is_black: bool,
}

/// A region is split a few times, and the parts are coloured at random.
pub fn generate(rng: &mut Rng, solid: bool) -> Vec<Given> {
    let whole = Region {
        corner: [0; 3],
        side: if solid { 4 } else { 8 },
        solid,
    };
    let splits = rng.number(if solid { 2..=3 } else { 5..=6 });
    let leaves = rng.until(|rng| random_leaves(rng, whole, splits));

    let pixel = |point: Point| {
        u8::from(
            leaves
                .iter()
                .any(|leaf| leaf.is_black && holds(leaf.region, point)),
        )
    };
    let mut given = Vec::new();
    for layer in 0..whole.layers() {
        if layer > 0 {
            given.push(ROWS.with("/"));
        }
        for row in 0..whole.side {
            given.push(
                ROWS.with(
                    (0..whole.side)
                        .map(|column| pixel([layer, row, column]))
                        .join(""),
                ),
            );
        }
    }
    for index in rng.distinct(2, 0..=leaves.len() - 1) {
        given.push(QUERY.with(axes(&leaves[index].region.corner, solid).iter().join(",")));
    }
    given
}

/// `None` if a region that was split has come out in one colour, or no leaf is a single pixel.
fn random_leaves(rng: &mut Rng, whole: Region, splits: usize) -> Option<Vec<Leaf>> {
    let mut regions = vec![whole];
    let mut greys = Vec::new();
    while greys.len() < splits {
        let index = rng.index(regions.len());
        if regions[index].side > 1 {
            let grey = regions.swap_remove(index);
            regions.extend((0..grey.parts()).map(|part| grey.part(part)));
            greys.push(grey);
        }
    }
    let leaves: Vec<Leaf> = regions
        .into_iter()
        .map(|region| Leaf {
            region,
            is_black: rng.number(0..=1) == 1,
        })
        .collect();
    let is_mixed = |&grey: &Region| {
        !leaves
            .iter()
            .filter(|leaf| holds(grey, leaf.region.corner))
            .map(|leaf| leaf.is_black)
            .all_equal()
    };
    let has_pixel = leaves.iter().any(|leaf| leaf.region.side == 1);
    (has_pixel && greys.iter().all(is_mixed)).then_some(leaves)
}

fn holds(region: Region, point: Point) -> bool {
    region
        .corner
        .iter()
        .zip(point)
        .all(|(&first, place)| (first..first + region.side).contains(&place))
}
