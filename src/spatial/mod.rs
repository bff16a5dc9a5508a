//! SQL/MM Spatial: the [`routines`], and the machinery that they share.

mod join;
pub mod operand;
pub mod partition;
pub mod planner;
pub mod position;
pub mod reference;
mod result;
pub mod routines;
mod stored;
mod subtype;
pub mod table_index;

pub use routines::geometry_type::parse_modifier;
pub use stored::{Stored, holds_geometry};
pub use subtype::require_kind;
