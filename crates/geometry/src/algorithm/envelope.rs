//! The bounding rectangle (clause 5.1.15), and the box in all dimensions with a margin.

use crate::format::storage::View;
use crate::{Condition, Coord, Error, Kind, Rect, Result, Shape, Xy};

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

/// The least and the greatest value of each ordinate, unless the shape is empty.
pub fn extremes(shape: &Shape) -> Option<[Coord; 2]> {
    extremes_within(&shape.bounds(), shape.coords().copied())
}

/// As [`extremes`], where the vertices are stored.
pub fn stored_extremes(view: &View) -> Option<[Coord; 2]> {
    extremes_within(view.bounds(), view.sequences().flat_map(|(_, vertices)| vertices.coords()))
}

#[inline]
fn extremes_within(bounds: &Rect, vertices: impl Iterator<Item = Coord>) -> Option<[Coord; 2]> {
    // A missing ordinate is NaN, which no comparison lets through.
    let widened = |[low, high]: [f64; 2], value: f64| {
        [if value < low { value } else { low }, if value > high { value } else { high }]
    };
    let none = [f64::INFINITY, f64::NEG_INFINITY];
    let ranges =
        vertices.fold([none; 2], |[z, m], vertex| [widened(z, vertex.z), widened(m, vertex.m)]);
    let [z, m] = ranges.map(|range| if range == none { [f64::NAN; 2] } else { range });
    let corner = |Xy { x, y }: Xy, end: usize| Coord { x, y, z: z[end], m: m[end] };
    (!bounds.is_empty()).then(|| [corner(bounds.min, 0), corner(bounds.max, 1)])
}

/// The clockwise rectangle around a box and its margins, or an empty one if they leave nothing.
/// Its left side has the least Z and M, and its right side the greatest.
pub fn expand([low, high]: [Coord; 2], margin: Coord) -> Result<Shape> {
    if !margin.is_finite() {
        return Err(Error::new(Condition::InvalidArgument, "A margin is not a finite number."));
    }
    let moved = |corner: Coord, sign: f64| Coord {
        x: corner.x + sign * margin.x,
        y: corner.y + sign * margin.y,
        z: corner.z + sign * margin.z,
        m: corner.m + sign * margin.m,
    };
    let (low, high) = (moved(low, -1.0), moved(high, 1.0));
    if low.x > high.x || low.y > high.y {
        return Ok(Shape::empty(Kind::Polygon));
    }
    Ok(Shape::polygon([vec![
        low,
        Coord { y: high.y, ..low },
        high,
        Coord { y: low.y, ..high },
        low,
    ]]))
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
