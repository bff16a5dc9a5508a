//! Spatial reference systems: their text, their properties, and transforms between them.

#[allow(unsafe_code, reason = "PROJ is a C library")]
mod proj;
mod registry;
mod system;
#[cfg(test)]
mod tests;
mod transform;
mod value;
pub mod wkt;

pub use proj::version as proj_version;
pub use registry::{Entry, epsg_entries};
pub use system::{Space, System};
pub use transform::Transform;
pub use value::SpatialRefSys;
