use std::rc::Rc;

use super::*;
use crate::format::wkt::read;
use crate::{Condition, Result, Xy};

const ESRI_UTM: &str = concat!(
    r#"PROJCS["WGS_1984_UTM_Zone_33N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984","#,
    r#"SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],"#,
    r#"UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],"#,
    r#"PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],"#,
    r#"PARAMETER["Central_Meridian",15.0],PARAMETER["Scale_Factor",0.9996],"#,
    r#"PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]"#
);

fn moved(from: &str, to: &str, point: &str) -> Result<Xy> {
    let transform = Transform::new(Rc::new(System::new(from)?), Rc::new(System::new(to)?))?;
    Ok(transform.apply(read(point)?, 1)?.shape.bounds().min)
}

#[test]
fn any_spelling_of_a_definition_gives_the_same_text() {
    for spelling in [
        format!("\u{feff}{ESRI_UTM}\r\n\u{1a}"),
        ESRI_UTM.replace(',', " ,\r\n\t\u{a0}").replace('[', " [ "),
        ESRI_UTM.replace('[', "(").replace(']', ")"),
        ESRI_UTM.replace("PROJCS", "ProjCS").replace("UNIT", "unit").replace("15.0", "+15.0"),
    ] {
        assert_eq!(SpatialRefSys::from_text(&spelling).unwrap().wkt, ESRI_UTM);
    }
}

#[test]
fn malformed_text_is_refused_with_its_cause() {
    for (text, cause) in [
        (ESRI_UTM[..100].to_owned(), "the text ends"),
        (ESRI_UTM.replacen(']', ")", 1), &format!("character {}", ESRI_UTM.find(']').unwrap() + 1)),
        (ESRI_UTM.replace("0.9996", "0,9996"), "decimal mark"),
        (ESRI_UTM.replace("6378137.0", "-1"), "not positive"),
        (ESRI_UTM.replace("15.0", "1e999"), "finite number"),
        (ESRI_UTM.replace(r#",UNIT["Meter",1.0]"#, ""), "lacks UNIT"),
        (format!("{ESRI_UTM},{ESRI_UTM}"), "follows the end"),
        ("A[".repeat(30_000), "nested"),
        ("POINT(1)".into(), "not a horizontal"),
    ] {
        let error = SpatialRefSys::from_text(&text).unwrap_err();
        assert_eq!(error.condition, Condition::InvalidText);
        assert!(error.detail.contains(cause), "{error}");
    }
}

#[test]
fn damaged_text_is_read_or_refused_but_never_panics() {
    let (mut rng, mut accepted) = (fastrand::Rng::with_seed(1), 0);
    let pieces = ["\"", "[", "]", ",", "é", "0", "-", "e300", "\0", "UNIT[\"x\",1]", ""];
    for _ in 0..500 {
        let mut text = ESRI_UTM.to_owned();
        let start = rng.usize(..text.len() - 3);
        text.replace_range(start..start + rng.usize(..3), pieces[rng.usize(..pieces.len())]);
        if let Ok(value) = SpatialRefSys::from_text(&text) {
            assert_eq!(wkt::normalized(&value.wkt).as_ref(), Ok(&value.wkt));
            accepted += 1;
        }
    }
    assert!(accepted > 30);
}

#[test]
fn a_system_is_identified_by_its_content() {
    assert_eq!(System::new(ESRI_UTM).unwrap().code(Authority::Epsg), Some(32633));
    let official = SpatialRefSys::new(0, "EPSG:32633").unwrap().wkt;
    let edited = official.replace("500000", "123456");
    assert_eq!(System::new(&edited).unwrap().code(Authority::Epsg), None);
}

#[test]
fn the_authority_s_axis_order_is_known() {
    for (code, northing_first) in
        [(4326, true), (31467, true), (32661, true), (3857, false), (3031, false), (3413, false)]
    {
        let system = System::new(&format!("EPSG:{code}")).unwrap();
        assert_eq!(system.is_northing_first, northing_first, "{code}");
    }
}

#[test]
fn format_version_1_stays_readable() {
    let value = SpatialRefSys { srid: 258, wkt: "LOCAL_CS[\"é\"]".into() };
    let bytes = b"\x01\x02\x01\0\0LOCAL_CS[\"\xc3\xa9\"]";
    assert_eq!((SpatialRefSys::from_bytes(bytes), value.to_bytes()), (Ok(value), bytes.to_vec()));
    let later = SpatialRefSys::from_bytes(b"\x02").unwrap_err();
    assert_eq!(later.condition, Condition::UnknownFormatVersion);
}

#[test]
fn a_definition_reaches_no_file_outside_proj_s_data() {
    let directory = std::env::temp_dir().join(format!("sqlmm-proj-{}", std::process::id()));
    std::fs::create_dir_all(&directory).unwrap();
    // A valid grid in the CTable2 format, which shifts everything near (0 0) by 0.001 radians.
    let mut grid = b"CTABLE V2.0".to_vec();
    grid.resize(96, 0);
    grid.extend([-0.1, -0.1, 0.2, 0.2].map(f64::to_le_bytes).as_flattened());
    grid.extend([2, 2].map(i32::to_le_bytes).as_flattened());
    grid.resize(160, 0);
    grid.extend([0.001; 8].map(f32::to_le_bytes).as_flattened());
    std::fs::write(directory.join("grid"), grid).unwrap();
    std::fs::write(directory.join("init"), "<1> +proj=merc +datum=WGS84 <>\n").unwrap();

    for path in
        [directory.display().to_string(), format!("x/../../../../..{}", directory.display())]
    {
        let shifted = format!("+proj=longlat +ellps=WGS84 +nadgrids={path}/grid");
        assert!(moved(&shifted, "EPSG:4326", "POINT(0 0)").is_err());
        assert!(moved(&format!("+init={path}/init:1"), "EPSG:4326", "POINT(0 0)").is_err());
    }
    std::fs::remove_dir_all(directory).unwrap();
}
