//! Moves a whole point set into another system, edges included, so that it can be compared there.
//!
//! An edge is straight in the system in which it was given, so [`densify`] adds vertices until its
//! image is followed closely. A shape that the target cannot show in one piece is refused: one that
//! leaves the projection's domain, crosses its cut or surrounds a singular point. Only where X is a
//! multiple of the longitude can a shape be cut at the [`antimeridian`] instead. [`Windows`] bound
//! the image of a box, for searches.

mod antimeridian;
mod densify;
#[cfg(test)]
mod tests;
mod windows;

use super::Transform;
use crate::model::linearize::straightened;
use crate::{Geometry, Rect, Result};
pub(super) use antimeridian::Sheet;
use densify::Densifier;
pub use windows::Windows;

/// An edge is followed to within this share of its length, or [`densify::PRECISION`] if that is more.
const TOLERANCE: f64 = 1e-6;

impl Transform {
    /// The same point set in the target system. `sheet_shift` is [`Self::sheet_shift`] of what it
    /// is to be compared with, or 0.
    pub fn reproject(&self, geometry: Geometry, srid: i32, sheet_shift: f64) -> Result<Geometry> {
        if self.is_spatial() {
            return self.apply(geometry, srid);
        }
        let mut moved = Geometry { srid, ..straightened(&geometry)?.into_owned() };
        let mut densifier = Densifier::new(self, TOLERANCE, self.moves_z(moved.dims));
        densifier.move_shape(&mut moved.shape)?;
        match self.cutting_sheet() {
            Some(sheet) => sheet.shifted(sheet_shift).lay_out(moved),
            None => Ok(moved),
        }
    }

    /// How far a box of the target system reaches past the antimeridian, negative in the west.
    /// Whatever is compared with it has to be cut that much farther on.
    pub fn sheet_shift(&self, bounds: &Rect) -> f64 {
        self.cutting_sheet().map_or(0.0, |sheet| sheet.overhang(bounds))
    }

    /// The range of X outside which [`Self::sheet_shift`] is not 0.
    pub fn unshifted_range(&self) -> [f64; 2] {
        self.cutting_sheet().map_or([f64::MIN, f64::MAX], |sheet| [sheet.west, sheet.east()])
    }

    /// The target's sheet, unless the source ends at the same meridian, so that nothing needs a cut.
    fn cutting_sheet(&self) -> Option<Sheet> {
        self.target.sheet().filter(|_| self.shared_sheets().is_none())
    }

    /// The sheets of source and target, if both end at the same meridian.
    fn shared_sheets(&self) -> Option<[Sheet; 2]> {
        *self.shared_sheets.get_or_init(|| {
            let (source, target) = (self.source.sheet()?, self.target.sheet()?);
            let [x, ..] = self.operation.apply([source.centre(), source.equator, 0.0]).ok()?;
            // A datum shift moves the meridian a little.
            ((x - target.centre()).abs() < 1e-4 * target.width).then_some([source, target])
        })
    }
}
