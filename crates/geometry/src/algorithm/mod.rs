//! Operations in the plane: one module for each, named after it.

pub mod affine;
pub mod assemble;
pub mod boundary;
pub mod buffer;
mod collapse;
pub mod collect;
pub mod concave_hull;
pub mod convex_hull;
pub mod distance;
pub mod dump;
pub mod envelope;
pub mod hausdorff_distance;
pub mod line_merge;
pub mod linear_referencing;
pub mod measure;
pub mod normalized_region;
pub mod ordinates;
pub mod overlay;
pub mod paths;
pub mod polygonize;
pub mod relate;
pub mod remove_repeated_points;
pub mod segmentize;
mod settings;
pub mod simplify;
pub mod snap_to_grid;
pub mod structure;
pub mod subdivide;
#[cfg(test)]
mod tests;
pub mod tile;
pub mod validity;
