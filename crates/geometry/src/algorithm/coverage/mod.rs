//! Coverages: sets of surfaces that do not overlap, and have the same vertices along shared borders.
//!
//! [`Borders`] cuts all rings into edges at the nodes where three or more borders meet, and finds
//! the edges that are used twice. The routines then work on each edge once.

mod borders;
mod invalid_edges;
#[cfg(test)]
mod tests;

pub use invalid_edges::invalid_edges;

use crate::algorithm::overlay::pieces::Pieces;
use crate::algorithm::overlay::pipeline::on_pieces;
use crate::algorithm::overlay::{self, dissolve};
use crate::algorithm::simplify::simplify_preserving_topology;
use crate::kernel::arrangement::{Linework, Polygon};
use crate::model::Part;
use crate::model::linearize::straightened;
use crate::{Condition, Coord, Curve, Error, Geometry, Kind, Result, Shape, interrupt, limits};
use borders::Borders;

/// The union of surfaces in one reference system, or `None` if there are none.
///
/// It is right for any surfaces, and fastest for a coverage.
pub fn union(all: Vec<Geometry>) -> Result<Option<Geometry>> {
    all.iter().try_for_each(require_surfaces)?;
    let Some(all) = overlay::together(all) else { return Ok(None) };
    let united = on_pieces(&all, |pieces| united(pieces.polygons).map(Pieces::from_polygons))?;
    Ok(Some(if united.is_empty() { all.with_shape(Shape::empty(Kind::Polygon)) } else { united }))
}

/// An edge that is run along once in each direction adds nothing to any winding, and is left out.
pub(super) fn united(polygons: Vec<Polygon>) -> Result<Vec<Polygon>> {
    if polygons.iter().flat_map(Polygon::rings).any(|ring| ring.has_arcs()) {
        return dissolve::polygons(polygons);
    }
    let borders =
        Borders::new(polygons.iter().flat_map(Polygon::rings).map(|ring| ring.iter().copied()));
    let mut linework = Linework::default();
    for (number, edge) in borders.edges.iter().enumerate() {
        let mut path = borders.paths.chain(number).to_vec();
        if edge.uses[1] > edge.uses[0] {
            path.reverse();
        }
        (0..edge.uses[0].abs_diff(edge.uses[1])).for_each(|_| linework.add_ring(0, &path));
    }
    match linework.arrange_if_sparse() {
        Some(arrangement) => Ok(arrangement.area()),
        None => dissolve::polygons(polygons),
    }
}

/// Simplifies every border once, so that neighbours still meet. No ring is lost, and none crosses
/// another. The outline of the whole coverage stays as it is unless `simplifies_outline` is set.
pub fn simplify(
    all: &[&Geometry],
    tolerance: f64,
    simplifies_outline: bool,
) -> Result<Vec<Geometry>> {
    limits::check_not_negative("tolerance", tolerance)?;
    let mut all = straight_surfaces(all)?;
    let rings = all.iter().flat_map(|one| one.shape.parts().flat_map(Part::curves));
    let borders = Borders::new(rings.map(|ring| ring.coords().map(Coord::xy)));
    // A vertex carries its position in M. A fixed edge takes part as single segments, which stay.
    let (mut lines, vertices) = (Vec::new(), borders.paths.vertices());
    let numbered =
        |position: usize| Coord { m: position as f64, ..Coord::from(vertices[position]) };
    for (number, edge) in borders.edges.iter().enumerate() {
        interrupt::check();
        let coords: Vec<Coord> = borders.paths.range(number).map(numbered).collect();
        match simplifies_outline || edge.uses[0] + edge.uses[1] > 1 {
            true => lines.push(Shape::line(coords)),
            false => lines.extend(coords.windows(2).map(|ends| Shape::line(ends.to_vec()))),
        }
    }
    let mut is_kept = vec![false; vertices.len()];
    for vertex in simplify_preserving_topology(&Shape::collect(lines), tolerance)?.coords() {
        is_kept[vertex.m as usize] = true;
    }
    let mut rings = 0..;
    for one in &mut all {
        for_each_ring(&mut one.shape, &mut |coords| {
            let Some(ring) = rings.next() else { return };
            let mut distinct = coords.clone();
            distinct.dedup_by_key(|coord| coord.xy());
            let kept = borders.segments_of(ring).filter(|(_, [start, _])| is_kept[*start]);
            let mut kept: Vec<Coord> = kept.map(|(own, _)| distinct[own]).collect();
            if kept.len() > 2 {
                kept.push(kept[0]);
                *coords = kept;
            }
        });
    }
    Ok(all)
}

/// Visits the rings of a straight shape in the order of [`Shape::parts`].
fn for_each_ring(shape: &mut Shape, visit: &mut dyn FnMut(&mut Vec<Coord>)) {
    interrupt::check();
    match shape {
        Shape::Surface(surface) if !surface.is_empty() => {
            for ring in &mut surface.rings {
                if let Curve::Line(coords) = ring {
                    visit(coords);
                }
            }
        }
        Shape::Collection(all) => {
            all.members.iter_mut().for_each(|member| for_each_ring(member, visit))
        }
        _ => {}
    }
}

fn straight_surfaces(all: &[&Geometry]) -> Result<Vec<Geometry>> {
    let mut vertices = 0;
    let straight = all.iter().map(|one| {
        interrupt::check();
        require_surfaces(one)?;
        let straight = straightened(one)?.into_owned();
        vertices += straight.shape.vertex_count();
        limits::check_vertices(vertices).map(|()| straight)
    });
    straight.collect()
}

fn require_surfaces(geometry: &Geometry) -> Result<()> {
    if geometry.shape.parts().all(|part| part.dimension() == 2) {
        return Ok(());
    }
    Err(Error::new(Condition::InvalidArgument, "A coverage consists of surfaces only.")
        .with_hint("Pick them with ST_CollectionExtract(geom, 3)."))
}
