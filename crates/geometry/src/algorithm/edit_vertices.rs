//! Adds, replaces and removes single vertices of a line, and chooses where a closed curve starts.

use std::ops::Range;

use crate::algorithm::line_merge::append;
use crate::{Condition, Coord, Curve, Error, Result};

/// A change to one vertex of a line, at a position that is counted from 0.
#[derive(Clone, Copy, Debug)]
pub enum VertexEdit {
    /// Before the vertex at the position. Position -1 appends.
    Add(i32),
    /// A negative position counts back from -1.
    Set(i32),
    Remove(i32),
}

impl VertexEdit {
    /// The vertices that give way, of a line that has so many.
    #[inline]
    pub fn replaced(self, count: usize) -> Result<Range<usize>> {
        let (position, origin, length) = match self {
            Self::Add(-1) => return Ok(count..count),
            Self::Add(position) => (position, 0, 0),
            Self::Set(position) => (position, if position < 0 { count } else { 0 }, 1),
            Self::Remove(position) => (position, 0, 1),
        };
        let index = origin.checked_add_signed(position as isize).filter(|at| at + length <= count);
        let index = index.ok_or_else(|| no_such_position(position, count))?;
        if matches!(self, Self::Remove(_)) && count <= 2 {
            return Err(Error::new(Condition::InvalidArgument, "The line has no point to spare.")
                .with_hint("A line string needs two points."));
        }
        Ok(index..index + length)
    }

    /// `vertex` is the new one, unless this is a removal.
    pub fn apply(self, line: &mut Vec<Coord>, vertex: Option<Coord>) -> Result<()> {
        line.splice(self.replaced(line.len())?, vertex);
        Ok(())
    }
}

#[cold]
fn no_such_position(position: i32, count: usize) -> Error {
    let detail = format!("Position {position} is outside a line of {count} points.");
    Error::new(Condition::InvalidArgument, detail).with_hint("Count the points from 0.")
}

/// Lets a closed curve start at the first vertex that is `wanted`.
pub fn scroll(curve: &mut Curve, wanted: impl Fn(&Coord) -> bool) -> Result<()> {
    if !curve.is_closed() {
        return Err(Error::new(Condition::InvalidArgument, "The curve is not closed.")
            .with_hint("Only a curve that ends where it starts can start elsewhere."));
    }
    let Some((place, _)) = segment_starts(curve).find(|(_, vertex)| wanted(vertex)) else {
        let detail = "No segment or arc of the curve starts at the point.";
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint("Take the point from the curve, with ST_PointN or ST_DumpPoints."));
    };
    start_at(curve, place);
    Ok(())
}

/// The vertices at which a segment or an arc starts, each with its section and its index there.
pub(super) fn segment_starts(curve: &Curve) -> impl Iterator<Item = ([usize; 2], &Coord)> {
    curve.sections().iter().enumerate().flat_map(|(number, section)| {
        let coords = section.own_coords();
        let starts = coords[..coords.len().saturating_sub(1)].iter().enumerate();
        let starts = starts.step_by(if section.has_arcs() { 2 } else { 1 });
        starts.map(move |(index, vertex)| ([number, index], vertex))
    })
}

/// Rotates a closed curve, so that one of its [`segment_starts`] comes first.
pub(super) fn start_at(curve: &mut Curve, [section, index]: [usize; 2]) {
    match curve {
        _ if [section, index] == [0, 0] => {}
        Curve::Line(coords) | Curve::Circular(coords) => {
            coords.pop();
            coords.rotate_left(index);
            coords.push(coords[0]);
        }
        Curve::Compound(sections) => {
            sections.rotate_left(section);
            if let (1.., Curve::Line(coords) | Curve::Circular(coords)) = (index, &mut sections[0])
            {
                let mut head: Vec<Coord> = coords.drain(..index).collect();
                head.push(coords[0]);
                let like_first = if sections[0].has_arcs() { Curve::Circular } else { Curve::Line };
                sections.push(like_first(head));
            }
            std::mem::take(sections).into_iter().for_each(|piece| append(sections, piece));
        }
    }
}
