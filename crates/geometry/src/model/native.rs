//! The shapes of PostgreSQL's own geometric types, which are also those of Ingres.

use crate::model::arc::Arc;
use crate::model::cast::cast;
use crate::model::linearize::linearize;
use crate::{Condition, Coord, Curve, Error, Geometry, Kind, Result, Shape, Surface, Xy};

/// How far arcs may stray from one circle, as a fraction of its radius.
const ROUNDNESS: f64 = 1e-9;

/// A line through the vertices. A single vertex is repeated, to make a line of no length.
pub fn path(vertices: impl Iterator<Item = Xy>, is_closed: bool) -> Vec<Coord> {
    let mut coords: Vec<Coord> = vertices.map(Coord::from).collect();
    if coords.len() == 1 || is_closed && coords.first() != coords.last() {
        coords.push(coords[0]);
    }
    coords
}

/// An exact disc, or its centre if the radius is too small to tell it from that.
pub fn circle(centre: Xy, radius: f64) -> Shape {
    let [west, east] = [-radius, radius].map(|dx| Coord::new(centre.x + dx, centre.y));
    if west == east {
        return Shape::point(centre);
    }
    Shape::Surface(Surface::new(true, vec![Curve::Circular(vec![west, east, west])]))
}

/// The vertices of a curve, or of a surface without holes, and whether they close. The vertex that
/// closes them is left out.
pub fn to_path(geometry: Geometry) -> Result<(Vec<Xy>, bool)> {
    let line = linearize(&Shape::Curve(outline(geometry)?), None)?;
    let mut vertices: Vec<Xy> = line.coords().map(Coord::xy).collect();
    let is_closed = vertices.first() == vertices.last();
    vertices.truncate(vertices.len().saturating_sub(is_closed.into()));
    Ok((vertices, is_closed))
}

/// The centre and radius of a point, or of a ring or a disc whose arcs all lie on one circle.
pub fn to_circle(geometry: Geometry) -> Result<(Xy, f64)> {
    if let Shape::Point(Some(coord)) = geometry.shape {
        return Ok((coord.xy(), 0.0));
    }
    let ring = outline(geometry)?;
    let no_circle = || not_convertible("The geometry is not a circle.");
    let is_straight = |section: &Curve| {
        section.lacks_a_point() || (section.kind() == Kind::LineString && !section.is_empty())
    };
    if !ring.is_closed() || ring.sections().iter().any(is_straight) {
        return Err(no_circle());
    }
    let triples = ring.sections().iter().flat_map(|arcs| arcs.own_coords().windows(3).step_by(2));
    let mut arcs = triples.map(|points| Arc::through(points[0], points[1], points[2]));
    let first = arcs.next().flatten().ok_or_else(no_circle)?;
    let follows_first = |arc: Arc| {
        arc.centre().distance(first.centre()) <= ROUNDNESS * first.radius
            && arc.sweep * first.sweep > 0.0
    };
    match arcs.all(|arc| arc.is_some_and(follows_first)) {
        true => Ok((first.centre(), first.radius)),
        false => Err(no_circle()),
    }
}

fn outline(geometry: Geometry) -> Result<Curve> {
    let kind = if geometry.shape.dimension() == 2 { Kind::Surface } else { Kind::Curve };
    let mut curves = match cast(geometry, kind)?.shape {
        Shape::Surface(surface) => surface.rings,
        shape => shape.into_curve().into_iter().collect(),
    };
    curves.retain(|curve| !curve.is_empty());
    match <[Curve; 1]>::try_from(curves) {
        Ok([only]) => Ok(only),
        Err(_) => Err(not_convertible("The type cannot hold the holes of the surface.")
            .with_hint("Convert the result of ST_ExteriorRing.")),
    }
}

pub fn not_convertible(detail: &str) -> Error {
    Error::new(Condition::NotAnEmptySet, detail)
}
