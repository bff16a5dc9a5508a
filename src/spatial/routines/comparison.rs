//! Equality, order and hashing by SRID and exact representation; and booleans beside integers.

use std::cmp::Ordering;

use pgrx::pg_sys::{self, Node, NodeTag};
use sqlmm_geometry::format::storage;
use xxhash_rust::xxh3::xxh3_64_with_seed;

use crate::bridge::{Internal, Result, export};
use crate::spatial::Stored;
use crate::spatial::planner::Expression;

export!(geometry_eq, geometry_ne, geometry_lt, geometry_le, geometry_gt, geometry_ge);
export!(geometry_cmp, geometry_hash, geometry_hash_extended, boolean_comparison_support);

fn order(a: Stored, b: Stored) -> Result<Ordering> {
    Ok(storage::compare(&a.0.bytes(), &b.0.bytes())?)
}

fn geometry_eq(a: Stored, b: Stored) -> Result<bool> {
    let same_length = a.0.length() == b.0.length();
    Ok(same_length && storage::identity(&a.0.bytes())? == storage::identity(&b.0.bytes())?)
}

fn geometry_ne(a: Stored, b: Stored) -> Result<bool> {
    Ok(!geometry_eq(a, b)?)
}

fn geometry_lt(a: Stored, b: Stored) -> Result<bool> {
    order(a, b).map(Ordering::is_lt)
}

fn geometry_le(a: Stored, b: Stored) -> Result<bool> {
    order(a, b).map(Ordering::is_le)
}

fn geometry_gt(a: Stored, b: Stored) -> Result<bool> {
    order(a, b).map(Ordering::is_gt)
}

fn geometry_ge(a: Stored, b: Stored) -> Result<bool> {
    order(a, b).map(Ordering::is_ge)
}

fn geometry_cmp(a: Stored, b: Stored) -> Result<i32> {
    Ok(order(a, b)? as i32)
}

fn geometry_hash(geometry: Stored) -> Result<i32> {
    Ok(geometry_hash_extended(geometry, 0)? as i32)
}

/// Hash indexes and hash partitions store this, so it must never change.
fn geometry_hash_extended(geometry: Stored, seed: i64) -> Result<i64> {
    let bytes = geometry.0.bytes();
    let pieces = storage::identity(&bytes)?;
    Ok(pieces.iter().fold(seed as u64, |hash, piece| xxh3_64_with_seed(piece, hash)) as i64)
}

/// Turns `predicate = 1`, `predicate > 0` and their kin into the predicate, which an index can serve.
fn boolean_comparison_support(request: Internal<Node>) -> Result<Internal<Node>> {
    // SAFETY: the tag tells the request's type, and the functions supported return a boolean.
    let simplified = || unsafe {
        pgrx::is_a(request.0, NodeTag::T_SupportRequestSimplify).then_some(())?;
        let call = (*request.0.cast::<pg_sys::SupportRequestSimplify>()).fcall;
        let (function, mut arguments) = Expression::new(call).as_call()?;
        let side = arguments.iter().position(|argument| argument.type_of() == pg_sys::BOOLOID)?;
        let predicate = arguments[side].raw();
        let outcomes = [true, false].map(|truth| {
            arguments[side] = Expression::boolean(truth);
            Expression::call(function, &arguments).constant::<bool>()
        });
        match outcomes {
            [Some(true), Some(false)] => Some(predicate),
            [Some(false), Some(true)] => Some(pg_sys::negate_clause(predicate)),
            _ => None,
        }
    };
    Ok(Internal(simplified().unwrap_or(std::ptr::null_mut())))
}
