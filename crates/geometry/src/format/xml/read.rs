//! Walks through XML element by element. Prefixes are ignored, as fragments seldom declare them,
//! and nothing outside the text is ever read.

use std::borrow::Cow;
use std::ops::Range;

use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};

use crate::format::{is_space, position, structure, trim};
use crate::{Condition, Error, Result, interrupt, limits};

pub struct Xml<'a> {
    /// The condition of the format that is being read.
    malformed: Condition,
    text: &'a str,
    reader: quick_xml::Reader<&'a [u8]>,
    /// The number of elements that are open.
    depth: usize,
}

/// An element whose start tag has been read.
pub struct Element<'a> {
    /// In lower case, without its prefix.
    pub name: String,
    start: BytesStart<'a>,
    text: &'a str,
    offset: usize,
    malformed: Condition,
}

impl<'a> Xml<'a> {
    pub fn new(text: &'a str, malformed: Condition) -> Self {
        let text = text.trim_start_matches('\u{feff}');
        let mut reader = quick_xml::Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        Self { malformed, text, reader, depth: 0 }
    }

    /// The next element within the open one, or `None` after reading that one's end.
    pub fn child(&mut self) -> Result<Option<Element<'a>>> {
        loop {
            let offset = self.offset();
            match self.event()? {
                Event::Start(start) => return Ok(Some(self.element(start, offset))),
                Event::End(_) | Event::Eof => return Ok(None),
                Event::Text(text) if text.chars().all(is_space) => {}
                Event::Comment(_) | Event::Decl(_) | Event::PI(_) => {}
                _ => return Err(self.malformed("Expected an element", offset)),
            }
        }
    }

    /// Visits every element of the text as it ends, with the bytes from its start tag to its end tag.
    pub fn for_each_element(
        mut self,
        mut visit: impl FnMut(&Element, Range<usize>) -> Result<()>,
    ) -> Result<()> {
        let mut open = Vec::new();
        loop {
            let offset = self.offset();
            match self.event()? {
                // A level of collections takes up to three of elements.
                Event::Start(start) => {
                    limits::check_depth(open.len() / 4)?;
                    open.push(self.element(start, offset));
                }
                Event::End(_) => {
                    open.pop()
                        .map_or(Ok(()), |ended| visit(&ended, ended.offset..self.offset()))?;
                }
                Event::Eof => return Ok(()),
                _ => {}
            }
        }
    }

    fn element(&self, start: BytesStart<'a>, offset: usize) -> Element<'a> {
        let name = start.local_name().into_inner().to_ascii_lowercase();
        Element { name, start, text: self.text, offset, malformed: self.malformed }
    }

    /// The text of the open element, up to its end.
    pub fn text(&mut self) -> Result<Cow<'a, str>> {
        let mut whole = Cow::Borrowed("");
        loop {
            let offset = self.offset();
            whole += match self.event()? {
                Event::Text(text) => text.into_inner(),
                Event::CData(text) => text.into_inner(),
                Event::GeneralRef(reference) => match reference.resolve_char_ref() {
                    Ok(Some(character)) => character.to_string().into(),
                    _ => return Err(self.malformed("Entities are not read", offset)),
                },
                Event::Comment(_) | Event::PI(_) => continue,
                Event::End(_) => return Ok(whole),
                _ => return Err(self.malformed("Expected numbers", offset)),
            };
        }
    }

    /// Reads up to the end of the open element.
    pub fn skip(&mut self) -> Result<()> {
        let depth = self.depth;
        while self.depth >= depth {
            self.event()?;
        }
        Ok(())
    }

    fn event(&mut self) -> Result<Event<'a>> {
        interrupt::check();
        let offset = self.offset();
        let event = self.reader.read_event().map_err(|error| {
            let cause = format!("The text is not XML ({error})");
            self.malformed(&cause, self.reader.error_position() as usize)
        })?;
        match event {
            Event::Start(_) => self.depth += 1,
            Event::End(_) => self.depth = self.depth.saturating_sub(1),
            Event::Eof if self.depth > 0 => {
                return Err(self.malformed("Expected an end tag", offset));
            }
            Event::DocType(_) => {
                let error = self.malformed("A document type is not allowed", offset);
                return Err(error.with_hint("Remove the DOCTYPE declaration."));
            }
            _ => {}
        }
        Ok(event)
    }

    pub fn offset(&self) -> usize {
        self.reader.buffer_position() as usize
    }

    pub fn malformed(&self, cause: &str, offset: usize) -> Error {
        structure::located(
            Error::new(self.malformed, cause),
            &position::describe(self.text, offset),
        )
    }
}

impl Element<'_> {
    pub fn attribute(&self, name: &str) -> Result<Option<Cow<'_, str>>> {
        if trim(self.start.attributes_raw()).is_empty() {
            return Ok(None);
        }
        let not_xml = |cause: String| self.malformed(format!("An attribute is not XML ({cause})"));
        // The check for duplicates takes quadratic time.
        for attribute in self.start.attributes().with_checks(false) {
            interrupt::check();
            let attribute = attribute.map_err(|error| not_xml(error.to_string()))?;
            if attribute.key.local_name().into_inner().eq_ignore_ascii_case(name) {
                let value = attribute.normalized_value(XmlVersion::Implicit1_0);
                return value.map(Some).map_err(|error| not_xml(error.to_string()));
            }
        }
        Ok(None)
    }

    pub fn expected(&self, wanted: &str) -> Error {
        let name = position::excerpt(self.start.local_name().into_inner());
        self.malformed(format!("Expected {wanted}, but found <{name}>"))
    }

    pub fn malformed(&self, cause: String) -> Error {
        self.locate(Error::new(self.malformed, cause))
    }

    pub fn locate(&self, error: Error) -> Error {
        structure::located(error, &position::describe(self.text, self.offset))
    }
}
