//! Shares a room among a board's panes.
//!
//! Each pane offers some sizes, each with a *loss*: none where it is whole and has air round it,
//! more where it is cut, and most if it is left out. Neighbours are joined side by side or one
//! above the other, again and again, and the plan with the least loss wins. Size hints do not change
//! within a phase, so neither does the layout.

use super::offers::{Claim, Offer, Terms};
use super::{Pane, Rank, Size};

/// A pane's inside. One line of frame runs between neighbours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Area {
    pub x: usize,
    pub y: usize,
    pub size: Size,
}

/// Remembers its last answer.
#[derive(Default)]
pub struct Arranger {
    claims: Vec<Claim>,
    room: Area,
    areas: Vec<Option<Area>>,
}

impl Arranger {
    /// An area for each pane, but for those that are left out.
    pub fn arrange(&mut self, panes: &[Pane<'_>], room: Area) -> &[Option<Area>] {
        let claims: Vec<Claim> = panes.iter().map(Claim::of).collect();
        if claims != self.claims || room != self.room {
            self.areas = arrange(&claims, room);
            self.claims = claims;
            self.room = room;
        }
        &self.areas
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Axis {
    Across,
    Down,
}

impl Axis {
    fn length(self, size: Size) -> usize {
        match self {
            Self::Across => size.width,
            Self::Down => size.height,
        }
    }

    fn joined(self, first: Size, second: Size) -> Size {
        match self {
            Self::Across => Size {
                width: first.width + second.width,
                height: first.height.max(second.height),
            },
            Self::Down => Size {
                width: first.width.max(second.width),
                height: first.height + second.height,
            },
        }
    }

    /// The first `length` of an area, and the rest.
    fn split(self, area: Area, length: usize) -> [Area; 2] {
        let mut first = area;
        let mut second = area;
        match self {
            Self::Across => {
                first.size.width = length;
                second.size.width -= length;
                second.x += length;
            }
            Self::Down => {
                first.size.height = length;
                second.size.height -= length;
                second.y += length;
            }
        }
        [first, second]
    }
}

/// A way to show some neighbouring panes. While planning, every size includes the frame on its
/// right and below it, so that sizes simply add up.
#[derive(Clone, Copy)]
struct Plan {
    size: Size,
    loss: f32,
    parts: Parts,
}

#[derive(Clone, Copy)]
enum Parts {
    Nothing,
    Pane {
        index: usize,
        is_cut: bool,
    },
    /// Two plans, by their places in the planner's list.
    Joined {
        axis: Axis,
        first: usize,
        second: usize,
    },
}

fn with_frame(size: Size) -> Size {
    Size {
        width: size.width + 1,
        height: size.height + 1,
    }
}

fn arrange(claims: &[Claim], room: Area) -> Vec<Option<Area>> {
    let mut areas = vec![None; claims.len()];
    if claims.len() > 1 {
        // Air and extras are for boards that are whole without them.
        let mut planner = Planner::new(claims, room.size, Terms::Generous);
        let mut best = planner.best_plan();
        if !planner.is_whole(best) {
            planner = Planner::new(claims, room.size, Terms::Tight);
            best = planner.best_plan();
        }
        planner.place(
            best,
            Area {
                size: with_frame(room.size),
                ..room
            },
            &mut areas,
        );
    }
    if areas.iter().all(Option::is_none) {
        let main = claims.iter().position(|claim| claim.rank == Rank::Main);
        areas[main.unwrap_or(0)] = Some(room);
    }
    areas
}

struct Planner<'a> {
    claims: &'a [Claim],
    room: Size,
    terms: Terms,
    plans: Vec<Plan>,
}

impl<'a> Planner<'a> {
    fn new(claims: &'a [Claim], room: Size, terms: Terms) -> Self {
        Self {
            claims,
            room,
            terms,
            plans: Vec::new(),
        }
    }

    /// Whether a plan shows every pane but the extras.
    fn is_whole(&self, plan: Plan) -> bool {
        let mut areas = vec![None; self.claims.len()];
        self.place(
            plan,
            Area {
                x: 0,
                y: 0,
                size: with_frame(self.room),
            },
            &mut areas,
        );
        self.claims
            .iter()
            .zip(areas)
            .all(|(claim, area)| area.is_some() || claim.rank == Rank::Extra)
    }

    /// This is dynamic programming over the runs of neighbouring panes, the short ones first.
    fn best_plan(&mut self) -> Plan {
        let count = self.claims.len();
        // For the panes from `first` to `last`, the places of the plans that are worth keeping.
        let mut runs = vec![vec![0..0; count]; count];
        for last in 0..count {
            for first in (0..=last).rev() {
                let mut best = BestBySize::new(with_frame(self.room));
                if first == last {
                    self.offer_pane(first, &mut best);
                }
                for middle in first..last {
                    for near in runs[first][middle].clone() {
                        for far in runs[middle + 1][last].clone() {
                            self.offer_joined(near, far, &mut best);
                        }
                    }
                }
                let start = self.plans.len();
                self.plans.extend(best.worth_keeping());
                runs[first][last] = start..self.plans.len();
            }
        }
        let whole_board = self.plans[runs[0][count - 1].clone()].iter().copied();
        whole_board
            .min_by(|a, b| a.loss.total_cmp(&b.loss))
            .expect("leaving every pane out is a plan")
    }

    fn offer_pane(&self, index: usize, best: &mut BestBySize) {
        let claim = &self.claims[index];
        best.offer(Plan {
            size: Size::default(),
            loss: claim.loss_if_left_out(),
            parts: Parts::Nothing,
        });
        for Offer { size, loss, is_cut } in claim.offers(self.room, self.terms) {
            best.offer(Plan {
                size: with_frame(size),
                loss,
                parts: Parts::Pane { index, is_cut },
            });
        }
    }

    fn offer_joined(&self, first: usize, second: usize, best: &mut BestBySize) {
        let near = &self.plans[first];
        let far = &self.plans[second];
        for axis in [Axis::Down, Axis::Across] {
            best.offer(Plan {
                size: axis.joined(near.size, far.size),
                loss: near.loss + far.loss,
                parts: Parts::Joined {
                    axis,
                    first,
                    second,
                },
            });
        }
    }

    fn place(&self, plan: Plan, area: Area, areas: &mut [Option<Area>]) {
        match plan.parts {
            Parts::Nothing => {}
            Parts::Pane { index, .. } => {
                let size = Size {
                    width: area.size.width - 1,
                    height: area.size.height - 1,
                };
                areas[index] = Some(Area { size, ..area });
            }
            Parts::Joined {
                axis,
                first,
                second,
            } => {
                let halves = [self.plans[first], self.plans[second]];
                let length = self.first_length(halves, axis, axis.length(area.size));
                for (half, area) in halves.into_iter().zip(axis.split(area, length)) {
                    self.place(half, area, areas);
                }
            }
        }
    }

    /// Spare room goes to what is cut, and then to both halves by their sizes.
    fn first_length(&self, halves: [Plan; 2], axis: Axis, length: usize) -> usize {
        let [near, far] = halves.map(|half| axis.length(half.size));
        if near == 0 || far == 0 {
            return if near == 0 { 0 } else { length };
        }
        let spare = length - near - far;
        let [near_lack, far_lack] = halves.map(|half| self.lack(half, axis).min(spare));
        if near_lack + far_lack >= spare {
            return near + spare * near_lack / (near_lack + far_lack).max(1);
        }
        let [near_share, far_share] = halves.map(|half| self.share(half, axis));
        near + near_lack
            + (spare - near_lack - far_lack) * near_share / (near_share + far_share).max(1)
    }

    /// How much more the cut panes of a plan could use.
    fn lack(&self, plan: Plan, axis: Axis) -> usize {
        match plan.parts {
            Parts::Pane {
                index,
                is_cut: true,
            } if self.claims[index].rank != Rank::Extra => {
                let shapes = self.claims[index].hint.shapes.iter();
                let longest = shapes
                    .map(|&shape| axis.length(with_frame(shape)))
                    .fold(0, usize::max);
                longest.saturating_sub(axis.length(plan.size))
            }
            Parts::Joined { first, second, .. } => {
                self.lack(self.plans[first], axis) + self.lack(self.plans[second], axis)
            }
            Parts::Nothing | Parts::Pane { .. } => 0,
        }
    }

    /// A plan's share of room that nobody needs. Pseudocode looks no better for it.
    fn share(&self, plan: Plan, axis: Axis) -> usize {
        match plan.parts {
            Parts::Nothing => 0,
            Parts::Pane { index, .. } => match self.claims[index].rank {
                Rank::Main => 3 * axis.length(plan.size),
                Rank::Side | Rank::Extra => axis.length(plan.size),
                Rank::Pseudocode => 0,
            },
            Parts::Joined { first, second, .. } => {
                self.share(self.plans[first], axis) + self.share(self.plans[second], axis)
            }
        }
    }
}

/// For each size within a room, the best plan of just that size.
struct BestBySize {
    room: Size,
    rows: Vec<Vec<Option<Plan>>>,
}

impl BestBySize {
    fn new(room: Size) -> Self {
        Self {
            room,
            rows: vec![Vec::new(); room.height + 1],
        }
    }

    #[inline]
    fn offer(&mut self, plan: Plan) {
        if !plan.size.fits(self.room) {
            return;
        }
        let row = &mut self.rows[plan.size.height];
        if row.is_empty() {
            row.resize(self.room.width + 1, None);
        }
        let best = &mut row[plan.size.width];
        if best.is_none_or(|best| plan.loss < best.loss) {
            *best = Some(plan);
        }
    }

    /// The plans that no smaller one is as good as.
    fn worth_keeping(self) -> Vec<Plan> {
        let mut kept = Vec::new();
        // For each width, the least loss so far of a plan that is no wider.
        let mut least_loss = vec![f32::INFINITY; self.room.width + 1];
        for plan in self.rows.into_iter().flatten().flatten() {
            if plan.loss < least_loss[plan.size.width] {
                for least in &mut least_loss[plan.size.width..] {
                    *least = least.min(plan.loss);
                }
                kept.push(plan);
            }
        }
        kept
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::SizeHint;

    fn claim(rank: Rank, shapes: &[(usize, usize)]) -> Claim {
        let shapes = shapes
            .iter()
            .map(|&(width, height)| Size { width, height })
            .collect();
        Claim {
            hint: SizeHint::new(
                shapes,
                Size {
                    width: 10,
                    height: 2,
                },
            ),
            rank,
        }
    }

    fn sizes(claims: &[Claim]) -> Vec<Option<(usize, usize)>> {
        let room = Area {
            x: 0,
            y: 0,
            size: Size {
                width: 78,
                height: 16,
            },
        };
        arrange(claims, room)
            .into_iter()
            .map(|area| area.map(|area| (area.size.width, area.size.height)))
            .collect()
    }

    #[test]
    fn a_pane_takes_the_shape_that_leaves_room_for_the_others() {
        let table = claim(Rank::Main, &[(38, 16), (78, 8)]);
        assert_eq!(
            sizes(&[table.clone(), claim(Rank::Side, &[(70, 7)])]),
            [Some((78, 8)), Some((78, 7))]
        );
        assert_eq!(
            sizes(&[table, claim(Rank::Side, &[(39, 12)])]),
            [Some((38, 16)), Some((39, 16))]
        );
    }

    #[test]
    fn a_drawing_stays_whole_even_if_the_rest_must_go() {
        let mut tree = claim(Rank::Main, &[(76, 15)]);
        tree.hint.scrolls_well = false;
        let claims = [
            tree,
            claim(Rank::Side, &[(30, 4)]),
            claim(Rank::Pseudocode, &[(30, 6)]),
        ];
        assert_eq!(sizes(&claims), [Some((78, 16)), None, None]);
    }

    #[test]
    fn an_extra_never_costs_another_pane_anything() {
        let claims = [
            claim(Rank::Main, &[(78, 16), (78, 8)]),
            claim(Rank::Extra, &[(30, 4)]),
        ];
        assert_eq!(sizes(&claims), [Some((78, 16)), None]);
    }

    #[test]
    fn spare_rows_go_to_the_pane_that_is_cut() {
        let claims = [
            claim(Rank::Main, &[(70, 3)]),
            claim(Rank::Side, &[(70, 500)]),
        ];
        assert_eq!(sizes(&claims), [Some((78, 3)), Some((78, 12))]);
    }
}
