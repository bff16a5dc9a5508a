//! Writes GML, which has no M.

use quick_xml::escape::escape;

use crate::format::number;
use crate::model::linearize::straightened;
use crate::{
    Collection, Coord, Curve, Dims, Geometry, Kind, Result, Shape, Surface, interrupt, limits,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    /// GML 2.1.2, in which arcs are approximated.
    Two,
    /// GML 3.1.1.
    Three,
}

/// X comes first, as the short spelling of an `srsName` implies.
pub fn write(
    geometry: &Geometry,
    version: Version,
    srs_name: Option<&str>,
    decimals: Option<usize>,
) -> Result<String> {
    let mut geometry = match version {
        Version::Two => straightened(geometry)?,
        Version::Three => std::borrow::Cow::Borrowed(geometry),
    };
    if let Some(decimals) = decimals {
        number::round_all(&mut geometry.to_mut().shape, decimals);
    }
    let mut root_attributes = r#" xmlns:gml="http://www.opengis.net/gml""#.to_owned();
    if let Some(name) = srs_name {
        root_attributes.extend([r#" srsName=""#, &escape(name), "\""]);
    }
    let dims = Dims { m: false, ..geometry.dims };
    let mut writer = Writer { text: String::new(), dims, version, root_attributes };
    writer.shape(&geometry.shape);
    limits::check_text(&writer.text)?;
    Ok(writer.text)
}

struct Writer {
    text: String,
    dims: Dims,
    version: Version,
    /// Taken by the first element.
    root_attributes: String,
}

impl Writer {
    fn shape(&mut self, shape: &Shape) {
        match shape {
            Shape::Point(coord) => self.element("Point", |w| w.positions("pos", coord.as_slice())),
            Shape::Curve(curve) => self.curve(curve),
            Shape::Surface(surface) => {
                let is_triangle =
                    surface.kind() == Kind::Triangle && self.version == Version::Three;
                self.element(if is_triangle { "Triangle" } else { "Polygon" }, |w| {
                    w.rings(surface)
                });
            }
            Shape::Collection(all)
                if all.kind.is_a(Kind::Surface) && self.version == Version::Three =>
            {
                self.patches(all);
            }
            Shape::Collection(collection) => {
                let (name, property) = match (collection.kind.plain_part(), self.version) {
                    (None, _) => ("MultiGeometry", "geometryMember"),
                    (Some(Kind::Point), _) => ("MultiPoint", "pointMember"),
                    (Some(Kind::Polygon | Kind::Triangle), Version::Two) => {
                        ("MultiPolygon", "polygonMember")
                    }
                    (Some(Kind::Polygon), Version::Three) => ("MultiSurface", "surfaceMember"),
                    (_, Version::Two) => ("MultiLineString", "lineStringMember"),
                    (_, Version::Three) => ("MultiCurve", "curveMember"),
                };
                self.element(name, |writer| {
                    for member in &collection.members {
                        writer.element(property, |writer| writer.shape(member));
                    }
                });
            }
        }
    }

    fn patches(&mut self, surface: &Collection) {
        let [name, property, patch] = match surface.kind {
            Kind::Tin => ["Tin", "trianglePatches", "Triangle"],
            _ => ["PolyhedralSurface", "polygonPatches", "PolygonPatch"],
        };
        self.element(name, |writer| {
            writer.element(property, |writer| {
                for member in &surface.members {
                    if let Shape::Surface(polygon) = member {
                        writer.element(patch, |writer| writer.rings(polygon));
                    }
                }
            });
        });
    }

    fn curve(&mut self, curve: &Curve) {
        match curve {
            Curve::Line(coords) => self.element("LineString", |w| w.positions("posList", coords)),
            Curve::Circular(coords) => self.element("Curve", |writer| {
                writer.element("segments", |writer| {
                    writer.element("ArcString", |writer| writer.positions("posList", coords));
                });
            }),
            Curve::Compound(_) => self.element("CompositeCurve", |writer| writer.sections(curve)),
        }
    }

    fn sections(&mut self, curve: &Curve) {
        for section in curve.sections().iter().filter(|section| !section.is_empty()) {
            self.element("curveMember", |writer| writer.curve(section));
        }
    }

    fn rings(&mut self, surface: &Surface) {
        let boundaries = match self.version {
            Version::Two => ["outerBoundaryIs", "innerBoundaryIs"],
            Version::Three => ["exterior", "interior"],
        };
        for (index, ring) in surface.rings.iter().filter(|ring| !ring.is_empty()).enumerate() {
            self.element(boundaries[index.min(1)], |writer| match ring {
                Curve::Line(coords) => {
                    writer.element("LinearRing", |w| w.positions("posList", coords))
                }
                _ => writer.element("Ring", |writer| writer.sections(ring)),
            });
        }
    }

    /// `name` is the element of GML 3.
    fn positions(&mut self, name: &str, coords: &[Coord]) {
        if coords.is_empty() {
            return;
        }
        let (name, attribute, separator) = match self.version {
            Version::Two => ("coordinates", "", ','),
            Version::Three if self.dims.z => (name, r#" srsDimension="3""#, ' '),
            Version::Three => (name, r#" srsDimension="2""#, ' '),
        };
        self.text.extend(["<gml:", name, attribute]);
        for (index, coord) in coords.iter().enumerate() {
            interrupt::check();
            if self.text.len() > limits::MAX_TEXT_LENGTH {
                return;
            }
            self.text.push(if index == 0 { '>' } else { ' ' });
            number::push_all(&mut self.text, coord.ordinates(self.dims), separator);
        }
        self.text.extend(["</gml:", name, ">"]);
    }

    fn element(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        interrupt::check();
        if self.text.len() > limits::MAX_TEXT_LENGTH {
            return;
        }
        let attributes = std::mem::take(&mut self.root_attributes);
        self.text.extend(["<gml:", name, &attributes, ">"]);
        content(self);
        self.text.extend(["</gml:", name, ">"]);
    }
}
