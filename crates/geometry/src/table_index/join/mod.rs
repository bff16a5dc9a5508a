//! Rows indexed in memory, for the length of one join.

mod index;
mod locator;
mod nearest;
mod occupancy;
mod tree;

pub use index::{Filter, JoinIndex, Walk};
pub use locator::Locator;
pub use nearest::{Nearest, NearestFirst};

#[cfg(test)]
mod tests;
