//! Refuses an SVG that would take too much memory or time. A small file can ask for any amount:
//! its entities and shared parts are copied for each use, and its layers are whole pictures.

use std::collections::HashMap;

use resvg::tiny_skia::Transform;
use resvg::usvg::{self, roxmltree};

use crate::bitmap::geometry::Size;

/// In bytes of attributes, once all is copied. A byte of a path becomes up to 20 in memory.
const MAX_WEIGHT: usize = 8 << 20;
/// What an element weighs beside its attributes.
const ELEMENT_WEIGHT: usize = 32;
/// Of elements and of the references between them.
const MAX_DEPTH: usize = 256;
/// How many entities the parser lets one entity stand for.
const MAX_INNER_ENTITIES: usize = 255;
/// What drawing one shape or group is taken to cost, in pixels.
const NODE_COST: f32 = 64.0;
/// Of one stroked path, with each dash as one. Outlining a piece takes up to a few KiB.
const MAX_STROKE_PIECES: f32 = 65_536.0;
/// In all the layers that are open at once, at four bytes each.
const MAX_LAYER_PIXELS: f32 = (64 << 20) as f32;
/// resvg lets a filter's layer be this many times as wide, and as tall, as the picture.
const FILTER_REACH: f32 = 5.0;
/// The copies of its layer that a filter works in, beside the result of each of its steps.
const FILTER_COPIES: usize = 4;

/// Whether the text stays small when its entities are written out.
pub(super) fn has_modest_entities(text: &str) -> bool {
    let values = text.split("<!ENTITY").skip(1).filter_map(|declaration| {
        let value = &declaration[declaration.find(['"', '\''])?..];
        value[1..].split(&value[..1]).next()
    });
    let (longest, is_nested) = values.fold((0, false), |(longest, is_nested), value| {
        (value.len().max(longest), is_nested || value.contains('&'))
    });
    let uses = text.matches('&').count() * if is_nested { MAX_INNER_ENTITIES } else { 1 };
    longest.saturating_mul(uses) <= MAX_WEIGHT
}

/// Whether the document stays small when each shared part is copied to its uses.
pub(super) fn has_modest_copies(document: &roxmltree::Document) -> bool {
    let ids = document.descendants().filter_map(|node| Some((node.attribute("id")?, node)));
    let mut scales = Scales { by_id: HashMap::new(), known: HashMap::new() };
    for (id, node) in ids {
        scales.by_id.entry(id).or_default().push(node);
    }
    let whole = scales.weigh(document.root(), 0);
    // A style sheet can give any shape a marker, a mask or the like, and a marker can stand on
    // every corner of a path.
    let sheets = document.descendants().filter(|node| node.has_tag_name("style"));
    let sheets = sheets.filter_map(|node| node.text()).flat_map(references);
    let copied: Vec<_> = sheets.filter(|id| !scales.is_shared(id)).collect();
    let styled = copied.into_iter().map(|id| scales.weigh_id(id, 0)).max().unwrap_or(0);
    let markers = document.descendants().filter(|node| node.has_tag_name("marker"));
    let marker = markers.map(|node| scales.weigh(node, 0)).max().unwrap_or(0);
    let corners = if marks_corners(document) { whole / 2 } else { 0 };
    let shapes = document.descendants().filter(roxmltree::Node::is_element).count();
    let copies = styled.saturating_mul(shapes).saturating_add(marker.saturating_mul(corners));
    whole.saturating_add(copies / 2) <= MAX_WEIGHT
}

fn marks_corners(document: &roxmltree::Document) -> bool {
    let text = document.input_text();
    ["marker-mid", "marker"].iter().any(|name| {
        let mut values = text.split(name).skip(1);
        values.any(|it| {
            it.trim_start_matches([':', '=', '"', '\'', ' ', '\t', '\n']).starts_with("url")
        })
    })
}

/// The id in each `url(#id)`.
fn references(text: &str) -> impl Iterator<Item = &str> {
    text.split("url(").skip(1).filter_map(|rest| {
        let id = rest.trim_start_matches([' ', '"', '\'']).strip_prefix('#')?;
        id.split([')', ' ', '"', '\'']).next()
    })
}

struct Scales<'a> {
    by_id: HashMap<&'a str, Vec<roxmltree::Node<'a, 'a>>>,
    known: HashMap<roxmltree::NodeId, usize>,
}

impl<'a> Scales<'a> {
    fn weigh(&mut self, node: roxmltree::Node<'a, 'a>, depth: usize) -> usize {
        if let Some(&weight) = self.known.get(&node.id()) {
            return weight;
        }
        if depth > MAX_DEPTH {
            return usize::MAX;
        }
        // A part that refers to itself is not copied again.
        self.known.insert(node.id(), 0);
        let mut weight = ELEMENT_WEIGHT;
        // Editors keep data of their own in other namespaces, and styles take no room once read.
        for attribute in node.attributes() {
            let value = attribute.value();
            if attribute.namespace().is_none() && attribute.name() != "style" {
                weight = weight.saturating_add(value.len());
            }
            let link = value.trim().strip_prefix('#').filter(|_| attribute.name() == "href");
            for id in references(value).chain(link) {
                weight = weight.saturating_add(self.weigh_id(id, depth + 1));
            }
        }
        for child in node.children().filter(roxmltree::Node::is_element) {
            weight = weight.saturating_add(self.weigh(child, depth + 1));
        }
        self.known.insert(node.id(), weight);
        weight
    }

    /// Whether it is a clip path that is the same for every shape, of which one copy is kept.
    fn is_shared(&self, id: &str) -> bool {
        let is_plain_clip = |node: &roxmltree::Node| {
            node.has_tag_name("clipPath")
                && node.attribute("clipPathUnits") != Some("objectBoundingBox")
        };
        self.by_id.get(id).is_some_and(|nodes| nodes.iter().take(2).all(is_plain_clip))
    }

    /// Of several elements with one id, resvg takes the first or the last.
    fn weigh_id(&mut self, id: &str, depth: usize) -> usize {
        let Some(nodes) = self.by_id.get(id) else { return 0 };
        let ends = [nodes[0], nodes[nodes.len() - 1]];
        ends.map(|node| self.weigh(node, depth)).into_iter().max().unwrap_or(0)
    }
}

/// The most pixels that the layers of `group` hold at once, when it is drawn on `canvas`.
fn layer_pixels(group: &usvg::Group, transform: Transform, canvas: f32, room: f32) -> f32 {
    let transform = transform.pre_concat(group.transform());
    let (mut own, mut room) = (0.0, room);
    if group.should_isolate() {
        let bounds = group.layer_bounding_box().and_then(|it| it.transform(transform));
        let area = bounds.map_or(0.0, |it| (it.width() + 4.0) * (it.height() + 4.0));
        let steps = group.filters().iter().map(|filter| filter.nodes().len()).max();
        room = area.min(if steps.is_some() { FILTER_REACH.powi(2) * canvas } else { room });
        let masks = usize::from(group.mask().is_some()) + usize::from(group.clip_path().is_some());
        own = room * (1 + masks + steps.map_or(0, |steps| steps + FILTER_COPIES)) as f32;
    }
    let mut inner = 0f32;
    for node in group.children() {
        let mut weigh =
            |group: &usvg::Group| inner = inner.max(layer_pixels(group, transform, canvas, room));
        if let usvg::Node::Group(group) = node {
            weigh(group);
        }
        node.subroots(weigh);
    }
    own + inner
}

/// Whether the tree can be drawn at `size`, with at most `budget` pixels of patterns and shapes.
pub(super) fn can_draw(tree: &usvg::Tree, transform: Transform, size: Size, budget: usize) -> bool {
    let canvas = size.area() as f32;
    affordable(tree.root(), transform, &mut (budget as f32))
        && layer_pixels(tree.root(), transform, canvas, canvas) <= MAX_LAYER_PIXELS
}

/// How many segments and dashes the stroke of `path` has, at most.
fn stroke_pieces(path: &usvg::Path) -> f32 {
    let Some(stroke) = path.stroke() else { return 0.0 };
    let dashes = stroke.dasharray().map_or(0.0, |lengths| {
        let points = path.data().points();
        let length: f32 = points.windows(2).map(|ends| ends[0].distance(ends[1])).sum();
        // Closing a figure adds no more than its length again, and half the lengths are gaps.
        length / lengths.iter().sum::<f32>() * lengths.len() as f32
    });
    path.data().len() as f32 + dashes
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
            usvg::Node::Path(path) if stroke_pieces(path) > MAX_STROKE_PIECES => false,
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
