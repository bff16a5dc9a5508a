//! The points within a distance of a geometry.
//!
//! Each part is buffered alone, by arranging its [`offset`] curves, and the results are merged.
//! Where the distance is much greater than the segments, an offset curve crosses itself far too
//! often. Then short runs of segments are buffered instead, and merging discards the tangles early.

mod offset;
#[cfg(test)]
mod tests;

use crate::algorithm::overlay::combine::{Operation, combine};
use crate::algorithm::overlay::dissolve;
use crate::algorithm::overlay::pieces::Pieces;
use crate::algorithm::simplify;
use crate::kernel::arrangement::{Linework, Polygon};
use crate::kernel::scale::Scale;
use crate::model::linearize::straightened;
use crate::{Condition, Coord, Error, Geometry, Kind, Rect, Result, Shape, Xy, limits};
use offset::Compass;

/// The usual number of segments in a quarter circle. They fall 0.48% short of the distance.
pub const QUADRANT_SEGMENTS: u32 = 8;

/// The segments in a run that is buffered however it tangles.
const SHORT_RUN: usize = 8;

/// The buffer in the plane, without Z and M: a polygon, which may be empty, or a multi-polygon.
///
/// A negative distance shrinks surfaces. At that and at zero, nothing is left of curves and points.
pub fn buffer(geometry: &Geometry, distance: f64, quadrant_segments: u32) -> Result<Geometry> {
    check_arguments(distance, quadrant_segments)?;
    let straight = straightened(geometry)?;
    let scale = Scale::fitting([&straight.shape], distance);
    let pieces = Pieces::of(scale.apply(&straight.shape)?.as_ref())?;
    let brush =
        Brush { distance: distance * scale.factor, compass: Compass::new(quadrant_segments) };
    let polygons = if brush.distance > 0.0 { brush.grow(pieces)? } else { brush.shrink(pieces)? };
    let shape = match polygons.is_empty() {
        true => Shape::empty(Kind::Polygon),
        false => scale.revert(Pieces::from_polygons(polygons).into_shape()?)?,
    };
    Ok(Geometry::planar(geometry.srid, shape))
}

pub(crate) fn check_arguments(distance: f64, quadrant_segments: u32) -> Result<()> {
    const MOST: u32 = limits::MAX_QUADRANT_SEGMENTS;
    let hint = || format!("Give from 1 to {MOST} segments for a quarter circle.");
    if !distance.is_finite() {
        let detail = format!("The distance is {distance}.");
        return Err(
            Error::new(Condition::InvalidArgument, detail).with_hint("Give a finite number.")
        );
    }
    let (condition, detail) = match quadrant_segments {
        1..=MOST => return Ok(()),
        0 => (Condition::InvalidArgument, "The number of segments is not positive."),
        _ => (Condition::LimitExceeded, "The number of segments is too large."),
    };
    Err(Error::new(condition, detail).with_hint(hint()))
}

struct Brush {
    distance: f64,
    compass: Compass,
}

impl Brush {
    fn grow(&self, pieces: Pieces) -> Result<Vec<Polygon>> {
        limits::check_vertices(pieces.points.len() * self.compass.corner_count())?;
        let mut grown = Grown::default();
        for point in pieces.points {
            grown.add(self.around_run(&[point])?)?;
        }
        for line in &pieces.lines {
            match self.line_work(line)?.arrange_if_sparse() {
                Some(arrangement) => grown.add(arrangement.area())?,
                None => self.add_runs(line, &mut grown)?,
            }
        }
        for polygon in pieces.polygons {
            match self.polygon_work(&polygon)?.arrange_if_sparse() {
                Some(arrangement) => grown.add(arrangement.area())?,
                None => {
                    polygon.rings().iter().try_for_each(|ring| self.add_runs(ring, &mut grown))?;
                    grown.add(vec![polygon])?;
                }
            }
        }
        dissolve::polygons(grown.polygons)
    }

    fn shrink(&self, pieces: Pieces) -> Result<Vec<Polygon>> {
        let polygons = dissolve::polygons(pieces.polygons)?;
        if self.distance == 0.0 {
            return Ok(polygons);
        }
        let mut shrunk = Vec::new();
        for polygon in polygons.into_iter().filter(|polygon| self.fits_in(polygon.bounds())) {
            if let Some(arrangement) = self.polygon_work(&polygon)?.arrange_if_sparse() {
                shrunk.extend(arrangement.area());
                continue;
            }
            let mut border = Grown::default();
            polygon.rings().iter().try_for_each(|ring| self.add_runs(ring, &mut border))?;
            let operands = [vec![polygon], dissolve::polygons(border.polygons)?];
            let operands = operands.map(Pieces::from_polygons);
            shrunk.extend(combine(Operation::Difference, operands.each_ref())?.polygons);
        }
        // A distance lost in rounding can leave parts touching along a side.
        dissolve::polygons(shrunk)
    }

    fn fits_in(&self, bounds: Rect) -> bool {
        bounds.width().min(bounds.height()) > 2.0 * self.distance.abs()
    }

    fn polygon_work(&self, polygon: &Polygon) -> Result<Linework> {
        let mut linework = Linework::default();
        for (number, ring) in polygon.rings().iter().enumerate() {
            let is_filled = number > 0
                && self.distance > 0.0
                && !self.fits_in(Rect::around(ring.iter().copied()));
            if !is_filled {
                linework.add_ring(0, &self.compass.beside(ring, self.distance)?);
            }
            limits::check_vertices(linework.vertex_count())?;
        }
        Ok(linework)
    }

    /// Both sides of a line. An open one is a ring that goes there and back.
    fn line_work(&self, line: &[Xy]) -> Result<Linework> {
        let (mut linework, radius) = (Linework::default(), self.distance.abs());
        let back: Vec<Xy> = line.iter().rev().copied().collect();
        if let [point] = *line {
            linework.add_ring(0, &self.compass.circle(point, radius));
        } else if line.first() == line.last() {
            linework.add_ring(0, &self.compass.beside(line, radius)?);
            linework.add_ring(0, &self.compass.beside(&back, radius)?);
        } else {
            linework.add_ring(0, &self.compass.beside(&[line, &back[1..]].concat(), radius)?);
        }
        Ok(linework)
    }

    fn around_run(&self, run: &[Xy]) -> Result<Vec<Polygon>> {
        Ok(self.line_work(run)?.arrange()?.area())
    }

    /// Buffers a path run by run, without the bends too slight to show.
    fn add_runs(&self, path: &[Xy], grown: &mut Grown) -> Result<()> {
        let tolerance = self.distance.abs() * self.compass.shortfall().min(0.005) / 4.0;
        let mut line = Shape::line(path.iter().copied().map(Coord::from).collect());
        simplify::simplify(&mut line, tolerance, true)?;
        let mut path: Vec<Xy> = line.coords().map(Coord::xy).collect();
        path.dedup();
        for first in (0..path.len().max(2) - 1).step_by(SHORT_RUN) {
            grown.add(self.around_run(&path[first..path.len().min(first + SHORT_RUN + 1)])?)?;
        }
        Ok(())
    }
}

/// Buffers that are yet to be merged. They are merged early whenever they grow large.
#[derive(Default)]
struct Grown {
    polygons: Vec<Polygon>,
    vertices: usize,
    merged_vertices: usize,
}

impl Grown {
    fn add(&mut self, polygons: Vec<Polygon>) -> Result<()> {
        const BATCH: usize = 1 << 20;
        self.vertices += Polygon::count_vertices(&polygons);
        self.polygons.extend(polygons);
        if self.vertices > (BATCH + 4 * self.merged_vertices).min(limits::MAX_VERTICES + BATCH) {
            self.polygons = dissolve::polygons(std::mem::take(&mut self.polygons))?;
            self.vertices = Polygon::count_vertices(&self.polygons);
            self.merged_vertices = self.vertices;
        }
        limits::check_vertices(self.merged_vertices)
    }
}
