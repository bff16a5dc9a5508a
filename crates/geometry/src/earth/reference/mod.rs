//! Spatial reference systems: their text, their properties, and transforms between them.

#[allow(unsafe_code, reason = "PROJ is a C library")]
mod proj;
mod registry;
mod reprojection;
mod system;
#[cfg(test)]
mod tests;
mod transform;
mod value;
pub mod wkt;

pub use proj::{MAX_DESCRIPTORS, version as proj_version};
pub use registry::{Authority, Entry, entries};
pub use reprojection::Windows;
pub use system::{Space, System};
pub use transform::Transform;
pub use value::SpatialRefSys;
