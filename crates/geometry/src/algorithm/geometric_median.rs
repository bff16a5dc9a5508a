//! The place from which the distances to some points add up to the least.
//!
//! Weiszfeld's iteration moves to the mean of the points, each weighted by the inverse of its
//! distance. Vardi and Zhang's correction lets it land on a point, and leave it or stay.

use crate::algorithm::weighted_points::{Vector, WeightedPoints};
use crate::format::storage::View;
use crate::{Condition, Coord, Dims, Error, Geometry, Result, Shape, interrupt, limits};

/// The default tolerance, as a share of the points' extent.
const PRECISION: f64 = 1e-7;

const BATCH: usize = 32;

#[derive(Clone, Copy)]
pub struct Convergence {
    /// It stops at a step shorter than this.
    pub tolerance: Option<f64>,
    pub max_steps: i32,
    pub is_required: bool,
}

/// M is a point's weight. The result has Z if the points do.
pub fn geometric_median(points: &Geometry, convergence: Convergence) -> Result<Geometry> {
    let Geometry { srid, dims, shape } = points;
    median_of(shape.coords().copied(), shape.vertex_count(), *srid, *dims, convergence)
}

/// As [`geometric_median`], without decoding.
pub fn median_of_stored(points: &View, convergence: Convergence) -> Result<Geometry> {
    let coords = points.sequences().map(|(_, point)| point.coord(0));
    median_of(coords, points.vertex_count(), points.header.srid, points.header.dims, convergence)
}

fn median_of(
    points: impl Iterator<Item = Coord>,
    count: usize,
    srid: i32,
    dims: Dims,
    convergence: Convergence,
) -> Result<Geometry> {
    let Convergence { tolerance, max_steps, is_required } = convergence;
    limits::check_not_negative("tolerance", tolerance.unwrap_or(0.0))?;
    if max_steps < 0 {
        let detail = format!("The number of iterations is {max_steps}.");
        return Err(Error::new(Condition::InvalidArgument, detail).with_hint("Give zero or more."));
    }
    let result = |point| Geometry::new(srid, Dims { m: false, ..dims }, point);
    if count == 0 {
        return Ok(result(Shape::Point(None)));
    }
    let weighted = |point: Coord| if dims.m { point } else { Coord { m: 1.0, ..point } };
    let cloud = WeightedPoints::new(points.map(weighted), count)?;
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
    let (mut distances, mut shares) = ([0.0; BATCH], [0.0; BATCH]);
    for (places, weights) in cloud.places.chunks(BATCH).zip(cloud.weights.chunks(BATCH)) {
        // Apart from the sums, the processor can take several roots and quotients at once.
        for (((place, weight), distance), share) in
            places.iter().zip(weights).zip(&mut distances).zip(&mut shares)
        {
            *distance = (*place - estimate).length();
            *share = weight / *distance;
        }
        for (((place, weight), distance), share) in
            places.iter().zip(weights).zip(&distances).zip(&shares)
        {
            if *distance < f64::EPSILON {
                weight_here += weight;
            } else {
                pull = pull + (*place - estimate) * *share;
                stiffness += share;
            }
        }
    }
    match pull.length() {
        // The common case need not wait for the root.
        force if force > 0.0 && weight_here == 0.0 => pull * stiffness.recip(),
        force if force > weight_here => pull * ((1.0 - weight_here / force) / stiffness),
        _ => Vector::default(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Kind;
    use crate::format::storage::encode;
    use crate::random::{Generator, Numbers};

    #[test]
    fn stored_points_have_the_median_of_the_decoded_ones() {
        let mut random = Generator::new(1, Numbers::Grid(9));
        let convergence = Convergence { tolerance: None, max_steps: 100, is_required: false };
        for dims in Dims::ALL.repeat(100) {
            let points = Geometry::new(0, dims, random.shape(Kind::MultiPoint, dims));
            let bytes = encode(&points).unwrap();
            let found = median_of_stored(&View::new(&bytes).unwrap(), convergence);
            assert_eq!(found, geometric_median(&points, convergence));
        }
    }
}
