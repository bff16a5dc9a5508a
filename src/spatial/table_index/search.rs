//! Judges index keys against a query. GiST and BRIN share this.

use pgrx::pg_sys::Datum;
use sqlmm_geometry::Rect;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::{Key, Target, least_distance, widened};

use super::Probe;
use crate::bridge::{FromDatum, Result, SqlError, Varlena};
use crate::spatial::Stored;
use crate::spatial::operand::{Operand, Slot};
use crate::spatial::reference::{aligned, metric};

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
    /// The probe as seen from each SRID met so far, or `None` where it can rule nothing out.
    targets: Vec<(i32, Option<Target>)>,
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
            let may_match = self.target(key, query)?.is_none_or(|t| t.may_match(key, is_row));
            return Ok(if may_match { Verdict::Yes } else { Verdict::No });
        }
        let Some(window) = self.window(key, query)? else { return Ok(Verdict::Perhaps) };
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
        if strategy == Strategy::ProbeDistance {
            return Ok(self.target(key, query)?.map_or(0.0, |target| target.least_distance(key)));
        }
        if let Some(header) = Stored(query).header_in_place()?
            && header.point().is_some()
            && key.srid == Some(header.srid)
        {
            return Ok(least_distance(&key.bounds, &header.bounds, None));
        }
        let Some(origin) = self.operand(key, query)? else { return Ok(0.0) };
        Ok(least_distance(&key.bounds, &origin.header.bounds, Some(origin.prepared()?)))
    }

    #[inline(always)]
    fn window(&self, key: &Key, query: Varlena) -> Result<Option<Rect>> {
        Ok(match Stored(query).header_in_place()? {
            Some(header) if key.srid == Some(header.srid) => Some(header.bounds),
            _ => self.operand(key, query)?.map(|operand| operand.header.bounds),
        })
    }

    /// The query in the key's system. If it cannot get there, the executor will say why, provided
    /// that the row is still alive.
    #[inline(never)]
    fn operand(&self, key: &Key, query: Varlena) -> Result<Option<Operand<'_>>> {
        let mut operand = self.slot.operand(Stored(query))?;
        Ok(key.srid.is_some_and(|srid| operand.align(srid).is_ok()).then_some(operand))
    }

    #[inline(always)]
    fn target(&mut self, key: &Key, probe: Varlena) -> Result<Option<&Target>> {
        let Some(srid) = key.srid else { return Ok(None) };
        let bytes = probe.bytes();
        let digest = Probe::digest_of(&bytes);
        if digest != self.digest {
            self.targets.clear();
            self.digest = digest;
        }
        let known = self.targets.iter().position(|(seen, _)| *seen == srid);
        if known.is_none() {
            let target = target_in(srid, &Probe::read(&bytes)?)?;
            self.targets.push((srid, target));
        }
        Ok(self.targets[known.unwrap_or(self.targets.len() - 1)].1.as_ref())
    }
}

/// As in [`Search::operand`], an error that the call will raise for itself is not raised here.
fn target_in(srid: i32, probe: &Probe) -> Result<Option<Target>> {
    let geometry = sqlmm_geometry::format::storage::decode(probe.geometry)?;
    if geometry.is_empty() {
        return Ok(Target::new(geometry.shape, 0.0, None));
    }
    let target = || {
        // As the second operand, the column is the one to be transformed, row by row.
        (probe.column_is_first || geometry.srid == srid).then_some(())?;
        let shape = aligned(geometry, srid).ok()?.shape;
        if probe.boxes_only {
            return Some(Target::window(shape.bounds()));
        }
        let metric = probe.unit.map(|unit| metric(srid, unit)).transpose().ok()?;
        Target::new(shape, probe.radius, metric.as_deref())
    };
    Ok(target())
}
