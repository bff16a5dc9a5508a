//! Takes apart the calls that a search by place can serve.

use pgrx::pg_sys::{self, Oid};

use super::expression::Expression;
use super::routine::{Dialect, Question, Routine};
use crate::spatial::reference::GEOGRAPHY_UNIT;

/// A predicate that can be true only for operands in certain places, or a distance.
#[derive(Clone, Copy)]
pub struct Condition {
    pub routine: Routine,
    pub operands: [Expression; 2],
    /// No operands that are farther apart satisfy it.
    pub radius: Option<Expression>,
    pub unit: Option<Expression>,
}

/// In metres. Shapes of the type `geography` count as meeting when they are a little apart.
const GEOGRAPHY_TOLERANCE: f64 = 0.001;

/// No distance on the ellipsoid exceeds that on the mean sphere by this factor.
pub const SPHERE_ALLOWANCE: f64 = 1.01;

impl Condition {
    pub fn of(function: Oid, arguments: &[Expression]) -> Option<Self> {
        let routine = Routine::of(function)?;
        let (&operands, rest) = arguments.split_first_chunk()?;
        let of_type = |wanted| rest.iter().copied().find(|argument| argument.type_of() == wanted);
        let (mut radius, mut unit) = (of_type(pg_sys::FLOAT8OID), of_type(pg_sys::TEXTOID));
        if routine.question == Question::Pattern {
            // SAFETY: the argument is text.
            demands_contact(unsafe { unit.take()?.constant() }?).then_some(())?;
        }
        if routine.dialect == Dialect::Geography {
            // SAFETY: the argument is a boolean.
            let is_true = |flag: Expression| unsafe { flag.constant() } == Some(true);
            let may_use_sphere = !of_type(pg_sys::BOOLOID).is_none_or(is_true);
            unit = Some(Expression::text(GEOGRAPHY_UNIT));
            radius = match (routine.question, radius) {
                (Question::Distance, _) if may_use_sphere => return None,
                (Question::Distance, _) => None,
                (_, Some(radius)) if may_use_sphere => Some(radius.times(SPHERE_ALLOWANCE)),
                _ => radius.or_else(|| Some(Expression::double(GEOGRAPHY_TOLERANCE))),
            };
        }
        Some(Self { routine, operands, radius, unit })
    }

    pub fn of_call(call: Expression) -> Option<Self> {
        let (function, arguments) = call.as_call()?;
        Self::of(function, &arguments)
    }

    pub fn is_distance(&self) -> bool {
        self.routine.question == Question::Distance
    }

    /// What a search needs to know when the operand at this position is the one searched for.
    pub fn search_terms(&self, searched: usize) -> impl Iterator<Item = Expression> {
        [Some(self.operands[1 - searched]), self.radius, self.unit].into_iter().flatten()
    }

    /// The probe for such a search.
    pub fn probe(&self, searched: usize) -> Option<Expression> {
        let other = self.operands[1 - searched];
        self.routine.shape_probe(other, searched == 0, self.radius, self.unit)
    }
}

/// Does a well-formed pattern ask that an interior or boundary meet the other's?
fn demands_contact(pattern: &str) -> bool {
    let cells = pattern.as_bytes();
    cells.len() == 9
        && cells.iter().all(|cell| b"TtFf012*".contains(cell))
        && [0, 1, 3, 4].iter().any(|&cell| b"Tt012".contains(&cells[cell]))
}
