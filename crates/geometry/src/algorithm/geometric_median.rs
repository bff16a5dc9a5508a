//! The place from which the distances to some points add up to the least.
//!
//! Weiszfeld's iteration moves to the mean of the points, each weighted by the inverse of its
//! distance. Vardi and Zhang's correction lets it land on a point, and leave it or stay.

use crate::algorithm::weighted_points::{Vector, WeightedPoints};
use crate::{Condition, Coord, Dims, Error, Geometry, Result, Shape, interrupt, limits};

/// The default tolerance, as a share of the points' extent.
const PRECISION: f64 = 1e-7;

pub struct Convergence {
    /// It stops at a step shorter than this.
    pub tolerance: Option<f64>,
    pub max_steps: i32,
    pub is_required: bool,
}

/// M is a point's weight. The result has Z if the points do.
pub fn geometric_median(points: &Geometry, convergence: Convergence) -> Result<Geometry> {
    let Convergence { tolerance, max_steps, is_required } = convergence;
    limits::check_not_negative("tolerance", tolerance.unwrap_or(0.0))?;
    if max_steps < 0 {
        let detail = format!("The number of iterations is {max_steps}.");
        return Err(Error::new(Condition::InvalidArgument, detail).with_hint("Give zero or more."));
    }
    let result = |point| Geometry::new(points.srid, Dims { m: false, ..points.dims }, point);
    if points.is_empty() {
        return Ok(result(Shape::Point(None)));
    }
    let weighted = |point: &Coord| if points.dims.m { *point } else { Coord { m: 1.0, ..*point } };
    let cloud = WeightedPoints::new(points.shape.coords().map(weighted))?;
    let tolerance = tolerance.map_or(PRECISION, |tolerance| tolerance / cloud.scale);
    let (sum, total) =
        cloud.iter().fold((Vector::default(), 0.0), |(sum, total), (place, weight)| {
            (sum + place * weight, total + weight)
        });
    let mut median = sum * total.recip();
    let has_converged = (0..max_steps).any(|_| {
        let step = step_from(median, &cloud);
        median = median + step;
        step.length() <= tolerance
    });
    if is_required && !has_converged {
        let detail = format!("The median has not converged after {max_steps} iterations.");
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint("Allow more iterations, or a greater tolerance."));
    }
    let Vector([x, y, z]) = cloud.origin + median * cloud.scale;
    Ok(result(Shape::point(Coord { x, y, z, m: 0.0 })))
}

fn step_from(estimate: Vector, cloud: &WeightedPoints) -> Vector {
    interrupt::check();
    let (mut pull, mut stiffness, mut weight_here) = (Vector::default(), 0.0, 0.0);
    for (place, weight) in cloud.iter() {
        let offset = place - estimate;
        match offset.length() {
            ..f64::EPSILON => weight_here += weight,
            distance => {
                pull = pull + offset * (weight / distance);
                stiffness += weight / distance;
            }
        }
    }
    match pull.length() {
        force if force > weight_here => pull * ((1.0 - weight_here / force) / stiffness),
        _ => Vector::default(),
    }
}
