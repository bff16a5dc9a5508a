//! Results of several rows, or of several columns.

mod stream;

use std::ptr;

use pgrx::pg_sys::{self, Datum, Oid};
use pgrx::{PgMemoryContexts, PgTupleDesc};

use super::{Output, Result, ResultType, SqlError, check_for_interrupts};

/// The result of a routine that is declared to return a table or a set.
///
/// Rows go to a tuple store one by one, so that a long result spills to disk.
pub struct Rows<I>(pub I);

/// A tuple with a value for each column.
pub trait Row {
    fn into_datums(self, types: &[Oid]) -> Result<Vec<Option<Datum>>>;
}

macro_rules! row {
    ($($column:ident $position:tt),*) => {
        impl<$($column: Output),*> Row for ($($column,)*) {
            fn into_datums(self, types: &[Oid]) -> Result<Vec<Option<Datum>>> {
                Ok(vec![$(self.$position.into_datum(ResultType::Known(types[$position]))?),*])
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
                let (mut values, mut nulls) =
                    scratch.switch_to(|_| values_and_nulls(row, &types))?;
                let (values, nulls) = (values.as_mut_ptr(), nulls.as_mut_ptr());
                pg_sys::tuplestore_putvalues(store, description, values, nulls);
                scratch.reset();
            }
        }
        Ok(Some(Datum::null()))
    }
}

/// Tells the executor that the result is a tuple store, and returns the store and its row type.
fn begin_store(
    result_type: ResultType,
) -> Result<(*mut pg_sys::Tuplestorestate, pg_sys::TupleDesc)> {
    use pg_sys::SetFunctionReturnMode::{SFRM_Materialize, SFRM_Materialize_Random};

    let no_set = || SqlError::new("0A000", "a set of rows cannot be returned here");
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
            let (mut values, mut nulls) = values_and_nulls(self.0, &column_types(description))?;
            let tuple =
                pg_sys::heap_form_tuple(description, values.as_mut_ptr(), nulls.as_mut_ptr());
            Ok(Some(pg_sys::HeapTupleHeaderGetDatum((*tuple).t_data)))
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

fn values_and_nulls(row: impl Row, types: &[Oid]) -> Result<(Vec<Datum>, Vec<bool>)> {
    let datums = row.into_datums(types)?;
    assert_eq!(datums.len(), types.len());
    Ok(datums.iter().map(|datum| (datum.unwrap_or(Datum::null()), datum.is_none())).unzip())
}
