//! Buffers on the ellipsoid.
//!
//! A small shape is laid on an [`AzimuthalProjection`] centred on it, buffered there, and drawn
//! back in longitude and latitude. A large one is cut into stretches of line, each small enough for
//! a projection, whose buffers are added to its surfaces or taken from them.
//!
//! The result is meant for planar routines as well as for measures on the ellipsoid. So its edges
//! are short enough to be read either way, and it is cut at the antimeridian.

mod azimuthal;
mod drawing;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::f64::consts::PI;

use azimuthal::AzimuthalProjection;
use drawing::Drawing;

use super::Spheroid;
use super::antimeridian::Cut;
use crate::algorithm::buffer::{Cap, Side, Style, straightened_for};
use crate::algorithm::overlay;
use crate::model::Part;
use crate::{Coord, Geometry, Kind, Result, Shape, Xy, interrupt, limits};

/// How far a projection is used from its centre, in radians. Its scale is then off by 0.03%.
const PROJECTION_RADIUS: f64 = 0.04;

/// How far an edge may stray from the curve that it stands for, as a share of the distance.
const TOLERANCE: f64 = 1e-3;

/// The paths of a point, curve or surface, and whether it is a surface.
type Piece = (Vec<Vec<Xy>>, bool);

/// All within `metres` of the geometry, or for a negative distance all that deep inside it.
pub fn buffer(
    spheroid: &Spheroid,
    geometry: &Geometry,
    metres: f64,
    style: Style,
) -> Result<Geometry> {
    let buffer =
        |geometry: &Geometry, metres, style| along_every_edge(spheroid, geometry, metres, style);
    let is_inwards = metres < 0.0 && style.side == Side::Both;
    let rings = if is_inwards { spheroid.rings(&geometry.shape)? } else { Vec::new() };
    let Some(cut) = Cut::of(&rings) else { return buffer(geometry, metres, style) };
    let in_units = |position: &Xy| Coord::from(*position * spheroid.degrees_per_unit.recip());
    let lines = cut
        .boundary(&rings)
        .into_iter()
        .map(|path| Shape::line(path.iter().map(in_units).collect()));
    let boundary = Geometry::planar(geometry.srid, Shape::collect(lines.collect()));
    let margin = buffer(&boundary, -metres, Style { caps: [Cap::Round; 2], ..style })?;
    // Growing the surfaces draws them on the map, and all that it adds is within the margin.
    let surfaces = geometry.shape.parts().filter(|part| part.dimension() == 2).map(Part::to_shape);
    let grown =
        buffer(&geometry.with_shape(Shape::collect(surfaces.collect())), -metres / 4.0, style)?;
    let mut inner = overlay::difference(&grown, &margin)?;
    if inner.is_empty() {
        inner.shape = Shape::polygon([]);
    }
    Ok(inner)
}

/// As [`buffer`], with a [`Cut`] along the antimeridian taken for part of the boundary.
fn along_every_edge(
    spheroid: &Spheroid,
    geometry: &Geometry,
    metres: f64,
    style: Style,
) -> Result<Geometry> {
    style.check(metres)?;
    style.refuse_arcs("A buffer on the ellipsoid")?;
    let (style, metres) = style.leftwards(metres);
    let units = (metres / spheroid.radius()).to_degrees() / spheroid.degrees_per_unit;
    let straight = match metres == 0.0 {
        true => Cow::Borrowed(geometry),
        false => straightened_for(geometry, units, style)?,
    };
    let least_dimension = if style.side == Side::Both { 2 } else { 1 };
    let counts = |part: &Part| metres > 0.0 || part.dimension() >= least_dimension;
    let mut vertices = 0;
    let pieces = straight.shape.parts().filter(counts).map(|part| {
        let paths = spheroid.paths(part)?;
        vertices += paths.iter().map(Vec::len).sum::<usize>();
        limits::check_vertices(vertices).map(|()| (paths, part.dimension() == 2))
    });
    let pieces = pieces.collect::<Result<Vec<Piece>>>()?;
    if metres == 0.0 || pieces.is_empty() {
        return crate::algorithm::buffer::buffer(geometry, metres, style);
    }
    let tolerance = (metres.abs() * TOLERANCE).max(spheroid.radius() * 1e-10);
    let drawing = Drawing::new(spheroid, tolerance, &geometry.shape.bounds());
    drawing.check_size(pieces.iter().flat_map(|(paths, _)| paths))?;
    let job = Job { spheroid, drawing, metres, style };
    let regions = if metres >= PI * spheroid.radius() {
        vec![job.drawing.world()]
    } else if metres <= -PI * spheroid.radius() {
        Vec::new()
    } else if job.fits_one_projection(&pieces) {
        job.projected(&pieces, metres, style)?
    } else {
        job.piece_by_piece(&pieces)?
    };
    let mut whole = united(regions)?;
    if whole.is_empty() {
        whole.shape = Shape::empty(Kind::Polygon);
    }
    whole.shape.for_each_coord_mut(|coord| {
        *coord =
            Coord::new(coord.x / spheroid.degrees_per_unit, coord.y / spheroid.degrees_per_unit);
    });
    Ok(Geometry { srid: geometry.srid, ..whole })
}

struct Job<'a> {
    spheroid: &'a Spheroid,
    drawing: Drawing<'a>,
    metres: f64,
    style: Style,
}

impl Job<'_> {
    fn is_near(&self, centre: Xy, position: Xy) -> bool {
        interrupt::check();
        self.spheroid.is_within(centre, position, PROJECTION_RADIUS * self.spheroid.radius())
    }

    fn fits_one_projection(&self, pieces: &[Piece]) -> bool {
        let mut positions = pieces.iter().flat_map(|(paths, _)| paths).flatten();
        positions.next().is_some_and(|centre| positions.all(|other| self.is_near(*centre, *other)))
    }

    fn projected(&self, pieces: &[Piece], metres: f64, style: Style) -> Result<Vec<Shape>> {
        let first = pieces.iter().flat_map(|(paths, _)| paths).flatten().next();
        let projection = AzimuthalProjection::new(
            self.spheroid,
            &self.drawing,
            first.copied().unwrap_or_default(),
            if style.side == Side::Both { metres } else { metres.abs() },
        );
        let flat = pieces.iter().map(|(paths, is_surface)| {
            let mut paths = paths.iter().map(|path| projection.project(path));
            match is_surface {
                true => Shape::polygon(paths),
                false => match paths.next().unwrap_or_default() {
                    path if path.len() == 1 => Shape::point(path[0]),
                    path => Shape::line(path),
                },
            }
        });
        let flat = Geometry::planar(0, Shape::simplest(flat.collect()));
        let buffered = crate::algorithm::buffer::buffer(&flat, metres, style)?;
        buffered.shape.parts().map(|surface| projection.draw(surface.curves())).collect()
    }

    fn piece_by_piece(&self, pieces: &[Piece]) -> Result<Vec<Shape>> {
        let mut regions = Vec::new();
        for piece @ (paths, is_surface) in pieces {
            let alone = std::slice::from_ref(piece);
            if self.fits_one_projection(alone) {
                regions.extend(self.projected(alone, self.metres, self.style)?);
                continue;
            }
            let mut margin = Vec::new();
            let (style, metres) = match is_surface {
                true => (Style { side: Side::Both, ..self.style }, self.metres.abs()),
                false => (self.style, self.metres),
            };
            for (stretch, style) in paths.iter().flat_map(|path| self.stretches(path, style)) {
                margin.extend(self.projected(&[(vec![stretch], false)], metres, style)?);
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

    /// Cuts a path into stretches, each near its first position and with the caps that it needs.
    ///
    /// They share their ends, or a whole segment unless round caps draw the corner between them.
    fn stretches(&self, path: &[Xy], style: Style) -> Vec<(Vec<Xy>, Style)> {
        let step = PROJECTION_RADIUS * self.spheroid.radius() / 2.5;
        let mut stretches: Vec<Vec<Xy>> = Vec::new();
        let (overlap, is_open) = (!style.is_round(), path.first() != path.last());
        let mut positions = self.spheroid.densified(path, step);
        positions.dedup();
        if overlap && !is_open {
            positions.extend(positions.get(1).copied());
        }
        for position in positions {
            match stretches.last_mut() {
                Some(stretch) if self.is_near(stretch[0], position) => stretch.push(position),
                previous => {
                    let previous = previous.map_or(&[][..], |stretch| stretch);
                    let shared =
                        &previous[previous.len().saturating_sub(1 + usize::from(overlap))..];
                    let next = [shared, &[position]].concat();
                    stretches.push(next);
                }
            }
        }
        let count = stretches.len();
        let styles = (0..count).map(|number| {
            let ends = [number == 0, number + 1 == count];
            style.for_stretch(ends.map(|is_end| !overlap || is_open && is_end))
        });
        stretches.into_iter().zip(styles).collect()
    }
}

fn united(regions: Vec<Shape>) -> Result<Geometry> {
    overlay::unary_union(&Geometry::planar(0, Shape::simplest(regions)))
}
