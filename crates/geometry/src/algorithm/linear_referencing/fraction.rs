//! Places at fractions of the planar length, exact on arcs. The members of a multicurve count one
//! after another, without the gaps between them.

use crate::algorithm::line_merge::{append, joined};
use crate::model::{Part, Segment};
use crate::{Condition, Coord, Curve, Error, Rect, Result, Shape, Xy, interrupt, limits, memory};

/// A segment, with the distances of its ends from the start of the shape.
#[derive(Clone, Copy)]
struct Leg<'a> {
    /// The two ends, or the three control points of an arc.
    coords: &'a [Coord],
    /// The position of its curve in the shape.
    member: usize,
    from: f64,
    to: f64,
}

impl Leg<'_> {
    #[inline]
    fn segment(&self) -> Segment {
        match *self.coords {
            [start, middle, end] => Segment::through(start, middle, end),
            _ => Segment::Straight(self.coords[0], self.coords[self.coords.len() - 1]),
        }
    }

    #[inline]
    fn fraction_at(&self, distance: f64) -> f64 {
        match distance {
            _ if distance <= self.from => 0.0,
            _ if distance >= self.to => 1.0,
            _ => (distance - self.from) / (self.to - self.from),
        }
    }
}

/// Visits the legs in order, for as long as `visit` returns true, and gives the distance travelled.
#[inline]
fn travel<'a>(shape: &'a Shape, mut visit: impl FnMut(Leg<'a>) -> bool) -> f64 {
    let mut to = 0.0;
    if let Shape::Curve(Curve::Line(line)) = shape
        && line.len() > 1
    {
        for coords @ [start, end] in line.array_windows() {
            let from = to;
            to += start.xy().distance(end.xy());
            if !visit(Leg { coords, member: 0, from, to }) {
                break;
            }
        }
        return to;
    }
    travel_parts(shape, &mut visit)
}

fn travel_parts<'a>(shape: &'a Shape, visit: &mut dyn FnMut(Leg<'a>) -> bool) -> f64 {
    let mut to = 0.0;
    for (member, curve) in shape.parts().flat_map(Part::curves).enumerate() {
        for section in curve.sections() {
            let (all, step) = (section.own_coords(), 1 + usize::from(section.has_arcs()));
            let mut first = 0;
            while first + usize::from(all.len() > 1) < all.len() {
                if first % 1024 == 0 {
                    interrupt::check();
                }
                let coords = &all[first..all.len().min(first + step + 1)];
                let leg = Leg { coords, member, from: to, to };
                to += match coords {
                    [start, end] => start.xy().distance(end.xy()),
                    _ => leg.segment().length(),
                };
                if !visit(Leg { to, ..leg }) {
                    return to;
                }
                first += step;
            }
        }
    }
    to
}

#[inline]
fn total_length(shape: &Shape) -> Result<f64> {
    let length = travel(shape, |_| true);
    let too_long = || Error::new(Condition::OutOfRange, "The length does not fit a double.");
    length.is_finite().then_some(length).ok_or_else(too_long)
}

pub(crate) fn check_fraction(fraction: f64) -> Result<()> {
    if (0.0..=1.0).contains(&fraction) {
        return Ok(());
    }
    Err(Error::new(Condition::InvalidArgument, format!("The fraction is {fraction}."))
        .with_hint("Give a fraction of the length, from 0 to 1."))
}

/// The vertices at these fractions, which ascend.
fn places(shape: &Shape, fractions: impl ExactSizeIterator<Item = f64>) -> Result<Vec<Coord>> {
    let length = total_length(shape)?;
    let mut places = memory::with_capacity(fractions.len());
    let mut fractions = fractions.peekable();
    travel(shape, |leg| {
        while let Some(fraction) = fractions.next_if(|at| *at < 1.0 && at * length <= leg.to) {
            interrupt::check();
            places.push(leg.segment().at_fraction(leg.fraction_at(fraction * length)));
        }
        fractions.peek().is_some_and(|fraction| *fraction < 1.0)
    });
    places.extend(fractions.map_while(|_| last_vertex(shape)));
    Ok(places)
}

fn last_vertex(shape: &Shape) -> Option<Coord> {
    shape.sequences().flat_map(<[Coord]>::last).last().copied()
}

pub fn interpolate_point(shape: &Shape, fraction: f64) -> Result<Shape> {
    check_fraction(fraction)?;
    let (distance, mut place) = (fraction * total_length(shape)?, None);
    if fraction < 1.0 {
        travel(shape, |leg| {
            if distance <= leg.to {
                place = Some(leg.segment().at_fraction(leg.fraction_at(distance)));
            }
            distance > leg.to
        });
    }
    Ok(Shape::Point(place.or_else(|| last_vertex(shape))))
}

/// The points at each multiple of a fraction.
pub fn interpolate_points(shape: &Shape, step: f64) -> Result<Shape> {
    check_fraction(step)?;
    let count = if step > 0.0 { (1.0 / step) as usize } else { 1 };
    limits::check_vertices(count)?;
    let points = places(shape, (1..count + 1).map(|multiple| multiple as f64 * step))?;
    Ok(Shape::simplest(points.into_iter().map(Shape::point).collect()))
}

/// The first fraction at which the shape comes nearest to the point, unless it is empty.
pub fn locate_point(shape: &Shape, point: Xy) -> Result<Option<f64>> {
    let length = total_length(shape)?;
    let mut nearest: Option<(f64, f64)> = None;
    travel(shape, |leg @ Leg { from, to, .. }| {
        if let ([start, end], Some((least, _))) = (leg.coords, nearest)
            && let gap = Rect::spanning(start.xy(), end.xy()).gap(&Rect::at(point))
            && gap.dot(gap) > least * least * (1.0 + 1e-9)
        {
            return true;
        }
        let segment = leg.segment();
        let fraction = segment.nearest_fraction(point);
        let distance = segment.at_fraction(fraction).xy().distance(point);
        if nearest.is_none_or(|(least, _)| distance < least) {
            nearest =
                Some((distance, if fraction < 1.0 { from + (to - from) * fraction } else { to }));
        }
        true
    });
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
    if let Shape::Curve(Curve::Line(line)) = shape
        && line.len() > 1
    {
        let mut piece = memory::with_capacity(line.len());
        travel_between(shape, start, end, |leg, [first, last]| {
            if piece.is_empty() {
                piece.push(leg.segment().at_fraction(first));
            }
            piece.push(if last < 1.0 { leg.segment().at_fraction(last) } else { leg.coords[1] });
        });
        return if piece.is_empty() {
            interpolate_point(shape, from)
        } else {
            Ok(Shape::line(piece))
        };
    }
    let mut members: Vec<(usize, Vec<Curve>)> = Vec::new();
    travel_between(shape, start, end, |leg, [first, last]| {
        match members.last_mut().filter(|(member, _)| *member == leg.member) {
            Some((_, sections)) => match (leg.coords, sections.last_mut()) {
                // Most legs only add their end to a line.
                ([_, next], Some(Curve::Line(line))) if last == 1.0 => memory::push(line, *next),
                _ => append(sections, leg.segment().piece(first, last)),
            },
            None => members.push((leg.member, vec![leg.segment().piece(first, last)])),
        }
    });
    let curves: Vec<Shape> = members.into_iter().map(|(_, s)| Shape::Curve(joined(s))).collect();
    Ok(match shape {
        _ if curves.is_empty() => interpolate_point(shape, from)?,
        Shape::Collection(_) => Shape::collect(curves),
        _ => Shape::simplest(curves),
    })
}

/// Visits the legs that have a part between two distances, each with the fractions of that part.
#[inline]
fn travel_between<'a>(
    shape: &'a Shape,
    start: f64,
    end: f64,
    mut visit: impl FnMut(Leg<'a>, [f64; 2]),
) {
    travel(shape, |leg| {
        if leg.to < start || leg.from > end || start == end {
            return leg.to < start;
        }
        let [first, last] = match leg.from < leg.to {
            true => [leg.fraction_at(start), leg.fraction_at(end)],
            // It may still change Z or M.
            false => [0.0, 1.0],
        };
        if first != last {
            visit(leg, [first, last]);
        }
        true
    });
}
