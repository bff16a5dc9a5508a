//! The part of `proj.h` that we call. All of it is unchanged from PROJ 9.0 on.

use std::ffi::{c_char, c_int, c_longlong, c_ulonglong, c_void};

use super::files::Handle;

macro_rules! opaque {
    ($($name:ident),*) => {$(
        #[repr(C)]
        pub struct $name([u8; 0]);
    )*};
}
opaque!(Context, Pj, PjList);

pub type Text = *const c_char;
pub type Options = *const Text;

#[repr(C)]
pub struct Coordinate(pub [f64; 4]);

#[repr(C)]
pub struct Info {
    pub major: c_int,
    pub minor: c_int,
    pub patch: c_int,
    pub release: Text,
    pub version: Text,
    pub search_path: Text,
    pub paths: *const Text,
    pub path_count: usize,
}

/// The leading fields of `PROJ_CRS_INFO`, which only PROJ allocates.
#[repr(C)]
pub struct CrsInfo {
    pub authority: Text,
    pub code: Text,
    pub name: Text,
    pub kind: c_int,
    pub deprecated: c_int,
}

type Data = *mut c_void;

/// `PROJ_FILE_API`, with our own type for its opaque handle.
#[repr(C)]
pub struct FileApi {
    pub version: c_int,
    pub open: unsafe extern "C" fn(*mut Context, Text, c_int, Data) -> Option<Box<Handle>>,
    pub read: unsafe extern "C" fn(*mut Context, &mut Handle, *mut u8, usize, Data) -> usize,
    pub write: extern "C" fn(*mut Context, &mut Handle, *const u8, usize, Data) -> usize,
    pub seek: extern "C" fn(*mut Context, &mut Handle, c_longlong, c_int, Data) -> c_int,
    pub tell: extern "C" fn(*mut Context, &mut Handle, Data) -> c_ulonglong,
    pub close: extern "C" fn(*mut Context, Box<Handle>, Data),
    pub exists: unsafe extern "C" fn(*mut Context, Text, Data) -> c_int,
    pub mkdir: extern "C" fn(*mut Context, Text, Data) -> c_int,
    pub unlink: extern "C" fn(*mut Context, Text, Data) -> c_int,
    pub rename: extern "C" fn(*mut Context, Text, Text, Data) -> c_int,
}

pub const FORWARD: c_int = 1;
pub const INVERSE: c_int = -1;
pub const ERROR_NO_INVERSE: c_int = 4098;
pub const READ_ONLY: c_int = 0;
pub const CATEGORY_CRS: c_int = 3;
pub const EQUIVALENT_BUT_FOR_AXIS_ORDER: c_int = 2;

pub const TYPE_GEOCENTRIC: c_int = 10;
pub const TYPE_GEOGRAPHIC_3D: c_int = 13;
pub const TYPE_VERTICAL: c_int = 14;
pub const TYPE_COMPOUND: c_int = 16;
pub const TYPE_BOUND: c_int = 19;

pub const CS_CARTESIAN: c_int = 1;
pub const CS_ELLIPSOIDAL: c_int = 2;

pub const WKT2_2019: c_int = 2;
pub const WKT1_GDAL: c_int = 4;
pub const PROJ_4: c_int = 1;

#[link(name = "proj")]
#[allow(improper_ctypes, reason = "PROJ never looks inside a file handle")]
unsafe extern "C" {
    pub fn proj_info() -> Info;
    pub fn proj_context_create() -> *mut Context;
    pub fn proj_context_set_enable_network(context: *mut Context, enabled: c_int) -> c_int;
    pub fn proj_context_use_proj4_init_rules(context: *mut Context, enabled: c_int);
    pub fn proj_context_set_fileapi(context: *mut Context, api: &FileApi, data: Data) -> c_int;
    pub fn proj_context_errno_string(context: *mut Context, errno: c_int) -> Text;
    pub fn proj_log_func(
        context: *mut Context,
        data: Data,
        log: unsafe extern "C" fn(Data, c_int, Text),
    );

    pub fn proj_create(context: *mut Context, definition: Text) -> *mut Pj;
    pub fn proj_create_from_database(
        context: *mut Context,
        authority: Text,
        code: Text,
        category: c_int,
        alternative_grid_names: c_int,
        options: Options,
    ) -> *mut Pj;
    pub fn proj_destroy(object: *mut Pj) -> *mut Pj;

    pub fn proj_get_type(object: *const Pj) -> c_int;
    pub fn proj_is_crs(object: *const Pj) -> c_int;
    pub fn proj_get_id_code(object: *const Pj, index: c_int) -> Text;
    pub fn proj_get_source_crs(context: *mut Context, crs: *const Pj) -> *mut Pj;
    pub fn proj_crs_get_geodetic_crs(context: *mut Context, crs: *const Pj) -> *mut Pj;
    pub fn proj_clone(context: *mut Context, object: *const Pj) -> *mut Pj;
    pub fn proj_crs_get_sub_crs(context: *mut Context, crs: *const Pj, index: c_int) -> *mut Pj;
    pub fn proj_crs_get_coordinate_system(context: *mut Context, crs: *const Pj) -> *mut Pj;
    pub fn proj_cs_get_type(context: *mut Context, cs: *const Pj) -> c_int;
    pub fn proj_cs_get_axis_count(context: *mut Context, cs: *const Pj) -> c_int;
    pub fn proj_cs_get_axis_info(
        context: *mut Context,
        cs: *const Pj,
        index: c_int,
        name: Option<&mut Text>,
        abbreviation: Option<&mut Text>,
        direction: Option<&mut Text>,
        unit_factor: Option<&mut f64>,
        unit_name: Option<&mut Text>,
        unit_authority: Option<&mut Text>,
        unit_code: Option<&mut Text>,
    ) -> c_int;
    pub fn proj_get_ellipsoid(context: *mut Context, crs: *const Pj) -> *mut Pj;
    pub fn proj_ellipsoid_get_parameters(
        context: *mut Context,
        ellipsoid: *const Pj,
        semi_major: Option<&mut f64>,
        semi_minor: Option<&mut f64>,
        is_semi_minor_computed: Option<&mut c_int>,
        inverse_flattening: Option<&mut f64>,
    ) -> c_int;
    pub fn proj_as_wkt(context: *mut Context, crs: *const Pj, form: c_int, with: Options) -> Text;
    pub fn proj_as_proj_string(
        context: *mut Context,
        crs: *const Pj,
        form: c_int,
        with: Options,
    ) -> Text;
    pub fn proj_is_equivalent_to_with_ctx(
        context: *mut Context,
        one: *const Pj,
        other: *const Pj,
        criterion: c_int,
    ) -> c_int;

    pub fn proj_identify(
        context: *mut Context,
        crs: *const Pj,
        authority: Text,
        options: Options,
        confidence: &mut *mut c_int,
    ) -> *mut PjList;
    pub fn proj_list_get_count(list: *const PjList) -> c_int;
    pub fn proj_list_get(context: *mut Context, list: *const PjList, index: c_int) -> *mut Pj;
    pub fn proj_list_destroy(list: *mut PjList);
    pub fn proj_int_list_destroy(list: *mut c_int);

    pub fn proj_get_crs_info_list_from_database(
        context: *mut Context,
        authority: Text,
        filter: *const c_void,
        count: &mut c_int,
    ) -> *mut *mut CrsInfo;
    pub fn proj_crs_info_list_destroy(list: *mut *mut CrsInfo);

    pub fn proj_create_crs_to_crs_from_pj(
        context: *mut Context,
        source: *const Pj,
        target: *const Pj,
        area: *mut c_void,
        options: Options,
    ) -> *mut Pj;
    pub fn proj_normalize_for_visualization(context: *mut Context, object: *const Pj) -> *mut Pj;
    pub fn proj_trans(operation: *mut Pj, direction: c_int, position: Coordinate) -> Coordinate;
    pub fn proj_errno_reset(operation: *const Pj) -> c_int;
}
