//! Gives invalid shapes a meaning.
//!
//! A ring encloses whatever it goes around, in either direction and however often. A polygon is what
//! an odd number of its rings enclose, as it is drawn. A multi-polygon is the union of its members.
//! What has collapsed is kept, as lines and points.

use super::pieces::Pieces;
use super::repeats::drop_repeated_paths;
use super::{dissolve, on_pieces};
use crate::arrangement::{Linework, Polygon, Winding};
use crate::{Collection, Geometry, Kind, Result, Shape, Xy, interrupt, limits, validity};

/// The geometry itself if it is valid, or else a valid one for the same points.
pub fn make_valid(geometry: &Geometry) -> Result<Geometry> {
    interrupt::check();
    let shape = match &geometry.shape {
        Shape::Collection(Collection { kind: Kind::GeomCollection, members }) => {
            let repaired = members.iter().map(|member| {
                make_valid(&geometry.with_shape(member.clone())).map(|valid| valid.shape)
            });
            let members = repaired.collect::<Result<_>>()?;
            Shape::Collection(Collection { kind: Kind::GeomCollection, members })
        }
        valid if validity::is_valid(valid) => valid.clone(),
        invalid => {
            let repaired = on_pieces(geometry, |pieces| match invalid.dimension() {
                2 => dissolve::pieces(pieces),
                _ => Ok(pieces),
            })?;
            match (invalid, repaired.shape) {
                (Shape::Collection(_), one @ (Shape::Surface(_) | Shape::Curve(_))) => {
                    Shape::collect(vec![one])
                }
                (_, repaired) => repaired,
            }
        }
    };
    Ok(geometry.with_shape(shape))
}

/// Adds the valid pieces of an invalid polygon, and counts their vertices against the limit.
pub fn add_polygon(
    pieces: &mut Pieces,
    mut rings: Vec<Vec<Xy>>,
    vertices: &mut usize,
) -> Result<()> {
    let is_enclosed = |[winding, _]: Winding| winding != 0;
    drop_repeated_paths(&mut rings);
    let (ring_count, mut enclosed) = (rings.len(), Vec::new());
    for ring in rings {
        if let [point] = ring[..] {
            pieces.points.push(point);
            continue;
        }
        let mut linework = Linework::default();
        linework.add_ring(0, &ring);
        let arrangement = linework.arrange()?;
        let polygons = arrangement.polygons(is_enclosed);
        *vertices += Polygon::count_vertices(&polygons);
        limits::check_vertices(*vertices)?;
        enclosed.extend(polygons);
        pieces.lines.extend(arrangement.lines(|link| !link.sides.into_iter().any(is_enclosed)));
    }
    if ring_count > 1 {
        *vertices -= Polygon::count_vertices(&enclosed);
        enclosed = covered_oddly(&enclosed)?;
        *vertices += Polygon::count_vertices(&enclosed);
    }
    pieces.polygons.extend(enclosed);
    Ok(())
}

/// What an odd number of the polygons cover.
pub fn covered_oddly(polygons: &[Polygon]) -> Result<Vec<Polygon>> {
    let mut linework = Linework::default();
    linework.add_polygons(0, polygons);
    Ok(linework.arrange()?.polygons(|[winding, _]| winding % 2 != 0))
}
