//! All that is kept about one geometry value.

use std::any::Any;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use sqlmm_geometry::earth::reference::{Transform, Windows};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::kernel::prepared::Prepared;
use sqlmm_geometry::{Coord, Geometry, Shape};

use crate::bridge::{Result, ToastId, Varlena};
use crate::spatial::reference::lookup::catalog_version;

/// What tells a value from all others without fetching or decompressing it.
#[derive(Clone, Copy, PartialEq)]
pub enum Identity<Bytes> {
    Toasted(ToastId),
    Inline {
        bytes: Bytes,
        is_compressed: bool,
    },
    /// A pointer into the server's memory, which equals nothing.
    Unknown,
}

impl<'a> Identity<&'a [u8]> {
    #[inline]
    pub fn of(value: &'a Varlena) -> Self {
        let inline = |bytes, is_compressed| Self::Inline { bytes, is_compressed };
        (value.toast_id().map(Self::Toasted))
            .or_else(|| value.in_place().map(|bytes| inline(bytes, false)))
            .or_else(|| value.compressed().map(|bytes| inline(bytes, true)))
            .unwrap_or(Self::Unknown)
    }
}

pub struct Entry {
    pub header: Header,
    identity: Identity<Box<[u8]>>,
    /// The value itself, if it was computed here and is stored nowhere.
    pub transformed: Option<Geometry>,
    transformed_size: usize,
    pub prepared: OnceCell<Prepared>,
    foreign: OnceCell<Box<Foreign>>,
    derived: RefCell<Option<Derived>>,
    /// The bytes counted for it while it is in the cache.
    pub charged: Cell<Option<usize>>,
}

/// What meeting operands of other systems has called for. A transform is replaced when either of
/// its systems changes, so each part is valid for as long as its transform is the current one.
#[derive(Default)]
struct Foreign {
    reprojected: RefCell<Option<Reprojected>>,
    windows: RefCell<Option<(Rc<Transform>, Option<Windows>)>>,
    boxed: OnceCell<Rc<Entry>>,
}

struct Reprojected {
    transform: Rc<Transform>,
    sheet_shift: f64,
    outcome: sqlmm_geometry::Result<Rc<Entry>>,
}

struct Derived {
    value: Rc<dyn Any>,
    size: usize,
    catalog_version: u64,
}

impl Entry {
    pub fn new(header: Header, identity: Identity<&[u8]>) -> Self {
        let identity = match identity {
            Identity::Toasted(id) => Identity::Toasted(id),
            Identity::Inline { bytes, is_compressed } => {
                Identity::Inline { bytes: bytes.into(), is_compressed }
            }
            Identity::Unknown => Identity::Unknown,
        };
        Self {
            header,
            identity,
            transformed: None,
            transformed_size: 0,
            prepared: OnceCell::new(),
            foreign: OnceCell::new(),
            derived: RefCell::new(None),
            charged: Cell::new(None),
        }
    }

    /// The entry of a value that is stored nowhere.
    pub fn computed(geometry: Geometry) -> Self {
        let Geometry { srid, dims, shape } = &geometry;
        let header =
            Header { kind: shape.kind(), dims: *dims, srid: *srid, bounds: shape.bounds() };
        Self {
            transformed_size: shape.vertex_count() * size_of::<Coord>(),
            transformed: Some(geometry),
            ..Self::new(header, Identity::Unknown)
        }
    }

    #[inline]
    pub fn is(&self, other: Identity<&[u8]>) -> bool {
        match &self.identity {
            Identity::Toasted(id) => other == Identity::Toasted(*id),
            Identity::Inline { bytes, is_compressed } => {
                other == Identity::Inline { bytes, is_compressed: *is_compressed }
            }
            Identity::Unknown => false,
        }
    }

    pub fn size(&self) -> usize {
        // What the allocator and the cache's table spend on an entry's dozen blocks.
        const OVERHEAD: usize = 256;
        let copy = match &self.identity {
            Identity::Inline { bytes, .. } => bytes.len(),
            _ => self.transformed_size,
        };
        let prepared = self.prepared.get().map_or(0, Prepared::heap_size);
        let foreign = self.foreign.get().map_or(0, |foreign| foreign.size());
        let derived = self.derived.borrow().as_ref().map_or(0, |derived| derived.size);
        size_of::<Self>() + OVERHEAD + copy + prepared + foreign + derived
    }

    /// The entry of its copy in another reference system, or why that system cannot show it.
    pub fn reprojected(
        &self,
        transform: Rc<Transform>,
        srid: i32,
        sheet_shift: f64,
        decode: impl FnOnce() -> Result<Geometry>,
    ) -> Result<sqlmm_geometry::Result<Rc<Self>>> {
        let kept = &self.foreign.get_or_init(Box::default).reprojected;
        if let Some(kept) = &*kept.borrow()
            && Rc::ptr_eq(&kept.transform, &transform)
            && kept.sheet_shift == sheet_shift
        {
            return Ok(kept.outcome.clone());
        }
        let outcome = transform.reproject(decode()?, srid, sheet_shift);
        let outcome = outcome.map(|moved| Rc::new(Self::computed(moved)));
        kept.replace(Some(Reprojected { transform, sheet_shift, outcome: outcome.clone() }));
        Ok(outcome)
    }

    /// Where its box lies in another reference system.
    pub fn windows(&self, transform: Rc<Transform>) -> Option<Windows> {
        let kept = &self.foreign.get_or_init(Box::default).windows;
        if let Some((used, windows)) = &*kept.borrow()
            && Rc::ptr_eq(used, &transform)
        {
            return *windows;
        }
        let windows = transform.windows(&self.header.bounds);
        kept.replace(Some((transform, windows)));
        windows
    }

    /// The entry of its box, which may be flat.
    pub fn boxed(&self) -> Rc<Self> {
        let Header { srid, bounds, .. } = self.header;
        let shape = || match [bounds.width(), bounds.height()] {
            [0.0, 0.0] => Shape::point(bounds.min),
            [0.0, _] | [_, 0.0] => Shape::line(vec![bounds.min.into(), bounds.max.into()]),
            _ => Shape::rectangle(&bounds),
        };
        let kept = &self.foreign.get_or_init(Box::default).boxed;
        Rc::clone(kept.get_or_init(|| Rc::new(Self::computed(Geometry::planar(srid, shape())))))
    }

    pub fn derived<T: Any>(&self, build: impl FnOnce() -> Result<(T, usize)>) -> Result<Rc<T>> {
        if let Some(kept) =
            self.derived.borrow().as_ref().filter(|kept| kept.catalog_version == catalog_version())
            && let Ok(value) = Rc::clone(&kept.value).downcast()
        {
            return Ok(value);
        }
        let catalog_version = catalog_version();
        let (value, size) = build().map(|(value, size)| (Rc::new(value), size))?;
        self.derived.replace(Some(Derived { value: value.clone(), size, catalog_version }));
        Ok(value)
    }
}

impl Foreign {
    fn size(&self) -> usize {
        let reprojected = self.reprojected.borrow();
        let moved = reprojected.as_ref().and_then(|kept| kept.outcome.as_ref().ok());
        size_of::<Self>()
            + moved.into_iter().chain(self.boxed.get()).map(|e| e.size()).sum::<usize>()
    }
}
