//! Adds, replaces and removes single vertices of a line, and chooses where a closed curve starts.

use crate::algorithm::line_merge::append;
use crate::{Condition, Coord, Curve, Error, Result};

/// Inserts a vertex before the one at `position`, counted from 0. Position -1 appends it.
pub fn add_point(line: &mut Vec<Coord>, point: Coord, position: i32) -> Result<()> {
    let index = if position == -1 { Some(line.len()) } else { position.try_into().ok() };
    let index = index.filter(|index| *index <= line.len());
    line.insert(index.ok_or_else(|| no_such_position(position, line))?, point);
    Ok(())
}

/// Replaces the vertex at `position`, counted from 0, or back from -1.
pub fn set_point(line: &mut [Coord], position: i32, point: Coord) -> Result<()> {
    let origin = if position < 0 { line.len() } else { 0 };
    let index = origin.checked_add_signed(position as isize).filter(|index| *index < line.len());
    line[index.ok_or_else(|| no_such_position(position, line))?] = point;
    Ok(())
}

pub fn remove_point(line: &mut Vec<Coord>, position: i32) -> Result<()> {
    let index = usize::try_from(position).ok().filter(|index| *index < line.len());
    let index = index.ok_or_else(|| no_such_position(position, line))?;
    if line.len() <= 2 {
        return Err(Error::new(Condition::InvalidArgument, "The line has no point to spare.")
            .with_hint("A line string needs two points."));
    }
    line.remove(index);
    Ok(())
}

fn no_such_position(position: i32, line: &[Coord]) -> Error {
    let detail = format!("Position {position} is outside a line of {} points.", line.len());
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
