//! Results of several rows, or of several columns.

mod stream;

use std::ptr;

use pgrx::pg_sys::{self, Datum, Oid};
use pgrx::{PgMemoryContexts, PgTupleDesc};

use super::{Output, Result, ResultType, SqlError, check_for_interrupts, with_errors_intact};

/// The result of a routine that is declared to return a table or a set.
///
/// Rows go to a tuple store one by one, so that a long result spills to disk.
pub struct Rows<I>(pub I);

const MAX_COLUMNS: usize = 5;

/// A row as the server takes it.
pub struct Columns {
    values: [Datum; MAX_COLUMNS],
    nulls: [bool; MAX_COLUMNS],
}

/// A tuple with a value for each column.
pub trait Row {
    /// There must be a type for each column.
    fn into_columns(self, types: &[Oid]) -> Result<Columns>;
}

macro_rules! row {
    ($($column:ident $position:tt),*) => {
        impl<$($column: Output),*> Row for ($($column,)*) {
            #[inline]
            fn into_columns(self, types: &[Oid]) -> Result<Columns> {
                assert_eq!([$($position),*].len(), types.len());
                let mut row = Columns { values: [Datum::null(); _], nulls: [true; _] };
                $(if let Some(datum) = self.$position.into_datum(ResultType::Known(types[$position]))? {
                    (row.values[$position], row.nulls[$position]) = (datum, false);
                })*
                Ok(row)
            }
        }
    };
}
row!(A 0);
row!(A 0, B 1);
row!(A 0, B 1, C 2);
row!(A 0, B 1, C 2, D 3);
row!(A 0, B 1, C 2, D 3, E 4);

impl<I: IntoIterator<Item: Row>> Output for Rows<I> {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        let (store, description) = begin_store(result_type)?;
        // SAFETY: the description is the store's.
        let types = unsafe { column_types(description) };
        let mut scratch = PgMemoryContexts::new("sqlmm row");
        for row in self.0 {
            check_for_interrupts();
            // SAFETY: there is a datum for each column, and the store copies them before the reset.
            unsafe {
                let mut row = scratch.switch_to(|_| row.into_columns(&types))?;
                let (values, nulls) = (row.values.as_mut_ptr(), row.nulls.as_mut_ptr());
                pg_sys::tuplestore_putvalues(store, description, values, nulls);
                scratch.reset();
            }
        }
        Ok(Some(Datum::null()))
    }
}

fn no_set() -> SqlError {
    SqlError::new("0A000", "a set of rows cannot be returned here")
}

/// Tells the executor that the result is a tuple store, and returns the store and its row type.
fn begin_store(
    result_type: ResultType,
) -> Result<(*mut pg_sys::Tuplestorestate, pg_sys::TupleDesc)> {
    use pg_sys::SetFunctionReturnMode::{SFRM_Materialize, SFRM_Materialize_Random};

    let ResultType::Of(call) = result_type else { return Err(no_set()) };
    // SAFETY: `resultinfo` is checked before use, and what the executor reads after the call is
    // made in the query's memory.
    unsafe {
        let node = (*call.raw()).resultinfo;
        if !pgrx::is_a(node, pg_sys::NodeTag::T_ReturnSetInfo) {
            return Err(no_set());
        }
        let set = &mut *node.cast::<pg_sys::ReturnSetInfo>();
        let allows = |mode: u32| set.allowedModes as u32 & mode != 0;
        let mut description = ptr::null_mut();
        pg_sys::get_call_result_type(call.raw(), ptr::null_mut(), &mut description);
        if description.is_null() {
            // A set of plain values has no row type but the one that the executor makes up.
            description = set.expectedDesc;
        }
        if !allows(SFRM_Materialize) || description.is_null() {
            return Err(no_set());
        }
        let random_access = allows(SFRM_Materialize_Random);
        PgMemoryContexts::For((*set.econtext).ecxt_per_query_memory).switch_to(|_| {
            set.setDesc = pg_sys::CreateTupleDescCopy(description);
            set.setResult = pg_sys::tuplestore_begin_heap(random_access, false, pg_sys::work_mem);
        });
        set.returnMode = SFRM_Materialize;
        Ok((set.setResult, set.setDesc))
    }
}

/// The result of a routine that is declared with `OUT` parameters, or to return a composite type.
pub struct Fields<R>(pub R);

impl<R: Row> Output for Fields<R> {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        let no_row = || SqlError::new("0A000", "a row cannot be returned here");
        let ResultType::Of(call) = result_type else { return Err(no_row()) };
        let mut description = ptr::null_mut();
        // SAFETY: the description is checked before use, and there is a datum for each column.
        unsafe {
            pg_sys::get_call_result_type(call.raw(), ptr::null_mut(), &mut description);
            if description.is_null() {
                return Err(no_row());
            }
            let description = pg_sys::BlessTupleDesc(description);
            Ok(Some(self.0.into_columns(&column_types(description))?.composite(description)))
        }
    }
}

/// # Safety
/// The description must be valid.
unsafe fn column_types(description: pg_sys::TupleDesc) -> Vec<Oid> {
    // SAFETY: the description outlives this borrow, and is not freed by it.
    let columns = unsafe { PgTupleDesc::from_pg_unchecked(description) };
    columns.iter().map(|column| column.atttypid).collect()
}

impl Columns {
    /// # Safety
    /// The description must be blessed, and have the types that the columns were made for.
    #[inline]
    unsafe fn composite(&self, description: pg_sys::TupleDesc) -> Datum {
        // Under one guard, where pgrx would put one around each.
        unsafe extern "C-unwind" {
            fn heap_form_tuple(
                description: pg_sys::TupleDesc,
                values: *const Datum,
                nulls: *const bool,
            ) -> pg_sys::HeapTuple;
            fn HeapTupleHeaderGetDatum(tuple: pg_sys::HeapTupleHeader) -> Datum;
        }
        // SAFETY: the caller vouches for the description, and the call owns nothing.
        unsafe {
            with_errors_intact(|| {
                let tuple = heap_form_tuple(description, self.values.as_ptr(), self.nulls.as_ptr());
                HeapTupleHeaderGetDatum((*tuple).t_data)
            })
        }
    }
}
