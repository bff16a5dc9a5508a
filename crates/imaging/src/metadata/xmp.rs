//! XMP, which is RDF in XML (ISO 16684-1). A property is named with the usual prefix of its
//! namespace, whatever prefix the file chose. Lists become arrays, and structures objects.

use std::collections::HashMap;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use serde_json::Value;

use super::text::{self, Fields, MAX_TEXT_LENGTH};
use crate::interrupt;

const MAX_DEPTH: usize = 32;
const MAX_NAME_LENGTH: usize = 200;
const MAX_ITEMS: usize = 1000;

/// Elements and attributes, and bytes, in all packets of a file. Photoshop may list every document
/// that was ever pasted from.
pub(super) const MAX_NODES: usize = 200_000;
const MAX_TOTAL_LENGTH: usize = 16 << 20;

const PREFIXES: [(&str, &str); 11] = [
    ("http://www.w3.org/1999/02/22-rdf-syntax-ns#", "rdf"),
    ("http://purl.org/dc/elements/1.1/", "dc"),
    ("http://ns.adobe.com/xap/1.0/", "xmp"),
    ("http://ns.adobe.com/xap/1.0/mm/", "xmpMM"),
    ("http://ns.adobe.com/xap/1.0/rights/", "xmpRights"),
    ("http://ns.adobe.com/exif/1.0/", "exif"),
    ("http://ns.adobe.com/tiff/1.0/", "tiff"),
    ("http://ns.adobe.com/photoshop/1.0/", "photoshop"),
    ("http://iptc.org/std/Iptc4xmpCore/1.0/xmlns/", "Iptc4xmpCore"),
    ("http://iptc.org/std/Iptc4xmpExt/2008-02-29/", "Iptc4xmpExt"),
    ("http://www.dji.com/drone-dji/1.0/", "drone-dji"),
];

/// An element, or an attribute, which RDF takes for an element with only text.
#[derive(Default)]
struct Node {
    name: String,
    text: String,
    children: Vec<Node>,
}

/// Adds the properties of each packet, as far as it is sound.
pub fn read<'a>(packets: impl IntoIterator<Item = &'a [u8]>, fields: &mut Fields) {
    let (mut room, mut node_count) = (MAX_TOTAL_LENGTH, 0);
    for packet in packets {
        let packet = &packet[..packet.len().min(room)];
        room -= packet.len();
        read_packet(packet, fields, &mut node_count);
    }
}

fn read_packet(packet: &[u8], fields: &mut Fields, node_count: &mut usize) {
    let text = match packet {
        [0xFE, 0xFF, ..] | [0, b'<', ..] => text::wide(packet, true),
        [0xFF, 0xFE, ..] | [b'<', 0, ..] => text::wide(packet, false),
        _ => text::narrow(packet),
    };
    let mut waiting = vec![Tree::parse(&text, node_count)];
    while let Some(node) = waiting.pop() {
        match node.name == "rdf:Description" {
            true => node.add_properties(fields),
            false => waiting.extend(node.children.into_iter().rev()),
        }
    }
}

#[derive(Default)]
struct Tree {
    /// The elements that are open, below a root of no name.
    open: Vec<Node>,
    /// The file's own prefixes for known namespaces. No writer gives a prefix two meanings.
    aliases: HashMap<String, &'static str>,
}

impl Tree {
    fn parse(text: &str, node_count: &mut usize) -> Node {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().allow_dangling_amp = true;
        let mut tree = Self { open: vec![Node::default()], ..Self::default() };
        while *node_count < MAX_NODES && tree.open.len() < MAX_DEPTH {
            interrupt::check();
            match reader.read_event() {
                Ok(Event::Start(start)) => *node_count += tree.start(&start),
                Ok(Event::End(_)) => tree.end(),
                Ok(Event::Text(text)) => tree.append(&text.xml10_content()),
                Ok(Event::CData(text)) => tree.append(&text.xml10_content()),
                Ok(Event::GeneralRef(entity)) => {
                    let written = format!("&{};", &*entity);
                    tree.append(&quick_xml::escape::unescape(&written).unwrap_or_default());
                }
                Ok(Event::Eof) | Err(_) => break,
                Ok(_) => {}
            }
        }
        // The text of an element that was never closed may be cut short.
        while tree.open.len() > 1 {
            tree.open.last_mut().into_iter().for_each(|node| node.text.clear());
            tree.end();
        }
        tree.open.pop().unwrap_or_default()
    }

    /// Returns the number of new nodes.
    fn start(&mut self, start: &BytesStart) -> usize {
        let mut attributes = start.attributes();
        // The check for duplicates takes quadratic time.
        let attributes = attributes.with_checks(false).map_while(Result::ok).take(MAX_NODES);
        let attributes: Vec<_> = attributes.collect();
        for attribute in &attributes {
            let usual = PREFIXES.iter().find(|known| known.0 == attribute.value);
            if let (Some(own), Some(known)) =
                (attribute.key.into_inner().strip_prefix("xmlns:"), usual)
            {
                self.aliases.insert(own.into(), known.1);
            }
        }
        let children = attributes.iter().map(|attribute| Node {
            name: self.usual_name(attribute.key.into_inner()),
            text: attribute
                .normalized_value(XmlVersion::Implicit1_0)
                .unwrap_or(attribute.value.clone())
                .into(),
            children: Vec::new(),
        });
        let node = Node {
            name: self.usual_name(start.name().into_inner()),
            text: String::new(),
            children: children.collect(),
        };
        self.open.push(node);
        1 + attributes.len()
    }

    fn usual_name(&self, name: &str) -> String {
        let known = name
            .split_once(':')
            .and_then(|(prefix, local)| Some((self.aliases.get(prefix)?, local)));
        known.map_or_else(|| name.into(), |(prefix, local)| format!("{prefix}:{local}"))
    }

    fn append(&mut self, text: &str) {
        self.open.last_mut().into_iter().for_each(|node| node.text.push_str(text));
    }

    fn end(&mut self) {
        if let [.., parent, node] = &mut self.open[..] {
            parent.children.push(std::mem::take(node));
            self.open.pop();
        }
    }
}

impl Node {
    fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.name == name)
    }

    fn add_properties(&self, fields: &mut Fields) {
        for child in &self.children {
            interrupt::check();
            let is_property = child
                .name
                .split_once(':')
                .is_some_and(|(prefix, _)| !["rdf", "xml", "xmlns"].contains(&prefix));
            if is_property
                && child.name.len() <= MAX_NAME_LENGTH
                && let Some(value) = child.value()
            {
                fields.entry(&child.name).or_insert(value);
            }
        }
    }

    fn value(&self) -> Option<Value> {
        if let Some(list) = self.child("rdf:Bag").or(self.child("rdf:Seq")) {
            let items: Vec<_> = list.items().filter_map(Self::value).collect();
            return (1..=MAX_ITEMS).contains(&items.len()).then_some(items.into());
        }
        if let Some(languages) = self.child("rdf:Alt") {
            let is_default =
                |item: &&Self| item.child("xml:lang").is_some_and(|tag| tag.text == "x-default");
            return languages.items().find(is_default).or(languages.items().next())?.value();
        }
        let inner = self.child("rdf:Description").unwrap_or(self);
        if let Some(plain) = inner.child("rdf:value").or(inner.child("rdf:resource")) {
            return plain.value();
        }
        let mut fields = Fields::new();
        inner.add_properties(&mut fields);
        if !fields.is_empty() {
            return Some(fields.into());
        }
        // `jsonb` cannot hold a zero.
        let text = self.text.trim();
        ((1..=MAX_TEXT_LENGTH).contains(&text.len()) && !text.contains('\0')).then(|| text.into())
    }

    fn items(&self) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(|child| child.name == "rdf:li")
    }
}
