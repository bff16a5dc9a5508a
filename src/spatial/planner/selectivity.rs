//! Estimates the share of rows, or of pairs of rows, that a spatial condition keeps.

use std::rc::Rc;

use pgrx::pg_sys::{self, Datum, List, Oid, PlannerInfo, SpecialJoinInfo};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::{BoxRelation, Density, Target};
use sqlmm_geometry::{Rect, Shape};

use super::analyze::density_in;
use super::catalog::Declaration;
use super::condition::Condition;
use super::expression::Expression;
use super::routine::Question;
use crate::bridge::{Internal, Result, export};
use crate::spatial::reference::{metric, transform_between};
use crate::spatial::table_index::Probe;

export!(operator_selectivity);

/// Spatial conditions are usually narrow, so without statistics the index gets the benefit.
const UNKNOWN_SHARE: f64 = 1e-4;
/// What the server assumes of a condition that it knows nothing about.
const BROAD_SHARE: f64 = 1.0 / 3.0;

/// Serves as both the restriction and the join estimator of an operator.
fn operator_selectivity(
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
    Ok(match (Condition::of(function, &arguments), &arguments[..]) {
        (None, &[column, probe]) if has_symbol(function, &["may_match"]) => {
            estimator.share_probed(column, probe)
        }
        // Any other operator that names this estimator asks whether two boxes meet.
        (None, &[a, b]) => estimator.share_near([a, b], None, None),
        (condition, _) => estimator.share(condition),
    })
}

fn has_symbol(function: Oid, endings: &[&str]) -> bool {
    let ends_so = |symbol: &str| endings.iter().any(|ending| symbol.ends_with(ending));
    Declaration::of(function).is_some_and(|declared| ends_so(&declared.symbol))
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
        let Some(Condition { routine, operands, radius, unit }) = condition else {
            return BROAD_SHARE;
        };
        match routine.question {
            Question::Boxes(relation) if !relation.needs_contact() => {
                self.share_beside(relation, operands)
            }
            _ => self.share_near(operands, radius, unit),
        }
    }

    fn share_beside(&self, relation: BoxRelation, operands: [Expression; 2]) -> f64 {
        let (density, other, other_is_second) = match operands.map(|side| self.operand(side)) {
            [Operand::Column(density, _), Operand::Constant(other)] => (density, other, true),
            [Operand::Constant(other), Operand::Column(density, _)] => (density, other, false),
            _ => return BROAD_SHARE,
        };
        let bounds = in_system(&other.bounds, other.srid, density.srid);
        bounds.filter(|bounds| !bounds.is_empty()).map_or(BROAD_SHARE, |bounds| {
            density.share_meeting(&relation.window(&bounds, other_is_second))
        })
    }

    fn share_near(
        &self,
        operands: [Expression; 2],
        radius: Option<Expression>,
        unit: Option<Expression>,
    ) -> f64 {
        // SAFETY: the radius is a double and the unit is text.
        let (radius, unit) = unsafe {
            let radius = radius.and_then(|radius| radius.estimated(self.root).constant());
            (radius, unit.and_then(|unit| unit.estimated(self.root).constant()))
        };
        self.share_within(operands.map(|side| self.operand(side)), radius, unit)
    }

    /// The share for the condition that [`super::support`] derives for an index.
    fn share_probed(&self, column: Expression, probe: Expression) -> f64 {
        // SAFETY: the right operand is a probe.
        if let Some(probe) = unsafe { probe.estimated(self.root).constant::<Probe>() } {
            let other = Header::read(probe.geometry).map_or(Operand::Unknown, Operand::Constant);
            let operands = [self.operand(column), other];
            return self.share_within(operands, Some(probe.radius), probe.unit);
        }
        let makes_probe = |function| has_symbol(function, &["shape_probe", "box_probe"]);
        let made = probe.as_call().filter(|(function, _)| makes_probe(*function));
        made.map_or(BROAD_SHARE, |(_, arguments)| {
            let [radius, unit] = [2, 3].map(|position| arguments.get(position).copied());
            self.share_near([column, arguments[0]], radius, unit)
        })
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
            // Estimates show where rows lie, so they are only for those who may read every row.
            let density = column.acl_ok.then(|| density_in(column.statsTuple)).flatten();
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
    if from == to || from == 0 || to == 0 || bounds.is_empty() {
        return Some(*bounds);
    }
    let windows = transform_between(from, to).ok()?.windows(bounds);
    Some(windows.map_or(Rect::EVERYTHING, |windows| windows.bounds))
}

fn windows_around(bounds: &Rect, srid: i32, radius: f64, unit: Option<&str>) -> Option<Vec<Rect>> {
    (radius > 0.0 && !bounds.is_empty()).then_some(())?;
    let metric = unit.map(|unit| metric(srid, unit)).transpose().ok()?;
    let shape =
        if bounds.min == bounds.max { Shape::point(bounds.min) } else { Shape::rectangle(bounds) };
    Some(Target::new(shape, radius, metric.as_deref())?.windows())
}
