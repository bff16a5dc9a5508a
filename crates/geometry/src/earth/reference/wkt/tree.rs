//! The syntax that all versions of the text share: `KEYWORD[item, item, ...]`.

use std::fmt;

use super::{invalid, is_blank};
use crate::{Error, Result};

/// The most elements within one another, which is also PROJ's limit.
const MAX_DEPTH: usize = 16;

pub struct Node<'a> {
    pub keyword: String,
    pub items: Vec<Item<'a>>,
}

pub enum Item<'a> {
    /// What stands between double quotes, with inner ones still doubled.
    Text(&'a str),
    Number(f64, &'a str),
    /// An axis direction, a kind of coordinate system, or a date.
    Word(&'a str),
    Node(Node<'a>),
}

/// Reads elements that are separated by commas: Esri puts a vertical system after the main one.
pub fn parse(text: &str) -> Result<Vec<Node<'_>>> {
    let mut reader = Reader { text, rest: text };
    let mut roots = Vec::new();
    loop {
        let start = reader.rest;
        let Item::Node(root) = reader.item(0)? else {
            return Err(Reader { text, rest: start }.expected("a keyword and a bracket"));
        };
        roots.push(root);
        if !reader.skip(',') {
            return reader
                .rest
                .is_empty()
                .then_some(roots)
                .ok_or_else(|| reader.expected("the end"));
        }
    }
}

struct Reader<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Reader<'a> {
    fn skip(&mut self, wanted: char) -> bool {
        self.rest = self.rest.trim_start_matches(is_blank);
        self.rest.strip_prefix(wanted).map(|rest| self.rest = rest).is_some()
    }

    fn item(&mut self, depth: usize) -> Result<Item<'a>> {
        if self.skip('"') {
            return self.quoted();
        }
        let is_inside = |c: char| c.is_ascii_alphanumeric() || "_+-.:".contains(c);
        let length = self.rest.find(|c| !is_inside(c)).unwrap_or(self.rest.len());
        let (token, rest) = self.rest.split_at(length);
        if token.is_empty() {
            return Err(self.expected("a keyword, a number or a name in double quotes"));
        }
        self.rest = rest;
        if let Some(number) = token.parse().ok().filter(|number: &f64| number.is_finite()) {
            return Ok(Item::Number(number, token));
        }
        match [('[', ']'), ('(', ')')].into_iter().find(|(open, _)| self.skip(*open)) {
            Some((_, close)) => self.node(token, close, depth).map(Item::Node),
            None => Ok(Item::Word(token)),
        }
    }

    fn quoted(&mut self) -> Result<Item<'a>> {
        let start = self.rest;
        loop {
            let (_, after) =
                self.rest.split_once('"').ok_or_else(|| self.expected("a name that ends in \""))?;
            self.rest = after.strip_prefix('"').unwrap_or(after);
            if self.rest.len() == after.len() {
                return Ok(Item::Text(&start[..start.len() - after.len() - 1]));
            }
        }
    }

    fn node(&mut self, keyword: &str, close: char, depth: usize) -> Result<Node<'a>> {
        if depth == MAX_DEPTH {
            return Err(invalid(format!("Elements are nested more than {MAX_DEPTH} deep.")));
        }
        let mut items = Vec::new();
        loop {
            let item = self.item(depth + 1)?;
            let is_unit = matches!(&item, Item::Node(node) if node.keyword == "UNIT");
            items.push(item);
            if self.skip(close) {
                return Ok(Node { keyword: keyword.to_ascii_uppercase(), items });
            }
            // The standard has no comma between the angular and the linear unit of a GEOGCS.
            if !(self.skip(',') || is_unit && self.rest.starts_with(['U', 'u'])) {
                return Err(self.expected(&format!("\",\" or \"{close}\"")));
            }
        }
    }

    fn expected(&self, what: &str) -> Error {
        let position = self.text[..self.text.len() - self.rest.len()].chars().count() + 1;
        let found = match self.rest {
            "" => "the text ends".into(),
            rest => format!("found {:?}", rest.chars().take(20).collect::<String>()),
        };
        invalid(format!("Expected {what} at character {position}, but {found}."))
    }
}

impl fmt::Display for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.keyword)?;
        for (position, item) in self.items.iter().enumerate() {
            f.write_str(if position == 0 { "[" } else { "," })?;
            match item {
                Item::Text(text) => write!(f, "\"{text}\""),
                Item::Number(_, digits) => {
                    f.write_str(digits.trim_start_matches('+').trim_end_matches('.'))
                }
                Item::Word(word) => f.write_str(word),
                Item::Node(node) => node.fmt(f),
            }?;
        }
        f.write_str("]")
    }
}
