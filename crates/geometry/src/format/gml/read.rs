//! Reads GML 2 and 3. A value gets the simplest type that its elements allow: a `Curve` of straight
//! segments is a line string, and a `MultiSurface` of polygons a multipolygon.

use std::f64::consts::TAU;

use super::positions::Positions;
use super::xml::{Element, Xml};
use super::{MALFORMED, SrsName};
use crate::format::structure::{self, Tally};
use crate::model::arc::Arc;
use crate::{
    Collection, Condition, Coord, Curve, Error, Geometry, Kind, Rect, Result, Shape, limits,
};

/// Elements that describe a geometry without adding to it.
const DESCRIPTIONS: [&str; 6] =
    ["name", "description", "descriptionreference", "identifier", "metadataproperty", "boundedby"];

/// The geometry, with SRID 0 and its axes as written, and the name of its reference system.
pub fn read(text: &str) -> Result<(Geometry, Option<SrsName>)> {
    let (positions, parts) = Default::default();
    let mut reader = Reader { xml: Xml::new(text), positions, parts, srs_name: None };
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
}

impl Reader<'_> {
    fn geometry(&mut self, element: &Element, scope: Scope) -> Result<Shape> {
        self.parts.add(1)?;
        self.note_srs_name(element)?;
        let scope = scope.deeper()?;
        let shape = match element.name.as_str() {
            "point" => point(self.coords(scope)?),
            "box" | "envelope" => rectangle(self.coords(scope)?),
            "linestring" | "linearring" | "linestringsegment" => {
                structure::whole_section(Kind::LineString, self.coords(scope)?, MALFORMED)
                    .map(Shape::Curve)
            }
            "arc" | "arcstring" => {
                structure::whole_section(Kind::CircularString, self.coords(scope)?, MALFORMED)
                    .map(Shape::Curve)
            }
            "circle" => circle(self.coords(scope)?),
            "curve" | "ring" => joined(self.members(scope, Kind::Curve)?).map(simplified),
            "compositecurve" => joined(self.members(scope, Kind::Curve)?).map(Shape::Curve),
            "orientablecurve" => {
                let is_reversed = element.attribute("orientation")?.is_some_and(|sign| sign == "-");
                let base = joined(self.members(scope, Kind::Curve)?);
                base.map(|base| simplified(if is_reversed { base.reversed() } else { base }))
            }
            "polygon" | "polygonpatch" | "rectangle" => polygon(self.rings(scope)?),
            "triangle" => structure::surface(Kind::Triangle, self.rings(scope)?, MALFORMED)
                .map(Shape::Surface),
            "polyhedralsurface" => return self.patches(scope, Kind::PolyhedralSurface),
            "tin" | "triangulatedsurface" => return self.patches(scope, Kind::Tin),
            "surface" | "compositesurface" => {
                let patches = self.members(scope, Kind::Surface)?;
                Ok(if patches.is_empty() {
                    Shape::empty(Kind::Polygon)
                } else {
                    Shape::simplest(patches)
                })
            }
            "multipoint" => return self.collection(scope, Kind::MultiPoint),
            "multilinestring" | "multicurve" => return self.collection(scope, Kind::MultiCurve),
            "multipolygon" | "multisurface" => return self.collection(scope, Kind::MultiSurface),
            "multigeometry" | "geometrycollection" => {
                return self.collection(scope, Kind::GeomCollection);
            }
            _ => Err(element.expected("a GML geometry of points, lines and three-point arcs")),
        };
        shape.map_err(|error| element.locate(error))
    }

    fn note_srs_name(&mut self, element: &Element) -> Result<()> {
        let Some(text) = element.attribute("srsName")?.filter(|text| !text.trim().is_empty())
        else {
            return Ok(());
        };
        let name = SrsName::parse(&text);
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
        self.children(scope, |reader, child, scope| {
            reader.note_srs_name(child)?;
            match child.name.as_str() {
                "pointproperty" | "pointrep" | "point" => reader.append_coords(scope.deeper()?),
                _ => reader.positions.read(&mut reader.xml, child, scope.dimension),
            }
        })
    }

    /// The geometries in all properties of the open element.
    fn members(&mut self, scope: Scope, wanted: Kind) -> Result<Vec<Shape>> {
        let mut members = Vec::new();
        self.children(scope, |reader, property, scope| {
            let endings = ["member", "members", "segments", "patches", "basecurve"];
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

fn point(coords: Vec<Coord>) -> Result<Shape> {
    match coords[..] {
        [] | [_] => Ok(Shape::Point(coords.first().copied())),
        _ => Err(Error::new(MALFORMED, format!("A point has {} positions", coords.len()))),
    }
}

fn rectangle(corners: Vec<Coord>) -> Result<Shape> {
    let [lower, upper] = corners[..] else {
        return Err(Error::new(MALFORMED, "A box does not have two corners"));
    };
    let mut shape = Shape::rectangle(&Rect::spanning(lower.xy(), upper.xy()));
    shape.for_each_coord_mut(|coord| *coord = lower.moved_to(coord.xy()));
    Ok(shape)
}

/// The arc through three points, and the arc that closes it.
fn circle(coords: Vec<Coord>) -> Result<Shape> {
    let no_circle = || Error::new(MALFORMED, "The points do not define a circle");
    let [start, middle, end] = coords[..] else { return Err(no_circle()) };
    let arc = Arc::through(start, middle, end).ok_or_else(no_circle)?;
    let opposite = arc.position_at((arc.sweep + TAU.copysign(arc.sweep)) / 2.0);
    let closing = [end.towards(&start, 0.5).moved_to(opposite), start];
    let closing = closing.into_iter().filter(|_| !arc.is_full_circle());
    Ok(Shape::Curve(Curve::Circular(coords.into_iter().chain(closing).collect())))
}

fn polygon(rings: Vec<Curve>) -> Result<Shape> {
    let is_straight = rings.iter().all(|ring| ring.kind() == Kind::LineString);
    let kind = if is_straight { Kind::Polygon } else { Kind::CurvePolygon };
    structure::surface(kind, rings, MALFORMED).map(Shape::Surface)
}

/// The compound curve of all the curves' sections.
fn joined(curves: Vec<Shape>) -> Result<Curve> {
    let curves = curves.into_iter().filter_map(Shape::into_curve);
    structure::compound(curves.flat_map(Curve::into_sections).collect())
}

/// A compound curve without arcs is a line, and one of a single section is that section.
fn simplified(compound: Curve) -> Shape {
    if !compound.has_arcs() {
        return Shape::line(compound.vertices().copied().collect());
    }
    Shape::Curve(match <[Curve; 1]>::try_from(compound.into_sections()) {
        Ok([only]) => only,
        Err(sections) => Curve::Compound(sections),
    })
}
