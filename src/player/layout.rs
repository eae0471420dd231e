//! Shares the screen among a board's panes.
//!
//! Every way of cutting the room in two, again and again, with the panes kept in order, is given marks for how much
//! of each pane it shows. The best one wins. Wants do not change within a phase, so neither does the layout.

use crate::board::{Size, Want};

/// A pane's inside. One line of frame runs between neighbours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Area {
    pub x: usize,
    pub y: usize,
    pub size: Size,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Claim {
    pub want: Want,
    pub weight: Weight,
}

/// How much it matters that a pane is seen whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Weight {
    Pseudocode = 2,
    Side = 5,
    Main = 10,
}

/// Remembers its last answer.
#[derive(Default)]
pub struct Arranger {
    asked: (Vec<Claim>, Area),
    areas: Vec<Option<Area>>,
}

impl Arranger {
    /// An area for each claim. If they cannot all be of use, the lightest go without.
    pub fn arrange(&mut self, claims: Vec<Claim>, room: Area) -> &[Option<Area>] {
        let asked = (claims, room);
        if asked != self.asked {
            self.areas = arrange(&asked.0, room);
            self.asked = asked;
        }
        &self.areas
    }
}

const MOST_PANES: usize = 5;

#[derive(Clone, Copy)]
struct Plan {
    marks: f32,
    areas: [Area; MOST_PANES],
}

fn arrange(claims: &[Claim], room: Area) -> Vec<Option<Area>> {
    let mut kept: Vec<usize> = (0..claims.len()).collect();
    loop {
        let kept_claims: Vec<Claim> = kept.iter().map(|&index| claims[index]).collect();
        let areas = match kept.len() {
            ..=1 => Some([room; MOST_PANES]),
            2..=MOST_PANES => best(&kept_claims, room, room.size).map(|plan| plan.areas),
            _ => None,
        };
        if let Some(areas) = areas {
            return (0..claims.len()).map(|index| Some(areas[kept.iter().position(|&kept| kept == index)?])).collect();
        }
        let lightest = (0..kept.len()).rev().min_by_key(|&place| kept_claims[place].weight);
        kept.remove(lightest.unwrap_or(0));
    }
}

fn best(claims: &[Claim], room: Area, screen: Size) -> Option<Plan> {
    if claims.iter().any(|claim| claim.want.least.width > room.size.width || claim.want.least.height > room.size.height)
    {
        return None;
    }
    if let [claim] = claims {
        return Some(Plan { marks: marks(claim, room.size, screen), areas: [room; MOST_PANES] });
    }
    let mut winner: Option<Plan> = None;
    for split in 1..claims.len() {
        let (first, rest) = claims.split_at(split);
        for (near, far) in cuts(first, rest, room) {
            let Some((mut plan, other)) =
                best(first, near, screen).and_then(|plan| Some((plan, best(rest, far, screen)?)))
            else {
                continue;
            };
            plan.marks += other.marks;
            plan.areas[split..claims.len()].copy_from_slice(&other.areas[..rest.len()]);
            winner = Some(winner.filter(|winner| winner.marks >= plan.marks).unwrap_or(plan));
        }
    }
    winner
}

/// The cuts worth trying: those that give either side just what it wants or just what it needs, and a fair one.
fn cuts(first: &[Claim], rest: &[Claim], room: Area) -> impl Iterator<Item = (Area, Area)> + use<> {
    let Size { width, height } = room.size;
    let heights = |claims| [spans(claims, |want| want.height(width)), spans(claims, |want| want.least.height)];
    let widths = |claims| [spans(claims, |want| want.width), spans(claims, |want| want.least.width)];
    let across = places(heights(first), heights(rest), height).map(move |lines| {
        let below = Area { y: room.y + lines + 1, size: Size { width, height: height - lines - 1 }, ..room };
        (Area { size: Size { width, height: lines }, ..room }, below)
    });
    let down = places(widths(first), widths(rest), width).map(move |columns| {
        let beside = Area { x: room.x + columns + 1, size: Size { width: width - columns - 1, height }, ..room };
        (Area { size: Size { width: columns, height }, ..room }, beside)
    });
    across.chain(down)
}

/// How long some panes are along one direction: side by side in the other, or in a row along this one.
fn spans(claims: &[Claim], length: impl Fn(&Want) -> usize) -> [usize; 2] {
    let lengths = || claims.iter().map(|claim| length(&claim.want));
    [lengths().max().unwrap_or(0), lengths().sum::<usize>() + claims.len() - 1]
}

fn places(first: [[usize; 2]; 2], rest: [[usize; 2]; 2], length: usize) -> impl Iterator<Item = usize> + use<> {
    let shared = length.saturating_sub(1);
    let (near, far) = (first[0][0].min(length), rest[0][0].min(length));
    let fair = shared * near / (near + far).max(1);
    let leaving = rest.into_iter().flatten().filter_map(|span| shared.checked_sub(span));
    let mut places: Vec<usize> = first.into_iter().flatten().chain(leaving).chain([fair]).collect();
    places.retain(|place| (1..shared).contains(place));
    places.sort_unstable();
    places.dedup();
    places.into_iter()
}

fn marks(claim: &Claim, size: Size, screen: Size) -> f32 {
    let share = |has: usize, wants: usize| has as f32 / wants.max(1) as f32;
    let wide = share(size.width, claim.want.width.min(screen.width));
    let high = share(size.height, claim.want.height(size.width).min(screen.height));
    let is_whole = size.width >= claim.want.width && size.height >= claim.want.height(size.width);
    // Spare room counts for a little, and for less and less, so that it is spread around.
    let spare = |share: f32| if claim.weight == Weight::Pseudocode { 0.0 } else { 0.03 * (1.0 - 1.0 / share.max(1.0)) };
    // The first few lines of a side pane are worth the most.
    let seen = wide.min(1.0) * if claim.weight == Weight::Main { high.min(1.0) } else { high.min(1.0).sqrt() };
    f32::from(claim.weight as u8) * (seen + 0.4 * f32::from(is_whole) + spare(wide) + spare(high))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn claim(width: usize, height: usize, weight: Weight) -> Claim {
        Claim { want: Want::fixed(Size { width, height }, Size { width: width.min(20), height: 1 }), weight }
    }

    fn sizes(claims: &[Claim], width: usize, height: usize) -> Vec<Option<(usize, usize)>> {
        let areas = arrange(claims, Area { x: 0, y: 0, size: Size { width, height } });
        areas.iter().map(|area| area.map(|area| (area.size.width, area.size.height))).collect()
    }

    #[test]
    fn the_lightest_pane_shrinks_first() {
        assert_eq!(
            sizes(&[claim(70, 13, Weight::Main), claim(40, 8, Weight::Pseudocode)], 78, 16),
            [Some((78, 13)), Some((78, 2))]
        );
    }

    #[test]
    fn a_pane_without_room_is_left_out() {
        assert_eq!(
            sizes(&[claim(70, 13, Weight::Main), claim(40, 8, Weight::Pseudocode)], 30, 2),
            [Some((30, 2)), None]
        );
    }
}
