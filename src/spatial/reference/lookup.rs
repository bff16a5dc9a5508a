//! Finds the system that an SRID stands for, and keeps it for the life of the backend.
//!
//! sqlmm's catalog table is never read. A user's row is mirrored in a function (see
//! `270-reference_systems.sql`), and any other SRID is a code of EPSG or Esri. So a look-up needs no
//! privilege, works in parallel workers and on replicas, and hears of every change, rollbacks and
//! `DROP EXTENSION` included, through the server's own invalidation of functions. The extension
//! `postgis` has a table of its own, whose trigger sends the same invalidation.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ffi::{CString, c_int};
use std::ptr;
use std::rc::Rc;

use pgrx::pg_guard;
use pgrx::pg_sys::{self, Datum, SysCacheIdentifier};
use sqlmm_geometry::Condition;
use sqlmm_geometry::earth::reference::{self, Authority, System, Transform};

use super::spatial_ref_sys;
use crate::bridge::{FromDatum, Result, SqlError};

/// Enough for all UTM zones, there and back. Each holds tens of kilobytes within PROJ.
const MAX_CACHED: usize = 256;

pub const SET_SRID: &str =
    "SRID 0 is an unknown system. Say which one it is with ST_SRID(geometry, srid).";

/// Where an SRID is looked up. One database can have both, with different systems for one SRID.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Catalog {
    Standard,
    SpatialRefSys,
}

struct Known {
    /// The definitions that a table gives, of which the first usable one counts.
    listed: Vec<String>,
    system: Option<Rc<System>>,
    checked_at: u64,
}

/// With the version of the catalog at which both of its systems were last looked up.
type Checked = (Rc<Transform>, u64);

thread_local! {
    static CHANGES: Cell<u64> = const { Cell::new(0) };
    static SYSTEMS: RefCell<BTreeMap<(Catalog, i32), Known>> = const { RefCell::new(BTreeMap::new()) };
    static TRANSFORMS: RefCell<BTreeMap<(Catalog, i32, i32), Checked>> =
        const { RefCell::new(BTreeMap::new()) };
}

/// Tells the server of PROJ's files, so that it closes some of its own before the system runs out.
pub fn reserve_descriptors() {
    for _ in 0..reference::MAX_DESCRIPTORS {
        // SAFETY: counts one descriptor, for the life of the process.
        unsafe { pg_sys::ReserveExternalFD() };
    }
}

/// A number that grows whenever the catalog may have changed, and is 0 before the first look-up.
#[inline]
pub fn catalog_version() -> u64 {
    CHANGES.get()
}

/// Does the backend hold the lock of a page, or is it otherwise deaf to a cancel request?
#[inline]
pub fn is_under_lock() -> bool {
    // SAFETY: reads a counter.
    unsafe { pg_sys::InterruptHoldoffCount > 0 }
}

/// The system with this SRID in sqlmm's catalog.
pub fn system(srid: i32) -> Result<Option<Rc<System>>> {
    Catalog::Standard.system(srid)
}

/// The error for an SRID that is not in sqlmm's catalog.
pub fn unknown(condition: Condition, srid: i32) -> SqlError {
    Catalog::Standard.unknown(condition, srid)
}

impl Catalog {
    /// The system with this SRID, or `None` if the catalog has none, as for 0.
    pub fn system(self, srid: i32) -> Result<Option<Rc<System>>> {
        let current = SYSTEMS.with_borrow(|systems| {
            let known =
                systems.get(&(self, srid)).filter(|known| known.checked_at == catalog_version());
            known.map(|known| known.system.clone())
        });
        current.map_or_else(|| self.load(srid), Ok)
    }

    /// The transform between two SRIDs, or else the SRID that is not in the catalog.
    #[inline]
    pub fn transform(self, from: i32, to: i32) -> Result<std::result::Result<Rc<Transform>, i32>> {
        let current = TRANSFORMS.with_borrow(|all| {
            let known = all
                .get(&(self, from, to))
                .filter(|(_, checked_at)| *checked_at == catalog_version());
            known
                .map(|(transform, _)| transform.clone())
                .filter(|transform| !transform.is_spoiled())
        });
        current.map_or_else(|| self.load_transform(from, to), |transform| Ok(Ok(transform)))
    }

    #[cold]
    fn load_transform(self, from: i32, to: i32) -> Result<std::result::Result<Rc<Transform>, i32>> {
        let checked_at = catalog_version();
        let Some(source) = self.system(from)? else { return Ok(Err(from)) };
        let Some(target) = self.system(to)? else { return Ok(Err(to)) };
        let transform = match TRANSFORMS.with_borrow_mut(|all| all.remove(&(self, from, to))) {
            Some((known, _))
                if Rc::ptr_eq(&known.source, &source)
                    && Rc::ptr_eq(&known.target, &target)
                    && !known.is_spoiled() =>
            {
                known
            }
            _ => Rc::new(Transform::new(source, target)?),
        };
        TRANSFORMS.with_borrow_mut(|all| {
            if all.len() >= MAX_CACHED {
                all.pop_first();
            }
            all.insert((self, from, to), (transform.clone(), checked_at));
        });
        Ok(Ok(transform))
    }

    /// The error for an SRID that is not in the catalog.
    pub fn unknown(self, condition: Condition, srid: i32) -> SqlError {
        let hint = match (self, srid) {
            (Self::Standard, 0) => SET_SRID,
            (Self::Standard, _) => {
                "ST_INFORMTN_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS lists the systems."
            }
            (Self::SpatialRefSys, 0) => {
                "Say which system it is in with ST_SetSRID(geometry, srid)."
            }
            (Self::SpatialRefSys, _) => "The table spatial_ref_sys lists the systems.",
        };
        SqlError::spatial(condition, format!("No reference system has SRID {srid}."))
            .with_hint(hint)
    }

    #[cold]
    fn load(self, srid: i32) -> Result<Option<Rc<System>>> {
        listen_for_changes();
        let checked_at = catalog_version();
        let listed = match self {
            Self::Standard => Vec::from_iter(own_definition(srid)?),
            Self::SpatialRefSys => spatial_ref_sys::definitions(srid)?,
        };
        let registered = |authority: &Authority| System::new(&authority.definition(srid)).ok();
        let system = match (
            SYSTEMS.with_borrow_mut(|systems| systems.remove(&(self, srid))),
            listed.split_last(),
        ) {
            (Some(known), _) if known.listed == listed => known.system,
            (_, Some((last, preferred))) => {
                let usable = preferred.iter().find_map(|definition| System::new(definition).ok());
                Some(Rc::new(usable.map_or_else(|| System::new(last), Ok)?))
            }
            (_, None) if self == Self::SpatialRefSys => None,
            (_, None) => Authority::of(srid).iter().find_map(registered).map(Rc::new),
        };
        SYSTEMS.with_borrow_mut(|systems| {
            if systems.len() >= 4 * MAX_CACHED {
                systems.pop_first();
            }
            systems.insert((self, srid), Known { listed, system: system.clone(), checked_at });
        });
        Ok(system)
    }
}

fn listen_for_changes() {
    #[pg_guard]
    unsafe extern "C-unwind" fn note_change(_data: Datum, _cache: c_int, _hash: u32) {
        CHANGES.set(CHANGES.get() + 1);
    }

    if CHANGES.get() == 0 {
        let functions = SysCacheIdentifier::PROCOID as c_int;
        // SAFETY: the library is never unloaded, so the callback stays valid.
        unsafe {
            pg_sys::CacheRegisterSyscacheCallback(functions, Some(note_change), Datum::null())
        };
        CHANGES.set(1);
    }
}

/// The definition of a system that a user has added.
pub fn own_definition(srid: i32) -> Result<Option<String>> {
    let name = CString::new(format!("sqlmm_srid_{srid}")).unwrap_or_default();
    // SAFETY: catalog look-ups by zero-terminated names. The function is called only if it takes
    // nothing and returns text, and with the snapshot that an SQL function needs.
    unsafe {
        let schema = pg_sys::get_namespace_oid(c"st_definition_schema".as_ptr(), true);
        let function = pg_sys::GetSysCacheOid(
            SysCacheIdentifier::PROCNAMEARGSNSP as c_int,
            pg_sys::Anum_pg_proc_oid as i16,
            name.as_ptr().into(),
            pg_sys::buildoidvector(ptr::null(), 0).into(),
            schema.into(),
            Datum::null(),
        );
        if function == pg_sys::InvalidOid || pg_sys::get_func_rettype(function) != pg_sys::TEXTOID {
            return Ok(None);
        }
        let needs_snapshot = !pg_sys::ActiveSnapshotSet();
        if needs_snapshot {
            pg_sys::PushActiveSnapshot(pg_sys::GetTransactionSnapshot());
        }
        let definition = pg_sys::OidFunctionCall0Coll(function, pg_sys::InvalidOid);
        if needs_snapshot {
            pg_sys::PopActiveSnapshot();
        }
        Ok(Some(<&str>::from_datum(definition)?.to_owned()))
    }
}
