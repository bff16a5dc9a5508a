//! Buffers on the ellipsoid.
//!
//! A small shape is laid on a [`Chart`] that is true to scale around it, buffered there, and drawn
//! back in longitude and latitude. A large one is cut into stretches of line, each small enough for
//! a chart, whose buffers are added to its surfaces or taken from them.
//!
//! The result is meant for planar routines as well as for measures on the ellipsoid. So its edges
//! are short enough to be read either way, and it is cut at the antimeridian.

mod chart;
mod drawing;
#[cfg(test)]
mod tests;

use std::f64::consts::PI;

use chart::Chart;
use drawing::Drawing;

use super::Globe;
use crate::model::Part;
use crate::{Coord, Geometry, Kind, Result, Shape, Xy, interrupt, limits, overlay};

/// How far a chart is used from its centre, in radians. Its scale is then off by 0.03%.
const CHART_RADIUS: f64 = 0.04;

/// How far an edge may stray from the curve that it stands for, as a share of the distance.
const TOLERANCE: f64 = 1e-3;

/// The paths of a point, curve or surface, and whether it is a surface.
type Piece = (Vec<Vec<Xy>>, bool);

/// All within `metres` of the geometry, or for a negative distance all that deep inside it.
pub fn buffer(
    globe: &Globe,
    geometry: &Geometry,
    metres: f64,
    quadrant_segments: u32,
) -> Result<Geometry> {
    crate::buffer::check_arguments(metres, quadrant_segments)?;
    let counts = |part: &Part| metres > 0.0 || part.dimension() == 2;
    let mut vertices = 0;
    let pieces = geometry.shape.parts().filter(counts).map(|part| {
        let paths = globe.paths(part)?;
        vertices += paths.iter().map(Vec::len).sum::<usize>();
        limits::check_vertices(vertices).map(|()| (paths, part.dimension() == 2))
    });
    let pieces = pieces.collect::<Result<Vec<Piece>>>()?;
    if metres == 0.0 || pieces.is_empty() {
        return crate::buffer::buffer(geometry, metres, quadrant_segments);
    }
    let tolerance = (metres.abs() * TOLERANCE).max(globe.radius() * 1e-10);
    let drawing = Drawing::new(globe, tolerance, &geometry.shape.bounds());
    drawing.check_size(pieces.iter().flat_map(|(paths, _)| paths))?;
    let job = Job { globe, drawing, metres, quadrant_segments };
    let regions = if metres >= PI * globe.radius() {
        vec![job.drawing.world()]
    } else if metres <= -PI * globe.radius() {
        Vec::new()
    } else if job.fits_one_chart(&pieces) {
        job.on_chart(&pieces, metres)?
    } else {
        job.piece_by_piece(&pieces)?
    };
    let mut whole = united(regions)?;
    if whole.is_empty() {
        whole.shape = Shape::empty(Kind::Polygon);
    }
    whole.shape.for_each_coord_mut(|coord| {
        *coord = Coord::new(coord.x / globe.degrees_per_unit, coord.y / globe.degrees_per_unit);
    });
    Ok(Geometry { srid: geometry.srid, ..whole })
}

struct Job<'a> {
    globe: &'a Globe,
    drawing: Drawing<'a>,
    metres: f64,
    quadrant_segments: u32,
}

impl Job<'_> {
    fn is_near(&self, centre: Xy, position: Xy) -> bool {
        interrupt::check();
        self.globe.is_within(centre, position, CHART_RADIUS * self.globe.radius())
    }

    fn fits_one_chart(&self, pieces: &[Piece]) -> bool {
        let mut positions = pieces.iter().flat_map(|(paths, _)| paths).flatten();
        positions.next().is_some_and(|centre| positions.all(|other| self.is_near(*centre, *other)))
    }

    fn on_chart(&self, pieces: &[Piece], metres: f64) -> Result<Vec<Shape>> {
        let first = pieces.iter().flat_map(|(paths, _)| paths).flatten().next();
        let chart =
            Chart::new(self.globe, &self.drawing, first.copied().unwrap_or_default(), metres);
        let flat = pieces.iter().map(|(paths, is_surface)| {
            let mut paths = paths.iter().map(|path| chart.project(path));
            match (is_surface, paths.len()) {
                (true, _) => Shape::polygon(paths),
                _ => match paths.next().unwrap_or_default() {
                    path if path.len() == 1 => Shape::point(path[0]),
                    path => Shape::line(path),
                },
            }
        });
        let flat = Geometry::planar(0, Shape::simplest(flat.collect()));
        let buffered = crate::buffer::buffer(&flat, metres, self.quadrant_segments)?;
        buffered.shape.parts().map(|surface| chart.draw(surface.curves())).collect()
    }

    fn piece_by_piece(&self, pieces: &[Piece]) -> Result<Vec<Shape>> {
        let mut regions = Vec::new();
        for piece @ (paths, is_surface) in pieces {
            let alone = std::slice::from_ref(piece);
            if self.fits_one_chart(alone) {
                regions.extend(self.on_chart(alone, self.metres)?);
                continue;
            }
            let mut margin = Vec::new();
            for stretch in paths.iter().flat_map(|path| self.stretches(path)) {
                margin.extend(self.on_chart(&[(vec![stretch], false)], self.metres.abs())?);
            }
            let surface = is_surface.then(|| self.drawing.geodesic_surface(paths)).transpose()?;
            match surface {
                Some(surface) if self.metres < 0.0 => {
                    let surface = Geometry::planar(0, surface);
                    regions.push(overlay::difference(&surface, &united(margin)?)?.shape);
                }
                _ => regions.extend(margin.into_iter().chain(surface)),
            }
        }
        Ok(regions)
    }

    /// Cuts a path into stretches that share their ends, each near its first position.
    fn stretches(&self, path: &[Xy]) -> Vec<Vec<Xy>> {
        let step = CHART_RADIUS * self.globe.radius() / 2.5;
        let mut stretches: Vec<Vec<Xy>> = Vec::new();
        for position in self.globe.densified(path, step) {
            match stretches.last_mut() {
                Some(stretch) if self.is_near(stretch[0], position) => stretch.push(position),
                previous => {
                    let joint = previous.and_then(|stretch| stretch.last().copied());
                    stretches.push(joint.into_iter().chain([position]).collect());
                }
            }
        }
        stretches
    }
}

fn united(regions: Vec<Shape>) -> Result<Geometry> {
    overlay::unary_union(&Geometry::planar(0, Shape::simplest(regions)))
}
