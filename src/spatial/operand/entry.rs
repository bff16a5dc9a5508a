//! All that is kept about one geometry value.

use std::any::Any;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use pgrx::pg_sys::{self, CommandId};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::kernel::prepared::Prepared;
use sqlmm_geometry::{Coord, Geometry};

use crate::bridge::{Result, ToastId, Varlena};
use crate::spatial::reference;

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
    aligned: RefCell<Option<(Rc<Entry>, CommandId)>>,
    derived: RefCell<Option<Derived>>,
    /// The bytes counted for it while it is in the cache.
    pub charged: Cell<Option<usize>>,
}

struct Derived {
    value: Rc<dyn Any>,
    size: usize,
    command: CommandId,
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
            aligned: RefCell::new(None),
            derived: RefCell::new(None),
            charged: Cell::new(None),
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
        let aligned = self.aligned.borrow().as_ref().map_or(0, |(entry, _)| entry.size());
        let derived = self.derived.borrow().as_ref().map_or(0, |derived| derived.size);
        size_of::<Self>() + OVERHEAD + copy + prepared + aligned + derived
    }

    /// The entry of its copy in another reference system.
    pub fn aligned(
        &self,
        srid: i32,
        decode: impl FnOnce() -> Result<Geometry>,
    ) -> Result<Rc<Self>> {
        if let Some((moved, command)) = &*self.aligned.borrow()
            && (moved.header.srid, *command) == (srid, current_command())
        {
            return Ok(Rc::clone(moved));
        }
        let geometry = reference::aligned(decode()?, srid)?;
        let header = Header {
            kind: geometry.kind(),
            dims: geometry.dims,
            srid,
            bounds: geometry.shape.bounds(),
        };
        let moved = Rc::new(Self {
            transformed_size: geometry.shape.vertex_count() * size_of::<Coord>(),
            transformed: Some(geometry),
            ..Self::new(header, Identity::Unknown)
        });
        self.aligned.replace(Some((Rc::clone(&moved), current_command())));
        Ok(moved)
    }

    pub fn derived<T: Any>(&self, build: impl FnOnce() -> Result<(T, usize)>) -> Result<Rc<T>> {
        if let Some(kept) =
            self.derived.borrow().as_ref().filter(|kept| kept.command == current_command())
            && let Ok(value) = Rc::clone(&kept.value).downcast()
        {
            return Ok(value);
        }
        let (value, size) = build().map(|(value, size)| (Rc::new(value), size))?;
        self.derived.replace(Some(Derived {
            value: value.clone(),
            size,
            command: current_command(),
        }));
        Ok(value)
    }
}

/// It moves on whenever the transaction has changed a table, which may be that of reference systems.
fn current_command() -> CommandId {
    // SAFETY: reads a counter.
    unsafe { pg_sys::GetCurrentCommandId(false) }
}
