use serde_json::json;

use super::*;

fn packet(description: &str) -> String {
    format!(
        "<x:xmpmeta xmlns:x='adobe:ns:meta/'><r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>
         <r:Description r:about='' xmlns:d='http://purl.org/dc/elements/1.1/' {description}</r:Description></r:RDF></x:xmpmeta>"
    )
}

fn properties(packet: &[u8]) -> Fields {
    let mut fields = Fields::new();
    xmp::read([packet], &mut fields);
    fields
}

#[test]
fn each_form_of_rdf_becomes_json_in_any_encoding() {
    let text = packet(
        "my:rating='5'><d:subject><r:Bag><r:li>café</r:li><r:li>a &amp; b&#33;</r:li></r:Bag></d:subject>
         <d:title><r:Alt><r:li xml:lang='de'>Hafen</r:li><r:li xml:lang='x-default'>Harbor</r:li></r:Alt></d:title>
         <my:one r:parseType='Resource'><my:a><![CDATA[<1>]]></my:a></my:one><my:two my:b='2'/>
         <my:link r:resource='urn:x'/><my:zero>&#0;</my:zero>",
    );
    let expected = json!({
        "my:rating": "5", "dc:subject": ["café", "a & b!"], "dc:title": "Harbor",
        "my:one": {"my:a": "<1>"}, "my:two": {"my:b": "2"}, "my:link": "urn:x",
    });
    let marked = format!("\u{feff}{text}");
    let encodings = [
        text.clone().into_bytes(),
        marked.clone().into_bytes(),
        [text.as_bytes(), b"\xE9"].concat(),
        text.chars().map(|letter| letter as u8).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for encoded in encodings {
        assert_eq!(Value::Object(properties(&encoded)), expected);
    }
}

#[test]
fn a_faulty_packet_gives_what_comes_before_the_fault() {
    for fault in ["<my:b>cut sho", "<my:b></my:c>", &"<my:b>".repeat(100_000)] {
        let text = packet(&format!("><my:a>1</my:a>{fault}"));
        assert_eq!(Value::Object(properties(text.as_bytes())), json!({"my:a": "1"}));
    }
}

#[test]
fn the_packets_of_a_file_share_one_limit() {
    let filler = packet(&format!(">{}", "<my:a/>".repeat(xmp::MAX_NODES / 2)));
    let last = packet("my:b='1'>");
    for (fillers, is_read) in [(1, true), (2, false)] {
        let packets = std::iter::repeat_n(&filler, fillers).chain([&last]);
        let mut fields = Fields::new();
        xmp::read(packets.map(|packet| packet.as_bytes()), &mut fields);
        assert_eq!(fields.contains_key("my:b"), is_read);
    }
}

#[test]
fn only_the_first_megabytes_of_iptc_are_read() {
    // A keyword that takes 1,024 bytes with its header.
    let dataset = [&[0x1C, 2, 25][..], &1019_u16.to_be_bytes(), &[b'a'; 1019]].concat();
    let (count, mut fields) = (iptc::MAX_RECORDS_LENGTH / 1024, Fields::new());
    iptc::read(&dataset.repeat(count + 1), &mut fields);
    assert_eq!(Metadata(fields).texts("iptc:Keywords").count(), count);
}

#[test]
fn a_position_is_read_in_each_notation_unless_there_was_no_fix() {
    let position = |latitude: &str, longitude: &str, status: &str| {
        let fields = format!(
            "exif:GPSLatitude='{latitude}' exif:GPSLongitude='{longitude}' exif:GPSStatus='{status}'>"
        );
        Metadata(properties(packet(&fields).as_bytes())).position()
    };
    for (latitude, longitude) in
        [("33,30.0S", "70,15.0W"), ("33,29,60s", "70,15,0W"), ("-33.5", "-70.25")]
    {
        assert_eq!(position(latitude, longitude, ""), Some((-70.25, -33.5)));
        assert_eq!(position(latitude, longitude, "V"), None);
    }
    assert_eq!(position("0,0N", "0,0E", ""), None);
    assert_eq!(position("0,0N", "0,0E", "A"), Some((0.0, 0.0)));
    assert_eq!(position("91,0N", "1,0E", "A"), None);
}

#[test]
fn a_comment_is_read_in_the_order_in_which_it_was_written() {
    for comment in ["Harbor", "Гавань", "λιμάνι 2", "みなと", "ท่าเรือ", "港口", "一起去港口"]
    {
        let big: Vec<u8> = comment.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let little: Vec<u8> = comment.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(
            [text::wide_in_doubt(&big, true), text::wide_in_doubt(&little, false)],
            [comment; 2]
        );
        // Only an alphabet gives a wrong order away.
        if !comment.contains('港') {
            assert_eq!(
                [text::wide_in_doubt(&big, false), text::wide_in_doubt(&little, true)],
                [comment; 2]
            );
        }
    }
}
