//! Everyday changes to a geometry's vertices and structure. All of them keep Z and M.

mod affine;
mod dump;
mod ordinates;
mod segmentize;
mod simplify;
mod simplify_safely;
mod structure;
mod subdivide;
#[cfg(test)]
mod tests;
mod thin;

pub use affine::{Affine, scale_about, translate};
pub use dump::{Dumped, dump, dump_points, dump_rings};
pub use ordinates::{flip, force_dims, reverse};
pub use segmentize::segmentize;
pub use simplify::simplify;
pub use simplify_safely::simplify_preserving_topology;
pub use structure::{extract, multi, polygon_from_rings};
pub use subdivide::subdivide;
pub use thin::{Grid, remove_repeated_points, snap_to_grid};

use crate::{Condition, Error, Result};

fn check_not_negative(name: &str, value: f64) -> Result<()> {
    if value >= 0.0 {
        return Ok(());
    }
    Err(Error::new(Condition::InvalidArgument, format!("The {name} is {value}."))
        .with_hint("Give zero or a positive distance in coordinate units."))
}
