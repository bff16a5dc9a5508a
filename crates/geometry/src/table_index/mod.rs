//! What an index and a query planner need to know about a table of geometries.

mod box_relation;
mod density;
pub mod join;
mod key;
mod sieve;
mod span;
mod split;
mod target;

pub use box_relation::BoxRelation;
pub use density::Density;
pub use key::Key;
pub use sieve::Sieve;
pub use split::{insertion_penalty, split};
pub use target::{Target, least_distance, widened};
