//! The polygons that lines enclose.

use std::collections::HashMap;

use crate::algorithm::overlay::pieces::Pieces;
use crate::algorithm::overlay::pipeline::on_shapes;
use crate::algorithm::{coverage, overlay, structure};
use crate::kernel::arrangement::{Linework, Polygon};
use crate::kernel::edge::Path;
use crate::model::Part;
use crate::{Collection, Geometry, Kind, Result, Shape, Xy, interrupt};

/// A collection with a polygon for each face that the curves and rings enclose, wherever they meet.
pub fn polygonize(all: Vec<Geometry>) -> Result<Option<Geometry>> {
    let Some(all) = overlay::together(all) else { return Ok(None) };
    let faces = |[shape]: [&Shape; 1]| faces(shape).map(Pieces::from_polygons);
    let members = structure::members(on_shapes([&all], all.dims, faces)?.shape);
    Ok(Some(all.with_shape(Shape::Collection(Collection { kind: Kind::GeomCollection, members }))))
}

/// The area of those faces, in which one that fills a hole exactly stays a hole, and so on inwards.
///
/// It is `None` if curves enclose nothing.
pub fn build_area(geometry: &Geometry) -> Result<Option<Geometry>> {
    if geometry.is_empty() {
        return Ok(Some(geometry.with_shape(Shape::empty(Kind::Polygon))));
    }
    let area = on_shapes([geometry], geometry.dims, |[shape]| {
        let faces = faces(shape)?;
        let mut is_hole = are_holes(&faces).into_iter();
        let kept = faces.into_iter().filter(|_| is_hole.next() == Some(false));
        coverage::united(kept.collect()).map(Pieces::from_polygons)
    })?;
    Ok((!area.is_empty()).then_some(area))
}

/// For each face, whether it lies an odd number of filled holes deep.
fn are_holes(faces: &[Polygon]) -> Vec<bool> {
    let mut owners = HashMap::new();
    for (owner, face) in faces.iter().enumerate() {
        owners.extend(
            face.rings()[1..]
                .iter()
                .map(|hole| ((from_least(hole.iter().rev()), hole.bends().len()), owner)),
        );
    }
    // A face's box lies within that of the face around it, so the outer one comes first.
    let mut order: Vec<usize> = (0..if owners.is_empty() { 0 } else { faces.len() }).collect();
    let size = |face: usize| faces[face].bounds().width() + faces[face].bounds().height();
    interrupt::sort_by(&mut order, |a, b| size(*b).total_cmp(&size(*a)));
    let mut is_hole = vec![false; faces.len()];
    for face in order {
        interrupt::check();
        let shell = &faces[face].rings()[0];
        let owner = owners.get(&(from_least(shell.iter()), shell.bends().len()));
        is_hole[face] = owner.is_some_and(|owner| !is_hole[*owner]);
    }
    is_hole
}

/// A key for a ring that does not depend on where it starts.
fn from_least<'a>(ring: impl Iterator<Item = &'a Xy>) -> Vec<[u64; 2]> {
    let mut keys: Vec<[u64; 2]> = ring.skip(1).map(|vertex| vertex.key()).collect();
    let least = (0..keys.len()).min_by_key(|at| keys[*at]).unwrap_or(0);
    keys.rotate_left(least);
    keys
}

fn faces(shape: &Shape) -> Result<Vec<Polygon>> {
    let mut linework = Linework::default();
    shape.parts().flat_map(Part::curves).for_each(|curve| linework.add_curve(0, &Path::of(curve)));
    Ok(linework.arrange()?.faces(|_| true))
}
