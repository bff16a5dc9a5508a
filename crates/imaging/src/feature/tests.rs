use fastrand::Rng;

use super::*;
use crate::orientation::Orientation;
use crate::{Channels, Raster, Size};

/// Patches of random colours, with a random amount of noise.
fn random_picture(random: &mut Rng) -> (Picture, Size) {
    let size = Size { height: random.u32(1..24), width: random.u32(1..24) };
    let colors: Vec<[u8; 3]> = (0..4).map(|_| [0; 3].map(|_| random.u8(..))).collect();
    let (patch, noise) = (random.usize(1..200), random.u8(..));
    let pixel = |n: usize| colors[n / patch % 4].map(|sample| sample ^ (random.u8(..) & noise));
    let raster = Raster::new(size, Channels::Rgb, (0..size.pixels()).flat_map(pixel).collect());
    let (extent, orientation) = (size.into(), Orientation::default());
    (Picture { raster, extent, orientation, is_lossy: false, damage: Default::default() }, size)
}

fn random_features(random: &mut Rng) -> Features {
    let (picture, size) = random_picture(random);
    Features::extract(picture, size).unwrap()
}

fn random_fingerprint(random: &mut Rng) -> Fingerprint {
    let (picture, size) = random_picture(random);
    Fingerprint::extract(picture, size).unwrap()
}

#[test]
fn a_key_bounds_the_distance_of_fingerprints_from_below() {
    let mut random = Rng::with_seed(5);
    for _ in 0..300 {
        let [wanted, one, other] = [(); 3].map(|()| random_fingerprint(&mut random));
        let (point, distance) = (FingerprintKey::of(one), wanted.distance(&one));
        let both = FingerprintKey::from_bytes(&point.union(&FingerprintKey::of(other)).to_bytes())
            .unwrap();
        assert_eq!((point.lower_bound(&wanted), one.distance(&wanted)), (distance, distance));
        assert!(both.lower_bound(&wanted) <= distance.min(wanted.distance(&other)));
        assert_eq!(one.to_string().parse(), Ok(one));
    }
}

fn list_of(features: &Features, weights: [f64; 4]) -> FeatureList {
    let add = |list: FeatureList, kind: Kind| list.and(features.get(kind), weights[kind as usize]);
    Kind::ALL.into_iter().try_fold(FeatureList::default(), add).unwrap()
}

#[test]
fn a_key_bounds_every_score_from_below() {
    let mut random = Rng::with_seed(1);
    for round in 0..500 {
        let [wanted, one, other] = [(); 3].map(|()| random_features(&mut random));
        let weight =
            |kind| if round % 5 == 4 { random.f64() } else { f64::from(kind == round % 5) };
        let query = Query::new(&list_of(&wanted, [0, 1, 2, 3].map(weight)));
        let (key, score) = (Key::from_bytes(&Key::of(&one).to_bytes()).unwrap(), query.score(&one));
        assert!((0.0..=100.0).contains(&score));
        assert!(query.lower_bound(&key) <= score);
        assert!(query.lower_bound(&key.union(&Key::of(&other))) <= query.lower_bound(&key));
        assert_eq!((query.score(&wanted), query.lower_bound(&Key::of(&wanted))), (0.0, 0.0));
    }
}

#[test]
fn text_and_bytes_lose_nothing() {
    let mut random = Rng::with_seed(2);
    for _ in 0..100 {
        let features = random_features(&mut random);
        let list = list_of(&features, [random.f64(), 0.0, 1e300, 1e-300]);
        assert_eq!(list.to_string().parse().as_ref(), Ok(&list));
        assert_eq!(FeatureList::from_bytes(&list.to_bytes()), Ok(list));
        assert_eq!(Features::from_bytes(&features.to_bytes()), Ok(features));
    }
}

#[test]
fn what_binary_input_accepts_text_input_accepts() {
    let mut random = Rng::with_seed(3);
    for _ in 0..500 {
        let mut bytes = list_of(&random_features(&mut random), [1.0; 4]).to_bytes();
        let position = random.usize(..bytes.len());
        bytes[position] = random.u8(..);
        if let Ok(list) = FeatureList::from_bytes(&bytes) {
            assert_eq!(list.to_string().parse(), Ok(list));
        }
        assert!(FeatureList::from_bytes(&bytes[..position]).is_err());
    }
}

#[test]
fn a_split_places_every_key_and_leaves_no_group_small() {
    let mut random = Rng::with_seed(4);
    for count in 2..30 {
        let different: Vec<_> =
            (0..count).map(|_| Key::of(&random_features(&mut random))).collect();
        for keys in [different, vec![Key::NOTHING; count], vec![Key::ANYTHING; count]] {
            let groups = Key::split(&keys);
            let mut placed = groups.concat();
            placed.sort_unstable();
            assert!(placed.into_iter().eq(0..count));
            assert!(groups.iter().all(|group| 3 * group.len() >= count));
        }
    }
}
