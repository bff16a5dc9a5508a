use super::*;
use crate::Dims;
use crate::algorithm::convex_hull::convex_hull;
use crate::algorithm::overlay::tests::valid_area;
use crate::algorithm::{measure, overlay};
use crate::kernel::prepared::{Location, Prepared};
use crate::random::{Generator, Numbers};

/// Scattered points, and points of a skewed lattice with many on one circle.
fn clouds() -> impl Iterator<Item = Shape> {
    let mut rng = fastrand::Rng::with_seed(1);
    (3..80).map(move |count| {
        let mut ordinate =
            || if count % 2 == 0 { rng.f64() } else { 70.0 + 0.1 * f64::from(rng.u8(..7)) };
        Shape::collect((0..count).map(|_| Shape::point(Xy::new(ordinate(), ordinate()))).collect())
    })
}

#[test]
fn delaunay_triangles_fill_the_convex_hull() {
    for cloud in clouds() {
        let triangles = delaunay_triangles(&cloud, 0.0, Kind::Polygon).unwrap();
        let edges = delaunay_edges(&cloud, 0.0).unwrap();
        assert_eq!(sites(&cloud, 0.0).unwrap().len() + triangles.len(), edges.len() + 1);
        let hull = convex_hull(&Geometry::planar(0, cloud)).unwrap();
        assert!((measure::area(&Shape::collect(triangles)) - measure::area(&hull)).abs() < 1e-12);
    }
}

#[test]
fn voronoi_cells_tile_the_frame_and_hold_what_is_nearest() {
    for cloud in clouds() {
        let cells = voronoi_polygons(&cloud, 0.0, &Rect::EMPTY).unwrap();
        let (frame, sites) = (cells.bounds(), sites(&cloud, 0.0).unwrap());
        let united = overlay::unary_union(&Geometry::planar(0, cells.clone())).unwrap();
        assert_eq!((united.shape.sequences().count(), cells.parts().count()), (1, sites.len()));
        assert!((measure::area(&cells) - frame.width() * frame.height()).abs() < 1e-11);
        for cell in structure::members(cells) {
            let prepared = Prepared::new(&cell);
            let own =
                sites.iter().find(|site| prepared.locate(site.xy()) == Location::Interior).unwrap();
            for corner in cell.coords().map(Coord::xy) {
                let distance = corner.distance(own.xy());
                assert!(sites.iter().all(|site| corner.distance(site.xy()) > distance - 1e-11));
            }
            valid_area(Ok(Geometry::planar(0, cell)));
        }
    }
}

#[test]
fn the_triangles_of_a_polygon_are_the_polygon() {
    for numbers in [Numbers::Grid(8), Numbers::Within(8.0)] {
        let mut generator = Generator::new(2, numbers);
        for _ in 0..200 {
            let polygon = Geometry::planar(0, generator.shape(Kind::Polygon, Dims::XY));
            let triangles = triangulate_polygons(&polygon).unwrap();
            let area = valid_area(overlay::make_valid(&polygon));
            assert!((measure::area(&triangles.shape) - area).abs() < 1e-10);
            assert!(valid_area(overlay::sym_difference(&triangles, &polygon)) < 1e-10);
        }
    }
}
