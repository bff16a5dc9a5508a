//! Lengths in metres and areas in square metres. A collection's are the sums of its members'.

use super::Globe;
use crate::model::Part;
use crate::{Result, Shape, Xy, interrupt};

/// The length of the curves. Rings of surfaces count in [`perimeter`] instead.
pub fn length(globe: &Globe, shape: &Shape) -> Result<f64> {
    total(globe, shape, 1, |paths| globe.length_of(paths))
}

pub fn perimeter(globe: &Globe, shape: &Shape) -> Result<f64> {
    total(globe, shape, 2, |rings| globe.length_of(rings))
}

pub fn area(globe: &Globe, shape: &Shape) -> Result<f64> {
    total(globe, shape, 2, |rings| globe.enclosed_area(rings))
}

fn total(
    globe: &Globe,
    shape: &Shape,
    dimension: i16,
    measure: impl Fn(&[Vec<Xy>]) -> f64,
) -> Result<f64> {
    let mut parts = shape.parts().filter(|part| part.dimension() == dimension);
    parts.try_fold(0.0, |sum, part| Ok(sum + measure(&globe.paths(part)?)))
}

impl Globe {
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
