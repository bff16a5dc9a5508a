//! `ST_3DExtent` and `ST_3DMakeBox`, and `sqlmm_box3d`, the type of their results.
//!
//! A box is stored as the line string from its least to its greatest corner. The aggregate's state
//! is that geometry, whose text keeps the SRID.

use sqlmm_geometry::algorithm::third_dimension::{box_shape, corners};
use sqlmm_geometry::format::{box3d, wkb};
use sqlmm_geometry::{Condition, Coord, Dims, Geometry, Shape};

use crate::bridge::{CText, Message, Result, SqlError, export};
use crate::spatial::Stored;
use crate::spatial::position::ordinates_of;
use crate::spatial::reference::{aligned, require_same_srid};
use crate::spatial::routines::bounding_boxes::srid_prefix;

export!(extent3d_in, extent3d_out, extent3d_recv, extent3d_geometry);
export!(extent3d_add, extent3d_of, make_box_3d);

fn diagonal(srid: i32, corners: [Coord; 2]) -> Geometry {
    Geometry::new(srid, Dims::XYZ, Shape::line(corners.to_vec()))
}

fn extent3d_of(geometry: Geometry) -> Result<Geometry> {
    let empty = || SqlError::spatial(Condition::InvalidArgument, "An empty geometry has no box.");
    let known =
        |corner: Coord| Coord { z: if corner.z.is_finite() { corner.z } else { 0.0 }, ..corner };
    Ok(diagonal(geometry.srid, corners(&geometry.shape).ok_or_else(empty)?.map(known)))
}

fn extent3d_in(text: CText<&str>) -> Result<Geometry> {
    extent3d_of(box3d::read_extended(text.0)?)
}

fn extent3d_out(diagonal: Geometry) -> Result<CText<String>> {
    Ok(CText(srid_prefix(diagonal.srid) + &box3d::write(&diagonal)))
}

fn extent3d_recv(message: Message) -> Result<Geometry> {
    extent3d_of(wkb::read(message.0)?)
}

fn extent3d_geometry(diagonal: Geometry) -> Result<Option<Geometry>> {
    Ok(corners(&diagonal.shape).map(|corners| diagonal.with_shape(box_shape(corners))))
}

/// It also combines two states.
fn extent3d_add(state: Option<Stored>, row: Option<Stored>) -> Result<Option<Stored>> {
    let Some(row) = row else { return Ok(state) };
    let (header, Some(added)) = row.extremes(false)? else { return Ok(state) };
    let [mut low, mut high] = added.map(|corner| Coord { m: 0.0, ..corner });
    if let Some((so_far, Some([least, greatest]))) =
        state.map(|it| it.extremes(false)).transpose()?
    {
        require_same_srid(so_far.srid, header.srid)?;
        let pick = |a: Coord, b: Coord, extreme: fn(f64, f64) -> f64| Coord {
            x: extreme(a.x, b.x),
            y: extreme(a.y, b.y),
            z: extreme(a.z, b.z),
            m: 0.0,
        };
        (low, high) = (pick(low, least, f64::min), pick(high, greatest, f64::max));
        if (low, high) == (least, greatest) {
            return Ok(state);
        }
    }
    Stored::encode(&diagonal(header.srid, [low, high])).map(Some)
}

fn make_box_3d(first: Geometry, second: Geometry) -> Result<Geometry> {
    let second = aligned(second, first.srid)?;
    extent3d_of(diagonal(first.srid, [ordinates_of(&first, 0.0)?, ordinates_of(&second, 0.0)?]))
}
