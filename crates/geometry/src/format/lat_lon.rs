//! Latitude and longitude as text, in degrees, minutes and seconds after a template.

use crate::{Condition, Error, Result, Xy};

const DEFAULT_TEMPLATE: &str = "D°M'S.SSS\"C";
const LONGEST_TEMPLATE: usize = 1024;
const LETTERS: [char; 4] = ['D', 'M', 'S', 'C'];
const COMPASS: usize = 3;

enum Piece {
    Literal(char),
    /// `letter` is a position in [`LETTERS`].
    Field {
        letter: usize,
        width: usize,
        decimals: usize,
    },
}

/// The latitude and then the longitude, each after the template, or after the default for an empty
/// one. A position past a pole or the antimeridian is brought into range.
pub fn write(position: Xy, template: &str) -> Result<String> {
    let pieces = parse(if template.is_empty() { DEFAULT_TEMPLATE } else { template })?;
    let within_half_turn = |degrees: f64| match degrees.abs() <= 180.0 {
        true => degrees,
        false => (degrees + 180.0).rem_euclid(360.0) - 180.0,
    };
    let (mut longitude, mut latitude) = (position.x, within_half_turn(position.y));
    if latitude.abs() > 90.0 {
        (longitude, latitude) = (longitude + 180.0, 180_f64.copysign(latitude) - latitude);
    }
    let angles = [(latitude, ['N', 'S']), (within_half_turn(longitude), ['E', 'W'])];
    Ok(angles.map(|(degrees, sides)| filled(&pieces, degrees, sides)).join(" "))
}

fn parse(template: &str) -> Result<Vec<Piece>> {
    let invalid = |fault: &str| {
        Error::new(Condition::InvalidArgument, format!("The template {fault}."))
            .with_hint("Use D, M, S and C once each, as in D M S.SS C.")
    };
    if template.len() > LONGEST_TEMPLATE {
        return Err(invalid(&format!("is longer than {LONGEST_TEMPLATE} bytes")));
    }
    let (mut pieces, mut seen) = (Vec::new(), [false; 4]);
    let mut characters = template.chars().peekable();
    while let Some(character) = characters.next() {
        let Some(letter) = LETTERS.iter().position(|letter| *letter == character) else {
            pieces.push(Piece::Literal(character));
            continue;
        };
        if std::mem::replace(&mut seen[letter], true) {
            return Err(invalid(&format!("has {character} in two places")));
        }
        let (mut width, mut decimals) = (1, 0);
        if letter != COMPASS {
            width += std::iter::from_fn(|| characters.next_if_eq(&character)).count();
            if characters.next_if_eq(&'.').is_some() {
                decimals = std::iter::from_fn(|| characters.next_if_eq(&character)).count();
            }
        }
        pieces.push(Piece::Field { letter, width, decimals });
    }
    match seen {
        [false, ..] => Err(invalid("has no degrees")),
        [_, false, true, _] => Err(invalid("has seconds but no minutes")),
        _ => Ok(pieces),
    }
}

fn filled(pieces: &[Piece], degrees: f64, [positive, negative]: [char; 2]) -> String {
    let decimals_of = |wanted: usize| {
        pieces.iter().find_map(|piece| match *piece {
            Piece::Field { letter, decimals, .. } if letter == wanted => Some(decimals),
            _ => None,
        })
    };
    let finest = (0..COMPASS).rfind(|letter| decimals_of(*letter).is_some()).unwrap_or(0);
    let mut values = [degrees.abs(), 0.0, 0.0];
    for unit in 0..finest {
        (values[unit], values[unit + 1]) = (values[unit].trunc(), values[unit].fract() * 60.0);
    }
    // Rounding may carry: 59.9999 seconds are a whole minute.
    values[finest] = super::number::rounded(values[finest], decimals_of(finest).unwrap_or(0));
    for unit in (1..=finest).rev() {
        if values[unit] >= 60.0 {
            (values[unit - 1], values[unit]) = (values[unit - 1] + 1.0, 0.0);
        }
    }
    if degrees < 0.0 && decimals_of(COMPASS).is_none() {
        values[0] = -values[0];
    }
    let text = |piece: &Piece| match *piece {
        Piece::Literal(character) => character.to_string(),
        Piece::Field { letter: COMPASS, .. } => {
            (if degrees < 0.0 { negative } else { positive }).to_string()
        }
        Piece::Field { letter, width, decimals } => format!("{:width$.decimals$}", values[letter]),
    };
    pieces.iter().map(text).collect()
}
