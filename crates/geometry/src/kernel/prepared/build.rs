//! Turns a shape into weighted chains.

use std::sync::OnceLock;

use super::{Origin, Prepared, Role};
use crate::kernel::edge::Path;
use crate::kernel::index::{Chains, SegmentIndex, Winding};
use crate::model::Part;
use crate::model::orientation::side;
use crate::model::signed_area::signed_area;
use crate::{Coord, Curve, Shape, Xy, interrupt};

impl Prepared {
    pub fn new(shape: &Shape) -> Self {
        Self::of_parts(shape.parts(), shape.vertex_count())
    }

    /// The same for one part of a shape.
    pub fn of_part(part: Part) -> Self {
        Self::of_parts([part], 0)
    }

    fn of_parts<'a>(parts: impl IntoIterator<Item = Part<'a>>, vertices: usize) -> Self {
        let mut builder = Builder { chains: Chains::with_capacity(vertices), ..Builder::default() };
        for (number, part) in (1..).zip(parts) {
            builder.add_part(part, number);
        }
        builder.add_points();
        let Builder { chains, origins, weights, mut line_ends, part_counts, .. } = builder;
        sort(&mut line_ends);
        let odd = line_ends.chunk_by(|a, b| a == b).filter(|same| same.len() % 2 == 1);
        let index = SegmentIndex::new(chains);
        Self {
            bounds: index.bounds(),
            index,
            winding: Winding::new(weights),
            origins,
            line_ends: odd.map(|same| same[0]).collect(),
            part_counts,
            landmarks: OnceLock::new(),
        }
    }
}

#[derive(Default)]
struct Builder {
    chains: Chains,
    origins: Vec<Origin>,
    weights: Vec<i32>,
    points: Vec<Xy>,
    line_ends: Vec<Xy>,
    part_counts: [usize; 3],
}

impl Builder {
    fn add_part(&mut self, part: Part, number: u32) {
        self.part_counts[part.dimension() as usize] += 1;
        let origin = |role, is_hole| Origin { role, is_hole, part: number };
        match part {
            Part::Point(coord) => self.points.push(coord.xy()),
            Part::Curve(curve) => {
                self.line_ends
                    .extend([curve.start(), curve.end()].iter().flatten().map(|c| c.xy()));
                self.add_curve(curve, origin(Role::Line, false), 0);
            }
            Part::Surface(surface) => {
                let rings = surface.rings.iter().enumerate().filter(|(_, ring)| !ring.is_empty());
                for (position, ring) in rings {
                    let is_hole = position > 0;
                    let sign = if is_anticlockwise(ring) == is_hole { -1 } else { 1 };
                    self.add_curve(ring, origin(Role::Ring, is_hole), sign * number as i32);
                }
            }
        }
    }

    /// Each position once, or a search for one would pass all its copies.
    fn add_points(&mut self) {
        let mut points = std::mem::take(&mut self.points);
        sort(&mut points);
        points.dedup();
        for point in points {
            self.add_chain([point], Origin { role: Role::Point, is_hole: false, part: 0 }, 0);
        }
    }

    fn add_curve(&mut self, curve: &Curve, origin: Origin, weight: i32) {
        if let Curve::Line(coords) = curve {
            return self.add_chain(coords.iter().map(Coord::xy), origin, weight);
        }
        self.chains.push_path(&Path::of(curve));
        self.origins.push(origin);
        self.weights.push(weight);
    }

    fn add_chain(&mut self, vertices: impl IntoIterator<Item = Xy>, origin: Origin, weight: i32) {
        self.chains.push_distinct(vertices);
        self.origins.push(origin);
        self.weights.push(weight);
    }
}

fn sort(points: &mut [Xy]) {
    interrupt::sort_by(points, |a, b| a.order(*b));
}

/// Exact for a simple straight ring. One that crosses itself goes by its larger loops.
fn is_anticlockwise(ring: &Curve) -> bool {
    let Curve::Line(coords) = ring else {
        let straight = || Curve::Line(ring.coords().copied().collect());
        return if ring.has_arcs() {
            signed_area(ring) >= 0.0
        } else {
            is_anticlockwise(&straight())
        };
    };
    let origin = coords[0].xy();
    let (area, magnitude) = coords.windows(2).fold((0.0, 0.0), |(area, magnitude), pair| {
        let (from, step) = (pair[0].xy() - origin, pair[1].xy() - pair[0].xy());
        let (left, right) = (from.x * step.y, from.y * step.x);
        (area + (left - right), magnitude + (left.abs() + right.abs()))
    });
    let error = magnitude * f64::EPSILON * (coords.len() + 4) as f64 + f64::MIN_POSITIVE;
    if f64::abs(area) > error {
        return area > 0.0;
    }
    // At its least vertex a ring turns the way that it is wound.
    let vertex = |position: usize| coords[position % coords.len()].xy();
    let least = (0..coords.len()).fold(0, |a, b| if vertex(b) < vertex(a) { b } else { a });
    let corner = vertex(least);
    let mut others = (least..least + coords.len()).map(vertex).filter(|other| *other != corner);
    others
        .next()
        .zip(others.next_back())
        .is_none_or(|(next, last)| side(last, corner, next).is_ge())
}
