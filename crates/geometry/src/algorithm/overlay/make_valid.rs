//! Gives invalid shapes a meaning.
//!
//! A ring encloses whatever it goes around, in either direction and however often. A polygon is what
//! an odd number of its rings enclose, as it is drawn, and rings that enclose the same count as one.
//! A multi-polygon is the union of its members. What has collapsed is kept, as lines and points.

use super::dissolve;
use super::pipeline::on_pieces;
use crate::algorithm::validity;
use crate::{Collection, Geometry, Kind, Result, Shape, interrupt};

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
