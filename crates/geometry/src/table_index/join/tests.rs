use std::convert::Infallible;

use super::*;
use crate::kernel::prepared::Location;
use crate::table_index::Key;
use crate::{Rect, Xy};

const SIZES: [usize; 8] = [0, 1, 8, 9, 64, 65, 700, 5000];

fn random_box(random: &mut fastrand::Rng, scale: f64) -> Rect {
    let corner = Xy::new(random.f64() - 0.5, random.f64() - 0.5) * scale;
    let size = if random.bool() { 0.0 } else { random.f64().powi(4) * scale / 4.0 };
    Rect::spanning(corner, corner + Xy::new(size, size))
}

fn random_keys(random: &mut fastrand::Rng, count: usize, scale: f64, systems: i32) -> Vec<Key> {
    let key = |_| {
        let has_empty = random.u8(..20) == 0;
        let bounds = if has_empty { Rect::EMPTY } else { random_box(random, scale) };
        Key { bounds, srid: Some(random.i32(0..systems)), has_empty, only_points: false }
    };
    (0..count).map(key).collect()
}

fn found(index: &JoinIndex, filter: impl Fn(i32) -> Filter) -> Vec<usize> {
    let (mut walk, unrefined) = (Walk::default(), None::<fn(i32, &Rect) -> bool>);
    let next = || walk.next(index, |srid| Ok::<_, Infallible>(filter(srid)), unrefined).unwrap();
    let mut rows: Vec<usize> = std::iter::from_fn(next).collect();
    rows.sort_unstable();
    rows
}

#[test]
fn a_window_finds_each_box_that_it_meets_once_and_few_others() {
    let mut random = fastrand::Rng::with_seed(1);
    for (count, scale) in SIZES.into_iter().flat_map(|n| [1e-60, 1.0, 1e300].map(|s| (n, s))) {
        let keys = random_keys(&mut random, count, scale, 1);
        let index = JoinIndex::new(count, |row| Some(keys[row]));
        let touching = keys.iter().filter(|key| !key.has_empty).map(|key| Rect::at(key.bounds.max));
        for window in touching.take(20).chain([random_box(&mut random, scale)]) {
            let mut rows = found(&index, |_| Filter::Window(window));
            let candidates = rows.len();
            rows.retain(|&row| keys[row].bounds.intersects(&window));
            let expected = (0..count).filter(|&row| keys[row].bounds.intersects(&window));
            assert_eq!(rows, expected.collect::<Vec<_>>());
            assert!(scale != 1.0 || candidates <= rows.len() + 1);
        }
    }
}

#[test]
fn each_system_has_a_filter_of_its_own() {
    let keys = random_keys(&mut fastrand::Rng::with_seed(2), 500, 1.0, 3);
    let index = JoinIndex::new(keys.len(), |row| Some(keys[row]).filter(|_| row != 7));
    let rows = found(&index, |srid| match srid {
        0 => Filter::Nothing,
        1 => Filter::EmptyRows,
        _ => Filter::Everything,
    });
    let is_wanted = |key: &Key| key.srid == Some(2) || (key.srid == Some(1) && key.has_empty);
    assert_eq!(rows, (0..500).filter(|&row| row != 7 && is_wanted(&keys[row])).collect::<Vec<_>>());
}

#[test]
fn rows_come_nearest_first_and_empty_ones_last() {
    let mut random = fastrand::Rng::with_seed(3);
    for count in SIZES {
        let keys = random_keys(&mut random, count, 1.0, 1);
        let (index, origin) =
            (JoinIndex::new(count, |row| Some(keys[row])), random_box(&mut random, 1.0));
        let distance =
            |key: &Key| (!key.has_empty).then(|| origin.distance(&Rect::at(key.bounds.centre())));
        let (mut search, mut distances) = (NearestFirst::default(), Vec::new());
        assert!(search.start(&index, 0));
        while let Some(step) = search.next(&index, |key| origin.distance(&key.bounds)) {
            match step {
                Nearest::Candidate(row) => search.measured(row, distance(&keys[row])),
                Nearest::Certain(row) => distances.push(distance(&keys[row]).unwrap_or(f64::MAX)),
            }
        }
        assert!(distances.len() == count && distances.is_sorted());
        assert_eq!(search.start(&index, 4326), count == 0);
    }
}

#[test]
fn the_grid_locates_as_the_shape_itself_does() {
    let mut random = fastrand::Rng::with_seed(4);
    let mut seen = [0; 3];
    for vertices in [3, 4, 10, 100, 1000].repeat(4) {
        // On a lattice, so that many points lie on edges and on the sides of cells.
        let mut ring = |radius: f64| {
            let corners = (0..vertices).map(|corner| {
                let angle = f64::from(corner) * std::f64::consts::TAU / f64::from(vertices);
                let radius = radius * (1.0 + random.f64() / 4.0);
                format!("{} {}", (radius * angle.cos()).round(), (radius * angle.sin()).round())
            });
            let corners: Vec<String> = corners.collect();
            format!("({},{})", corners.join(","), corners[0])
        };
        let text = format!("POLYGON({},{})", ring(64.0), ring(20.0));
        let locator = Locator::new(&crate::format::wkt::read(&text).unwrap().shape);
        for _ in 0..5000 {
            let [x, y] = [(); 2].map(|()| f64::from(random.i32(-170..170)) / 2.0);
            let expected = locator.prepared.locate(Xy::new(x, y));
            seen[expected as usize] += 1;
            assert_eq!(locator.locate(Xy::new(x, y)), expected, "{x} {y} in {text}");
        }
    }
    assert!(seen.iter().all(|count| *count > 100), "{seen:?}");
}

#[test]
fn a_ring_of_one_vertex_does_not_speak_for_the_cells_beside_it() {
    let text = "MULTIPOLYGON(((0 0,1 0,1 16,0 16,0 0)),((15 0,16 0,16 16,15 16,15 0)),((8 8)))";
    let locator = Locator::new(&crate::format::wkt::read(text).unwrap().shape);
    assert_eq!(locator.locate(Xy::new(8.0, 8.0)), Location::Boundary);
    assert_eq!(locator.locate(Xy::new(4.0, 8.0)), Location::Exterior);
}
