//! Cuts points, curves and surfaces alike to a range of M or Z.

use super::measure::runs_along;
use crate::algorithm::ordinates::{lacks_ordinate, swap};
use crate::model::Part;
use crate::{Condition, Coord, Error, Geometry, Kind, Result, Shape};

/// A collection of all that lies in a closed range of Z.
pub fn clip_to_elevations(mut geometry: Geometry, from: f64, to: f64) -> Result<Geometry> {
    if !geometry.dims.z {
        return Err(lacks_ordinate("Z"));
    }
    let had_m = std::mem::replace(&mut geometry.dims.m, true);
    swap(&mut geometry, "zm")?;
    geometry.shape = clip_to_measures(&geometry.shape, from, to)?;
    swap(&mut geometry, "zm")?;
    geometry.dims.m = had_m;
    Ok(geometry)
}

/// A collection of all that lies in a closed range of M. What is left of a ring is joined up with
/// straight edges, as by Sutherland and Hodgman, so a concave surface may come to touch itself.
pub fn clip_to_measures(shape: &Shape, from: f64, to: f64) -> Result<Shape> {
    if from.is_nan() || to.is_nan() {
        return Err(Error::new(Condition::InvalidArgument, "An end of the range is not a number."));
    }
    let (low, high) = (from.min(to), from.max(to));
    let mut pieces = Vec::new();
    for part in shape.parts() {
        match part {
            Part::Point(point) if (low..=high).contains(&point.m) => pieces.push(part.to_shape()),
            Part::Point(_) => {}
            Part::Curve(curve) => {
                pieces.extend(runs_along(curve, low, high)?.into_iter().map(|run| match run[..] {
                    [only] => Shape::point(only),
                    _ => Shape::line(run),
                }));
            }
            Part::Surface(surface) => {
                let rings =
                    surface.rings.iter().map(|ring| Ok(ring_of(runs_along(ring, low, high)?)));
                let rings: Vec<Option<Vec<Coord>>> = rings.collect::<Result<_>>()?;
                if rings[0].is_some() {
                    pieces.push(Shape::polygon(rings.into_iter().flatten()));
                }
            }
        }
    }
    Ok(match shape.kind().member().unwrap_or(shape.kind()) {
        _ if !pieces.is_empty() => Shape::collect(pieces),
        kind if kind.is_a(Kind::Curve) => Shape::empty(Kind::MultiLineString),
        kind if kind.is_a(Kind::Surface) => Shape::empty(Kind::MultiPolygon),
        kind => Shape::empty(kind.collected()),
    })
}

fn ring_of(runs: Vec<Vec<Coord>>) -> Option<Vec<Coord>> {
    let mut ring = runs.concat();
    ring.push(*ring.first()?);
    ring.dedup();
    (ring.len() >= 4).then_some(ring)
}
