//! Targets that are built before a GiST scan, and picked up by its support functions.
//!
//! Those run under the lock of an index page, where a statement cannot be cancelled and writers
//! wait. They may build a small target in the keys' own system, and no other.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::Target;
use xxhash_rust::xxh3::xxh3_128;

use super::Strategy;
use super::target::{shares_numbers, target_in};
use crate::bridge::{Result, Varlena};
use crate::spatial::table_index::Probe;

/// The bytes of a shape that is decoded and indexed in well under a millisecond.
const SMALL_SHAPE: usize = 64 * 1024;

/// What one index condition has prepared: a digest and an SRID, with their target.
type Targets = RefCell<Vec<(u128, i32, Option<Rc<Target>>)>>;

thread_local! {
    static CONDITIONS: RefCell<Vec<Weak<Targets>>> = const { RefCell::new(Vec::new()) };
}

#[inline]
pub fn is_small(shape: Varlena) -> bool {
    shape.in_place().is_some_and(|bytes| bytes.len() <= SMALL_SHAPE)
}

/// The right operand of an index operator, as a probe.
pub struct Query<'a> {
    pub probe: Probe<'a>,
    for_sorting: bool,
}

impl<'a> Query<'a> {
    pub fn read(strategy: Strategy, bytes: &'a [u8]) -> Result<Self> {
        let for_sorting = matches!(strategy, Strategy::Distance | Strategy::ProbeDistance);
        if matches!(strategy, Strategy::MayMatch | Strategy::ProbeDistance) {
            return Ok(Self { probe: Probe::read(bytes)?, for_sorting });
        }
        // A header tells boxes apart. A shape is too long to hash at each key, but stays in place.
        let place = if for_sorting { bytes.as_ptr().addr() ^ bytes.len() << 32 } else { 0 };
        let digest = xxh3_128(&bytes[..bytes.len().min(Header::MAX_LENGTH)]) ^ place as u128;
        let (column_is_first, boxes_only) = (true, !for_sorting);
        let probe =
            Probe { geometry: bytes, column_is_first, boxes_only, radius: 0.0, unit: None, digest };
        Ok(Self { probe, for_sorting })
    }

    pub fn srid(&self) -> Result<i32> {
        Ok(Header::read(self.probe.geometry)?.srid)
    }

    /// Can its target for keys of this SRID be built under a lock?
    pub fn is_quick(&self, srid: i32) -> Result<bool> {
        let (probe, header) = (&self.probe, Header::read(self.probe.geometry)?);
        Ok(match probe.boxes_only {
            true => shares_numbers(srid, header.srid),
            false if probe.geometry.len() > SMALL_SHAPE => false,
            false => header.is_empty() || header.srid == srid && probe.unit.is_none(),
        })
    }

    pub fn build(&self, srid: i32) -> Result<Option<Rc<Target>>> {
        Ok(target_in(srid, &self.probe, self.for_sorting)?.map(Rc::new))
    }

    /// The target that a running scan has prepared, if any has.
    pub fn prepared(&self, srid: i32) -> Option<Rc<Target>> {
        let find = |targets: Rc<Targets>| self.find_in(&targets, srid);
        CONDITIONS.with_borrow(|all| all.iter().rev().filter_map(Weak::upgrade).find_map(find))?
    }

    fn find_in(&self, targets: &Targets, srid: i32) -> Option<Option<Rc<Target>>> {
        let targets = targets.borrow();
        let found = targets.iter().find(|known| (known.0, known.1) == (self.name(), srid));
        found.map(|(.., target)| target.clone())
    }

    fn name(&self) -> u128 {
        self.probe.digest ^ u128::from(self.for_sorting)
    }
}

/// Owns the targets of one index condition, which are offered for as long as it lives.
#[derive(Default)]
pub struct Preparation(Option<Rc<Targets>>);

impl Preparation {
    /// Replaces the targets by those of the queries that the condition has now.
    pub fn renew(&mut self, queries: &[Query], srids: &[i32]) -> Result<()> {
        let mut renewed = Vec::new();
        for (query, &srid) in queries.iter().flat_map(|q| srids.iter().map(move |srid| (q, srid))) {
            if query.is_quick(srid)? {
                continue;
            }
            // The place of a shape may have gone to another one.
            let kept = self.0.as_ref().filter(|_| !query.for_sorting);
            let target = match kept.and_then(|targets| query.find_in(targets, srid)) {
                Some(target) => target,
                None => query.build(srid)?,
            };
            target.iter().for_each(|target| target.prepare());
            renewed.push((query.name(), srid, target));
        }
        if self.0.is_some() || !renewed.is_empty() {
            self.0.get_or_insert_with(register).replace(renewed);
        }
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }
}

fn register() -> Rc<Targets> {
    let targets = Rc::default();
    CONDITIONS.with_borrow_mut(|all| {
        all.retain(|other| other.strong_count() > 0);
        all.push(Rc::downgrade(&targets));
    });
    targets
}
