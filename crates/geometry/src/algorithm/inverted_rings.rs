//! Validity as Esri's model has it, in which a ring may touch itself to form a hole.
//!
//! Each ring is cut into simple loops where it touches itself. A loop of the exterior ring that runs
//! the other way round is a hole, and so is each loop of a hole. The usual rules then apply.

use std::collections::HashMap;
use std::ops::ControlFlow::{Break, Continue};

use crate::algorithm::validity::{self, Fault, Flaw};
use crate::kernel::index::{Chains, SegmentIndex};
use crate::model::linearize::linearize;
use crate::model::orientation::on_segment;
use crate::model::signed_area::signed_area;
use crate::{Coord, Curve, Rect, Result, Shape, Xy, interrupt};

/// The first flaw that remains when such rings are allowed.
pub fn flaw_allowing_inverted_rings(shape: &Shape) -> Result<Option<Flaw>> {
    match validity::check(shape) {
        Err(Flaw { fault: Fault::RingSelfIntersection, .. }) => {
            let mut shape = linearize(shape, None)?;
            Ok(separate_loops(&mut shape).and_then(|()| validity::check(&shape)).err())
        }
        outcome => Ok(outcome.err()),
    }
}

fn separate_loops(shape: &mut Shape) -> std::result::Result<(), Flaw> {
    let surface = match shape {
        Shape::Surface(surface) => surface,
        Shape::Collection(all) => return all.members.iter_mut().try_for_each(separate_loops),
        Shape::Point(_) | Shape::Curve(_) => return Ok(()),
    };
    for (number, ring) in std::mem::take(&mut surface.rings).into_iter().enumerate() {
        let mut loops: Vec<(f64, Curve)> =
            simple_loops(&ring).into_iter().map(|found| (signed_area(&found), found)).collect();
        loops.sort_by(|a, b| b.0.abs().total_cmp(&a.0.abs()));
        let Some(((whole, largest), others)) = loops.split_first() else {
            surface.rings.push(ring);
            continue;
        };
        // Such a loop is an island that hangs on at one point.
        let is_island =
            |area: f64| area != 0.0 && (area.signum() == whole.signum()) == (number == 0);
        if let Some((_, island)) = others.iter().find(|(area, _)| is_island(*area)) {
            let place = island.start().or(largest.start()).map(Coord::xy).unwrap_or_default();
            return Err(Flaw { fault: Fault::DisconnectedInterior, place });
        }
        surface.rings.extend(loops.into_iter().map(|(_, found)| found));
    }
    Ok(())
}

fn simple_loops(ring: &Curve) -> Vec<Curve> {
    let (mut loops, mut path, mut visits) = (Vec::new(), Vec::<Coord>::new(), HashMap::new());
    for vertex in with_touches(ring) {
        if let Some(&first) = visits.get(&vertex.key()) {
            let mut closed = path.split_off(first);
            closed.iter().for_each(|left| _ = visits.remove(&left.xy().key()));
            closed.push(vertex.into());
            loops.push(Curve::Line(closed));
        }
        visits.insert(vertex.key(), path.len());
        path.push(vertex.into());
    }
    loops
}

/// The ring's positions, with a further one wherever a vertex lies within a segment.
///
/// One segment for each vertex is enough: two would cross or overlap, which is a flaw anyway.
fn with_touches(ring: &Curve) -> Vec<Xy> {
    let mut chains = Chains::default();
    chains.push_distinct(ring.coords().map(Coord::xy));
    let index = SegmentIndex::new(chains);
    let vertices = index.chains().vertices();
    let mut places: Vec<(usize, f64, Xy)> = Vec::new();
    for (position, &vertex) in vertices.iter().enumerate() {
        interrupt::check();
        places.push((position, 0.0, vertex));
        let _ = index.window(&Rect::at(vertex), |edge| {
            if !edge.ends.contains(&vertex) && on_segment(edge.ends, vertex) {
                places.push((edge.position, vertex.distance(edge.ends[0]), vertex));
                return Break(());
            }
            Continue(())
        });
    }
    interrupt::sort_by(&mut places, |a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    places.dedup_by_key(|place| place.2);
    places.into_iter().map(|place| place.2).collect()
}
