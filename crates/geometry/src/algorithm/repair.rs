//! The choices that PostGIS offers in making a geometry valid.

use std::str::FromStr;

use crate::algorithm::distance::common_point;
use crate::algorithm::overlay::{difference, make_valid, union_all};
use crate::algorithm::{settings, structure, validity};
use crate::kernel::prepared::Prepared;
use crate::model::Part;
use crate::{Collection, Curve, Error, Geometry, Kind, Result, Shape, Surface};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Method {
    /// Holes are taken out of their exterior ring, in place of counting all rings alike.
    by_structure: bool,
    /// With `by_structure`: a part that has wholly collapsed stays, as a line or point.
    keeps_collapsed: bool,
}

/// Such as `method=structure keepcollapsed=true`.
impl FromStr for Method {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut method = Self::default();
        for setting in settings::read(text)? {
            match setting.key.as_str() {
                "method" => {
                    method.by_structure =
                        setting.choice(&[("linework", false), ("structure", true)])?;
                }
                "keepcollapsed" => {
                    method.keeps_collapsed = setting.choice(&[("true", true), ("false", false)])?;
                }
                _ => return Err(setting.unknown("method and keepcollapsed")),
            }
        }
        Ok(method)
    }
}

pub fn repair(geometry: &Geometry, method: Method) -> Result<Geometry> {
    let shape = &geometry.shape;
    if !method.by_structure || validity::is_valid(shape) {
        return make_valid(geometry);
    }
    if let Shape::Collection(Collection { kind: Kind::GeomCollection, members }) = shape {
        let members =
            members.iter().map(|m| Ok(repair(&geometry.with_shape(m.clone()), method)?.shape));
        let members = members.collect::<Result<_>>()?;
        return Ok(
            geometry.with_shape(Shape::Collection(Collection { kind: shape.kind(), members }))
        );
    }
    let mut pieces = Vec::new();
    for part in shape.parts() {
        let whole = || make_valid(&geometry.with_shape(part.to_shape()));
        let piece = match part {
            Part::Surface(surface) => less_holes(geometry, surface)?,
            _ => Some(whole()?).filter(|piece| piece.shape.dimension() == part.dimension()),
        };
        pieces.extend(if piece.is_none() && method.keeps_collapsed {
            Some(whole()?)
        } else {
            piece
        });
    }
    let repaired = match shape.dimension() {
        2 => union_all(pieces)?.map(|united| united.shape),
        _ => Some(Shape::simplest(pieces.into_iter().map(|piece| piece.shape).collect())),
    };
    Ok(geometry.with_shape(match repaired.filter(|repaired| !repaired.is_empty()) {
        None => Shape::empty(shape.kind()),
        Some(repaired) if matches!(shape, Shape::Collection(_)) => structure::multi(repaired),
        Some(repaired) => repaired,
    }))
}

/// `None` if the exterior ring encloses nothing. A hole that lies apart from it is a surface.
fn less_holes(frame: &Geometry, surface: &Surface) -> Result<Option<Geometry>> {
    let filled = |ring: &Curve| -> Result<Geometry> {
        let alone = Shape::Surface(Surface::new(surface.curved, vec![ring.clone()]));
        let areas = structure::extract(&make_valid(&frame.with_shape(alone))?.shape, Some(2));
        Ok(frame.with_shape(match areas {
            Shape::Collection(all) => Shape::simplest(all.members),
            one => one,
        }))
    };
    let shell = filled(&surface.rings[0])?;
    if shell.is_empty() {
        return Ok(None);
    }
    let inside = Prepared::new(&shell.shape);
    let holes = surface.rings[1..].iter().map(filled).collect::<Result<Vec<_>>>()?;
    let holes = holes.into_iter().filter(|hole| !hole.is_empty());
    let (holes, mut areas): (Vec<_>, Vec<_>) =
        holes.partition(|hole| common_point(&inside, &Prepared::new(&hole.shape)).is_some());
    areas.push(match union_all(holes)? {
        Some(holes) => difference(&shell, &holes)?,
        None => shell,
    });
    union_all(areas)
}
