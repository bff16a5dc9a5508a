//! What the caller tells the reader about a reference system.

#[derive(Clone, Copy, Debug, Default)]
pub struct Axes {
    pub has_height: bool,
    /// Is latitude or northing first in the text?
    pub is_northing_first: bool,
    pub ground: Ground,
}

#[derive(Clone, Copy, Debug, Default)]
pub enum Ground {
    #[default]
    Unknown,
    Plane {
        metres_per_unit: f64,
    },
    Ellipsoid {
        equatorial_radius: f64,
        flattening: f64,
        degrees_per_unit: f64,
    },
}
