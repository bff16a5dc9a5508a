//! Whether one shape on the spheroid covers another.
//!
//! An edge can leave a shape only by crossing a ring or at one of the shape's vertices. So it is cut
//! at the vertices that lie on it, and the middle of each piece is tested. A surface whose rings are
//! covered is covered itself unless a hole lies within it or is the same as it.
//!
//! The members of a collection are taken not to overlap.

use std::ops::ControlFlow;

use super::edge::Edge;
use super::geodesic_shape::NO_SURFACE;
use super::spheroid::Course;
use super::{GeodesicShape, Spheroid, expanded_by_metres, lonlat_boxes_meet};
use crate::{Rect, Xy, interrupt};

impl GeodesicShape {
    /// Positions within this many metres touch. A geodesic has no exact points between its ends.
    pub const TOUCHING: f64 = 1e-5;

    pub fn covers(&self, spheroid: &Spheroid, other: &Self) -> bool {
        other.ends.iter().all(|ends| self.covers_edge(spheroid, *ends))
            && (other.surfaces.iter().all(|surface| *surface == NO_SURFACE)
                || self.covers_inside(spheroid, other))
    }

    fn covers_position(&self, spheroid: &Spheroid, position: Xy) -> bool {
        self.encloses(spheroid, position) || self.touches(spheroid, position)
    }

    fn touches(&self, spheroid: &Spheroid, position: Xy) -> bool {
        self.any_edge_near(spheroid, &Rect::at(position), |edge| {
            lies_on(spheroid, position, &self.edge(spheroid, edge))
        })
    }

    fn covers_edge(&self, spheroid: &Spheroid, [from, to]: [Xy; 2]) -> bool {
        interrupt::check();
        let covers_start = self.covers_position(spheroid, from);
        if !covers_start || from == to {
            return covers_start;
        }
        let (edge, course) = (Edge::new(spheroid, from, to), spheroid.course(from, to));
        let mut cuts = vec![0.0, course.length];
        let crosses_a_ring = self.any_edge_near(spheroid, &edge.lonlat_box, |number| {
            let (own, count) = (self.edge(spheroid, number), cuts.len());
            let met = self.ends[number].into_iter().filter(|end| lies_on(spheroid, *end, &edge));
            cuts.extend(met.map(|end| spheroid.distance(from, end)));
            cuts.len() == count
                && self.surfaces[number] != NO_SURFACE
                && own.crosses(spheroid, &edge)
                && [from, to].iter().all(|end| !lies_on(spheroid, *end, &own))
        });
        cuts.sort_by(f64::total_cmp);
        !crosses_a_ring
            && cuts.array_windows().all(|[near, far]| {
                let (middle, _) =
                    spheroid.travel(from, Course { length: near.midpoint(*far), ..course });
                self.covers_position(spheroid, middle)
            })
    }

    fn covers_inside(&self, spheroid: &Spheroid, other: &Self) -> bool {
        let has_ring_within = self.any_edge_near(spheroid, &other.extent(spheroid), |edge| {
            let (middle, _) = middle_of(spheroid, self.ends[edge]);
            self.surfaces[edge] != NO_SURFACE
                && other.encloses(spheroid, middle)
                && !other.touches(spheroid, middle)
        });
        let starts_a_surface = |edge: &usize| {
            let surface = other.surfaces[*edge];
            surface != NO_SURFACE && (*edge == 0 || other.surfaces[edge - 1] != surface)
        };
        !has_ring_within
            && (0..other.ends.len()).filter(starts_a_surface).all(|edge| {
                interrupt::check();
                let (middle, azimuth) = middle_of(spheroid, other.ends[edge]);
                [azimuth - 90.0, azimuth + 90.0].into_iter().all(|azimuth| {
                    let step = Course { length: 10.0 * Self::TOUCHING, azimuth };
                    let (beside, _) = spheroid.travel(middle, step);
                    !other.encloses(spheroid, beside) || self.covers_position(spheroid, beside)
                })
            })
    }

    fn any_edge_near(
        &self,
        spheroid: &Spheroid,
        lonlat_box: &Rect,
        mut test: impl FnMut(usize) -> bool,
    ) -> bool {
        let window = expanded_by_metres(spheroid, lonlat_box, Self::TOUCHING);
        let visit = |edge| {
            interrupt::check();
            if test(edge) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        self.tree.search(|own| lonlat_boxes_meet(own, &window), visit).is_break()
    }
}

impl Spheroid {
    /// False only if a shape within the first box cannot cover one that has a vertex on each side of
    /// the second. Both are boxes of coordinates.
    pub fn may_cover(&self, whole: &Rect, only_points: bool, part: &Rect) -> bool {
        let around = self.lonlat_box_around(whole, only_points);
        // A wide ring may circle a pole, and so hold what lies beyond its latitudes.
        if around.width() >= 180.0 {
            return true;
        }
        let reach = expanded_by_metres(self, &around, 2.0 * GeodesicShape::TOUCHING);
        let mut corners = [part.min, part.max].into_iter().filter_map(|at| self.position(at).ok());
        corners.all(|corner| lonlat_boxes_meet(&reach, &Rect::at(corner)))
    }
}

fn lies_on(spheroid: &Spheroid, position: Xy, edge: &Edge) -> bool {
    edge.distance(spheroid, position, 2.0 * GeodesicShape::TOUCHING) <= GeodesicShape::TOUCHING
}

/// The middle of an edge, and its azimuth there.
fn middle_of(spheroid: &Spheroid, [from, to]: [Xy; 2]) -> (Xy, f64) {
    let course = spheroid.course(from, to);
    spheroid.travel(from, Course { length: course.length / 2.0, ..course })
}

#[cfg(test)]
mod tests {
    use super::super::tests::{earth, shape};
    use super::*;

    #[test]
    fn edges_bulge_and_holes_count() {
        let holed = "POLYGON((0 0,20 0,20 60,0 60,0 0),(5 5,9 5,9 9,5 9,5 5))";
        let notched = "POLYGON((0 0,4 0,4 4,3 4,2 1,1 4,0 4,0 0))";
        for (whole, part, expected) in [
            (holed, holed, true),
            (holed, "POINT(10 60.3)", true),
            (holed, "POINT(10 60.5)", false),
            (holed, "LINESTRING(0 10,0 20,10 20)", true),
            (holed, "LINESTRING(1 7,12 7)", false),
            (holed, "POLYGON((1 1,12 1,12 12,1 12,1 1))", false),
            (holed, "POLYGON((5 5,9 5,9 9,5 9,5 5))", false),
            (notched, "LINESTRING(0 4,4 4)", false),
            ("POLYGON((170 -5,-170 -5,-170 5,170 5,170 -5))", "LINESTRING(175 0,-175 1)", true),
            ("LINESTRING(0 0,5 0,10 0)", "LINESTRING(8 0,2 0)", true),
            ("MULTILINESTRING((0 0,3 0),(4 0,10 0))", "LINESTRING(1 0,9 0)", false),
            ("LINESTRING(0 0,1 0,1 1,0 0)", "POLYGON((0 0,1 0,1 1,0 0))", false),
        ] {
            let [a, b] =
                [whole, part].map(|text| GeodesicShape::new(&earth(), &shape(text)).unwrap());
            assert_eq!(a.covers(&earth(), &b), expected, "{whole} {part}");
        }
    }
}
