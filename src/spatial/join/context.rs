//! Evaluates expressions on a node's scan row.

use pgrx::pg_sys::{self, Datum, ExprContext, ExprState, List, PlanState};

use crate::bridge::with_errors_intact;
use crate::spatial::planner::Expression;

/// Memory for the results of expressions, until it is reset.
#[derive(Clone, Copy)]
pub struct Context(*mut ExprContext);

impl Context {
    /// # Safety
    /// `context` must outlive this, and all that is evaluated in it must belong to its node.
    pub unsafe fn new(context: *mut ExprContext) -> Self {
        Self(context)
    }

    pub fn raw(self) -> *mut ExprContext {
        self.0
    }

    #[inline]
    pub fn reset(self) {
        // SAFETY: the memory is this context's own.
        unsafe {
            let memory = (*self.0).ecxt_per_tuple_memory;
            if !(*memory).isReset || !(*memory).firstchild.is_null() {
                pg_sys::MemoryContextReset(memory);
            }
        }
    }

    /// # Safety
    /// The expression must be one of this context's node.
    #[inline]
    pub unsafe fn evaluate(self, expression: *mut ExprState) -> Option<Datum> {
        let mut is_null = false;
        // SAFETY: a node runs beneath its callbacks, and a compiled expression has its function.
        let value = self.run(|| unsafe {
            (*expression)
                .evalfunc
                .map(|run| with_errors_intact(|| run(expression, self.0, &mut is_null)))
        });
        value.filter(|_| !is_null)
    }

    /// Runs `work` so that whatever the server allocates for it goes with the next reset.
    #[inline]
    pub fn run<R>(self, work: impl FnOnce() -> R) -> R {
        // SAFETY: both contexts outlive the call, and the server resets the choice after an error.
        unsafe {
            let before = pg_sys::CurrentMemoryContext;
            pg_sys::CurrentMemoryContext = (*self.0).ecxt_per_tuple_memory;
            let result = work();
            pg_sys::CurrentMemoryContext = before;
            result
        }
    }
}

/// An expression that is ready to be evaluated.
#[derive(Clone, Copy)]
pub enum Value {
    Constant(Datum),
    Computed(*mut ExprState),
}

impl Value {
    /// # Safety
    /// The expression must be one of this node's plan.
    pub unsafe fn new(expression: Expression, node: *mut PlanState) -> Self {
        // SAFETY: any value can be read as a datum, and the caller vouches for the rest.
        unsafe {
            let compile = || Self::Computed(pg_sys::ExecInitExpr(expression.raw().cast(), node));
            expression.constant().map_or_else(compile, Self::Constant)
        }
    }

    #[inline]
    pub fn evaluate(self, context: Context) -> Option<Datum> {
        match self {
            Self::Constant(value) => Some(value),
            // SAFETY: both belong to one node.
            Self::Computed(expression) => unsafe { context.evaluate(expression) },
        }
    }
}

/// Conditions that must all be true.
#[derive(Clone, Copy)]
pub struct Conditions(pub *mut ExprState);

impl Conditions {
    /// # Safety
    /// The list must hold conditions of this node's plan.
    pub unsafe fn new(conditions: *mut List, node: *mut PlanState) -> Self {
        // SAFETY: the caller vouches for both.
        Self(unsafe { pg_sys::ExecInitQual(conditions, node) })
    }

    #[inline]
    pub fn hold(self, context: Context) -> bool {
        // SAFETY: both belong to one node.
        self.0.is_null() || unsafe { context.evaluate(self.0) }.is_some_and(|all| all.value() != 0)
    }
}
