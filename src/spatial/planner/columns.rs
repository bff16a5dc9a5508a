//! What a plan node needs of expressions: where their values come from, and copies of them.

use pgrx::pg_sys::{self, NodeTag, Oid};

use super::Expression;

/// What tells one column of a query from the others.
#[derive(PartialEq)]
pub enum Source {
    /// By the number of its table, and its own.
    Column(i64, i16),
    Placeholder(pg_sys::Index),
    Other,
}

impl Expression {
    /// A column of a custom scan's own row, counted from 0.
    pub fn scan_column(position: usize, of_type: Oid) -> Self {
        let (number, collation) = (position as i16 + 1, pg_sys::InvalidOid);
        // SAFETY: makes a node.
        unsafe { Self::new(pg_sys::makeVar(pg_sys::INDEX_VAR, number, of_type, -1, collation, 0)) }
    }

    pub fn source(self) -> Source {
        // SAFETY: the tag tells the node's type.
        unsafe {
            if self.is(NodeTag::T_Var) {
                let column = &*self.raw().cast::<pg_sys::Var>();
                Source::Column(column.varno.into(), column.varattno)
            } else if self.is(NodeTag::T_PlaceHolderVar) {
                Source::Placeholder((*self.raw().cast::<pg_sys::PlaceHolderVar>()).phid)
            } else {
                Source::Other
            }
        }
    }

    pub fn copied(self) -> Self {
        // SAFETY: copies an expression.
        unsafe { Self::new(pg_sys::copyObjectImpl(self.raw().cast())) }
    }

    /// A call of the same function with other first arguments. Anything else stays as it is.
    pub fn with_operands(self, operands: [Self; 2]) -> Self {
        self.as_call().map_or(self, |(function, arguments)| {
            Self::call(function, &[&operands[..], &arguments[operands.len()..]].concat())
        })
    }

    /// Does it have one value for each row that a scan reads, with no need of the other rows?
    pub fn is_known_to_scans(self) -> bool {
        // SAFETY: walks an expression.
        unsafe {
            !pg_sys::expression_returns_set(self.raw())
                && !pg_sys::contain_window_function(self.raw())
                && !pg_sys::contain_agg_clause(self.raw())
        }
    }

    /// Can it be evaluated in several places, and any number of times, to the same effect?
    pub fn is_repeatable(self) -> bool {
        // SAFETY: walks an expression.
        unsafe {
            !pg_sys::contain_volatile_functions(self.raw()) && !pg_sys::contain_subplans(self.raw())
        }
    }
}
