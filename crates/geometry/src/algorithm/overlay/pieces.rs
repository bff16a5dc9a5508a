//! A point set as points, lines and polygons.

use super::repeats::{drop_repeated_paths, without_equal_regions};
use crate::algorithm::validity;
use crate::kernel::arrangement::{Linework, Polygon, Winding};
use crate::kernel::edge::{Path, with_margin};
use crate::{Curve, Rect, Result, Shape, Xy, interrupt, limits};

/// Each piece is valid and has no vertex twice in a row, but pieces may overlap.
#[derive(Clone, Default)]
pub struct Pieces {
    pub points: Vec<Xy>,
    pub lines: Vec<Vec<Xy>>,
    /// The lines that have arcs.
    pub curves: Vec<Path>,
    pub polygons: Vec<Polygon>,
}

impl Pieces {
    /// Takes apart a shape, repairing the parts that are invalid.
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
            _ if !reach(shape).intersects(window) => {}
            Shape::Point(point) => self.points.extend(point.map(|coord| coord.xy())),
            Shape::Curve(curve) => self.add_path(Path::of(curve)),
            Shape::Surface(surface) => {
                let rings = surface.rings.iter().map(Path::of).filter(|ring| !ring.is_empty());
                match validity::is_valid(shape) {
                    true => self.polygons.push(Polygon::new(rings)),
                    false => add_repaired(self, rings.collect(), repaired)?,
                }
            }
        }
        Ok(())
    }

    /// Adds a line, or the point to which it has shrunk.
    pub fn add_path(&mut self, path: Path) {
        match path.len() {
            0 | 1 => self.points.extend(&path),
            _ if path.has_arcs() => self.curves.push(path),
            _ => self.lines.push(path.into_vertices()),
        }
    }

    /// With arcs or without.
    pub fn has_lines(&self) -> bool {
        !self.lines.is_empty() || !self.curves.is_empty()
    }

    pub fn has_segments(&self) -> bool {
        self.has_lines() || !self.polygons.is_empty()
    }

    pub fn vertex_count(&self) -> usize {
        let of_lines: usize = self.straight_and_curved_lines().map(<[Xy]>::len).sum();
        self.points.len() + of_lines + Polygon::count_vertices(&self.polygons)
    }

    pub(super) fn straight_and_curved_lines(&self) -> impl Iterator<Item = &[Xy]> {
        self.lines.iter().map(Vec::as_slice).chain(self.curves.iter().map(|curve| &**curve))
    }
}

/// The positions of a curve without arcs, none twice in a row.
pub fn vertices(curve: &Curve) -> Vec<Xy> {
    Path::of(curve).into_vertices()
}

/// A box around all that a shape can meet.
pub fn reach(shape: &Shape) -> Rect {
    if shape.has_arcs() { with_margin(&shape.bounds()) } else { shape.bounds() }
}

/// Adds the valid pieces of an invalid polygon, and counts their vertices against the limit.
fn add_repaired(pieces: &mut Pieces, mut rings: Vec<Path>, vertices: &mut usize) -> Result<()> {
    let is_enclosed = |[winding, _]: Winding| winding != 0;
    drop_repeated_paths(&mut rings);
    let (ring_count, mut regions) = (rings.len(), Vec::new());
    for ring in rings {
        if let [point] = ring[..] {
            pieces.points.push(point);
            continue;
        }
        let mut linework = Linework::default();
        linework.add_curved_ring(0, &ring);
        let arrangement = linework.arrange()?;
        let polygons = arrangement.polygons(is_enclosed);
        *vertices += Polygon::count_vertices(&polygons);
        limits::check_vertices(*vertices)?;
        regions.extend((!polygons.is_empty()).then_some(polygons));
        let collapsed = arrangement.paths(|link| !link.sides.into_iter().any(is_enclosed));
        collapsed.into_iter().for_each(|path| pieces.add_path(path));
    }
    if ring_count < 2 {
        pieces.polygons.extend(regions.into_iter().flatten());
        return Ok(());
    }
    *vertices -= Polygon::count_vertices(regions.iter().flatten());
    let enclosed: Vec<_> = without_equal_regions(regions).into_iter().flatten().collect();
    let area = covered_oddly(&enclosed)?;
    if area.is_empty() {
        enclosed.iter().flat_map(Polygon::rings).for_each(|ring| pieces.add_path(ring.clone()));
    }
    *vertices += Polygon::count_vertices(&area);
    pieces.polygons.extend(area);
    Ok(())
}

/// What an odd number of the polygons cover.
pub fn covered_oddly(polygons: &[Polygon]) -> Result<Vec<Polygon>> {
    let mut linework = Linework::default();
    linework.add_polygons(0, polygons);
    Ok(linework.arrange()?.polygons(|[winding, _]| winding % 2 != 0))
}
