//! Conversions to and from `geo-types`, on which the algorithms of `geo` work.
//!
//! Those types are planar and straight: Z and M are dropped, and arcs are approximated.

use geo_types as geo;

use super::linearize::linearize;
use super::{Collection, Coord, Curve, Kind, Shape, Surface, Xy};
use crate::Result;

impl From<Xy> for geo::Coord {
    fn from(Xy { x, y }: Xy) -> Self {
        Self { x, y }
    }
}

impl From<geo::Coord> for Xy {
    fn from(geo::Coord { x, y }: geo::Coord) -> Self {
        Self { x, y }
    }
}

impl Shape {
    /// An empty point, which `geo-types` lacks, becomes an empty multipoint.
    pub fn to_geo(&self) -> Result<geo::Geometry> {
        Ok(if self.has_arcs() { straight(&linearize(self, None)?) } else { straight(self) })
    }

    pub fn from_geo(geometry: impl Into<geo::Geometry>) -> Self {
        fn all(kind: Kind, members: Vec<impl Into<geo::Geometry>>) -> Shape {
            let members = members.into_iter().map(Shape::from_geo).collect();
            Shape::Collection(Collection { kind, members })
        }
        let coords =
            |line: geo::LineString| line.into_iter().map(|c| Coord::new(c.x, c.y)).collect();
        match geometry.into() {
            geo::Geometry::Point(point) => Self::point(Xy::from(point.0)),
            geo::Geometry::Line(line) => Self::line(coords(line.into())),
            geo::Geometry::LineString(line) => Self::line(coords(line)),
            geo::Geometry::Polygon(polygon) => {
                let (shell, holes) = polygon.into_inner();
                let rings = [shell].into_iter().chain(holes).filter(|ring| !ring.0.is_empty());
                Self::polygon(rings.map(coords))
            }
            geo::Geometry::Rect(rect) => Self::from_geo(rect.to_polygon()),
            geo::Geometry::Triangle(triangle) => Self::from_geo(triangle.to_polygon()),
            geo::Geometry::MultiPoint(points) => all(Kind::MultiPoint, points.0),
            geo::Geometry::MultiLineString(lines) => all(Kind::MultiLineString, lines.0),
            geo::Geometry::MultiPolygon(polygons) => all(Kind::MultiPolygon, polygons.0),
            geo::Geometry::GeometryCollection(members) => all(Kind::GeomCollection, members.0),
        }
    }
}

fn straight(shape: &Shape) -> geo::Geometry {
    let members = match shape {
        Shape::Point(Some(coord)) => return geo::Point(coord.xy().into()).into(),
        Shape::Point(None) => return geo::MultiPoint(Vec::new()).into(),
        Shape::Curve(curve) => return line_string(curve).into(),
        Shape::Surface(surface) => return polygon(surface).into(),
        Shape::Collection(collection) => collection.members.iter().map(straight),
    };
    match shape.kind().member() {
        Some(Kind::Point) => geo::MultiPoint(members.flat_map(TryInto::try_into).collect()).into(),
        Some(kind) if kind.is_a(Kind::Curve) => {
            geo::MultiLineString(members.flat_map(TryInto::try_into).collect()).into()
        }
        Some(kind) if kind.is_a(Kind::Surface) => {
            geo::MultiPolygon(members.flat_map(TryInto::try_into).collect()).into()
        }
        _ => geo::Geometry::GeometryCollection(geo::GeometryCollection(members.collect())),
    }
}

fn line_string(curve: &Curve) -> geo::LineString {
    curve.vertices().map(|coord| geo::Coord::from(coord.xy())).collect()
}

fn polygon(surface: &Surface) -> geo::Polygon {
    let mut rings = surface.rings.iter().map(line_string);
    geo::Polygon::new(rings.next().unwrap_or_else(geo::LineString::empty), rings.collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Dims;
    use crate::random::{Generator, Numbers, shape};

    #[test]
    fn straight_planar_shapes_come_back_unchanged() {
        let mut generator = Generator::new(3, Numbers::Extreme);
        (generator.curves, generator.empties) = (false, false);
        for _ in 0..500 {
            let shape = generator.shape(Kind::Geometry, Dims::XY);
            assert_eq!(Shape::from_geo(shape.to_geo().unwrap()), shape);
        }
    }

    #[test]
    fn a_disc_keeps_nearly_all_its_area() {
        use ::geo::Area;

        let disc = shape("CURVEPOLYGON(CIRCULARSTRING(-1 0,1 0,-1 0))").to_geo().unwrap();
        assert!((disc.unsigned_area() - std::f64::consts::PI).abs() < 1e-3);
    }
}
