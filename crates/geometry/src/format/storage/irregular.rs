//! Values that PostGIS can store, but that no algorithm should meet.
//!
//! They are stored as they came, so that a dump gives them back, and are mended each time that they
//! are decoded for anything else.

use crate::{Coord, Curve, Shape, Surface, interrupt};

pub(super) fn is_regular(shape: &Shape) -> bool {
    interrupt::check();
    match shape {
        Shape::Point(coord) => coord.iter().all(Coord::is_finite),
        Shape::Curve(curve) => is_unbroken(curve),
        Shape::Surface(surface) => {
            let is_ring = |ring: &Curve| ring.is_empty() || (ring.is_closed() && is_unbroken(ring));
            !lacks_exterior(surface) && surface.rings.iter().all(is_ring)
        }
        Shape::Collection(all) => all.members.iter().all(is_regular),
    }
}

fn is_unbroken(curve: &Curve) -> bool {
    let sections = || curve.sections().iter().filter(|section| !section.is_empty());
    let joins = |(a, b): (&Curve, &Curve)| a.end().map(Coord::xy) == b.start().map(Coord::xy);
    curve.coords().all(Coord::is_finite) && sections().zip(sections().skip(1)).all(joins)
}

fn lacks_exterior(surface: &Surface) -> bool {
    surface.rings.first().is_some_and(Curve::is_empty) && !surface.is_empty()
}

/// Drops the vertices that are nowhere, and closes rings and gaps with straight segments.
pub(super) fn mend(shape: &mut Shape) {
    interrupt::check();
    match shape {
        Shape::Point(coord) => *coord = coord.filter(Coord::is_finite),
        Shape::Curve(curve) => mend_curve(curve),
        Shape::Surface(surface) => {
            surface.rings.iter_mut().for_each(mend_ring);
            if lacks_exterior(surface) {
                surface.rings.clear();
            }
        }
        Shape::Collection(all) => all.members.iter_mut().for_each(mend),
    }
}

fn mend_curve(curve: &mut Curve) {
    match curve {
        Curve::Line(coords) | Curve::Circular(coords) => coords.retain(Coord::is_finite),
        Curve::Compound(sections) => {
            let mut last_end = None;
            for mut section in std::mem::take(sections) {
                mend_curve(&mut section);
                sections.extend(bridge(last_end.as_ref(), section.start()));
                last_end = section.end().copied().or(last_end);
                sections.push(section);
            }
        }
    }
}

fn mend_ring(ring: &mut Curve) {
    mend_curve(ring);
    let Some(closing) = bridge(ring.end(), ring.start()) else { return };
    match ring {
        Curve::Line(coords) => coords.push(coords[0]),
        Curve::Circular(_) => *ring = Curve::Compound(vec![ring.clone(), closing]),
        Curve::Compound(sections) => sections.push(closing),
    }
}

fn bridge(from: Option<&Coord>, to: Option<&Coord>) -> Option<Curve> {
    from.zip(to).filter(|(from, to)| from.xy() != to.xy()).map(|(a, b)| Curve::Line(vec![*a, *b]))
}

#[cfg(test)]
mod tests {
    use crate::format::storage::{Header, decode, decode_verbatim, encode_verbatim};
    use crate::format::{Strictness, wkb, wkt};
    use crate::{Coord, Geometry, Shape};

    #[test]
    fn irregular_values_are_kept_for_writers_and_mended_for_algorithms() {
        let lenient = |text| wkt::read_as(text, Strictness::Lenient).unwrap();
        let corners = [(0.0, 0.0), (4.0, 0.0), (0.0, 3.0)].map(|(x, y)| Coord::new(x, y));
        for (given, mended) in [
            (lenient("POINT(Infinity 1)"), "POINT EMPTY"),
            (lenient("LINESTRING(NaN 5,0 0,-Infinity 2,1 1)"), "LINESTRING(0 0,1 1)"),
            (lenient("MULTIPOINT(NaN 1,2 3)"), "MULTIPOINT(EMPTY,(2 3))"),
            (Geometry::planar(0, Shape::polygon([corners.to_vec()])), "POLYGON((0 0,4 0,0 3,0 0))"),
        ] {
            let binary = wkb::write(&given);
            assert!(wkb::read(&binary).is_err(), "{given:?}");
            let stored =
                encode_verbatim(&wkb::read_as(&binary, Strictness::Lenient).unwrap()).unwrap();
            assert_eq!(wkb::write(&decode_verbatim(&stored).unwrap()), binary);
            let decoded = decode(&stored).unwrap();
            assert_eq!(wkt::write(&decoded), mended);
            assert_eq!(Header::read(&stored).unwrap().bounds, decoded.shape.bounds());
        }
    }
}
