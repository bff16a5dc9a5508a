//! `ST_ShortestUndPath` and `ST_ShortestDirPath` (clause 12.2).

use std::ffi::CStr;

use pgrx::pg_sys::{self, Datum, Oid};
use sqlmm_geometry::algorithm::paths::{MAX_LISTED_IDS, MAX_TIED_PATHS, Network, Row};
use sqlmm_geometry::{Condition, Geometry, Kind, Shape};

use crate::bridge::{
    Call, Column, FromDatum, INTEGER_TYPES, Query, Result, ResultRow, Rows, SqlError, export,
    integer_of,
};
use crate::spatial::position::position;
use crate::spatial::reference::aligned;

export!(shortest_undirected_paths, shortest_directed_paths);

type Paths = Rows<Vec<(Vec<i32>, f64)>>;

fn shortest_undirected_paths(
    call: Call,
    query: &str,
    start: Geometry,
    end: Geometry,
) -> Result<Paths> {
    shortest_paths(call, query, [start, end], false)
}

fn shortest_directed_paths(
    call: Call,
    query: &str,
    start: Geometry,
    end: Geometry,
) -> Result<Paths> {
    shortest_paths(call, query, [start, end], true)
}

fn shortest_paths(
    call: Call,
    query: &str,
    points: [Geometry; 2],
    is_directed: bool,
) -> Result<Paths> {
    let mut loaded = Loaded::default();
    Query::run(query, |query| {
        let columns = Columns::find(query, call, is_directed)?;
        query.for_each(|row| loaded.add(&columns, row))
    })?;
    if loaded.srid.is_none() && loaded.has_multi_curves {
        SqlError::new("01000", "no path_geometry is a single curve")
            .with_hint("Collections are ignored. Take them apart with ST_Dump.")
            .warn();
    }
    let [start, end] = points.map(|point| {
        if point.is_empty() {
            return Err(SqlError::spatial(
                Condition::InvalidArgument,
                "No curve ends at an empty point.",
            ));
        }
        let srid = loaded.srid.unwrap_or(point.srid);
        position(&aligned(point, srid)?)
    });
    let found = loaded.network.shortest_paths(start?, end?)?;
    if found.is_cut {
        SqlError::new(
            "01000",
            format!("only {} of the tied shortest paths are returned", found.paths.len()),
        )
        .with_detail(format!(
            "The limits are {MAX_TIED_PATHS} paths and {MAX_LISTED_IDS} identifiers in all."
        ))
        .warn();
    }
    Ok(Rows(found.paths.into_iter().map(|path| (path, found.weight)).collect()))
}

#[derive(Default)]
struct Loaded {
    network: Network,
    /// That of the first curve.
    srid: Option<i32>,
    has_multi_curves: bool,
}

impl Loaded {
    fn add(&mut self, columns: &Columns, row: &ResultRow) -> Result<()> {
        let id = number(row, columns.id)?.ok_or_else(|| null(columns.id, "a row"))?;
        let id = i32::try_from(id as i64).map_err(|_| {
            let detail = format!("The path_id {id} does not fit an integer.");
            SqlError::spatial(Condition::OutOfRange, detail)
        })?;
        // SAFETY: `Columns::find` has checked the type of each column that this is given.
        let geometry = |column| unsafe { row.get::<Geometry>(column) };
        let (srid, curve) = match geometry(columns.geometry)? {
            Some(Geometry { srid, shape: Shape::Curve(curve), .. }) if !curve.is_empty() => {
                (srid, curve)
            }
            other => {
                self.has_multi_curves |= other.is_some_and(|g| g.kind().is_a(Kind::MultiCurve));
                return Ok(self.network.add(id, None)?);
            }
        };
        let common = *self.srid.get_or_insert(srid);
        if srid != common {
            let detail = format!("Path {id} has the SRID {srid}, and those before it {common}.");
            return Err(SqlError::spatial(Condition::MixedSrids, detail)
                .with_hint("Bring them into one system with ST_Transform."));
        }
        let missing = |column| null(column, &format!("path {id}"));
        let start = columns.start.map(|column| {
            position(&aligned(geometry(column)?.ok_or_else(|| missing(column))?, srid)?)
        });
        let weight =
            columns.weight.map(|column| number(row, column)?.ok_or_else(|| missing(column)));
        let curve = Row { curve: &curve, start: start.transpose()?, weight: weight.transpose()? };
        Ok(self.network.add(id, Some(curve))?)
    }
}

fn null(column: Column, row: &str) -> SqlError {
    SqlError::spatial(Condition::NullArgument, format!("The {} of {row} is NULL.", column.name()))
}

struct Columns {
    id: Column,
    geometry: Column,
    start: Option<Column>,
    weight: Option<Column>,
}

const FRACTIONS: [Oid; 3] = [pg_sys::FLOAT4OID, pg_sys::FLOAT8OID, pg_sys::NUMERICOID];

impl Columns {
    fn find(query: &Query, call: Call, is_directed: bool) -> Result<Self> {
        let optional =
            |name: &'static CStr, wanted: &str, accepts: &dyn Fn(Oid) -> bool| match query
                .column(name)
            {
                Some(column) if !accepts(column.base_type) => {
                    Err(SqlError::new("42804", format!("column {name:?} is not {wanted}"))
                        .with_hint("Cast it in the query."))
                }
                column => Ok(column),
            };
        let required = |name, wanted, accepts| {
            optional(name, wanted, accepts)?.ok_or_else(|| {
                SqlError::new("42703", format!("the query has no column {name:?}"))
                    .with_hint(format!("Select {wanted} under that name, with AS."))
            })
        };
        let is_integer = |oid| INTEGER_TYPES.contains(&oid);
        let is_number = |oid| is_integer(oid) || FRACTIONS.contains(&oid);
        let is_geometry = |oid| crate::spatial::holds_geometry(call, oid);
        Ok(Self {
            id: required(c"path_id", "an integer", &is_integer)?,
            geometry: required(c"path_geometry", "an ST_Geometry", &is_geometry)?,
            start: is_directed
                .then(|| required(c"path_start", "an ST_Point", &is_geometry))
                .transpose()?,
            weight: optional(c"edge_weight", "a number", &is_number)?,
        })
    }
}

fn number(row: &ResultRow, column: Column) -> Result<Option<f64>> {
    // SAFETY: each datum is read as the type of its column, which is a number type.
    unsafe {
        let Some(datum) = row.get::<Datum>(column)? else { return Ok(None) };
        if let Some(integer) = integer_of(datum, column.base_type) {
            return Ok(Some(integer as f64));
        }
        Ok(Some(match column.base_type {
            pg_sys::FLOAT4OID => f32::from_bits(datum.value() as u32).into(),
            pg_sys::FLOAT8OID => f64::from_datum(datum)?,
            _ => pgrx::direct_function_call(pg_sys::numeric_float8, &[Some(datum)])
                .unwrap_or(f64::NAN),
        }))
    }
}
