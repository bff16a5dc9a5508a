//! Turns pieces into shapes, with the edges of each arc joined again.

use std::collections::HashMap;

use super::dissolve;
use super::pieces::Pieces;
use crate::algorithm::validity;
use crate::kernel::arrangement::Polygon;
use crate::kernel::edge::Path;
use crate::model::Part;
use crate::{Coord, Result, Shape, Xy, interrupt, limits};

/// Nearly every result that needs a repair needs just one.
const MOST_REPAIRS: usize = 6;

impl Pieces {
    /// The polygons, then the lines.
    pub fn shapes_with_segments(&self) -> impl Iterator<Item = Shape> {
        let visits = Visits::of(self);
        self.surfaces(|vertex| visits.is_shared(vertex))
            .into_iter()
            .chain(self.lines_and_curves(&visits))
    }

    /// The simplest type that holds the pieces.
    pub fn into_shape(self) -> Result<Shape> {
        self.shape_with(|visits| Ok(self.surfaces(|vertex| visits.is_shared(vertex))))
    }

    /// As [`Self::into_shape`], for polygons that together are valid and must stay so.
    pub fn into_valid_shape(self) -> Result<Shape> {
        self.shape_with(|visits| self.valid_surfaces(visits))
    }

    fn shape_with(&self, surfaces: impl FnOnce(&Visits) -> Result<Vec<Shape>>) -> Result<Shape> {
        limits::check_vertices(self.vertex_count())?;
        let visits = Visits::of(self);
        let mut shapes = surfaces(&visits)?;
        shapes.extend(self.lines_and_curves(&visits));
        shapes.extend(self.points.iter().copied().map(Shape::point));
        Ok(Shape::simplest(shapes))
    }

    fn surfaces(&self, must_stay: impl Fn(Xy) -> bool) -> Vec<Shape> {
        let polygons = self.polygons.iter().inspect(|_| interrupt::check());
        polygons.map(|polygon| polygon.to_shape(&must_stay)).collect()
    }

    fn lines_and_curves(&self, visits: &Visits) -> Vec<Shape> {
        let line = |line: &Vec<Xy>| Shape::line(line.iter().copied().map(Coord::from).collect());
        let curve =
            |curve: &Path| Shape::Curve(curve.to_curve(false, |vertex| visits.is_shared(vertex)));
        let shapes = self.lines.iter().map(line).chain(self.curves.iter().map(curve));
        shapes.inspect(|_| interrupt::check()).collect()
    }

    /// Writing an arc as three points moves it a little, which can close a gap that was only just
    /// wider than its tolerance. Then the arcs are left in pieces, or else arranged once more.
    fn valid_surfaces(&self, visits: &Visits) -> Result<Vec<Shape>> {
        let mut surfaces = self.surfaces(|vertex| visits.is_shared(vertex));
        if !surfaces.iter().any(Shape::has_arcs) {
            return Ok(surfaces);
        }
        for repairs in 0..MOST_REPAIRS {
            let whole = Shape::collect(surfaces);
            if validity::is_valid(&whole) {
                return Ok(whole.parts().map(Part::to_shape).collect());
            }
            surfaces = match repairs {
                0 => self.surfaces(|_| true),
                _ => Self::from_polygons(dissolve::polygons(Self::of(&whole)?.polygons)?)
                    .surfaces(|_| true),
            };
        }
        Ok(surfaces)
    }
}

/// How often pieces pass each vertex that starts an edge of an arc.
struct Visits(HashMap<[u64; 2], u32>);

impl Visits {
    fn of(pieces: &Pieces) -> Self {
        let rings = || pieces.polygons.iter().flat_map(Polygon::rings);
        let starts = |path| Path::bends(path).iter().map(move |(at, _)| (path[*at].key(), 0));
        let mut visits: HashMap<_, _> = rings().chain(&pieces.curves).flat_map(starts).collect();
        if !visits.is_empty() {
            for vertex in
                rings().map(|ring| &ring[1..]).chain(pieces.straight_and_curved_lines()).flatten()
            {
                interrupt::check();
                visits.entry(vertex.key()).and_modify(|count| *count += 1);
            }
        }
        Self(visits)
    }

    /// Where two pieces touch, an arc stays cut, so that they touch exactly.
    fn is_shared(&self, vertex: Xy) -> bool {
        self.0.get(&vertex.key()).is_some_and(|count| *count > 1)
    }
}
