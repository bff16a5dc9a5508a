use geo::Relate;

use crate::algorithm::relate::{Matrix, Pattern, Predicate, matches, relate};
use crate::algorithm::validity;
use crate::kernel::prepared::Prepared;
use crate::random::{Generator, Numbers};
use crate::{Dims, Kind, Shape};

fn straight(seed: u64, numbers: Numbers) -> Generator {
    Generator { curves: false, empties: false, ..Generator::new(seed, numbers) }
}

fn valid(random: &mut Generator, kinds: &[Kind]) -> Shape {
    let kind = kinds[random.rng.usize(..kinds.len())];
    let mut shapes = std::iter::repeat_with(|| random.shape(kind, Dims::XY));
    shapes.find(|shape| validity::is_valid(shape) && validity::is_simple(shape)).unwrap()
}

#[test]
fn plain_shapes_agree_with_geo() {
    let mut random = straight(9, Numbers::Grid(5));
    let pool: Vec<Shape> = (0..70).map(|_| valid(&mut random, &Kind::ALL[1..7])).collect();
    for (a, b) in pool.iter().flat_map(|a| pool.iter().map(move |b| (a, b))) {
        let ours = relate(&Prepared::new(a), &Prepared::new(b)).to_string();
        let theirs = a.to_geo().unwrap().relate(&b.to_geo().unwrap());
        assert!(theirs.matches(&ours).unwrap(), "{ours} is not {theirs:?} for {a:?} and {b:?}");
    }
}

fn by_definition(predicate: Predicate, matrix: &Matrix, are_curves: bool) -> bool {
    let patterns = match predicate {
        Predicate::Equals => "**F**FFF*",
        Predicate::Disjoint => "FF*FF****",
        Predicate::Intersects => "T******** *T******* ***T***** ****T****",
        Predicate::Touches => "FT******* F**T***** F***T****",
        Predicate::Crosses if are_curves => "0********",
        Predicate::Crosses => "T*T******",
        Predicate::Within => "T*F**F***",
        Predicate::Contains => "T*****FF*",
        Predicate::Overlaps if are_curves => "1*T***T**",
        Predicate::Overlaps => "T*T***T**",
        Predicate::Covers => "T*****FF* *T****FF* ***T**FF* ****T*FF*",
        Predicate::CoveredBy => "T*F**F*** *TF**F*** **FT*F*** **F*TF***",
    };
    patterns.split(' ').any(|pattern| pattern.parse::<Pattern>().unwrap().matches(matrix))
}

/// Collections of valid members, which overlap freely.
fn pairs(seed: u64, count: usize) -> impl Iterator<Item = [Shape; 2]> {
    let mut random = straight(seed, Numbers::Grid(4));
    let mut any = move || {
        let members = (0..random.rng.usize(1..4)).map(|_| valid(&mut random, &Kind::ALL[1..4]));
        Shape::simplest(members.collect())
    };
    std::iter::repeat_with(move || [any(), any()]).take(count)
}

#[test]
fn every_shortcut_agrees_with_the_whole_matrix() {
    let mut rng = fastrand::Rng::with_seed(10);
    for shapes in pairs(10, 2000) {
        let [a, b] = shapes.each_ref().map(Prepared::new);
        let (matrix, dimensions) = (relate(&a, &b), [a.dimension(), b.dimension()]);
        for predicate in Predicate::ALL.into_iter().filter(|p| p.is_defined_for(dimensions)) {
            let expected = by_definition(predicate, &matrix, dimensions == [1, 1]);
            let by_point = |position: usize, other: &Prepared| match &shapes[position] {
                Shape::Point(Some(point)) => {
                    predicate.by_location(position, other.locate(point.xy()))
                }
                _ => None,
            };
            let by_boxes = predicate.by_boxes([&a.bounds(), &b.bounds()]);
            let answers =
                [Some(predicate.holds(&a, &b)), by_boxes, by_point(0, &b), by_point(1, &a)];
            assert!(!answers.contains(&Some(!expected)), "{predicate:?} of {shapes:?}");
        }
        let text: String = (0..9)
            .map(|_| rng.choice("TF012***************".as_bytes()).map(|b| char::from(*b)).unwrap())
            .collect();
        let pattern: Pattern = text.parse().unwrap();
        let shortcut =
            !pattern.is_excluded_by([&a.bounds(), &b.bounds()]) && matches(&a, &b, pattern);
        assert_eq!(shortcut, pattern.matches(&matrix), "{text} of {shapes:?}");
    }
}

#[test]
fn exchanging_shearing_and_scaling_keep_the_matrix() {
    for (shapes, exponent) in pairs(11, 900).zip([0, 1000, -1060].into_iter().cycle()) {
        let scale = f64::from(exponent).exp2();
        let [a, b] = shapes.each_ref().map(Prepared::new);
        let [c, d] = shapes.clone().map(|mut shape| {
            shape.for_each_coord_mut(|c| {
                (c.x, c.y) = ((3.0 * c.y - c.x) * scale, (c.y + 2.0 * c.x) * scale)
            });
            Prepared::new(&shape)
        });
        assert_eq!(relate(&a, &b), relate(&d, &c).transposed(), "{shapes:?}");
    }
}

#[test]
fn anything_equals_itself_and_relates_symmetrically() {
    for numbers in [Numbers::Grid(4), Numbers::Within(1e3), Numbers::Extreme] {
        let mut random = Generator::new(12, numbers);
        for _ in 0..60 {
            let shapes = [(); 2].map(|()| random.shape(Kind::Geometry, Dims::XY));
            let [a, b] = shapes.each_ref().map(Prepared::new);
            assert_eq!(relate(&a, &b), relate(&b, &a).transposed(), "{shapes:?}");
            assert_eq!(Predicate::Equals.holds(&a, &a), a.dimension() >= 0, "{shapes:?}");
        }
    }
}
