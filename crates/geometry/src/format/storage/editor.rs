//! Changes a stored geometry in its own bytes, which may leave it shorter.
//!
//! Each change gives `None` for a value that is not plain enough, which must then be decoded.

use std::ops::Range;

use super::{Header, Role, Vertices, View};
use crate::{Dims, Kind, Rect, Xy, interrupt, memory};

/// A little-endian double.
pub type Ordinate = [u8; 8];

const COUNT_LENGTH: usize = size_of::<u32>();

pub struct Editor<'a> {
    bytes: &'a mut [u8],
    header: Header,
    /// Where the ordinates of each point, line string and ring lie.
    sequences: Vec<(Role, Range<usize>)>,
    has_empty_part: bool,
    is_touched: bool,
}

/// What became of the bytes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edited {
    /// The result is this many of them.
    Done(usize),
    Untouched,
    Spoilt,
}

/// Lets one change of an [`Editor`] work on a value.
#[inline]
pub fn edit(bytes: &mut [u8], change: impl FnOnce(&mut Editor) -> Option<()>) -> Edited {
    let Some(mut editor) = Editor::new(bytes) else { return Edited::Untouched };
    match change(&mut editor) {
        Some(()) => Edited::Done(editor.bytes.len()),
        None if editor.is_touched => Edited::Spoilt,
        None => Edited::Untouched,
    }
}

/// The X and Y with which a vertex starts.
#[inline(always)]
pub fn position(vertex: &[Ordinate]) -> Xy {
    Xy::new(f64::from_le_bytes(vertex[0]), f64::from_le_bytes(vertex[1]))
}

impl<'a> Editor<'a> {
    #[inline]
    fn new(bytes: &'a mut [u8]) -> Option<Self> {
        let (view, mut sequences) = (View::new(bytes)?, Vec::with_capacity(4));
        for (role, vertices) in view.sequences() {
            let (Range { start, end }, before) = (view.place_of(&vertices), view.header.length());
            memory::push(&mut sequences, (role, before + start..before + end));
        }
        let (header, has_empty_part) = (view.header, view.has_empty_part());
        Some(Self { bytes, header, sequences, has_empty_part, is_touched: false })
    }

    #[inline]
    pub fn header(&self) -> &Header {
        &self.header
    }

    /// Moves every vertex in the plane. It gives `None` if one would not be finite.
    #[inline]
    pub fn map_positions(&mut self, map: impl Fn(Xy) -> Xy) -> Option<()> {
        let (mut bounds, mut residue) = (Rect::EMPTY, 0);
        self.for_each_sequence(|_, ordinates, stride| {
            for vertex in ordinates.chunks_exact_mut(stride) {
                let moved = map(position(vertex));
                [vertex[0], vertex[1]] = [moved.x, moved.y].map(f64::to_le_bytes);
                bounds = bounds.including(moved);
                residue |= residue_of(moved);
            }
        });
        Header { bounds, ..self.header }.write_over(self.bytes);
        (residue == 0).then_some(())
    }

    /// As [`Self::map_positions`] for a value without Z and M. A vertex that lands on the one before
    /// it is left out, as in [`Self::shorten`].
    #[inline]
    pub fn map_distinct_positions(&mut self, map: impl Fn(Xy) -> Xy) -> Option<()> {
        (self.header.dims == Dims::XY).then_some(())?;
        let mut residue = 0;
        self.shorten(|_, ordinates, _| {
            let vertices: &mut [[Ordinate; 2]] = ordinates.as_chunks_mut().0;
            let (mut kept, mut previous) = (0, Xy::new(f64::NAN, f64::NAN));
            for read in 0..vertices.len() {
                let moved = map(position(&vertices[read]));
                vertices[kept] = [moved.x, moved.y].map(f64::to_le_bytes);
                kept += usize::from((moved.x != previous.x) | (moved.y != previous.y));
                (residue, previous) = (residue | residue_of(moved), moved);
            }
            kept
        })?;
        (residue == 0).then_some(())
    }

    /// Reverses the line strings and rings that are `chosen`.
    #[inline]
    pub fn reverse(&mut self, mut chosen: impl FnMut(Role, Vertices) -> bool) -> Option<()> {
        // A box keeps the sign of the last zero on its side, which depends on the order.
        let Rect { min, max } = self.header.bounds;
        (![min.x, min.y, max.x, max.y].contains(&0.0)).then_some(())?;
        let dims = self.header.dims;
        self.for_each_sequence(|role, ordinates, stride| match stride {
            _ if !chosen(role, Vertices::new(ordinates, dims)) => {}
            2 => ordinates.as_chunks_mut::<2>().0.reverse(),
            3 => ordinates.as_chunks_mut::<3>().0.reverse(),
            _ => ordinates.as_chunks_mut::<4>().0.reverse(),
        });
        Some(())
    }

    /// Lets `keep` move the vertices that stay to the front of each list, and count them. Lines and
    /// rings that are left with too few are dropped, and with an exterior ring goes its polygon.
    #[inline]
    pub fn shorten(
        &mut self,
        mut keep: impl FnMut(Role, &mut [Ordinate], usize) -> usize,
    ) -> Option<()> {
        let Header { kind, dims, .. } = self.header;
        (kind.is_plain() && !self.has_empty_part).then_some(())?;
        self.is_touched = true;
        let mut packer = Packer::new(&self.header);
        let mut is_in_lost_polygon = false;
        for (role, place) in self.sequences.iter().cloned() {
            if role == Role::Hole && is_in_lost_polygon {
                continue;
            }
            interrupt::check();
            let ordinates = self.bytes[place.clone()].as_chunks_mut().0;
            let count = keep(role, ordinates, dims.count());
            is_in_lost_polygon = role == Role::Shell && count < role.least_vertices();
            if count >= role.least_vertices() {
                packer.add(self.bytes, role, place.start, count);
            }
        }
        let length = packer.finish(self.bytes);
        self.bytes = &mut std::mem::take(&mut self.bytes)[..length];
        Some(())
    }

    #[inline]
    fn for_each_sequence(&mut self, mut change: impl FnMut(Role, &mut [Ordinate], usize)) {
        self.is_touched = true;
        for (role, place) in self.sequences.iter().cloned() {
            change(role, self.bytes[place].as_chunks_mut().0, self.header.dims.count());
        }
    }
}

/// Zero for a finite position: anything else times zero leaves bits in the exponent.
#[inline(always)]
fn residue_of(position: Xy) -> u64 {
    (position.x * 0.0 + position.y * 0.0).to_bits() << 1
}

/// Lays out the parts that stay from the start of the body. It never overtakes those still to come.
struct Packer {
    header: Header,
    end: usize,
    /// Where the counts of the collection's members and of the last polygon's rings lie.
    member_count: Option<usize>,
    ring_count: usize,
}

impl Packer {
    #[inline]
    fn new(given: &Header) -> Self {
        let (header, start) = (Header { bounds: Rect::EMPTY, ..*given }, given.length());
        let member_count = given.kind.member().map(|_| start);
        Self { header, end: start, member_count, ring_count: 0 }
    }

    #[inline]
    fn add(&mut self, bytes: &mut [u8], role: Role, start: usize, count: usize) {
        if let Some(member_count) = self.member_count.filter(|_| role != Role::Hole) {
            if self.end == member_count {
                self.put(bytes, &[0; COUNT_LENGTH]);
            }
            increment(bytes, member_count);
            self.put(bytes, &[role.whole_kind() as u8]);
        }
        if role == Role::Shell {
            self.ring_count = self.end;
            self.put(bytes, &[0; COUNT_LENGTH]);
        }
        if matches!(role, Role::Shell | Role::Hole) {
            increment(bytes, self.ring_count);
            self.put(bytes, &[Kind::LineString as u8]);
        }
        if self.header.kind != Kind::Point {
            self.put(bytes, &(count as u32).to_le_bytes());
        }
        let stride = self.header.dims.count();
        let place = start..start + count * stride * size_of::<Ordinate>();
        let vertices = bytes[place.clone()].as_chunks().0.chunks_exact(stride);
        self.header.bounds = self.header.bounds.union(&Rect::around(vertices.map(position)));
        if start != self.end {
            bytes.copy_within(place.clone(), self.end);
        }
        self.end += place.len();
    }

    #[inline]
    fn put(&mut self, bytes: &mut [u8], piece: &[u8]) {
        bytes[self.end..][..piece.len()].copy_from_slice(piece);
        self.end += piece.len();
    }

    /// Gives the length of the value.
    #[inline]
    fn finish(mut self, bytes: &mut [u8]) -> usize {
        self.header.write_over(bytes);
        if self.header.is_empty() {
            self.end = self.header.length();
            self.put(bytes, &[0; COUNT_LENGTH]);
        }
        self.end
    }
}

#[inline]
fn increment(bytes: &mut [u8], place: usize) {
    if let Some(count) = bytes[place..].first_chunk_mut() {
        *count = (u32::from_le_bytes(*count) + 1).to_le_bytes();
    }
}
