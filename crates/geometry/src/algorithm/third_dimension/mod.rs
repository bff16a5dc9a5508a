//! Measures in space, where Z counts as X and Y do.

mod distance;
mod extent;
mod face;
mod from_point;
mod length;
mod mesh;
mod segments;
#[cfg(test)]
mod tests;
mod xyz;

pub use distance::{Link, farthest, nearest};
pub use extent::{box_shape, corners};
pub use from_point::nearest_in_place;
pub use length::{interpolate_point, is_closed_surface, length, length_in_place, perimeter};
pub(super) use mesh::fill_heights;
pub use mesh::{Mesh, has_heights};
pub use xyz::Xyz;
