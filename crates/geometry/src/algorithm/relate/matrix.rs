//! Intersection matrices and the patterns that they are matched against (clause 4.1.2.1).

use std::fmt::{self, Write};
use std::str::FromStr;

use crate::kernel::edge::{are_apart, with_margin};
use crate::kernel::prepared::Location::{self, Boundary, Exterior, Interior};
use crate::{Condition, Error, Rect, Result};

const EMPTY: i8 = -1;

/// The dimensions in which interior, boundary and exterior of two shapes meet, row by row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Matrix([i8; 9]);

const fn cell(first: Location, second: Location) -> usize {
    3 * first as usize + second as usize
}

/// The cells in which the shapes themselves meet.
const SHARED: [usize; 4] = [
    cell(Interior, Interior),
    cell(Interior, Boundary),
    cell(Boundary, Interior),
    cell(Boundary, Boundary),
];

/// For each shape, the cells in which it reaches outside the other.
const OUTSIDE: [[usize; 2]; 2] = [
    [cell(Interior, Exterior), cell(Boundary, Exterior)],
    [cell(Exterior, Interior), cell(Exterior, Boundary)],
];

fn transpose<T: Copy>(cells: [T; 9]) -> [T; 9] {
    std::array::from_fn(|cell| cells[cell % 3 * 3 + cell / 3])
}

impl Matrix {
    /// What holds for any two shapes: their exteriors overlap.
    pub(super) const LEAST: Self =
        Self([EMPTY, EMPTY, EMPTY, EMPTY, EMPTY, EMPTY, EMPTY, EMPTY, 2]);

    /// Records that two locations have something of this dimension in common.
    #[inline]
    pub(super) fn raise(&mut self, [first, second]: [Location; 2], dimension: i8) {
        let known = &mut self.0[cell(first, second)];
        *known = dimension.max(*known);
    }

    /// The matrix with the shapes exchanged.
    #[must_use]
    pub fn transposed(self) -> Self {
        Self(transpose(self.0))
    }

    pub(super) fn shapes_meet(&self) -> bool {
        SHARED.iter().any(|cell| self.0[*cell] != EMPTY)
    }
}

impl fmt::Display for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let symbol = |dimension: &i8| ['F', '0', '1', '2'][(dimension + 1) as usize];
        self.0.iter().map(symbol).try_for_each(|symbol| f.write_char(symbol))
    }
}

/// The least and the greatest dimension that each cell may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pattern {
    least: [i8; 9],
    most: [i8; 9],
}

impl Pattern {
    pub(crate) const fn of(symbols: &[u8; 9]) -> Self {
        let (mut least, mut most, mut cell) = ([EMPTY; 9], [2; 9], 0);
        while cell < 9 {
            match symbols[cell] {
                b'T' => least[cell] = 0,
                b'F' => most[cell] = EMPTY,
                b'*' => {}
                digit => (least[cell], most[cell]) = ((digit - b'0') as i8, (digit - b'0') as i8),
            }
            cell += 1;
        }
        Self { least, most }
    }

    pub fn matches(&self, matrix: &Matrix) -> bool {
        self.is_reached_by(matrix) && !self.is_exceeded_by(matrix)
    }

    /// The pattern for the shapes exchanged.
    #[must_use]
    pub fn transposed(self) -> Self {
        Self { least: transpose(self.least), most: transpose(self.most) }
    }

    /// Do the boxes of two shapes show that they cannot match?
    #[inline]
    pub fn is_excluded_by(&self, boxes: [&Rect; 2]) -> bool {
        let must_meet = SHARED.iter().any(|cell| self.least[*cell] != EMPTY);
        let sticks_out = |inner: usize| {
            OUTSIDE[inner].iter().all(|cell| self.most[*cell] == EMPTY)
                && !with_margin(boxes[1 - inner]).covers(boxes[inner])
        };
        (must_meet && are_apart(boxes)) || sticks_out(0) || sticks_out(1)
    }

    #[inline]
    pub(super) fn is_reached_by(&self, matrix: &Matrix) -> bool {
        matrix.0.iter().zip(self.least).all(|(found, least)| *found >= least)
    }

    #[inline]
    fn is_exceeded_by(&self, matrix: &Matrix) -> bool {
        matrix.0.iter().zip(self.most).any(|(found, most)| *found > most)
    }

    /// Is the outcome certain, however much the cells of a partial matrix still rise?
    #[inline]
    pub(super) fn is_settled_by(&self, matrix: &Matrix) -> bool {
        self.is_exceeded_by(matrix) || (self.most == [2; 9] && self.is_reached_by(matrix))
    }

    /// Does it matter what the first (0) or the second (1) shape has outside the other?
    pub(super) fn looks_outside(&self, shape: usize) -> bool {
        OUTSIDE[shape].iter().any(|cell| (self.least[*cell], self.most[*cell]) != (EMPTY, 2))
    }
}

impl FromStr for Pattern {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let stray = text.chars().zip(1..).find(|(symbol, _)| !"TF012*".contains(*symbol));
        let detail = match (stray, text.as_bytes().try_into()) {
            (None, Ok(symbols)) => return Ok(Self::of(symbols)),
            (None, Err(_)) => format!("The pattern has {} characters.", text.len()),
            (Some((symbol, place)), _) => {
                format!("Character {place} of the pattern is {symbol:?}.")
            }
        };
        Err(Error::new(Condition::InvalidIntersectionMatrix, detail)
            .with_hint("Write nine characters out of T, F, 0, 1, 2 and *, such as 'T*F**F***'."))
    }
}
