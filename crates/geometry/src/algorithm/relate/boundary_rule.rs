//! Other rules than the standard's for which ends of curves are their boundary.

use super::{Matrix, relate};
use crate::kernel::prepared::Prepared;
use crate::{Condition, Error, Result, Shape, Xy, interrupt};

/// A point is on the boundary by the number of curves' ends there. A closed curve has two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoundaryRule {
    Odd,
    Any,
    Several,
    One,
}

impl BoundaryRule {
    /// By PostGIS's numbers.
    pub fn from_code(code: i32) -> Result<Self> {
        Ok(match code {
            1 => Self::Odd,
            2 => Self::Any,
            3 => Self::Several,
            4 => Self::One,
            _ => {
                let detail = format!("The boundary rule is {code}.");
                return Err(Error::new(Condition::InvalidArgument, detail).with_hint(
                    "Use 1 for an odd number of ends, 2 for any, 3 for several or 4 for just one.",
                ));
            }
        })
    }

    pub fn relate(self, a: &Shape, b: &Shape) -> Matrix {
        relate(&self.prepare(a), &self.prepare(b))
    }

    fn prepare(self, shape: &Shape) -> Prepared {
        let curves = shape.parts().filter(|part| part.dimension() == 1).flat_map(|p| p.curves());
        let ends = curves.flat_map(|curve| curve.start().into_iter().chain(curve.end()));
        let mut ends: Vec<Xy> = ends.map(|end| end.xy()).collect();
        interrupt::sort_by(&mut ends, |a, b| a.order(*b));
        let on_boundary = ends.chunk_by(|a, b| a == b).filter(|same| match self {
            Self::Odd => same.len() % 2 == 1,
            Self::Any => true,
            Self::Several => same.len() > 1,
            Self::One => same.len() == 1,
        });
        let mut prepared = Prepared::new(shape);
        prepared.line_ends = on_boundary.map(|same| same[0]).collect();
        prepared
    }
}
