//! Makes a changed geometry from a stored one, without decoding it where that can be done.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::format::storage::editor::{self, Edited, Editor};
use sqlmm_geometry::format::storage::splice::Spliced;
use sqlmm_geometry::format::storage::{self, Header, View};

use super::Stored;
use crate::bridge::Result;

impl Stored {
    /// Changes a copy of the bytes, or decodes and changes a value for which that gives no answer.
    #[inline]
    pub fn edit(
        self,
        in_place: impl FnOnce(&mut Editor) -> Option<()>,
        decoded: impl FnOnce(Geometry) -> sqlmm_geometry::Result<Geometry>,
    ) -> Result<Self> {
        let mut draft = self.0.draft()?;
        let whole = match editor::edit(&mut draft, in_place) {
            Edited::Done(length) => return Ok(Self(draft.finish(length))),
            Edited::Untouched => storage::decode(&draft)?,
            Edited::Spoilt => self.decode()?,
        };
        drop(draft);
        Self::encode(&decoded(whole)?)
    }

    /// As [`Self::edit`], for a result that is pieced together from the bytes.
    #[inline]
    pub fn splice(
        self,
        in_place: impl for<'a> FnOnce(&View<'a>) -> Option<Spliced<'a>>,
        decoded: impl FnOnce(Geometry) -> Result<Geometry>,
    ) -> Result<Self> {
        self.read(
            |view| Self::spliced(&in_place(view)?).ok(),
            |whole| Self::encode(&decoded(whole)?),
        )
    }

    #[inline]
    pub fn with_srid(self, srid: i32) -> Result<Self> {
        let mut draft = self.0.draft()?;
        storage::set_srid(&mut draft, srid)?;
        let length = draft.len();
        Ok(Self(draft.finish(length)))
    }

    /// The value itself if its header shows that `change` would leave it as it is.
    #[inline]
    pub fn changed_unless(
        self,
        stays: impl FnOnce(&Header) -> bool,
        change: impl FnOnce(Geometry) -> Result<Geometry>,
    ) -> Result<Self> {
        if stays(&self.header()?) { Ok(self) } else { Self::encode(&change(self.decode()?)?) }
    }

    /// As [`Self::changed_unless`], where that shows in the vertices or in the lack of arcs.
    #[inline]
    pub fn changed_unless_seen(
        self,
        stays: impl FnOnce(&View) -> bool,
        change: impl FnOnce(Geometry) -> Result<Geometry>,
    ) -> Result<Self> {
        self.read(|view| stays(view).then_some(self), |whole| Self::encode(&change(whole)?))
    }
}
