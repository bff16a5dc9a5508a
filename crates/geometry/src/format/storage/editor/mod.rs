//! Changes a stored geometry in its own bytes, which may leave it shorter.
//!
//! Each change gives `None` for a value that is not plain enough, which must then be decoded.

mod packer;

use std::ops::Range;

use super::{Header, Role, Vertices, View};
use crate::{Coord, Dims, Rect, Xy, interrupt, memory};
use packer::Packer;

/// A little-endian double.
pub type Ordinate = [u8; 8];

/// A point, line string or ring, and where its ordinates lie.
type Sequence = (Role, Range<usize>);

pub struct Editor<'a> {
    bytes: &'a mut [u8],
    header: Header,
    sequences: &'a [Sequence],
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
#[inline(always)]
pub fn edit(bytes: &mut [u8], change: impl FnOnce(&mut Editor) -> Option<()>) -> Edited {
    let Some(view) = View::new(bytes) else { return Edited::Untouched };
    let (header, has_empty_part) = (view.header, view.has_empty_part());
    let located = |(role, vertices): (Role, Vertices)| {
        let Range { start, end } = view.place_of(&vertices);
        (role, header.length() + start..header.length() + end)
    };
    let (only, mut several) = (view.only_sequence().map(located), Vec::new());
    if only.is_none() {
        view.sequences().for_each(|sequence| memory::push(&mut several, located(sequence)));
    }
    let sequences = if only.is_some() { only.as_slice() } else { &several };
    let mut editor = Editor { bytes, header, sequences, has_empty_part, is_touched: false };
    match change(&mut editor) {
        Some(()) => Edited::Done(editor.bytes.len()),
        None if editor.is_touched => Edited::Spoilt,
        None => Edited::Untouched,
    }
}

/// A vertex, decoded or as it is stored.
pub(crate) trait Vertex: Copy {
    fn xy(&self) -> Xy;
}

impl Vertex for Coord {
    #[inline(always)]
    fn xy(&self) -> Xy {
        Xy::new(self.x, self.y)
    }
}

impl<const ORDINATES: usize> Vertex for [Ordinate; ORDINATES] {
    #[inline(always)]
    fn xy(&self) -> Xy {
        position(self)
    }
}

/// The X and Y with which a vertex starts.
#[inline(always)]
fn position(vertex: &[Ordinate]) -> Xy {
    Xy::new(f64::from_le_bytes(vertex[0]), f64::from_le_bytes(vertex[1]))
}

impl Editor<'_> {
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

    /// As [`Self::map_positions`], for Z too if the value has it. It gives `None` if a Z is missing.
    #[inline]
    pub fn map_places(&mut self, map: impl Fn(Coord) -> Coord) -> Option<()> {
        if !self.header.dims.z {
            return self.map_positions(|position| map(position.into()).xy());
        }
        let (mut bounds, mut residue) = (Rect::EMPTY, 0);
        self.for_each_sequence(|_, ordinates, stride| {
            for vertex in ordinates.chunks_exact_mut(stride) {
                let z = f64::from_le_bytes(vertex[2]);
                let moved = map(Coord { z, ..position(vertex).into() });
                vertex[..3].copy_from_slice(&[moved.x, moved.y, moved.z].map(f64::to_le_bytes));
                bounds = bounds.including(moved.xy());
                residue |= residue_of(moved.xy()) | residue_of(Xy::new(z, moved.z));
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
