//! Values of variable length, fetched from TOAST only as far as they are needed.

use std::ffi::c_int;
use std::ops::{Deref, DerefMut};

use pgrx::pg_sys::{self, Datum, Oid, varlena};
use pgrx::varlena::{self as raw};

use super::{FromDatum, Output, Result, ResultType, SqlError, out_of_memory};

const HEADER_LENGTH: usize = 4;

/// The server's limit on one allocation, less the header.
pub const MAX_LENGTH: usize = (1 << 30) - 1 - HEADER_LENGTH;

// Asked for a valid size with `MCXT_ALLOC_NO_OOM`, this raises no error. So it can do without pgrx's
// guard against one, which costs more than the allocation.
unsafe extern "C" {
    fn palloc_extended(size: usize, flags: c_int) -> *mut varlena;
}

/// A value that may still be compressed or on disk. It must not be kept past the routine's return.
#[derive(Clone, Copy)]
pub struct Varlena(*mut varlena);

/// Names a value in a TOAST table. Its bytes cannot change within a transaction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ToastId {
    table: Oid,
    value: Oid,
}

impl Varlena {
    /// A new value in the current memory context, joined from these pieces.
    #[inline]
    pub fn from_parts(parts: &[&[u8]]) -> Result<Self> {
        let length = parts.iter().map(|part| part.len()).sum();
        Self::filled(length, |value| {
            parts.iter().filter(|part| !part.is_empty()).for_each(|part| value.append(part))
        })
    }

    /// A new value of this length in the current memory context, which `fill` must write in full.
    #[inline]
    pub fn filled(length: usize, fill: impl FnOnce(&mut Unfilled)) -> Result<Self> {
        check_length(length)?;
        // SAFETY: the allocation holds the header and `length` more bytes, and is ours alone.
        unsafe {
            let value = palloc_extended(HEADER_LENGTH + length, pg_sys::MCXT_ALLOC_NO_OOM as c_int);
            if value.is_null() {
                out_of_memory(length);
            }
            raw::set_varsize_4b(value, (HEADER_LENGTH + length) as i32);
            let mut rest = Unfilled { next: value.cast::<u8>().add(HEADER_LENGTH), left: length };
            fill(&mut rest);
            assert_eq!(rest.left, 0);
            Ok(Self(value))
        }
    }

    /// The payload, if it can be read where it lies.
    #[inline]
    pub fn in_place(&self) -> Option<&[u8]> {
        // SAFETY: the first byte tells the form, and the two plain forms hold their payload.
        unsafe {
            let plain = !raw::varatt_is_1b_e(self.0) && !raw::varatt_is_4b_c(self.0);
            plain.then(|| raw::varlena_to_byte_slice(self.0))
        }
    }

    /// The compressed bytes, if they lie in memory.
    #[inline]
    pub fn compressed(&self) -> Option<&[u8]> {
        // SAFETY: the compressed form has the length header of the long plain one.
        unsafe { raw::varatt_is_4b_c(self.0).then(|| raw::varlena_to_byte_slice(self.0)) }
    }

    pub fn as_ptr(&self) -> *mut varlena {
        self.0
    }

    /// The whole payload.
    #[inline(always)]
    pub fn bytes(&self) -> Bytes {
        if self.in_place().is_some() {
            return Bytes { value: self.0, is_copy: false };
        }
        self.fetched()
    }

    #[inline(never)]
    fn fetched(&self) -> Bytes {
        // SAFETY: the pointer is a varlena's.
        let value = unsafe { pg_sys::pg_detoast_datum(self.0) };
        Bytes { value, is_copy: value != self.0 }
    }

    /// A copy to change. Fetching makes one already, so a large value is not copied twice.
    #[inline]
    pub fn draft(&self) -> Result<Draft> {
        Ok(Draft(match self.in_place() {
            Some(bytes) => Bytes { value: Self::from_parts(&[bytes])?.0, is_copy: true },
            None => self.fetched(),
        }))
    }

    /// Up to `length` bytes from `offset`, fetching only the chunks that hold them.
    pub fn slice(&self, offset: usize, length: usize) -> Bytes {
        let [offset, length] = [offset, length].map(|count| count.min(MAX_LENGTH) as i32);
        // SAFETY: the server cuts the range to the value, and always returns a copy.
        let value = unsafe { pg_sys::pg_detoast_datum_slice(self.0, offset, length) };
        Bytes { value, is_copy: true }
    }

    /// The length of the payload, without fetching it.
    #[inline]
    pub fn length(&self) -> usize {
        if let Some(bytes) = self.in_place() {
            return bytes.len();
        }
        // SAFETY: the pointer is a varlena's.
        unsafe { pg_sys::toast_raw_datum_size(self.0.into()) - HEADER_LENGTH }
    }

    #[inline]
    pub fn toast_id(&self) -> Option<ToastId> {
        // SAFETY: an on-disk pointer is two bytes of header, then an unaligned `varatt_external`.
        unsafe {
            let on_disk = raw::varatt_is_1b_e(self.0)
                && u32::from(raw::vartag_1b_e(self.0)) == pg_sys::vartag_external::VARTAG_ONDISK;
            on_disk.then(|| {
                let pointer = self.0.byte_add(2).cast::<pg_sys::varatt_external>().read_unaligned();
                ToastId { table: pointer.va_toastrelid, value: pointer.va_valueid }
            })
        }
    }
}

/// The part of a new value that is yet to be written.
pub struct Unfilled {
    next: *mut u8,
    left: usize,
}

impl Unfilled {
    #[inline(always)]
    pub fn append(&mut self, piece: &[u8]) {
        // SAFETY: there is room for that many bytes.
        unsafe { self.take(piece.len()).copy_from_nonoverlapping(piece.as_ptr(), piece.len()) }
    }

    #[inline(always)]
    fn append_zeros(&mut self, count: usize) {
        // SAFETY: there is room for that many bytes.
        unsafe { self.take(count).write_bytes(0, count) }
    }

    /// Where the next bytes go.
    #[inline(always)]
    fn take(&mut self, count: usize) -> *mut u8 {
        self.left = self.left.checked_sub(count).expect("the value has room for its pieces");
        let after = self.next.wrapping_add(count);
        std::mem::replace(&mut self.next, after)
    }
}

impl FromDatum for Varlena {
    #[inline]
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        Ok(Self(datum.cast_mut_ptr()))
    }
}

impl Output for Varlena {
    #[inline]
    fn into_datum(self, _: ResultType) -> Result<Option<Datum>> {
        Ok(Some(self.0.into()))
    }
}

/// A payload in memory. A copy is freed on drop, because sorts and index builds call routines
/// millions of times in one memory context. After an error the context frees it instead.
pub struct Bytes {
    value: *mut varlena,
    is_copy: bool,
}

impl Bytes {
    /// # Safety
    /// The slice must not outlive the argument or the current memory context.
    pub(super) unsafe fn leak<'a>(self) -> &'a [u8] {
        let value = std::mem::ManuallyDrop::new(self).value;
        // SAFETY: the value is in a plain form, and the caller vouches for the lifetime.
        unsafe { raw::varlena_to_byte_slice(value) }
    }
}

impl Deref for Bytes {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        // SAFETY: the value is in a plain form, and lives at least as long as `self`.
        unsafe { raw::varlena_to_byte_slice(self.value) }
    }
}

impl Drop for Bytes {
    #[inline(always)]
    fn drop(&mut self) {
        #[inline(never)]
        fn free(copy: *mut varlena) {
            if !std::thread::panicking() {
                // SAFETY: the server allocated the copy for us alone.
                unsafe { pg_sys::pfree(copy.cast()) }
            }
        }

        if self.is_copy {
            free(self.value);
        }
    }
}

/// A copy of a payload, with the long form of header, that is to become a value of its own.
pub struct Draft(Bytes);

impl Draft {
    #[inline]
    pub fn zeroed(length: usize) -> Result<Self> {
        let value = Varlena::filled(length, |value| value.append_zeros(length))?.0;
        Ok(Self(Bytes { value, is_copy: true }))
    }

    /// The value of its first `length` bytes.
    #[inline]
    pub fn finish(self, length: usize) -> Varlena {
        assert!(length <= self.len());
        let value = std::mem::ManuallyDrop::new(self).0.value;
        // SAFETY: the copy is ours alone, and at least that long.
        unsafe { raw::set_varsize_4b(value, (HEADER_LENGTH + length) as i32) };
        Varlena(value)
    }
}

impl Deref for Draft {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl DerefMut for Draft {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u8] {
        // SAFETY: the copy is ours alone, and its payload follows a long header.
        unsafe {
            std::slice::from_raw_parts_mut(self.0.value.cast::<u8>().add(HEADER_LENGTH), self.len())
        }
    }
}

#[inline]
pub(super) fn check_length(length: usize) -> Result<()> {
    if length <= MAX_LENGTH {
        return Ok(());
    }
    Err(SqlError::limit(format!("The result has {length} bytes; a value holds at most 1 GB."))
        .with_hint("Split the value, or use a binary format."))
}
