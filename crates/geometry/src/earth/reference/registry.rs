//! The EPSG systems that the installed PROJ knows.

use std::collections::HashSet;

use super::proj;
use crate::{Condition, Error, Result, limits};

pub struct Entry {
    pub code: i32,
    /// EPSG's name, followed by the code where a more common system has the same one.
    pub name: String,
    pub is_deprecated: bool,
}

/// Every system with horizontal axes, in the order of their codes.
pub fn epsg_entries() -> Result<Vec<Entry>> {
    let mut listed = proj::list_epsg().map_err(|reason| {
        Error::new(Condition::TransformFailed, format!("PROJ cannot list its systems: {reason}."))
            .with_hint("Install PROJ's data files, or set PROJ_DATA for the server.")
    })?;
    listed.retain(|system| (1..=limits::MAX_SRID).contains(&system.code));
    listed.sort_by_key(|system| (system.is_deprecated, system.is_3d_variant, system.code));
    // PROJ lists a system once for each area of use.
    listed.dedup_by_key(|system| system.code);
    let mut taken = HashSet::new();
    let entries = listed.into_iter().map(|proj::Listed { code, name, is_deprecated, .. }| {
        // Any database encoding must be able to hold the names.
        let name = name.replace(|c: char| !c.is_ascii(), "?");
        let name = if taken.insert(name.clone()) { name } else { format!("{name} (EPSG:{code})") };
        Entry { code, name, is_deprecated }
    });
    let mut entries: Vec<Entry> = entries.collect();
    entries.sort_by_key(|entry| entry.code);
    Ok(entries)
}
