//! `ST_Union`, `ST_Collect` and `ST_MakeLine` over rows, arrays and pairs.

mod gathered;

use pgrx::pg_sys::Datum;
use sqlmm_geometry::algorithm::{collect, overlay};
use sqlmm_geometry::format::literal;
use sqlmm_geometry::format::storage::{self, View, splice};
use sqlmm_geometry::{Dims, Geometry, Shape, limits};

use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::reference::aligned;
pub use gathered::Gathered;

export!(
    gather_add,
    gather_add_with_parameter,
    gather_add_text,
    gather_combine,
    gather_serialize,
    gather_deserialize,
    union_add,
    union_add_text,
    union_combine,
    union_serialize,
    union_final,
    union_array,
    collect_final,
    collect_array,
    collect_pair,
    make_line_final,
    make_line_array,
    make_line_pair
);

/// How many bytes of input a union lets wait, or as many as its result so far if that is more.
const UNION_BATCH: usize = 16 << 20;

fn gather_add(
    call: Call,
    state: Option<Gathered>,
    row: Option<Stored>,
) -> Result<Option<Gathered>> {
    let Some(row) = row else { return Ok(state) };
    let mut state = state.map_or_else(|| Gathered::new(call), Ok)?;
    state.push(&row.0.bytes())?;
    Ok(Some(state))
}

/// The first row's parameter counts. A row whose parameter is NULL is left out.
fn gather_add_with_parameter(
    call: Call,
    state: Option<Gathered>,
    row: Option<Stored>,
    parameter: Option<f64>,
) -> Result<Option<Gathered>> {
    let Some(parameter) = parameter else { return Ok(state) };
    let is_first = state.is_none();
    let mut state = gather_add(call, state, row)?;
    if let Some(state) = state.as_mut().filter(|_| is_first) {
        state.set_parameter(parameter);
    }
    Ok(state)
}

fn gather_add_text(
    call: Call,
    state: Option<Gathered>,
    row: Option<&str>,
) -> Result<Option<Gathered>> {
    let Some(row) = row else { return Ok(state) };
    let mut state = state.map_or_else(|| Gathered::new(call), Ok)?;
    state.push(&storage::encode(&literal::read(row)?)?)?;
    Ok(Some(state))
}

/// `other` is what [`gather_deserialize`] returned.
fn gather_combine(
    call: Call,
    state: Option<Gathered>,
    other: Option<&[u8]>,
) -> Result<Option<Gathered>> {
    let Some(entries) = other else { return Ok(state) };
    let mut state = state.map_or_else(|| Gathered::new(call), Ok)?;
    state.extend(entries)?;
    Ok(Some(state))
}

fn gather_serialize(state: Gathered) -> Result<Vec<u8>> {
    Ok(state.serialized())
}

/// A worker's state is only ever passed on to be combined, so it stays as it was sent.
fn gather_deserialize(entries: Datum) -> Result<Datum> {
    Ok(entries)
}

pub(super) fn union_add(
    call: Call,
    state: Option<Gathered>,
    row: Option<Stored>,
) -> Result<Option<Gathered>> {
    gather_add(call, state, row)?.map(united_if_large).transpose()
}

fn union_add_text(
    call: Call,
    state: Option<Gathered>,
    row: Option<&str>,
) -> Result<Option<Gathered>> {
    gather_add_text(call, state, row)?.map(united_if_large).transpose()
}

fn union_combine(
    call: Call,
    state: Option<Gathered>,
    other: Option<&[u8]>,
) -> Result<Option<Gathered>> {
    gather_combine(call, state, other)?.map(united_if_large).transpose()
}

fn union_serialize(state: Gathered) -> Result<Vec<u8>> {
    gather_serialize(united(state)?)
}

fn united_if_large(state: Gathered) -> Result<Gathered> {
    let waiting = state.entries().len() - state.replaced_length();
    if waiting > UNION_BATCH.max(state.replaced_length()) { united(state) } else { Ok(state) }
}

fn united(mut state: Gathered) -> Result<Gathered> {
    if state.entries().len() > state.replaced_length() {
        state.replace(overlay::partial_union(state.geometries()?)?)?;
    }
    Ok(state)
}

fn union_final(state: Gathered) -> Result<Option<Geometry>> {
    Ok(overlay::union_all(state.geometries()?)?)
}

fn collect_final(state: Gathered) -> Result<Option<Stored>> {
    match storage::collect(state.stored()) {
        Some(collection) => Stored::copy_of(&collection).map(Some),
        None => collect::collect(state.geometries()?)?.as_ref().map(Stored::encode).transpose(),
    }
}

fn make_line_final(state: Gathered) -> Result<Option<Geometry>> {
    Ok(collect::make_line(state.geometries()?)?)
}

/// The elements that are not NULL, in the reference system of the first.
pub fn in_one_system(elements: Vec<Option<Stored>>) -> Result<Vec<Geometry>> {
    let (mut srid, mut vertices) = (None, 0);
    let decoded = elements.into_iter().flatten().map(|element| {
        crate::bridge::check_for_interrupts();
        let geometry = element.decode()?;
        vertices += geometry.shape.vertex_count().max(1);
        limits::check_vertices(vertices)?;
        let srid = *srid.get_or_insert(geometry.srid);
        aligned(geometry, srid)
    });
    decoded.collect()
}

fn union_array(elements: Vec<Option<Stored>>) -> Result<Option<Geometry>> {
    Ok(overlay::union_all(in_one_system(elements)?)?)
}

fn collect_array(elements: Vec<Option<Stored>>) -> Result<Option<Geometry>> {
    Ok(collect::collect(in_one_system(elements)?)?)
}

fn make_line_array(elements: Vec<Option<Stored>>) -> Result<Option<Geometry>> {
    Ok(collect::make_line(in_one_system(elements)?)?)
}

fn collect_pair(first: Option<Stored>, second: Option<Stored>) -> Result<Option<Stored>> {
    let Some((a, b)) = first.zip(second) else { return Ok(first.or(second)) };
    match storage::collect([&*a.0.bytes(), &*b.0.bytes()].into_iter()) {
        Some(collection) => Stored::copy_of(&collection).map(Some),
        None => collect_array(vec![first, second])?.as_ref().map(Stored::encode).transpose(),
    }
}

fn make_line_pair(first: Stored, second: Stored) -> Result<Option<Stored>> {
    if let Some((a, b)) = first.header_in_place()?.zip(second.header_in_place()?)
        && (a.srid, a.dims, b.dims) == (b.srid, Dims::XY, Dims::XY)
        && let Some((start, end)) = a.point().zip(b.point())
    {
        let segment = Geometry::planar(a.srid, Shape::line(vec![start.into(), end.into()]));
        return Stored::encode(&segment).map(Some);
    }
    let (first, second) = (first.0.bytes(), second.0.bytes());
    let views = View::new(&first).zip(View::new(&second));
    if let Some(line) = views.and_then(|(first, second)| splice::joined(&first, &second)) {
        return Stored::spliced(&line).map(Some);
    }
    let first = storage::decode(&first)?;
    let second = aligned(storage::decode(&second)?, first.srid)?;
    collect::make_line(vec![first, second])?.as_ref().map(Stored::encode).transpose()
}
