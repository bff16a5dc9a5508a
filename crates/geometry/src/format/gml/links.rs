//! Puts the targets of links within one text, `xlink:href="#id"`, in place of the links.
//!
//! Nothing outside the text is read. A link may lead to further links, so both their depth and the
//! length of the result are limited.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;

use crate::format::position::excerpt;
use crate::format::xml::Xml;
use crate::{Condition, Error, Result, interrupt, limits, memory};

/// Each part of a real text is shared by a few others.
const MAX_GROWTH: usize = 16;

struct Links<'a> {
    text: &'a str,
    /// The elements that have an identifier, with their names.
    targets: HashMap<String, (Range<usize>, String)>,
    /// The elements that link, in order, each with its name and the identifier that it asks for.
    links: Vec<(Range<usize>, String, String)>,
}

/// The same GML without links to its own elements.
pub fn with_links_followed(text: &str) -> Result<Cow<'_, str>> {
    if !text.contains("href") {
        return Ok(text.into());
    }
    let text = text.trim_start_matches('\u{feff}');
    let mut found = Links { text, targets: HashMap::new(), links: Vec::new() };
    Xml::new(text, Condition::InvalidGml).for_each_element(|element, extent| {
        let link = element.attribute("href")?;
        match link.as_deref().and_then(|link| link.strip_prefix('#')) {
            Some(id) => found.links.push((extent, element.name.clone(), id.to_owned())),
            None => found.targets.extend(
                element.attribute("id")?.map(|id| (id.into(), (extent, element.name.clone()))),
            ),
        }
        Ok(())
    })?;
    found.links.sort_by_key(|(extent, ..)| extent.start);
    let mut result = String::new();
    found.copy(0..text.len(), 0, &mut result).map(|()| result.into())
}

impl Links<'_> {
    fn copy(&self, part: Range<usize>, depth: usize, result: &mut String) -> Result<()> {
        if depth > limits::MAX_DEPTH {
            return Err(too_far(format!("Links lead on more than {} times.", limits::MAX_DEPTH)));
        }
        let first = self.links.partition_point(|(extent, ..)| extent.start < part.start);
        let mut done = part.start;
        for (extent, name, id) in
            self.links[first..].iter().take_while(|link| link.0.start < part.end)
        {
            interrupt::check();
            if extent.start < done {
                continue;
            }
            let (target, target_name) = self.targets.get(id).ok_or_else(|| {
                let detail =
                    format!("A link names \"{}\", which no element has as its id.", excerpt(id));
                Error::new(Condition::InvalidGml, detail)
                    .with_hint("Put the geometry in place of the xlink:href.")
            })?;
            // A property holds its target. An element of the target's own kind stands for it.
            let holder = (name != target_name).then_some(name.as_str());
            self.append(done..extent.start, result)?;
            result.extend(holder.into_iter().flat_map(|name| ["<", name, ">"]));
            self.copy(target.clone(), depth + 1, result)?;
            result.extend(holder.into_iter().flat_map(|name| ["</", name, ">"]));
            done = extent.end;
        }
        self.append(done..part.end, result)
    }

    fn append(&self, part: Range<usize>, result: &mut String) -> Result<()> {
        if result.len() + part.len() > MAX_GROWTH * self.text.len() {
            let detail = format!("Its links make the text more than {MAX_GROWTH} times as long.");
            return Err(too_far(detail));
        }
        memory::reserve_text(result, part.len());
        result.push_str(&self.text[part]);
        limits::check_text(result)
    }
}

fn too_far(detail: String) -> Error {
    Error::new(Condition::LimitExceeded, detail)
        .with_hint("Check that no link leads back to an element that holds it.")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn links_lead_forwards_and_through_other_links() {
        let text = r##"<a><p href="#2"/><b id="1">x</b><c id="2"><q href="#1"></q></c></a>"##;
        let inner = r#"<c id="2"><q><b id="1">x</b></q></c>"#;
        let expected = format!(r#"<a><p>{inner}</p><b id="1">x</b>{inner}</a>"#);
        assert_eq!(with_links_followed(text).unwrap(), expected);
    }

    #[test]
    fn a_cycle_is_refused_before_its_text_is_copied_to_the_full_depth() {
        let text = format!(r##"<a id="1">{}<p href="#1"/></a>"##, "x".repeat(1000));
        assert!(with_links_followed(&text).unwrap_err().detail.contains("times as long"));
    }

    #[test]
    fn cycles_and_doublings_are_refused() {
        let doubling = |n| format!(r##"<b id="{}"><p href="#{n}"/><p href="#{n}"/></b>"##, n + 1);
        let doublings =
            format!(r#"<a><b id="0"/>{}</a>"#, (0..50).map(doubling).collect::<String>());
        for text in [r##"<a id="1"><p href="#1"/></a>"##, &doublings] {
            assert_eq!(with_links_followed(text).unwrap_err().condition, Condition::LimitExceeded);
        }
    }
}
