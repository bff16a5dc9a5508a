//! Turns the server's datums into Rust values.

use std::ptr;

use pgrx::pg_sys::{self, Datum, Oid};

use super::{Call, Result, SqlError, Varlena, check_for_interrupts};

/// A Rust type that stands for an SQL type. Borrowed ones last until the routine returns.
pub trait FromDatum: Sized {
    /// Is the datum the address of bytes that usually lie in a table's row?
    const LIES_IN_ROW: bool = false;

    /// # Safety
    /// `datum` must be a value of the SQL type.
    unsafe fn from_datum(datum: Datum) -> Result<Self>;
}

/// A parameter of a routine.
pub trait Argument: Sized {
    /// Reads the argument at `position` and moves on. `None` makes the routine's result NULL.
    ///
    /// # Safety
    /// The argument must be of the SQL type that `Self` stands for.
    unsafe fn take(call: Call, position: &mut usize) -> Result<Option<Self>>;
}

impl<T: FromDatum> Argument for T {
    #[inline(always)]
    unsafe fn take(call: Call, position: &mut usize) -> Result<Option<Self>> {
        if T::LIES_IN_ROW {
            call.prefetch_next_value(*position);
        }
        *position += 1;
        // SAFETY: the caller vouches for the type.
        call.datum(*position - 1).map(|datum| unsafe { T::from_datum(datum) }).transpose()
    }
}

impl<T: FromDatum> Argument for Option<T> {
    #[inline]
    unsafe fn take(call: Call, position: &mut usize) -> Result<Option<Self>> {
        // SAFETY: the caller vouches for the type.
        unsafe { T::take(call, position) }.map(Some)
    }
}

impl Argument for Call {
    #[inline]
    unsafe fn take(call: Call, _: &mut usize) -> Result<Option<Self>> {
        Ok(Some(call))
    }
}

macro_rules! passed_by_value {
    ($($type:ty: $read:expr;)*) => {$(
        impl FromDatum for $type {
            #[inline]
            unsafe fn from_datum(datum: Datum) -> Result<Self> {
                Ok($read(datum.value() as u64))
            }
        }
    )*};
}

passed_by_value! {
    bool: |bits| bits as u8 != 0;
    i16: |bits| bits as i16;
    i32: |bits| bits as i32;
    i64: |bits| bits as i64;
    f64: f64::from_bits;
    Oid: |bits| Oid::from(bits as u32);
    Datum: Datum::from;
}

/// `bytea`, or the payload of any other type of variable length.
impl FromDatum for &[u8] {
    const LIES_IN_ROW: bool = true;

    #[inline]
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: a detoasted copy is left to the call's memory context, which outlives the call.
        Ok(unsafe { Varlena::from_datum(datum)?.bytes().leak() })
    }
}

/// An array, with its elements in storage order whatever its dimensions.
impl<T: FromDatum> FromDatum for Vec<Option<T>> {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: the server takes the array apart by its own element type, which is `T`'s.
        unsafe {
            let array = pg_sys::pg_detoast_datum(datum.cast_mut_ptr()).cast::<pg_sys::ArrayType>();
            let element = (*array).elemtype;
            let (mut length, mut by_value, mut align) = (0, false, 0);
            pg_sys::get_typlenbyvalalign(element, &mut length, &mut by_value, &mut align);
            let (mut datums, mut nulls, mut count) = (ptr::null_mut(), ptr::null_mut(), 0);
            let length = length.into();
            pg_sys::deconstruct_array(
                array,
                element,
                length,
                by_value,
                align,
                &mut datums,
                &mut nulls,
                &mut count,
            );
            let elements = (0..count as usize).map(|index| {
                check_for_interrupts();
                (!*nulls.add(index)).then(|| T::from_datum(*datums.add(index))).transpose()
            });
            elements.collect()
        }
    }
}

/// A pointer of the SQL type `internal`, or to a type of fixed length, as argument or result.
pub struct Internal<T>(pub *mut T);

impl<T> FromDatum for Internal<T> {
    #[inline]
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        Ok(Self(datum.cast_mut_ptr()))
    }
}

/// All that a client sent to a type's binary input function.
pub struct Message<'a>(pub &'a [u8]);

impl FromDatum for Message<'_> {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: a receive function gets a `StringInfo` of `len` bytes, to be read from `cursor`.
        unsafe {
            let buffer = &mut *datum.cast_mut_ptr::<pg_sys::StringInfoData>();
            let all = std::slice::from_raw_parts(buffer.data.cast(), buffer.len as usize);
            let unread = all.get(buffer.cursor as usize..);
            buffer.cursor = buffer.len;
            unread.map(Self).ok_or_else(|| SqlError::new("08P01", "no data left in message"))
        }
    }
}

pub const INTEGER_TYPES: [Oid; 3] = [pg_sys::INT2OID, pg_sys::INT4OID, pg_sys::INT8OID];

/// The value of a datum of this type, if the type is one of [`INTEGER_TYPES`].
pub fn integer_of(datum: Datum, base_type: Oid) -> Option<i64> {
    match base_type {
        pg_sys::INT2OID => Some((datum.value() as i16).into()),
        pg_sys::INT4OID => Some((datum.value() as i32).into()),
        pg_sys::INT8OID => Some(datum.value() as i64),
        _ => None,
    }
}
