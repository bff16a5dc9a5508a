//! Cuts curves at given points, keeping their direction, arcs, Z and M.

use std::ops::ControlFlow::Continue;

use crate::algorithm::line_merge::{append, joined};
use crate::kernel::closest_point::distance_to_segment;
use crate::kernel::index::BoxTree;
use crate::model::{Part, Segment};
use crate::{Coord, Curve, Rect, Result, Shape, Xy, interrupt, limits};

/// How far rounding may put a point from a segment with this box.
fn rounding_in(Rect { min, max }: &Rect) -> f64 {
    4.0 * f64::EPSILON * (-min.x).max(-min.y).max(max.x).max(max.y)
}

pub struct Cutter {
    points: Vec<Xy>,
    tree: BoxTree,
    cuts_segments: bool,
    /// The least distance within which a point counts as on a curve.
    least_slack: f64,
}

/// A place on a segment.
#[derive(Clone, Copy)]
struct Cut {
    fraction: f64,
    point: Xy,
}

impl Cutter {
    /// Cuts wherever a point lies on a curve, or within rounding of it. The points were found on
    /// the `sources`, and are less sharp if those have arcs.
    pub fn anywhere<const N: usize>(points: Vec<Xy>, sources: [&Shape; N]) -> Self {
        let curved = sources.into_iter().filter(|source| source.has_arcs());
        let least_slack =
            curved.map(|source| 64.0 * rounding_in(&source.bounds())).fold(0.0, f64::max);
        Self { cuts_segments: true, least_slack, ..Self::at_vertices(points) }
    }

    /// Cuts only at vertices that are among the points.
    pub fn at_vertices(mut points: Vec<Xy>) -> Self {
        interrupt::sort_by(&mut points, |a, b| a.order(*b));
        points.dedup();
        let boxes: Vec<Rect> = points.iter().copied().map(Rect::at).collect();
        Self { tree: BoxTree::new(&boxes), points, cuts_segments: false, least_slack: 0.0 }
    }

    /// The pieces of the shape's curves, in their order.
    pub fn cut(&self, shape: &Shape) -> Result<Vec<Shape>> {
        let (mut pieces, mut cuts) = (Vec::new(), Vec::new());
        for curve in shape.parts().flat_map(Part::curves) {
            let (mut piece, first) = (Piece::default(), pieces.len());
            for segment in curve.segments() {
                interrupt::check();
                self.find_cuts(&segment, &mut cuts);
                let mut from = None;
                for &cut in &cuts {
                    if cut.fraction > 0.0 {
                        piece.add(&segment, from, Some(cut));
                        from = Some(cut);
                    }
                    pieces.extend(piece.finish());
                }
                if from.is_none_or(|cut| cut.fraction < 1.0) {
                    piece.add(&segment, from, None);
                }
                limits::check_vertices(2 * pieces.len())?;
            }
            pieces.extend(piece.finish());
            if pieces.len() <= first + 1 {
                pieces.truncate(first);
                pieces.push(Shape::Curve(curve.clone()));
            }
        }
        Ok(pieces)
    }

    fn find_cuts(&self, segment: &Segment, cuts: &mut Vec<Cut>) {
        cuts.clear();
        let (bounds, ends) =
            (segment.bounds(), [0.0, 1.0].map(|end| segment.at_fraction(end).xy()));
        if !self.cuts_segments {
            let is_cut = self.points.binary_search_by(|point| point.order(ends[1])).is_ok();
            return cuts.extend(is_cut.then_some(Cut { fraction: 1.0, point: ends[1] }));
        }
        let is_arc = matches!(segment, Segment::Circular(_));
        let slack = rounding_in(&bounds).max(self.least_slack);
        let window = bounds.expanded(slack);
        let is_near = |rect: &Rect| {
            let reach = || 2.0 * slack + rect.width() + rect.height();
            rect.intersects(&window) && (is_arc || distance_to_segment(ends, rect.min) <= reach())
        };
        let _ = self.tree.search::<()>(is_near, |number| {
            let point = self.points[number];
            if let Some(end) = ends.iter().position(|end| end.distance(point) <= slack) {
                cuts.push(Cut { fraction: end as f64, point: ends[end] });
                return Continue(());
            }
            let fraction = segment.nearest_fraction(point);
            let distance = match is_arc {
                true => segment.at_fraction(fraction).xy().distance(point),
                false => distance_to_segment(ends, point),
            };
            cuts.extend((distance <= slack).then_some(Cut { fraction, point }));
            Continue(())
        });
        cuts.sort_by(|a, b| a.fraction.total_cmp(&b.fraction));
        cuts.dedup_by_key(|cut| cut.fraction);
    }
}

/// The curve since the last cut.
#[derive(Default)]
struct Piece {
    sections: Vec<Curve>,
    has_length: bool,
}

impl Piece {
    /// Adds the stretch of a segment between two cuts, or from its start, or to its end.
    fn add(&mut self, segment: &Segment, from: Option<Cut>, to: Option<Cut>) {
        self.has_length |= segment.bounds().min != segment.bounds().max;
        if let (Segment::Straight(_, end), None, None, Some(Curve::Line(coords))) =
            (segment, from, to, self.sections.last_mut())
        {
            return coords.push(*end);
        }
        let fraction = |cut: Option<Cut>, end: f64| cut.map_or(end, |cut| cut.fraction);
        let mut stretch = segment.piece(fraction(from, 0.0), fraction(to, 1.0));
        if let Curve::Line(coords) | Curve::Circular(coords) = &mut stretch {
            let last = coords.len() - 1;
            for (at, cut) in [(0, from), (last, to)] {
                let coord: Coord = coords[at];
                coords[at] = cut.map_or(coord, |cut| coord.moved_to(cut.point));
            }
        }
        append(&mut self.sections, stretch);
    }

    fn finish(&mut self) -> Option<Shape> {
        let Self { sections, has_length } = std::mem::take(self);
        has_length.then(|| Shape::Curve(joined(sections)))
    }
}
