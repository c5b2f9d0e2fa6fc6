//! SVG, drawn by resvg straight at the size of the result.

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, roxmltree};

use super::{MAX_PIXELS, damaged};
use crate::Error;
use crate::bitmap::geometry::{Rect, Size};
use crate::bitmap::raster::{Pixel, Raster};

const FORMAT: &str = "SVG";
/// Parsing and drawing recurse, and a stack overflow cannot be caught.
const MAX_DEPTH: u32 = 64;
/// What drawing one shape or group is taken to cost, in pixels.
const NODE_COST: f32 = 64.0;

pub(super) struct Drawing(usvg::Tree);

impl Drawing {
    pub fn parse(text: &str) -> Result<Self, Error> {
        let xml_options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
        let document = roxmltree::Document::parse_with_options(text, xml_options)
            .map_err(|error| damaged(FORMAT, error))?;
        document.descendants().try_for_each(refuse_undrawable)?;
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
        let mut budget = MAX_PIXELS as f32;
        if !affordable(self.0.root(), transform, &mut budget) {
            let cause = "its patterns are too large or its shapes too many; export it as PNG";
            return Err(damaged(FORMAT, cause));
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

/// Takes what drawing `group` costs from `budget`. resvg draws a pattern's whole tile however little
/// of it shows, and draws a shared part anew for each use.
fn affordable(group: &usvg::Group, transform: Transform, budget: &mut f32) -> bool {
    group.children().iter().all(|node| {
        *budget -= NODE_COST;
        match node {
            _ if budget.is_nan() || *budget < 0.0 => false,
            usvg::Node::Group(group) => {
                let transform = transform.pre_concat(group.transform());
                let mut fits = affordable(group, transform, budget);
                node.subroots(|mask| fits = fits && affordable(mask, transform, budget));
                fits
            }
            usvg::Node::Path(path) => {
                let paints = [path.fill().map(|it| it.paint()), path.stroke().map(|it| it.paint())];
                paints.into_iter().all(|paint| {
                    let Some(usvg::Paint::Pattern(pattern)) = paint else { return true };
                    let (x, y) = transform.pre_concat(pattern.transform()).get_scale();
                    *budget -= pattern.rect().width() * x * pattern.rect().height() * y;
                    *budget >= 0.0
                        && affordable(pattern.root(), Transform::from_scale(x, y), budget)
                })
            }
            _ => true,
        }
    })
}

/// What would be left out in silence is an error instead. Text would need the machine's own fonts,
/// and so differ from one build to the next.
fn refuse_undrawable(node: roxmltree::Node) -> Result<(), Error> {
    let has_words = || {
        let mut texts = node.descendants().filter_map(|node| node.text());
        texts.any(|text| !text.trim().is_empty())
    };
    match node.tag_name().name() {
        "text" | "flowRoot" if has_words() => Err(Error::new(
            "the SVG has text, which needs fonts; convert it to paths (Inkscape: Object to Path)",
        )),
        "image" if node.tag_name().namespace() == Some("http://www.w3.org/2000/svg") => {
            Err(Error::new("the SVG has another image inside it; export the whole as PNG"))
        }
        _ => Ok(()),
    }
}
