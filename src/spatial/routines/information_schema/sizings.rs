//! The meta-variables of the standard whose values the code decides (clause 14.5).

use sqlmm_geometry::algorithm::paths;
use sqlmm_geometry::earth::reference::wkt;
use sqlmm_geometry::earth::units;
use sqlmm_geometry::format::angle::MAX_TEXT;
use sqlmm_geometry::limits;
use sqlmm_geometry::model::angle;

use crate::bridge::{MAX_VALUE_LENGTH, Result, Rows, export};

export!(sizings);

fn sizings() -> Result<Rows<impl Iterator<Item = (&'static str, i32, &'static str)>>> {
    let sizings = [
        ("ST_MaxAngleAsText", MAX_TEXT, "Characters in the well-known text of an angle."),
        ("ST_MaxAngleString", angle::MAX_ANGLE_STRING, "Characters in an angle's string."),
        ("ST_MaxArrayElements", paths::MAX_ROWS, "Edges in a path."),
        ("ST_MaxDirectionAsText", MAX_TEXT, "Characters in the well-known text of a direction."),
        (
            "ST_MaxDirectionString",
            angle::MAX_DIRECTION_STRING,
            "Characters in a bearing or azimuth.",
        ),
        ("ST_MaxGeometryArrayElements", limits::MAX_VERTICES, "Vertices, or parts, in a geometry."),
        (
            "ST_MaxGeometryAsBinary",
            MAX_VALUE_LENGTH,
            "Bytes in the well-known binary of a geometry.",
        ),
        ("ST_MaxGeometryAsGML", MAX_VALUE_LENGTH, "Bytes in the GML of a geometry."),
        ("ST_MaxGeometryAsText", MAX_VALUE_LENGTH, "Bytes in the well-known text of a geometry."),
        ("ST_MaxSRSAsText", wkt::MAX_LENGTH, "Bytes in the well-known text of a reference system."),
        ("ST_MaxUnitNameLength", units::MAX_NAME_LENGTH, "Characters in the name of a unit."),
    ];
    Ok(Rows(sizings.into_iter().map(|(name, value, meaning)| (name, value as i32, meaning))))
}
