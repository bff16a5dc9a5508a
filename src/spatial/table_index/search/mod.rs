//! Judges index keys against a query. GiST and BRIN share this.

mod key_systems;
mod prepared;
mod scan_start;
pub mod target;

use std::rc::Rc;

use pgrx::pg_sys::Datum;
use sqlmm_geometry::Rect;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::{Key, Sieve, Target, least_distance, widened};

use super::Probe;
use crate::bridge::{FromDatum, Result, SqlError, Varlena};
use crate::spatial::Stored;
use crate::spatial::operand::Slot;
use crate::spatial::reference::lookup::is_under_lock;
use prepared::Query;
pub use scan_start::install;
use target::shares_numbers;

/// The numbers that the operator classes give their operators.
#[derive(Clone, Copy, PartialEq)]
pub enum Strategy {
    BoxesMeet = 3,
    BoxCovers = 7,
    BoxCovered = 8,
    Distance = 15,
    MayMatch = 40,
    ProbeDistance = 41,
}

impl FromDatum for Strategy {
    #[inline]
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        use Strategy::*;
        [BoxesMeet, MayMatch, Distance, ProbeDistance, BoxCovers, BoxCovered]
            .into_iter()
            .find(|strategy| *strategy as u16 == datum.value() as u16)
            .ok_or_else(|| SqlError::new("42P17", "the operator class has an unknown strategy"))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    No,
    /// The operator must be run on the row.
    Perhaps,
    Yes,
}

/// What one index condition keeps from key to key, and from scan to scan.
#[derive(Default)]
pub struct Search {
    slot: Slot,
    /// The header of a box operator's last query, with its SRID and widened box.
    sieve: Option<([[u8; 8]; Header::MAX_LENGTH / 8], i32, Rect)>,
    digest: Option<u128>,
    /// That of the probe's latest target, with its SRID.
    probe_sieve: Option<(i32, Sieve)>,
    /// The probe as seen from each SRID met so far, or `None` where it can rule nothing out.
    targets: Vec<(i32, Option<Rc<Target>>)>,
}

impl Search {
    /// A short cut before [`Self::judge`], for the box operators. It settles nine keys in ten.
    #[inline(always)]
    pub fn rules_out(&mut self, key: &[u8; Key::LENGTH], query: Varlena) -> Result<bool> {
        // Compared word by word, since a call of `memcmp` would double the cost.
        let words = query.in_place().map(|bytes| bytes.as_chunks().0);
        let Some(start) = words.and_then(<[_]>::first_chunk) else { return Ok(false) };
        if let Some((seen, srid, window)) = &self.sieve
            && seen.iter().zip(start).all(|(a, b)| a == b)
        {
            return Ok(Key::is_clear_of(key, *srid, window));
        }
        let header = Header::read(start.as_flattened())?;
        self.sieve = Some((*start, header.srid, widened(&header.bounds)));
        Ok(false)
    }

    /// As [`Self::rules_out`], for all keys but the first that a probe meets.
    #[inline(always)]
    pub fn probe_rules_out(&self, key: &[u8; Key::LENGTH], probe: Varlena) -> bool {
        let (Some((srid, sieve)), Some(probe)) = (&self.probe_sieve, probe.in_place()) else {
            return false;
        };
        Probe::digest_of(probe) == self.digest && sieve.rules_out(key, *srid)
    }

    #[inline(never)]
    pub fn judge(
        &mut self,
        key: &Key,
        is_row: bool,
        strategy: Strategy,
        query: Varlena,
    ) -> Result<Verdict> {
        if strategy == Strategy::MayMatch {
            // The call that the probe came from is always run on the row, so this needs no recheck.
            let may_match =
                self.target(key, strategy, query)?.is_none_or(|t| t.may_match(key, is_row));
            return Ok(if may_match { Verdict::Yes } else { Verdict::No });
        }
        let header = self.header(query)?;
        if !key.srid.is_some_and(|srid| shares_numbers(srid, header.srid)) {
            let target = self.target(key, strategy, query)?;
            let may_meet = !header.is_empty() && target.is_none_or(|t| t.may_match(key, is_row));
            return Ok(if may_meet { Verdict::Perhaps } else { Verdict::No });
        }
        let window = header.bounds;
        let covers = strategy == Strategy::BoxCovers;
        Ok(match widened(&window).intersects(&key.bounds) {
            false => Verdict::No,
            // A key is a little larger than its row's box, so only one wholly inside is certain.
            true if is_row && !covers && window.covers(&key.bounds) => Verdict::Yes,
            true => Verdict::Perhaps,
        })
    }

    /// A distance that nothing beneath the key undercuts.
    #[inline(always)]
    pub fn least_distance(&mut self, key: &Key, strategy: Strategy, query: Varlena) -> Result<f64> {
        if strategy == Strategy::Distance {
            let header = self.header(query)?;
            if key.srid == Some(header.srid) && header.point().is_some() {
                return Ok(least_distance(&key.bounds, &header.bounds, None));
            }
            if key.srid == Some(header.srid) && prepared::is_small(query) {
                let origin = self.slot.operand(Stored(query))?;
                return Ok(least_distance(&key.bounds, &header.bounds, Some(origin.prepared()?)));
            }
            // The shape is known only by its place, which another may take in the next scan.
            (self.digest, self.probe_sieve) = (None, None);
        }
        Ok(self.target(key, strategy, query)?.map_or(0.0, |target| target.least_distance(key)))
    }

    #[inline(always)]
    fn header(&self, query: Varlena) -> Result<Header> {
        match Stored(query).header_in_place()? {
            Some(header) => Ok(header),
            None => Ok(self.slot.operand(Stored(query))?.header),
        }
    }

    #[inline(always)]
    fn target(&mut self, key: &Key, strategy: Strategy, query: Varlena) -> Result<Option<&Target>> {
        let Some(srid) = key.srid else { return Ok(None) };
        let is_probe = matches!(strategy, Strategy::MayMatch | Strategy::ProbeDistance);
        // Only an exclusion constraint passes a geometry that it has not fetched.
        if !is_probe && query.in_place().is_none() && is_under_lock() {
            return Ok(None);
        }
        let bytes = query.bytes();
        let digest = match is_probe {
            true => Probe::digest_of(&bytes),
            false => Some(Query::read(strategy, &bytes)?.probe.digest),
        };
        if digest != self.digest {
            self.targets.clear();
            (self.digest, self.probe_sieve) = (digest, None);
        }
        let known = self.targets.iter().position(|(seen, _)| *seen == srid);
        if known.is_none() {
            let target = obtain(srid, &Query::read(strategy, &bytes)?)?;
            self.probe_sieve = target.as_deref().and_then(Target::sieve).map(|sieve| (srid, sieve));
            self.targets.push((srid, target));
        }
        Ok(self.targets[known.unwrap_or(self.targets.len() - 1)].1.as_deref())
    }
}

#[inline(never)]
fn obtain(srid: i32, query: &Query) -> Result<Option<Rc<Target>>> {
    if query.is_quick(srid)? || !is_under_lock() {
        return query.build(srid);
    }
    Ok(query.prepared(srid))
}
