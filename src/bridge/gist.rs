//! The structures that the server hands to the support functions of any GiST class.

use std::ffi::c_int;

use pgrx::pg_sys::{self, Datum, GIST_SPLITVEC, GISTENTRY, GistEntryVector, OffsetNumber};

use super::{FromDatum, Internal, Result};

impl Internal<GISTENTRY> {
    /// Replaces the value of a new row by its key. Other entries hold keys already.
    ///
    /// # Safety
    /// The indexed type must be the one that `Value` stands for.
    pub unsafe fn compressed<Value: FromDatum>(
        self,
        key: impl FnOnce(Value) -> Result<Datum>,
    ) -> Result<Self> {
        // SAFETY: the entry is valid during the call, and the caller vouches for its type.
        unsafe {
            if !(*self.0).leafkey {
                return Ok(self);
            }
            let key = key(Value::from_datum((*self.0).key)?)?;
            let compressed = pg_sys::palloc(size_of::<GISTENTRY>()).cast::<GISTENTRY>();
            compressed.write(GISTENTRY { key, leafkey: false, ..*self.0 });
            Ok(Self(compressed))
        }
    }
}

impl Internal<GistEntryVector> {
    /// A union's entries are numbered from 0, and a split's from 1.
    ///
    /// # Safety
    /// The class must store keys of the type that `Key` stands for.
    pub unsafe fn keys<Key: FromDatum>(&self, first: usize) -> Result<Vec<Key>> {
        // SAFETY: the vector has `n` entries, which are set from `first` on.
        unsafe {
            let entries = &(*self.0).vector.as_slice((*self.0).n as usize)[first..];
            entries.iter().map(|entry| Key::from_datum(entry.key)).collect()
        }
    }
}

impl Internal<GIST_SPLITVEC> {
    /// Records two groups of keys, each as positions from 0 and their union.
    pub fn divided(self, groups: [(Vec<usize>, Datum); 2]) -> Self {
        let count = groups[0].0.len() + groups[1].0.len();
        let [left, right] = groups.map(|(positions, union)| {
            // SAFETY: there is room for every entry, because the server may move some across.
            let offsets = unsafe {
                let room = pg_sys::palloc0((count + 2) * size_of::<OffsetNumber>());
                std::slice::from_raw_parts_mut(room.cast::<OffsetNumber>(), positions.len())
            };
            offsets
                .iter_mut()
                .zip(&positions)
                .for_each(|(offset, at)| *offset = *at as OffsetNumber + 1);
            (offsets.as_mut_ptr(), positions.len() as c_int, union)
        });
        // SAFETY: the pointer is valid during the call.
        let split = unsafe { &mut *self.0 };
        (split.spl_left, split.spl_nleft, split.spl_ldatum) = left;
        (split.spl_right, split.spl_nright, split.spl_rdatum) = right;
        self
    }
}
