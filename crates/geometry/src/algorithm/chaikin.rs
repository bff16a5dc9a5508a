//! Chaikin's smoothing: each corner is cut off a quarter of the way along both its segments.

use crate::format::storage::{Builder, View};
use crate::{Condition, Coord, Curve, Error, Kind, Result, Shape, interrupt, limits, memory};

/// Each round doubles the vertices, and after these the eye sees no more change.
const MAX_ROUNDS: i32 = 5;

/// Lines keep their ends, and rings their start if `keeps_start` is set. Arcs stay.
pub fn smooth(shape: &mut Shape, rounds: i32, keeps_start: bool) -> Result<()> {
    check_rounds(rounds)?;
    let corners: usize = shape.sequences().map(|run| run.len().saturating_sub(2)).sum();
    limits::check_vertices(corners << rounds)?;
    smooth_parts(shape, rounds, keeps_start);
    Ok(())
}

#[inline]
pub fn check_rounds(rounds: i32) -> Result<()> {
    if (1..=MAX_ROUNDS).contains(&rounds) {
        return Ok(());
    }
    let detail = format!("The number of iterations is {rounds}.");
    Err(Error::new(Condition::InvalidArgument, detail)
        .with_hint(format!("Give a number from 1 to {MAX_ROUNDS}.")))
}

/// The stored form of what [`smooth`] makes. `None` for an error, and for all but lines and polygons.
pub fn smooth_stored(view: &View, rounds: i32, keeps_start: bool) -> Option<Vec<u8>> {
    let (kind, dims) = (view.header.kind, view.header.dims);
    let keeps_ends = match kind {
        _ if !(1..=MAX_ROUNDS).contains(&rounds) => return None,
        Kind::LineString | Kind::MultiLineString => true,
        Kind::Polygon | Kind::MultiPolygon => keeps_start,
        _ => return None,
    };
    let most = view.vertex_count() << rounds;
    limits::check_vertices(most).ok()?;
    let mut builder = Builder::new(kind, dims, view.header.srid, most);
    for (kind, count, vertices) in view.parts() {
        if kind != Kind::LineString {
            builder.begin(kind, count);
            continue;
        }
        builder.line(smoothed_count(count, rounds, keeps_ends), |ordinates| {
            ordinates.as_flattened_mut()[..vertices.bytes().len()]
                .copy_from_slice(vertices.bytes());
            match dims.count() {
                2 => cut_corners(ordinates.as_chunks_mut().0, count, keeps_ends, quarter::<2>),
                3 => cut_corners(ordinates.as_chunks_mut().0, count, keeps_ends, quarter::<3>),
                _ => cut_corners(ordinates.as_chunks_mut().0, count, keeps_ends, quarter::<4>),
            }
        });
    }
    builder.finish()
}

#[inline]
fn quarter<const AXES: usize>(from: [[u8; 8]; AXES], to: [[u8; 8]; AXES]) -> [[u8; 8]; AXES] {
    std::array::from_fn(|axis| {
        let (from, to) = (f64::from_le_bytes(from[axis]), f64::from_le_bytes(to[axis]));
        (from + (to - from) * 0.25).to_le_bytes()
    })
}

fn smooth_parts(shape: &mut Shape, rounds: i32, keeps_start: bool) {
    match shape {
        Shape::Point(_) => {}
        Shape::Curve(curve) => smooth_curve(curve, rounds, true),
        Shape::Surface(surface) => {
            surface.rings.iter_mut().for_each(|ring| smooth_curve(ring, rounds, keeps_start));
        }
        Shape::Collection(all) => {
            all.members.iter_mut().for_each(|member| smooth_parts(member, rounds, keeps_start));
        }
    }
}

fn smooth_curve(curve: &mut Curve, rounds: i32, keeps_ends: bool) {
    match curve {
        Curve::Compound(sections) => {
            sections.iter_mut().for_each(|section| smooth_curve(section, rounds, true));
        }
        Curve::Line(coords) => {
            let (count, total) = (coords.len(), smoothed_count(coords.len(), rounds, keeps_ends));
            memory::reserve(coords, total - count);
            coords.resize(total, Coord::default());
            cut_corners(coords, count, keeps_ends, |from, to| from.towards(&to, 0.25));
        }
        Curve::Circular(_) => {}
    }
}

fn smoothed_count(count: usize, rounds: i32, keeps_ends: bool) -> usize {
    let fixed = 1 + usize::from(keeps_ends);
    if count > 2 { ((count - fixed) << rounds) + fixed } else { count }
}

/// Smooths the first `count` vertices until they fill all the room.
fn cut_corners<T: Copy>(
    room: &mut [T],
    mut count: usize,
    keeps_ends: bool,
    quarter: impl Fn(T, T) -> T,
) {
    while count < room.len() {
        interrupt::check();
        let segments = count - 1;
        let (first, last) = (room[0], room[segments]);
        // Backwards, so that a vertex is read before its place is taken.
        let mut to = last;
        for segment in (0..segments).rev() {
            let from = room[segment];
            (room[2 * segment], room[2 * segment + 1]) = (quarter(from, to), quarter(to, from));
            to = from;
        }
        count = smoothed_count(count, 1, keeps_ends);
        (room[0], room[count - 1]) = if keeps_ends { (first, last) } else { (room[0], room[0]) };
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::storage::encode;
    use crate::random::{Generator, Numbers};

    #[test]
    fn stored_bytes_are_smoothed_as_the_decoded_value_is() {
        let mut shortcuts = 0;
        for numbers in [Numbers::Grid(3), Numbers::Within(9.0), Numbers::Extreme] {
            let mut random = Generator::new(1, numbers);
            for round in 0..1000 {
                let (mut geometry, rounds, keeps_start) =
                    (random.geometry(), round % 7, round % 2 == 0);
                let Ok(bytes) = encode(&geometry) else { continue };
                let Some(view) = View::new(&bytes) else { continue };
                if let Some(stored) = smooth_stored(&view, rounds, keeps_start) {
                    smooth(&mut geometry.shape, rounds, keeps_start).unwrap();
                    assert_eq!(Ok(stored), encode(&geometry));
                    shortcuts += 1;
                }
            }
        }
        assert!(shortcuts > 300, "{shortcuts}");
    }
}
