//! Owners of PROJ's objects.

use std::ffi::{CStr, CString, c_int};
use std::ptr::{self, NonNull};

use super::{Result, complaint, context, ffi, owned};

pub(super) struct Object(NonNull<ffi::Pj>);

impl Object {
    /// Takes over what one of PROJ's constructors returned.
    pub fn adopt(pointer: *mut ffi::Pj) -> Result<Self> {
        NonNull::new(pointer).map(Self).ok_or_else(complaint)
    }

    pub fn raw(&self) -> *mut ffi::Pj {
        self.0.as_ptr()
    }

    fn kind(&self) -> c_int {
        // SAFETY: the object is alive.
        unsafe { ffi::proj_get_type(self.raw()) }
    }
}

impl Drop for Object {
    fn drop(&mut self) {
        // SAFETY: we own the object.
        unsafe { ffi::proj_destroy(self.raw()) };
    }
}

fn c_text(text: &str) -> Result<CString> {
    CString::new(text).map_err(|_| "the text holds a zero byte".into())
}

/// What the coordinates of a system mean.
pub struct Axes {
    /// The semi-major and semi-minor axis in metres, if the coordinates are angles.
    pub ellipsoid: Option<(f64, f64)>,
    /// Radians or metres in one unit.
    pub unit: f64,
    /// The name of the first axis.
    pub first_name: String,
    /// Where the first two axes point.
    pub directions: [String; 2],
    /// Metres in one unit of height, if there is a third axis.
    pub height_unit: Option<f64>,
    pub is_geocentric: bool,
}

/// The name, direction and unit of an axis of a coordinate system.
fn axis(cs: &Object, index: c_int) -> (String, String, f64) {
    let (mut name, mut direction, mut unit) = (ptr::null(), ptr::null(), 0.0);
    // SAFETY: the strings are copied while their owner is alive.
    unsafe {
        let (n, d, u) = (Some(&mut name), Some(&mut direction), Some(&mut unit));
        ffi::proj_cs_get_axis_info(context(), cs.raw(), index, n, None, d, u, None, None, None);
        (owned(name).unwrap_or_default(), owned(direction).unwrap_or_default(), unit)
    }
}

/// A coordinate reference system.
pub struct Crs(pub(super) Object);

impl Crs {
    /// From well-known text or a PROJ string.
    pub fn from_text(text: &str) -> Result<Self> {
        let text = c_text(text)?;
        // SAFETY: the text is zero-terminated.
        let object = Object::adopt(unsafe { ffi::proj_create(context(), text.as_ptr()) })?;
        // SAFETY: the object is alive.
        match unsafe { ffi::proj_is_crs(object.raw()) } {
            0 => Err("this is not a coordinate reference system".into()),
            _ => Ok(Self(object)),
        }
    }

    pub fn from_code(authority: &str, code: &str) -> Result<Self> {
        let (authority, code) = (c_text(authority)?, c_text(code)?);
        let (authority, code, crs) = (authority.as_ptr(), code.as_ptr(), ffi::CATEGORY_CRS);
        // SAFETY: the texts are zero-terminated.
        let object = unsafe {
            ffi::proj_create_from_database(context(), authority, code, crs, 0, ptr::null())
        };
        Object::adopt(object).map(Self)
    }

    /// The system without its datum shift (`TOWGS84`), if it has one.
    pub fn unbound(&self) -> Option<Self> {
        // SAFETY: the object is alive.
        let base = || unsafe { ffi::proj_get_source_crs(context(), self.0.raw()) };
        (self.0.kind() == ffi::TYPE_BOUND).then(|| Object::adopt(base()).ok().map(Self))?
    }

    /// The system without any datum shift or vertical part.
    pub fn horizontal(&self) -> Option<Self> {
        let adopt = |pointer| Object::adopt(pointer).ok().map(Self);
        // SAFETY: the object is alive.
        unsafe {
            match self.0.kind() {
                ffi::TYPE_BOUND => self.unbound()?.horizontal(),
                ffi::TYPE_COMPOUND => {
                    adopt(ffi::proj_crs_get_sub_crs(context(), self.0.raw(), 0))?.horizontal()
                }
                _ => adopt(ffi::proj_clone(context(), self.0.raw())),
            }
        }
    }

    /// The system of longitudes and latitudes that this one is projected from.
    pub fn geodetic(&self) -> Option<Self> {
        // SAFETY: the object is alive.
        let base = unsafe { ffi::proj_crs_get_geodetic_crs(context(), self.0.raw()) };
        Object::adopt(base).ok().map(Self)
    }

    pub fn axes(&self) -> Result<Axes> {
        if let Some(base) = self.unbound() {
            return base.axes();
        }
        let (context, crs) = (context(), self.0.raw());
        // SAFETY: the objects are alive, and strings are copied while their owner is.
        unsafe {
            if self.0.kind() == ffi::TYPE_COMPOUND {
                let level = Self(Object::adopt(ffi::proj_crs_get_sub_crs(context, crs, 0))?);
                let vertical = Self(Object::adopt(ffi::proj_crs_get_sub_crs(context, crs, 1))?);
                let vertical = vertical.unbound().unwrap_or(vertical);
                let cs =
                    Object::adopt(ffi::proj_crs_get_coordinate_system(context, vertical.0.raw()));
                let height_unit = Some(cs.map_or(1.0, |cs| axis(&cs, 0).2));
                return Ok(Axes { height_unit, ..level.axes()? });
            }
            let cs = Object::adopt(ffi::proj_crs_get_coordinate_system(context, crs))?;
            let ellipsoid = match ffi::proj_cs_get_type(context, cs.raw()) {
                ffi::CS_ELLIPSOIDAL => Some(self.ellipsoid()?),
                ffi::CS_CARTESIAN => None,
                _ => return Err("the system has no horizontal axes".into()),
            };
            let (first_name, direction, unit) = axis(&cs, 0);
            let has_height = ffi::proj_cs_get_axis_count(context, cs.raw()) > 2;
            Ok(Axes {
                ellipsoid,
                unit,
                first_name,
                directions: [direction, axis(&cs, 1).1],
                height_unit: has_height.then(|| axis(&cs, 2).2),
                is_geocentric: self.0.kind() == ffi::TYPE_GEOCENTRIC,
            })
        }
    }

    fn ellipsoid(&self) -> Result<(f64, f64)> {
        let (mut major, mut minor) = (0.0, 0.0);
        // SAFETY: the objects are alive.
        unsafe {
            let ellipsoid = Object::adopt(ffi::proj_get_ellipsoid(context(), self.0.raw()))?;
            let (major, minor) = (Some(&mut major), Some(&mut minor));
            ffi::proj_ellipsoid_get_parameters(
                context(),
                ellipsoid.raw(),
                major,
                minor,
                None,
                None,
            );
        }
        Ok((major, minor))
    }

    /// The first version of well-known text where it can express the system, or else the second.
    pub fn wkt(&self) -> Result<String> {
        // Strictly, a GEOGCS cannot have a height.
        let mut options =
            [c"MULTILINE=NO".as_ptr(), c"STRICT=NO".as_ptr(), ptr::null(), ptr::null()];
        // PROJ leaves out axes unless they are east and north. Around a pole, both point one way.
        let [first, second] = self.axes()?.directions;
        if first != second && [first, second].iter().any(|way| way == "south" || way == "west") {
            options[2] = c"OUTPUT_AXIS=YES".as_ptr();
        }
        // SAFETY: the options end in a null, and the text is copied while its owner is alive.
        let write = |form| unsafe {
            owned(ffi::proj_as_wkt(context(), self.0.raw(), form, options.as_ptr()))
        };
        write(ffi::WKT1_GDAL).or_else(|| write(ffi::WKT2_2019)).ok_or_else(complaint)
    }

    pub fn proj_string(&self) -> Option<String> {
        // SAFETY: the text is copied while its owner is alive.
        unsafe {
            owned(ffi::proj_as_proj_string(context(), self.0.raw(), ffi::PROJ_4, ptr::null()))
        }
    }

    /// Do both give the same meaning to coordinates that are written with the easting first?
    pub fn is_equivalent(&self, other: &Self) -> bool {
        // SAFETY: the objects are alive.
        unsafe {
            let same = |a: &Object, b: &Object| {
                let criterion = ffi::EQUIVALENT_BUT_FOR_AXIS_ORDER;
                ffi::proj_is_equivalent_to_with_ctx(context(), a.raw(), b.raw(), criterion) != 0
            };
            let turned = |crs: &Self| {
                Object::adopt(ffi::proj_normalize_for_visualization(context(), crs.0.raw()))
            };
            same(&self.0, &other.0)
                || matches!((turned(self), turned(other)), (Ok(a), Ok(b)) if same(&a, &b))
        }
    }

    /// The number in the definition's own AUTHORITY or ID.
    pub fn claimed_code(&self) -> Option<i32> {
        // SAFETY: the text is copied while its owner is alive.
        unsafe { owned(ffi::proj_get_id_code(self.0.raw(), 0)) }?.parse().ok()
    }

    /// The codes of an authority's systems that resemble this one, best first.
    pub fn candidates(&self, authority: &CStr) -> Vec<i32> {
        let (context, mut scores) = (context(), ptr::null_mut());
        // SAFETY: the object is alive, and both lists are freed after use.
        unsafe {
            let name = authority.as_ptr();
            let list = ffi::proj_identify(context, self.0.raw(), name, ptr::null(), &mut scores);
            if list.is_null() {
                return Vec::new();
            }
            let candidates = (0..ffi::proj_list_get_count(list)).filter_map(|index| {
                let candidate = Object::adopt(ffi::proj_list_get(context, list, index)).ok()?;
                Self(candidate).claimed_code()
            });
            let candidates = candidates.collect();
            ffi::proj_list_destroy(list);
            ffi::proj_int_list_destroy(scores);
            candidates
        }
    }
}
