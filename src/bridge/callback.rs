//! The boundary for all that the server calls, and a way for its errors to cross Rust unchanged.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use pgrx::pg_sys;

use super::Result;

/// Unwinds in place of an error that is still on the server's own stack of errors.
struct PendingError;

// Without the guards that pgrx would put around them.
unsafe extern "C-unwind" {
    fn ProcessInterrupts();
    fn pg_re_throw() -> !;
}

/// Runs `work`, and hands its error or its unwinding to the server.
///
/// This is `pgrx_extern_c_guard` in two halves. Only the catching is paid for by every call, and it
/// is free where it is inlined.
///
/// # Safety
/// The caller must have been called by the server, and own nothing, since a report jumps over it.
#[inline(always)]
pub unsafe fn callback<T>(work: impl FnOnce() -> Result<T>) -> T {
    let outcome = catch_unwind(AssertUnwindSafe(work));
    // SAFETY: this frame owns nothing when any report jumps over it.
    unsafe {
        match outcome {
            Ok(Ok(value)) => value,
            Ok(Err(error)) => error.raise(),
            Err(unwound) if unwound.is::<PendingError>() => {
                drop(unwound);
                pg_re_throw()
            }
            Err(unwound) => pg_sys::panic::pgrx_extern_c_guard(|| resume_unwind(unwound)),
        }
    }
}

/// Calls server code that may run any part of a user's query, as `PG_TRY` and `PG_RE_THROW` would.
///
/// pgrx's own guard rebuilds an error, which loses its context, the names in it and any SQLSTATE
/// that pgrx does not know. So `call` must not go through the functions of `pg_sys`.
///
/// # Safety
/// This must run beneath [`callback`], and `call` must own nothing.
#[inline(always)]
pub unsafe fn with_errors_intact<T: Copy>(call: impl FnOnce() -> T) -> T {
    // SAFETY: the server jumps to the buffer only while `call` runs.
    unsafe {
        let stacks = (pg_sys::PG_exception_stack, pg_sys::error_context_stack);
        let (memory, mut result) = (pg_sys::CurrentMemoryContext, None);
        let jumped = cee_scape::call_with_sigsetjmp(false, |buffer| {
            pg_sys::PG_exception_stack = std::ptr::from_ref(buffer).cast_mut().cast();
            result = Some(call());
            0
        });
        (pg_sys::PG_exception_stack, pg_sys::error_context_stack) = stacks;
        result.filter(|_| jumped == 0).unwrap_or_else(|| {
            pg_sys::CurrentMemoryContext = memory;
            resume_unwind(Box::new(PendingError))
        })
    }
}

/// Besides a cancel request, an interrupt can bring the error of a parallel worker.
#[inline]
pub(super) fn answer_interrupts() {
    #[cold]
    fn answer() {
        // SAFETY: all of our code that can be cancelled runs beneath `callback`.
        unsafe { with_errors_intact(|| ProcessInterrupts()) }
    }

    // SAFETY: reads a flag that a signal handler sets.
    if unsafe { (&raw const pg_sys::InterruptPending).read_volatile() } != 0 {
        answer();
    }
}
