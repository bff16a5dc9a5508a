//! Estimates the share of rows, or of pairs of rows, that a spatial condition keeps.

use std::rc::Rc;

use pgrx::pg_sys::{self, Datum, List, Oid, PlannerInfo, SpecialJoinInfo};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::{Density, Target};
use sqlmm_geometry::{Geometry, Rect, Shape};

use super::analyze::density_in;
use super::catalog::function_name;
use super::condition::Condition;
use super::expression::Expression;
use crate::bridge::{Call, Internal, Result, export};
use crate::spatial::reference::{aligned, metric};
use crate::spatial::table_index::Probe;

export!(operator_selectivity);

/// Spatial conditions are usually narrow, so without statistics the index gets the benefit.
const UNKNOWN_SHARE: f64 = 1e-4;

/// Serves as both the restriction and the join estimator of an operator.
fn operator_selectivity(
    call: Call,
    root: Internal<PlannerInfo>,
    operator: Oid,
    arguments: Internal<List>,
    _relation_or_join_type: Datum,
    join: Option<Internal<SpecialJoinInfo>>,
) -> Result<f64> {
    // SAFETY: the planner's pointers are valid during the call.
    let (estimator, function, arguments) = unsafe {
        let estimator = Estimator::new(root.0, join.and_then(|join| join.0.as_ref()));
        (estimator, pg_sys::get_opcode(operator), Expression::all_in(arguments.0))
    };
    Ok(match (function_name(call.schema(), function).as_deref(), &arguments[..]) {
        (Some("sqlmm_may_match"), &[column, probe]) => estimator.share_probed(call, column, probe),
        _ => estimator.share(Condition::of(call.schema(), function, &arguments)),
    })
}

/// What is known of an operand while planning.
enum Operand {
    Constant(Header),
    /// With the rows of its table, if that is the inner side of a semi-join.
    Column(Rc<Density>, Option<f64>),
    Unknown,
}

pub struct Estimator<'a> {
    root: *mut PlannerInfo,
    semi_join: Option<&'a SpecialJoinInfo>,
}

impl<'a> Estimator<'a> {
    /// # Safety
    /// `root` must be the planner state of the expressions that are estimated.
    pub unsafe fn new(root: *mut PlannerInfo, join: Option<&'a SpecialJoinInfo>) -> Self {
        use pg_sys::JoinType::{JOIN_ANTI, JOIN_SEMI};
        Self { root, semi_join: join.filter(|join| matches!(join.jointype, JOIN_SEMI | JOIN_ANTI)) }
    }

    pub fn share(&self, condition: Option<Condition>) -> f64 {
        // Such as a pattern of `ST_Relate` that holds for shapes that are apart.
        let Some(condition) = condition else { return 1.0 / 3.0 };
        // SAFETY: the radius is a double and the unit is text.
        let (radius, unit) = unsafe {
            let radius = condition.radius.and_then(|radius| radius.estimated(self.root).constant());
            (radius, condition.unit.and_then(|unit| unit.estimated(self.root).constant()))
        };
        self.share_within(condition.operands.map(|side| self.operand(side)), radius, unit)
    }

    /// The share for the condition that [`super::support`] derives for an index.
    fn share_probed(&self, call: Call, column: Expression, probe: Expression) -> f64 {
        // SAFETY: the right operand is a probe.
        if let Some(probe) = unsafe { probe.estimated(self.root).constant::<Probe>() } {
            let other = Header::read(probe.geometry).map_or(Operand::Unknown, Operand::Constant);
            return match [self.operand(column), other] {
                // Every row must be transformed, and the index can rule out none.
                [Operand::Column(density, _), Operand::Constant(other)]
                    if density.srid != other.srid && !probe.column_is_first =>
                {
                    1.0
                }
                operands => self.share_within(operands, Some(probe.radius), probe.unit),
            };
        }
        let makes_probe = |function: Oid| {
            let name = function_name(call.schema(), function);
            matches!(name.as_deref(), Some("sqlmm_shape_probe" | "sqlmm_box_probe"))
        };
        let made = probe.as_call().filter(|(function, _)| makes_probe(*function));
        self.share(made.map(|(_, arguments)| Condition {
            operands: [column, arguments[0]],
            box_operator: None,
            radius: arguments.get(2).copied(),
            unit: arguments.get(3).copied(),
        }))
    }

    fn share_within(&self, operands: [Operand; 2], radius: Option<f64>, unit: Option<&str>) -> f64 {
        use Operand::{Column, Constant, Unknown};

        let around = |density: &Density, srid: i32, bounds: &Rect| {
            let bounds = in_system(bounds, srid, density.srid).unwrap_or(Rect::EMPTY);
            windows_around(&bounds, density.srid, radius.unwrap_or(0.0), unit)
                .unwrap_or(vec![bounds])
        };
        let joining = |a: &Density, b: &Density| a.share_joining(b, |row| around(a, b.srid, row));
        let share = match &operands {
            [Column(density, _), Constant(other)] | [Constant(other), Column(density, _)] => {
                let windows = around(density, other.srid, &other.bounds);
                windows.iter().map(|window| density.share_meeting(window)).sum()
            }
            [Column(a, _), Column(b, _)] => joining(a, b),
            // Searches tend to be made where the data is.
            [Column(density, _), Unknown] | [Unknown, Column(density, _)] => {
                joining(density, density).max(UNKNOWN_SHARE)
            }
            _ => UNKNOWN_SHARE,
        };
        // A semi-join asks for the share of outer rows that find any partner.
        let inner_rows = operands.iter().find_map(|operand| match operand {
            Column(_, rows) => *rows,
            _ => None,
        });
        let share = inner_rows.map_or(share, |rows| 1.0 - (-share * rows).exp());
        if share.is_nan() { UNKNOWN_SHARE } else { share.clamp(1e-10, 1.0) }
    }

    fn operand(&self, expression: Expression) -> Operand {
        let mut column = pg_sys::VariableStatData::default();
        // SAFETY: the operand is a geometry, and its statistics are released after reading.
        unsafe {
            if let Some(header) = expression.estimated(self.root).constant() {
                return Operand::Constant(header);
            }
            pg_sys::examine_variable(self.root, expression.raw(), 0, &mut column);
            let (Some(release), false) = (column.freefunc, column.statsTuple.is_null()) else {
                return Operand::Unknown;
            };
            let density = density_in(column.statsTuple);
            pg_sys::ffi::pg_guard_ffi_boundary(|| release(column.statsTuple));
            let inner_table = self
                .semi_join
                .zip(column.rel.as_ref())
                .filter(|(join, table)| pg_sys::bms_is_subset(table.relids, join.syn_righthand));
            let inner_rows = inner_table.map(|(_, table)| table.rows);
            density.map_or(Operand::Unknown, |density| Operand::Column(density, inner_rows))
        }
    }
}

fn in_system(bounds: &Rect, from: i32, to: i32) -> Option<Rect> {
    if from == to || bounds.is_empty() {
        return Some(*bounds);
    }
    Some(aligned(Geometry::planar(from, Shape::rectangle(bounds)), to).ok()?.shape.bounds())
}

fn windows_around(bounds: &Rect, srid: i32, radius: f64, unit: Option<&str>) -> Option<Vec<Rect>> {
    (radius > 0.0 && !bounds.is_empty()).then_some(())?;
    let metric = unit.map(|unit| metric(srid, unit)).transpose().ok()?;
    let shape =
        if bounds.min == bounds.max { Shape::point(bounds.min) } else { Shape::rectangle(bounds) };
    Some(Target::new(shape, radius, metric.as_deref())?.windows())
}
