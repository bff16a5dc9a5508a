//! One input of a node, and its columns in the scan row.

use std::ops::Range;
use std::{ptr, slice};

use pgrx::pg_sys::{self, Datum, Plan, PlanState, TargetEntry, TupleDesc, TupleTableSlot};
use sqlmm_geometry::memory;

use super::context::{Context, Value};
use super::node::Node;
use crate::bridge::{FromDatum, Result, items, list_of, with_errors_intact};
use crate::spatial::Stored;
use crate::spatial::planner::Expression;

// Without the guard that pgrx would put around it.
unsafe extern "C-unwind" {
    fn ExecReScan(node: *mut PlanState);
}

/// A row as the server lays it out, in aligned memory of our own.
pub struct Tuple(Box<[u64]>);

impl Tuple {
    /// `fill` gets room for `length` bytes.
    pub fn filled(length: usize, fill: impl FnOnce(&mut [u8])) -> Self {
        let mut words = memory::with_capacity(length.div_ceil(size_of::<u64>()));
        words.resize(length.div_ceil(size_of::<u64>()), 0);
        // SAFETY: the words hold at least this many bytes, and any bytes make a word.
        fill(unsafe { slice::from_raw_parts_mut(words.as_mut_ptr().cast(), length) });
        Self(words.into())
    }

    pub fn copied(bytes: &[u8]) -> Self {
        Self::filled(bytes.len(), |room| room.copy_from_slice(bytes))
    }

    pub fn bytes(&self) -> &[u8] {
        // SAFETY: words have no padding.
        unsafe { slice::from_raw_parts(self.0.as_ptr().cast(), size_of_val(&*self.0)) }
    }
}

/// A plan beneath a node, whose first columns go into the scan row.
pub struct Child {
    state: *mut PlanState,
    row: *mut TupleTableSlot,
    columns: Range<usize>,
    has_begun: bool,
}

impl Child {
    /// # Safety
    /// The plan must be the node's, and its columns must have the types of these in the scan row.
    pub unsafe fn new(node: Node, plan: *mut Plan, columns: Range<usize>) -> Self {
        // SAFETY: the caller vouches for the plan.
        let state = unsafe { node.begin_child(plan) };
        Self { state, row: node.row(), columns, has_begun: false }
    }

    /// Puts the next row into the scan row, where it is valid until the next call.
    #[inline]
    pub fn advance(&mut self) -> bool {
        self.has_begun = true;
        // SAFETY: the child has at least these columns, and they are read once it has parsed them.
        unsafe {
            let state = self.state;
            let slot = with_errors_intact(|| {
                if !(*state).chgParam.is_null() {
                    ExecReScan(state);
                }
                (*state).ExecProcNode.map_or(ptr::null_mut(), |next_row| next_row(state))
            });
            if slot.is_null() || u32::from((*slot).tts_flags) & pg_sys::TTS_FLAG_EMPTY != 0 {
                return false;
            }
            if ((*slot).tts_nvalid as usize) < self.columns.len() {
                pg_sys::slot_getallattrs(slot);
            }
            for (from, to) in self.columns.clone().enumerate() {
                *(*self.row).tts_values.add(to) = *(*slot).tts_values.add(from);
                *(*self.row).tts_isnull.add(to) = *(*slot).tts_isnull.add(from);
            }
        }
        true
    }

    /// Passes on the parameters that have changed, and tells whether they may change its rows.
    pub fn is_changed_by(&mut self, node: Node) -> bool {
        // SAFETY: both states are valid until the node ends.
        unsafe {
            let changed = node.changed_parameters();
            let is_changed = pg_sys::bms_overlap((*(*self.state).plan).allParam, changed);
            if is_changed {
                pg_sys::UpdateChangedParamSet(self.state, changed);
            }
            is_changed
        }
    }

    /// One whose parameters have changed starts again by itself.
    pub fn rewind(&mut self) {
        // SAFETY: the state is valid until the node ends.
        unsafe {
            if std::mem::take(&mut self.has_begun) && (*self.state).chgParam.is_null() {
                with_errors_intact(|| ExecReScan(self.state));
            }
        }
    }
}

/// A child with the geometry that its rows are searched by.
pub struct Input {
    pub child: Child,
    /// The child's columns, and one more for an operand that is computed.
    layout: TupleDesc,
    operand_column: usize,
    computed_operand: Option<Value>,
    /// The operand as a column of the scan row.
    pub operand: Expression,
    /// The parameters that the operand depends on.
    parameters: *mut pg_sys::Bitmapset,
}

impl Input {
    /// # Safety
    /// The plan and the operand, a geometry, must be the node's. The plan's columns must start at
    /// `first_column` of the scan row, and be followed by one of the operand's type.
    pub unsafe fn new(
        node: Node,
        plan: *mut Plan,
        first_column: usize,
        operand: Expression,
    ) -> Self {
        // SAFETY: the caller vouches for the layout.
        unsafe {
            let spare = first_column + items::<TargetEntry>((*plan).targetlist).len();
            let entries = items::<TargetEntry>(node.plan().custom_scan_tlist);
            let plain_column = operand.as_column().filter(|number| *number > 0);
            let computed = || Expression::scan_column(spare, operand.type_of());
            let mut input = Self {
                child: Child::new(node, plan, first_column..spare),
                layout: pg_sys::ExecTypeFromTL(list_of(entries[first_column..=spare].to_vec())),
                operand_column: plain_column.map_or(spare, |number| number as usize - 1),
                computed_operand: plain_column.is_none().then(|| Value::new(operand, node.state())),
                operand: plain_column.map_or_else(computed, |_| operand),
                parameters: pg_sys::pull_paramids(operand.raw().cast()),
            };
            input.load_nulls();
            input
        }
    }

    pub fn columns(&self) -> Range<usize> {
        self.child.columns.clone()
    }

    /// As [`Child::is_changed_by`], for the operands too.
    pub fn is_changed_by(&mut self, node: Node) -> bool {
        // SAFETY: both are sets of parameters, or null.
        let in_operand = unsafe { pg_sys::bms_overlap(self.parameters, node.changed_parameters()) };
        self.child.is_changed_by(node) || in_operand
    }

    /// Gives the row that the child has just made its operand, which lasts until `context` is reset.
    #[inline]
    pub fn compute_operand(&mut self, context: Context) {
        if let Some(operand) = self.computed_operand {
            let value = operand.evaluate(context);
            let (values, nulls) = self.arrays(self.operand_column);
            // SAFETY: the column is one of the scan row.
            unsafe { (*values, *nulls) = (value.unwrap_or(Datum::null()), value.is_none()) };
        }
    }

    /// The operand of the row that was last made or loaded.
    #[inline]
    pub fn geometry(&self) -> Result<Option<Stored>> {
        let (value, is_null) = self.arrays(self.operand_column);
        // SAFETY: the column is one of the scan row, and holds a geometry.
        unsafe { (!*is_null).then(|| Stored::from_datum(*value)).transpose() }
    }

    /// A copy of the row that was last made or loaded. Values in TOAST tables stay there.
    pub fn tuple(&self) -> Tuple {
        let (values, nulls) = self.arrays(self.child.columns.start);
        // SAFETY: the layout is that of these columns, and a tuple has `t_len` bytes.
        unsafe {
            let formed = pg_sys::heap_form_tuple(self.layout, values, nulls);
            let bytes = slice::from_raw_parts((*formed).t_data.cast(), (*formed).t_len as usize);
            let tuple = Tuple::copied(bytes);
            pg_sys::pfree(formed.cast());
            tuple
        }
    }

    /// Puts a row back into the scan row.
    ///
    /// # Safety
    /// The tuple must come from this input, and outlive every use of these columns.
    #[inline]
    pub unsafe fn load(&mut self, tuple: &Tuple) {
        let (values, nulls) = self.arrays(self.child.columns.start);
        let (t_len, t_data) = (tuple.bytes().len() as u32, tuple.0.as_ptr().cast_mut().cast());
        let mut tuple = pg_sys::HeapTupleData { t_len, t_data, ..Default::default() };
        // SAFETY: the layout is that of the tuple and of these columns.
        unsafe { pg_sys::heap_deform_tuple(&mut tuple, self.layout, values, nulls) }
    }

    pub fn load_nulls(&mut self) {
        let (_, nulls) = self.arrays(self.child.columns.start);
        // SAFETY: these are the child's columns and the operand's.
        unsafe { slice::from_raw_parts_mut(nulls, self.child.columns.len() + 1) }.fill(true);
    }

    #[inline]
    fn arrays(&self, column: usize) -> (*mut Datum, *mut bool) {
        // SAFETY: callers name only columns of the scan row.
        unsafe {
            let row = &*self.child.row;
            (row.tts_values.add(column), row.tts_isnull.add(column))
        }
    }
}
