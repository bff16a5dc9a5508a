//! Lays out the parts that stay of a shortened value, from the start of its body.
//!
//! Each is no longer than it was, so writing never overtakes the parts that are still to be read.

use super::{Ordinate, position};
use crate::format::storage::{COUNT_LENGTH, Header, Role};
use crate::{Kind, Rect};

pub struct Packer {
    header: Header,
    end: usize,
    /// Where the counts of the collection's members and of the last polygon's rings lie.
    member_count: Option<usize>,
    ring_count: usize,
}

impl Packer {
    #[inline]
    pub fn new(given: &Header) -> Self {
        let (header, start) = (Header { bounds: Rect::EMPTY, ..*given }, given.length());
        let member_count = given.kind.member().map(|_| start);
        Self { header, end: start, member_count, ring_count: 0 }
    }

    /// Adds so many of the vertices that lie from `start` on.
    #[inline]
    pub fn add(&mut self, bytes: &mut [u8], role: Role, start: usize, count: usize) {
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
    pub fn finish(mut self, bytes: &mut [u8]) -> usize {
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
