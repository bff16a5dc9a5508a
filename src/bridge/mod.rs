//! Everything between the server's calling convention and plain Rust functions.

mod aggregate;
mod argument;
mod call;
mod callback;
mod entry;
mod error;
mod gist;
mod image_error;
mod list;
mod memory;
mod output;
mod prefetch;
mod query;
mod record;
mod rows;
mod text;
mod varlena;
mod window;

pub use aggregate::GroupState;
pub use argument::{FromDatum, Internal, Message};
pub use argument::{INTEGER_TYPES, integer_of};
pub use call::Call;
pub use callback::{callback, with_errors_intact};
pub use entry::enter;
pub(crate) use entry::export;
pub use error::{Result, SqlError, keep_backtraces_from_clients};
pub use list::{items, list_of};
pub use memory::out_of_memory;
pub use output::{Output, ResultType, integer_array};
pub use prefetch::prefetch_all;
pub use query::{Column, Query, ResultRow};
pub use record::{Field, Record};
pub use rows::{Fields, Rows};
pub use text::CText;
pub use varlena::{Bytes, Draft, MAX_LENGTH as MAX_VALUE_LENGTH, ToastId, Varlena};
pub use window::Partition;

/// Answers a pending cancel request or a lack of memory, by unwinding to the entry point.
#[inline]
pub fn check_for_interrupts() {
    callback::answer_interrupts();
    memory::check_reserve();
}
