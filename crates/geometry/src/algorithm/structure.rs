//! Wraps geometries in others, and picks members out of collections.

use crate::{Collection, Condition, Curve, Error, Geometry, Kind, Result, Shape, Surface};

/// A collection as it is, or anything else as the one member of a collection.
pub fn multi(shape: Shape) -> Shape {
    match shape {
        Shape::Collection(_) => shape,
        _ if shape.is_empty() => Shape::empty(shape.kind().collected()),
        _ => Shape::collect(vec![shape]),
    }
}

/// The members of a collection, or anything else alone unless it is empty.
pub fn members(shape: Shape) -> Vec<Shape> {
    match shape {
        Shape::Collection(all) => all.members,
        _ if shape.is_empty() => Vec::new(),
        _ => vec![shape],
    }
}

/// The parts of one dimension, by default the highest. Only a collection gives a collection.
pub fn extract(shape: &Shape, dimension: Option<i16>) -> Shape {
    let dimension = dimension.unwrap_or_else(|| shape.dimension());
    let simple_kinds = [Kind::Point, Kind::LineString, Kind::Polygon];
    let Some(&kind) = simple_kinds.get(dimension as usize) else { return shape.clone() };
    let parts = shape.parts().filter(|part| part.dimension() == dimension);
    let mut members: Vec<Shape> = parts.map(|part| part.to_shape()).collect();
    match shape {
        Shape::Collection(_) if members.is_empty() => {
            Shape::Collection(Collection { kind: kind.collected(), members })
        }
        Shape::Collection(_) => Shape::collect(members),
        _ => members.pop().unwrap_or_else(|| Shape::empty(kind)),
    }
}

/// A polygon, or a curve polygon if a ring is not a line string. Rings need only be closed.
pub fn polygon_from_rings(shell: Geometry, holes: Vec<Geometry>) -> Result<Geometry> {
    let (srid, dims) = (shell.srid, shell.dims);
    let mut rings = Vec::new();
    for (index, ring) in [shell].into_iter().chain(holes).enumerate() {
        let refuse = |condition, fault: &str| {
            let name = if index == 0 { "The shell".to_owned() } else { format!("Hole {index}") };
            Err(Error::new(condition, format!("{name} {fault}.")))
        };
        match ring.shape {
            _ if ring.srid != srid => return refuse(Condition::MixedSrids, "has another SRID"),
            _ if ring.dims != dims => {
                return refuse(Condition::MixedDimensions, "differs from the shell in Z or M");
            }
            Shape::Curve(curve) if !curve.is_closed() => {
                return refuse(Condition::InvalidArgument, "is not closed");
            }
            Shape::Curve(curve) if curve.is_collapsed_ring() => {
                return refuse(Condition::InvalidArgument, "has fewer than four points");
            }
            Shape::Curve(curve) => rings.push(curve),
            _ => return refuse(Condition::InvalidArgument, "is not a curve"),
        }
    }
    let curved = rings.iter().any(|ring| ring.kind() != Kind::LineString);
    Ok(Geometry::new(srid, dims, Shape::Surface(Surface::new(curved, rings))))
}

impl Curve {
    /// Is it too short a ring to enclose anything?
    pub(super) fn is_collapsed_ring(&self) -> bool {
        match self {
            Self::Line(coords) => coords.len() < 4,
            _ => !self.has_arcs() && self.segments().nth(2).is_none(),
        }
    }
}
