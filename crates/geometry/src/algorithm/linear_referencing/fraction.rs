//! Places at fractions of the planar length, exact on arcs. The members of a multicurve count one
//! after another, without the gaps between them.

use crate::algorithm::line_merge::{append, joined};
use crate::model::{Part, Segment};
use crate::{Condition, Coord, Curve, Error, Result, Shape, Xy, interrupt, limits};

/// A segment, with the distances of its ends from the start of the shape.
#[derive(Clone, Copy)]
struct Leg {
    segment: Segment,
    /// The position of its curve in the shape.
    member: usize,
    from: f64,
    to: f64,
}

impl Leg {
    fn fraction_at(&self, distance: f64) -> f64 {
        match distance {
            _ if distance <= self.from => 0.0,
            _ if distance >= self.to => 1.0,
            _ => (distance - self.from) / (self.to - self.from),
        }
    }
}

fn legs(shape: &Shape) -> impl Iterator<Item = Leg> {
    let curves = shape.parts().flat_map(Part::curves).enumerate();
    let segments = curves.flat_map(|(member, curve)| curve.segments().map(move |s| (member, s)));
    segments.scan(0.0, |travelled, (member, segment)| {
        interrupt::check();
        let from = *travelled;
        *travelled += segment.length();
        Some(Leg { segment, member, from, to: *travelled })
    })
}

fn total_length(shape: &Shape) -> Result<f64> {
    let length = legs(shape).last().map_or(0.0, |leg| leg.to);
    let too_long = || Error::new(Condition::OutOfRange, "The length does not fit a double.");
    length.is_finite().then_some(length).ok_or_else(too_long)
}

fn check_fraction(fraction: f64) -> Result<()> {
    if (0.0..=1.0).contains(&fraction) {
        return Ok(());
    }
    Err(Error::new(Condition::InvalidArgument, format!("The fraction is {fraction}."))
        .with_hint("Give a fraction of the length, from 0 to 1."))
}

/// The vertices at these fractions, which ascend.
fn places(shape: &Shape, fractions: impl Iterator<Item = f64>) -> Result<Vec<Coord>> {
    let length = total_length(shape)?;
    let mut legs = legs(shape).peekable();
    let place = |fraction: f64| {
        interrupt::check();
        if fraction >= 1.0 {
            return shape.sequences().flat_map(<[Coord]>::last).last().copied();
        }
        while legs.next_if(|leg| leg.to < fraction * length).is_some() {}
        legs.peek().map(|leg| leg.segment.at_fraction(leg.fraction_at(fraction * length)))
    };
    Ok(fractions.filter_map(place).collect())
}

pub fn interpolate_point(shape: &Shape, fraction: f64) -> Result<Shape> {
    check_fraction(fraction)?;
    Ok(Shape::Point(places(shape, [fraction].into_iter())?.pop()))
}

/// The points at each multiple of a fraction.
pub fn interpolate_points(shape: &Shape, step: f64) -> Result<Shape> {
    check_fraction(step)?;
    let count = if step > 0.0 { (1.0 / step) as usize } else { 1 };
    limits::check_vertices(count)?;
    let points = places(shape, (1..=count).map(|multiple| multiple as f64 * step))?;
    Ok(Shape::simplest(points.into_iter().map(Shape::point).collect()))
}

/// The first fraction at which the shape comes nearest to the point, unless it is empty.
pub fn locate_point(shape: &Shape, point: Xy) -> Result<Option<f64>> {
    let length = total_length(shape)?;
    let approaches = legs(shape).map(|Leg { segment, from, to, .. }| {
        let fraction = segment.nearest_fraction(point);
        let along = if fraction < 1.0 { from + (to - from) * fraction } else { to };
        (segment.at_fraction(fraction).xy().distance(point), along)
    });
    let nearest = approaches.reduce(|best, next| if next.0 < best.0 { next } else { best });
    Ok(nearest.map(|(_, along)| if length > 0.0 { (along / length).min(1.0) } else { 0.0 }))
}

/// The part between two fractions: a point where that has no length.
pub fn substring(shape: &Shape, from: f64, to: f64) -> Result<Shape> {
    [from, to].into_iter().try_for_each(check_fraction)?;
    if from > to {
        let detail = format!("The start fraction {from} is past the end fraction {to}.");
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint("Exchange them, and turn the result with ST_Reverse."));
    }
    let length = total_length(shape)?;
    let (start, end) = (from * length, to * length);
    let mut members: Vec<(usize, Vec<Curve>)> = Vec::new();
    for leg in legs(shape).take_while(|leg| leg.from <= end).filter(|leg| leg.to >= start) {
        let (first, last) = match leg.from < leg.to {
            true => (leg.fraction_at(start), leg.fraction_at(end)),
            // It may still change Z or M.
            false => (0.0, 1.0),
        };
        if first == last || start == end {
            continue;
        }
        match members.last_mut() {
            Some((member, sections)) if *member == leg.member => {
                append(sections, leg.segment.piece(first, last));
            }
            _ => members.push((leg.member, vec![leg.segment.piece(first, last)])),
        }
    }
    let curves: Vec<Shape> = members.into_iter().map(|(_, s)| Shape::Curve(joined(s))).collect();
    Ok(match shape {
        _ if curves.is_empty() => interpolate_point(shape, from)?,
        Shape::Collection(_) => Shape::collect(curves),
        _ => Shape::simplest(curves),
    })
}
