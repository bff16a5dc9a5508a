//! Measuring in a named unit, in any reference system.

mod metric;
mod names;
mod search;

pub use metric::{EarthModel, Metric};
pub use names::{ANGULAR, LINEAR, MAX_NAME_LENGTH, as_square, metres_in};
pub use search::{Origin, RadiusFilter};
