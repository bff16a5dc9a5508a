//! Knows the routines that indexes and joins can serve, in whichever extension declares them.
//!
//! A routine is ours if it has our support function. Its name, or failing that its entry point,
//! says what it asks. The helpers that go with it lie in its schema and take its operands' type.

use pgrx::pg_sys::{self, Oid};
use sqlmm_geometry::algorithm::relate::Predicate;
use sqlmm_geometry::table_index::BoxRelation;

use super::catalog::{Declaration, function_named};
use super::expression::Expression;

#[derive(Clone, Copy, PartialEq)]
pub enum Question {
    /// True only for shapes that meet or are both empty. Where one of them is a point, it has the
    /// answer of the named relation, if there is one.
    Contact(Option<Predicate>),
    /// As `Contact`, for some values of its third argument.
    Pattern,
    /// True only for shapes that come within the distance of its third argument.
    Near {
        is_sufficient: bool,
    },
    Boxes(BoxRelation),
    Distance,
}

fn question(name: &str) -> Option<Question> {
    use Question::{Boxes, Contact, Distance, Near, Pattern};
    Some(match name {
        "st_intersects" => Contact(Some(Predicate::Intersects)),
        "st_touches" => Contact(Some(Predicate::Touches)),
        "st_within" => Contact(Some(Predicate::Within)),
        "st_contains" => Contact(Some(Predicate::Contains)),
        "st_covers" => Contact(Some(Predicate::Covers)),
        "st_coveredby" => Contact(Some(Predicate::CoveredBy)),
        "st_crosses" | "st_overlaps" | "st_equals" | "st_orderingequals" => Contact(None),
        "st_containsproperly" | "st_3dintersects" => Contact(None),
        "st_relate" => Pattern,
        "st_dwithin" => Near { is_sufficient: true },
        "st_dfullywithin" | "st_3ddwithin" | "st_3ddfullywithin" => Near { is_sufficient: false },
        "st_distance" | "distance" => Distance,
        "boxes_meet" => Boxes(BoxRelation::Meets),
        "boxes_same" => Boxes(BoxRelation::Same),
        "box_covers" => Boxes(BoxRelation::Covers),
        "box_covered" => Boxes(BoxRelation::Covered),
        "box_left" => Boxes(BoxRelation::Left),
        "box_overleft" => Boxes(BoxRelation::OverLeft),
        "box_right" => Boxes(BoxRelation::Right),
        "box_overright" => Boxes(BoxRelation::OverRight),
        "box_below" => Boxes(BoxRelation::Below),
        "box_overbelow" => Boxes(BoxRelation::OverBelow),
        "box_above" => Boxes(BoxRelation::Above),
        "box_overabove" => Boxes(BoxRelation::OverAbove),
        _ => return None,
    })
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    /// Operands in different systems are brought into one.
    Standard,
    /// Nothing is transformed. Box operators ignore SRIDs, and the other routines refuse a mixture.
    Postgis,
    /// As `Postgis`, with edges on the ellipsoid and distances in metres.
    Geography,
}

#[derive(Clone, Copy)]
pub struct Routine {
    pub question: Question,
    pub dialect: Dialect,
    /// The type of both operands.
    pub geometry: Oid,
    schema: Oid,
}

impl Routine {
    pub fn of(function: Oid) -> Option<Self> {
        let declared = Declaration::of(function).filter(|declared| declared.is_strict)?;
        let support = Declaration::of(declared.support?)?;
        let [geometry, second] = *declared.parameters.first_chunk()?;
        (support.symbol == "sqlmm_planner_support" && geometry == second).then_some(())?;
        let dialect = match &declared.symbol {
            symbol if symbol.contains("geography") => Dialect::Geography,
            symbol if symbol.starts_with("sqlmm_postgis_") => Dialect::Postgis,
            _ => Dialect::Standard,
        };
        let bare_symbol = ["sqlmm_", "postgis_", "geography_"]
            .iter()
            .fold(&*declared.symbol, |rest, prefix| rest.trim_start_matches(prefix));
        let question = question(&declared.name).or_else(|| question(bare_symbol))?;
        Some(Self { question, dialect, geometry, schema: declared.schema })
    }

    /// A probe for all that lies within a radius of a shape.
    pub fn shape_probe(
        &self,
        shape: Expression,
        column_is_first: bool,
        radius: Option<Expression>,
        unit: Option<Expression>,
    ) -> Option<Expression> {
        let side = Expression::boolean(column_is_first);
        let mut arguments = vec![shape, side, radius.unwrap_or_else(|| Expression::double(0.0))];
        arguments.extend(unit);
        let types = [self.geometry, pg_sys::BOOLOID, pg_sys::FLOAT8OID, pg_sys::TEXTOID];
        let function = function_named(self.schema, "sqlmm_shape_probe", &types[..arguments.len()]);
        Some(Expression::call(function?, &arguments))
    }

    /// A probe for all that meets the box of a shape.
    pub fn box_probe(&self, shape: Expression) -> Option<Expression> {
        let function = function_named(self.schema, "sqlmm_box_probe", &[self.geometry])?;
        Some(Expression::call(function, &[shape]))
    }
}
