//! The routines of sqlmm that give PostGIS's answers once some [`super::rules`] are applied.

use sqlmm_geometry::Kind;

use super::adapter::adapt;
use super::parts::closed_unless_polyhedral;
use super::rules::*;
use crate::bridge::Fields;
use crate::spatial::Stored;

const IRREGULAR: &str = "Ring is not closed, or a coordinate is not finite";

// Measures
adapt! {
    centroid: empty_gives(Kind::Point);
    point_on_surface: empty_gives(Kind::Point);
    is_ring: empty_is_false;
    closest_point: same_srid;
    shortest_line: same_srid;
    hausdorff_distance: same_srid;
    distance_sphere: same_srid;
    distance_spheroid: same_srid;
    max_distance: same_srid;
    longest_line: same_srid;
    frechet_distance: same_srid;
    line_crossing_direction: same_srid;
    dfully_within: both_present;
    contains_properly: both_present;
    geometry_eq: same_srid;
    curve_is_closed: closed_unless_polyhedral;
}

// The third dimension
adapt! {
    line_interpolate_point_3d: empty_gives(Kind::Point);
    max_distance_3d: same_srid;
    closest_point_3d: same_srid;
    shortest_line_3d: same_srid;
    longest_line_3d: same_srid;
}

// Cutting
adapt! {
    split: same_srid;
    snap: same_srid;
    shared_paths: same_srid;
    polygonize_array: same_srid_in_array;
}

// Places on lines
adapt! {
    line_locate_point: same_srid;
    interpolate_point: same_srid;
    locate_along_with_offset: empty_gives(Kind::MultiPoint) => as_multi_point;
    closest_point_of_approach: same_srid;
    distance_cpa: same_srid;
    cpa_within: same_srid;
}

// Overlay and outlines
adapt! {
    intersection_on_grid: same_srid, if_empty(1, 1), if_empty(0, 0)
        => |result| empty_of_dimension(result, i32::min);
    union_on_grid: same_srid, if_empty(0, 1), if_empty(1, 0), side_by_side => straight;
    difference_on_grid: same_srid, if_empty(0, 0), if_empty(1, 0)
        => |result| empty_of_dimension(result, |first, _| first);
    sym_difference_on_grid: same_srid, if_empty(1, 0), if_empty(0, 1), side_by_side
        => |result| empty_of_dimension(result, i32::max);
    is_valid: if_irregular(|| false);
    is_valid_reason: if_irregular(|| IRREGULAR);
    is_valid_detail: if_irregular(|| Fields((false, IRREGULAR, None::<Stored>)));
    make_valid_by_method: empty_stays;
    oriented_envelope: empty_gives(Kind::Polygon);
    minimum_bounding_circle: empty_gives(Kind::Point);
    minimum_bounding_radius: empty_with(|nowhere| Fields((nowhere, 0.0)));
    maximum_inscribed_circle: empty_with(|nowhere| Fields((nowhere.clone(), nowhere, 0.0)));
    unary_union_on_grid: empty_stays => straight;
    make_valid: empty_stays;
    convex_hull: empty_stays;
    concave_hull: empty_gives(Kind::Polygon);
    line_merge: empty_stays => |result| as_empty(Kind::GeomCollection, result);
}

// Putting geometries together
adapt! {
    union_array: same_srid_in_array => straight;
    union_final: => straight;
    union_final_on_grid: => straight;
    collect_array: same_srid_in_array;
    collect_pair: same_srid;
    make_line_pair: same_srid;
    cluster_within_array: same_srid_in_array;
    cluster_intersecting_array: same_srid_in_array;
}
