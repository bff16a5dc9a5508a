//! Gives a table's rows nearest first, for one origin after another.
//!
//! The first searches are left to the ordered child. Once they have cost about as much as indexing
//! the table would, it is indexed in memory, so neither few searches nor many cost more than twice
//! the least. The ordered child also serves what the memory cannot: a table that is too large, and
//! an origin that is NULL, empty or in another system.

use std::ffi::CStr;

use pgrx::pg_sys::Plan;
use sqlmm_geometry::Rect;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::join::{Nearest, NearestFirst};
use sqlmm_geometry::table_index::{Key, Target};

use super::context::{Conditions, Context, Value};
use super::explain::{Counters, Explanation};
use super::input::{Child, Input};
use super::node::{Executor, Node};
use super::plan::{numbers_in, planned_condition};
use super::searcher::Searcher;
use super::table::{Row, Table};
use crate::bridge::{FromDatum, Result, items};
use crate::spatial::Stored;
use crate::spatial::planner::{Dialect, Expression, SPHERE_ALLOWANCE};

pub struct NearestScan {
    node: Node,
    /// The distance, then the conditions that depend on the outer row.
    expressions: Vec<Expression>,
    ordered: Child,
    source: Input,
    origin: Value,
    distance: Value,
    conditions: Conditions,
    /// What the index's bounds are multiplied by.
    bound_factor: f64,
    /// It holds the origin.
    search_context: Context,
    searcher: Searcher,
    queue: NearestFirst,
    /// How many searches are left to the ordered child, and how many of them are still to come.
    patience: usize,
    searches_to_wait: usize,
    table: Option<Table>,
    route: Route,
    counters: Counters,
}

enum Route {
    Undecided,
    Ordered,
    InMemory(Target),
}

impl Executor for NearestScan {
    const NAME: &CStr = c"NearestScan";

    unsafe fn begin(node: Node) -> Result<Self> {
        // SAFETY: the plan has these numbers, expressions and children, whose first columns agree.
        unsafe {
            let [position, patience, output_columns] = numbers_in(node.plan().custom_private);
            let expressions = Expression::all_in(node.plan().custom_exprs);
            let (condition, plans) =
                (planned_condition(expressions[0])?, items::<Plan>(node.plan().custom_plans));
            let ordered = Child::new(node, plans[0], 0..output_columns);
            let source = Input::new(node, plans[1], 0, condition.operands[position]);
            let mut operands = condition.operands;
            operands[position] = source.operand;
            let (search_context, may_be_spherical) =
                (node.new_context(), condition.routine.dialect == Dialect::Geography);
            Ok(Self {
                origin: Value::new(operands[1 - position], node.state()),
                distance: Value::new(expressions[0].with_operands(operands), node.state()),
                conditions: Conditions::new(Expression::list(&expressions[1..]), node.state()),
                bound_factor: if may_be_spherical { SPHERE_ALLOWANCE.recip() } else { 1.0 },
                searcher: Searcher::new(&condition, position, node.state(), search_context),
                node,
                expressions,
                ordered,
                source,
                search_context,
                queue: NearestFirst::default(),
                patience,
                searches_to_wait: patience,
                table: None,
                route: Route::Undecided,
                counters: Counters::default(),
            })
        }
    }

    fn advance(&mut self) -> Result<bool> {
        if let Route::Undecided = self.route {
            self.route = self.target()?.map_or(Route::Ordered, Route::InMemory);
        }
        let (Route::InMemory(target), Some(table)) = (&self.route, &self.table) else {
            return Ok(self.ordered.advance());
        };
        let context = self.node.context();
        let bound = |key: &Key| target.least_distance(key) * self.bound_factor;
        while let Some(found) = self.queue.next(&table.index, bound) {
            let (Nearest::Candidate(position) | Nearest::Certain(position)) = found;
            // SAFETY: the tuple is the source's, and the table is kept until the next rescan.
            unsafe { self.source.load(&table.rows[position].tuple) };
            if let Nearest::Certain(_) = found {
                return Ok(true);
            }
            self.counters.candidates += 1;
            context.reset();
            if self.conditions.hold(context) {
                // SAFETY: a distance is a double.
                let read = |distance| unsafe { f64::from_datum(distance) };
                self.queue
                    .measured(position, self.distance.evaluate(context).map(read).transpose()?);
            }
        }
        Ok(false)
    }

    fn rescan(&mut self) {
        self.ordered.is_changed_by(self.node);
        self.ordered.rewind();
        self.route = Route::Undecided;
        if self.source.is_changed_by(self.node) {
            (self.table, self.searches_to_wait) = (None, self.patience);
        }
    }

    fn end(&mut self) {
        self.table = None;
    }

    fn counters(&mut self) -> &mut Counters {
        &mut self.counters
    }

    fn explain(&self, explanation: &Explanation) {
        explanation.expressions(c"Nearest By", &self.expressions[..1]);
        explanation.expressions(c"Search Filter", &self.expressions[1..]);
        explanation.counters(&self.counters);
    }
}

impl NearestScan {
    /// Begins a search in memory, if that can and should be done.
    fn target(&mut self) -> Result<Option<Target>> {
        if self.searches_to_wait > 0 {
            self.searches_to_wait -= 1;
            return Ok(None);
        }
        if self.table.is_none() {
            self.table = self.read_source()?;
        }
        let Some(table) = &self.table else {
            self.searches_to_wait = usize::MAX;
            return Ok(None);
        };
        self.search_context.reset();
        let origin = self.origin.evaluate(self.search_context);
        // SAFETY: the origin is a geometry.
        let origin = origin.map(|origin| unsafe { Stored::from_datum(origin) });
        self.searcher.aim(origin.transpose()?)?;
        match self.searcher.origin().filter(|origin| !origin.is_empty()) {
            Some(origin) if self.queue.start(&table.index, origin.srid) => {
                self.searcher.target(origin.srid)
            }
            _ => Ok(None),
        }
    }

    /// `None` if it does not fit, or has no geometry to index.
    fn read_source(&mut self) -> Result<Option<Table>> {
        let mut table = Table::new();
        self.source.child.rewind();
        while let Some(row) = Row::read(&mut self.source, self.node.context(), false, true)? {
            table.push(row);
            if table.is_overfull() {
                return Ok(None);
            }
        }
        // A NULL is as far away as an empty value.
        let Some(any) = table.rows.iter().find_map(|row| row.header) else { return Ok(None) };
        for row in &mut table.rows {
            row.header.get_or_insert(Header { bounds: Rect::EMPTY, ..any });
        }
        self.counters.note_rows(table.rows.len(), 1);
        table.build_index(&mut self.counters);
        Ok(Some(table))
    }
}
