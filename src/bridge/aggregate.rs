//! The state of an aggregate as a Rust value.

use pgrx::{PgMemoryContexts, pg_sys};

use super::{Call, Internal, Result, SqlError};

impl Call {
    /// Moves a value to where it lasts as long as the current group, and is then dropped.
    pub fn group_state<T: 'static>(self, value: T) -> Result<Internal<T>> {
        let mut context = std::ptr::null_mut();
        // SAFETY: the server checks the call, and then names a context that lasts for the group.
        unsafe {
            if pg_sys::AggCheckCallContext(self.raw(), &mut context) == 0 {
                return Err(SqlError::new("0A000", "only an aggregate can call this function"));
            }
            Ok(Internal(PgMemoryContexts::For(context).leak_and_drop_on_delete(value)))
        }
    }
}
