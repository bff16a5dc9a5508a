//! Transforms between systems that are given by their definitions, and have no SRID.

use std::cell::RefCell;
use std::rc::Rc;

use sqlmm_geometry::earth::reference::{System, Transform};

use crate::bridge::Result;

const MAX_RECENT: usize = 64;

thread_local! {
    /// The one that was used last comes last.
    static RECENT: RefCell<Vec<([String; 2], Rc<Transform>)>> = const { RefCell::new(Vec::new()) };
}

/// The transform between two definitions. It is cheap to ask for every row.
pub fn transform_between_definitions(from: &str, to: &str) -> Result<Rc<Transform>> {
    let known = RECENT.with_borrow_mut(|recent| {
        recent.iter().rposition(|(ends, _)| *ends == [from, to]).map(|found| recent.remove(found))
    });
    let (ends, transform) = match known.filter(|(_, transform)| !transform.is_spoiled()) {
        Some(known) => known,
        None => {
            let transform = Transform::new(System::new(from)?.into(), System::new(to)?.into())?;
            ([from, to].map(str::to_owned), Rc::new(transform))
        }
    };
    RECENT.with_borrow_mut(|recent| {
        recent.drain(..recent.len().saturating_sub(MAX_RECENT - 1));
        recent.push((ends, Rc::clone(&transform)));
    });
    Ok(transform)
}
