//! Operands in different reference systems.
//!
//! A measure or a result is in the first operand's system, so the second one moves. A relation must
//! not depend on the order, so there the smaller operand moves. If the larger one's system cannot
//! show it, the larger one moves instead, or both go to longitude and latitude.

use std::rc::Rc;

use sqlmm_geometry::algorithm::relate::Predicate;
use sqlmm_geometry::table_index::BoxRelation;
use sqlmm_geometry::{Condition, Rect};

use super::entry::Entry;
use super::relation::holds;
use super::{Operand, with_given};
use crate::bridge::{Call, Result};
use crate::spatial::Stored;
use crate::spatial::reference::{self, lookup};

const WGS_84: i32 = 4326;

/// Runs `work` on a relation's first two arguments. They are in one system if its third argument
/// is true. Otherwise they are known not to meet, and their coordinates cannot be compared.
#[inline]
pub fn with_related<R>(
    call: Call,
    operands: [Stored; 2],
    work: impl FnOnce(&Operand, &Operand, bool) -> Result<R>,
) -> Result<R> {
    with_given(call, operands, |a, b| {
        let may_meet = !a.is_foreign_to(b) || bring_together(a, b, true)?;
        work(a, b, may_meet)
    })
}

/// Tests the boxes of two operands, of which one without an SRID is in the other's system.
#[inline]
pub fn compare_boxes(call: Call, operands: [Stored; 2], relation: BoxRelation) -> Result<bool> {
    with_given(call, operands, |a, b| {
        if a.is_foreign_to(b) && a.header.srid != 0 && b.header.srid != 0 {
            return compare_foreign_boxes(a, b, relation);
        }
        Ok(relation.holds(&a.header.bounds, &b.header.bounds))
    })
}

/// A box of one system is no box in another, so whether they meet is asked of them as surfaces.
#[inline(never)]
fn compare_foreign_boxes<'a>(
    a: &mut Operand<'a>,
    b: &mut Operand<'a>,
    relation: BoxRelation,
) -> Result<bool> {
    a.become_box()?;
    b.become_box()?;
    if !bring_together(a, b, relation.needs_contact())? {
        return Ok(false);
    }
    let is = |predicate| Ok(holds(predicate, a, b, true)? == Some(true));
    let of_bounds = relation.holds(&a.header.bounds, &b.header.bounds);
    match relation {
        BoxRelation::Meets => is(Predicate::Intersects),
        BoxRelation::Covers => is(Predicate::Covers),
        BoxRelation::Covered => is(Predicate::CoveredBy),
        BoxRelation::Same if of_bounds => is(Predicate::Intersects),
        _ => Ok(of_bounds),
    }
}

/// Puts both in one system, or gives false because they cannot meet. With `wants_contact` it does
/// so wherever that saves work.
#[inline(never)]
fn bring_together<'a>(
    a: &mut Operand<'a>,
    b: &mut Operand<'a>,
    wants_contact: bool,
) -> Result<bool> {
    reference::require_known_srids(a.header.srid, b.header.srid)?;
    let (small, large) = if a.rank()? < b.rank()? { (a, b) } else { (b, a) };
    if wants_contact && large.slot.is_constant && large.is_clear_of(small)? {
        return Ok(false);
    }
    let forward = small.moved(large.header.srid, &large.header.bounds)?;
    if let (Some(point), Some(other)) = (small.point(), large.point())
        && forward.as_ref().map_or(true, |moved| moved.header.point() != Some(other))
        && let Ok(back) = large.moved(small.header.srid, &small.header.bounds)?
        && back.header.point() == Some(point)
    {
        // A point equals its transformed copy, though the way back would round it.
        large.adopt(back)?;
        return Ok(true);
    }
    match forward {
        Ok(moved) => small.adopt(moved)?,
        Err(error) if error.condition != Condition::TransformFailed => return Err(error.into()),
        Err(_) if small.point().is_some() || large.is_clear_of(small)? => return Ok(false),
        Err(_) => match large.moved(small.header.srid, &small.header.bounds)? {
            Ok(moved) => large.adopt(moved)?,
            Err(_) => {
                let in_degrees = [&*small, &*large].into_iter().find(|o| o.header.srid == WGS_84);
                let beside = in_degrees.map_or(Rect::EMPTY, |operand| operand.header.bounds);
                for operand in [small, large].into_iter().filter(|o| o.header.srid != WGS_84) {
                    operand.adopt(operand.moved(WGS_84, &beside)??)?;
                }
            }
        },
    }
    Ok(true)
}

impl Operand<'_> {
    /// An empty operand has no position, so it suits any system.
    #[inline(always)]
    pub fn is_foreign_to(&self, other: &Operand) -> bool {
        self.header.srid != other.header.srid && !self.is_empty() && !other.is_empty()
    }

    /// Moves it into the system of another operand.
    #[inline(never)]
    pub fn align_with(&mut self, first: &Operand) -> Result<()> {
        self.adopt(self.moved(first.header.srid, &first.header.bounds)??)
    }

    /// As [`Self::align_with`], where only what is within `reach` of the other's box matters. Gives
    /// false, without moving it, if nothing is.
    #[inline(never)]
    pub fn align_near(&mut self, first: &Operand, reach: f64) -> Result<bool> {
        let (srid, bounds) = (first.header.srid, &first.header.bounds);
        let moved = match self.moved(srid, bounds)? {
            Ok(moved) => moved,
            Err(error) if error.condition != Condition::TransformFailed => return Err(error.into()),
            Err(_) if self.point().is_some() => return Ok(false),
            Err(_) => {
                let near = bounds.expanded(reach.max(0.0));
                Rc::new(Entry::computed(reference::aligned_near(self.geometry()?, srid, &near)?))
            }
        };
        (!moved.header.is_empty()).then(|| self.adopt(moved)).transpose().map(|done| done.is_some())
    }

    /// Its copy in another system, for comparing with what lies in `beside` there. The inner error
    /// says that the system cannot show it.
    fn moved(&self, srid: i32, beside: &Rect) -> Result<sqlmm_geometry::Result<Rc<Entry>>> {
        reference::require_known_srids(srid, self.header.srid)?;
        let transform = reference::transform_between(self.header.srid, srid)?;
        let shift = transform.sheet_shift(beside);
        self.entry()?.reprojected(transform, srid, shift, || self.geometry())
    }

    /// Is its box certain to miss that of an operand in another system?
    fn is_clear_of(&self, other: &Operand) -> Result<bool> {
        let transform = reference::transform_between(self.header.srid, other.header.srid)?;
        let windows = self.entry()?.windows(transform);
        Ok(windows.is_some_and(|windows| !windows.may_meet(&other.header.bounds)))
    }

    fn rank(&self) -> Result<((bool, f64, bool), i32)> {
        let srid = self.header.srid;
        let unknown = || lookup::unknown(Condition::TransformFailed, srid);
        Ok((lookup::system(srid)?.ok_or_else(unknown)?.rank(&self.header.bounds), srid))
    }

    fn become_box(&mut self) -> Result<()> {
        if self.point().is_some() { Ok(()) } else { self.adopt(self.entry()?.boxed()) }
    }
}
