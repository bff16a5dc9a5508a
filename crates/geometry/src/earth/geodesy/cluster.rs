//! DBSCAN with distances on the ellipsoid.

use super::{GeodesicShape, Spheroid, expanded_by_metres, lonlat_boxes_meet};
use crate::algorithm::cluster::{Labels, Neighbourhoods, dbscan};
use crate::{Geometry, Rect, Result, Shape, Xy, interrupt, limits};

/// Neighbours are at most `metres` apart.
pub fn dbscan_on_spheroid(
    spheroid: &Spheroid,
    all: &[Geometry],
    metres: f64,
    min_points: i32,
) -> Result<Labels> {
    limits::check_not_negative("distance", metres)?;
    let are_points = all.iter().all(|g| g.is_empty() || matches!(g.shape, Shape::Point(_)));
    let mut ground = Ground { spheroid, metres, boxes: Vec::new(), shapes: Vec::new() };
    for geometry in all {
        interrupt::check();
        if !are_points {
            ground.shapes.push(GeodesicShape::new(spheroid, &geometry.shape)?);
        }
        ground.boxes.push(match (&geometry.shape, ground.shapes.last()) {
            (shape, _) if shape.is_empty() => Rect::EMPTY,
            (_, Some(shape)) => shape.extent(spheroid),
            (point, None) => Rect::at(spheroid.position(point.bounds().min)?),
        });
    }
    dbscan(&ground, min_points)
}

struct Ground<'a> {
    spheroid: &'a Spheroid,
    metres: f64,
    /// In degrees.
    boxes: Vec<Rect>,
    /// There are none if all are points, which their boxes stand for.
    shapes: Vec<GeodesicShape>,
}

impl Neighbourhoods for Ground<'_> {
    fn boxes(&self) -> &[Rect] {
        &self.boxes
    }

    fn reach(&self, item: usize) -> impl Fn(&Rect) -> bool {
        let window = expanded_by_metres(self.spheroid, &self.boxes[item], self.metres);
        move |rect| lonlat_boxes_meet(&window, rect)
    }

    fn are_neighbours(&self, a: usize, b: usize) -> bool {
        let point = |item: usize| -> Xy { self.boxes[item].min };
        match self.shapes.get(a).zip(self.shapes.get(b)) {
            Some((a, b)) => a.is_within(self.spheroid, b, self.metres),
            None => self.spheroid.is_within(point(a), point(b), self.metres),
        }
    }
}
