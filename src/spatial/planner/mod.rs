//! What lets the planner use the spatial indexes for plain function calls, and estimate their rows.

mod analyze;
mod catalog;
mod columns;
mod condition;
mod expression;
mod hooks;
mod ordering;
mod routine;
mod selectivity;
mod support;

pub use catalog::type_named;
pub use columns::Source;
pub use condition::{Condition, SPHERE_ALLOWANCE};
pub use expression::Expression;
pub use hooks::install;
pub use ordering::DistanceKey;
pub use routine::{Dialect, Question, Routine};
