//! Takes a letter's accents off and puts them back, so that `é` is `e` with the font's one acute.

use super::outline::{Outline, Span, X, Y};
use super::style::{Role, Style};
use crate::font::glyph::Glyph;

/// The indices of a glyph's contours.
#[derive(Default)]
pub(super) struct Pieces {
    pub body: Vec<usize>,
    pub above: Vec<usize>,
    pub below: Vec<usize>,
}

pub(super) fn split(outline: &Outline, role: Role, style: &Style) -> Pieces {
    let heights: Vec<(usize, Span)> =
        outline.inked_contours().map(|index| (index, outline.only(&[index]).bounds(Y))).collect();
    let x_height = style.x_height.design;
    let is_core = |ys: &Span| ys.from < x_height * 0.9 && ys.to > 0.0;
    let core = heights.iter().map(|&(_, ys)| ys).filter(is_core);
    let core = core.reduce(|a, b| Span { from: a.from.min(b.from), to: a.to.max(b.to) });
    let core = core.filter(|_| matches!(role, Role::Small | Role::Capital));
    let mut pieces = Pieces::default();
    for (index, ys) in heights {
        match core {
            Some(core) if ys.from > core.to => pieces.above.push(index),
            Some(core) if ys.to < core.from => pieces.below.push(index),
            _ => pieces.body.push(index),
        }
    }
    pieces
}

/// Adds a mark to a letter, a blank row away, and as far off its middle as the design has it.
pub(super) fn attach(body: (&Glyph, &Outline), mark: (&Glyph, &Outline), style: &Style) -> Glyph {
    let ((body, body_design), (mark, mark_design)) = (body, mark);
    let (body_ys, mark_ys) = (body_design.bounds(Y), mark_design.bounds(Y));
    let gap = |design: f32| (design - 0.3).round().max(1.0) as i32;
    let top = if mark_ys.from > body_ys.to {
        body.top - gap(mark_ys.from - body_ys.to) - mark.height
    } else {
        body.bottom() + gap(body_ys.from - mark_ys.to)
    };
    let (body_xs, stem) = (body_design.bounds(X), style.strokes[X]);
    let scale = (body.width() as f32 - stem.pixels) / (body_xs.len() - stem.design).max(0.5);
    let offset = (mark_design.bounds(X).middle() - body_xs.middle()) * scale;
    let left = (offset + (body.width() - mark.width()) as f32 / 2.0 + 0.01).round() as i32;
    let slack = body.width() - mark.width();
    let is_over_body = offset.abs() < body_xs.len() / 2.0;
    let left = if is_over_body { left.clamp(slack.min(0), slack.max(0)) } else { left };
    overlay(body, &Glyph { left: body.left + left, top, ..mark.clone() })
}

pub(super) fn overlay(a: &Glyph, b: &Glyph) -> Glyph {
    let (left, top) = (a.left.min(b.left), a.top.min(b.top));
    let columns = (left..a.right().max(b.right())).map(|x| a.column(x, top) | b.column(x, top));
    Glyph::from_columns(0, left, top, &columns.collect::<Vec<_>>())
}
