//! Where a box of one system lies in another, erring on the large side.

use super::densify::Densifier;
use super::{TOLERANCE, Transform};
use crate::{Rect, Shape};

/// The share of a side's length by which its image may be missed. The window grows by as much.
const COARSE: f64 = 2e-3;

/// In metres: more than reprojecting a short edge, or taking it for a geodesic, moves it.
const MARGIN: f64 = 2.0;

/// A box, and its copies on every turn of the Earth if the map repeats.
#[derive(Clone, Copy, Debug)]
pub struct Windows {
    pub bounds: Rect,
    period: Option<f64>,
}

impl Transform {
    /// Covers the image of all within a box. `None` if the target cannot show it in one piece.
    pub fn windows(&self, bounds: &Rect) -> Option<Windows> {
        (!self.is_spatial() && (bounds.width() + bounds.height()).is_finite()).then_some(())?;
        let mut source = bounds.expanded(MARGIN / self.source.metres_per_unit() + slack(bounds));
        if let Some(pole) = self.source.pole() {
            source = source.intersection(&Rect::new(f64::MIN, -pole, f64::MAX, pole));
        }
        if source.is_empty() {
            return Some(Windows { bounds: Rect::EMPTY, period: None });
        }
        let (mut outline, mut densifier) =
            (Shape::rectangle(&source), Densifier::new(self, COARSE, false));
        densifier.move_shape(&mut outline).ok()?;
        let side = source.width().max(source.height()) * self.source.metres_per_unit();
        let margin = 2.0 * (side * COARSE + densifier.drift) / self.target.metres_per_unit();
        let period = self.target.sheet().map(|sheet| sheet.width);
        Some(Windows { bounds: outline.bounds().expanded(margin), period })
    }
}

impl Windows {
    /// False only if nothing within these bounds meets the box, in whichever system they meet.
    pub fn may_meet(&self, bounds: &Rect) -> bool {
        let bounds = bounds.expanded(slack(bounds));
        let turns = |period: f64| ((bounds.min.x - self.bounds.max.x) / period).ceil() * period;
        let shift = self.period.map(turns).filter(|shift| shift.is_finite());
        !bounds.is_empty() && self.shifted(shift.unwrap_or(0.0)).intersects(&bounds)
    }

    /// The box itself and its copies on the neighbouring turns, which do not overlap.
    pub fn boxes(&self) -> Vec<Rect> {
        let Rect { min, max } = self.bounds;
        match self.period {
            _ if self.bounds.is_empty() => Vec::new(),
            Some(period) if self.bounds.width() >= period => {
                vec![Rect::new(min.x - period, min.y, max.x + period, max.y)]
            }
            Some(period) => [-period, 0.0, period].map(|shift| self.shifted(shift)).to_vec(),
            None => vec![self.bounds],
        }
    }

    fn shifted(&self, shift: f64) -> Rect {
        let Rect { min, max } = self.bounds;
        Rect::new(min.x + shift, min.y, max.x + shift, max.y)
    }
}

/// More than a reprojected edge within these bounds strays.
fn slack(bounds: &Rect) -> f64 {
    let half = bounds.max * 0.5 - bounds.min * 0.5;
    (half.x + half.y).max(0.0) * 20.0 * TOLERANCE
}
