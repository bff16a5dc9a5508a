//! Lengths in metres and areas in square metres. A collection's are the sums of its members'.

use super::Spheroid;
use super::antimeridian::Cut;
use crate::algorithm::segmentize::segmentize;
use crate::model::Part;
use crate::{Result, Shape, Xy, interrupt};

/// The length of the curves. Rings of surfaces count in [`perimeter`] instead.
pub fn length(spheroid: &Spheroid, shape: &Shape) -> Result<f64> {
    total(spheroid, shape, 1, |paths| spheroid.length_of(paths))
}

/// The length of the rings, without any cut along the antimeridian.
pub fn perimeter(spheroid: &Spheroid, shape: &Shape) -> Result<f64> {
    let rings = spheroid.rings(shape)?;
    Ok(match Cut::of(&rings) {
        Some(cut) => spheroid.length_of(&cut.boundary(&rings)),
        None => spheroid.length_of(&rings),
    } + 0.0)
}

pub fn area(spheroid: &Spheroid, shape: &Shape) -> Result<f64> {
    total(spheroid, shape, 2, |rings| spheroid.enclosed_area(rings))
}

fn total(
    spheroid: &Spheroid,
    shape: &Shape,
    dimension: i16,
    measure: impl Fn(&[Vec<Xy>]) -> f64,
) -> Result<f64> {
    let mut parts = shape.parts().filter(|part| part.dimension() == dimension);
    parts.try_fold(0.0, |sum, part| Ok(sum + measure(&spheroid.paths(part)?)))
}

impl Spheroid {
    /// Cuts edges that are meant to be straight in longitude and latitude into pieces so short that
    /// their geodesics stray by less than half a metre.
    pub fn follow_straight_edges(&self, shape: &mut Shape) -> Result<()> {
        segmentize(shape, 0.05 / self.degrees_per_unit)
    }

    /// The path of a curve or of each ring. A point's has one position.
    pub(super) fn paths(&self, part: Part) -> Result<Vec<Vec<Xy>>> {
        if let Part::Point(point) = part {
            return Ok(vec![vec![self.position(point.xy())?]]);
        }
        let mut count = 0;
        let paths = part.curves().iter().map(|curve| {
            let path = self.path(curve)?;
            count += path.len();
            crate::limits::check_vertices(count).map(|()| path)
        });
        paths.collect()
    }

    fn length_of(&self, paths: &[Vec<Xy>]) -> f64 {
        let edges = paths.iter().flat_map(|path| path.windows(2)).inspect(|_| interrupt::check());
        edges.map(|ends| self.distance(ends[0], ends[1])).sum()
    }
}
