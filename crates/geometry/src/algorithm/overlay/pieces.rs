//! A point set as plain points, lines and polygons.

use super::repeats::drop_repeated_paths;
use crate::algorithm::validity;
use crate::kernel::arrangement::{Linework, Polygon, Winding};
use crate::{Coord, Curve, Rect, Result, Shape, Xy, interrupt, limits};

/// Each piece is valid and has no vertex twice in a row, but pieces may overlap.
#[derive(Clone, Default)]
pub struct Pieces {
    pub points: Vec<Xy>,
    pub lines: Vec<Vec<Xy>>,
    pub polygons: Vec<Polygon>,
}

impl Pieces {
    /// Takes apart a shape without arcs, repairing the parts that are invalid.
    pub fn of(shape: &Shape) -> Result<Self> {
        Self::near(shape, &Rect::EVERYTHING)
    }

    /// As [`Self::of`], without the parts whose boxes miss a window.
    pub fn near(shape: &Shape, window: &Rect) -> Result<Self> {
        let mut pieces = Self::default();
        pieces.add_shape(shape, window, &mut 0)?;
        Ok(pieces)
    }

    pub fn from_polygons(polygons: Vec<Polygon>) -> Self {
        Self { polygons, ..Self::default() }
    }

    /// `repaired` counts the vertices that repairs have made so far.
    fn add_shape(&mut self, shape: &Shape, window: &Rect, repaired: &mut usize) -> Result<()> {
        interrupt::check();
        match shape {
            Shape::Collection(collection) => {
                collection
                    .members
                    .iter()
                    .try_for_each(|member| self.add_shape(member, window, repaired))?;
            }
            _ if !shape.bounds().intersects(window) => {}
            Shape::Point(point) => self.points.extend(point.map(|coord| coord.xy())),
            Shape::Curve(curve) => self.add_path(vertices(curve)),
            Shape::Surface(surface) => {
                let rings = surface.rings.iter().map(vertices).filter(|ring| !ring.is_empty());
                match validity::is_valid(shape) {
                    true => self.polygons.push(Polygon::new(rings)),
                    false => add_repaired(self, rings.collect(), repaired)?,
                }
            }
        }
        Ok(())
    }

    /// Adds a line, or the point to which it has shrunk.
    fn add_path(&mut self, path: Vec<Xy>) {
        match path.len() {
            0 | 1 => self.points.extend(path),
            _ => self.lines.push(path),
        }
    }

    pub fn has_segments(&self) -> bool {
        !self.lines.is_empty() || !self.polygons.is_empty()
    }

    pub fn vertex_count(&self) -> usize {
        let of_lines: usize = self.lines.iter().map(Vec::len).sum();
        self.points.len() + of_lines + Polygon::count_vertices(&self.polygons)
    }

    /// The polygons, then the lines.
    pub fn shapes_with_segments(&self) -> impl Iterator<Item = Shape> {
        let line = |line: &Vec<Xy>| Shape::line(line.iter().copied().map(Coord::from).collect());
        let shapes = self.polygons.iter().map(Polygon::to_shape).chain(self.lines.iter().map(line));
        shapes.inspect(|_| interrupt::check())
    }

    /// The simplest type that holds the pieces.
    pub fn into_shape(self) -> Result<Shape> {
        limits::check_vertices(self.vertex_count())?;
        let points = self.points.iter().copied().map(Shape::point);
        Ok(Shape::simplest(self.shapes_with_segments().chain(points).collect()))
    }
}

/// The positions of a curve without arcs, none twice in a row.
pub fn vertices(curve: &Curve) -> Vec<Xy> {
    let mut path: Vec<Xy> = curve.own_coords().iter().map(Coord::xy).collect();
    path.dedup();
    path
}

/// Adds the valid pieces of an invalid polygon, and counts their vertices against the limit.
fn add_repaired(pieces: &mut Pieces, mut rings: Vec<Vec<Xy>>, vertices: &mut usize) -> Result<()> {
    let is_enclosed = |[winding, _]: Winding| winding != 0;
    drop_repeated_paths(&mut rings);
    let (ring_count, mut enclosed) = (rings.len(), Vec::new());
    for ring in rings {
        if let [point] = ring[..] {
            pieces.points.push(point);
            continue;
        }
        let mut linework = Linework::default();
        linework.add_ring(0, &ring);
        let arrangement = linework.arrange()?;
        let polygons = arrangement.polygons(is_enclosed);
        *vertices += Polygon::count_vertices(&polygons);
        limits::check_vertices(*vertices)?;
        enclosed.extend(polygons);
        pieces.lines.extend(arrangement.lines(|link| !link.sides.into_iter().any(is_enclosed)));
    }
    if ring_count > 1 {
        *vertices -= Polygon::count_vertices(&enclosed);
        enclosed = covered_oddly(&enclosed)?;
        *vertices += Polygon::count_vertices(&enclosed);
    }
    pieces.polygons.extend(enclosed);
    Ok(())
}

/// What an odd number of the polygons cover.
pub fn covered_oddly(polygons: &[Polygon]) -> Result<Vec<Polygon>> {
    let mut linework = Linework::default();
    linework.add_polygons(0, polygons);
    Ok(linework.arrange()?.polygons(|[winding, _]| winding % 2 != 0))
}
