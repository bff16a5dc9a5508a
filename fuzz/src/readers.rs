//! A reader must refuse its input, or give a value that survives being written and read again.

use std::fmt::Display;
use std::str::FromStr;

use sqlmm_geometry::algorithm::repair::Method;
use sqlmm_geometry::earth::geodesy::ellipsoid::Ellipsoid;
use sqlmm_geometry::earth::reference::SpatialRefSys;
use sqlmm_geometry::format::extent::Extent;
use sqlmm_geometry::format::gml::{Axes, Ground, Version};
use sqlmm_geometry::format::{self, storage};
use sqlmm_geometry::model::angle::{Angle, Direction};
use sqlmm_geometry::model::modifier::Modifier;
use sqlmm_geometry::{Curve, Geometry};

/// The text input of `ST_Geometry`, which is mostly WKT.
pub fn wkt(data: &[u8]) {
    format::literal::read(&String::from_utf8_lossy(data)).iter().for_each(survives_every_format);
}

pub fn wkb(data: &[u8]) {
    format::wkb::read(data).iter().for_each(survives_every_format);
}

pub fn gml(data: &[u8]) {
    let earth =
        Ground::Ellipsoid { equatorial_radius: 6e6, flattening: 0.003, degrees_per_unit: 1.0 };
    let text = String::from_utf8_lossy(data);
    let text = format::gml::with_links_followed(&text).unwrap_or(text.as_ref().into());
    for axes in [Axes::default(), Axes { has_height: true, is_northing_first: true, ground: earth }]
    {
        for read in [format::gml::read_in, format::gml::read_flat_in] {
            if let Ok((geometry, _)) = read(&text, &mut |_| axes) {
                survives_every_format(&geometry);
            }
        }
    }
}

pub fn geojson(data: &[u8]) {
    if let Ok(Some(geometry)) = format::geojson::read(&String::from_utf8_lossy(data)) {
        survives_every_format(&geometry);
    }
}

pub fn kml(data: &[u8]) {
    if let Ok(Some(geometry)) = format::kml::read(&String::from_utf8_lossy(data)) {
        survives_every_format(&geometry);
    }
}

pub fn twkb(data: &[u8]) {
    format::twkb::read(data).iter().for_each(survives_every_format);
}

pub fn encoded_polyline(data: &[u8]) {
    use format::encoded_polyline::{read, write};
    if let Ok(line) = read(&String::from_utf8_lossy(data), 5) {
        assert_eq!(read(&write(&line, 5).unwrap(), 5).unwrap(), line);
    }
}

fn survives_every_format(geometry: &Geometry) {
    // An arc's box may overflow.
    let Ok(stored) = storage::encode(geometry) else { return };
    let again = [
        storage::decode(&stored),
        format::wkt::read(&format::wkt::write_extended(geometry)),
        format::wkb::read(&format::wkb::write_extended(geometry)),
    ];
    for copy in again {
        assert_eq!(storage::encode(&copy.unwrap()).unwrap(), stored);
    }
    if let Ok(bytes) = format::twkb::write(geometry, Default::default()) {
        format::twkb::read(&bytes).unwrap();
    }
    // KML, GML and GeoJSON count the points of a line.
    let mut curves = geometry.shape.parts().flat_map(|part| part.curves());
    if curves.any(|curve| curve.sections().iter().any(Curve::lacks_a_point)) {
        return;
    }
    if let Some(text) = format::kml::write(geometry, 9, "").ok().filter(|_| !geometry.is_empty()) {
        format::kml::read(&text).unwrap();
    }
    if let Ok(text) = format::gml::write(geometry, Version::Three, None, None) {
        format::gml::read(&text).unwrap();
    }
    if let Ok(text) = format::geojson::write(geometry, None, Default::default()) {
        format::geojson::read(&text).unwrap();
    }
}

pub fn reference_system(data: &[u8]) {
    let from_text = SpatialRefSys::from_text(&String::from_utf8_lossy(data));
    for system in [from_text, SpatialRefSys::receive(data)].into_iter().flatten() {
        let bytes = system.to_bytes();
        assert_eq!(SpatialRefSys::from_text(&system.to_string()).unwrap().to_bytes(), bytes);
        assert_eq!(SpatialRefSys::receive(&bytes).unwrap().to_bytes(), bytes);
    }
}

/// The text and binary input of angles, directions, boxes, geohashes, spheroids, settings and type
/// modifiers, and stored bytes.
pub fn small_types(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    prints_stably::<Angle>(text.parse().ok());
    prints_stably::<Angle>(Angle::parse_sexagesimal(&text).ok());
    prints_stably::<Direction>(text.parse().ok());
    if let Some(&bytes) = data.first_chunk() {
        prints_stably(Angle::decode(bytes).ok());
        prints_stably(Direction::decode(bytes).ok());
    }
    for extent in [Extent::from_text(&text), Extent::from_bytes(data)].into_iter().flatten() {
        assert_eq!(Extent::from_text(&extent.to_text()).unwrap().to_text(), extent.to_text());
    }
    format::box3d::read(&text).iter().for_each(survives_every_format);
    let _ = format::lat_lon::write(sqlmm_geometry::Xy::new(-3.99999, 100.5), &text);
    let _ = format::geohash::read(&text, None);
    let _ = (text.parse().and_then(Ellipsoid::spheroid), text.parse::<Method>());
    let _ = Modifier::parse(&text.split(',').collect::<Vec<_>>());
    let _ = (storage::decode(data), storage::sort_key(data));
}

fn prints_stably<T: Display + FromStr<Err = sqlmm_geometry::Error>>(value: Option<T>) {
    if let Some(text) = value.as_ref().map(T::to_string) {
        assert_eq!(text.parse::<T>().unwrap().to_string(), text);
    }
}
