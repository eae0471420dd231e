//! The sizes that a pane can live with, and how much is lost at each.

use super::{Cell, PADDING, Pane, Rank, Size, SizeHint};

/// What is lost by taking a view's next best shape.
const LOSS_FOR_A_SHAPE: f32 = 0.03;
/// Air round a view, and what is lost by having no more than that.
const MARGINS: [(Size, f32); 3] = [
    (
        Size {
            width: 0,
            height: 0,
        },
        0.003,
    ),
    (
        Size {
            width: 2,
            height: 2,
        },
        0.001,
    ),
    (
        Size {
            width: 8,
            height: 4,
        },
        0.0,
    ),
];
/// A cut pane is offered this many widths, and this many heights.
const CUT_WIDTHS: usize = 3;
const CUT_HEIGHTS: usize = 6;
const NARROWEST_PANE: usize = 12;

/// What a pane wants, with its title, its notes and its padding.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Claim {
    pub hint: SizeHint,
    pub rank: Rank,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Terms {
    /// Panes are whole, and may have air round them. Only notes may be cut.
    Generous,
    /// Panes have no air and may be cut, and there are no extras.
    Tight,
}

pub struct Offer {
    pub size: Size,
    pub loss: f32,
    pub is_cut: bool,
}

impl Claim {
    pub fn of(pane: &Pane<'_>) -> Self {
        let mut hint = pane.view.size_hint();
        let title = Cell::new(&pane.title).width() + 3;
        let widest_text = pane.note_room.max(title + pane.status_room);
        let padded = |size: Size, least_width: usize| Size {
            width: size.width.max(least_width) + 2 * PADDING,
            height: size.height.max(1) + pane.notes.len(),
        };
        for shape in &mut hint.shapes {
            *shape = padded(*shape, widest_text);
        }
        // An earlier table is worth its room only if it is whole.
        hint.scrolls_well &= !(pane.rank == Rank::Extra && pane.is_kept);
        hint.least = padded(hint.least, NARROWEST_PANE.min(widest_text));
        Self {
            hint,
            rank: pane.rank,
        }
    }

    /// How much it matters that this pane is seen.
    fn weight(&self) -> f32 {
        match self.rank {
            Rank::Main => 10.0,
            Rank::Pseudocode | Rank::Side => 4.0,
            Rank::Extra => 0.05,
        }
    }

    /// What is lost as soon as anything is missing. A drawing makes little sense in parts.
    fn loss_for_a_cut(&self) -> f32 {
        let is_spoilt = self.rank == Rank::Main && !self.hint.scrolls_well;
        self.weight() * if is_spoilt { 2.5 } else { 0.5 }
    }

    pub fn loss_if_left_out(&self) -> f32 {
        let times = match self.rank {
            Rank::Main => 5.0,
            Rank::Side => 2.5,
            Rank::Pseudocode | Rank::Extra => 1.3,
        };
        self.loss_for_a_cut() + times * self.weight()
    }

    pub fn offers(&self, room: Size, terms: Terms) -> Vec<Offer> {
        let mut offers = Vec::new();
        let (margins, taste_for_air) = match self.rank {
            Rank::Extra if terms == Terms::Tight => return offers,
            _ if terms == Terms::Tight => (&MARGINS[..1], 0.0),
            Rank::Main => (&MARGINS[..], 3.0),
            Rank::Side => (&MARGINS[..2], 1.0),
            Rank::Pseudocode | Rank::Extra => (&MARGINS[..2], 0.2),
        };
        for (place, shape) in self.hint.shapes.iter().enumerate() {
            for (margin, loss) in margins {
                let size = Size {
                    width: shape.width + margin.width,
                    height: shape.height + margin.height,
                };
                let loss = (LOSS_FOR_A_SHAPE * place as f32 + loss * taste_for_air)
                    * self.weight().min(4.0);
                offers.push(Offer {
                    size,
                    loss,
                    is_cut: false,
                });
            }
        }
        if terms == Terms::Tight || (self.rank == Rank::Extra && self.hint.scrolls_well) {
            self.offer_cuts(room, &mut offers);
        }
        offers
    }

    fn offer_cuts(&self, room: Size, offers: &mut Vec<Offer>) {
        let least = self.hint.least;
        let largest = self
            .hint
            .shapes
            .iter()
            .copied()
            .fold(least, Size::max)
            .min(room)
            .max(least);
        let most_seen = self.share_seen(room);
        for width in spread(least.width, largest.width, CUT_WIDTHS) {
            for height in spread(least.height, largest.height, CUT_HEIGHTS) {
                let size = Size { width, height };
                let mut seen = (self.share_seen(size) / most_seen).min(1.0);
                // The first few lines of a side pane are worth the most.
                if matches!(self.rank, Rank::Side | Rank::Extra) {
                    seen = seen.sqrt();
                }
                if !self.hint.fits(size) {
                    offers.push(Offer {
                        size,
                        loss: self.loss_for_a_cut() + self.weight() * (1.0 - seen),
                        is_cut: true,
                    });
                }
            }
        }
    }

    /// How much of the view a room shows, in the shape that suits it best.
    fn share_seen(&self, room: Size) -> f32 {
        let area = |size: Size| size.width as f32 * size.height as f32;
        self.hint
            .shapes
            .iter()
            .map(|&shape| area(shape.min(room)) / area(shape))
            .fold(0.0, f32::max)
    }
}

/// `count` lengths from the least to the most, evenly apart.
fn spread(least: usize, most: usize, count: usize) -> impl Iterator<Item = usize> {
    (0..count).map(move |place| least + (most - least) * place / (count - 1))
}
