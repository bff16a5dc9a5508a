//! The functions behind the box operators and the probe operators.

use pgrx::{PgMemoryContexts, pg_sys};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::{BoxRelation, Key};

use crate::bridge::{Call, Result, Varlena, export};
use crate::spatial::Stored;
use crate::spatial::operand::distance::{distance_in, planar_distance};
use crate::spatial::operand::{Slot, compare_boxes, with_slots};
use crate::spatial::table_index::search::{Search, Verdict};
use crate::spatial::table_index::{Probe, Strategy};

export!(may_match, probe_distance);

/// Each operator's function, then its twin in PostGIS's dialect, which ignores SRIDs.
macro_rules! box_operators {
    ($($standard:ident $postgis:ident: $relation:ident,)*) => {$(
        export!($standard, $postgis);

        fn $standard(call: Call, a: Stored, b: Stored) -> Result<bool> {
            compare_boxes(call, [a, b], BoxRelation::$relation)
        }

        fn $postgis(a: Header, b: Header) -> Result<bool> {
            Ok(BoxRelation::$relation.holds(&a.bounds, &b.bounds))
        }
    )*};
}

box_operators! {
    boxes_meet postgis_boxes_meet: Meets,
    boxes_same postgis_boxes_same: Same,
    box_covers postgis_box_covers: Covers,
    box_covered postgis_box_covered: Covered,
    box_left postgis_box_left: Left,
    box_overleft postgis_box_overleft: OverLeft,
    box_right postgis_box_right: Right,
    box_overright postgis_box_overright: OverRight,
    box_below postgis_box_below: Below,
    box_overbelow postgis_box_overbelow: OverBelow,
    box_above postgis_box_above: Above,
    box_overabove postgis_box_overabove: OverAbove,
}

/// Runs on the rows of a bitmap scan that knows only their pages.
fn may_match(call: Call, row: Header, probe: Varlena) -> Result<bool> {
    let judge = |search: &mut Search| search.judge(&Key::of(&row), true, Strategy::MayMatch, probe);
    // SAFETY: the state is always a `Search`.
    Ok(unsafe { call.with_state(judge) }? != Verdict::No)
}

/// The probe's geometry as a value of its own, for as long as the probe stays the same.
#[derive(Default)]
struct Origin {
    current: Option<(u128, Stored)>,
    slot: Slot,
    row_slot: Slot,
}

/// The `ST_Distance` call that the planner turned into this operator.
fn probe_distance(call: Call, row: Stored, probe: Probe) -> Result<Option<f64>> {
    let measure = |origin: &mut Origin| {
        let stored = match origin.current {
            Some((digest, stored)) if digest == probe.digest => stored,
            _ => origin.replace(call, &probe)?,
        };
        let mut operands = [(&origin.row_slot, row), (&origin.slot, stored)];
        if !probe.column_is_first {
            operands.reverse();
        }
        with_slots(operands, |a, b| match probe.unit {
            Some(unit) => distance_in(unit, a, b),
            None => planar_distance(a, b),
        })
    };
    // SAFETY: the state is always an `Origin`.
    unsafe { call.with_state(measure) }
}

impl Origin {
    fn replace(&mut self, call: Call, probe: &Probe) -> Result<Stored> {
        // SAFETY: the copy lives in the same memory as this state, and only this state points to it.
        let stored = unsafe {
            if let Some((_, previous)) = self.current.take() {
                pg_sys::pfree(previous.0.as_ptr().cast());
            }
            let mut memory = PgMemoryContexts::For((*(*call.raw()).flinfo).fn_mcxt);
            Stored(memory.switch_to(|_| Varlena::from_parts(&[probe.geometry]))?)
        };
        (self.current, self.slot) = (Some((probe.digest, stored)), Slot::constant());
        Ok(stored)
    }
}
