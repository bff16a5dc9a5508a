//! The bounding rectangle (clause 5.1.15).

use crate::{Rect, Shape};

/// How far a box with no width or no height is widened on each side: the standard's ETOL.
pub const ENVELOPE_TOLERANCE: f64 = 1e-9;

/// The polygon of a box that is not empty. It always has an area.
pub fn envelope(bounds: &Rect) -> Shape {
    let (min_x, max_x) = widened(bounds.min.x, bounds.max.x);
    let (min_y, max_y) = widened(bounds.min.y, bounds.max.y);
    Shape::rectangle(&Rect::new(min_x, min_y, max_x, max_y))
}

fn widened(low: f64, high: f64) -> (f64, f64) {
    if low < high {
        return (low, high);
    }
    // Far from the origin, the tolerance is less than the step between two doubles.
    let below = (low - ENVELOPE_TOLERANCE).min(low.next_down());
    let above = (high + ENVELOPE_TOLERANCE).max(high.next_up());
    (below.max(f64::MIN), above.min(f64::MAX))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Xy;

    #[test]
    fn a_point_gets_a_finite_box_at_any_magnitude() {
        for value in [0.0, 1e-308, 1.0, 1e15, f64::MAX, f64::MIN] {
            let point = Xy::new(value, value);
            let bounds = envelope(&Rect::at(point)).bounds();
            assert!(bounds.width() > 0.0 && bounds.height().is_finite(), "{value}");
            assert!(bounds.covers_point(point));
        }
    }
}
