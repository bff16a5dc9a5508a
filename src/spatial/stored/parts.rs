//! Gets at the parts of a stored geometry with as little fetching and decoding as will do.

use sqlmm_geometry::algorithm::envelope;
use sqlmm_geometry::format::storage::splice::Spliced;
use sqlmm_geometry::format::storage::{self, Header, View};
use sqlmm_geometry::{Coord, Dims, Geometry, Rect, Shape};

use super::Stored;
use crate::bridge::{Call, Result, ToastId};

/// The last value from a TOAST table that one place in a query asked for a part of.
#[derive(Default)]
struct LastWhole {
    id: Option<ToastId>,
    decoded: Option<Geometry>,
}

impl Stored {
    /// The header with [`Header::part_count`], for which only the start of a value is fetched.
    #[inline]
    pub fn header_and_count(&self) -> Result<(Header, Option<usize>)> {
        let read =
            |start: &[u8]| Header::read(start).map(|header| (header, header.part_count(start)));
        Ok(match self.0.in_place() {
            Some(bytes) => read(bytes)?,
            None => read(&self.0.slice(0, Header::LENGTH_WITH_COUNT))?,
        })
    }

    /// The least and the greatest value of each ordinate, unless it is empty. A value without Z is
    /// read for its M only if that `is_m_wanted`.
    #[inline]
    pub fn extremes(&self, is_m_wanted: bool) -> Result<(Header, Option<[Coord; 2]>)> {
        let header = self.header()?;
        let Rect { min, max } = header.bounds;
        let corners = match (Dims { m: header.dims.m && is_m_wanted, ..header.dims }) {
            _ if header.is_empty() => None,
            Dims::XY => Some([min.into(), max.into()]),
            _ => self.read(
                |view| Some(envelope::stored_extremes(view)),
                |whole| Ok(envelope::extremes(&whole.shape)),
            )?,
        };
        Ok((header, corners))
    }

    /// Decodes it, but of a line string only the two ends.
    #[inline]
    pub fn decode_ends(&self) -> Result<Geometry> {
        let ends = |view: &View| {
            let line = view.line_vertices().filter(|line| line.len() > 1)?;
            let shape = Shape::line(vec![line.coord(0), line.coord(line.len() - 1)]);
            Some(Geometry::new(view.header.srid, view.header.dims, shape))
        };
        self.read(ends, Ok)
    }

    /// As [`Self::splice`], for a part that the value may lack.
    #[inline]
    pub fn part(
        &self,
        in_place: impl for<'a> FnOnce(&View<'a>) -> Option<Spliced<'a>>,
        decoded: impl FnOnce(&Geometry) -> Result<Option<Geometry>>,
    ) -> Result<Option<Self>> {
        self.read(
            |view| Self::spliced(&in_place(view)?).ok().map(Some),
            |whole| decoded(&whole)?.as_ref().map(encode_part).transpose(),
        )
    }

    /// As [`Self::part`], for one of many. Queries ask for those one by one, so a large value that
    /// comes twice in a row stays decoded, as `prepare` leaves it. This takes the call's state.
    #[inline]
    pub fn one_of_parts(
        &self,
        call: Call,
        in_place: impl for<'a> FnOnce(&View<'a>) -> Option<Spliced<'a>>,
        prepare: fn(Geometry) -> Geometry,
        decoded: impl FnOnce(&Geometry) -> Result<Option<Geometry>>,
    ) -> Result<Option<Self>> {
        let run = |last: &mut LastWhole| {
            let id = self.0.toast_id();
            let is_repeated = id.is_some() && last.id == id;
            let whole = match last.decoded.take().filter(|_| is_repeated) {
                Some(kept) => kept,
                None => {
                    last.id = id;
                    let bytes = self.0.bytes();
                    let view = if is_repeated { None } else { View::new(&bytes) };
                    if let Some(part) = view.as_ref().and_then(in_place) {
                        return Self::spliced(&part).map(Some);
                    }
                    prepare(storage::decode(&bytes)?)
                }
            };
            decoded(last.decoded.insert(whole))?.as_ref().map(encode_part).transpose()
        };
        // SAFETY: the routines that call this ask for no other state.
        unsafe { call.with_state(run) }
    }
}

/// A part keeps whatever ordinates its whole was stored with, as it does when it is spliced.
fn encode_part(part: &Geometry) -> Result<Stored> {
    Stored::copy_of(&storage::encode_verbatim(part)?)
}
