//! Measures of one geometry, which are 0 where sqlmm's are NULL for the empty set.

use crate::bridge::{Result, export};
use crate::spatial::Stored;
use crate::spatial::routines::{measures, third_dimension};

macro_rules! zero_if_empty {
    ($($routine:ident: $original:path,)*) => {$(
        export!($routine);
        fn $routine(geometry: Stored) -> Result<f64> {
            Ok($original(geometry)?.unwrap_or(0.0))
        }
    )*};
}

zero_if_empty! {
    postgis_area: measures::area,
    postgis_length: measures::length,
    postgis_perimeter: measures::perimeter,
    postgis_length_3d: third_dimension::length_3d,
    postgis_perimeter_3d: third_dimension::perimeter_3d,
}
