//! Follows edges through a transform by halving them until each piece is straight.
//!
//! Every position is transformed back as well, since a projection can answer with plausible numbers
//! far outside its domain. A piece that stays long however often it is halved crosses a cut.

use super::{Sheet, Transform};
use crate::algorithm::measure::point_on_surface;
use crate::kernel::prepared::{Location, Prepared};
use crate::{Condition, Coord, Curve, Error, Rect, Result, Shape, Xy, interrupt, limits};

/// The metres to which even the shortest edge is followed.
pub const PRECISION: f64 = 0.01;

/// In metres. PROJ's datum shifts differ by less than this from one region to the next.
const GREATEST_DRIFT: f64 = 1000.0;

/// In metres. A smaller ring cannot surround a place that the projection sends to infinity.
const LARGE_RING: f64 = 1e6;

/// A position with its image.
#[derive(Clone, Copy)]
struct Sample {
    source: Coord,
    image: Coord,
}

pub struct Densifier<'a> {
    transform: &'a Transform,
    tolerance: f64,
    moves_z: bool,
    shared_sheets: Option<[Sheet; 2]>,
    cutting_sheet: Option<Sheet>,
    vertices: usize,
    /// The most metres by which a position has missed itself on the way back.
    pub drift: f64,
}

impl<'a> Densifier<'a> {
    /// `tolerance` is the share of an edge's length by which its image may be missed.
    pub fn new(transform: &'a Transform, tolerance: f64, moves_z: bool) -> Self {
        let (shared_sheets, cutting_sheet) = (transform.shared_sheets(), transform.cutting_sheet());
        Self {
            transform,
            tolerance,
            moves_z,
            shared_sheets,
            cutting_sheet,
            vertices: 0,
            drift: 0.0,
        }
    }

    /// Moves a shape without arcs. On a sheet, each curve runs on past the antimeridian.
    pub fn move_shape(&mut self, shape: &mut Shape) -> Result<()> {
        match shape {
            Shape::Point(None) => {}
            Shape::Point(Some(coord)) => *coord = self.sample(*coord)?.image,
            Shape::Curve(curve) => *curve = Curve::Line(self.line(curve.own_coords())?),
            Shape::Surface(surface) => {
                for ring in &mut surface.rings {
                    *ring = Curve::Line(self.ring(ring.own_coords())?);
                }
            }
            Shape::Collection(all) => {
                all.members.iter_mut().try_for_each(|m| self.move_shape(m))?
            }
        }
        Ok(())
    }

    fn ring(&mut self, source: &[Coord]) -> Result<Vec<Coord>> {
        let mut image = self.line(source)?;
        let [first, .., last] = image[..] else { return Ok(image) };
        if let Some(sheet) = self.cutting_sheet
            && (last.x - first.x).abs() > sheet.width / 2.0
        {
            return Ok(sheet.polar_cap(&image, self.pole_within(source)?));
        }
        let end = image.len() - 1;
        image[end] = last.moved_to(first.xy());
        let bounds = Rect::around(image.iter().map(Coord::xy));
        let size = bounds.min.distance(bounds.max) * self.transform.target.metres_per_unit();
        if size > LARGE_RING && self.shared_sheets.is_none() {
            self.check_inside(source, &image, &bounds)?;
        }
        Ok(image)
    }

    /// The Y of the pole that a ring runs around.
    fn pole_within(&self, ring: &[Coord]) -> Result<f64> {
        let inside = Prepared::new(&Shape::polygon([ring.to_vec()]));
        let near = PRECISION / self.transform.source.metres_per_unit();
        let is_inside = |pole: &f64| {
            let position = self.transform.operation.undo([0.0, *pole, 0.0]);
            position
                .is_some_and(|[x, y, _]| inside.may_meet(&Rect::at(Xy::new(x, y)).expanded(near)))
        };
        let pole = self.transform.target.pole().and_then(|y| [y, -y].into_iter().find(is_inside));
        pole.ok_or_else(|| torn(ring[0].xy(), "surrounds a pole"))
    }

    /// Refuses a ring whose image is inside out.
    fn check_inside(&mut self, source: &[Coord], image: &[Coord], bounds: &Rect) -> Result<()> {
        let Some(inner) = point_on_surface(&Shape::polygon([source.to_vec()])) else {
            return Ok(());
        };
        let inner = self.sample(source[0].moved_to(inner))?;
        let position = self.continued(inner, bounds.centre().x).image.xy();
        match Prepared::new(&Shape::polygon([image.to_vec()])).locate(position) {
            Location::Exterior => Err(torn(inner.source.xy(), "surrounds a singular point")),
            _ => Ok(()),
        }
    }

    fn line(&mut self, source: &[Coord]) -> Result<Vec<Coord>> {
        let Some((first, rest)) = source.split_first() else { return Ok(Vec::new()) };
        let mut from = self.sample(*first)?;
        let mut image = vec![from.image];
        for coord in rest {
            let metres = self.source_metres(&from.source, coord);
            // The middle of an S-shaped image lies on its chord.
            let least_halvings = if metres > 5e6 { 3 } else { 2 * u32::from(metres > 1e4) };
            let to = self.sample(*coord)?;
            let tolerance = (metres * self.tolerance).max(PRECISION);
            from = self.follow([from, to], tolerance, least_halvings, &mut image)?;
            image.push(from.image);
        }
        Ok(image)
    }

    /// Adds the vertices between the ends of a piece, and gives its end as it was reached.
    fn follow(
        &mut self,
        [from, to]: [Sample; 2],
        tolerance: f64,
        least_halvings: u32,
        image: &mut Vec<Coord>,
    ) -> Result<Sample> {
        let metres_per_unit = self.transform.target.metres_per_unit();
        let length = self.source_metres(&from.source, &to.source);
        let (a, b) = (from.source, to.source);
        // In this form, both directions of an edge get the same vertices.
        let halfway = a.xy() * 0.5 + b.xy() * 0.5;
        // Far from the origin, the ends of a long piece may have no double between them.
        let is_shortest = length <= PRECISION || halfway == a.xy() || halfway == b.xy();
        if length <= tolerance || is_shortest {
            let to = self.continued(to, from.image.x);
            let jump = from.image.xy().distance(to.image.xy()) * metres_per_unit;
            if jump <= GREATEST_DRIFT + length || is_shortest && self.is_polar(&to.image) {
                return Ok(to);
            } else if is_shortest {
                return Err(torn(to.source.xy(), "crosses the edge of the map"));
            }
        }
        let middle = self.sample(a.towards(&b, 0.5).moved_to(halfway))?;
        let middle = self.continued(middle, from.image.x);
        let to = self.continued(to, middle.image.x);
        let allowed = tolerance.max(2.0 * self.drift.min(1.0)) / metres_per_unit;
        let (offset, is_central) = beside_chord([from.image, to.image], middle.image);
        if least_halvings == 0 && offset <= allowed && is_central {
            return Ok(to);
        }
        let (before, halvings) = (image.len(), least_halvings.saturating_sub(1));
        let middle = self.follow([from, middle], tolerance, halvings, image)?;
        image.push(middle.image);
        let to = self.follow([middle, to], tolerance, halvings, image)?;
        let (offset, _) = beside_chord([from.image, to.image], middle.image);
        if image.len() == before + 1 && offset <= allowed / 8.0 {
            image.pop();
        }
        Ok(to)
    }

    fn sample(&mut self, source: Coord) -> Result<Sample> {
        interrupt::check();
        self.vertices += 1;
        limits::check_vertices(self.vertices / 2)?;
        let (transform, position) = (self.transform, source.xy());
        let height = if self.moves_z && !source.z.is_nan() { source.z } else { 0.0 };
        if transform.source.sheet().is_some_and(|s| (source.x - s.centre()).abs() > 1.5 * s.width) {
            return Err(transform.failure(position, "it is a whole turn past the antimeridian"));
        }
        let moved = transform.moved(position, height);
        let [mut x, y, z] = moved.map_err(|reason| transform.failure(position, &reason))?;
        if let Some([from, to]) = self.shared_sheets {
            // PROJ wraps a longitude that lies past the antimeridian.
            x = to.nearest_copy(x, to.west + (source.x - from.west) / from.width * to.width);
        } else {
            let back = transform.operation.undo([x, y, z]);
            let drift =
                back.map(|[x, y, _]| transform.source.metres_apart(position, Xy::new(x, y)));
            let drift = drift.or(transform.operation.lacks_inverse().then_some(0.0));
            let outside = || transform.failure(position, "it lies outside the projection's domain");
            let drift = drift.filter(|drift| *drift <= GREATEST_DRIFT).ok_or_else(outside)?;
            self.drift = self.drift.max(drift);
        }
        let z = if self.moves_z && !source.z.is_nan() { z } else { source.z };
        Ok(Sample { source, image: Coord { x, y, z, m: source.m } })
    }

    /// The sample on the turn of the Earth that continues a curve from `x`.
    fn continued(&self, mut sample: Sample, x: f64) -> Sample {
        if let Some(sheet) = self.cutting_sheet {
            sample.image.x = sheet.nearest_copy(sample.image.x, x);
        }
        sample
    }

    /// At a pole, the longitude jumps.
    fn is_polar(&self, image: &Coord) -> bool {
        self.transform.target.pole().is_some_and(|pole| image.y.abs() > pole * (1.0 - 1e-6))
    }

    fn source_metres(&self, a: &Coord, b: &Coord) -> f64 {
        a.xy().distance(b.xy()) * self.transform.source.metres_per_unit()
    }
}

/// How far a point is from the line of a chord, and whether it is clear of the chord's ends.
fn beside_chord([from, to]: [Coord; 2], point: Coord) -> (f64, bool) {
    let (chord, arm) = (to.xy() - from.xy(), point.xy() - from.xy());
    match chord.length() {
        0.0 => (arm.length(), true),
        length => {
            let along = chord.dot(arm) / (length * length);
            (chord.cross(arm).abs() / length, (0.3..=0.7).contains(&along))
        }
    }
}

fn torn(Xy { x, y }: Xy, fault: &str) -> Error {
    let detail = format!("In the other system, the geometry {fault} near ({x:?} {y:?}).");
    Error::new(Condition::TransformFailed, detail)
        .with_hint("Put the operand first whose system can show both, or use ST_Transform on both.")
}
