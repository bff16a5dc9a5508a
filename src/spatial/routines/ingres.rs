//! Casts from and to PostgreSQL's own geometric types, and the two functions that Ingres adds to
//! such types. An empty geometry becomes NULL, as none of them has an empty value.

use pgrx::pg_sys::{self, Datum};
use sqlmm_geometry::algorithm::normalized_region::NormalizedRegion;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::model::cast::cast;
use sqlmm_geometry::model::native::{self, not_convertible};
use sqlmm_geometry::{Condition, Geometry, Kind, Rect, Shape, Xy};

use crate::bridge::{FromDatum, Output, Result, ResultType, SqlError, export};
use crate::spatial::position::require_finite;

export!(from_pg_point, from_pg_box, from_pg_lseg, from_pg_path, from_pg_polygon, from_pg_circle);
export!(to_pg_point, to_pg_box, to_pg_lseg, to_pg_path, to_pg_polygon, to_pg_circle);
export!(normalized_region, normalized_region_hilbert);

/// A `path` starts with its count, whether it is closed, and padding.
const PATH_HEADER_LENGTH: usize = 12;
/// A `polygon` starts with its count and its box.
const POLYGON_HEADER_LENGTH: usize = 36;

/// A `point`, `lseg`, `box` (upper right first) or `circle`: so many doubles, passed by reference.
struct Doubles<const N: usize>([f64; N]);

impl<const N: usize> FromDatum for Doubles<N> {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: the caller vouches that the type is `N` doubles.
        let numbers = unsafe { datum.cast_mut_ptr::<[f64; N]>().read_unaligned() };
        require_finite(numbers).map(|()| Self(numbers))
    }
}

impl<const N: usize> Output for Doubles<N> {
    fn into_datum(self, _: ResultType) -> Result<Option<Datum>> {
        // SAFETY: the allocation has the size of the array, and is aligned for doubles.
        unsafe {
            let value = pg_sys::palloc(size_of::<[f64; N]>()).cast::<[f64; N]>();
            value.write(self.0);
            Ok(Some(value.into()))
        }
    }
}

fn from_pg_point(Doubles([x, y]): Doubles<2>) -> Result<Geometry> {
    Ok(Geometry::planar(0, Shape::point(Xy::new(x, y))))
}

fn from_pg_box(Doubles([x1, y1, x0, y0]): Doubles<4>) -> Result<Geometry> {
    Ok(Geometry::planar(0, Shape::rectangle(&Rect::new(x0, y0, x1, y1))))
}

fn from_pg_lseg(Doubles([x0, y0, x1, y1]): Doubles<4>) -> Result<Geometry> {
    Ok(Geometry::planar(0, Shape::line(vec![Xy::new(x0, y0).into(), Xy::new(x1, y1).into()])))
}

fn from_pg_circle(Doubles([x, y, radius]): Doubles<3>) -> Result<Geometry> {
    Ok(Geometry::planar(0, native::circle(Xy::new(x, y), radius)))
}

fn from_pg_path(path: &[u8]) -> Result<Geometry> {
    let (header, points) = path.split_at(PATH_HEADER_LENGTH);
    let is_closed = header[4..8] != [0; 4];
    Ok(Geometry::planar(0, Shape::line(native::path(vertices(points)?, is_closed))))
}

fn from_pg_polygon(polygon: &[u8]) -> Result<Geometry> {
    let ring = native::path(vertices(&polygon[POLYGON_HEADER_LENGTH..])?, true);
    Ok(Geometry::planar(0, Shape::polygon([ring])))
}

fn vertices(points: &[u8]) -> Result<impl Iterator<Item = Xy>> {
    let numbers = points.as_chunks().0;
    require_finite(numbers.iter().copied().map(f64::from_ne_bytes))?;
    let pairs = numbers.as_chunks().0.iter();
    Ok(pairs.map(|&[x, y]| Xy::new(f64::from_ne_bytes(x), f64::from_ne_bytes(y))))
}

/// A geometry that is not empty, or else `None`.
struct Filled(Option<Geometry>);

impl Filled {
    fn convert<T>(self, convert: impl FnOnce(Geometry) -> Result<T>) -> Result<Option<T>> {
        self.0.map(convert).transpose()
    }
}

impl FromDatum for Filled {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: the caller vouches for the type.
        let geometry = unsafe { Geometry::from_datum(datum) }?;
        Ok(Self(Some(geometry).filter(|geometry| !geometry.is_empty())))
    }
}

fn to_pg_point(geometry: Filled) -> Result<Option<Doubles<2>>> {
    geometry.convert(|geometry| {
        let Xy { x, y } = cast(geometry, Kind::Point)?.shape.bounds().min;
        Ok(Doubles([x, y]))
    })
}

fn to_pg_box(header: Header) -> Result<Option<Doubles<4>>> {
    Ok((!header.is_empty()).then(|| Doubles(box_numbers(header.bounds))))
}

fn box_numbers(Rect { min, max }: Rect) -> [f64; 4] {
    [max.x, max.y, min.x, min.y]
}

fn to_pg_lseg(geometry: Filled) -> Result<Option<Doubles<4>>> {
    geometry.convert(|geometry| match cast(geometry, Kind::LineString)?.shape.sequences().next() {
        Some([start, end]) => Ok(Doubles([start.x, start.y, end.x, end.y])),
        _ => Err(not_convertible("Only a line of two points is a segment.").into()),
    })
}

fn to_pg_circle(geometry: Filled) -> Result<Option<Doubles<3>>> {
    geometry.convert(|geometry| {
        let (centre, radius) = native::to_circle(geometry)?;
        Ok(Doubles([centre.x, centre.y, radius]))
    })
}

fn to_pg_path(geometry: Filled) -> Result<Option<Vec<u8>>> {
    geometry.convert(|geometry| {
        let (vertices, is_closed) = native::to_path(geometry)?;
        Ok(counted(&vertices, [is_closed.into(), 0].map(i32::to_ne_bytes).as_flattened()))
    })
}

fn to_pg_polygon(geometry: Filled) -> Result<Option<Vec<u8>>> {
    geometry.convert(|geometry| {
        let (vertices, true) = native::to_path(geometry)? else {
            return Err(not_convertible("The curve is not closed.").into());
        };
        let bounds = box_numbers(Rect::around(vertices.iter().copied()));
        Ok(counted(&vertices, bounds.map(f64::to_ne_bytes).as_flattened()))
    })
}

fn counted(vertices: &[Xy], rest_of_header: &[u8]) -> Vec<u8> {
    let mut bytes = [&(vertices.len() as i32).to_ne_bytes(), rest_of_header].concat();
    bytes
        .extend(vertices.iter().flat_map(|vertex| [vertex.x, vertex.y]).flat_map(f64::to_ne_bytes));
    bytes
}

fn region(object: Header, range: Header) -> Result<Option<NormalizedRegion>> {
    if range.srid != 0 && range.srid != object.srid {
        let detail =
            format!("The object has SRID {}, but the range has {}.", object.srid, range.srid);
        return Err(SqlError::spatial(Condition::MixedSrids, detail)
            .with_hint("Give the range in the object's coordinates."));
    }
    let region = (!object.is_empty()).then(|| NormalizedRegion::new(&object.bounds, &range.bounds));
    Ok(region.transpose()?)
}

fn normalized_region(object: Header, range: Header) -> Result<Option<Vec<u8>>> {
    Ok(region(object, range)?.map(NormalizedRegion::to_bytes))
}

fn normalized_region_hilbert(object: Header, range: Header) -> Result<Option<Vec<u8>>> {
    Ok(region(object, range)?.map(NormalizedRegion::hilbert_bytes))
}
