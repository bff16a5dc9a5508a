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
pub trait Output: Sized {
    /// The datum, in the current memory context, or `None` for NULL.
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>>;

    /// An array of one dimension.
    fn into_array(values: Vec<Self>, result_type: ResultType) -> Result<Option<Datum>> {
        // SAFETY: each element is made for the element type that the array is built with.
        unsafe {
            let element = pg_sys::get_base_element_type(result_type.oid());
            let context = pg_sys::CurrentMemoryContext;
            let array = pg_sys::initArrayResult(element, context, false);
            for value in values {
                check_for_interrupts();
                let datum = value.into_datum(ResultType::Known(element))?;
                let (datum, is_null) = (datum.unwrap_or(Datum::null()), datum.is_none());
                pg_sys::accumArrayResult(array, datum, is_null, element, context);
            }
            Ok(Some(pg_sys::makeArrayResult(array, context)))
        }
    }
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
    i64: Datum::from;
    f64: |number: f64| Datum::from(number.to_bits());
    Oid: Datum::from;
    Datum: std::convert::identity;
}

impl Output for i32 {
    #[inline]
    fn into_datum(self, _: ResultType) -> Result<Option<Datum>> {
        Ok(Some(self.into()))
    }

    fn into_array(values: Vec<Self>, result_type: ResultType) -> Result<Option<Datum>> {
        integer_array(&values).into_datum(result_type)
    }
}

/// Every dumped vertex has a path, so this array is laid out here, with no look at the catalog.
#[inline]
pub fn integer_array(values: &[i32]) -> Result<Varlena> {
    let dimensions = i32::from(!values.is_empty());
    // After the dimensions, the offset of a null bitmap and the type: the length and lower bound.
    let header = [dimensions, 0, pg_sys::INT4OID.to_u32() as i32, values.len() as i32, 1];
    let header = &header[..3 + 2 * dimensions as usize];
    Varlena::filled(size_of_val(header) + size_of_val(values), |array| {
        header.iter().chain(values).for_each(|number| array.append(&number.to_ne_bytes()));
    })
}

/// A column of a row, whose making may have failed.
impl<T: Output> Output for Result<T> {
    #[inline]
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        self?.into_datum(result_type)
    }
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
    #[inline]
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        Varlena::from_parts(&[&self])?.into_datum(result_type)
    }
}

impl<T: Output> Output for Vec<T> {
    #[inline]
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        T::into_array(self, result_type)
    }
}
