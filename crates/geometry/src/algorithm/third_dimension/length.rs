//! Lengths in space. Along an arc, Z is linear in the angle on each side of the middle control point.

use std::collections::HashMap;

use super::Link;
use super::mesh::fill_heights;
use crate::algorithm::linear_referencing::check_fraction;
use crate::format::storage::{Role, View};
use crate::model::{Part, Segment};
use crate::{Coord, Curve, Result, Shape, Xy, interrupt};

/// A part of a segment along which Z changes evenly.
struct Stretch {
    segment: Segment,
    fractions: [f64; 2],
    length: f64,
}

fn slant(run: f64, rise: f64) -> f64 {
    Xy::new(run, rise).length()
}

fn curves(shape: &Shape, dimension: i16) -> impl Iterator<Item = &Curve> {
    shape.parts().filter(move |part| part.dimension() == dimension).flat_map(Part::curves)
}

fn stretches(curve: &Curve) -> impl Iterator<Item = Stretch> {
    curve.segments().flat_map(|segment| {
        interrupt::check();
        let stretch = |from: f64, to: f64, rise| {
            Some(Stretch {
                segment,
                fractions: [from, to],
                length: slant(segment.length() * (to - from), rise),
            })
        };
        let halves = match segment {
            Segment::Straight(start, end) => [stretch(0.0, 1.0, end.z - start.z), None],
            Segment::Circular(arc) => {
                let middle = arc.sweep_to_middle / arc.sweep;
                [
                    stretch(0.0, middle, arc.middle.z - arc.start.z),
                    stretch(middle, 1.0, arc.end.z - arc.middle.z),
                ]
            }
        };
        halves.into_iter().flatten()
    })
}

fn curve_length(curve: &Curve) -> f64 {
    interrupt::check();
    let Curve::Line(coords) = curve else {
        return stretches(curve).map(|stretch| stretch.length).sum();
    };
    coords.windows(2).map(|pair| Link([pair[0].into(), pair[1].into()]).distance()).sum()
}

fn total(mut shape: Shape, dimension: i16) -> f64 {
    fill_heights(&mut shape);
    curves(&shape, dimension).fold(0.0, |sum, curve| sum + curve_length(curve))
}

/// The length of the curves.
pub fn length(shape: Shape) -> f64 {
    total(shape, 1)
}

/// The length of the rings of the surfaces.
pub fn perimeter(shape: Shape) -> f64 {
    total(shape, 2)
}

/// The length of the rings, or else of the lines, of a stored value. `None` if a Z is missing.
pub fn length_in_place(view: &View, of_rings: bool) -> Option<f64> {
    let mut sum = 0.0;
    for (role, vertices) in view.sequences() {
        interrupt::check();
        if matches!(role, Role::Shell | Role::Hole) == of_rings {
            let mut last = vertices.coord(0).into();
            for next in (1..vertices.len()).map(|position| vertices.coord(position).into()) {
                sum += Link([std::mem::replace(&mut last, next), next]).distance();
            }
        }
    }
    sum.is_finite().then_some(sum)
}

/// The point at a fraction of the length of the curves, which count one after another.
pub fn interpolate_point(mut shape: Shape, fraction: f64) -> Result<Option<Coord>> {
    check_fraction(fraction)?;
    fill_heights(&mut shape);
    let mut left = fraction * curves(&shape, 1).map(curve_length).sum::<f64>();
    if let (Shape::Curve(Curve::Line(coords)), true) = (&shape, fraction < 1.0) {
        // The common case, without the cost of a stretch for each segment.
        for pair in coords.windows(2) {
            match Link([pair[0].into(), pair[1].into()]).distance() {
                _ if left <= 0.0 => return Ok(Some(pair[0])),
                length if left < length => {
                    return Ok(Some(pair[0].towards(&pair[1], left / length)));
                }
                length => left -= length,
            }
        }
    } else if fraction < 1.0 {
        for Stretch { segment, fractions: [from, to], length } in
            curves(&shape, 1).flat_map(stretches)
        {
            if left <= length {
                let share = if left > 0.0 { left / length } else { 0.0 };
                return Ok(Some(segment.at_fraction(from + (to - from) * share)));
            }
            left -= length;
        }
    }
    Ok(curves(&shape, 1).last().and_then(Curve::end).copied())
}

/// Do the patches enclose a volume, with exactly two of them along every edge?
pub fn is_closed_surface(shape: &Shape) -> bool {
    let key =
        |vertex: &Coord| [vertex.x, vertex.y, vertex.z].map(|number| (number + 0.0).to_bits());
    let mut counts: HashMap<_, usize> = HashMap::new();
    for edge in shape.sequences().flat_map(|ring| ring.windows(2)) {
        interrupt::check();
        let (from, to) = (key(&edge[0]), key(&edge[1]));
        if from != to {
            *counts.entry((from.min(to), from.max(to))).or_default() += 1;
        }
    }
    !counts.is_empty() && counts.values().all(|count| *count == 2)
}
