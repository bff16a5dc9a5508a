//! Writes well-known text, with the shortest digits that read back to the same bits.

use crate::format::number;
use crate::{Coord, Curve, Dims, Geometry, Kind, Shape, interrupt};

/// WKT, which leaves out the SRID.
pub fn write(geometry: &Geometry) -> String {
    write_after(String::new(), geometry)
}

/// EWKT: WKT after `SRID=n;`, unless the SRID is 0.
pub fn write_extended(geometry: &Geometry) -> String {
    match geometry.srid {
        0 => write(geometry),
        srid => write_after(format!("SRID={srid};"), geometry),
    }
}

/// A type's name in well-known text.
pub fn keyword(kind: Kind) -> &'static str {
    match kind {
        Kind::Geometry => "GEOMETRY",
        Kind::Point => "POINT",
        Kind::LineString => "LINESTRING",
        Kind::Polygon => "POLYGON",
        Kind::MultiPoint => "MULTIPOINT",
        Kind::MultiLineString => "MULTILINESTRING",
        Kind::MultiPolygon => "MULTIPOLYGON",
        Kind::GeomCollection => "GEOMETRYCOLLECTION",
        Kind::CircularString => "CIRCULARSTRING",
        Kind::CompoundCurve => "COMPOUNDCURVE",
        Kind::CurvePolygon => "CURVEPOLYGON",
        Kind::MultiCurve => "MULTICURVE",
        Kind::MultiSurface => "MULTISURFACE",
        Kind::Curve => "CURVE",
        Kind::Surface => "SURFACE",
        Kind::PolyhedralSurface => "POLYHEDRALSURFACE",
        Kind::Tin => "TIN",
        Kind::Triangle => "TRIANGLE",
    }
}

fn write_after(mut text: String, geometry: &Geometry) -> String {
    const TYPICAL_NUMBER_LENGTH: usize = 19;
    let numbers = geometry.shape.vertex_count() * geometry.dims.count();
    text.reserve(32 + numbers * TYPICAL_NUMBER_LENGTH);
    let mut writer = Writer { text, dims: geometry.dims };
    writer.shape(&geometry.shape, Kind::Geometry);
    writer.text
}

struct Writer {
    text: String,
    dims: Dims,
}

impl Writer {
    fn shape(&mut self, shape: &Shape, whole: Kind) {
        let kind = shape.kind();
        match shape {
            Shape::Point(coord) => self.part(kind, whole, coord.as_slice(), Self::coord),
            Shape::Curve(curve) => self.curve(curve, whole),
            Shape::Surface(surface) => {
                self.part(kind, whole, &surface.rings, |writer, ring| writer.curve(ring, kind));
            }
            Shape::Collection(collection) => {
                self.part(kind, whole, &collection.members, |writer, m| writer.shape(m, kind));
            }
        }
    }

    fn curve(&mut self, curve: &Curve, whole: Kind) {
        let kind = curve.kind();
        match curve {
            Curve::Compound(sections) => {
                self.part(kind, whole, sections, |writer, section| writer.curve(section, kind));
            }
            _ => self.part(kind, whole, curve.own_coords(), Self::coord),
        }
    }

    /// Writes the type, unless it goes without saying in `whole`, and the items in parentheses.
    fn part<T>(&mut self, kind: Kind, whole: Kind, items: &[T], write: impl Fn(&mut Self, &T)) {
        if whole.plain_part() != Some(kind) {
            self.text.push_str(keyword(kind));
            if self.dims != Dims::XY {
                self.text.extend([" ", self.dims.suffix(), " "]);
            } else if items.is_empty() {
                self.text.push(' ');
            }
        }
        for (index, item) in items.iter().enumerate() {
            interrupt::check();
            self.text.push(if index == 0 { '(' } else { ',' });
            write(self, item);
        }
        self.text.push_str(if items.is_empty() { "EMPTY" } else { ")" });
    }

    #[inline]
    fn coord(&mut self, coord: &Coord) {
        number::push_all(&mut self.text, coord.ordinates(self.dims), ' ');
    }
}
