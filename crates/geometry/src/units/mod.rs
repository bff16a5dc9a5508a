//! Measuring in a named unit, in any reference system.

mod names;
mod reach;
mod ruler;

pub use names::{ANGULAR, LINEAR, MAX_NAME_LENGTH, metres_in};
pub use reach::{Origin, Reach};
pub use ruler::{Ground, Ruler};
