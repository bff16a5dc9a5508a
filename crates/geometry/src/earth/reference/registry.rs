//! The registered systems that the installed PROJ knows.

use std::collections::HashSet;
use std::ffi::CStr;

use super::proj;
use crate::{Condition, Error, Result, limits};

/// Whose codes serve as SRIDs.
#[derive(Clone, Copy, PartialEq)]
pub enum Authority {
    Epsg,
    Esri,
}

impl Authority {
    /// Those whose code an SRID may be. Esri's lowest codes lie in the range that is kept for EPSG.
    pub fn of(srid: i32) -> &'static [Self] {
        if srid <= i16::MAX.into() { &[Self::Epsg] } else { &[Self::Epsg, Self::Esri] }
    }

    pub fn definition(self, code: i32) -> String {
        format!("{}:{code}", self.name().to_string_lossy())
    }

    pub(super) fn name(self) -> &'static CStr {
        match self {
            Self::Epsg => c"EPSG",
            Self::Esri => c"ESRI",
        }
    }
}

pub struct Entry {
    pub code: i32,
    /// Its name, followed by the code where a more common system has the same one.
    pub name: String,
    pub is_deprecated: bool,
}

/// Every system with horizontal axes, in the order of their codes.
pub fn entries(authority: Authority) -> Result<Vec<Entry>> {
    let mut listed = proj::list(authority.name()).map_err(|reason| {
        Error::new(Condition::TransformFailed, format!("PROJ cannot list its systems: {reason}."))
            .with_hint("Install PROJ's data files, or set PROJ_DATA for the server.")
    })?;
    listed.retain(|system| (1..=limits::MAX_SRID).contains(&system.code));
    listed.retain(|system| Authority::of(system.code).contains(&authority));
    listed.sort_by_key(|system| (system.is_deprecated, system.is_3d_variant, system.code));
    // PROJ lists a system once for each area of use.
    listed.dedup_by_key(|system| system.code);
    let mut taken = HashSet::new();
    let entries = listed.into_iter().map(|proj::Listed { code, name, is_deprecated, .. }| {
        // Any database encoding must be able to hold the names.
        let name = name.replace(|c: char| !c.is_ascii(), "?");
        let with_code = format!("{name} ({})", authority.definition(code));
        let name = if taken.insert(name.clone()) { name } else { with_code };
        Entry { code, name, is_deprecated }
    });
    let mut entries: Vec<Entry> = entries.collect();
    entries.sort_by_key(|entry| entry.code);
    Ok(entries)
}
