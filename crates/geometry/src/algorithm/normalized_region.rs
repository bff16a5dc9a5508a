//! The normalized bounding region of Ingres, and the Hilbert value that clusters rows by it.

use crate::model::hilbert;
use crate::{Condition, Error, Rect, Result};

const BITS: u32 = 24;
const LAST_CELL: f64 = ((1 << BITS) - 1) as f64;

/// A bounding box on a grid of 2²⁴ × 2²⁴ positions that spans a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NormalizedRegion {
    min: [u32; 2],
    max: [u32; 2],
}

impl NormalizedRegion {
    /// Rounds outward. What lies outside the range is moved to its edge.
    pub fn new(bounds: &Rect, range: &Rect) -> Result<Self> {
        // Halves keep the widest range finite.
        let half_size = range.max * 0.5 - range.min * 0.5;
        if ![half_size.x, half_size.y].iter().all(|side| *side > 0.0 && side.is_finite()) {
            return Err(Error::new(Condition::InvalidArgument, "The range has no finite area.")
                .with_hint(
                    "Give the box that holds all objects, such as '((-180,-90),(180,90))'.",
                ));
        }
        let [min, max] = [bounds.min, bounds.max].map(|corner| {
            let offset = corner * 0.5 - range.min * 0.5;
            [offset.x / half_size.x, offset.y / half_size.y].map(|f| f.clamp(0.0, 1.0) * LAST_CELL)
        });
        Ok(Self {
            min: min.map(|cell| cell.floor() as u32),
            max: max.map(|cell| cell.ceil() as u32),
        })
    }

    /// Lower-left X and Y, then upper-right X and Y, in three big-endian bytes each.
    pub fn to_bytes(self) -> Vec<u8> {
        let cells = self.min.into_iter().chain(self.max);
        cells.flat_map(|cell| cell.to_be_bytes().into_iter().skip(1)).collect()
    }

    /// The centre's position on the Hilbert curve, in six bytes that sort as the number does.
    pub fn hilbert_bytes(self) -> Vec<u8> {
        let [x, y] = [0, 1].map(|axis| self.min[axis].midpoint(self.max[axis]) << (32 - BITS));
        hilbert::cell_position(x, y).to_be_bytes()[..6].to_vec()
    }
}
