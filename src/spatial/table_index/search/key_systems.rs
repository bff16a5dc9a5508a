//! Reads from the top of a GiST index which SRIDs its keys have.

use pgrx::pg_sys::{self, BlockNumber, IndexTupleData, Relation};
use sqlmm_geometry::table_index::Key;

use crate::bridge::FromDatum;

/// One page tells, unless SRIDs are mixed. An SRID that is missed costs only rechecks of its rows.
const MAX_PAGES: usize = 128;

const ROOT: BlockNumber = 0;
const HAS_NULLS: u16 = 0x8000;

/// # Safety
/// The index must be an open GiST index, with our keys in this column.
pub unsafe fn key_systems(index: Relation, column: i16) -> Vec<i32> {
    let (mut srids, mut pages) = (Vec::new(), vec![ROOT]);
    for turn in 0..MAX_PAGES {
        let Some(&block) = pages.get(turn) else { break };
        // SAFETY: the page is pinned and locked while it is read, and its special space is GiST's.
        // An error in between is followed by an abort, which releases both.
        unsafe {
            let buffer = pg_sys::ReadBuffer(index, block);
            pg_sys::LockBuffer(buffer, pg_sys::BUFFER_LOCK_SHARE as i32);
            let page = pg_sys::BufferGetPage(buffer);
            let header = &*page.cast::<pg_sys::PageHeaderData>();
            let opaque = page.add(header.pd_special.into()).cast::<pg_sys::GISTPageOpaqueData>();
            let has = |flag: u32| u32::from((*opaque).flags) & flag != 0;
            let is_unused = header.pd_upper == 0 || has(pg_sys::F_DELETED);
            let count = if is_unused { 0 } else { pg_sys::PageGetMaxOffsetNumber(page) };
            for item in header.pd_linp.as_slice(count.into()) {
                let tuple = page.add(item.lp_off() as usize).cast::<IndexTupleData>();
                match key_of(tuple, index, column).map(|key| key.srid) {
                    Some(Some(srid)) if !srids.contains(&srid) => srids.push(srid),
                    Some(None) if !has(pg_sys::F_LEAF) => {
                        let child = (*tuple).t_tid.ip_blkid;
                        pages.push(u32::from(child.bi_hi) << 16 | u32::from(child.bi_lo));
                    }
                    _ => {}
                }
            }
            pg_sys::UnlockReleaseBuffer(buffer);
        }
    }
    srids
}

/// # Safety
/// The tuple must be one of the index, and the column must hold our keys.
#[inline(always)]
unsafe fn key_of(tuple: *mut IndexTupleData, index: Relation, column: i16) -> Option<Key> {
    // SAFETY: the header is followed by a bitmap if there are nulls, and otherwise by the columns.
    unsafe {
        let (after_header, bit) = (tuple.add(1).cast::<u8>(), column as usize - 1);
        let datum = match (*tuple).t_info & HAS_NULLS != 0 {
            false if column == 1 => after_header.into(),
            true if *after_header.add(bit / 8) >> (bit % 8) & 1 == 0 => return None,
            _ => pg_sys::nocache_index_getattr(tuple, column.into(), (*index).rd_att),
        };
        Key::from_datum(datum).ok()
    }
}
