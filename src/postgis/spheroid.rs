//! The type `spheroid`. It is stored as its text, which is what sqlmm's routines take.

use sqlmm_geometry::earth::geodesy::ellipsoid::Ellipsoid;

use crate::bridge::{CText, Result, export};

export!(postgis_spheroid_in, postgis_spheroid_out);

/// PostGIS prints parentheses, whichever brackets it was given.
fn postgis_spheroid_in(CText(text): CText<&str>) -> Result<String> {
    text.parse::<Ellipsoid>()?;
    let inside = text.split_once(['[', '(']).and_then(|(_, rest)| rest.rsplit_once([']', ')']));
    Ok(format!("SPHEROID({})", inside.unwrap_or_default().0))
}

fn postgis_spheroid_out(text: &str) -> Result<CText<String>> {
    Ok(CText(text.to_owned()))
}
