//! A bar chart: a few named values, each drawn as long as its share of the greatest.

use super::view::{Pieces, Viewable};
use super::window::follow_line;
use super::{Cell, Line, More, Piece, Role, Scroll, Size, SizeHint, Viewport, widest};
use crate::text::glyphs;

const SHORTEST_SCALE: usize = 10;
const USUAL_SCALE: usize = 50;
const LONGEST_SCALE: usize = 100;

pub struct Bar {
    pub label: String,
    /// The value, as it is written.
    pub figure: String,
    pub value: usize,
    pub role: Role,
}

pub struct Bars {
    bars: Vec<Bar>,
    /// The value of a bar that fills the scale.
    full: usize,
    is_spaced: bool,
}

impl Bars {
    pub fn new(bars: Vec<Bar>, full: usize) -> Self {
        Self {
            bars,
            full,
            is_spaced: false,
        }
    }

    /// With an empty line between the bars, where there is room for that.
    pub fn spaced(self) -> Self {
        Self {
            is_spaced: true,
            ..self
        }
    }

    fn margin(&self) -> usize {
        let labels = widest(self.bars.iter().map(|bar| &bar.label));
        let figures = widest(self.bars.iter().map(|bar| &bar.figure));
        labels + figures + 4
    }

    fn line(&self, bar: &Bar, scale: usize, stroke: &str) -> Line {
        let label = Cell::label(&bar.label);
        let figure = Cell::new(&bar.figure).role(Role::Strong);
        let gap = " ".repeat(self.margin() - 2 - label.width() - figure.width());
        let rounded = (bar.value as f64 * scale as f64 / self.full.max(1) as f64).round() as usize;
        let length = rounded.max(usize::from(bar.value > 0));
        vec![
            label,
            Cell::from(gap),
            figure,
            Cell::new("  "),
            Cell::from(glyphs(stroke).repeat(length)).role(bar.role),
        ]
    }

    /// Bars that stand close are drawn thin, or they would run together.
    fn lines(&self, bars: &[Bar], scale: usize, is_spaced: bool) -> Vec<Line> {
        let stroke = if is_spaced { "█" } else { "━" };
        let mut lines = Vec::new();
        for bar in bars {
            if is_spaced && !lines.is_empty() {
                lines.push(Line::new());
            }
            lines.push(self.line(bar, scale, stroke));
        }
        lines
    }

    fn spaced_height(&self) -> usize {
        if self.is_spaced {
            (2 * self.bars.len()).saturating_sub(1)
        } else {
            self.bars.len()
        }
    }
}

impl Viewable for Bars {
    fn size_hint(&self) -> SizeHint {
        let least = Size {
            width: self.margin() + SHORTEST_SCALE,
            height: self.bars.len(),
        };
        let scale = if self.is_spaced {
            USUAL_SCALE
        } else {
            2 * SHORTEST_SCALE
        };
        let best = Size {
            width: self.margin() + scale,
            height: self.spaced_height(),
        };
        SizeHint::new(vec![best, least], least)
    }

    fn viewport(&self, room: Size, scroll: &mut Scroll) -> Viewport {
        let scale = room
            .width
            .saturating_sub(self.margin())
            .clamp(1, LONGEST_SCALE);
        let seen = follow_line(0, self.bars.len(), room.height, &mut scroll.down);
        let lines = self.lines(
            &self.bars[seen.clone()],
            scale,
            self.is_spaced && room.height >= self.spaced_height(),
        );
        let size = Size {
            width: room.width.min(self.margin() + scale),
            height: lines.len(),
        };
        Viewport {
            pieces: vec![Piece::Lines(lines)],
            size,
            more: More::rows(&seen, self.bars.len()),
        }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        let scale = width.saturating_sub(self.margin()).clamp(1, USUAL_SCALE);
        Box::new(std::iter::once(Piece::Lines(
            self.lines(&self.bars, scale, false),
        )))
    }
}
