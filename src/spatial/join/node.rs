//! The server's calling convention for a custom scan, around a Rust type that makes the rows.
//!
//! The type is dropped with the query's memory, also after an error. The server has then closed
//! the temporary files already, so only [`Executor::end`] and a rescan may close them.

use std::ffi::{CStr, c_int, c_void};
use std::marker::PhantomData;
use std::ptr;

use pgrx::PgMemoryContexts;
use pgrx::pg_sys::{
    self, Bitmapset, CustomExecMethods, CustomScan, CustomScanMethods, CustomScanState, EState,
    ExplainState, List, ParallelContext, Plan, PlanState, TupleTableSlot,
};

use super::context::{Conditions, Context};
use super::explain::{Counters, Explanation, SharedCounters};
use crate::bridge::{Result, callback, check_for_interrupts, items, with_errors_intact};

// Without the guards that pgrx would put around them.
unsafe extern "C-unwind" {
    fn ExecInitNode(plan: *mut Plan, query: *mut EState, flags: c_int) -> *mut PlanState;
    fn ExecEndNode(node: *mut PlanState);
}

pub trait Executor: Sized + 'static {
    const NAME: &CStr;

    /// # Safety
    /// The node's plan must be one that was made for this type.
    unsafe fn begin(node: Node) -> Result<Self>;
    /// Fills the scan row, unless there are no more rows.
    fn advance(&mut self) -> Result<bool>;
    fn rescan(&mut self);
    fn end(&mut self) {}
    fn counters(&mut self) -> &mut Counters;
    fn explain(&self, explanation: &Explanation);
}

/// A node that is being executed. It stays valid for as long as its [`Executor`] is called.
#[derive(Clone, Copy)]
pub struct Node(*mut State);

#[repr(C)]
struct State {
    scan: CustomScanState,
    executor: *mut c_void,
    flags: c_int,
    shared: *const SharedCounters,
}

impl Node {
    pub fn state(self) -> *mut PlanState {
        self.0.cast()
    }

    pub fn plan(&self) -> &CustomScan {
        // SAFETY: a plan outlives its state, and is never changed.
        unsafe { &*(*self.state()).plan.cast() }
    }

    pub fn row(self) -> *mut TupleTableSlot {
        // SAFETY: the node is valid.
        unsafe { (*self.0).scan.ss.ss_ScanTupleSlot }
    }

    pub fn changed_parameters(self) -> *mut Bitmapset {
        // SAFETY: the node is valid.
        unsafe { (*self.state()).chgParam }
    }

    /// The context that is reset for each row that the node gives.
    #[inline]
    pub fn context(self) -> Context {
        // SAFETY: it is the node's own.
        unsafe { Context::new((*self.state()).ps_ExprContext) }
    }

    pub fn new_context(self) -> Context {
        // SAFETY: the context lasts as long as the query.
        unsafe {
            let context = pg_sys::CreateExprContext((*self.state()).state);
            (*context).ecxt_scantuple = self.row();
            Context::new(context)
        }
    }

    /// Computes the node's result from its scan row.
    #[inline]
    fn projected(self) -> *mut TupleTableSlot {
        // SAFETY: the node has a projection, which fills every column of a virtual slot.
        unsafe {
            let projection = &raw mut (*(*self.state()).ps_ProjInfo).pi_state;
            let slot = (*projection).resultslot;
            // The node above may have made the slot copy its values.
            if u32::from((*slot).tts_flags) & pg_sys::TTS_FLAG_SHOULDFREE != 0 {
                pg_sys::ExecClearTuple(slot);
            }
            self.context().evaluate(projection);
            (*slot).tts_flags &= !pg_sys::TTS_FLAG_EMPTY as u16;
            (*slot).tts_nvalid = (*(*slot).tts_tupleDescriptor).natts as i16;
            slot
        }
    }

    /// # Safety
    /// The plan must be one of the node's `custom_plans`.
    pub unsafe fn begin_child(self, plan: *mut Plan) -> *mut PlanState {
        // SAFETY: the caller vouches for the plan.
        unsafe {
            let child =
                with_errors_intact(|| ExecInitNode(plan, (*self.state()).state, (*self.0).flags));
            (*self.0).scan.custom_ps = pg_sys::lappend((*self.0).scan.custom_ps, child.cast());
            child
        }
    }
}

pub fn register<E: Executor>() {
    // SAFETY: the methods are static, and the library is never unloaded.
    unsafe { pg_sys::RegisterCustomScanMethods(Methods::<E>::PLAN) }
}

/// The callbacks are given only nodes that `create` made, and the rest only once `begin` has run.
pub struct Methods<E>(PhantomData<E>);

impl<E: Executor> Methods<E> {
    pub const PLAN: &CustomScanMethods = &CustomScanMethods {
        CustomName: E::NAME.as_ptr(),
        CreateCustomScanState: Some(Self::create),
    };

    const EXECUTION: &CustomExecMethods = &CustomExecMethods {
        CustomName: E::NAME.as_ptr(),
        BeginCustomScan: Some(Self::begin),
        ExecCustomScan: Some(Self::next_row),
        EndCustomScan: Some(Self::end),
        ReScanCustomScan: Some(Self::rescan),
        MarkPosCustomScan: None,
        RestrPosCustomScan: None,
        EstimateDSMCustomScan: Some(shared_size),
        InitializeDSMCustomScan: Some(share),
        ReInitializeDSMCustomScan: None,
        InitializeWorkerCustomScan: Some(attach),
        ShutdownCustomScan: Some(Self::pool_counters),
        ExplainCustomScan: Some(Self::explain),
    };

    /// Runs `work` inside the boundary that reports errors.
    #[inline]
    unsafe fn with<R>(node: *mut CustomScanState, work: impl FnOnce(&mut E) -> Result<R>) -> R {
        // SAFETY: `begin` has put an `E` there, and the server calls one callback at a time.
        unsafe { callback(|| work(&mut *(*node.cast::<State>()).executor.cast())) }
    }

    unsafe extern "C-unwind" fn create(_: *mut CustomScan) -> *mut pg_sys::Node {
        // SAFETY: the server fills in the rest of the zeroed state.
        unsafe {
            callback(|| {
                let state = pg_sys::palloc0(size_of::<State>()).cast::<CustomScanState>();
                (*state).ss.ps.type_ = pg_sys::NodeTag::T_CustomScanState;
                (*state).methods = Self::EXECUTION;
                Ok(state.cast())
            })
        }
    }

    unsafe extern "C-unwind" fn begin(raw: *mut CustomScanState, query: *mut EState, flags: c_int) {
        const OWN_FLAGS: u32 = pg_sys::EXEC_FLAG_BACKWARD | pg_sys::EXEC_FLAG_MARK;
        let node = Node(raw.cast());
        // SAFETY: the server has made the scan row, a virtual slot, and the node's context.
        unsafe {
            callback(|| {
                (*node.0).flags = flags & !OWN_FLAGS as c_int;
                // The scan row is changed in place, so the node above must never get that slot.
                if (*node.state()).ps_ProjInfo.is_null() {
                    pg_sys::ExecAssignProjectionInfo(
                        node.state(),
                        (*node.row()).tts_tupleDescriptor,
                    );
                }
                pg_sys::ExecStoreAllNullTuple(node.row());
                (*node.context().raw()).ecxt_scantuple = node.row();
                let mut memory = PgMemoryContexts::For((*query).es_query_cxt);
                (*node.0).executor = memory.leak_and_drop_on_delete(E::begin(node)?).cast();
                Ok(())
            })
        }
    }

    unsafe extern "C-unwind" fn next_row(raw: *mut CustomScanState) -> *mut TupleTableSlot {
        let node = Node(raw.cast());
        // SAFETY: the filter and the projection are the node's, and read its scan row.
        unsafe {
            Self::with(raw, |executor| {
                loop {
                    check_for_interrupts();
                    node.context().reset();
                    if !executor.advance()? {
                        return Ok(ptr::null_mut());
                    }
                    if Conditions((*node.state()).qual).hold(node.context()) {
                        return Ok(node.projected());
                    }
                    if let Some(instruments) = (*node.state()).instrument.as_mut() {
                        instruments.nfiltered1 += 1.0;
                    }
                }
            })
        }
    }

    unsafe extern "C-unwind" fn rescan(node: *mut CustomScanState) {
        // SAFETY: the node has begun.
        unsafe {
            Self::with(node, |executor| {
                executor.rescan();
                Ok(())
            });
        }
    }

    unsafe extern "C-unwind" fn end(node: *mut CustomScanState) {
        // SAFETY: the node has begun, and the list holds its children.
        unsafe {
            Self::with(node, |executor| {
                executor.end();
                items((*node).custom_ps)
                    .into_iter()
                    .for_each(|child| with_errors_intact(|| ExecEndNode(child)));
                Ok(())
            });
        }
    }

    /// The server calls this before it lets go of the shared memory.
    unsafe extern "C-unwind" fn pool_counters(node: *mut CustomScanState) {
        // SAFETY: the node has begun, and the shared memory is still attached.
        unsafe {
            Self::with(node, |executor| {
                match std::mem::take(&mut (*node.cast::<State>()).shared).as_ref() {
                    Some(shared) if pg_sys::ParallelWorkerNumber >= 0 => {
                        shared.add(executor.counters());
                    }
                    Some(shared) => shared.add_to(executor.counters()),
                    None => {}
                }
                Ok(())
            });
        }
    }

    unsafe extern "C-unwind" fn explain(
        node: *mut CustomScanState,
        ancestors: *mut List,
        output: *mut ExplainState,
    ) {
        // SAFETY: the node has begun, and the rest is the server's.
        unsafe {
            Self::with(node, |executor| {
                executor.explain(&Explanation::new((*node).ss.ps.plan, ancestors, output));
                Ok(())
            });
        }
    }
}

extern "C-unwind" fn shared_size(_: *mut CustomScanState, _: *mut ParallelContext) -> usize {
    size_of::<SharedCounters>()
}

unsafe extern "C-unwind" fn share(
    node: *mut CustomScanState,
    _: *mut ParallelContext,
    memory: *mut c_void,
) {
    // SAFETY: the memory has the size that was asked for, and no worker runs yet.
    unsafe {
        memory.cast::<SharedCounters>().write(SharedCounters::default());
        attach(node, ptr::null_mut(), memory);
    }
}

unsafe extern "C-unwind" fn attach(
    node: *mut CustomScanState,
    _: *mut pg_sys::shm_toc,
    memory: *mut c_void,
) {
    // SAFETY: the node is one of ours.
    unsafe { (*node.cast::<State>()).shared = memory.cast() }
}
