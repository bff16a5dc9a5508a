//! Prepares the conditions of GiST scans before they take their first lock.
//!
//! GiST has no support function for the start of a scan. So when the executor has set up a plan,
//! this prepares each constant condition, and wraps the expression of each that varies.

use std::cell::Cell;
use std::ffi::{c_int, c_void};
use std::slice;

use pgrx::PgMemoryContexts;
use pgrx::pg_sys::{
    self, Datum, ExprContext, ExprState, FunctionCallInfo, IndexRuntimeKeyInfo, NodeTag, PlanState,
    QueryDesc, Relation, ScanKeyData,
};

use super::Strategy;
use super::key_systems::key_systems;
use super::prepared::{Preparation, Query};
use crate::bridge::{FromDatum, Result, Varlena, callback};

thread_local! {
    static NEXT_HOOK: Cell<pg_sys::ExecutorStart_hook_type> = const { Cell::new(None) };
}

unsafe extern "C-unwind" {
    // Without pgrx's guard, so that an error passes straight through.
    fn standard_ExecutorStart(query: *mut QueryDesc, flags: c_int);
    fn sqlmm_gist_union(call: FunctionCallInfo) -> Datum;
    fn sqlmm_gist_consistent(call: FunctionCallInfo) -> Datum;
}

pub fn install() {
    // SAFETY: a backend has one thread, and the library is never unloaded.
    unsafe {
        NEXT_HOOK.set(pg_sys::ExecutorStart_hook);
        pg_sys::ExecutorStart_hook = Some(start_executor);
    }
}

unsafe extern "C-unwind" fn start_executor(query: *mut QueryDesc, flags: c_int) {
    // SAFETY: this frame owns nothing that an error could jump over, and the plan is set up.
    unsafe {
        NEXT_HOOK.get().unwrap_or(standard_ExecutorStart)(query, flags);
        if flags as u32 & pg_sys::EXEC_FLAG_EXPLAIN_ONLY == 0 {
            visit((*query).planstate, std::ptr::null_mut());
        }
    }
}

unsafe extern "C-unwind" fn visit(node: *mut PlanState, _context: *mut c_void) -> bool {
    // SAFETY: the node is the server's, and this frame owns nothing.
    unsafe { callback(|| Ok(prepare_scans(node))) }
}

unsafe fn prepare_scans(node: *mut PlanState) -> bool {
    // SAFETY: the tag tells the node's type, and each count is that of its array.
    unsafe {
        let scan = |index| Scan { index, memory: (*(*node).state).es_query_cxt };
        match (*node).type_ {
            NodeTag::T_IndexScanState => {
                let s = &*node.cast::<pg_sys::IndexScanState>();
                let keys = items(s.iss_ScanKeys, s.iss_NumScanKeys).iter_mut();
                let keys = keys.chain(items(s.iss_OrderByKeys, s.iss_NumOrderByKeys));
                let varying = items(s.iss_RuntimeKeys, s.iss_NumRuntimeKeys);
                scan(s.iss_RelationDesc).prepare(keys, varying, &mut []);
            }
            NodeTag::T_IndexOnlyScanState => {
                let s = &*node.cast::<pg_sys::IndexOnlyScanState>();
                let keys = items(s.ioss_ScanKeys, s.ioss_NumScanKeys).iter_mut();
                let keys = keys.chain(items(s.ioss_OrderByKeys, s.ioss_NumOrderByKeys));
                let varying = items(s.ioss_RuntimeKeys, s.ioss_NumRuntimeKeys);
                scan(s.ioss_RelationDesc).prepare(keys, varying, &mut []);
            }
            NodeTag::T_BitmapIndexScanState => {
                let s = &*node.cast::<pg_sys::BitmapIndexScanState>();
                let keys = items(s.biss_ScanKeys, s.biss_NumScanKeys).iter_mut();
                let varying = items(s.biss_RuntimeKeys, s.biss_NumRuntimeKeys);
                let arrays = items(s.biss_ArrayKeys, s.biss_NumArrayKeys);
                scan(s.biss_RelationDesc).prepare(keys, varying, arrays);
            }
            _ => {}
        }
        pg_sys::planstate_tree_walker(node, Some(visit), std::ptr::null_mut())
    }
}

/// # Safety
/// `first` must point to `count` items, unless there are none.
unsafe fn items<'a, T>(first: *mut T, count: c_int) -> &'a mut [T] {
    // SAFETY: the caller vouches for the array.
    if count > 0 { unsafe { slice::from_raw_parts_mut(first, count as usize) } } else { &mut [] }
}

struct Scan {
    index: Relation,
    memory: pg_sys::MemoryContext,
}

impl Scan {
    /// # Safety
    /// All must belong to one scan that has not begun.
    unsafe fn prepare<'a>(
        &self,
        keys: impl Iterator<Item = &'a mut ScanKeyData>,
        varying: &mut [IndexRuntimeKeyInfo],
        arrays: &mut [pg_sys::IndexArrayKeyInfo],
    ) {
        let mut memory = PgMemoryContexts::For(self.memory);
        // SAFETY: what is put into the scan lives in the query's memory, as the scan does.
        unsafe {
            if self.index.is_null() || (*(*self.index).rd_rel).relam != pg_sys::GIST_AM_OID {
                return;
            }
            for key in keys {
                let Some(mut condition) = self.condition(key) else { continue };
                let address = &raw mut *key;
                let single = varying.iter_mut().find(|info| info.scan_key == address);
                let array = arrays.iter_mut().find(|info| info.scan_key == address);
                condition.is_array = array.is_some();
                match single.map(|info| &mut info.key_expr).or(array.map(|a| &mut a.array_expr)) {
                    Some(expression) => {
                        let state = ExprState { evalfunc: Some(evaluate), ..**expression };
                        let wrapper = Wrapper { state, inner: *expression, condition };
                        *expression = memory.leak_and_drop_on_delete(wrapper).cast();
                    }
                    None if key.sk_flags as u32 & pg_sys::SK_ISNULL == 0 => {
                        let value = key.sk_argument;
                        let plain = |_: &mut _| pg_sys::pg_detoast_datum(value.cast_mut_ptr());
                        key.sk_argument = memory.switch_to(plain).into();
                        condition.prepare(key.sk_argument);
                        if !condition.preparation.is_empty() {
                            memory.leak_and_drop_on_delete(condition);
                        }
                    }
                    None => {}
                }
            }
        }
    }

    /// # Safety
    /// The key must be one of this scan, which is of a GiST index.
    unsafe fn condition(&self, key: &ScanKeyData) -> Option<Condition> {
        // SAFETY: every GiST class has both support functions.
        unsafe {
            let uses = |number: u32, ours: unsafe extern "C-unwind" fn(_) -> _| {
                let function = pg_sys::index_getprocinfo(self.index, key.sk_attno, number as u16);
                (*function).fn_addr.is_some_and(|theirs| std::ptr::fn_addr_eq(theirs, ours))
            };
            uses(pg_sys::GIST_UNION_PROC, sqlmm_gist_union).then_some(())?;
            Some(Condition {
                strategy: Strategy::from_datum(key.sk_strategy.into()).ok()?,
                // The PostGIS dialect's classes share our keys, but never transform.
                srids: uses(pg_sys::GIST_CONSISTENT_PROC, sqlmm_gist_consistent)
                    .then(|| key_systems(self.index, key.sk_attno)),
                is_array: false,
                preparation: Preparation::default(),
            })
        }
    }
}

struct Condition {
    strategy: Strategy,
    /// Those of the keys, or `None` to take the query's own.
    srids: Option<Vec<i32>>,
    is_array: bool,
    preparation: Preparation,
}

impl Condition {
    /// # Safety
    /// The value must be the condition's right operand, or an array of them.
    unsafe fn prepare(&mut self, value: Datum) {
        // SAFETY: the caller vouches for the type.
        let mut attempt = || unsafe {
            if !self.is_array {
                let bytes = Varlena::from_datum(value)?.bytes();
                return self.renew(&[Query::read(self.strategy, &bytes)?]);
            }
            let elements = Vec::<Option<Varlena>>::from_datum(value)?;
            let elements: Vec<_> = elements.iter().flatten().map(Varlena::bytes).collect();
            let queries = elements.iter().map(|bytes| Query::read(self.strategy, bytes));
            self.renew(&queries.collect::<Result<Vec<_>>>()?)
        };
        if attempt().is_err() {
            // The scan meets the same fault in the value, and reports it.
            self.preparation = Preparation::default();
        }
    }

    fn renew(&mut self, queries: &[Query]) -> Result<()> {
        match (&self.srids, queries) {
            (Some(srids), _) => self.preparation.renew(queries, srids),
            (None, [query]) => self.preparation.renew(queries, &[query.srid()?]),
            (None, _) => Ok(()),
        }
    }
}

/// An expression that prepares each of its values.
#[repr(C)]
struct Wrapper {
    state: ExprState,
    inner: *mut ExprState,
    condition: Condition,
}

unsafe extern "C-unwind" fn evaluate(
    state: *mut ExprState,
    context: *mut ExprContext,
    is_null: *mut bool,
) -> Datum {
    // SAFETY: the state is the first field of a wrapper, and this frame owns nothing.
    unsafe {
        let wrapper = state.cast::<Wrapper>();
        let inner = (*wrapper).inner;
        let value = (*inner).evalfunc.map_or(Datum::null(), |run| run(inner, context, is_null));
        if *is_null {
            value
        } else {
            callback(|| Ok(fetch_and_prepare(&raw mut (*wrapper).condition, value)))
        }
    }
}

/// The executor would fetch the value next, and so move it.
unsafe fn fetch_and_prepare(condition: *mut Condition, value: Datum) -> Datum {
    // SAFETY: the value is a varlena of the condition's type.
    unsafe {
        let value = pg_sys::pg_detoast_datum(value.cast_mut_ptr()).into();
        (*condition).prepare(value);
        value
    }
}
