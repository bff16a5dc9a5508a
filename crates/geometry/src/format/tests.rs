//! Seeded round trips through every format, and damaged input for every reader.

use super::geojson::{self, Members};
use super::wkb::{self, ByteOrder};
use super::{Dialect, encoded_polyline, gml, hex, literal, number, twkb, wkt};
use crate::model::linearize::straightened;
use crate::random::{Generator, Numbers};
use crate::{Condition, Coord, Dims, Geometry, Kind, Result, limits};

fn samples(numbers: Numbers, count: usize) -> impl Iterator<Item = Geometry> {
    let mut generator = Generator::new(7, numbers);
    (0..count).map(move |round| {
        let geometry = generator.geometry();
        match [Kind::PolyhedralSurface, Kind::Tin, Kind::Triangle].get(round % 15) {
            Some(kind) => geometry.with_shape(generator.shape(*kind, geometry.dims)),
            None => geometry,
        }
    })
}

/// Unlike `==`, the debug text tells -0 from 0.
fn assert_same_bits(read: &Geometry, written: &Geometry) {
    assert_eq!(format!("{read:?}"), format!("{written:?}"));
}

/// The bits of X, Y and Z at each vertex, with repeats in a row left out.
fn trace(geometry: &Geometry) -> Vec<[u64; 3]> {
    let bits = |coord: &Coord| [coord.x, coord.y, coord.z].map(f64::to_bits);
    let mut trace: Vec<_> = geometry.shape.coords().map(bits).collect();
    trace.dedup();
    trace
}

fn gml_text(geometry: &Geometry, version: gml::Version) -> String {
    gml::write(geometry, version, Some("EPSG:4326"), None).unwrap()
}

#[test]
fn samples_cover_every_type_in_every_dimension() {
    let seen: Vec<_> = samples(Numbers::Extreme, 1000).map(|g| (g.kind(), g.dims)).collect();
    for kind in Kind::ALL.into_iter().filter(|kind| kind.is_instantiable()) {
        assert!(Dims::ALL.iter().all(|dims| seen.contains(&(kind, *dims))), "{kind:?}");
    }
}

#[test]
fn well_known_formats_keep_every_bit() {
    for geometry in samples(Numbers::Extreme, 1000) {
        let without_srid = Geometry { srid: 0, ..geometry.clone() };
        assert_same_bits(&wkt::read(&wkt::write_extended(&geometry)).unwrap(), &geometry);
        assert_same_bits(&wkt::read(&wkt::write(&geometry)).unwrap(), &without_srid);
        for order in [ByteOrder::Little, ByteOrder::Big] {
            let extended = hex::encode(&wkb::write_as(&geometry, Dialect::Extended, order));
            assert_same_bits(&literal::read(&extended).unwrap(), &geometry);
            let iso = wkb::write_as(&geometry, Dialect::Iso, order);
            assert_same_bits(&wkb::read(&iso).unwrap(), &without_srid);
        }
    }
}

#[test]
fn the_wkb_crate_agrees_with_our_reader_and_writer() {
    use ::wkb::writer::{WriteOptions, write_geometry};
    use geo_traits::to_geo::ToGeoGeometry;

    let mut generator = Generator::new(13, Numbers::Extreme);
    (generator.curves, generator.empties) = (false, false);
    for _ in 0..600 {
        let geometry = Geometry { srid: 0, ..generator.geometry() };
        for (order, endianness) in [
            (ByteOrder::Little, ::wkb::Endianness::LittleEndian),
            (ByteOrder::Big, ::wkb::Endianness::BigEndian),
        ] {
            let ours = wkb::write_as(&geometry, Dialect::Iso, order);
            let read = ::wkb::reader::read_wkb(&ours).unwrap();
            assert_eq!(read.to_geometry(), geometry.shape.to_geo().unwrap());
            let mut theirs = Vec::new();
            write_geometry(&mut theirs, &read, &WriteOptions { endianness }).unwrap();
            assert_eq!(theirs, ours);
            assert_same_bits(&wkb::read(&theirs).unwrap(), &geometry);
        }
    }
}

#[test]
fn gml_and_geojson_keep_every_bit_of_what_they_can_hold() {
    let mut generator = Generator::new(11, Numbers::Extreme);
    (generator.curves, generator.empties) = (false, false);
    for round in 0..600 {
        let dims = [Dims::XY, Dims::XYZ][round % 2];
        let geometry = Geometry::new(3857, dims, generator.shape(Kind::Geometry, dims));
        let json = geojson::write(&geometry, None, Members::default()).unwrap();
        assert_same_bits(&geojson::read(&json).unwrap().unwrap(), &geometry);
        for version in [gml::Version::Two, gml::Version::Three] {
            let (read, _) = gml::read(&gml_text(&geometry, version)).unwrap();
            assert_same_bits(&Geometry { srid: 3857, ..read }, &geometry);
        }
    }
}

#[test]
fn twkb_keeps_whole_numbers_whatever_its_options() {
    let mut generator = Generator::new(19, Numbers::Grid(1 << 30));
    (generator.curves, generator.empties) = (false, false);
    for round in 0..400 {
        let geometry = Geometry { srid: 0, ..generator.geometry() };
        let decimals = [round % 5, round % 3, round % 4];
        let options =
            twkb::Options { decimals, with_sizes: round % 2 == 0, with_boxes: round % 7 < 3 };
        assert_same_bits(
            &twkb::read(&twkb::write(&geometry, options).unwrap()).unwrap(),
            &geometry,
        );
    }
}

#[test]
fn twkb_of_stored_bytes_is_that_of_the_decoded_value() {
    let mut shortcuts = 0;
    for numbers in [Numbers::Grid(2), Numbers::Within(900.0), Numbers::Extreme] {
        let mut generator = Generator::new(20, numbers);
        for round in 0..1000 {
            let geometry = generator.geometry();
            let Ok(bytes) = super::storage::encode(&geometry) else { continue };
            let decimals = [round % 7 - 3, round % 3, round % 4];
            let options =
                twkb::Options { decimals, with_sizes: round % 2 == 0, with_boxes: round % 5 < 2 };
            let view = super::storage::View::new(&bytes);
            if let Some(written) = view.and_then(|view| twkb::write_stored(&view, options)) {
                assert_eq!(Ok(written), twkb::write(&geometry, options), "{geometry:?}");
                shortcuts += 1;
            }
        }
    }
    assert!(shortcuts > 500, "{shortcuts}");
}

#[test]
fn compact_formats_are_read_into_stored_bytes_as_into_values() {
    let (mut generator, mut shortcuts) = (Generator::new(21, Numbers::Within(80.0)), [0; 2]);
    for round in 0..4000 {
        let geometry = generator.geometry();
        let decimals = [round % 7 - 3, round % 3, round % 4];
        let options =
            twkb::Options { decimals, with_sizes: round % 2 == 0, with_boxes: round % 5 < 2 };
        let mut bytes = twkb::write(&geometry, options).unwrap();
        let mut text = encoded_polyline::write(&geometry, 5).unwrap_or_default().into_bytes();
        for damaged in
            [&mut bytes, &mut text].into_iter().filter(|all| round % 3 == 0 && !all.is_empty())
        {
            let place = generator.rng.usize(..damaged.len());
            damaged[place] = generator.rng.u8(..128);
        }
        let text = str::from_utf8(&text).unwrap();
        let pairs = [
            (twkb::read_stored(&bytes), twkb::read(&bytes)),
            (encoded_polyline::read_stored(text, 5), encoded_polyline::read(text, 5)),
        ];
        for (count, (stored, decoded)) in shortcuts.iter_mut().zip(pairs) {
            if let Some(stored) = stored {
                assert_eq!(Ok(stored), super::storage::encode(&decoded.unwrap()));
                *count += 1;
            }
        }
    }
    assert!(shortcuts.iter().all(|count| *count > 300), "{shortcuts:?}");
}

#[test]
fn arcs_stay_in_gml_3_and_are_approximated_elsewhere() {
    for geometry in samples(Numbers::Within(1e3), 150) {
        let (exact, _) = gml::read(&gml_text(&geometry, gml::Version::Three)).unwrap();
        assert_eq!(trace(&exact), trace(&geometry));
        assert_eq!(exact.shape.has_arcs(), geometry.shape.has_arcs());
        let approximation = trace(&straightened(&geometry).unwrap());
        let (from_gml, _) = gml::read(&gml_text(&geometry, gml::Version::Two)).unwrap();
        assert_eq!(trace(&from_gml), approximation);
        let json = geojson::write(&geometry, None, Members::default()).unwrap();
        assert_eq!(trace(&geojson::read(&json).unwrap().unwrap()), approximation);
    }
}

#[test]
fn damaged_input_is_read_or_refused_with_a_full_sentence() {
    type Reader = fn(&[u8]) -> Result<()>;
    let mut generator = Generator::new(13, Numbers::Grid(9));
    for _ in 0..400 {
        let geometry = generator.geometry();
        generator.curves = generator.rng.u8(..8) == 0;
        let cases: [(Vec<u8>, Reader); 4] = [
            (wkb::write_extended(&geometry), |bytes| wkb::read(bytes).map(drop)),
            (wkt::write_extended(&geometry).into(), |bytes| {
                literal::read(&String::from_utf8_lossy(bytes)).map(drop)
            }),
            (geojson::write(&geometry, Some(1), Members::default()).unwrap().into(), |bytes| {
                geojson::read(&String::from_utf8_lossy(bytes)).map(drop)
            }),
            (gml_text(&geometry, gml::Version::Three).into(), |bytes| {
                gml::read(&String::from_utf8_lossy(bytes)).map(drop)
            }),
        ];
        for (mut bytes, read) in cases {
            for _ in 0..3 {
                let (rng, length) = (&mut generator.rng, bytes.len());
                match rng.u8(..3) {
                    0 => bytes.truncate(rng.usize(1..=length)),
                    1 => bytes[rng.usize(..length)] = rng.u8(..),
                    _ => bytes.swap(rng.usize(..length), rng.usize(..length)),
                }
                assert!(read(&bytes).err().is_none_or(|error| error.detail.ends_with('.')));
            }
        }
    }
}

#[test]
fn rounding_agrees_with_decimal_text() {
    let mut generator = Generator::new(17, Numbers::Within(1e3));
    for _ in 0..20_000 {
        let decimals = generator.rng.usize(..24);
        let near_a_tie = (f64::from(generator.rng.i32(..)) + 0.5) / 10_f64.powi(decimals as i32);
        for value in [generator.number(), near_a_tie] {
            let expected: f64 = format!("{value:.decimals$}").parse().unwrap();
            assert_eq!(number::rounded(value, decimals), expected, "{value} to {decimals}");
        }
    }
}

#[test]
fn nesting_is_read_up_to_the_limit() {
    for (depth, outcome) in
        [(limits::MAX_DEPTH, Ok(())), (limits::MAX_DEPTH + 20, Err(Condition::LimitExceeded))]
    {
        let nested =
            |open: &str, core: &str, close: &str| open.repeat(depth) + core + &close.repeat(depth);
        let json = nested(
            r#"{"type":"GeometryCollection","geometries":["#,
            r#"{"type":"Point","coordinates":[1,2]}"#,
            "]}",
        );
        let xml = nested(
            "<MultiGeometry><geometryMember>",
            "<Point/>",
            "</geometryMember></MultiGeometry>",
        );
        let outcomes = [
            literal::read(&nested("GEOMETRYCOLLECTION(", "POINT(1 2)", ")")).map(drop),
            literal::read(&nested("010700000001000000", "010200000000000000", "")).map(drop),
            geojson::read(&json).map(drop),
            gml::read(&xml).map(drop),
        ];
        assert_eq!(outcomes.map(|read| read.map_err(|error| error.condition)), [outcome; 4]);
    }
}
