//! Maps that repeat along X, and the cutting of shapes where they end.

use super::super::proj::Operation;
use super::super::{Space, System};
use crate::algorithm::overlay;
use crate::model::Part;
use crate::{Coord, Curve, Geometry, Rect, Result, Shape, limits};

/// One turn of the Earth on a map whose X is a multiple of the longitude, as in a geographic system
/// or a cylindrical projection.
#[derive(Clone, Copy, Debug)]
pub struct Sheet {
    pub west: f64,
    pub width: f64,
    /// The Y of the equator.
    pub equator: f64,
}

impl Sheet {
    /// Tells a cylindrical projection by trying it.
    pub fn of(system: &System) -> Option<Self> {
        if let Space::Geographic { degrees_per_unit, .. } = system.space {
            let width = 360.0 / degrees_per_unit;
            return Some(Self { west: -width / 2.0, width, equator: 0.0 });
        }
        let (level, base) = (system.crs.horizontal()?, system.crs.geodetic()?);
        let quarter = std::f64::consts::FRAC_PI_2 / base.axes().ok()?.unit;
        let projection = Operation::between(&base, &level).ok()?;
        let at =
            |east: f64, north: f64| projection.apply([east * quarter, north * quarter, 0.0]).ok();
        let starts = [-1.51, -0.51, 0.49, 1.49];
        let [_, equator, _] = at(0.0, 0.0)?;
        let mut steps = Vec::new();
        for start in starts {
            let ([x, y, _], [above, ..]) = (at(start, 0.0)?, at(start, 0.5)?);
            ((x - above).abs() < 1e-6 && (y - equator).abs() < 1e-6).then_some(())?;
            steps.push((at(start + 1.0, 0.0)?[0] - x, start));
        }
        // Three quarters lead east, and the fourth leads back across the map.
        steps.sort_by(|a, b| a.0.total_cmp(&b.0));
        let ((back, mut before), width) = (steps[0], 4.0 * steps[2].0);
        (width > 0.0 && (back / width + 0.75).abs() < 1e-9).then_some(())?;
        let (mut after, start) = (before + 1.0, at(before, 0.0)?[0]);
        for _ in 0..52 {
            let middle = (before + after) / 2.0;
            *if at(middle, 0.0)?[0] < start { &mut after } else { &mut before } = middle;
        }
        Some(Self { west: at(after, 0.0)?[0], width, equator })
    }

    pub fn east(&self) -> f64 {
        self.west + self.width
    }

    pub fn centre(&self) -> f64 {
        self.west + self.width / 2.0
    }

    pub fn shifted(self, shift: f64) -> Self {
        Self { west: self.west + shift, ..self }
    }

    /// `x`, moved by the whole turns that bring it nearest to `goal`.
    pub fn nearest_copy(&self, x: f64, goal: f64) -> f64 {
        x + ((goal - x) / self.width).round() * self.width
    }

    /// How far a box reaches past the east end, or else past the west end as a negative number.
    pub fn overhang(&self, bounds: &Rect) -> f64 {
        let overhangs =
            [(bounds.max.x - self.east()).max(0.0), (bounds.min.x - self.west).min(0.0)];
        overhangs.into_iter().find(|x| x.abs() > 1e-12 * self.width).unwrap_or(0.0)
    }

    /// The ring between a pole and a curve that runs once around it. The curve is repeated, so that
    /// the sides of the ring lie beyond the ends of the sheet.
    pub fn polar_cap(&self, curve: &[Coord], pole: f64) -> Vec<Coord> {
        let turn = self.width.copysign(curve[curve.len() - 1].x - curve[0].x);
        let mut ring: Vec<Coord> = (-2..=2)
            .flat_map(|turns| {
                let shift = f64::from(turns) * turn;
                curve[1..].iter().map(move |coord| Coord { x: coord.x + shift, ..*coord })
            })
            .collect();
        let (first, last) = (ring[0], ring[ring.len() - 1]);
        ring.extend([Coord { y: pole, ..last }, Coord { y: pole, ..first }, first]);
        ring
    }

    /// Cuts off what lies past one end of the sheet, and brings it in at the other.
    pub fn lay_out(&self, geometry: Geometry) -> Result<Geometry> {
        if self.overhang(&geometry.shape.bounds()) == 0.0 {
            return Ok(geometry);
        }
        let mut pieces = Vec::new();
        for part in geometry.shape.parts() {
            let whole = geometry.with_shape(part.to_shape());
            let laid_out = match part {
                _ if self.overhang(&whole.shape.bounds()) == 0.0 => whole,
                Part::Point(coord) => whole.with_shape(Shape::point(Coord {
                    x: self.nearest_copy(coord.x, self.centre()),
                    ..*coord
                })),
                Part::Curve(_) => self.wrapped(&whole)?,
                // The rings of one surface may have come to lie on different turns.
                Part::Surface(surface) => {
                    let inside = |ring: &Curve| {
                        self.wrapped(
                            &whole.with_shape(Shape::polygon([ring.own_coords().to_vec()])),
                        )
                    };
                    let without = |rest, hole| overlay::difference(&rest, &inside(hole)?);
                    surface.rings[1..].iter().try_fold(inside(&surface.rings[0])?, without)?
                }
            };
            let kept = laid_out.shape.parts().filter(|piece| piece.dimension() == part.dimension());
            pieces.extend(kept.map(Part::to_shape));
        }
        Ok(geometry.with_shape(Shape::simplest(pieces)))
    }

    /// What all the turns of a curve or surface leave on the sheet.
    fn wrapped(&self, geometry: &Geometry) -> Result<Geometry> {
        let Rect { min, max } = geometry.shape.bounds();
        let first = ((self.west - max.x) / self.width).ceil() as i32;
        let last = ((self.east() - min.x) / self.width).floor() as i32;
        let turns = if max.x - min.x > 4.0 * self.width && geometry.shape.dimension() == 2 {
            // A polar cap repeats itself already.
            0..=0
        } else {
            first..=last
        };
        limits::check_vertices(turns.clone().count() * geometry.shape.vertex_count())?;
        let copies = turns.map(|turns| {
            let mut copy = geometry.shape.clone();
            copy.for_each_coord_mut(|coord| coord.x += f64::from(turns) * self.width);
            copy
        });
        let strip = Rect::new(self.west, min.y - self.width, self.east(), max.y + self.width);
        let strip = Geometry::planar(geometry.srid, Shape::rectangle(&strip));
        overlay::intersection(&geometry.with_shape(Shape::collect(copies.collect())), &strip)
    }
}
