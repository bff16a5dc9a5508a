//! The call in progress.

use std::cell::RefCell;

use pgrx::PgMemoryContexts;
use pgrx::pg_sys::{self, Datum, FunctionCallInfo, Oid};

/// The server's description of the current call. It must not be kept past the routine's return.
#[derive(Clone, Copy)]
pub struct Call(FunctionCallInfo);

impl Call {
    /// # Safety
    /// `fcinfo` must stay valid while the value is in use.
    pub(super) unsafe fn new(fcinfo: FunctionCallInfo) -> Self {
        Self(fcinfo)
    }

    pub fn raw(self) -> FunctionCallInfo {
        self.0
    }

    #[inline]
    pub fn argument_count(self) -> usize {
        // SAFETY: the pointer is valid during the call.
        unsafe { (*self.0).nargs as usize }
    }

    /// An argument, or `None` if it is NULL or the overload has no such position.
    #[inline]
    pub fn datum(self, position: usize) -> Option<Datum> {
        self.argument(position).map(|argument| argument.value)
    }

    #[inline]
    pub(super) fn prefetch_next_value(self, position: usize) {
        self.argument(position).into_iter().for_each(super::prefetch::next_value_of);
    }

    #[inline]
    fn argument(&self, position: usize) -> Option<&pg_sys::NullableDatum> {
        // SAFETY: the server allocates `nargs` arguments.
        let arguments = unsafe { (*self.0).args.as_slice(self.argument_count()) };
        arguments.get(position).filter(|argument| !argument.isnull)
    }

    /// Is the argument a constant of the query? A parameter is not: it can change between calls.
    pub fn is_constant(self, position: usize) -> bool {
        use pg_sys::NodeTag::{T_Const, T_FuncExpr, T_OpExpr};
        // SAFETY: `fn_expr` is null or the calling expression, and each node is what its tag says.
        unsafe {
            let expression = (*(*self.0).flinfo).fn_expr;
            let arguments = match expression.as_ref().map(|node| node.type_) {
                Some(T_FuncExpr) => (*expression.cast::<pg_sys::FuncExpr>()).args,
                Some(T_OpExpr) => (*expression.cast::<pg_sys::OpExpr>()).args,
                _ => return false,
            };
            let argument = pgrx::PgList::<pg_sys::Node>::from_pg(arguments).get_ptr(position);
            argument.is_some_and(|node| (*node).type_ == T_Const)
        }
    }

    /// The catalog entry through which the routine was called.
    pub fn function(self) -> Oid {
        // SAFETY: calls through the catalog, the only way to our routines, have an `flinfo`.
        unsafe { (*(*self.0).flinfo).fn_oid }
    }

    /// The schema that the routine was installed into.
    pub fn schema(self) -> Oid {
        // SAFETY: a catalog look-up that accepts any identifier.
        unsafe { pg_sys::get_func_namespace(self.function()) }
    }

    /// Gives access to state that lasts from row to row at one place in one query.
    ///
    /// # Safety
    /// A routine must always ask for the same type `T`.
    #[inline(always)]
    pub unsafe fn with_state<T: Default + 'static, R>(self, work: impl FnOnce(&mut T) -> R) -> R {
        // SAFETY: `fn_extra` is null or what we put there, which lives as long as `fn_mcxt`.
        let state = unsafe {
            let function = (*self.0).flinfo;
            if (*function).fn_extra.is_null() {
                let mut context = PgMemoryContexts::For((*function).fn_mcxt);
                let state = context.leak_and_drop_on_delete(RefCell::new(T::default()));
                (*function).fn_extra = state.cast();
            }
            &*(*function).fn_extra.cast::<RefCell<T>>()
        };
        work(&mut state.borrow_mut())
    }
}
