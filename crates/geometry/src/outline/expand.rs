//! The bounding box in all dimensions, with a margin.

use crate::{Condition, Coord, Error, Kind, Result, Shape};

/// The least and the greatest value of each ordinate, unless the shape is empty.
pub fn extremes(shape: &Shape) -> Option<[Coord; 2]> {
    let first = *shape.coords().next()?;
    let [low, high] = shape.coords().fold([first; 2], |[low, high], coord| {
        [
            Coord { z: low.z.min(coord.z), m: low.m.min(coord.m), ..low },
            Coord { z: high.z.max(coord.z), m: high.m.max(coord.m), ..high },
        ]
    });
    let bounds = shape.bounds();
    Some([low.moved_to(bounds.min), high.moved_to(bounds.max)])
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
