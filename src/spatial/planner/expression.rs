//! The planner's expression trees, behind a safe face.

use std::ffi::CStr;

use pgrx::pg_sys::{self, Datum, List, Node, NodeTag, Oid, PlannerInfo};

use crate::bridge::{FromDatum, items, list_of, with_errors_intact};

// Without the guard that pgrx would put around it.
unsafe extern "C-unwind" {
    fn estimate_expression_value(root: *mut PlannerInfo, node: *mut Node) -> *mut Node;
}

/// A node that lives as long as the plan is being made.
#[derive(Clone, Copy)]
pub struct Expression(*mut Node);

impl Expression {
    /// # Safety
    /// `node` must be an expression of the planner's.
    pub unsafe fn new<T>(node: *mut T) -> Self {
        Self(node.cast())
    }

    /// # Safety
    /// `list` must be null or a list of expressions.
    pub unsafe fn all_in(list: *mut List) -> Vec<Self> {
        // SAFETY: the caller vouches for the list.
        unsafe { items(list) }.into_iter().map(Self).collect()
    }

    pub fn list(expressions: &[Self]) -> *mut List {
        list_of(expressions.iter().map(|expression| expression.0))
    }

    pub fn boolean(value: bool) -> Self {
        // SAFETY: makes a node.
        Self(unsafe { pg_sys::makeBoolConst(value, false) })
    }

    pub fn double(value: f64) -> Self {
        let (float8, collation) = (pg_sys::FLOAT8OID, pg_sys::InvalidOid);
        let bits = Datum::from(value.to_bits());
        // SAFETY: a double is passed by value.
        unsafe { Self::new(pg_sys::makeConst(float8, -1, collation, 8, bits, false, true)) }
    }

    pub fn text(value: &CStr) -> Self {
        let (text, collation) = (pg_sys::TEXTOID, pg_sys::InvalidOid);
        // SAFETY: text has a variable length, and is passed by reference.
        unsafe {
            let value = pg_sys::cstring_to_text(value.as_ptr()).into();
            Self::new(pg_sys::makeConst(text, -1, collation, -1, value, false, false))
        }
    }

    /// The product of a double and a factor.
    pub fn times(self, factor: f64) -> Self {
        Self::call(pg_sys::F_FLOAT8MUL.into(), &[self, Self::double(factor)])
    }

    /// A call of an immutable function, which is made at once if its arguments are constant.
    pub fn call(function: Oid, arguments: &[Self]) -> Self {
        let (none, form) = (pg_sys::InvalidOid, pg_sys::CoercionForm::COERCE_EXPLICIT_CALL);
        // SAFETY: makes a node, and evaluates it only if it needs no row.
        unsafe {
            let result = pg_sys::get_func_rettype(function);
            let call =
                pg_sys::makeFuncExpr(function, result, Self::list(arguments), none, none, form);
            match arguments.iter().all(|argument| argument.is(NodeTag::T_Const)) {
                true => Self::new(pg_sys::evaluate_expr(call.cast(), result, -1, none)),
                false => Self::new(call),
            }
        }
    }

    pub fn operation(operator: Oid, left: Self, right: Self) -> Self {
        let (none, left, right) = (pg_sys::InvalidOid, left.0.cast(), right.0.cast());
        // SAFETY: makes an `OpExpr` of an operator that exists.
        unsafe {
            let result = pg_sys::get_op_rettype(operator);
            let node = pg_sys::make_opclause(operator, result, false, left, right, none, none);
            pg_sys::set_opfuncid(node.cast());
            Self::new(node)
        }
    }

    pub fn raw(self) -> *mut Node {
        self.0
    }

    pub fn is(self, tag: NodeTag) -> bool {
        // SAFETY: every node starts with its tag.
        unsafe { pgrx::is_a(self.0, tag) }
    }

    pub fn type_of(self) -> Oid {
        // SAFETY: reads an expression.
        unsafe { pg_sys::exprType(self.0) }
    }

    /// The function and arguments of a call or an operation.
    pub fn as_call(self) -> Option<(Oid, Vec<Self>)> {
        // SAFETY: the tag tells the node's type.
        unsafe {
            if self.is(NodeTag::T_FuncExpr) {
                let call = &*self.0.cast::<pg_sys::FuncExpr>();
                Some((call.funcid, Self::all_in(call.args)))
            } else if self.is(NodeTag::T_OpExpr) {
                let operation = &*self.0.cast::<pg_sys::OpExpr>();
                Some((pg_sys::get_opcode(operation.opno), Self::all_in(operation.args)))
            } else {
                None
            }
        }
    }

    /// The operator and terms of an AND, an OR or a NOT.
    pub fn as_logic(self) -> Option<(pg_sys::BoolExprType::Type, Vec<Self>)> {
        // SAFETY: the tag tells the node's type.
        self.is(NodeTag::T_BoolExpr).then(|| unsafe {
            let logic = &*self.0.cast::<pg_sys::BoolExpr>();
            (logic.boolop, Self::all_in(logic.args))
        })
    }

    /// The operand of an IS NULL.
    pub fn as_null_test(self) -> Option<Self> {
        // SAFETY: the tag tells the node's type.
        let test =
            self.is(NodeTag::T_NullTest).then(|| unsafe { &*self.0.cast::<pg_sys::NullTest>() })?;
        (test.nulltesttype == pg_sys::NullTestType::IS_NULL).then_some(Self(test.arg.cast()))
    }

    /// The number of a column under any free casts, or 0 for the `VALUE` of a domain.
    pub fn as_column(mut self) -> Option<i16> {
        // SAFETY: the tag tells the node's type.
        unsafe {
            while self.is(NodeTag::T_RelabelType) {
                self = Self::new((*self.0.cast::<pg_sys::RelabelType>()).arg);
            }
            let column = self.is(NodeTag::T_Var).then(|| (*self.0.cast::<pg_sys::Var>()).varattno);
            column.or(self.is(NodeTag::T_CoerceToDomainValue).then_some(0))
        }
    }

    /// Does it vary with the rows of the query's own tables?
    pub fn reads_columns(self) -> bool {
        // SAFETY: walks an expression.
        unsafe { pg_sys::contain_var_clause(self.0) }
    }

    /// The value, if it is a constant and not NULL.
    ///
    /// # Safety
    /// The expression must be of the SQL type that `T` stands for.
    pub unsafe fn constant<T: FromDatum>(self) -> Option<T> {
        // SAFETY: the tag tells the node's type, and the caller vouches for the value's.
        unsafe {
            let constant = self.is(NodeTag::T_Const).then(|| &*self.0.cast::<pg_sys::Const>())?;
            (!constant.constisnull).then(|| T::from_datum(constant.constvalue).ok())?
        }
    }

    /// The expression with parameters and stable functions taken at their present values.
    ///
    /// # Safety
    /// `root` must be the planner state that the expression belongs to.
    pub unsafe fn estimated(self, root: *mut PlannerInfo) -> Self {
        // SAFETY: the caller vouches for `root`.
        Self(unsafe { with_errors_intact(|| estimate_expression_value(root, self.0)) })
    }
}
