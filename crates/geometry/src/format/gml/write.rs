//! Writes GML, which has no M.

use std::borrow::Cow;

use crate::format::xml::XmlWriter;
use crate::format::{box3d, number};
use crate::model::linearize::straightened;
use crate::{Collection, Coord, Curve, Dims, Geometry, Kind, Result, Shape, Surface};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    /// GML 2.1.2, in which arcs are approximated.
    Two,
    /// GML 3.1.1.
    Three,
}

#[derive(Clone, Copy, Debug)]
pub struct Options<'a> {
    pub version: Version,
    pub srs_name: Option<&'a str>,
    pub decimals: Option<usize>,
    /// Empty for none.
    pub prefix: &'a str,
    pub declares_namespace: bool,
    /// Writes only the bounding box.
    pub as_box: bool,
    /// This and the following count only in GML 3.
    pub id: Option<&'a str>,
    pub states_dimension: bool,
    /// Writes a line string as a `Curve` of one segment.
    pub lines_as_curves: bool,
    /// Writes a compound curve as a `Curve` of segments, and not as a `CompositeCurve`.
    pub compounds_as_curves: bool,
    pub is_y_first: bool,
}

impl Options<'_> {
    pub fn new(version: Version) -> Self {
        Self {
            version,
            srs_name: None,
            decimals: None,
            prefix: "gml",
            declares_namespace: true,
            as_box: false,
            id: None,
            states_dimension: true,
            lines_as_curves: false,
            compounds_as_curves: false,
            is_y_first: false,
        }
    }

    /// Applies the bits that PostGIS defines, but for 1, which spells the `srsName`.
    #[must_use]
    pub fn with_bits(self, bits: i32) -> Self {
        Self {
            states_dimension: bits & 2 == 0,
            lines_as_curves: bits & 4 == 0,
            compounds_as_curves: true,
            is_y_first: bits & 16 != 0,
            as_box: bits & 32 != 0,
            ..self
        }
    }
}

/// X comes first, as the short spelling of an `srsName` implies.
pub fn write(
    geometry: &Geometry,
    version: Version,
    srs_name: Option<&str>,
    decimals: Option<usize>,
) -> Result<String> {
    write_with(geometry, &Options { srs_name, decimals, ..Options::new(version) })
}

pub fn write_with(geometry: &Geometry, options: &Options) -> Result<String> {
    let &Options { version, prefix, .. } = options;
    let mut geometry = match version {
        _ if options.as_box && !geometry.is_empty() => {
            Cow::Owned(geometry.with_shape(Shape::line(box3d::corners(geometry).to_vec())))
        }
        Version::Two => straightened(geometry)?,
        Version::Three => Cow::Borrowed(geometry),
    };
    if let Some(decimals) = options.decimals {
        number::round_all(&mut geometry.to_mut().shape, decimals);
    }
    if options.is_y_first && version == Version::Three {
        geometry.to_mut().shape.for_each_coord_mut(|c| (c.x, c.y) = (c.y, c.x));
    }
    let mut xml = XmlWriter::new(prefix)?;
    if options.declares_namespace {
        let name = if prefix.is_empty() { "xmlns".to_owned() } else { format!("xmlns:{prefix}") };
        xml.attribute(&name, "http://www.opengis.net/gml");
    }
    if let Some(name) = options.srs_name {
        xml.attribute("srsName", name);
    }
    if let Some(id) = options.id.filter(|_| version == Version::Three && !options.as_box) {
        xml.attribute(&format!("{}id", xml.prefix()), id);
    }
    let mut writer = Writer { xml, dims: Dims { m: false, ..geometry.dims }, version, options };
    match options.as_box {
        true => writer.envelope(geometry.shape.sequences().next().unwrap_or_default()),
        false => writer.shape(&geometry.shape),
    }
    writer.xml.finish()
}

struct Writer<'a> {
    xml: XmlWriter,
    dims: Dims,
    version: Version,
    options: &'a Options<'a>,
}

impl Writer<'_> {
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
            Curve::Line(coords)
                if self.version == Version::Two || !self.options.lines_as_curves =>
            {
                self.element("LineString", |writer| writer.positions("posList", coords));
            }
            Curve::Compound(_) if !self.options.compounds_as_curves => {
                self.element("CompositeCurve", |writer| writer.sections(curve));
            }
            _ => self.element("Curve", |writer| writer.element("segments", |w| w.segments(curve))),
        }
    }

    fn segments(&mut self, curve: &Curve) {
        for section in curve.sections() {
            let name = if section.has_arcs() { "ArcString" } else { "LineStringSegment" };
            self.element(name, |writer| writer.positions("posList", section.own_coords()));
        }
    }

    fn sections(&mut self, curve: &Curve) {
        if self.options.compounds_as_curves {
            return self.element("curveMember", |writer| writer.curve(curve));
        }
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

    fn envelope(&mut self, corners: &[Coord]) {
        if self.version == Version::Two {
            return self.element("Box", |writer| writer.positions("coordinates", corners));
        }
        self.state_dimension();
        self.element("Envelope", |writer| {
            for (name, corner) in ["lowerCorner", "upperCorner"].into_iter().zip(corners) {
                writer.xml.positions(name, &[*corner], writer.dims, ' ');
            }
        });
    }

    /// `name` is the element of GML 3.
    fn positions(&mut self, name: &str, coords: &[Coord]) {
        match self.version {
            _ if coords.is_empty() => {}
            Version::Two => self.xml.positions("coordinates", coords, self.dims, ','),
            Version::Three => {
                self.state_dimension();
                self.xml.positions(name, coords, self.dims, ' ');
            }
        }
    }

    fn state_dimension(&mut self) {
        if self.options.states_dimension {
            self.xml.attribute("srsDimension", if self.dims.z { "3" } else { "2" });
        }
    }

    fn element(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        self.xml.open(name);
        content(self);
        self.xml.close(name);
    }
}
