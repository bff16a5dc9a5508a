//! The routines of SQL/MM Spatial.

mod affine;
mod aggregate;
mod angle;
mod arcs;
mod comparison;
mod direction;
pub mod distance;
mod edit;
mod extremes;
mod format;
mod geometry_columns;
mod geometry_type;
mod linear_referencing;
mod map;
pub mod measure;
mod nearness;
mod object_model;
pub mod operand;
mod outline;
mod overlay;
mod parts;
mod paths;
mod planner;
pub mod reference;
mod relate;
mod stored;
mod subtype;
mod table_index;
mod tile;
mod tile_layer;
mod validity;

pub use geometry_type::parse_modifier;
pub use stored::{Stored, holds_geometry};
pub use subtype::require_kind;
