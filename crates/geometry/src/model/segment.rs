//! Curves as runs of straight and circular segments.

use super::{Coord, Curve, Rect};
use crate::model::arc::Arc;

/// The smallest piece of a curve.
#[derive(Clone, Copy, Debug)]
pub enum Segment {
    Straight(Coord, Coord),
    Circular(Arc),
}

impl Segment {
    /// The arc through three control points, or the straight line to which it degenerates.
    pub fn through(start: Coord, middle: Coord, end: Coord) -> Self {
        Arc::through(start, middle, end).map_or(Self::Straight(start, end), Self::Circular)
    }

    pub fn length(&self) -> f64 {
        match self {
            Self::Straight(start, end) => start.xy().distance(end.xy()),
            Self::Circular(arc) => arc.length(),
        }
    }

    pub fn bounds(&self) -> Rect {
        match self {
            Self::Straight(start, end) => Rect::spanning(start.xy(), end.xy()),
            Self::Circular(arc) => arc.bounds(),
        }
    }
}

impl Curve {
    /// The segments in order. A repeated or lone vertex gives one of no length, and an arc that
    /// lacks its third point is straight.
    pub fn segments(&self) -> impl Iterator<Item = Segment> {
        self.sections().iter().flat_map(|section| {
            let step = if matches!(section, Self::Circular(_)) { 2 } else { 1 };
            let coords = section.own_coords();
            let starts = 0..coords.len() - usize::from(coords.len() > 1);
            starts.step_by(step).map(move |first| match coords[first..] {
                [start, middle, end, ..] if step == 2 => Segment::through(start, middle, end),
                [start, end, ..] => Segment::Straight(start, end),
                _ => Segment::Straight(coords[first], coords[first]),
            })
        })
    }

    /// The bounding box, which for an arc reaches past its control points.
    pub fn bounds(&self) -> Rect {
        if let Self::Line(coords) = self {
            return Rect::around(coords.iter().map(Coord::xy));
        }
        let of_vertices = Rect::around(self.coords().map(Coord::xy));
        if !self.has_arcs() {
            return of_vertices;
        }
        self.segments().fold(of_vertices, |bounds, segment| bounds.union(&segment.bounds()))
    }
}
