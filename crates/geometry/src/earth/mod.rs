//! Where coordinates lie on the Earth: reference systems, the spheroid and units.

pub mod geodesy;
pub mod reference;
pub mod units;
