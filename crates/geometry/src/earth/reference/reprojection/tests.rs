use super::super::System;
use super::*;
use crate::algorithm::measure;
use crate::kernel::prepared::{Location, Prepared};
use crate::{Condition, Shape, Xy};

fn transform(from: &str, to: &str) -> Transform {
    let [source, target] = [from, to].map(|code| System::new(code).unwrap().into());
    Transform::new(source, target).unwrap()
}

fn image(transform: &Transform, bounds: Rect) -> Result<Shape> {
    Ok(transform.reproject(Geometry::planar(1, Shape::rectangle(&bounds)), 2, 0.0)?.shape)
}

#[test]
fn cylindrical_projections_are_recognised() {
    let sheet = |code| System::new(code).unwrap().sheet();
    let equator = std::f64::consts::TAU * 6_378_137.0;
    for code in ["EPSG:3857", "EPSG:3395", "EPSG:3832", "EPSG:4087"] {
        let Sheet { west, width, .. } = sheet(code).unwrap();
        assert!((width - equator).abs() < 1e-4 && (west + equator / 2.0).abs() < 1e-4, "{code}");
    }
    for code in ["EPSG:32633", "EPSG:3031", "EPSG:5070", "EPSG:8857", "EPSG:4978"] {
        assert!(sheet(code).is_none(), "{code}");
    }
}

#[test]
fn a_shape_past_the_antimeridian_is_not_wrapped() {
    let metres = 6_378_137f64.to_radians();
    let tile = Rect::new(-185.0 * metres, 0.0, -85.0 * metres, 1e6);
    let moved = image(&transform("EPSG:3857", "EPSG:4326"), tile).unwrap();
    assert_eq!(moved.vertex_count(), 5);
    assert!((moved.bounds().min.x + 185.0).abs() < 1e-9);
}

#[test]
fn a_pole_or_a_cut_inside_a_shape_keeps_its_area() {
    // The projections are equal-area.
    for (source, bounds) in [
        ("EPSG:6931", Rect::new(-1e6, -2e6, 2e6, 1e6)),
        ("EPSG:6932", Rect::new(0.0, -1e6, 1e6, 0.0)),
        ("EPSG:6931", Rect::new(-1e6, 1e6, 1e6, 2e6)),
    ] {
        let degrees = image(&transform(source, "EPSG:4326"), bounds).unwrap();
        let moved =
            transform("EPSG:4326", "EPSG:6933").reproject(Geometry::planar(1, degrees), 2, 0.0);
        let moved = moved.unwrap().shape;
        let ratio = measure::area(&moved) / (bounds.width() * bounds.height());
        assert!((ratio - 1.0).abs() < 1e-4, "{bounds:?}: {ratio}");
        assert!(moved.bounds().width() < 34_735_061.0);
    }
}

#[test]
fn what_a_projection_cannot_show_is_refused() {
    for (target, bounds) in [
        ("EPSG:32633", Rect::new(-67.9, -3.0, -67.8, -2.9)),
        ("EPSG:8857", Rect::new(170.0, 0.0, 190.0, 10.0)),
        ("EPSG:3035", Rect::new(-175.0, -60.0, -160.0, -40.0)),
    ] {
        let transform = transform("EPSG:4326", target);
        assert_eq!(image(&transform, bounds).unwrap_err().condition, Condition::TransformFailed);
        assert!(transform.windows(&bounds).is_none(), "{target}");
    }
}

#[test]
fn a_point_is_in_the_image_of_a_box_exactly_when_it_was_in_the_box() {
    let mut random = fastrand::Rng::with_seed(13);
    let world = Rect::new(-1.9e7, -9e6, 1.9e7, 9e6);
    for (source, target, region) in [
        ("EPSG:4326", "EPSG:5070", Rect::new(-125.0, 20.0, -66.0, 55.0)),
        ("EPSG:27700", "EPSG:3857", Rect::new(1e5, 1e5, 6e5, 9e5)),
        ("EPSG:32660", "EPSG:4326", Rect::new(1e5, 0.0, 1.5e6, 7e6)),
        ("EPSG:3031", "EPSG:4326", Rect::new(-3e6, -3e6, 3e6, 3e6)),
        ("EPSG:3832", "EPSG:3857", world),
    ] {
        let transform = transform(source, target);
        let mut within = |area: &Rect| {
            area.min + Xy::new(area.width() * random.f64(), area.height() * random.f64())
        };
        for _ in 0..10 {
            let bounds = Rect::spanning(within(&region), within(&region));
            let moved = Prepared::new(&image(&transform, bounds).unwrap());
            let windows = transform.windows(&bounds).unwrap();
            let margin = 0.02 * bounds.width().min(bounds.height());
            for _ in 0..200 {
                let point = within(&bounds.expanded(margin));
                let there = transform.apply_in_plane(point).unwrap().unwrap();
                let is_inside = bounds.covers_point(point);
                assert_eq!(
                    moved.locate(there) == Location::Interior,
                    is_inside,
                    "{source} {point:?}"
                );
                assert!(!is_inside || windows.may_meet(&Rect::at(there)), "{source} {point:?}");
            }
        }
    }
}

#[test]
fn an_edge_between_neighbouring_doubles_is_not_halved_for_ever() {
    // The two differ only in their unit, so PROJ takes any number.
    let feet_to_metres = transform("EPSG:2263", "EPSG:32118");
    let ends = [1e17, 1e17_f64.next_up()].map(|x| Xy::new(x, 0.0).into());
    let line = Geometry::planar(1, Shape::line(ends.into()));
    let moved = feet_to_metres.reproject(line, 2, 0.0).unwrap().shape;
    assert_eq!(moved.vertex_count(), 2);
    assert!((moved.bounds().min.x / (1e17 * 1200.0 / 3937.0) - 1.0).abs() < 1e-12);
}
