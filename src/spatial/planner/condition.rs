//! Recognises the calls that can be true only where two geometries lie near each other.

use pgrx::pg_sys::Oid;

use super::catalog::function_name;
use super::expression::Expression;

pub struct Condition {
    pub operands: [Expression; 2],
    /// The operator, if the call compares boxes instead of shapes.
    pub box_operator: Option<&'static str>,
    pub radius: Option<Expression>,
    pub unit: Option<Expression>,
}

impl Condition {
    pub fn of(schema: Oid, function: Oid, arguments: &[Expression]) -> Option<Self> {
        let (&operands, rest) = arguments.split_first_chunk()?;
        let shapes = Self { operands, box_operator: None, radius: None, unit: None };
        let boxes = |operator| Self { box_operator: Some(operator), ..shapes };
        Some(match function_name(schema, function)?.as_str() {
            "st_intersects" | "st_touches" | "st_crosses" | "st_overlaps" | "st_equals"
            | "st_within" | "st_contains" | "st_covers" | "st_coveredby" => shapes,
            // SAFETY: the third argument of `ST_Relate` is text.
            "st_relate" if demands_contact(unsafe { rest.first()?.constant() }?) => shapes,
            "st_dwithin" => {
                Self { radius: rest.first().copied(), unit: rest.get(1).copied(), ..shapes }
            }
            "sqlmm_boxes_meet" => boxes("&&"),
            "sqlmm_box_covers" => boxes("~"),
            "sqlmm_box_covered" => boxes("@"),
            _ => return None,
        })
    }
}

/// Does a well-formed pattern ask that an interior or boundary meet the other's?
fn demands_contact(pattern: &str) -> bool {
    let cells = pattern.as_bytes();
    cells.len() == 9
        && cells.iter().all(|cell| b"TtFf012*".contains(cell))
        && [0, 1, 3, 4].iter().any(|&cell| b"Tt012".contains(&cells[cell]))
}
