//! Builds a network row by row, keeping only the ends and weight of each curve.

use std::collections::HashMap;

use super::{Link, Links, ShortestPaths, search, ties};
use crate::algorithm::measure::curve_length;
use crate::{Condition, Curve, Error, Result, Xy, interrupt};

/// The most rows in a network.
pub const MAX_ROWS: usize = 16_000_000;

/// A curve of the network.
pub struct Row<'a> {
    pub curve: &'a Curve,
    /// The end from which a one-way curve is entered.
    pub start: Option<Xy>,
    /// The cost of following it, if that is not its length. Infinity closes it.
    pub weight: Option<f64>,
}

#[derive(Default)]
pub struct Network {
    junctions: HashMap<[u64; 2], u32>,
    one_way: Vec<Link>,
    two_way: Vec<Link>,
    ids: Vec<i32>,
}

impl Network {
    /// Adds a curve, or only claims the identifier of a row that holds none.
    pub fn add(&mut self, id: i32, row: Option<Row>) -> Result<()> {
        if self.ids.len() == MAX_ROWS {
            let detail = format!("The network has more than {MAX_ROWS} rows.");
            return Err(Error::new(Condition::LimitExceeded, detail)
                .with_hint("Select only the rows near the two points."));
        }
        self.ids.push(id);
        let Some(Row { curve, start, weight }) = row else { return Ok(()) };
        let Some((first, last)) = curve.start().zip(curve.end()) else { return Ok(()) };
        let weight = weight.unwrap_or_else(|| curve_length(curve));
        if weight.is_nan() || weight < 0.0 {
            let detail = format!("Path {id} has the weight {weight}.");
            return Err(Error::new(Condition::InvalidArgument, detail)
                .with_hint("A weight is zero or more. Leave out the rows that cannot be used."));
        }
        let (from, to) = (self.junction(first.xy()), self.junction(last.xy()));
        let link = Link { id, from, to, weight };
        match start {
            None => self.two_way.push(link),
            Some(start) if start == first.xy() => self.one_way.push(link),
            Some(start) if start == last.xy() => self.one_way.push(link.reversed()),
            Some(Xy { x, y }) => {
                let detail =
                    format!("The path_start of path {id}, ({x} {y}), is not an end of it.");
                return Err(Error::new(Condition::InvalidArgument, detail)
                    .with_hint("Use ST_StartPoint or ST_EndPoint of path_geometry."));
            }
        }
        Ok(())
    }

    pub fn shortest_paths(self, start: Xy, end: Xy) -> Result<ShortestPaths> {
        let Self { junctions, one_way, two_way, ids } = self;
        check_unique(ids)?;
        if junctions.is_empty() {
            return Ok(ShortestPaths::default());
        }
        let find = |name: &str, point: Xy| {
            junctions.get(&point.key()).copied().ok_or_else(|| {
                let detail = format!("No curve ends at the {name} ({} {}).", point.x, point.y);
                Error::new(Condition::InvalidArgument, detail)
                    .with_hint("Give exactly the first or last point of a path_geometry.")
            })
        };
        let (start, end) = (find("start point", start)?, find("end point", end)?);
        let count = junctions.len();
        drop(junctions);
        let both_ways = two_way.iter().flat_map(|link| [*link, link.reversed()]);
        let usable = one_way.iter().copied().chain(both_ways);
        let links = Links::new(count, usable.filter(|link| link.weight.is_finite()));
        drop((one_way, two_way));
        Ok(match search::ways_back(&links, start, end)? {
            Some((weight, ways_back)) => ties::list(&ways_back, start, end, weight),
            None => ShortestPaths::default(),
        })
    }

    fn junction(&mut self, position: Xy) -> u32 {
        let next = self.junctions.len() as u32;
        *self.junctions.entry(position.key()).or_insert(next)
    }
}

fn check_unique(mut ids: Vec<i32>) -> Result<()> {
    interrupt::sort_by(&mut ids, i32::cmp);
    match ids.windows(2).find(|pair| pair[0] == pair[1]) {
        None => Ok(()),
        Some(pair) => {
            let detail = format!("More than one row has the path_id {}.", pair[0]);
            Err(Error::new(Condition::DuplicateValue, detail)
                .with_hint("Give each row an identifier of its own."))
        }
    }
}
