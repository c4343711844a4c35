//! Going through the XML of a workbook.

use super::archive::damaged;
use crate::error::Result;
use crate::format::markup::entity;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

/// Names come without their prefixes, which differ from one program to the next.
pub(super) enum Part<'a> {
    Start(&'a str, Tag<'a>),
    Text(&'a str),
    End(&'a str),
}

pub(super) struct Tag<'a>(&'a BytesStart<'a>);

impl Tag<'_> {
    pub(super) fn attribute(&self, name: &str) -> Option<String> {
        let mut attributes = self.0.attributes();
        let found = attributes
            .with_checks(false)
            .map_while(std::result::Result::ok)
            .find(|it| it.key.local_name().as_ref() == name)?;
        Some(unescape(&found.value).ok()?.into_owned())
    }

    /// An attribute that must be a whole number, if it is there at all.
    pub(super) fn number(&self, name: &str) -> Result<Option<u32>> {
        self.attribute(name)
            .filter(|value| !value.is_empty())
            .map(|value| value.parse().map_err(damaged))
            .transpose()
    }
}

/// Shows `visit` each part in turn, apart from those inside the elements that are `skipped`.
pub(super) fn walk(xml: &str, skipped: &[&str], visit: &mut dyn FnMut(Part) -> Result<()>) -> Result<()> {
    let mut reader = quick_xml::Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let mut depth = 0;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) if skipped.contains(&tag.local_name().as_ref()) => {
                reader.read_to_end(tag.name()).map_err(damaged)?;
            }
            Event::Start(tag) => {
                depth += 1;
                visit(Part::Start(tag.local_name().as_ref(), Tag(&tag)))?;
            }
            Event::End(tag) => {
                depth -= 1;
                visit(Part::End(tag.local_name().as_ref()))?;
            }
            Event::Text(text) => visit(Part::Text(&text))?,
            Event::CData(text) => visit(Part::Text(&text))?,
            Event::GeneralRef(name) => visit(Part::Text(&entity(&name).ok_or_else(|| damaged(()))?))?,
            Event::Eof if depth == 0 => return Ok(()),
            Event::Eof => return Err(damaged(())),
            _ => {}
        }
    }
}
