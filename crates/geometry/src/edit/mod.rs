//! Everyday changes to a geometry's vertices and structure. All of them keep Z and M.

mod affine;

pub use affine::{Affine, translate};
