//! Makes one stored value from others by copying their bytes.
//!
//! Each function gives `None` for a value that is not plain enough, which must then be decoded.

use super::header::is_irregular;
use super::{Header, Role, View};
use crate::{Dims, Kind, Rect, Xy, interrupt, limits, memory};

/// Moves every vertex in the plane. It gives `None` if one would not be finite.
#[inline]
pub fn map_positions(bytes: &[u8], map: impl Fn(Xy) -> Xy) -> Option<Vec<u8>> {
    let (mut bounds, mut residue) = (Rect::EMPTY, 0.0_f64.to_bits());
    let (header, mut copy) = with_each_sequence(bytes, |ordinates, stride| {
        for vertex in ordinates.chunks_exact_mut(stride) {
            let moved = map(Xy::new(f64::from_le_bytes(vertex[0]), f64::from_le_bytes(vertex[1])));
            [vertex[0], vertex[1]] = [moved.x, moved.y].map(f64::to_le_bytes);
            bounds = bounds.including(moved);
            residue |= (moved.x * 0.0 + moved.y * 0.0).to_bits();
        }
    })?;
    Header { bounds, ..header }.write_over(&mut copy);
    (residue << 1 == 0).then_some(copy)
}

/// As [`map_positions`] for a value without Z and M, leaving out each vertex that lands on the one
/// before it. It gives `None` if a part is empty or would collapse.
#[inline]
pub fn map_distinct_positions(bytes: &[u8], map: impl Fn(Xy) -> Xy) -> Option<Vec<u8>> {
    let view = View::new(bytes).filter(|view| view.header.dims == Dims::XY)?;
    (view.header.kind.is_plain() && !view.has_empty_part()).then_some(())?;
    let mut copy = memory::with_capacity(bytes.len());
    let (mut bounds, mut read, mut residue) = (Rect::EMPTY, 0, 0);
    for (role, vertices) in view.sequences() {
        let start = vertices.bytes().as_ptr().addr() - bytes.as_ptr().addr();
        let first = copy.len() + start - read;
        copy.extend_from_slice(&bytes[read..start + vertices.bytes().len()]);
        read = start + vertices.bytes().len();
        let slots: &mut [[[u8; 8]; 2]] = copy[first..].as_chunks_mut().0.as_chunks_mut().0;
        let (mut kept, mut previous) = (0, Xy::new(f64::NAN, f64::NAN));
        for position in vertices.positions() {
            let moved = map(position);
            slots[kept] = [moved.x, moved.y].map(f64::to_le_bytes);
            kept += usize::from((moved.x != previous.x) | (moved.y != previous.y));
            residue |= (moved.x * 0.0 + moved.y * 0.0).to_bits();
            (bounds, previous) = (bounds.including(moved), moved);
        }
        copy.truncate(first + kept * 16);
        match role {
            Role::Point => continue,
            Role::Line => (kept >= 2).then_some(())?,
            Role::Shell | Role::Hole => (kept >= 4).then_some(())?,
        }
        copy[first - size_of::<u32>()..first].copy_from_slice(&(kept as u32).to_le_bytes());
    }
    Header { bounds, ..view.header }.write_over(&mut copy);
    (residue << 1 == 0 && is_clear_of_zero(bounds)).then_some(copy)
}

/// A box keeps the sign of the last zero on its side, which depends on the order of the vertices.
fn is_clear_of_zero(Rect { min, max }: Rect) -> bool {
    ![min.x, min.y, max.x, max.y].contains(&0.0)
}

/// Reverses every line string and ring.
pub fn reverse(bytes: &[u8]) -> Option<Vec<u8>> {
    let reversed = with_each_sequence(bytes, |ordinates, stride| match stride {
        2 => ordinates.as_chunks_mut::<2>().0.reverse(),
        3 => ordinates.as_chunks_mut::<3>().0.reverse(),
        _ => ordinates.as_chunks_mut::<4>().0.reverse(),
    });
    reversed.filter(|(header, _)| is_clear_of_zero(header.bounds)).map(|(_, copy)| copy)
}

#[inline]
fn with_each_sequence(
    bytes: &[u8],
    mut change: impl FnMut(&mut [[u8; 8]], usize),
) -> Option<(Header, Vec<u8>)> {
    let view = View::new(bytes)?;
    let mut copy = memory::with_capacity(bytes.len());
    copy.extend_from_slice(bytes);
    for (_, vertices) in view.sequences() {
        let start = vertices.bytes().as_ptr().addr() - bytes.as_ptr().addr();
        let ordinates = copy[start..][..vertices.bytes().len()].as_chunks_mut().0;
        change(ordinates, view.header.dims.count());
    }
    Some((view.header, copy))
}

/// The collection of values that are straight, not empty, and alike in SRID and ordinates.
pub fn collect<'a>(members: impl Iterator<Item = &'a [u8]> + Clone) -> Option<Vec<u8>> {
    let first = Header::read(members.clone().next()?).ok()?;
    let (count, length) = members.clone().fold((0_u32, 0), |sum, m| (sum.0 + 1, sum.1 + m.len()));
    // A longer one might be past the limit on vertices.
    if length > limits::MAX_VERTICES * 16 {
        return None;
    }
    let mut whole = Header { kind: first.kind.collected(), ..first };
    let mut bytes = memory::with_capacity(Header::MAX_LENGTH + size_of::<u32>() + length);
    bytes.extend([0; Header::MAX_LENGTH]);
    bytes.extend(count.to_le_bytes());
    for member in members {
        interrupt::check();
        let header = Header::read(member).ok()?;
        let is_alike = (header.srid, header.dims) == (first.srid, first.dims);
        if !is_alike || !header.kind.is_plain() || header.is_empty() || is_irregular(member) {
            return None;
        }
        if header.kind != first.kind {
            whole.kind = Kind::GeomCollection;
        }
        whole.bounds = whole.bounds.union(&header.bounds);
        bytes.push(header.kind as u8);
        if header.kind == Kind::Point {
            bytes.extend(1_u32.to_le_bytes());
        }
        bytes.extend_from_slice(&member[header.length()..]);
    }
    whole.write_over(&mut bytes);
    Some(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithm::{affine, collect, ordinates, snap_to_grid};
    use crate::format::storage::encode;
    use crate::random::{Generator, Numbers};
    use crate::{Coord, Geometry};

    #[test]
    fn copies_equal_what_the_algorithms_make() {
        let mut copies = [0; 4];
        for (round, numbers) in
            (0..8000).zip([Numbers::Extreme, Numbers::Grid(9)].into_iter().cycle())
        {
            let mut random = Generator::new(round, numbers);
            let first = random.geometry();
            let dims = if round % 9 == 0 { Dims::XY } else { first.dims };
            let kind = if round % 4 == 0 { random.geometry().kind() } else { first.kind() };
            let second = Geometry::new(first.srid, dims, random.shape(kind, dims));
            let (Ok(stored), Ok(other)) = (encode(&first), encode(&second)) else { continue };
            let (mut moved, mut reversed) = (first.clone(), first.clone());
            let offset = Xy::new(random.number(), random.number());
            affine::translate(&mut moved.shape, [offset.x, offset.y, -0.0]);
            ordinates::reverse(&mut reversed.shape);
            let both = collect::collect(vec![first.clone(), second]).ok().flatten();
            let (origin, size) = (Coord::new(0.5, 0.25), Coord::new(2.0, (round % 3) as f64));
            let (grid, mut snapped) = (snap_to_grid::Grid { origin, size }, first.clone());
            snap_to_grid::snap_to_grid(&mut snapped.shape, &grid).unwrap();
            let pairs = [
                (map_distinct_positions(&stored, |at| grid.snapped_position(at)), Some(snapped)),
                (map_positions(&stored, |position| position + offset), Some(moved)),
                (reverse(&stored), Some(reversed)),
                (super::collect([&stored[..], &other].into_iter()), both),
            ];
            for (count, (copy, expected)) in copies.iter_mut().zip(pairs) {
                if let Some(copy) = copy {
                    assert_eq!(Ok(copy), encode(&expected.unwrap()), "{first:?}");
                    *count += 1;
                }
            }
        }
        assert!(copies.iter().all(|count| *count > 200), "{copies:?}");
    }
}
