//! SVG, drawn by resvg straight at the size of the result.

mod cost;

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, roxmltree};

use super::{MAX_PIXELS, Notes, check_text_length, damaged};
use crate::Error;
use crate::bitmap::geometry::{Rect, Size};
use crate::bitmap::raster::{Pixel, Raster};

const FORMAT: &str = "SVG";
/// Parsing and drawing recurse, and a stack overflow cannot be caught.
const MAX_DEPTH: u32 = 64;
const MAX_MEBIBYTES: usize = 8;
/// Elements, texts and comments.
const MAX_NODES: u32 = 1 << 19;

pub(super) struct Drawing(usvg::Tree);

impl Drawing {
    pub fn parse(text: &str, notes: &mut Notes) -> Result<Self, Error> {
        check_text_length(FORMAT, text, MAX_MEBIBYTES)?;
        if !cost::has_modest_entities(text) {
            return Err(too_large("its entities stand for too much text"));
        }
        let xml_options = roxmltree::ParsingOptions {
            allow_dtd: true,
            nodes_limit: MAX_NODES,
            ..Default::default()
        };
        let document = roxmltree::Document::parse_with_options(text, xml_options)
            .map_err(|error| damaged(FORMAT, error))?;
        document.descendants().try_for_each(refuse_undrawable)?;
        if !cost::has_modest_copies(&document) {
            return Err(too_large(
                "its shapes are too many or too deep, counting each use of a shared one",
            ));
        }
        if let Some((node, what)) = document.descendants().find_map(|it| Some((it, left_out(it)?)))
        {
            let line = document.text_pos_at(node.range().start).row;
            notes.warn(format!(
                "{what} on line {line} is left out; delete it, or export the whole as PNG"
            ));
        }
        let moves = |node: roxmltree::Node| node.tag_name().name().starts_with("animate");
        if document.descendants().any(moves) {
            notes.remark("the SVG's animation is left out".into());
        }
        let options = usvg::Options { max_depth: MAX_DEPTH, ..Default::default() };
        // An SVG may name other files, which are not to be opened.
        let mut resolvers = usvg::Resolvers::default();
        resolvers.image_href.resolve_string = Box::new(|_, _, _| None);
        resolvers.image_href.resolve_data = Box::new(|_, _, _, _| None);
        usvg::Tree::from_xmltree(&document, &options, &resolvers)
            .map(Self)
            .map_err(|error| damaged(FORMAT, error))
    }

    /// In CSS pixels, 96 to the inch.
    pub fn size(&self) -> Size {
        let size = self.0.size().to_int_size();
        Size::new(size.width() as usize, size.height() as usize)
    }

    /// `part` is in units of which `grain` make a pixel.
    pub fn render(&self, part: Rect, grain: usize, size: Size) -> Result<Raster, Error> {
        let (exact, whole) = (self.0.size(), self.size().times(grain));
        let transform = Transform::from_scale(
            whole.width as f32 / exact.width(),
            whole.height as f32 / exact.height(),
        )
        .post_translate(-(part.x as f32), -(part.y as f32))
        .post_scale(
            size.width as f32 / part.size.width as f32,
            size.height as f32 / part.size.height as f32,
        );
        if !cost::can_draw(&self.0, transform, size, MAX_PIXELS) {
            return Err(too_large("its layers or patterns are too large or its shapes too many"));
        }
        let mut pixmap = Pixmap::new(size.width as u32, size.height as u32)
            .ok_or_else(|| damaged(FORMAT, format!("it cannot be drawn at {size}")))?;
        resvg::render(&self.0, transform, &mut pixmap.as_mut());
        let pixels = pixmap.pixels().iter().map(|pixel| {
            let colour = pixel.demultiply();
            Pixel::rgba(colour.red(), colour.green(), colour.blue(), colour.alpha())
        });
        Ok(Raster { size, pixels: pixels.collect() })
    }
}

/// What would be left out in silence is an error instead. Text would need the machine's own fonts,
/// and so differ from one build to the next.
fn refuse_undrawable(node: roxmltree::Node) -> Result<(), Error> {
    match node.tag_name().name() {
        "text" | "flowRoot" if has_words(node) => Err(Error::new(
            "the SVG has text, which needs fonts; convert it to paths (Inkscape: Object to Path)",
        )),
        "image" if node.tag_name().namespace() == Some("http://www.w3.org/2000/svg") => {
            Err(Error::new("the SVG has another image inside it; export the whole as PNG"))
        }
        _ => Ok(()),
    }
}

/// What a browser would show of `node`, and resvg does not.
fn left_out(node: roxmltree::Node) -> Option<&'static str> {
    let is_linked = || {
        let link = node.attributes().find(|attribute| attribute.name() == "href");
        link.is_some_and(|link| !link.value().trim().starts_with('#'))
    };
    let has_fallback = || node.parent().is_some_and(|parent| parent.has_tag_name("switch"));
    match node.tag_name().name() {
        "use" | "feImage" if is_linked() => Some("a part from another file"),
        "foreignObject" if has_words(node) && !has_fallback() => Some("the HTML"),
        _ => None,
    }
}

fn has_words(node: roxmltree::Node) -> bool {
    let mut texts = node.descendants().filter_map(|node| node.text());
    texts.any(|text| !text.trim().is_empty())
}

fn too_large(cause: &str) -> Error {
    damaged(FORMAT, format!("{cause}; export it as PNG"))
}
