//! Mapbox Vector Tiles, version 2: the boxes of tiles, geometry in their coordinates, and layers.

mod commands;
mod layer;
mod protobuf;

pub use layer::{Layer, Value};

use crate::algorithm::snap_to_grid::{self, Grid};
use crate::algorithm::{overlay, simplify, structure, validity};
use crate::model::Part;
use crate::model::linearize::linearize;
use crate::{Condition, Coord, Dims, Error, Geometry, Rect, Result, Shape};

/// The box of a tile. Columns count from the west of `world` and rows from its north. `margin` is
/// a fraction of the tile's side.
pub fn envelope(zoom: i32, column: i32, row: i32, world: &Rect, margin: f64) -> Result<Rect> {
    check_area(world)?;
    if !(0..32).contains(&zoom) {
        return Err(invalid(format!("The zoom level is {zoom}.")).with_hint("Use 0 to 31."));
    }
    let tiles = 2f64.powi(zoom);
    let (x, y) = (f64::from(column), f64::from(row));
    if !(0.0..tiles).contains(&x) || !(0.0..tiles).contains(&y) {
        return Err(invalid(format!("Zoom level {zoom} has no tile at ({column}, {row})."))
            .with_hint(format!("Use 0 to {}.", tiles - 1.0)));
    }
    if margin.is_nan() || margin < -0.5 {
        return Err(invalid(format!("The margin is {margin}."))
            .with_hint("Give a fraction of the tile's side, from -0.5 up."));
    }
    let east = |steps: f64| world.min.x + world.width() / tiles * steps;
    let south = |steps: f64| world.max.y - world.height() / tiles * steps.clamp(0.0, tiles);
    let far = 1.0 + margin;
    // A margin may reach past the antimeridian, but not around the whole world.
    let [west_side, east_side] =
        if far + margin > tiles { [0.0, tiles] } else { [x - margin, x + far] };
    Ok(Rect::new(east(west_side), south(y + far), east(east_side), south(y - margin)))
}

/// How a tile's box maps to its grid of whole numbers, whose Y runs downwards.
pub struct Frame {
    bounds: Rect,
    extent: f64,
    /// What is kept, in the grid's coordinates.
    window: Rect,
}

impl Frame {
    /// `buffer` is how far past the tile geometry is kept, or `None` to keep it all.
    pub fn new(bounds: Rect, extent: i32, buffer: Option<i32>) -> Result<Self> {
        check_area(&bounds)?;
        let extent = f64::from(checked_extent(extent)?);
        let window = match buffer {
            Some(buffer @ ..0) => return Err(invalid(format!("The buffer is {buffer}."))),
            Some(buffer) => Rect::new(0.0, 0.0, extent, extent).expanded(buffer.into()),
            None => Rect::EVERYTHING,
        };
        Ok(Self { bounds, extent, window })
    }

    /// Can anything within this box be seen?
    pub fn shows(&self, bounds: &Rect) -> bool {
        let [a, b] = [bounds.min, bounds.max].map(|corner| self.project(corner.into()).xy());
        !bounds.is_empty() && Rect::spanning(a, b).intersects(&self.window.expanded(0.5))
    }

    /// The box of all that can be seen, in the coordinates of the tile's own box.
    pub fn view(&self) -> Rect {
        let cell = self.bounds.width().max(self.bounds.height()) / self.extent;
        self.bounds.expanded((0.5 - self.window.min.x) * cell)
    }

    /// The parts of the highest dimension on the grid, or `None` if nothing is left of them.
    /// Polygons are valid.
    pub fn fit(&self, shape: &Shape) -> Result<Option<Shape>> {
        let grid = Grid { origin: Coord::default(), size: Coord::new(1.0, 1.0) };
        if let Shape::Point(Some(point)) = shape
            && let point = grid.snapped_position(self.project(*point).xy())
            && self.window.covers_point(point)
        {
            return Ok(Some(Shape::point(point)));
        }
        let dimension = shape.dimension();
        let mut shape = linearize(&structure::extract(shape, None), None)?;
        shape.for_each_coord_mut(|coord| *coord = self.project(*coord));
        if !shape.coords().all(Coord::is_finite) {
            return Err(Error::new(
                Condition::OutOfRange,
                "The geometry is too large for the tile.",
            ));
        }
        simplify::simplify(&mut shape, 0.5, false)?;
        // What rounds onto the window's edge is kept. A surface there would have no area.
        if dimension < 2 {
            snap_to_grid::snap_to_grid(&mut shape, &grid)?;
        }
        let mut geometry = Geometry::new(0, Dims::XY, shape);
        if !self.window.covers(&geometry.shape.bounds()) {
            geometry = self.clip(&geometry, dimension)?;
        }
        let mut fitted = geometry.shape.clone();
        snap_to_grid::snap_to_grid(&mut fitted, &grid)?;
        if dimension == 2 && !validity::is_valid(&fitted) {
            fitted = overlay::polygons_on_grid(&geometry)?.shape;
        }
        let parts = fitted.parts().filter(|part| part.dimension() == dimension);
        let parts: Vec<Shape> = parts.map(Part::to_shape).map(oriented).collect();
        Ok((!parts.is_empty()).then(|| Shape::simplest(parts)))
    }

    fn project(&self, coord: Coord) -> Coord {
        Coord::new(
            (coord.x - self.bounds.min.x) / self.bounds.width() * self.extent,
            (self.bounds.max.y - coord.y) / self.bounds.height() * self.extent,
        )
    }

    fn clip(&self, geometry: &Geometry, dimension: i16) -> Result<Geometry> {
        if dimension > 0 {
            return overlay::clip(geometry, &self.window);
        }
        let inside = geometry.shape.coords().filter(|point| self.window.covers_point(point.xy()));
        Ok(geometry.with_shape(Shape::collect(inside.copied().map(Shape::point).collect())))
    }
}

/// The format tells a shell from a hole by the sign of its area, which is positive for a shell.
fn oriented(mut shape: Shape) -> Shape {
    if let Shape::Surface(surface) = &mut shape {
        for (index, ring) in surface.rings.iter_mut().enumerate() {
            if (crate::algorithm::measure::signed_area(ring) > 0.0) != (index == 0) {
                ring.reverse();
            }
        }
    }
    shape
}

fn checked_extent(extent: i32) -> Result<u32> {
    u32::try_from(extent).ok().filter(|extent| *extent > 0).ok_or_else(|| {
        invalid(format!("The extent is {extent}.")).with_hint("Give a positive size, such as 4096.")
    })
}

fn check_area(bounds: &Rect) -> Result<()> {
    match [bounds.width(), bounds.height()].iter().all(|side| side.is_finite() && *side > 0.0) {
        true => Ok(()),
        false => Err(invalid("The bounds need a width and a height that are finite and positive.")),
    }
}

fn invalid(detail: impl Into<String>) -> Error {
    Error::new(Condition::InvalidArgument, detail)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_ring_becomes_valid_polygons_on_the_grid() {
        let mut random = fastrand::Rng::with_seed(1);
        let frame = Frame::new(Rect::new(0.0, 0.0, 16.0, 16.0), 16, Some(1)).unwrap();
        for round in 0..400 {
            // Quarters put vertices and edges exactly on the borders between cells.
            let steps = if round % 2 == 0 { 4 } else { 9973 };
            let mut ordinate = || f64::from(random.i32(-3 * steps..19 * steps)) / f64::from(steps);
            let mut ring: Vec<Coord> =
                (0..14).map(|_| Coord::new(ordinate(), ordinate())).collect();
            ring.push(ring[0]);
            let fitted = frame.fit(&Shape::polygon([ring])).unwrap().unwrap();
            assert!(validity::is_valid(&fitted));
            assert!(frame.window.covers(&fitted.bounds()));
            assert!(fitted.coords().all(|c| c.x.fract() == 0.0 && c.y.fract() == 0.0), "{round}");
        }
    }
}
