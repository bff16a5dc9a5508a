//! What lets the planner use the spatial indexes for plain function calls, and estimate their rows.

mod analyze;
mod catalog;
mod condition;
mod expression;
mod hooks;
mod ordering;
mod routine;
mod selectivity;
mod support;

pub use catalog::type_named;
pub use expression::Expression;
pub use hooks::install;
