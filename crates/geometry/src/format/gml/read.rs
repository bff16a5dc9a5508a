//! Reads GML 2 and 3. A value gets the simplest type that its elements allow: a `Curve` of straight
//! segments is a line string, and a `MultiSurface` of polygons a multipolygon.

use super::centred_arc::{CentredArc, ComputedEnds};
use super::shapes::{circle, patchwork, point, polygon, rectangle, simplified, turn_over};
use super::{Axes, MALFORMED, SrsName};
use crate::format::structure::{self, Tally};
use crate::format::xml::{Element, Positions, Xml};
use crate::{Collection, Condition, Coord, Curve, Error, Geometry, Kind, Result, Shape, limits};

/// Elements that describe a geometry without adding to it.
const DESCRIPTIONS: [&str; 10] = [
    "name",
    "description",
    "descriptionreference",
    "identifier",
    "metadataproperty",
    "boundedby",
    "stoplines",
    "breaklines",
    "maxlength",
    "controlpoint",
];

/// The geometry, with SRID 0 and its axes as written, and the name of its reference system.
pub fn read(text: &str) -> Result<(Geometry, Option<SrsName>)> {
    read_in(text, &mut |_| Axes::default())
}

/// As [`read`], with `describe` to tell of the system with a name, or of the one that is meant
/// without. It is asked only where the text needs it.
pub fn read_in(
    text: &str,
    describe: &mut dyn FnMut(Option<&SrsName>) -> Axes,
) -> Result<(Geometry, Option<SrsName>)> {
    read_with(text, describe, false)
}

/// As [`read_in`], with X and Y alone. It takes a text in which only some vertices have Z.
pub fn read_flat_in(
    text: &str,
    describe: &mut dyn FnMut(Option<&SrsName>) -> Axes,
) -> Result<(Geometry, Option<SrsName>)> {
    read_with(text, describe, true)
}

fn read_with(
    text: &str,
    describe: &mut dyn FnMut(Option<&SrsName>) -> Axes,
    is_flat: bool,
) -> Result<(Geometry, Option<SrsName>)> {
    let (mut positions, parts, computed_ends): (Positions, _, _) = Default::default();
    positions.is_flat = is_flat;
    let xml = Xml::new(text, MALFORMED);
    let mut reader = Reader { xml, positions, parts, srs_name: None, describe, computed_ends };
    let root = reader.xml.child()?.ok_or_else(|| reader.xml.malformed("Expected an element", 0))?;
    let shape = reader.geometry(&root, Scope::default().within(&root)?)?;
    if let Some(element) = reader.xml.child()? {
        return Err(element.expected("nothing after the geometry"));
    }
    Ok((Geometry::new(0, reader.positions.dims.unwrap_or_default(), shape), reader.srs_name))
}

/// What an element inherits from those around it.
#[derive(Clone, Copy, Default)]
struct Scope {
    dimension: Option<usize>,
    depth: usize,
}

impl Scope {
    fn within(self, element: &Element) -> Result<Self> {
        let stated = element.attribute("srsDimension")?.or(element.attribute("dimension")?);
        let Some(stated) = stated else { return Ok(self) };
        match stated.trim().parse() {
            Ok(dimension @ 2..=4) => Ok(Self { dimension: Some(dimension), ..self }),
            _ => Err(element.malformed("The srsDimension is not 2, 3 or 4".to_owned())),
        }
    }

    fn deeper(self) -> Result<Self> {
        // Under the deepest collection lie a surface, its patch, a ring, a curve and its segment.
        const LEVELS_OF_A_SURFACE: usize = 8;
        limits::check_depth(self.depth.saturating_sub(LEVELS_OF_A_SURFACE))?;
        Ok(Self { depth: self.depth + 1, ..self })
    }
}

struct Reader<'a> {
    xml: Xml<'a>,
    positions: Positions,
    parts: Tally,
    srs_name: Option<SrsName>,
    describe: &'a mut dyn FnMut(Option<&SrsName>) -> Axes,
    computed_ends: ComputedEnds,
}

impl Reader<'_> {
    fn geometry(&mut self, element: &Element, scope: Scope) -> Result<Shape> {
        self.parts.add(1)?;
        self.note_srs_name(element)?;
        let scope = scope.deeper()?;
        let shape = match element.name.as_str() {
            "point" => point(self.coords(scope)?),
            "box" | "envelope" => rectangle(self.coords(scope)?),
            "linestring" | "linearring" | "linestringsegment" | "geodesicstring" | "geodesic" => {
                structure::whole_section(Kind::LineString, self.coords(scope)?, MALFORMED)
                    .map(Shape::Curve)
            }
            "arc" | "arcstring" => {
                structure::whole_section(Kind::CircularString, self.coords(scope)?, MALFORMED)
                    .map(Shape::Curve)
            }
            "circle" => circle(self.coords(scope)?),
            "arcbycenterpoint" => self.centred_arc(scope, false),
            "circlebycenterpoint" => self.centred_arc(scope, true),
            "curve" => self.joined(scope, false).map(simplified),
            "ring" => self.joined(scope, true).map(simplified),
            "compositecurve" => self.joined(scope, false).map(Shape::Curve),
            "orientablesurface" => {
                let mut base = self.members(scope, Kind::Surface).map(patchwork)?;
                if is_reversed(element)? {
                    turn_over(&mut base);
                }
                Ok(base)
            }
            "orientablecurve" => {
                let is_reversed = is_reversed(element)?;
                let base = self.joined(scope, false);
                base.map(|base| simplified(if is_reversed { base.reversed() } else { base }))
            }
            "polygon" | "polygonpatch" | "rectangle" => polygon(self.rings(scope)?),
            "triangle" => structure::surface(Kind::Triangle, self.rings(scope)?, MALFORMED)
                .map(Shape::Surface),
            "polyhedralsurface" => return self.patches(scope, Kind::PolyhedralSurface),
            "tin" | "triangulatedsurface" => return self.patches(scope, Kind::Tin),
            "surface" | "compositesurface" => self.members(scope, Kind::Surface).map(patchwork),
            "multipoint" => return self.collection(scope, Kind::MultiPoint),
            "multilinestring" | "multicurve" => return self.collection(scope, Kind::MultiCurve),
            "multipolygon" | "multisurface" => return self.collection(scope, Kind::MultiSurface),
            "multigeometry" | "geometrycollection" => {
                return self.collection(scope, Kind::GeomCollection);
            }
            _ => {
                Err(element.expected("a GML geometry of points, lines, circular arcs and polygons"))
            }
        };
        shape.map_err(|error| element.locate(error))
    }

    fn note_srs_name(&mut self, element: &Element) -> Result<()> {
        let Some(text) = element.attribute("srsName")?.filter(|text| !text.trim().is_empty())
        else {
            return Ok(());
        };
        let name = SrsName::parse(&text);
        self.positions.expects_z |= SrsName::is_compound(&text);
        if self.srs_name.replace(name.clone()).is_some_and(|earlier| earlier != name) {
            let error =
                Error::new(Condition::MixedSrids, "The srsName differs from the one before");
            return Err(element.locate(error).with_hint("Give all parts the same srsName."));
        }
        Ok(())
    }

    /// Visits each child of the open element, which `visit` must read to its end.
    fn children(
        &mut self,
        scope: Scope,
        mut visit: impl FnMut(&mut Self, &Element, Scope) -> Result<()>,
    ) -> Result<()> {
        while let Some(child) = self.xml.child()? {
            if DESCRIPTIONS.contains(&child.name.as_str()) {
                self.xml.skip()?;
            } else if child.attribute("href")?.is_some() {
                let error = child.malformed("A link to another element is not followed".to_owned());
                return Err(error.with_hint("Put the geometry in place of the xlink:href."));
            } else {
                visit(self, &child, scope.within(&child)?)?;
            }
        }
        Ok(())
    }

    fn coords(&mut self, scope: Scope) -> Result<Vec<Coord>> {
        self.append_coords(scope)?;
        Ok(std::mem::take(&mut self.positions.coords))
    }

    fn append_coords(&mut self, scope: Scope) -> Result<()> {
        self.children(scope, Self::append_element)
    }

    fn append_element(&mut self, element: &Element, scope: Scope) -> Result<()> {
        self.note_srs_name(element)?;
        match element.name.as_str() {
            "pointproperty" | "pointrep" | "point" => return self.append_coords(scope.deeper()?),
            "poslist" if scope.dimension.is_none() && self.positions.dims.is_none() => {
                self.positions.expects_z |= self.axes().has_height;
            }
            _ => {}
        }
        self.positions.read(&mut self.xml, element, scope.dimension)
    }

    fn axes(&mut self) -> Axes {
        (self.describe)(self.srs_name.as_ref())
    }

    fn centred_arc(&mut self, scope: Scope, is_circle: bool) -> Result<Shape> {
        let mut arc = CentredArc::default();
        self.children(scope, |reader, child, scope| match arc.read(&mut reader.xml, child)? {
            true => Ok(()),
            false => reader.append_element(child, scope),
        })?;
        let (centre, axes) = (std::mem::take(&mut self.positions.coords), self.axes());
        let curve = arc.curve(&centre, is_circle, axes, &mut self.computed_ends)?;
        self.parts.add(curve.own_coords().len())?;
        Ok(Shape::Curve(curve))
    }

    /// The compound curve of all sections of the open element's curves.
    fn joined(&mut self, scope: Scope, is_ring: bool) -> Result<Curve> {
        let curves = self.members(scope, Kind::Curve)?.into_iter().filter_map(Shape::into_curve);
        let sections = curves.flat_map(Curve::into_sections).collect();
        structure::compound(self.computed_ends.connect(sections, is_ring))
    }

    /// The geometries in all properties of the open element.
    fn members(&mut self, scope: Scope, wanted: Kind) -> Result<Vec<Shape>> {
        let mut members = Vec::new();
        self.children(scope, |reader, property, scope| {
            let endings = ["member", "members", "segments", "patches", "basecurve", "basesurface"];
            match endings.iter().any(|ending| property.name.ends_with(ending)) {
                true => reader.property(scope, wanted, &mut members),
                false => Err(property.expected("a member, segments or patches")),
            }
        })?;
        Ok(members)
    }

    fn property(&mut self, scope: Scope, wanted: Kind, members: &mut Vec<Shape>) -> Result<()> {
        self.children(scope, |reader, child, scope| {
            match reader.geometry(child, scope)? {
                // A surface of several patches.
                Shape::Collection(patches)
                    if wanted != Kind::Geometry
                        && patches.kind.member().is_some_and(|kind| kind.is_a(wanted)) =>
                {
                    members.extend(patches.members);
                }
                shape if shape.kind().is_a(wanted) => members.push(shape),
                _ => return Err(child.expected(&format!("a {}", wanted.name().to_lowercase()))),
            }
            Ok(())
        })
    }

    fn rings(&mut self, scope: Scope) -> Result<Vec<Curve>> {
        let (mut exterior, mut holes) = (Vec::new(), Vec::new());
        self.children(scope, |reader, boundary, scope| {
            let rings = match boundary.name.as_str() {
                "exterior" | "outerboundaryis" => &mut exterior,
                "interior" | "innerboundaryis" => &mut holes,
                _ => return Err(boundary.expected("an exterior or interior ring")),
            };
            reader.property(scope, Kind::Curve, rings)?;
            match exterior.len() {
                0 | 1 => Ok(()),
                _ => Err(boundary.malformed("There is a second exterior ring".to_owned())),
            }
        })?;
        if exterior.is_empty() && !holes.is_empty() {
            exterior.push(Shape::empty(Kind::LineString));
        }
        Ok(exterior.into_iter().chain(holes).filter_map(Shape::into_curve).collect())
    }

    fn patches(&mut self, scope: Scope, kind: Kind) -> Result<Shape> {
        let members = self.members(scope, kind.member().unwrap_or(Kind::Polygon))?;
        Ok(Shape::Collection(Collection { kind, members }))
    }

    fn collection(&mut self, scope: Scope, kind: Kind) -> Result<Shape> {
        let members = self.members(scope, kind.member().unwrap_or(Kind::Geometry))?;
        let plain = kind.plain_part().filter(|plain| members.iter().all(|m| m.kind().is_a(*plain)));
        Ok(Shape::Collection(Collection { kind: plain.map_or(kind, Kind::collected), members }))
    }
}

fn is_reversed(element: &Element) -> Result<bool> {
    Ok(element.attribute("orientation")?.is_some_and(|sign| sign.trim() == "-"))
}
