//! The points within a distance of a geometry, and the curves at a distance beside it.
//!
//! Each part is buffered alone, by arranging its [`offset`] curves, and the results are merged.
//! Where the distance is much greater than the segments, an offset curve crosses itself far too
//! often. Then short [`runs`] of segments are buffered instead, and merging discards the tangles
//! early.
//!
//! The arcs of the input are first replaced by segments that stray a small share of the distance,
//! unless the buffer is to have true arcs itself ([`curved`]).

mod compass;
mod curved;
mod offset;
mod offset_curve;
mod runs;
mod style;
#[cfg(test)]
mod tests;

pub use offset_curve::offset_curve;
pub use style::{Cap, Join, Side, Style};

use std::borrow::Cow;
use std::f64::consts::{FRAC_PI_4, PI};

use crate::algorithm::overlay::combine::{Operation, combine};
use crate::algorithm::overlay::dissolve;
use crate::algorithm::overlay::pieces::Pieces;
use crate::kernel::arrangement::{Linework, Polygon};
use crate::kernel::scale::Scale;
use crate::model::linearize::{Division, SEGMENTS_PER_CIRCLE, linearize_by, segment_count};
use crate::model::{Part, Segment};
use crate::{Curve, Geometry, Kind, Rect, Result, Shape, Xy, limits};
use compass::Compass;
use offset::Pen;

/// The most segments that may stand for the arcs of one geometry.
const MOST_SEGMENTS: f64 = 4e6;

/// The buffer in the plane, without Z and M: a polygon, which may be empty, or a multi-polygon.
///
/// A negative distance shrinks surfaces. At that and at zero, nothing is left of curves and points,
/// except that a buffer on one side of a curve goes to the other side. Arcs that no
/// reasonable number of segments could follow closely enough, as at zero, make the buffer curved.
pub fn buffer(geometry: &Geometry, distance: f64, style: impl Into<Style>) -> Result<Geometry> {
    let style: Style = style.into();
    style.check(distance)?;
    let (style, distance) = style.leftwards(distance);
    let is_curved = style.has_arcs
        || (geometry.shape.has_arcs()
            && segment_count(&geometry.shape, division(&geometry.shape, distance, style))
                > MOST_SEGMENTS);
    let source = if is_curved {
        Cow::Borrowed(geometry)
    } else {
        straightened_for(geometry, distance, style)?
    };
    let scale = Scale::fitting([&source.shape], distance);
    let pieces = Pieces::of(scale.apply(&source.shape)?.as_ref())?;
    let compass = &Compass::new(style.quadrant_segments);
    let pen = Pen { compass, style, distance: distance * scale.factor };
    let parts = if is_curved { curved::parts(pen, pieces)? } else { straight_parts(pen, pieces)? };
    // Even shrunk parts are merged, since a distance lost in rounding can leave them touching.
    let polygons = dissolve::polygons(parts)?;
    let shape = match polygons.is_empty() {
        true => Shape::empty(Kind::Polygon),
        false => scale.revert(Pieces::from_polygons(polygons).into_valid_shape()?)?,
    };
    Ok(Geometry::planar(geometry.srid, shape))
}

/// The geometry with segments for its arcs, which stray only a small share of a buffer's distance.
pub(crate) fn straightened_for(
    geometry: &Geometry,
    distance: f64,
    style: Style,
) -> Result<Cow<'_, Geometry>> {
    if !geometry.shape.has_arcs() {
        return Ok(Cow::Borrowed(geometry));
    }
    let division = division(&geometry.shape, distance, style);
    Ok(Cow::Owned(geometry.with_shape(linearize_by(&geometry.shape, division)?)))
}

/// Half of what the round parts fall short, or the usual division where that is finer.
fn division(shape: &Shape, distance: f64, style: Style) -> Division {
    let shortfall = 1.0 - (FRAC_PI_4 / f64::from(style.quadrant_segments)).cos();
    let deviation = distance.abs() * (shortfall / 2.0).clamp(1e-5, 0.0025);
    let usual_share = 1.0 - (PI / SEGMENTS_PER_CIRCLE).cos();
    let mut segments = shape.parts().flat_map(Part::curves).flat_map(Curve::segments);
    let needs_more = segments.any(
        |segment| matches!(segment, Segment::Circular(arc) if arc.radius * usual_share > deviation),
    );
    Division::within(needs_more.then_some(deviation.max(f64::MIN_POSITIVE)))
}

/// The buffers of the pieces, which may overlap.
fn straight_parts(
    pen: Pen,
    Pieces { points, lines, polygons, .. }: Pieces,
) -> Result<Vec<Polygon>> {
    let Pen { compass, style, .. } = pen;
    let surface_pen = Pen { style: Style { side: Side::Both, ..style }, ..pen };
    let mut grown = Grown::default();
    if pen.distance > 0.0 {
        limits::check_vertices(points.len() * compass.corner_count())?;
        points.into_iter().try_for_each(|point| grown.add(around_run(pen, &[point])?))?;
    }
    if pen.distance > 0.0 || (pen.distance < 0.0 && style.side != Side::Both) {
        lines.iter().try_for_each(|line| grow_line(pen, line, &mut grown))?;
    }
    if pen.distance > 0.0 {
        polygons.into_iter().try_for_each(|polygon| grow(surface_pen, polygon, &mut grown))?;
    } else {
        grown.polygons.extend(shrink(surface_pen, polygons)?);
    }
    Ok(grown.polygons)
}

fn grow_line(pen: Pen, line: &[Xy], grown: &mut Grown) -> Result<()> {
    match line_work(pen, line)?.arrange_if_sparse() {
        Some(arrangement) => grown.add(arrangement.area()),
        None => add_runs(pen, line, grown),
    }
}

fn grow(pen: Pen, polygon: Polygon, grown: &mut Grown) -> Result<()> {
    if let Some(arrangement) = polygon_work(pen, &polygon)?.arrange_if_sparse() {
        return grown.add(arrangement.area());
    }
    polygon.rings().iter().try_for_each(|ring| add_runs(pen, ring, grown))?;
    grown.add(vec![polygon])
}

fn shrink(pen: Pen, polygons: Vec<Polygon>) -> Result<Vec<Polygon>> {
    if pen.distance == 0.0 {
        return Ok(polygons);
    }
    let mut shrunk = Vec::new();
    for polygon in dissolve::polygons(polygons)? {
        if !fits_in(pen, polygon.bounds()) {
            continue;
        }
        if let Some(arrangement) = polygon_work(pen, &polygon)?.arrange_if_sparse() {
            shrunk.extend(arrangement.area());
            continue;
        }
        let mut border = Grown::default();
        polygon.rings().iter().try_for_each(|ring| add_runs(pen, ring, &mut border))?;
        let operands = [vec![polygon], dissolve::polygons(border.polygons)?];
        let operands = operands.map(Pieces::from_polygons);
        shrunk.extend(combine(Operation::Difference, operands.each_ref())?.polygons);
    }
    Ok(shrunk)
}

fn fits_in(pen: Pen, bounds: Rect) -> bool {
    bounds.width().min(bounds.height()) > 2.0 * pen.distance.abs()
}

fn polygon_work(pen: Pen, polygon: &Polygon) -> Result<Linework> {
    let mut linework = Linework::default();
    for (number, ring) in polygon.rings().iter().enumerate() {
        let is_filled =
            number > 0 && pen.distance > 0.0 && !fits_in(pen, Rect::around(ring.iter().copied()));
        if !is_filled {
            linework.add_ring(0, &pen.beside(ring)?);
        }
        limits::check_vertices(linework.vertex_count())?;
    }
    Ok(linework)
}

fn line_work(pen: Pen, line: &[Xy]) -> Result<Linework> {
    let mut linework = Linework::default();
    pen.outline(line)?.iter().for_each(|ring| linework.add_ring(0, ring));
    Ok(linework)
}

fn around_run(pen: Pen, run: &[Xy]) -> Result<Vec<Polygon>> {
    Ok(line_work(pen, run)?.arrange()?.area())
}

fn add_runs(pen: Pen, path: &[Xy], grown: &mut Grown) -> Result<()> {
    let runs = runs::of(pen, path, !pen.style.is_round())?;
    runs.iter().try_for_each(|(pen, run)| grown.add(around_run(*pen, run)?))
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
