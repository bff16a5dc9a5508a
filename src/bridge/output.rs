//! Turns Rust values into the server's datums.

use pgrx::pg_sys::{self, Datum, Oid};

use super::{Call, Internal, Result, Varlena, check_for_interrupts};

/// The SQL type that a result must have. Only arrays and rows need to look it up.
#[derive(Clone, Copy)]
pub enum ResultType {
    Of(Call),
    Known(Oid),
}

impl ResultType {
    pub fn oid(self) -> Oid {
        match self {
            // SAFETY: a catalog look-up of the function that is running.
            Self::Of(call) => unsafe { pg_sys::get_func_rettype(call.function()) },
            Self::Known(oid) => oid,
        }
    }
}

/// A value that a routine can return.
pub trait Output {
    /// The datum, in the current memory context, or `None` for NULL.
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>>;
}

macro_rules! passed_by_value {
    ($($type:ty: $write:expr;)*) => {$(
        impl Output for $type {
            #[inline]
            fn into_datum(self, _: ResultType) -> Result<Option<Datum>> {
                Ok(Some($write(self)))
            }
        }
    )*};
}

passed_by_value! {
    (): |()| Datum::null();
    bool: Datum::from;
    i16: Datum::from;
    i32: Datum::from;
    i64: Datum::from;
    f64: |number: f64| Datum::from(number.to_bits());
    Oid: Datum::from;
    Datum: std::convert::identity;
}

impl<T> Output for Internal<T> {
    #[inline]
    fn into_datum(self, _: ResultType) -> Result<Option<Datum>> {
        Ok(Some(self.0.into()))
    }
}

impl<T: Output> Output for Option<T> {
    #[inline]
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        self.map_or(Ok(None), |value| value.into_datum(result_type))
    }
}

/// `bytea`, or the payload of any other type of variable length.
impl Output for Vec<u8> {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        Varlena::from_parts(&[&self])?.into_datum(result_type)
    }
}

/// An array of one dimension.
impl<T: Output> Output for Vec<T> {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        // SAFETY: each element is made for the element type that the array is built with.
        unsafe {
            let element = pg_sys::get_base_element_type(result_type.oid());
            let context = pg_sys::CurrentMemoryContext;
            let array = pg_sys::initArrayResult(element, context, true);
            for value in self {
                check_for_interrupts();
                let datum = value.into_datum(ResultType::Known(element))?;
                let (datum, is_null) = (datum.unwrap_or(Datum::null()), datum.is_none());
                pg_sys::accumArrayResult(array, datum, is_null, element, context);
            }
            Ok(Some(pg_sys::makeArrayResult(array, context)))
        }
    }
}
