//! The state of an aggregate as a Rust value.

use std::ops::Deref;

use pgrx::{PgMemoryContexts, pg_sys};

use super::memory::bytes_in_use;
use super::{Call, Internal, Result, SqlError};

/// A value that lasts as long as one group. What it holds on Rust's heap is counted in the group's
/// memory context, where the executor looks when it decides to spill groups to disk.
pub struct GroupState<T> {
    value: T,
    context: pg_sys::MemoryContext,
    counted: usize,
}

impl Call {
    /// Moves a value to where it lasts as long as the current group, and is then dropped.
    pub fn group_state<T: 'static>(self, value: T) -> Result<Internal<GroupState<T>>> {
        let context = self.group_context()?;
        let state = GroupState { value, context, counted: 0 };
        Ok(Internal(PgMemoryContexts::For(context).leak_and_drop_on_delete(state)))
    }

    /// The memory context that lasts as long as the current group.
    pub fn group_context(self) -> Result<pg_sys::MemoryContext> {
        let mut context = std::ptr::null_mut();
        // SAFETY: the server checks the call, and then names the context.
        match unsafe { pg_sys::AggCheckCallContext(self.raw(), &mut context) } {
            0 => Err(SqlError::new("0A000", "only an aggregate can call this function")),
            _ => Ok(context),
        }
    }
}

impl<T> GroupState<T> {
    pub fn update<R>(&mut self, change: impl FnOnce(&mut T) -> R) -> R {
        let before = bytes_in_use();
        let outcome = change(&mut self.value);
        self.count((self.counted + bytes_in_use()).saturating_sub(before));
        outcome
    }

    fn count(&mut self, bytes: usize) {
        // SAFETY: the context drops this state before it is reset, and its total includes our share.
        let total = unsafe { &mut (*self.context).mem_allocated };
        *total = *total - self.counted + bytes;
        self.counted = bytes;
    }
}

impl<T> Deref for GroupState<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> Drop for GroupState<T> {
    fn drop(&mut self) {
        self.count(0);
    }
}
