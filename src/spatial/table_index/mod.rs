//! The GiST and BRIN operator classes of `ST_Geometry`.
//!
//! A key whose SRID differs from the query's is never ruled out by its raw numbers: it is tested
//! against windows that cover the query in the key's system, or left for the executor to judge.
//! So a result does not depend on the plan.

pub mod brin;
mod consistent;
mod gist;
mod key;
mod probe;
pub mod search;

pub use probe::Probe;
pub use search::Strategy;
