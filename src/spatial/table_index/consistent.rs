//! Can a key's rows satisfy an operator? GiST and BRIN share this, in either dialect.

use pgrx::pg_sys::Datum;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::{BoxRelation, Key};

use super::search::{Search, Verdict};
use super::{Probe, Strategy};
use crate::bridge::{FromDatum, Result, Varlena};
use crate::spatial::Stored;

/// One index condition, put to one key.
pub struct KeyTest {
    pub strategy: u16,
    pub query: Varlena,
    pub key: Key,
    pub is_row: bool,
}

impl KeyTest {
    /// As the extension `sqlmm` means it. Where a box lies in another system's terms, only the
    /// operator can tell.
    #[inline(always)]
    pub fn standard(&self, search: &mut Search) -> Result<Verdict> {
        use BoxRelation::{Covered, Covers, Meets};
        match BoxRelation::of_strategy(self.strategy) {
            None | Some(Meets | Covers | Covered) => self.searched(search),
            Some(relation) => {
                let query = Stored(self.query).header()?;
                let shares_system = |srid| srid == query.srid || srid == 0 || query.srid == 0;
                Ok(match query.is_empty() || self.key.srid.is_some_and(shares_system) {
                    true => self.by_numbers(relation, &query),
                    false => Verdict::Perhaps,
                })
            }
        }
    }

    /// As PostGIS means it: a box operator ignores SRIDs, and a predicate is left to refuse them.
    #[inline(always)]
    pub fn postgis(&self, search: &mut Search) -> Result<Verdict> {
        if let Some(relation) = BoxRelation::of_strategy(self.strategy) {
            return Ok(self.by_numbers(relation, &Stored(self.query).header()?));
        }
        let fetched = || Probe::srid_of(&self.query.bytes());
        match self.key.srid == self.query.in_place().map_or_else(fetched, Probe::srid_of) {
            true => self.searched(search),
            false => Ok(Verdict::Yes),
        }
    }

    #[inline(always)]
    fn by_numbers(&self, relation: BoxRelation, query: &Header) -> Verdict {
        // A key is a little larger than its row's box, so only one wholly inside is certain.
        let is_inside = self.is_row && query.bounds.covers(&self.key.bounds);
        match relation {
            _ if !relation.may_hold(&self.key, &query.bounds) => Verdict::No,
            BoxRelation::Meets | BoxRelation::Covered if is_inside => Verdict::Yes,
            _ => Verdict::Perhaps,
        }
    }

    #[inline(always)]
    fn searched(&self, search: &mut Search) -> Result<Verdict> {
        // SAFETY: a strategy is passed by value.
        let strategy = unsafe { Strategy::from_datum(Datum::from(self.strategy)) }?;
        search.judge(&self.key, self.is_row, strategy, self.query)
    }
}
