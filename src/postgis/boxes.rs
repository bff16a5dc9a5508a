//! The types `box2d` and `box3d`, which share one stored form (docs/storage.md).

use pgrx::pg_sys::Datum;
use sqlmm_geometry::algorithm::envelope;
use sqlmm_geometry::algorithm::third_dimension::box_shape;
use sqlmm_geometry::format::extent::Extent;
use sqlmm_geometry::format::storage::{Header, check_version};
use sqlmm_geometry::format::{box3d, decimal};
use sqlmm_geometry::{Coord, Dims, Geometry, Rect, Shape};

use super::formats::DEFAULT_DECIMALS;
use super::rules::require_one_srid;
use crate::bridge::{CText, FromDatum, Output, Result, ResultType, SqlError, Varlena, export};
use crate::spatial::Stored;
use crate::spatial::position::{ordinates_of, require_finite};

export!(postgis_box2d_in, postgis_box2d_out, postgis_box3d_in, postgis_box3d_out);
export!(postgis_box2d, postgis_box3d, postgis_box_flattened, postgis_rounded_box);
export!(postgis_box2d_geometry, postgis_box3d_geometry, postgis_envelope, postgis_make_box);
export!(postgis_box2d_add, postgis_box3d_add, postgis_box_combine, postgis_box_expand);

const FORMAT_VERSION: u8 = 1;

/// A `box2d` has neither Z nor an SRID, so there both are 0.
#[derive(Clone, Copy)]
struct Bounds {
    srid: i32,
    low: [f64; 3],
    high: [f64; 3],
}

impl FromDatum for Bounds {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: a box is a varlena.
        let bytes = unsafe { <&[u8]>::from_datum(datum) }?;
        check_version("box", bytes.first().copied().unwrap_or(0), FORMAT_VERSION)?;
        let &[[_, _, _, _, srid @ ..], x0, y0, z0, x1, y1, z1] = bytes.as_chunks::<8>().0 else {
            return Err(SqlError::new("XX001", "stored value is corrupt"));
        };
        let [low, high] = [[x0, y0, z0], [x1, y1, z1]].map(|corner| corner.map(f64::from_le_bytes));
        Ok(Self { srid: i32::from_le_bytes(srid), low, high })
    }
}

impl Output for Bounds {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        let [low, high] = [self.low, self.high].map(|corner| corner.map(f64::to_le_bytes));
        let (version, srid) = ([FORMAT_VERSION, 0, 0, 0], self.srid.to_le_bytes());
        Varlena::from_parts(&[&version, &srid, low.as_flattened(), high.as_flattened()])?
            .into_datum(result_type)
    }
}

impl Bounds {
    fn flat(Rect { min, max }: Rect) -> Self {
        Self { srid: 0, low: [min.x, min.y, 0.0], high: [max.x, max.y, 0.0] }
    }

    fn between(srid: i32, corners: [Coord; 2]) -> Self {
        let [low, high] = corners.map(|corner| [corner.x, corner.y, corner.z]);
        Self { srid, low, high }
    }

    fn union(self, other: Self) -> Self {
        let low = [0, 1, 2].map(|axis| self.low[axis].min(other.low[axis]));
        let high = [0, 1, 2].map(|axis| self.high[axis].max(other.high[axis]));
        Self { low, high, ..self }
    }

    fn text(self, keyword: &str, axes: usize) -> CText<String> {
        let mut text = keyword.to_owned();
        for (start, corner) in [('(', self.low), (',', self.high)] {
            for (axis, ordinate) in corner.into_iter().take(axes).enumerate() {
                text.push(if axis == 0 { start } else { ' ' });
                decimal::push(&mut text, ordinate, DEFAULT_DECIMALS);
            }
        }
        CText(text + ")")
    }

    /// The point, line, rectangle or six faces that it is.
    fn shape(self) -> Shape {
        box_shape([self.low, self.high].map(|[x, y, z]| Coord { x, y, z, m: 0.0 }))
    }
}

macro_rules! sides {
    ($($routine:ident: $corner:ident[$axis:literal]),*) => {$(
        export!($routine);
        fn $routine(bounds: Bounds) -> Result<f64> {
            Ok(bounds.$corner[$axis])
        }
    )*};
}

sides! {
    postgis_x_min: low[0], postgis_y_min: low[1], postgis_z_min: low[2],
    postgis_x_max: high[0], postgis_y_max: high[1], postgis_z_max: high[2]
}

fn postgis_box2d_in(text: CText<&str>) -> Result<Bounds> {
    Ok(Bounds::flat(Extent::from_text(text.0)?.bounds))
}

fn postgis_box3d_in(text: CText<&str>) -> Result<Option<Bounds>> {
    let corners = envelope::extremes(&box3d::read(text.0)?.shape);
    Ok(corners.map(|corners| Bounds::between(0, corners)))
}

fn postgis_box2d_out(bounds: Bounds) -> Result<CText<String>> {
    Ok(bounds.text("BOX", 2))
}

fn postgis_box3d_out(bounds: Bounds) -> Result<CText<String>> {
    Ok(bounds.text("BOX3D", 3))
}

fn postgis_box2d(header: Header) -> Result<Option<Bounds>> {
    Ok((!header.is_empty()).then(|| Bounds::flat(header.bounds)))
}

/// The box that the box operators compare.
fn postgis_rounded_box(header: Header) -> Result<Option<Bounds>> {
    let rounded = header.bounds.rounded_to_single().intersection(&Rect::EVERYTHING);
    Ok((!header.is_empty()).then(|| Bounds::flat(rounded)))
}

fn postgis_box3d(geometry: Stored) -> Result<Option<Bounds>> {
    let (header, corners) = geometry.extremes(false)?;
    if !header.dims.z {
        return Ok(postgis_box2d(header)?.map(|flat| Bounds { srid: header.srid, ..flat }));
    }
    Ok(corners.map(|corners| Bounds::between(header.srid, corners)))
}

fn postgis_box_flattened(Bounds { low, high, .. }: Bounds) -> Result<Bounds> {
    Ok(Bounds::flat(Rect::new(low[0], low[1], high[0], high[1])))
}

fn postgis_box2d_geometry(bounds: Bounds) -> Result<Geometry> {
    Ok(Geometry::planar(0, bounds.shape()))
}

fn postgis_box3d_geometry(bounds: Bounds) -> Result<Geometry> {
    Ok(Geometry::new(bounds.srid, Dims::XYZ, bounds.shape()))
}

fn postgis_envelope(geometry: Stored) -> Result<Stored> {
    let header = geometry.header()?;
    postgis_box2d(header)?.map_or(Ok(geometry), |bounds| {
        Stored::encode(&Geometry::planar(header.srid, bounds.shape()))
    })
}

fn postgis_make_box(a: Geometry, b: Geometry) -> Result<Bounds> {
    require_one_srid(a.srid, b.srid)?;
    let at = |point| ordinates_of(point, 0.0).map(|corner| Bounds::between(a.srid, [corner; 2]));
    Ok(at(&a)?.union(at(&b)?))
}

fn postgis_box_combine(a: Option<Bounds>, b: Option<Bounds>) -> Result<Option<Bounds>> {
    Ok(a.into_iter().chain(b).reduce(Bounds::union))
}

fn postgis_box2d_add(state: Option<Bounds>, row: Option<Header>) -> Result<Option<Bounds>> {
    postgis_box_combine(state, row.map(postgis_box2d).transpose()?.flatten())
}

fn postgis_box3d_add(state: Option<Bounds>, row: Option<Stored>) -> Result<Option<Bounds>> {
    postgis_box_combine(state, row.map(postgis_box3d).transpose()?.flatten())
}

/// A negative margin can turn a box inside out, as it does in PostGIS.
fn postgis_box_expand(bounds: Bounds, x: f64, y: f64, z: Option<f64>) -> Result<Bounds> {
    let margins = [x, y, z.unwrap_or(0.0)];
    let low = [0, 1, 2].map(|axis| bounds.low[axis] - margins[axis]);
    let high = [0, 1, 2].map(|axis| bounds.high[axis] + margins[axis]);
    require_finite(low.into_iter().chain(high))?;
    Ok(Bounds { low, high, ..bounds })
}
