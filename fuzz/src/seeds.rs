//! The targets, with well-formed input for a fuzzer to start from.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::format::gml::Version;
use sqlmm_geometry::format::twkb::Options;
use sqlmm_geometry::format::{self, storage};
use sqlmm_imaging::Format;

use crate::images;

pub struct Target {
    pub name: &'static str,
    pub check: fn(&[u8]),
    pub seeds: Vec<Vec<u8>>,
}

const GEOMETRIES: [&str; 7] = [
    "GEOMETRYCOLLECTION(TIN Z (((0 0 0,1 0 NaN,1 1 0,0 0 0))),POLYHEDRALSURFACE Z (EMPTY))",
    "SRID=4326;POINT ZM (1 -2.5e3 3 4)",
    "MULTIPOINT M (EMPTY,(1 2 3))",
    "MULTIPOLYGON(((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1)),EMPTY)",
    "MULTICURVE Z ((0 0 0,1 1 1),CIRCULARSTRING Z (0 0 0,1 1 0,2 0 0))",
    "MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,0 0))))",
    "GEOMETRYCOLLECTION(LINESTRING(0 0,1 1),GEOMETRYCOLLECTION(MULTILINESTRING((1 2,3 4))))",
];

const CENTRED_ARC: &str = r#"<Ring srsName="urn:adv:crs:ETRS89_UTM32"><curveMember><Curve><segments>
    <ArcByCenterPoint><pos>1 2</pos><radius uom="m">5</radius><startAngle>0</startAngle>
    <endAngle>90</endAngle></ArcByCenterPoint><GeodesicString><posList>1 7.001 6.1 2</posList>
    </GeodesicString></segments></Curve></curveMember></Ring>"#;

const LINKED_POINT: &str = r##"<MultiPoint><pointMember xlink:href="#a"/><pointMember>
    <Point gml:id="a"><pos>1 2</pos></Point></pointMember></MultiPoint>"##;

const REFERENCE_SYSTEMS: [&str; 2] = [
    r#"GEOGCS["A",DATUM["B",SPHEROID["C",6378137,298.257]],PRIMEM["D",0],UNIT["degree",0.01745]]"#,
    r#"PROJCS["A",GEOGCS["B",DATUM["C",ELLIPSOID["D",6378137,298.257],TOWGS84[1,2,3]],
       PRIMEM["E",0],UNIT["degree",0.01745]],PROJECTION["Transverse_Mercator"],
       PARAMETER["central_meridian",9],UNIT["metre",1],AXIS["X",EAST],AXIS["Y",NORTH]]"#,
];

const SMALL_VALUES: [&str; 9] = [
    "DD°M'S.SS C",
    "ANGLE DEGREES(12.5)",
    "-12 34 56.7",
    "DIRECTION(N 1.5)",
    "BOX(1 2,3 4)",
    r#"SPHEROID["WGS 84",6378137,298.257223563]"#,
    "method=structure keepcollapsed=true",
    "BOX3D(1 2 3,4 5 6)",
    "MultiPolygonZM,4326",
];

const OTHER_FORMATS: [Format; 6] =
    [Format::Png, Format::Gif, Format::Webp, Format::Tiff, Format::Bmp, Format::Pnm];

pub fn targets() -> Vec<Target> {
    let geometries = GEOMETRIES.map(|text| format::wkt::read(text).unwrap());
    let written = |write: fn(&Geometry) -> Vec<u8>| Vec::from(geometries.each_ref().map(write));
    let texts = |texts: &[&str]| texts.iter().map(|text| text.as_bytes().to_vec()).collect();
    let gml = [
        texts(&[CENTRED_ARC, LINKED_POINT]),
        written(|g| {
            format::gml::write(g, Version::Two, Some("EPSG:4326"), Some(1)).unwrap().into()
        }),
        written(|g| format::gml::write(g, Version::Three, None, None).unwrap().into()),
    ];
    let options = Options { decimals: [1, 2, 3], with_sizes: true, with_boxes: true };
    // TWKB cannot hold the shape that has a NaN.
    let twkb = geometries.iter().filter_map(|g| format::twkb::write(g, options).ok());
    let small = [texts(&SMALL_VALUES), written(|g| storage::encode(g).unwrap())];
    let noise = || (1..9).map(|a: u8| (0..96).map(|b: u8| b.wrapping_mul(b ^ a) ^ a).collect());
    let target = |name, check, seeds| Target { name, check, seeds };
    vec![
        target("wkt", crate::wkt, texts(&GEOMETRIES)),
        target("wkb", crate::wkb, written(format::wkb::write_extended)),
        target("gml", crate::gml, gml.concat()),
        target(
            "geojson",
            crate::geojson,
            written(|g| format::geojson::write(g, Some(1), Default::default()).unwrap().into()),
        ),
        target("kml", crate::kml, written(|g| format::kml::write(g, 1, "k").unwrap().into())),
        target("twkb", crate::twkb, twkb.collect()),
        target("encoded_polyline", crate::encoded_polyline, texts(&["_seK_ibE_seK_seK"])),
        target("reference_system", crate::reference_system, texts(&REFERENCE_SYSTEMS)),
        target("small_types", crate::small_types, small.concat()),
        target("relate", crate::relate, noise().collect()),
        target("overlay", crate::overlay, noise().collect()),
        target("jpeg", crate::jpeg, images::files(&[Format::Jpeg])),
        target("image", crate::image, images::files(&OTHER_FORMATS)),
        target("metadata", crate::metadata, images::tagged_files()),
        target("image_types", crate::image_types, images::values()),
    ]
}
