//! What the catalog's table, triggers and views need from PROJ.

use sqlmm_geometry::earth::reference::{self, Authority, SpatialRefSys, System};

use crate::bridge::{Result, Rows, export};

export!(epsg_systems, esri_systems, definition_wkt, definition_proj_string, proj_version);

type Systems = Rows<Vec<(i32, String, bool)>>;

fn epsg_systems() -> Result<Systems> {
    systems_of(Authority::Epsg)
}

fn esri_systems() -> Result<Systems> {
    systems_of(Authority::Esri)
}

fn systems_of(authority: Authority) -> Result<Systems> {
    let entries = reference::entries(authority)?.into_iter();
    Ok(Rows(entries.map(|entry| (entry.code, entry.name, entry.is_deprecated)).collect()))
}

fn definition_wkt(definition: &str) -> Result<String> {
    Ok(SpatialRefSys::new(0, definition)?.wkt)
}

fn definition_proj_string(definition: &str) -> Result<Option<String>> {
    Ok(System::new(definition)?.proj_string())
}

fn proj_version() -> Result<String> {
    Ok(reference::proj_version())
}
