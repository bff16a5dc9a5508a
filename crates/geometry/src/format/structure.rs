//! What every reader demands of the curves and surfaces that it assembles.
//!
//! `malformed` is the condition of the reader's format. Details are left without a full stop, for
//! the reader to add the position with [`located`]. The constructors make the same checks.

use super::Strictness;
use crate::{Condition, Coord, Curve, Dims, Error, Kind, Result, Surface, interrupt, limits};

/// Counts the vertices or the parts that a reader has met.
#[derive(Default)]
pub(crate) struct Tally(usize);

impl Tally {
    /// Checks the limit before the items are allocated, and lets the host cancel.
    #[inline]
    pub fn add(&mut self, count: usize) -> Result<()> {
        interrupt::check();
        self.0 += count;
        limits::check_vertices(self.0)
    }
}

/// Completes the detail of an error of this module.
#[cold]
pub(crate) fn located(mut error: Error, place: &str) -> Error {
    if !error.detail.ends_with('.') {
        error.detail = format!("{} {place}.", error.detail);
    }
    error
}

/// A line string or a circular string. Too few points make it invalid, not malformed.
pub(crate) fn section(kind: Kind, coords: Vec<Coord>) -> Curve {
    if kind == Kind::CircularString { Curve::Circular(coords) } else { Curve::Line(coords) }
}

/// Like [`section`], for GML and GeoJSON, whose own grammars count the points.
pub(crate) fn whole_section(kind: Kind, coords: Vec<Coord>, malformed: Condition) -> Result<Curve> {
    match section(kind, coords) {
        curve if !curve.lacks_a_point() => Ok(curve),
        Curve::Circular(coords) => {
            let detail = format!("A circular string has {} points", coords.len());
            Err(Error::new(malformed, detail)
                .with_hint("Give three points for the first arc and two for each further one."))
        }
        _ => Err(Error::new(malformed, "A line has only one point")
            .with_hint("Give two points or more.")),
    }
}

/// A ring of a format that may leave out the last vertex.
pub(crate) fn closed_ring(mut coords: Vec<Coord>) -> Curve {
    if let [first, .., last] = coords[..]
        && first.xy() != last.xy()
    {
        coords.push(first);
    }
    Curve::Line(coords)
}

pub(crate) fn compound(sections: Vec<Curve>) -> Result<Curve> {
    let mut last_end: Option<&Coord> = None;
    for (index, section) in sections.iter().enumerate() {
        if last_end.zip(section.start()).is_some_and(|(end, start)| end.xy() != start.xy()) {
            let detail = format!("There is a gap before curve {} of a compound curve", index + 1);
            return Err(Error::new(Condition::NonContiguousCurves, detail)
                .with_hint("Start each curve at the end point of the one before it."));
        }
        last_end = section.end().or(last_end);
    }
    Ok(Curve::Compound(sections))
}

pub(crate) fn surface(kind: Kind, rings: Vec<Curve>, malformed: Condition) -> Result<Surface> {
    if let Some(index) = rings.iter().position(|ring| !ring.is_empty() && !ring.is_closed()) {
        let detail = format!("Ring {} is not closed in the polygon", index + 1);
        return Err(Error::new(malformed, detail).with_hint("End each ring with its first point."));
    }
    let surface = Surface::of_kind(kind, rings);
    if surface.kind() != kind {
        return Err(Error::new(
            malformed,
            "There is not just one ring of four points in the triangle",
        )
        .with_hint("Give three corners, and then the first again."));
    }
    if surface.rings.first().is_some_and(Curve::is_empty) && !surface.is_empty() {
        return Err(Error::new(malformed, "There are holes but no exterior ring in the polygon"));
    }
    Ok(surface)
}

impl Strictness {
    pub(super) fn compound(self, sections: Vec<Curve>) -> Result<Curve> {
        match self {
            Self::Strict => compound(sections),
            Self::Lenient => Ok(Curve::Compound(sections)),
        }
    }

    pub(super) fn surface(
        self,
        kind: Kind,
        rings: Vec<Curve>,
        malformed: Condition,
    ) -> Result<Surface> {
        match self {
            Self::Strict => surface(kind, rings, malformed),
            Self::Lenient => Ok(Surface::of_kind(kind, rings)),
        }
    }
}

/// May a value of the type `part` be a section, ring or member of one of the type `whole`?
pub(crate) fn check_part(whole: Kind, part: Kind, malformed: Condition) -> Result<()> {
    let fits = match whole {
        Kind::CompoundCurve => matches!(part, Kind::LineString | Kind::CircularString),
        Kind::CurvePolygon => part.is_a(Kind::Curve),
        Kind::Polygon | Kind::Triangle => part == Kind::LineString,
        Kind::MultiSurface => part.is_a(Kind::CurvePolygon),
        _ => whole.member().is_some_and(|member| part.is_a(member)),
    };
    match fits {
        true => Ok(()),
        false => {
            Err(Error::new(malformed, format!("A {} cannot hold a {}", whole.name(), part.name())))
        }
    }
}

/// Takes the first dimensions that a reader meets, and holds all later ones to them.
#[inline]
pub(crate) fn agree(known: &mut Option<Dims>, found: Dims) -> Result<()> {
    match *known.get_or_insert(found) {
        dims if dims == found => Ok(()),
        dims => Err(mixed(dims, found)),
    }
}

/// Like [`agree`], for a vertex of two to four numbers that does not say what they are.
#[inline]
pub(crate) fn agree_on_count(known: &mut Option<Dims>, count: usize) -> Result<Dims> {
    let found = match (*known, count) {
        (Some(dims), _) if dims.count() == count => return Ok(dims),
        (_, 2) => Dims::XY,
        (_, 3) => Dims::XYZ,
        _ => Dims::XYZM,
    };
    agree(known, found).map(|()| found)
}

#[cold]
fn mixed(known: Dims, found: Dims) -> Error {
    let detail = format!("XY{} is followed by XY{}", known.suffix(), found.suffix());
    Error::new(Condition::MixedDimensions, detail)
        .with_hint("Give every vertex of a geometry the same coordinates.")
}
