//! Writes well-known text, with the shortest digits that read back to the same bits.

use crate::format::{Dialect, decimal, number};
use crate::{Coord, Curve, Dims, Geometry, Kind, Shape, interrupt, memory};

/// WKT, which leaves out the SRID.
pub fn write(geometry: &Geometry) -> String {
    written(geometry, Dialect::Iso, None)
}

/// EWKT: WKT after `SRID=n;`, unless the SRID is 0.
pub fn write_extended(geometry: &Geometry) -> String {
    written(geometry, Dialect::Extended, None)
}

/// With PostGIS's numbers. Its EWKT also marks only M without Z, as in `POINTM(1 2 3)`, and leaves
/// the points of a multipoint without parentheses.
pub fn write_as_postgis(geometry: &Geometry, dialect: Dialect, decimals: usize) -> String {
    written(geometry, dialect, Some(decimals))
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

fn written(geometry: &Geometry, dialect: Dialect, decimals: Option<usize>) -> String {
    let numbers = geometry.shape.vertex_count() * geometry.dims.count();
    let mut text = match (dialect, geometry.srid) {
        (Dialect::Iso, _) | (_, 0) => String::new(),
        (_, srid) => format!("SRID={srid};"),
    };
    memory::reserve_text(&mut text, 32 + numbers * number::TYPICAL_LENGTH);
    let is_terse = dialect == Dialect::Extended && decimals.is_some();
    let mut writer = Writer { text, dims: geometry.dims, decimals, is_terse };
    writer.shape(&geometry.shape, Kind::Geometry);
    writer.text
}

struct Writer {
    text: String,
    dims: Dims,
    decimals: Option<usize>,
    is_terse: bool,
}

impl Writer {
    fn shape(&mut self, shape: &Shape, whole: Kind) {
        let kind = shape.kind();
        match shape {
            Shape::Point(Some(coord)) if self.is_terse && whole == Kind::MultiPoint => {
                self.coord(coord)
            }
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
            if self.is_terse && self.dims == Dims::XYM {
                self.text.push('M');
            }
            if self.dims != Dims::XY && !self.is_terse {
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
        let Some(decimals) = self.decimals else {
            return number::push_all(&mut self.text, coord.ordinates(self.dims), ' ');
        };
        for ordinate in coord.ordinates(self.dims) {
            decimal::push(&mut self.text, ordinate, decimals);
            self.text.push(' ');
        }
        self.text.pop();
    }
}
