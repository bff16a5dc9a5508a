//! New stored values that are a few new bytes and stretches of an old one.
//!
//! Each function gives `None` for a value that is not plain enough, or lacks the part. It must then
//! be decoded, which also finds the right error.

use std::ops::Range;

use super::{COUNT_LENGTH, Header, Role, Vertices, View};
use crate::{Kind, Rect, Xy, limits};

/// A header, then at most the count of a collection and the type and count of a member.
const LONGEST_HEAD: usize = Header::MAX_LENGTH + 2 * COUNT_LENGTH + 1;

pub struct Spliced<'a> {
    head: [u8; LONGEST_HEAD],
    head_length: usize,
    rest: [&'a [u8]; 3],
}

impl<'a> Spliced<'a> {
    #[inline(always)]
    fn new(header: Header, rest: &'a [u8]) -> Self {
        let mut head = [0; LONGEST_HEAD];
        head[..Header::MAX_LENGTH].copy_from_slice(header.to_bytes().as_flattened());
        Self { head, head_length: header.length(), rest: [rest, &[], &[]] }
    }

    #[inline(always)]
    fn with(mut self, piece: &[u8]) -> Self {
        self.head[self.head_length..][..piece.len()].copy_from_slice(piece);
        self.head_length += piece.len();
        self
    }

    #[inline(always)]
    fn with_count(self, count: usize) -> Self {
        self.with(&(count as u32).to_le_bytes())
    }

    /// Joined, they are the value.
    #[inline(always)]
    pub fn pieces(&self) -> [&[u8]; 4] {
        [&self.head[..self.head_length], self.rest[0], self.rest[1], self.rest[2]]
    }
}

/// A vertex of a line string, at the index that `choose` makes of their number.
#[inline]
pub fn vertex<'a>(
    line: &View<'a>,
    choose: impl FnOnce(usize) -> Option<usize>,
) -> Option<Spliced<'a>> {
    let vertices = line.line_vertices()?;
    let index = choose(vertices.len()).filter(|index| *index < vertices.len())?;
    Some(standing_alone(&line.header, Role::Point, vertices.slice(index..index + 1)))
}

/// A ring of a polygon, counted from 0 for the exterior one.
#[inline]
pub fn ring<'a>(polygon: &View<'a>, index: usize) -> Option<Spliced<'a>> {
    (polygon.header.kind == Kind::Polygon && !polygon.has_empty_part()).then_some(())?;
    Some(standing_alone(&polygon.header, Role::Line, polygon.sequences().nth(index)?.1))
}

/// A member of a collection, counted from 0. Any other value is the only member of itself.
#[inline]
pub fn member<'a>(view: &View<'a>, index: usize) -> Option<Spliced<'a>> {
    (view.header.kind.is_plain() && !view.has_empty_part()).then_some(())?;
    if view.header.kind.member().is_none() {
        return (index == 0).then(|| Spliced::new(view.header, view.body()));
    }
    let mut sequences = view.sequences();
    let (role, first) = sequences.by_ref().filter(|(role, _)| *role != Role::Hole).nth(index)?;
    if role != Role::Shell {
        return Some(standing_alone(&view.header, role, first));
    }
    let holes = sequences.take_while(|(role, _)| *role == Role::Hole);
    let (bounds, last) = holes
        .fold((Rect::around(first.positions()), first), |before, (_, hole)| {
            (before.0.union(&Rect::around(hole.positions())), hole)
        });
    // The polygon's count, and its first ring's type and count, come before the first ordinate.
    let start = view.place_of(&first).start - (2 * COUNT_LENGTH + 1);
    let header = Header { kind: Kind::Polygon, bounds, ..view.header };
    Some(Spliced::new(header, &view.body()[start..view.place_of(&last).end]))
}

/// The polygon within a closed line string.
#[inline]
pub fn polygon_within<'a>(line: &View<'a>) -> Option<Spliced<'a>> {
    let ring = line.line_vertices().filter(|ring| ring.len() >= Role::Shell.least_vertices())?;
    let is_closed = ring.coord(0).xy() == ring.coord(ring.len() - 1).xy();
    is_closed.then(|| wrapped(line, Kind::Polygon))
}

/// A collection of this type, with the members of a collection, or else with the value itself.
#[inline]
pub fn collection<'a>(view: &View<'a>, kind: Kind) -> Option<Spliced<'a>> {
    (view.header.kind.is_plain() && !view.header.is_empty()).then_some(())?;
    Some(match view.header.kind.member() {
        Some(_) => Spliced::new(Header { kind, ..view.header }, view.body()),
        None => wrapped(view, kind),
    })
}

/// A line string with a point, or nothing, in place of the vertices that `choose` picks from their
/// number. A point without an SRID is taken to be in the line's system.
#[inline]
pub fn with_vertices_replaced<'a>(
    line: &View<'a>,
    choose: impl FnOnce(usize) -> Option<Range<usize>>,
    point: Option<&View<'a>>,
) -> Option<Spliced<'a>> {
    let (old, header) = (line.line_vertices()?, &line.header);
    let new = match point {
        None => old.slice(0..0),
        Some(point) => {
            let Header { kind, dims, srid, .. } = point.header;
            let is_alike = dims == header.dims && (srid == 0 || srid == header.srid);
            point.sequences().next().filter(|_| kind == Kind::Point && is_alike)?.1
        }
    };
    let replaced = choose(old.len())?;
    let stretches = [old.slice(0..replaced.start), new, old.slice(replaced.end..old.len())];
    let including = |bounds: Rect, position: Xy| bounds.including(position);
    let bounds = stretches.iter().fold(Rect::EMPTY, |all, it| it.positions().fold(all, including));
    let count = stretches.iter().map(Vertices::len).sum();
    limits::check_vertices(count).ok()?;
    let head = Spliced::new(Header { bounds, ..*header }, &[]).with_count(count);
    Some(Spliced { rest: stretches.map(|stretch| stretch.bytes()), ..head })
}

/// The line string along two that are alike in SRID and ordinates, and do not meet end to start.
#[inline]
pub fn joined<'a>(first: &View<'a>, second: &View<'a>) -> Option<Spliced<'a>> {
    let (before, after) = (first.line_vertices()?, second.line_vertices()?);
    let is_alike =
        (first.header.srid, first.header.dims) == (second.header.srid, second.header.dims);
    (is_alike && before.coord(before.len() - 1) != after.coord(0)).then_some(())?;
    let (bounds, count) = (first.bounds().union(second.bounds()), before.len() + after.len());
    limits::check_vertices(count).ok()?;
    let head = Spliced::new(Header { bounds, ..first.header }, &[]).with_count(count);
    Some(Spliced { rest: [before.bytes(), after.bytes(), &[]], ..head })
}

/// The same value in the type that could also hold arcs.
#[inline]
pub fn with_curved_type<'a>(view: &View<'a>) -> Option<Spliced<'a>> {
    let kind = match view.header.kind {
        _ if view.has_empty_part() => return None,
        Kind::LineString => return Some(wrapped(view, Kind::CompoundCurve)),
        Kind::Polygon => Kind::CurvePolygon,
        Kind::MultiLineString => Kind::MultiCurve,
        Kind::MultiPolygon => Kind::MultiSurface,
        other => other,
    };
    Some(Spliced::new(Header { kind, ..view.header }, view.body()))
}

/// A point or a line string, from a part of a value with this header.
#[inline(always)]
fn standing_alone<'a>(whole: &Header, role: Role, vertices: Vertices<'a>) -> Spliced<'a> {
    let (kind, bounds) = (role.whole_kind(), Rect::around(vertices.positions()));
    let alone = Spliced::new(Header { kind, bounds, ..*whole }, vertices.bytes());
    if role == Role::Point { alone } else { alone.with_count(vertices.len()) }
}

/// A value of this type whose only part is the given one.
#[inline(always)]
fn wrapped<'a>(part: &View<'a>, kind: Kind) -> Spliced<'a> {
    let whole = Spliced::new(Header { kind, ..part.header }, part.body());
    let whole = whole.with_count(1).with(&[part.header.kind as u8]);
    if part.header.kind == Kind::Point { whole.with_count(1) } else { whole }
}
