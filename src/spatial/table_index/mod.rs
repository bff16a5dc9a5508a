//! The GiST and BRIN operator classes of `ST_Geometry`.
//!
//! A key whose SRID differs from the query's is never ruled out by its raw numbers: the query is
//! transformed as a table scan would transform it, or the row is left for the executor to judge.
//! So a result, or an error, does not depend on the plan.

mod brin;
mod consistent;
mod gist;
mod key;
mod probe;
pub mod search;

pub use probe::Probe;
pub use search::Strategy;
