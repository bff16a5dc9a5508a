//! Exports plain Rust functions as routines of the server.
//!
//! pgrx reports every SQLSTATE that it does not know as XX000, and it knows none of SQL/MM's. So a
//! routine returns its error, and [`enter`] raises it once nothing is left to drop.

use pgrx::pg_sys::{Datum, FunctionCallInfo};

use super::argument::Argument;
use super::{Call, Output, Result, ResultType, callback};

/// Exports each function under its name with the prefix `sqlmm_`.
///
/// A function returns a [`Result`] of an [`Output`]. Its parameters are, in the SQL order:
/// - a [`super::FromDatum`] type, for which NULL makes the result NULL without a call;
/// - an `Option` of one, which is `None` for NULL and for an overload that lacks the argument;
/// - a [`Call`], which stands for no SQL argument.
macro_rules! export {
    ($($routine:ident),+ $(,)?) => {$(
        const _: () = {
            use pgrx::pg_sys::{Datum, FunctionCallInfo, Pg_finfo_record};

            #[unsafe(export_name = concat!("pg_finfo_sqlmm_", stringify!($routine)))]
            extern "C" fn exported_convention() -> &'static Pg_finfo_record {
                &Pg_finfo_record { api_version: 1 }
            }

            #[unsafe(export_name = concat!("sqlmm_", stringify!($routine)))]
            unsafe extern "C-unwind" fn exported_entry(fcinfo: FunctionCallInfo) -> Datum {
                // SAFETY: only the server calls this, with the types that `sql/` declares.
                unsafe { $crate::bridge::enter(fcinfo, $routine) }
            }
        };
    )+};
}
pub(crate) use export;

/// A function whose parameters and result all cross the bridge.
pub trait Routine<Parameters> {
    /// # Safety
    /// The call's argument and result types must be those of the function.
    unsafe fn invoke(&self, call: Call) -> Result<Option<Datum>>;
}

macro_rules! routines_up_to {
    () => {};
    ($first:ident $($rest:ident)*) => {
        routines_up_to!(@one $first $($rest)*);
        routines_up_to!($($rest)*);
    };
    (@one $($parameter:ident)*) => {
        impl<Function, Returned, $($parameter),*> Routine<($($parameter,)*)> for Function
        where
            Function: Fn($($parameter),*) -> Result<Returned>,
            Returned: Output,
            $($parameter: Argument,)*
        {
            #[inline]
            #[allow(unused_mut, unused_variables, reason = "a routine may have no parameters")]
            unsafe fn invoke(&self, call: Call) -> Result<Option<Datum>> {
                let mut position = 0;
                let returned = self($(
                    // SAFETY: the caller vouches for the types.
                    match unsafe { $parameter::take(call, &mut position) }? {
                        Some(argument) => argument,
                        None => return Ok(None),
                    }
                ),*)?;
                returned.into_datum(ResultType::Of(call))
            }
        }
    };
}
routines_up_to!(A B C D E F G H I J K L M);
routines_up_to!(@one);

/// Runs a routine and hands its result or its error to the server.
///
/// # Safety
/// `fcinfo` must be the server's, for a call with the routine's argument and result types.
#[inline]
pub unsafe fn enter<Parameters>(
    fcinfo: FunctionCallInfo,
    routine: impl Routine<Parameters> + Copy,
) -> Datum {
    // SAFETY: the caller vouches for the pointer and the types, and this frame owns nothing.
    unsafe {
        callback(|| {
            let datum = routine.invoke(Call::new(fcinfo))?;
            (*fcinfo).isnull = datum.is_none();
            Ok(datum.unwrap_or(Datum::null()))
        })
    }
}
