//! Buffers with true arcs.
//!
//! The offset curve is that of [`super::offset`], with a ring sector in place of the rectangle beside
//! each arc, and arcs for round joins and caps. Where the distance passes an arc's centre, the sector
//! ends there: what lies beyond is nearer to an end of the arc.

use std::f64::consts::{PI, TAU};

use super::offset::{Leg, Pen};
use super::{Cap, Grown, Join, Side, Style, fits_in, runs};
use crate::algorithm::overlay::combine::{Operation, combine};
use crate::algorithm::overlay::dissolve;
use crate::algorithm::overlay::pieces::Pieces;
use crate::kernel::arrangement::{Linework, Polygon};
use crate::kernel::edge::{Path, tolerance_within};
use crate::model::Segment;
use crate::model::arc::Arc;
use crate::{Rect, Result, Xy, interrupt, limits};

/// The buffers of the pieces, which may overlap.
pub fn parts(pen: Pen, Pieces { points, lines, curves, polygons }: Pieces) -> Result<Vec<Polygon>> {
    let mut grown = Grown::default();
    if pen.distance > 0.0 {
        points.into_iter().try_for_each(|point| grown.add(area([around(pen, point)])?))?;
    }
    if pen.distance > 0.0 || (pen.distance < 0.0 && pen.style.side != Side::Both) {
        for line in lines.into_iter().map(Path::from).chain(curves) {
            let legs = Stride::all(&line, false);
            match linework(outline(pen, &legs)?).arrange_if_sparse() {
                Some(arrangement) => grown.add(arrangement.area())?,
                None => add_runs(pen, legs, &mut grown)?,
            }
        }
    }
    let pen = Pen { style: Style { side: Side::Both, ..pen.style }, ..pen };
    let polygons = if pen.distance < 0.0 { dissolve::polygons(polygons)? } else { polygons };
    for polygon in polygons {
        if pen.distance == 0.0 {
            grown.add(vec![polygon])?;
        } else if pen.distance > 0.0 || fits_in(pen, polygon.bounds()) {
            grown.add(of_polygon(pen, polygon)?)?;
        }
    }
    Ok(grown.polygons)
}

fn of_polygon(pen: Pen, polygon: Polygon) -> Result<Vec<Polygon>> {
    let rings: Vec<_> = polygon.rings().iter().map(|ring| Stride::all(ring, true)).collect();
    let offsets = rings.iter().map(|ring| ring_beside(pen, ring)).collect::<Result<Vec<_>>>()?;
    if let Some(arrangement) = linework(offsets).arrange_if_sparse() {
        return Ok(arrangement.area());
    }
    let mut border = Grown::default();
    rings.into_iter().try_for_each(|ring| add_runs(pen, ring, &mut border))?;
    let operands = [vec![polygon], dissolve::polygons(border.polygons)?].map(Pieces::from_polygons);
    let operation = if pen.distance > 0.0 { Operation::Union } else { Operation::Difference };
    Ok(combine(operation, operands.each_ref())?.polygons)
}

/// As in [`runs`]. Neighbours share a stride, so that one of them draws each corner.
fn add_runs(pen: Pen, mut strides: Vec<Stride>, grown: &mut Grown) -> Result<()> {
    let is_open = !is_closed(&strides);
    strides.extend(strides.first().copied().filter(|_| !is_open));
    for first in (0..strides.len().max(2) - 1).step_by(runs::SEGMENTS) {
        let end = strides.len().min(first + runs::SEGMENTS + 1);
        let holds = [first == 0, end == strides.len()]
            .map(|is_end| pen.style.is_round() || is_open && is_end);
        let pen = Pen { style: pen.style.for_stretch(holds), ..pen };
        grown.add(area(outline(pen, &strides[first..end])?)?)?;
    }
    Ok(())
}

fn linework(rings: impl IntoIterator<Item = Path>) -> Linework {
    let mut linework = Linework::default();
    rings.into_iter().for_each(|ring| linework.add_curved_ring(0, &ring));
    linework
}

fn area(rings: impl IntoIterator<Item = Path>) -> Result<Vec<Polygon>> {
    Ok(linework(rings).arrange()?.area())
}

/// A segment, or an arc of at most half a circle.
#[derive(Clone, Copy)]
struct Stride {
    /// Its start, middle and end.
    points: [Xy; 3],
    /// The unit vectors to the right, at those points.
    normals: [Xy; 3],
    /// Positive where it turns left, and 0 for a segment.
    curvature: f64,
}

impl Stride {
    fn all(path: &Path, is_ring: bool) -> Vec<Self> {
        let mut strides = Vec::new();
        for segment in path.to_curve(is_ring, |_| false).segments() {
            match segment {
                Segment::Straight(start, end) => {
                    let (start, end) = (start.xy(), end.xy());
                    let normals = [Leg::new(start, end).normal; 3];
                    strides.push(Self { points: [start, start, end], normals, curvature: 0.0 });
                }
                Segment::Circular(arc) if arc.sweep.abs() > 1.01 * PI => {
                    strides.extend([Self::along(&arc, 0.0, 0.5), Self::along(&arc, 0.5, 1.0)]);
                }
                Segment::Circular(arc) => strides.push(Self::along(&arc, 0.0, 1.0)),
            }
        }
        strides
    }

    /// The part of an arc between two shares of its sweep.
    fn along(arc: &Arc, from: f64, to: f64) -> Self {
        let curvature = arc.radius.recip().copysign(arc.sweep);
        let points =
            [from, from.midpoint(to), to].map(|share| arc.coord_at(share * arc.sweep).xy());
        let normals = points.map(|point| ((point - arc.start.xy()) - arc.to_centre) * curvature);
        Self { points, normals, curvature }
    }

    fn reversed(&self) -> Self {
        let ([start, middle, end], [first, second, third]) = (self.points, self.normals);
        let normals = [third, second, first].map(|normal| normal * -1.0);
        Self { points: [end, middle, start], normals, curvature: -self.curvature }
    }

    /// Its tangent at the start (0) or at the end (2).
    fn leg(&self, end: usize) -> Leg {
        Leg { normal: self.normals[end], length: self.points[0].distance(self.points[2]) }
    }
}

fn is_closed(strides: &[Stride]) -> bool {
    strides[0].points[0] == strides[strides.len() - 1].points[2]
}

fn around(pen: Pen, centre: Xy) -> Path {
    if pen.style.caps[0] != Cap::Round && pen.style.side == Side::Both {
        return pen.around(centre).into();
    }
    let [east, west] = [1.0, -1.0].map(|sense| centre + Xy::new(sense * pen.distance, 0.0));
    let mut circle = Path::from(vec![east]);
    circle.push_arc(west, east);
    circle
}

/// Rings that wind around the buffer of a line.
fn outline(pen: Pen, strides: &[Stride]) -> Result<Vec<Path>> {
    let back: Vec<Stride> = strides.iter().rev().map(Stride::reversed).collect();
    let distances = match pen.style.side {
        Side::Both => [pen.distance.abs(); 2],
        _ => [(-pen.distance).max(0.0), pen.distance.max(0.0)],
    };
    let sides = [strides, &back].into_iter().zip(distances.map(|distance| Pen { distance, ..pen }));
    if is_closed(strides) {
        return sides.map(|(side, pen)| ring_beside(pen, side)).collect();
    }
    let mut ring = Path::default();
    for ((side, pen), cap) in sides.zip([pen.style.caps[1], pen.style.caps[0]]) {
        add_beside(pen, side, &mut ring)?;
        let (leg, end) = (side[side.len() - 1].leg(2), side[side.len() - 1].points[2]);
        match cap == Cap::Round && pen.style.side == Side::Both {
            true => add_arc(
                &mut ring,
                [leg.direction(), leg.normal * -1.0].map(|to| end + to * pen.distance),
            ),
            false => add_segments(&mut ring, |vertices| pen.cap(vertices, cap, leg, end)),
        }
    }
    ring.push(ring[0], None);
    Ok(vec![ring])
}

fn ring_beside(pen: Pen, strides: &[Stride]) -> Result<Path> {
    let mut ring = Path::default();
    add_beside(pen, strides, &mut ring)?;
    add_corner(pen, [&strides[strides.len() - 1], &strides[0]], &mut ring);
    ring.push(ring[0], None);
    Ok(ring)
}

fn add_beside(pen: Pen, strides: &[Stride], path: &mut Path) -> Result<()> {
    for (number, stride) in strides.iter().enumerate() {
        interrupt::check();
        limits::check_vertices(path.len())?;
        if let Some(before) = number.checked_sub(1) {
            add_corner(pen, [&strides[before], stride], path);
        }
        let [start, middle, end] =
            [0, 1, 2].map(|at| stride.points[at] + stride.normals[at] * pen.distance);
        path.push(start, None);
        if stride.curvature == 0.0 {
            path.push(end, None);
        } else if stride.curvature * pen.distance > -1.0 {
            add_arc(path, [middle, end]);
        } else {
            path.push(stride.points[0] - stride.normals[0] * stride.curvature.recip(), None);
            path.push(end, None);
        }
    }
    Ok(())
}

/// Adds what lies between the curves beside two strides.
fn add_corner(pen: Pen, [before, after]: [&Stride; 2], path: &mut Path) {
    let (vertex, from, to) = (after.points[0], before.normals[2], after.normals[0]);
    let tolerance = tolerance_within(&Rect::at(vertex).expanded(pen.distance.abs()));
    if from.distance(to) * pen.distance.abs() <= tolerance {
        return;
    }
    let (turn, is_cusp) = (from.cross(to), from.cross(to).abs() < 1e-6 && from.dot(to) < 0.0);
    if turn * pen.distance < 0.0 && !is_cusp {
        path.push(vertex, None);
    } else if pen.style.join == Join::Round {
        let sweep = (turn * pen.distance.signum()).atan2(from.dot(to)).rem_euclid(TAU);
        let (sine, cosine) = (sweep / 2.0).sin_cos();
        let halfway = from * cosine + before.leg(2).direction() * (sine * pen.distance.signum());
        add_arc(path, [halfway, to].map(|normal| vertex + normal * pen.distance));
    } else {
        add_segments(path, |vertices| {
            pen.join(vertices, vertex, [before.leg(2), after.leg(0)], is_cusp)
        });
    }
}

/// An arc so slight that rounding could put its middle anywhere is a segment.
fn add_arc(path: &mut Path, [middle, end]: [Xy; 2]) {
    let start = path[path.len() - 1];
    let height = middle.distance(start * 0.5 + end * 0.5);
    match height > tolerance_within(&Rect::spanning(start, end)) / 8.0 {
        true => path.push_arc(middle, end),
        false => path.push(end, None),
    }
}

fn add_segments(path: &mut Path, draw: impl FnOnce(&mut Vec<Xy>)) {
    let mut vertices = Vec::new();
    draw(&mut vertices);
    vertices.into_iter().for_each(|vertex| path.push(vertex, None));
}
