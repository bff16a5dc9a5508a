//! Curves as runs of straight and circular segments.

use super::{Coord, Curve, Rect};
use crate::arc::Arc;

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
    /// The segments in order. A repeated vertex gives one of no length.
    pub fn segments(&self) -> impl Iterator<Item = Segment> {
        self.sections().iter().flat_map(|section| {
            let step = if matches!(section, Self::Circular(_)) { 2 } else { 1 };
            section.own_coords().windows(step + 1).step_by(step).map(|points| match *points {
                [start, middle, end] => Segment::through(start, middle, end),
                _ => Segment::Straight(points[0], points[1]),
            })
        })
    }

    /// The bounding box, which for an arc reaches past its control points.
    pub fn bounds(&self) -> Rect {
        let of_vertices = Rect::around(self.coords().map(Coord::xy));
        if !self.has_arcs() {
            return of_vertices;
        }
        self.segments().fold(of_vertices, |bounds, segment| bounds.union(&segment.bounds()))
    }
}
