//! Cuts a geometry into pieces of few vertices, whose boxes make an index selective.

use crate::algorithm::precision::{self, Grid, Operation};
use crate::algorithm::{overlay, structure};
use crate::model::Part;
use crate::model::linearize::linearize;
use crate::{Condition, Coord, Error, Geometry, Kind, Rect, Result, Shape, interrupt, limits};

/// A quadrilateral's ring has five vertices, and straight cuts cannot promise triangles.
const LEAST_VERTICES: usize = 5;

/// Rounding can keep a sliver from getting simpler, however often it is cut.
const MAX_CUTS: usize = 64;

/// Pieces that together are the geometry, each with at most `max_vertices`.
/// With a grid, every vertex lies on that.
pub fn subdivide(geometry: &Geometry, max_vertices: i32, grid: Option<Grid>) -> Result<Vec<Shape>> {
    let Some(limit) = usize::try_from(max_vertices).ok().filter(|n| *n >= LEAST_VERTICES) else {
        let detail = format!("A piece is to have at most {max_vertices} vertices.");
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint(format!("Allow {LEAST_VERTICES} or more.")));
    };
    let mut cutter =
        Cutter { model: geometry.with_shape(Shape::Point(None)), limit, grid, pieces: Vec::new() };
    let reduced = grid.map(|grid| precision::reduce_precision(geometry, grid)).transpose()?;
    cutter.cut(reduced.unwrap_or_else(|| geometry.clone()).shape, 0)?;
    Ok(cutter.pieces)
}

struct Cutter {
    /// Carries the SRID and dimensions.
    model: Geometry,
    limit: usize,
    grid: Option<Grid>,
    pieces: Vec<Shape>,
}

impl Cutter {
    fn cut(&mut self, shape: Shape, cuts: usize) -> Result<()> {
        interrupt::check();
        limits::check_vertices(self.pieces.len())?;
        match shape {
            _ if shape.is_empty() => {}
            Shape::Collection(all) if all.kind != Kind::MultiPoint => {
                all.members.into_iter().try_for_each(|member| self.cut(member, cuts))?;
            }
            _ if shape.vertex_count() <= self.limit || cuts == MAX_CUTS => self.pieces.push(shape),
            Shape::Curve(_) => {
                let coords: Vec<Coord> = linearize(&shape, None)?.coords().copied().collect();
                let starts = (0..coords.len() - 1).step_by(self.limit - 1);
                let run = |start: usize| coords[start..].iter().take(self.limit).copied().collect();
                self.pieces.extend(starts.map(run).map(Shape::line));
            }
            Shape::Surface(_) => self.cut_surface(linearize(&shape, None)?, cuts)?,
            _ => self.cut_points(&mut shape.coords().copied().collect::<Vec<_>>()),
        }
        Ok(())
    }

    fn cut_points(&mut self, points: &mut [Coord]) {
        interrupt::check();
        if points.len() <= self.limit {
            return self
                .pieces
                .push(Shape::collect(points.iter().map(|p| Shape::point(*p)).collect()));
        }
        let bounds = Rect::around(points.iter().map(Coord::xy));
        let along =
            |point: &Coord| if bounds.width() > bounds.height() { point.x } else { point.y };
        let half = points.len() / 2;
        points.select_nth_unstable_by(half, |a, b| along(a).total_cmp(&along(b)));
        self.cut_points(&mut points[..half]);
        self.cut_points(&mut points[half..]);
    }

    fn cut_surface(&mut self, surface: Shape, cuts: usize) -> Result<()> {
        let Some(halves) = halves(&surface) else {
            self.pieces.push(surface);
            return Ok(());
        };
        let surface = self.model.with_shape(surface);
        let clipped = halves.map(|half| self.clip(&surface, &half));
        drop(surface);
        for half in clipped {
            for part in half?.parts().map(Part::to_shape) {
                self.cut(part, cuts + 1)?;
            }
        }
        Ok(())
    }

    fn clip(&self, surface: &Geometry, window: &Rect) -> Result<Shape> {
        let Some(grid) = self.grid else { return Ok(overlay::clip(surface, window)?.shape) };
        let frame = Geometry::planar(surface.srid, Shape::rectangle(window));
        let common = precision::overlay(Operation::Intersection, [surface, &frame], grid)?;
        Ok(structure::extract(&common.shape, Some(2)))
    }
}

/// The two sides of a cut through the median vertex.
fn halves(surface: &Shape) -> Option<[Rect; 2]> {
    let bounds @ Rect { min, max } = surface.bounds();
    let median = |ordinate: fn(&Coord) -> f64, low: f64, high: f64| {
        let mut inside: Vec<f64> =
            surface.coords().map(ordinate).filter(|v| low < *v && *v < high).collect();
        let half = inside.len() / 2;
        (!inside.is_empty()).then(|| *inside.select_nth_unstable_by(half, f64::total_cmp).1)
    };
    let upright = || {
        let x = median(|coord| coord.x, min.x, max.x)?;
        Some([Rect::new(min.x, min.y, x, max.y), Rect::new(x, min.y, max.x, max.y)])
    };
    let level = || {
        let y = median(|coord| coord.y, min.y, max.y)?;
        Some([Rect::new(min.x, min.y, max.x, y), Rect::new(min.x, y, max.x, max.y)])
    };
    // Cuts in both directions keep adding vertices to a small piece. Parallel ones end in trapezoids.
    if bounds.width() > bounds.height() || surface.vertex_count() < 12 {
        upright().or_else(level)
    } else {
        level().or_else(upright)
    }
}
