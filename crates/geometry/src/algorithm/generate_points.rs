//! Random points in a surface, each place as likely as any other.
//!
//! Points are drawn in the bounding box and kept if they fall inside. Where too few do, the rest are
//! drawn in the surface's triangles, which takes longer to set up and never misses.

use crate::algorithm::overlay::dissolve;
use crate::algorithm::overlay::pieces::Pieces;
use crate::algorithm::triangulation::triangles;
use crate::kernel::prepared::{Location, Prepared};
use crate::kernel::scale::Scale;
use crate::model::linearize::straightened;
use crate::{Condition, Error, Geometry, Rect, Result, Shape, Xy, interrupt, limits, memory};

/// A multi-point that depends on the seed alone, or `None` if it would be empty.
pub fn generate_points(area: &Geometry, count: i32, seed: i32) -> Result<Option<Geometry>> {
    if area.shape.parts().any(|part| part.dimension() != 2) {
        return Err(Error::new(
            Condition::InvalidArgument,
            "Points are generated only in surfaces.",
        )
        .with_hint("Pick the surfaces with ST_CollectionExtract, or use ST_Buffer."));
    }
    let count = usize::try_from(count).map_err(|_| {
        Error::new(Condition::InvalidArgument, format!("The number of points is {count}."))
            .with_hint("Give zero or more.")
    })?;
    limits::check_vertices(count)?;
    if area.is_empty() {
        return Ok(None);
    }
    let (mut random, mut points) = (Random(seed as u64), memory::with_capacity(count));
    let (prepared, Rect { min, max }) = (Prepared::new(&area.shape), area.shape.bounds());
    for _ in 0..8 * (count + area.shape.vertex_count()) {
        if points.len() == count {
            break;
        }
        interrupt::check();
        let point = Xy::new(random.between(min.x, max.x), random.between(min.y, max.y));
        if prepared.locate(point) == Location::Interior {
            points.push(Shape::point(point));
        }
    }
    if points.len() < count {
        points.extend(in_triangles(&straightened(area)?.shape, count - points.len(), random)?);
    }
    Ok((!points.is_empty()).then(|| Geometry::planar(area.srid, Shape::collect(points))))
}

fn in_triangles(shape: &Shape, count: usize, mut random: Random) -> Result<Vec<Shape>> {
    let (scale, mut all, mut total) = (Scale::fitting([shape], 0.0), Vec::new(), 0.0);
    for polygon in dissolve::polygons(Pieces::of(scale.apply(shape)?.as_ref())?.polygons)? {
        for [a, b, c] in triangles(&polygon)? {
            total += Xy::orient(a, b, c);
            all.push((total, [a, b - a, c - a]));
        }
    }
    let points = (0..count).filter(|_| total > 0.0).map(|_| {
        interrupt::check();
        let area = random.between(0.0, total);
        let (_, [corner, first, second]) = all[all.partition_point(|(sum, _)| *sum < area)];
        let (s, t) = (random.between(0.0, 1.0), random.between(0.0, 1.0));
        // The far half of the parallelogram is folded back.
        let (s, t) = if s + t > 1.0 { (1.0 - s, 1.0 - t) } else { (s, t) };
        scale.revert(Shape::point(corner + first * s + second * t))
    });
    points.collect()
}

/// SplitMix64. It is spelled out, since a seed must give the same points in every release.
struct Random(u64);

impl Random {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let bits = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        let share = ((bits ^ bits >> 31) >> 11) as f64 / (1_u64 << 53) as f64;
        (low * (1.0 - share) + high * share).min(high)
    }
}
