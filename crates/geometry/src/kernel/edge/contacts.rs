//! Where two edges meet, when at least one of them is an arc.
//!
//! Ends that lie on the other edge come first. Any further point is a root of one quadratic: the
//! offset from one edge of a point that moves along the other. A root counts only if the edges part
//! by more than the tolerance between it and each point already found.

use super::{Frame, MARGIN, Span, left_of, rounded_off};
use crate::{Rect, Xy};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Contact {
    /// An end of at least one of the edges.
    End(Xy),
    Crossing(Xy),
    Tangency(Xy),
}

impl Contact {
    pub fn point(self) -> Xy {
        let (Self::End(point) | Self::Crossing(point) | Self::Tangency(point)) = self;
        point
    }
}

/// The points that two edges share, or the ends of the stretch that they share.
pub struct Contacts {
    found: [Contact; 6],
    count: usize,
    /// They coincide between two of the points.
    pub is_overlap: bool,
    /// The larger of the two edges'.
    pub tolerance: f64,
}

impl Contacts {
    /// The same points whichever edge is named first, and whichever way each runs.
    pub fn between(a: Span, b: Span) -> Self {
        let tolerance = a.tolerance.max(b.tolerance);
        let found = [Contact::End(Xy::default()); 6];
        let mut contacts = Self { found, count: 0, is_overlap: false, tolerance };
        let [a_box, b_box] = [a, b].map(|span| Rect::spanning(span.ends[0], span.ends[1]));
        if !a_box.expanded(MARGIN * tolerance).intersects(&b_box) {
            return contacts;
        }
        let pair = Pair::new(a, b, tolerance);
        for (own, other) in [(&pair.moving, &pair.fixed), (&pair.fixed, &pair.moving)] {
            for end in own.ends {
                if !contacts.points().any(|known| known == end) && other.covers(end, tolerance) {
                    contacts.add_end(&pair, end);
                }
            }
        }
        let has_length = |span: Span| span.ends[0] != span.ends[1];
        if !contacts.is_overlap && has_length(a) && has_length(b) {
            contacts.add_roots(&pair);
        }
        contacts
    }

    pub fn all(&self) -> &[Contact] {
        &self.found[..self.count]
    }

    pub fn points(&self) -> impl Iterator<Item = Xy> {
        self.all().iter().map(|contact| contact.point())
    }

    fn push(&mut self, contact: Contact) {
        self.found[self.count] = contact;
        self.count += 1;
    }

    fn add_end(&mut self, pair: &Pair, end: Xy) {
        // Two points that both coincide with one end are no stretch.
        let is_apart = |known: Xy| known.distance(end) > 4.0 * pair.tolerance;
        let shares = self.points().any(|known| is_apart(known) && pair.stay_close(known, end));
        self.is_overlap |= shares;
        self.push(Contact::End(end));
    }

    fn add_roots(&mut self, pair: &Pair) {
        let (nearest, roots) = pair.roots();
        let is_new = |point: &Xy| {
            !self.points().any(|known| pair.stay_close(known, *point)) && pair.both_cover(*point)
        };
        let fresh = match roots.map(|roots| roots.map(|root| Some(root).filter(is_new))) {
            Some([Some(a), Some(b)]) if pair.stay_close(a, b) => {
                [Some(Contact::Tangency(if is_new(&nearest) { nearest } else { a })), None]
            }
            Some(roots) => roots.map(|root| root.map(Contact::Crossing)),
            None => [Some(nearest).filter(is_new).map(Contact::Tangency), None],
        };
        fresh.into_iter().flatten().for_each(|contact| self.push(contact));
    }
}

/// Two edges in a fixed order and direction.
struct Pair {
    /// The segment, or else the shorter arc.
    moving: Span,
    /// An arc.
    fixed: Span,
    tolerance: f64,
}

impl Pair {
    fn new(a: Span, b: Span, tolerance: f64) -> Self {
        let [a, b] =
            [a, b].map(|span| if span.ends[1] < span.ends[0] { span.reversed() } else { span });
        let rank = |span: &Span| {
            let chord = span.ends[1] - span.ends[0];
            (span.is_arc(), chord.dot(chord), span.ends, span.curvature)
        };
        let (moving, fixed) = if rank(&a) <= rank(&b) { (a, b) } else { (b, a) };
        Self { moving, fixed, tolerance }
    }

    fn both_cover(&self, point: Xy) -> bool {
        self.fixed.covers(point, self.tolerance) && self.moving.covers(point, self.tolerance)
    }

    /// Are the edges within the tolerance of each other between two points that both have?
    fn stay_close(&self, from: Xy, to: Xy) -> bool {
        let [a, b] = [self.moving, self.fixed].map(|span| {
            let direction = (span.ends[1] * 0.25 - span.ends[0] * 0.25).dot(to - from).signum();
            span.sagitta(from.distance(to)) * direction
        });
        (a - b).abs() <= self.tolerance
    }

    /// Where the two circles or lines would touch if they only just met, and where they cross.
    fn roots(&self) -> (Xy, Option<[Xy; 2]>) {
        let (moving, fixed) = (Frame::of(&self.moving), Frame::of(&self.fixed));
        let (along, left, [start, end]) = (moving.along, left_of(moving.along), self.fixed.ends);
        // The moving point sets out from `anchor + base`, which is never rounded to a position.
        let (anchor, base) = match self.moving.is_arc() {
            true => {
                let [from, to] = self.moving.ends;
                (from, (to - from) * 0.5 - left * self.moving.sagitta(self.moving.chord()))
            }
            false => (start, left * -moving.offset(start)),
        };
        let (from_start, from_end) = ((anchor - start) + base, (anchor - end) + base);
        let (own, other) = (self.moving.curvature / 2.0, self.fixed.curvature / 2.0);
        let gradient = left_of(fixed.along) * fixed.cosine - (from_start + from_end) * other;
        let constant = fixed.arc_offset(from_start, from_end, self.fixed.curvature);
        let linear = gradient.dot(along);
        let square = constant * own * own + own * gradient.dot(left) - other;
        // The rational form of a circle, which is the line itself where the curvature is 0.
        let at = |t: f64| {
            let slope = own * t;
            let step = (along + left * slope) * (t / (1.0 + slope * slope));
            self.placed(anchor + (base + step))
        };
        let discriminant = linear * linear - 4.0 * square * constant;
        let roots = (discriminant > 0.0).then(|| {
            let larger = -(linear + discriminant.sqrt().copysign(linear)) / 2.0;
            [at(larger / square), at(constant / larger)]
        });
        (at(-linear / (2.0 * square)), roots)
    }

    /// A level or upright segment stays so when it is cut.
    fn placed(&self, point: Xy) -> Xy {
        let (Xy { x, y }, [from, to]) = (rounded_off(point, self.tolerance), self.moving.ends);
        let on_line = |own, from, to| if from == to && !self.moving.is_arc() { from } else { own };
        Xy::new(on_line(x, from.x, to.x), on_line(y, from.y, to.y))
    }
}
