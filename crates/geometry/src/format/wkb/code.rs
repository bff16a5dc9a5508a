//! Type codes, in their three numberings.

use crate::format::Dialect;
use crate::{Dims, Kind};

pub(super) const SRID_FLAG: u32 = 1 << 29;
const M_FLAG: u32 = 1 << 30;
const Z_FLAG: u32 = 1 << 31;

/// The committee draft numbers the curved types from 1000001.
const DRAFT_CURVED: [Kind; 5] = [
    Kind::CircularString,
    Kind::CompoundCurve,
    Kind::CurvePolygon,
    Kind::MultiCurve,
    Kind::MultiSurface,
];

/// It numbers all types from 2000001 with Z and M, from 3000001 with Z, and from 4000001 with M.
const DRAFT_ALL: [Kind; 12] = [
    Kind::Point,
    Kind::LineString,
    Kind::CircularString,
    Kind::CompoundCurve,
    Kind::Polygon,
    Kind::CurvePolygon,
    Kind::MultiPoint,
    Kind::MultiCurve,
    Kind::MultiLineString,
    Kind::MultiSurface,
    Kind::MultiPolygon,
    Kind::GeomCollection,
];

pub(super) fn encode(kind: Kind, dims: Dims, dialect: Dialect) -> u32 {
    match dialect {
        Dialect::Iso => kind as u32 + 1000 * u32::from(dims.code()),
        Dialect::Extended => kind as u32 + Z_FLAG * u32::from(dims.z) + M_FLAG * u32::from(dims.m),
    }
}

pub(super) fn decode(code: u32) -> Option<(Kind, Dims)> {
    let number = code & !(Z_FLAG | M_FLAG | SRID_FLAG);
    let draft = |kinds: &[Kind]| kinds.get((number % 1_000_000).checked_sub(1)? as usize).copied();
    let (kind, dims) = match number / 1_000_000 {
        0 => (Kind::from_code(number % 1000)?, *Dims::ALL.get(number as usize / 1000)?),
        1 => (draft(&DRAFT_CURVED)?, Dims::XY),
        2 => (draft(&DRAFT_ALL)?, Dims::XYZM),
        3 => (draft(&DRAFT_ALL)?, Dims::XYZ),
        4 => (draft(&DRAFT_ALL)?, Dims::XYM),
        _ => return None,
    };
    let dims = Dims { z: dims.z || code & Z_FLAG != 0, m: dims.m || code & M_FLAG != 0 };
    kind.is_instantiable().then_some((kind, dims))
}
