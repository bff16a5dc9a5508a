//! Many operations, on random geometry of every type and magnitude.

use super::affine::Affine;
use super::remove_repeated_points::remove_repeated_points;
use super::segmentize::segmentize;
use super::simplify::{simplify, simplify_preserving_topology};
use super::snap_to_grid::{Grid, snap_to_grid};
use super::structure::extract;
use super::subdivide::subdivide;
use crate::Result;
use crate::algorithm::{boundary, concave_hull, convex_hull, line_merge, linear_referencing, tile};
use crate::format::{storage, svg, wkb};
use crate::random::{Generator, Numbers};
use crate::{Coord, Geometry, Rect, Shape, Xy};

type Operation = fn(&Geometry, f64) -> Result<Shape>;

fn in_place(g: &Geometry, change: impl FnOnce(&mut Shape) -> Result<()>) -> Result<Shape> {
    let mut shape = g.shape.clone();
    change(&mut shape).map(|()| shape)
}

fn edited(g: &Geometry, change: impl FnOnce(&mut Geometry) -> Result<()>) -> Result<Shape> {
    let mut geometry = g.clone();
    change(&mut geometry).map(|()| geometry.shape)
}

fn curves(g: &Geometry) -> Shape {
    extract(&g.shape, Some(1))
}

fn size(g: &Geometry) -> f64 {
    g.shape.bounds().width().max(g.shape.bounds().height())
}

/// The number is from 0 to 1.
const OPERATIONS: &[(&str, Operation)] = &[
    ("normalize", |g, _| {
        in_place(g, |shape| {
            super::normalize::normalize(shape);
            Ok(())
        })
    }),
    ("homogenize", |g, _| Ok(super::force_type::homogenize(g.shape.clone()))),
    ("force curve", |g, _| Ok(super::force_type::force_curve(g.shape.clone()))),
    ("smooth", |g, n| in_place(g, |shape| super::chaikin::smooth(shape, 1, n < 0.5))),
    ("by area", |g, n| edited(g, |g| super::visvalingam::simplify(g, n * 20.0, n < 0.5))),
    ("filter", |g, n| edited(g, |g| super::filter_by_m::filter_by_m(g, n * 4.0, 9.0))),
    ("measure", |g, n| {
        edited(&g.with_shape(curves(g)), |g| linear_referencing::add_measure(g, n, 2.0))
    }),
    ("clip by M", |g, n| linear_referencing::clip_to_measures(&g.shape, n * 4.0, 5.0)),
    ("locate beside", |g, n| linear_referencing::locate_beside(g, n * 4.0, 1.0)),
    ("polygon hull", |g, n| {
        super::polygon_hull::polygon_hull(&extract(&g.shape, Some(2)), n * n, n < 0.5)
    }),
    ("oriented envelope", |g, _| super::oriented_envelope::oriented_envelope(g)),
    ("circle", |g, _| {
        let circle = super::bounding_circle::bounding_circle(&g.shape)?;
        circle.map_or(Ok(Shape::Point(None)), |circle| circle.circumscribed(2))
    }),
    ("clearance", |g, _| {
        Ok(Shape::Point(
            super::minimum_clearance::minimum_clearance(g)?.map(|l| l.points[1].into()),
        ))
    }),
    ("inverted rings", |g, _| {
        super::inverted_rings::flaw_allowing_inverted_rings(&g.shape).map(|_| Shape::Point(None))
    }),
    ("boundary", |g, _| boundary::boundary(g)),
    ("convex hull", |g, _| convex_hull::convex_hull(g)),
    ("concave hull", |g, n| concave_hull::concave_hull(g, n * n, n < 0.5)),
    ("locate", |g, n| linear_referencing::locate_between(g, n * 4.0, 5.0)),
    ("substring", |g, n| linear_referencing::substring(&curves(g), n * n, n)),
    ("interpolate", |g, n| linear_referencing::interpolate_points(&curves(g), n.max(0.1))),
    ("merge", |g, n| Ok(line_merge::merge_lines(&g.shape, n < 0.5))),
    ("rotate", |g, n| Ok(Affine::rotation(n, Xy::default()).apply(g.clone())?.shape)),
    ("segmentize", |g, n| in_place(g, |shape| segmentize(shape, size(g) * (0.2 + n)))),
    ("simplify", |g, n| in_place(g, |shape| simplify(shape, size(g) * n, n < 0.5))),
    ("simplify safely", |g, n| simplify_preserving_topology(&g.shape, size(g) * n)),
    ("remove repeats", |g, n| in_place(g, |shape| remove_repeated_points(shape, size(g) * n))),
    ("subdivide", |g, n| subdivide(g, 5 + (n * 200.0) as i32, None).map(Shape::collect)),
    ("svg", |g, n| svg::write(&g.shape, n < 0.5, 3).map(|_| Shape::Point(None))),
    ("snap", |g, n| {
        let size = Coord::new(size(g) * n, size(g) * n);
        in_place(g, |shape| snap_to_grid(shape, &Grid { origin: Coord::default(), size }))
    }),
    ("tile", |g, n| {
        tile::Layer::new("any", 64)?.add(None, &g.shape, &[])?;
        let frame = tile::Frame::new(Rect::new(1.0, 1.0, 7.0, 7.0), 64, (n < 0.5).then_some(2))?;
        Ok(frame.fit(&g.shape)?.unwrap_or(Shape::Point(None)))
    }),
];

#[test]
fn every_result_is_an_error_or_reads_back() {
    for numbers in [Numbers::Grid(8), Numbers::Within(10.0), Numbers::Extreme] {
        let mut random = Generator::new(1, numbers);
        for _ in 0..250 {
            let geometry = random.geometry();
            for (name, operation) in OPERATIONS {
                let Ok(shape) = operation(&geometry, random.rng.f64()) else { continue };
                let Ok(stored) = storage::encode(&geometry.with_shape(shape)) else { continue };
                let result = storage::decode(&stored).unwrap();
                let read = wkb::read(&wkb::write_extended(&result));
                assert_eq!(read, Ok(result), "{name} of {geometry:?}");
            }
        }
    }
}
