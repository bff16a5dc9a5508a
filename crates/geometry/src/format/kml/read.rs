//! Reads a KML geometry, or the geometries of a placemark, a folder or a whole document.

use super::SRID;
use crate::format::structure::{self, Tally};
use crate::format::xml::{Element, Positions, Xml};
use crate::{Condition, Coord, Curve, Geometry, Kind, Result, Shape, limits};

const MALFORMED: Condition = Condition::InvalidText;

const CONTAINERS: [&str; 4] = ["kml", "document", "folder", "placemark"];

/// `None` stands for features without a geometry. A missing altitude is 0, as KML defines.
pub fn read(text: &str) -> Result<Option<Geometry>> {
    let (positions, parts) = Default::default();
    let mut reader = Reader { xml: Xml::new(text, MALFORMED), positions, parts };
    reader.positions.has_optional_z = true;
    let root = reader.xml.child()?.ok_or_else(|| reader.xml.malformed("Expected an element", 0))?;
    let mut shapes = Vec::new();
    if !reader.gather(&root, &mut shapes, 0)? {
        return Err(root.expected("a KML geometry, placemark or document"));
    }
    if let Some(element) = reader.xml.child()? {
        return Err(element.expected("nothing after the geometry"));
    }
    let dims = reader.positions.dims.unwrap_or_default();
    Ok((!shapes.is_empty()).then(|| Geometry::new(SRID, dims, Shape::simplest(shapes))))
}

struct Reader<'a> {
    xml: Xml<'a>,
    positions: Positions,
    parts: Tally,
}

impl Reader<'_> {
    /// Adds the geometries in an element. False, with the element unread, if it can hold none.
    fn gather(&mut self, element: &Element, shapes: &mut Vec<Shape>, depth: usize) -> Result<bool> {
        let shape = match element.name.as_str() {
            name if CONTAINERS.contains(&name) => {
                return self.gather_children(shapes, depth).map(|()| true);
            }
            "multigeometry" | "multitrack" => {
                let mut members = Vec::new();
                self.gather_children(&mut members, depth)?;
                if members.len() == 1 { Shape::simplest(members) } else { Shape::collect(members) }
            }
            "point" => match self.vertices()?[..] {
                [] => Shape::Point(None),
                [only] => Shape::point(only),
                _ => return Err(element.malformed("A point has several positions".to_owned())),
            },
            "linestring" => {
                let line = structure::whole_section(Kind::LineString, self.vertices()?, MALFORMED);
                Shape::Curve(line.map_err(|error| element.locate(error))?)
            }
            "track" => match self.vertices()? {
                lone if lone.len() == 1 => Shape::point(lone[0]),
                track => Shape::line(track),
            },
            "linearring" => Shape::Curve(self.ring()?),
            "polygon" => {
                let polygon = structure::surface(Kind::Polygon, self.rings()?, MALFORMED);
                Shape::Surface(polygon.map_err(|error| element.locate(error))?)
            }
            _ => return Ok(false),
        };
        self.parts.add(1)?;
        shapes.push(shape);
        Ok(true)
    }

    fn gather_children(&mut self, shapes: &mut Vec<Shape>, depth: usize) -> Result<()> {
        limits::check_depth(depth + 1)?;
        while let Some(child) = self.xml.child()? {
            if !self.gather(&child, shapes, depth + 1)? {
                self.xml.skip()?;
            }
        }
        Ok(())
    }

    /// Those in the open element, whose drawing options and times are passed over.
    fn vertices(&mut self) -> Result<Vec<Coord>> {
        while let Some(child) = self.xml.child()? {
            match child.name.as_str() {
                "coordinates" => self.positions.read(&mut self.xml, &child, None)?,
                "coord" => self.positions.read_one(&mut self.xml, &child)?,
                "pos" | "poslist" => return Err(child.expected("coordinates")),
                _ => self.xml.skip()?,
            }
        }
        Ok(std::mem::take(&mut self.positions.coords))
    }

    /// Viewers close a ring that was left open, so many files leave it so.
    fn ring(&mut self) -> Result<Curve> {
        self.parts.add(1)?;
        Ok(structure::closed_ring(self.vertices()?))
    }

    fn rings(&mut self) -> Result<Vec<Curve>> {
        let (mut exterior, mut holes) = (Vec::new(), Vec::new());
        while let Some(boundary) = self.xml.child()? {
            let rings = match boundary.name.as_str() {
                "outerboundaryis" => &mut exterior,
                "innerboundaryis" => &mut holes,
                "linearring" | "coordinates" | "exterior" | "interior" => {
                    return Err(boundary.expected("outerBoundaryIs or innerBoundaryIs"));
                }
                _ => {
                    self.xml.skip()?;
                    continue;
                }
            };
            while let Some(ring) = self.xml.child()? {
                if ring.name != "linearring" {
                    return Err(ring.expected("a LinearRing"));
                }
                rings.push(self.ring()?);
            }
            if exterior.len() > 1 {
                return Err(boundary.malformed("There is a second exterior ring".to_owned()));
            }
        }
        if exterior.is_empty() && !holes.is_empty() {
            exterior.push(Curve::Line(Vec::new()));
        }
        Ok(exterior.into_iter().chain(holes).collect())
    }
}
