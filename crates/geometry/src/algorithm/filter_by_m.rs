//! Keeps the vertices whose M lies in a range.

use crate::algorithm::collapse::{Role, remove_vertices};
use crate::model::linearize::linearize;
use crate::{Condition, Curve, Error, Geometry, Result, Shape};

/// Rings are closed again, and parts with too few vertices left go. Arcs are approximated first.
/// A geometry without M stays as it is.
pub fn filter_by_m(geometry: &mut Geometry, low: f64, high: f64) -> Result<()> {
    if low.partial_cmp(&high).is_none_or(|order| order.is_gt()) {
        let detail = format!("The range of M is from {low} to {high}.");
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint("Give the lower end first, or NULL for no limit."));
    }
    if !geometry.dims.m {
        return Ok(());
    }
    let shape = &mut geometry.shape;
    if shape.parts().flat_map(|part| part.curves()).any(|curve| !matches!(curve, Curve::Line(_))) {
        *shape = linearize(shape, None)?;
    }
    let admits = |measure: f64| (low..=high).contains(&measure);
    filter_points(shape, &admits);
    remove_vertices(shape, &mut |curve, role| {
        let Curve::Line(coords) = curve else { return };
        coords.retain(|vertex| admits(vertex.m));
        if let (Role::Shell | Role::Hole, &[first, .., last]) = (role, &coords[..])
            && first.xy() != last.xy()
        {
            coords.push(first);
        }
    });
    Ok(())
}

fn filter_points(shape: &mut Shape, admits: &impl Fn(f64) -> bool) {
    match shape {
        Shape::Point(point) => *point = point.filter(|point| admits(point.m)),
        Shape::Collection(all) => all.members.iter_mut().for_each(|m| filter_points(m, admits)),
        Shape::Curve(_) | Shape::Surface(_) => {}
    }
}
