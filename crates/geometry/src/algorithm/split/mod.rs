//! Cuts curves and surfaces into pieces that together are what they were.

mod at_points;
#[cfg(test)]
mod tests;

use crate::algorithm::overlay::combine::short_outside;
use crate::algorithm::overlay::pieces::{Pieces, reach};
use crate::algorithm::overlay::pipeline::on_shapes;
use crate::algorithm::overlay::{self, dissolve};
use crate::algorithm::structure;
use crate::kernel::arrangement::Linework;
use crate::kernel::edge::Path;
use crate::model::Part;
use crate::{Collection, Condition, Coord, Error, Geometry, Kind, Result, Shape, Xy, limits};
use at_points::Cutter;

/// A collection of the pieces into which a blade cuts each curve and surface.
///
/// A surface as the blade cuts with its rings. Points cut only curves.
pub fn split(geometry: &Geometry, blade: &Geometry) -> Result<Geometry> {
    let has = |shape: &Shape, dimension| shape.parts().any(|part| part.dimension() == dimension);
    if has(&geometry.shape, 0) {
        return Err(Error::new(Condition::InvalidArgument, "A point cannot be split.")
            .with_hint("Pick the curves or surfaces with ST_CollectionExtract."));
    }
    if has(&geometry.shape, 2) && blade.shape.dimension() == 0 {
        return Err(Error::new(Condition::InvalidArgument, "A point cannot split a surface.")
            .with_hint("Give a curve that runs all the way across it."));
    }
    let edges = blade.shape.parts().flat_map(Part::curves).cloned().map(Shape::Curve);
    let edges = Geometry::planar(geometry.srid, Shape::collect(edges.collect()));
    let mut members = Vec::new();
    split_surfaces(&geometry.shape, geometry, &edges, &mut members)?;
    if has(&geometry.shape, 1) {
        let curves = Geometry::planar(geometry.srid, structure::extract(&geometry.shape, Some(1)));
        let mut points: Vec<Xy> =
            ends(blade.shape.parts().filter(|part| part.dimension() == 0)).collect();
        if !edges.is_empty() {
            points.extend(ends(overlay::intersection(&curves, &edges)?.shape.parts()));
        }
        members.extend(Cutter::anywhere(points, [&curves.shape, &edges.shape]).cut(&curves.shape)?);
    }
    Ok(geometry.with_shape(Shape::Collection(Collection { kind: Kind::GeomCollection, members })))
}

/// Members of a mixed collection may overlap, so each is split alone.
fn split_surfaces(
    shape: &Shape,
    source: &Geometry,
    edges: &Geometry,
    pieces: &mut Vec<Shape>,
) -> Result<()> {
    match shape {
        Shape::Collection(Collection { kind: Kind::GeomCollection, members }) => {
            members.iter().try_for_each(|member| split_surfaces(member, source, edges, pieces))
        }
        _ if shape.dimension() < 2 => Ok(()),
        _ => {
            let surfaces = source.with_shape(shape.clone());
            let faces = on_shapes([&surfaces, edges], source.dims, |[surfaces, edges]| {
                let (mut linework, window) = (Linework::default(), Some(reach(surfaces)));
                linework.add_polygons(0, &dissolve::if_piled_up(Pieces::of(surfaces)?.polygons)?);
                for path in edges.parts().flat_map(Part::curves).map(Path::of) {
                    match path.has_arcs() {
                        true => linework.add_curve(1, &path),
                        false => linework.add_line(1, &short_outside(&path, window)),
                    }
                }
                Ok(Pieces::from_polygons(linework.arrange()?.faces(|[winding, _]| winding > 0)))
            })?;
            pieces.extend(structure::members(faces.shape));
            limits::check_vertices(pieces.len())
        }
    }
}

/// The points themselves, and the two ends of each curve.
fn ends<'a>(parts: impl Iterator<Item = Part<'a>>) -> impl Iterator<Item = Xy> {
    let pairs = parts.map(|part| match part {
        Part::Point(coord) => [Some(coord), None],
        Part::Curve(curve) => [curve.start(), curve.end()],
        Part::Surface(_) => [None; 2],
    });
    pairs.flatten().flatten().map(Coord::xy)
}

/// The curves without repeats, cut wherever they meet and wherever one of them ended.
pub fn node(geometry: &Geometry) -> Result<Geometry> {
    if geometry.shape.parts().any(|part| part.dimension() != 1) {
        return Err(Error::new(Condition::InvalidArgument, "Only curves can be noded.")
            .with_hint("For a surface, take its ST_Boundary first."));
    }
    let united = overlay::unary_union(geometry)?;
    let points = ends(geometry.shape.parts()).collect();
    // The union joins the arcs of one circle, so an old end need not be a vertex any more.
    let cutter = match geometry.shape.has_arcs() {
        true => Cutter::anywhere(points, [&geometry.shape]),
        false => Cutter::at_vertices(points),
    };
    let pieces = cutter.cut(&united.shape)?;
    Ok(geometry.with_shape(match geometry.shape {
        Shape::Curve(_) if pieces.len() == 1 => Shape::simplest(pieces),
        _ => Shape::collect(pieces),
    }))
}
