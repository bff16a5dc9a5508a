//! The streamed row's side of the spatial condition: what to look for, and the quick answers.
//!
//! Rows are ruled out as a table's index rules them out. A pair that the predicate might refuse
//! with an error is never ruled out, so the predicate raises what it would in a nested loop.

use pgrx::pg_sys::PlanState;
use sqlmm_geometry::algorithm::distance::{Link, are_beyond, link_from};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::kernel::prepared::Location;
use sqlmm_geometry::table_index::join::{Filter, JoinIndex, Locator, Walk};
use sqlmm_geometry::table_index::{BoxRelation, Target};
use sqlmm_geometry::{Rect, Xy};

use super::context::{Context, Value};
use crate::bridge::{FromDatum, Result};
use crate::spatial::Stored;
use crate::spatial::planner::{Condition, Dialect, Question, Routine};
use crate::spatial::table_index::Probe;
use crate::spatial::table_index::search::target::target_in;

/// A streamed shape gets an index of its own once it has met this many points.
const POINTS_THAT_PAY: usize = 16;
/// One that is stored in this many bytes gets it at once.
const LARGE_SHAPE: usize = 512;

pub struct Searcher {
    routine: Routine,
    /// Which of the predicate's operands is the indexed one.
    indexed_position: usize,
    radius_argument: Option<Value>,
    unit_argument: Option<Value>,
    /// It is reset for each streamed row.
    context: Context,
    origin: Option<Origin>,
    radius: f64,
    unit: String,
    locator: Option<Box<Locator>>,
    points_met: usize,
}

/// The streamed row's operand.
struct Origin {
    stored: Stored,
    header: Header,
}

/// What can be told of a pair without calling the predicate.
pub enum Shortcut {
    Answer(bool),
    /// The answer follows from this point and the indexed row's shape.
    Locate(Xy),
    None,
}

impl Searcher {
    /// # Safety
    /// The condition must be one of this node's plan.
    pub unsafe fn new(
        condition: &Condition,
        indexed_position: usize,
        node: *mut PlanState,
        context: Context,
    ) -> Self {
        // SAFETY: the caller vouches for the expressions.
        let [radius_argument, unit_argument] = [condition.radius, condition.unit]
            .map(|argument| argument.map(|argument| unsafe { Value::new(argument, node) }));
        Self {
            routine: condition.routine,
            indexed_position,
            radius_argument,
            unit_argument,
            context,
            origin: None,
            radius: 0.0,
            unit: String::new(),
            locator: None,
            points_met: 0,
        }
    }

    /// Does locating a point in the other operand answer the predicate?
    pub fn may_locate(&self) -> bool {
        use Question::{Contact, Near};
        matches!(self.routine.question, Contact(Some(_)) | Near { is_sufficient: true })
            && self.unit_argument.is_none()
    }

    /// Turns to the row that is in the scan row. With a NULL for any argument, it finds nothing.
    #[inline]
    pub fn aim(&mut self, geometry: Option<Stored>) -> Result<()> {
        (self.origin, self.locator, self.points_met) = (None, None, 0);
        let Some(stored) = geometry else { return Ok(()) };
        if let Some(argument) = self.radius_argument {
            let Some(radius) = argument.evaluate(self.context) else { return Ok(()) };
            // SAFETY: the radius is a double.
            self.radius = unsafe { f64::from_datum(radius) }?;
        }
        if let Some(argument) = self.unit_argument {
            let Some(unit) = argument.evaluate(self.context) else { return Ok(()) };
            // SAFETY: the unit is text, and is copied before the context is reset.
            self.context.run(|| unsafe { <&str>::from_datum(unit) })?.clone_into(&mut self.unit);
        }
        self.origin = Some(Origin { stored, header: stored.header()? });
        Ok(())
    }

    #[inline]
    pub fn next_candidate(&self, walk: &mut Walk, index: &JoinIndex) -> Result<Option<usize>> {
        let Some(origin) = &self.origin else { return Ok(None) };
        // Most of the box of a country or a river lies far from its shape.
        let may_hold = self.locator.as_deref().filter(|_| self.radius >= 0.0).map(|locator| {
            move |srid: i32, bounds: &Rect| {
                let near = Filter::window_around(bounds, self.radius);
                srid != origin.header.srid || locator.prepared.may_meet(&near)
            }
        });
        walk.next(index, |srid| self.filter(origin, srid), may_hold)
    }

    #[inline]
    fn filter(&self, origin: &Origin, srid: i32) -> Result<Filter> {
        let Routine { question, dialect, .. } = self.routine;
        let (header, is_standard) = (&origin.header, dialect == Dialect::Standard);
        let only_empty_rows =
            |can_match| if can_match { Filter::EmptyRows } else { Filter::Nothing };
        Ok(match question {
            Question::Boxes(relation) if header.is_empty() => {
                only_empty_rows(relation == BoxRelation::Same)
            }
            Question::Boxes(relation) => {
                if srid == header.srid || srid == 0 || header.srid == 0 || !is_standard {
                    Filter::Window(relation.window(&header.bounds, self.indexed_position == 0))
                } else if relation.needs_contact() {
                    self.target_filter(srid)?
                } else {
                    Filter::Everything
                }
            }
            _ if self.radius.is_nan() => Filter::Everything,
            _ if !is_standard && (srid != header.srid || self.radius < 0.0) => Filter::Everything,
            _ if header.is_empty() => only_empty_rows(question == Question::Contact(None)),
            _ if srid == header.srid && self.unit_argument.is_none() => {
                Filter::Window(Filter::window_around(&header.bounds, self.radius))
            }
            _ => self.target_filter(srid)?,
        })
    }

    #[inline(never)]
    fn target_filter(&self, srid: i32) -> Result<Filter> {
        Ok(self.target(srid)?.map_or(Filter::Everything, |target| Filter::Target(target.into())))
    }

    /// What a table's index would look for among keys of this SRID, if it can rule out any.
    pub fn target(&self, srid: i32) -> Result<Option<Target>> {
        let Some(origin) = &self.origin else { return Ok(None) };
        self.context.run(|| {
            let probe = Probe {
                geometry: &origin.stored.0.bytes(),
                column_is_first: self.indexed_position == 0,
                boxes_only: matches!(self.routine.question, Question::Boxes(_)),
                radius: self.radius,
                unit: self.unit_argument.map(|_| &*self.unit),
                digest: 0,
            };
            target_in(srid, &probe, self.routine.question == Question::Distance)
        })
    }

    pub fn origin(&self) -> Option<&Header> {
        self.origin.as_ref().map(|origin| &origin.header)
    }

    /// Only for operands that are in one system and not empty, on which all dialects agree.
    #[inline]
    pub fn shortcut(&mut self, indexed: &Header) -> Result<Shortcut> {
        let Some(Origin { stored, header }) = &self.origin else { return Ok(Shortcut::None) };
        if header.srid != indexed.srid || header.is_empty() || indexed.is_empty() {
            return Ok(Shortcut::None);
        }
        if let Question::Boxes(relation) = self.routine.question {
            let mut boxes = [&header.bounds; 2];
            boxes[self.indexed_position] = &indexed.bounds;
            return Ok(Shortcut::Answer(relation.holds(boxes[0], boxes[1])));
        }
        if !(self.may_locate() && self.radius >= 0.0 && self.radius.is_finite()) {
            return Ok(Shortcut::None);
        }
        let is_near = self.radius_argument.is_some();
        Ok(match (header.point(), indexed.point()) {
            (Some(a), Some(b)) if is_near => {
                Shortcut::Answer(Link::between(a, b).distance <= self.radius)
            }
            _ if is_near && are_beyond(&header.bounds, &indexed.bounds, self.radius) => {
                Shortcut::Answer(false)
            }
            (Some(point), None) => Shortcut::Locate(point),
            (None, Some(point)) => {
                self.points_met += 1;
                let is_large = self.points_met == 1 && stored.0.length() > LARGE_SHAPE;
                if self.locator.is_none() && (is_large || self.points_met == POINTS_THAT_PAY) {
                    self.locator = Some(Box::new(Locator::new(&stored.decode()?.shape)));
                }
                let locate = |shape| self.answer(point, self.indexed_position, shape);
                self.locator.as_deref().and_then(locate).map_or(Shortcut::None, Shortcut::Answer)
            }
            _ => Shortcut::None,
        })
    }

    /// The answer that [`Shortcut::Locate`] leaves open.
    #[inline]
    pub fn located(&self, point: Xy, indexed: &Locator) -> Option<bool> {
        self.answer(point, 1 - self.indexed_position, indexed)
    }

    #[inline]
    fn answer(&self, point: Xy, point_position: usize, shape: &Locator) -> Option<bool> {
        let location = shape.locate(point);
        match self.routine.question {
            Question::Contact(predicate) => predicate?.by_location(point_position, location),
            _ if location == Location::Interior && shape.prepared.dimension() == 2 => Some(true),
            _ => Some(link_from(point, &shape.prepared, Some(self.radius)).is_some()),
        }
    }
}
