//! PROJ's coordinate operations.

use std::cell::{Cell, OnceCell};
use std::ffi::{CStr, c_int};
use std::ptr;

use super::object::{Crs, Object};
use super::{Result, context, ffi, files, owned};

/// A change of coordinates, with the easting or longitude first on both sides.
pub struct Operation {
    object: Object,
    lacks_inverse: Cell<bool>,
    read_failure: OnceCell<String>,
}

impl Operation {
    pub fn between(source: &Crs, target: &Crs) -> Result<Self> {
        Self::create(source, target, c"ALLOW_BALLPARK=YES")
    }

    /// Fails where PROJ would otherwise take two datums for the same, for want of a way or a grid.
    pub fn exactly_between(source: &Crs, target: &Crs) -> Result<Self> {
        Self::create(source, target, c"ALLOW_BALLPARK=NO")
    }

    fn create(source: &Crs, target: &Crs, option: &CStr) -> Result<Self> {
        let (context, source, target) = (context(), source.0.raw(), target.0.raw());
        // SAFETY: the objects are alive, and each new one is independent of those it came from.
        let object = unsafe {
            let (area, options) = (ptr::null_mut(), [option.as_ptr(), ptr::null()]);
            let official = ffi::proj_create_crs_to_crs_from_pj(
                context,
                source,
                target,
                area,
                options.as_ptr(),
            );
            Object::adopt(official).and_then(|official| {
                Object::adopt(ffi::proj_normalize_for_visualization(context, official.raw()))
            })
        };
        let read_failure = files::take_failure();
        let object = object.map_err(|reason| read_failure.clone().unwrap_or(reason))?;
        let read_failure = read_failure.map(OnceCell::from).unwrap_or_default();
        Ok(Self { object, lacks_inverse: Cell::new(false), read_failure })
    }

    /// Why a grid could not be read. PROJ would go on without it, so the operation now always fails.
    #[inline]
    pub fn read_failure(&self) -> Option<&str> {
        self.read_failure.get().map(String::as_str)
    }

    #[inline]
    pub fn apply(&self, position: [f64; 3]) -> Result<[f64; 3]> {
        self.run(ffi::FORWARD, position).map_err(|errno| {
            // SAFETY: the text is copied at once.
            let reason = unsafe { owned(ffi::proj_context_errno_string(context(), errno)) };
            reason.unwrap_or_else(|| "the result is not finite".into())
        })
    }

    /// The position that has this image.
    pub fn undo(&self, image: [f64; 3]) -> Option<[f64; 3]> {
        let note = |errno: &c_int| self.lacks_inverse.set(*errno == ffi::ERROR_NO_INVERSE);
        self.run(ffi::INVERSE, image).inspect_err(note).ok()
    }

    /// Did the last [`Self::undo`] fail because the projection has no formula for the way back?
    pub fn lacks_inverse(&self) -> bool {
        self.lacks_inverse.get()
    }

    #[inline]
    fn run(&self, direction: c_int, [x, y, z]: [f64; 3]) -> std::result::Result<[f64; 3], c_int> {
        const NO_EPOCH: f64 = f64::INFINITY;
        // SAFETY: the object is alive, and belongs to this thread.
        unsafe {
            let position = ffi::Coordinate([x, y, z, NO_EPOCH]);
            let [x, y, z, _] = ffi::proj_trans(self.object.raw(), direction, position).0;
            if let Some(failure) = files::take_failure() {
                self.read_failure.get_or_init(|| failure);
            }
            if x.is_finite() && y.is_finite() && z.is_finite() && self.read_failure().is_none() {
                return Ok([x, y, z]);
            }
            Err(ffi::proj_errno_reset(self.object.raw()))
        }
    }
}
