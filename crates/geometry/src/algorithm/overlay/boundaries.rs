//! Polygons from their boundaries, given as rings in any order and direction.

use super::pieces::{Pieces, covered_oddly};
use super::pipeline::on_pieces;
use super::repeats::drop_repeated_paths;
use crate::algorithm::validity;
use crate::kernel::arrangement::Polygon;
use crate::model::Part;
use crate::model::linearize::straightened;
use crate::{Collection, Condition, Error, Geometry, Kind, Result, Shape};

/// The multi-polygon of what an odd number of the rings enclose.
pub fn multi_polygon_within(rings: &Geometry) -> Result<Geometry> {
    let members = polygons_within(rings)?;
    Ok(rings.with_shape(Shape::Collection(Collection { kind: Kind::MultiPolygon, members })))
}

/// As [`multi_polygon_within`], for rings that bound one polygon.
pub fn polygon_within(rings: &Geometry) -> Result<Geometry> {
    let mut polygons = polygons_within(rings)?;
    if polygons.len() > 1 {
        let detail = format!("The rings bound {} polygons, not one.", polygons.len());
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint("Use ST_BdMPolyFromText or ST_BdMPolyFromWKB."));
    }
    Ok(rings.with_shape(polygons.pop().unwrap_or(Shape::empty(Kind::Polygon))))
}

fn polygons_within(rings: &Geometry) -> Result<Vec<Shape>> {
    for (number, part) in (1..).zip(rings.shape.parts()) {
        let is_ring = matches!(part, Part::Curve(curve)
            if validity::is_ring(curve) && curve.bounds().width() > 0.0);
        if !is_ring {
            let detail = format!("Line string {number} is not a linear ring.");
            return Err(Error::new(Condition::InvalidArgument, detail)
                .with_hint("A ring ends where it starts, and does not cross or touch itself."));
        }
    }
    let area = on_pieces(straightened(rings)?.as_ref(), |Pieces { mut lines, .. }| {
        drop_repeated_paths(&mut lines);
        let enclosed: Vec<_> = lines.into_iter().map(|ring| Polygon::new([ring])).collect();
        covered_oddly(&enclosed).map(Pieces::from_polygons)
    })?;
    Ok(area.shape.parts().map(Part::to_shape).collect())
}
