//! The type modifier of `geometry` and `geography`.
//!
//! Its number is laid out as PostGIS's catalog shows it, because some drivers take it apart: M in
//! bit 0, Z in bit 1, the type in bits 2 to 7, and the SRID above. It never converts a value.

use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::model::modifier::Modifier;
use sqlmm_geometry::{Dims, Geometry, Kind, Shape};

use super::rules::srid_in_range;
use crate::bridge::{CText, Result, SqlError, export};
use crate::spatial::Stored;

export!(postgis_modifier_in, postgis_modifier_out, postgis_coerce);
export!(postgis_modifier_dims, postgis_modifier_srid, postgis_modifier_type, postgis_type_name);

/// The types, in the order of their numbers.
const KINDS: [Kind; 16] = {
    use Kind::*;
    [
        Geometry,
        Point,
        LineString,
        Polygon,
        MultiPoint,
        MultiLineString,
        MultiPolygon,
        GeomCollection,
        CircularString,
        CompoundCurve,
        CurvePolygon,
        MultiCurve,
        MultiSurface,
        PolyhedralSurface,
        Triangle,
        Tin,
    ]
};

fn kind_number(kind: Kind) -> usize {
    KINDS.iter().position(|listed| *listed == kind).unwrap_or(0)
}

/// What a column demands. [`Kind::Geometry`] and the SRID 0 demand nothing.
#[derive(Clone, Copy)]
pub struct ColumnType {
    pub kind: Kind,
    pub dims: Dims,
    pub srid: i32,
}

impl ColumnType {
    pub fn parse(arguments: &[Option<CText<&str>>]) -> Result<Self> {
        let arguments: Vec<&str> = arguments.iter().flatten().map(|text| text.0).collect();
        let invalid = || {
            SqlError::new(
                "22023",
                format!("Invalid geometry type modifier: {}", arguments.join(",")),
            )
            .with_hint("Write a type and perhaps an SRID, as in geometry(PointZ, 4326).")
        };
        let (name, srid) = match arguments[..] {
            [name] => (name, 0),
            [name, srid] => (name, srid.trim().parse().map_err(|_| invalid())?),
            _ => return Err(invalid()),
        };
        let Modifier { kind, dims, .. } = Modifier::parse(&[name]).map_err(|_| invalid())?;
        if !KINDS.contains(&kind) {
            return Err(invalid());
        }
        Ok(Self { kind, dims: dims.unwrap_or_default(), srid: srid_in_range(srid) })
    }

    pub fn pack(self) -> i32 {
        let dims = i32::from(self.dims.z) << 1 | i32::from(self.dims.m);
        self.srid << 8 | (kind_number(self.kind) as i32) << 2 | dims
    }

    #[inline]
    fn unpack(number: i32) -> Option<Self> {
        (number >= 0).then(|| Self {
            kind: KINDS.get(number as usize >> 2 & 63).copied().unwrap_or(Kind::Geometry),
            dims: Dims { z: number & 2 != 0, m: number & 1 != 0 },
            srid: srid_in_range(number >> 8),
        })
    }

    fn type_name(self) -> String {
        [self.kind.common_name(), self.dims.suffix()].concat()
    }

    /// Applications match these messages, so they have PostGIS's words.
    fn mismatch(self, value: &Header) -> Option<String> {
        let lacking = |name: char, wanted: bool| match wanted {
            true => format!("Column has {name} dimension but geometry does not"),
            false => format!("Geometry has {name} dimension but column does not"),
        };
        Some(if self.srid != 0 && value.srid != 0 && self.srid != value.srid {
            format!("Geometry SRID ({}) does not match column SRID ({})", value.srid, self.srid)
        } else if self.kind != Kind::Geometry && self.kind != value.kind {
            let (found, wanted) = (value.kind.common_name(), self.kind.common_name());
            format!("Geometry type ({found}) does not match column type ({wanted})")
        } else if self.dims.z != value.dims.z {
            lacking('Z', self.dims.z)
        } else if self.dims.m != value.dims.m {
            lacking('M', self.dims.m)
        } else {
            return None;
        })
    }
}

/// Checks a value against a modifier, and gives it the modifier's SRID if it has none.
pub fn postgis_coerce(value: Stored, modifier: Option<i32>) -> Result<Stored> {
    let Some(column) = modifier.and_then(ColumnType::unpack) else { return Ok(value) };
    let header = value.header()?;
    // Old writers of WKB had no empty point, and sent an empty multipoint for it.
    if column.kind == Kind::Point && header.kind == Kind::MultiPoint && header.is_empty() {
        let point = Geometry::new(header.srid, header.dims, Shape::Point(None));
        return postgis_coerce(Stored::encode(&point)?, modifier);
    }
    match column.mismatch(&header) {
        Some(message) => Err(SqlError::new("22023", message)),
        None if header.srid == 0 && column.srid != 0 => labelled(value, column.srid),
        None => Ok(value),
    }
}

/// The same coordinates under another SRID.
pub fn labelled(value: Stored, srid: i32) -> Result<Stored> {
    value.with_srid(srid_in_range(srid))
}

fn postgis_modifier_in(arguments: Vec<Option<CText<&str>>>) -> Result<i32> {
    ColumnType::parse(&arguments).map(ColumnType::pack)
}

fn postgis_modifier_out(modifier: i32) -> Result<CText<String>> {
    Ok(CText(match ColumnType::unpack(modifier).filter(|_| modifier != 0) {
        None => String::new(),
        Some(column) if column.srid == 0 => format!("({})", column.type_name()),
        Some(column) => format!("({},{})", column.type_name(), column.srid),
    }))
}

fn postgis_modifier_dims(modifier: i32) -> Result<Option<i32>> {
    Ok(ColumnType::unpack(modifier).map(|column| column.dims.count() as i32))
}

fn postgis_modifier_srid(modifier: i32) -> Result<i32> {
    Ok(ColumnType::unpack(modifier).map_or(0, |column| column.srid))
}

fn postgis_modifier_type(modifier: i32) -> Result<String> {
    Ok(ColumnType::unpack(modifier).map_or_else(|| "Geometry".into(), ColumnType::type_name))
}

/// A type with so many coordinates, as a modifier names it or else as `geometry_columns` does.
fn postgis_type_name(name: &str, count: i32, as_modifier: bool) -> Result<Option<String>> {
    let Ok(named) = ColumnType::parse(&[Some(CText(name))]) else { return Ok(None) };
    let unless_named = Dims { z: count >= 3, m: count == 4 };
    let dims = if named.dims == Dims::XY { unless_named } else { named.dims };
    Ok((dims.count() as i32 == count).then(|| match as_modifier {
        true => ColumnType { dims, ..named }.type_name(),
        false => named.kind.common_name().to_uppercase() + if dims == Dims::XYM { "M" } else { "" },
    }))
}
