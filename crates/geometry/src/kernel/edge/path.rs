//! A curve as a row of edges, straight or bent.

use super::division::{divide, rejoin};
use super::{Bend, MARGIN, Span};
use crate::model::Segment;
use crate::model::arc::bulge;
use crate::model::orientation::side;
use crate::{Coord, Curve, Rect, Xy, interrupt};

/// No vertex comes twice in a row. As a slice, it is its vertices.
#[derive(Clone, Debug, Default, PartialEq, PartialOrd)]
pub struct Path {
    vertices: Vec<Xy>,
    /// The edges that are pieces of arcs, each with the position of its first vertex, in order.
    bends: Vec<(usize, Bend)>,
}

impl Path {
    pub fn of(curve: &Curve) -> Self {
        if let Curve::Line(coords) = curve {
            let mut vertices: Vec<Xy> = coords.iter().map(Coord::xy).collect();
            vertices.dedup();
            return vertices.into();
        }
        let mut path = Self::from(Vec::from_iter(curve.start().map(Coord::xy)));
        for segment in curve.segments() {
            interrupt::check();
            match segment {
                Segment::Straight(_, end) => path.push(end.xy(), None),
                Segment::Circular(arc) => path.push_arc(arc.middle.xy(), arc.end.xy()),
            }
        }
        path
    }

    /// Adds the edge to a vertex, unless the path ends there already.
    pub fn push(&mut self, vertex: Xy, bend: Option<Bend>) {
        if self.vertices.last() != Some(&vertex) {
            let first = self.vertices.len().checked_sub(1);
            self.bends.extend(first.zip(bend));
            self.vertices.push(vertex);
        }
    }

    /// Adds the edges of the arc that leads on from its last vertex through two more points.
    pub fn push_arc(&mut self, middle: Xy, end: Xy) {
        let start = self.vertices.last().copied().unwrap_or(end);
        match start != end && side(start, middle, end).is_eq() {
            true => self.push(end, None),
            false => divide([start, middle, end], |vertex, bend| self.push(vertex, bend)),
        }
    }

    #[inline]
    pub fn has_arcs(&self) -> bool {
        !self.bends.is_empty()
    }

    pub fn bends(&self) -> &[(usize, Bend)] {
        &self.bends
    }

    pub fn into_vertices(self) -> Vec<Xy> {
        self.vertices
    }

    pub fn edges(&self) -> impl Iterator<Item = ([Xy; 2], Option<&Bend>)> {
        let mut bends = self.bends.iter().peekable();
        self.vertices.windows(2).enumerate().map(move |(position, ends)| {
            ([ends[0], ends[1]], bends.next_if(|bend| bend.0 == position).map(|bend| &bend.1))
        })
    }

    pub fn reverse(&mut self) {
        self.vertices.reverse();
        self.bends.reverse();
        for (position, bend) in &mut self.bends {
            (*position, *bend) = (self.vertices.len() - 2 - *position, bend.reversed());
        }
    }

    /// A box around all that it can meet.
    pub fn bounds(&self) -> Rect {
        let bounds = Rect::around(self.vertices.iter().copied());
        let tolerance = self.bends.iter().map(|(_, bend)| bend.tolerance).reduce(f64::max);
        tolerance.map_or(bounds, |tolerance| bounds.expanded(MARGIN * tolerance))
    }

    /// The area inside a closed path, positive when it runs anticlockwise.
    pub fn signed_area(&self) -> f64 {
        let area = |(ends, bend): ([Xy; 2], _)| {
            let span = Span::new(ends, bend);
            let triangle = (ends[0] - self.vertices[0]).cross(ends[1] - ends[0]) / 2.0;
            match span.is_arc() {
                true => triangle + bulge::area(span.sweep() / span.curvature, span.sweep()),
                false => triangle,
            }
        };
        self.edges().map(area).sum()
    }

    /// The simplest curve that runs this way. The pieces of an arc are one arc again, except at the
    /// vertices that must stay. A ring may start at another vertex, rather than within an arc.
    pub fn to_curve(&self, is_ring: bool, must_stay: impl Fn(Xy) -> bool) -> Curve {
        if !self.has_arcs() {
            return Curve::Line(self.vertices.iter().copied().map(Coord::from).collect());
        }
        type Piece<'a> = ([Xy; 2], Option<&'a Bend>);
        let goes_on = |(_, a): &Piece, ([joint, _], b): &Piece| {
            a.zip(*b).is_some_and(|(a, b)| {
                (a.source, a.curvature) == (b.source, b.curvature)
                    && ![a.source[0], a.source[2]].contains(joint)
                    && !must_stay(*joint)
            })
        };
        let mut edges: Vec<Piece> = self.edges().collect();
        if is_ring && goes_on(&edges[edges.len() - 1], &edges[0]) {
            let joint = edges.windows(2).position(|pair| !goes_on(&pair[0], &pair[1]));
            edges.rotate_left(joint.map_or(0, |before| before + 1));
        }
        let (mut sections, mut spans, mut points) = (Vec::new(), Vec::new(), Vec::new());
        for run in edges.chunk_by(goes_on) {
            interrupt::check();
            let ([mut start, end], bend) = run[0];
            let Some(bend) = bend else {
                extend(&mut sections, start, None, end);
                continue;
            };
            spans.extend(run.iter().map(|(ends, bend)| Span::new(*ends, *bend)));
            rejoin(&spans, bend.source, &mut points);
            for &[middle, end] in points.as_chunks().0 {
                let is_bent = start == end || side(start, middle, end).is_ne();
                extend(&mut sections, start, is_bent.then_some(middle), end);
                start = end;
            }
            spans.clear();
            points.clear();
        }
        <[Curve; 1]>::try_from(sections).map_or_else(Curve::Compound, |[only]| only)
    }
}

/// Adds a segment or an arc to the last section, or else begins another.
fn extend(sections: &mut Vec<Curve>, start: Xy, middle: Option<Xy>, end: Xy) {
    let onward = middle.into_iter().chain([end]).map(Coord::from);
    match (sections.last_mut(), middle) {
        (Some(Curve::Line(coords)), None) | (Some(Curve::Circular(coords)), Some(_)) => {
            coords.extend(onward);
        }
        _ => {
            let coords = [start.into()].into_iter().chain(onward).collect();
            sections.push(if middle.is_some() {
                Curve::Circular(coords)
            } else {
                Curve::Line(coords)
            });
        }
    }
}

impl From<Vec<Xy>> for Path {
    fn from(vertices: Vec<Xy>) -> Self {
        Self { vertices, bends: Vec::new() }
    }
}

impl std::ops::Deref for Path {
    type Target = [Xy];

    #[inline]
    fn deref(&self) -> &[Xy] {
        &self.vertices
    }
}

impl<'a> IntoIterator for &'a Path {
    type Item = &'a Xy;
    type IntoIter = std::slice::Iter<'a, Xy>;

    fn into_iter(self) -> Self::IntoIter {
        self.vertices.iter()
    }
}
