//! Lets the host cancel long loops.
//!
//! The host's hook cancels by unwinding, so algorithms need no error path for it, and code that
//! catches a panic must resume any whose payload is not a string.

use std::sync::OnceLock;

static HOOK: OnceLock<fn()> = OnceLock::new();

/// Installs the function that [`check`] calls. Only the first call has an effect.
pub fn install(hook: fn()) {
    HOOK.get_or_init(|| hook);
}

/// Gives the host a chance to cancel. It costs a few nanoseconds.
#[inline]
pub fn check() {
    if let Some(hook) = HOOK.get() {
        hook();
    }
}
