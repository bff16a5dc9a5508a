//! The operators on boxes with Z and M, and the distance between boxes.

use sqlmm_geometry::algorithm::envelope;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Coord, Dims, Rect};

use crate::bridge::{Result, export};
use crate::spatial::Stored;

macro_rules! box_operators {
    ($($routine:ident: $axes:ident $test:expr;)*) => {$(
        export!($routine);
        fn $routine(a: Stored, b: Stored) -> Result<bool> {
            compare([a, b], $axes, $test)
        }
    )*};
}

box_operators! {
    postgis_boxes_meet_nd: shared_axes Rect::intersects;
    postgis_box_covers_nd: shared_axes Rect::covers;
    postgis_box_covered_nd: shared_axes |a, b| b.covers(a);
    postgis_boxes_same_nd: shared_axes Rect::eq;
    postgis_boxes_meet_3d: three_axes Rect::intersects;
    postgis_box_covers_3d: three_axes Rect::covers;
    postgis_box_covered_3d: three_axes |a, b| b.covers(a);
    postgis_boxes_same_3d: three_axes Rect::eq;
}

export!(postgis_box_distance);

fn shared_axes([a, b]: [Dims; 2]) -> Dims {
    Dims { z: a.z && b.z, m: a.m && b.m }
}

/// A value without Z lies at 0.
fn three_axes([a, b]: [Dims; 2]) -> Dims {
    Dims { z: a.z || b.z, m: false }
}

/// The test must hold for the box of X and Y, and for that of Z and M, both in single precision.
fn compare(
    [a, b]: [Stored; 2],
    axes: fn([Dims; 2]) -> Dims,
    test: fn(&Rect, &Rect) -> bool,
) -> Result<bool> {
    let holds = |a: &Rect, b: &Rect| test(&a.rounded_to_single(), &b.rounded_to_single());
    let (first, second) = (a.header()?, b.header()?);
    if first.is_empty() || second.is_empty() || !holds(&first.bounds, &second.bounds) {
        return Ok(false);
    }
    let axes = axes([first.dims, second.dims]);
    if axes == Dims::XY {
        return Ok(true);
    }
    let other_axes = |stored: Stored| {
        let corners = envelope::extremes(&stored.decode()?.shape).unwrap_or_default();
        let [low, high] = corners
            .map(|Coord { z, m, .. }| [if axes.z { z } else { 0.0 }, if axes.m { m } else { 0.0 }]);
        Result::Ok(Rect::new(low[0], low[1], high[0], high[1]))
    };
    Ok(holds(&other_axes(a)?, &other_axes(b)?))
}

/// Empty values sort last.
fn postgis_box_distance(a: Header, b: Header) -> Result<f64> {
    Ok(match a.is_empty() || b.is_empty() {
        true => f32::MAX.into(),
        false => a.bounds.rounded_to_single().distance(&b.bounds.rounded_to_single()),
    })
}
