//! The units of a scan that damage has cost, and whether the picture is still worth showing.

use std::ops::Range;

use crate::codec::damage::{Damage, is_mostly_lost};
use crate::{Error, Result};

/// A scan may end early by one unit and such a fraction of all. With no marker after it, the file
/// is more likely to have been cut than to have been written so.
const SHORT_BEFORE_MARKER: usize = 32;
const SHORT_AT_END_OF_FILE: usize = 200;

/// Without restart markers, each fault spoils what follows it. More than a few mean noise.
const MAX_FAULTS: usize = 32;

pub struct Losses {
    total: usize,
    count: usize,
    faults: usize,
    pub units: Vec<Range<usize>>,
    ends_early: bool,
}

impl Losses {
    pub fn among(total: usize) -> Self {
        Self { total, count: 0, faults: 0, units: Vec::new(), ends_early: false }
    }

    #[cold]
    pub fn lose(&mut self, units: Range<usize>) -> Result<()> {
        self.count += units.len();
        self.units.push(units);
        self.refuse_if(is_mostly_lost(self.count, self.total))
    }

    /// A block that makes no sense, after which decoding goes on blindly.
    #[cold]
    pub fn skip_bad_block(&mut self, unit: usize) -> Result<()> {
        self.faults += 1;
        self.lose(unit..unit + 1)?;
        self.refuse_if(self.faults > MAX_FAULTS)
    }

    /// The data has run out before this unit.
    #[cold]
    pub fn end(&mut self, unit: usize, is_end_of_file: bool) -> Result<()> {
        let fraction = if is_end_of_file { SHORT_AT_END_OF_FILE } else { SHORT_BEFORE_MARKER };
        let is_too_early = self.total - unit > 1 + self.total / fraction;
        if is_end_of_file && (is_too_early || is_mostly_lost(self.total - unit, self.total)) {
            return Err(Error::unsound(self.at("it is cut off", unit)));
        }
        self.ends_early = self.units.is_empty() && !is_too_early;
        self.lose(unit..self.total)?;
        self.refuse_if(is_too_early)
    }

    pub fn damage(&self) -> Damage {
        self.cause().map_or(Damage::None, Damage::Loss)
    }

    fn refuse_if(&self, is_too_much: bool) -> Result<()> {
        is_too_much
            .then(|| self.cause())
            .flatten()
            .map_or(Ok(()), |cause| Err(Error::unsound(cause)))
    }

    fn cause(&self) -> Option<String> {
        let state =
            if self.ends_early { "its coded data ends early" } else { "its coded data is damaged" };
        Some(self.at(state, self.units.first()?.start))
    }

    fn at(&self, state: &str, unit: usize) -> String {
        format!("{state}, {}% of the way down the picture", 100 * unit / self.total)
    }
}
