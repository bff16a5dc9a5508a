//! Writes the geometry of a placemark. KML has no arcs, no M and no empty parts.

use crate::format::xml::XmlWriter;
use crate::model::linearize::straightened;
use crate::{Coord, Dims, Geometry, Result, Shape};

/// The coordinates must already be longitude and latitude. An empty `prefix` stands for none.
pub fn write(geometry: &Geometry, decimals: usize, prefix: &str) -> Result<String> {
    let mut xml = XmlWriter::new(prefix)?;
    xml.decimals = Some(decimals);
    write_shape(&mut xml, &straightened(geometry)?.shape, Dims { m: false, ..geometry.dims });
    xml.finish()
}

fn write_shape(xml: &mut XmlWriter, shape: &Shape, dims: Dims) {
    match shape {
        _ if shape.is_empty() => {}
        Shape::Point(coord) => write_vertices(xml, "Point", coord.as_slice(), dims),
        Shape::Curve(curve) => write_vertices(xml, "LineString", curve.own_coords(), dims),
        Shape::Surface(surface) => {
            xml.open("Polygon");
            for (index, ring) in surface.rings.iter().filter(|ring| !ring.is_empty()).enumerate() {
                let boundary = if index == 0 { "outerBoundaryIs" } else { "innerBoundaryIs" };
                xml.open(boundary);
                write_vertices(xml, "LinearRing", ring.own_coords(), dims);
                xml.close(boundary);
            }
            xml.close("Polygon");
        }
        Shape::Collection(all) => {
            xml.open("MultiGeometry");
            all.members.iter().for_each(|member| write_shape(xml, member, dims));
            xml.close("MultiGeometry");
        }
    }
}

fn write_vertices(xml: &mut XmlWriter, name: &str, coords: &[Coord], dims: Dims) {
    xml.open(name);
    xml.positions("coordinates", coords, dims, ',');
    xml.close(name);
}
