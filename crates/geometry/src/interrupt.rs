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

/// An unstable sort in pieces, between which a cancel request is answered.
pub fn sort_by<T>(items: &mut [T], order: impl Fn(&T, &T) -> std::cmp::Ordering + Copy) {
    const PIECE: usize = 1 << 19;
    if items.len() <= PIECE {
        return items.sort_unstable_by(order);
    }
    let (lower, _, upper) = items.select_nth_unstable_by(items.len() / 2, order);
    for half in [lower, upper] {
        check();
        sort_by(half, order);
    }
}
