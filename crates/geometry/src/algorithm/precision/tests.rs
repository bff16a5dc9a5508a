use super::*;
use crate::algorithm::measure;
use crate::algorithm::overlay::tests::{read, valid_area};
use crate::format::wkt;
use crate::random::{Generator, Numbers};

fn grid(size: f64) -> Grid {
    Grid::new(size).unwrap().unwrap()
}

#[test]
fn results_are_valid_on_the_grid_and_near_the_exact_ones() {
    type Exact = fn(&Geometry, &Geometry) -> Result<Geometry>;
    let operations: [(Operation, Exact); 4] = [
        (Operation::Intersection, overlay::intersection),
        (Operation::Union, overlay::union),
        (Operation::Difference, overlay::difference),
        (Operation::SymDifference, overlay::sym_difference),
    ];
    for (numbers, cells) in
        [(Numbers::Grid(16), 0.5), (Numbers::Within(9.0), 1.0), (Numbers::Within(9.0), 100.0)]
    {
        let mut generator = Generator::new(1, numbers);
        generator.curves = false;
        for (operation, exact) in operations.into_iter().cycle().take(200) {
            let (a, b) = (generator.geometry(), generator.geometry());
            let result = overlay(operation, [&a, &b], grid(1.0 / cells)).unwrap();
            let ordinates: Vec<f64> = result.shape.coords().flat_map(|c| [c.x, c.y]).collect();
            assert!(
                ordinates
                    .into_iter()
                    .all(|ordinate| (ordinate * cells).round() / cells == ordinate)
            );
            let exact = exact(&a, &b).unwrap().shape;
            let slack = 0.71 / cells * measure::perimeter(&exact);
            assert!((valid_area(Ok(result)) - measure::area(&exact)).abs() <= slack);
        }
    }
}

#[test]
fn a_hairline_between_two_borders_closes() {
    let west = read("POLYGON((0 0,5 0,8 10,0 10,0 0))");
    let east = read("POLYGON((5 0,9 0,9 10,8 10,6.0000001 3.3333333,5 0))");
    assert_eq!(overlay::union(&west, &east).unwrap().shape.sequences().count(), 2);
    let united = overlay(Operation::Union, [&west, &east], grid(0.001)).unwrap();
    assert_eq!((united.shape.sequences().count(), valid_area(Ok(united))), (1, 90.0));
}

#[test]
fn reduction_drops_what_collapses_and_keeps_z() {
    for (text, expected) in [
        ("POINT Z (2.5 -1.5 0.25)", "POINT Z (3 -1 0.25)"),
        ("MULTILINESTRING((0 0,0.1 0),(0 0,4.2 4,4 0,0 4))", "MULTILINESTRING((0 0,4 4,4 0,0 4))"),
        ("POLYGON((0 0,9 0,9 0.1,0 0))", "POLYGON EMPTY"),
        ("POLYGON Z ((0 0 1,9.2 0 2,9 8.7 3,0 0 1))", "POLYGON Z ((0 0 1,9 0 2,9 9 3,0 0 1))"),
        ("POLYGON((0 1,1 0,1 1,0 1))", "POLYGON((0 1,1 0,1 1,0 1))"),
    ] {
        assert_eq!(wkt::write(&reduce_precision(&read(text), grid(1.0)).unwrap()), expected);
    }
}

#[test]
fn extreme_numbers_give_a_valid_result_or_a_range_error() {
    let mut generator = Generator::new(2, Numbers::Extreme);
    generator.curves = false;
    for _ in 0..500 {
        let Some(grid) = Grid::new(generator.number().abs()).unwrap() else { continue };
        match unary_union(&generator.geometry(), grid) {
            Ok(result) => assert!(validity::is_valid(&result.shape)),
            Err(error) => assert_eq!(error.condition, crate::Condition::OutOfRange),
        }
    }
}
