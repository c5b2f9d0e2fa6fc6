//! Asking the application what is in a menu.

use core::panic::Location;

use ks0108_bus::canvas::Canvas;

use super::action::{Action, Go, Reaction};
use super::control::{Draft, Keystroke, RowControl};
use super::entry::{Answer, Entry, Question, RowLook, RowPainter, Spot};
use super::layout::{MenuLayout, Outline, Shape};
use super::paint;
use super::part::RowPart;
use super::row::Row;
use super::text::Text;
use crate::Content;

/// The menus of an application whose state is `S`: usually an enum with a variant for each.
///
/// Nothing is stored. [`rows`](Self::rows) is called many times for each key and each drawing, so
/// it should be quick, and must give the same rows for the same state.
///
/// ```
/// use ks0108_text::menu::{Row, Rows, View};
///
/// struct Player<'a> {
///     tracks: &'a [&'a str],
///     volume: i32,
/// }
///
/// #[derive(Clone, Copy)]
/// enum Screen {
///     Main,
///     Tracks,
/// }
///
/// enum Event {
///     Volume(i32),
///     Play(usize),
/// }
///
/// impl View<Player<'_>> for Screen {
///     type Event = Event;
///
///     fn rows(self, player: &Player<'_>, rows: &mut Rows<'_, Self, Event>) {
///         match self {
///             Self::Main => {
///                 rows.add(Row::number("Volume", 0..=30, player.volume, Event::Volume).live());
///                 rows.add(Row::submenu("Tracks", Self::Tracks).disabled(player.tracks.is_empty()));
///             }
///             Self::Tracks => {
///                 rows.title(format_args!("{} tracks", player.tracks.len()));
///                 rows.list(player.tracks.len(), |rows, index| {
///                     rows.add(Row::action(player.tracks[index], Event::Play(index)));
///                 });
///             }
///         }
///     }
/// }
/// ```
pub trait View<S>: Copy {
    /// What the rows give when the user acts on them.
    type Event;

    /// True of a table, whose rows are always the same, all of one height, and all selectable.
    /// The code that copes with other rows is then left out.
    #[doc(hidden)]
    const IS_TABLE: bool = false;

    /// Adds the rows of this menu, from top to bottom.
    fn rows(self, state: &S, rows: &mut Rows<'_, Self, Self::Event>);
}

/// Takes the rows of a [`View`] `V`, whose events are `E`.
pub struct Rows<'a, V, E> {
    pub(super) query: Query<'a>,
    pub(super) reaction: Reaction<V, E>,
    pub(super) on_back: Option<E>,
}

/// One question about a menu.
pub(super) struct Query<'a> {
    wanted: Wanted,
    task: Task<'a>,
    /// What has been added so far.
    pub outline: Outline,
    /// The index of the row that the cursor is on.
    selected: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    Outline,
    Title,
    Row(usize),
}

/// What to do with the wanted row. Closures would each take a vtable, which AVR keeps in RAM.
pub(super) enum Task<'a> {
    Nothing,
    Ask { question: Question, layout: &'a MenuLayout<'a>, answer: &'a mut Answer },
    Paint { canvas: &'a mut dyn Canvas, spot: &'a Spot<'a> },
    Press { stroke: Keystroke, draft: &'a mut Option<Draft> },
}

impl<'a, V, E> Rows<'a, V, E> {
    pub(super) fn new(wanted: Wanted, task: Task<'a>, selected: usize) -> Self {
        Self::answering(Query { wanted, task, outline: Outline::default(), selected })
    }

    /// Goes back, whatever the rows are.
    pub(super) fn leave(&mut self) {
        (self.query.task, self.reaction.go) = (Task::Nothing, Some(Go::Back));
    }

    fn answering(query: Query<'a>) -> Self {
        Self { query, reaction: Reaction { event: None, go: None }, on_back: None }
    }

    /// Puts a title above the rows, where it stays as they scroll.
    pub fn title(&mut self, title: impl Content) {
        self.query.title(&title, Shape::Title, paint::title);
    }

    /// Puts a header in place of a title. It starts where the labels do and has a rule beneath, so
    /// that it and the rows make a table if they are [`Columns`](crate::Columns) with the same stops.
    pub fn header(&mut self, header: impl Content) {
        self.query.title(&header, Shape::Header, paint::header);
    }

    /// The index of the row that the cursor is on, for a title that says `2/12`. Nothing but the
    /// text of the title or header may depend on it.
    pub const fn selected(&self) -> usize {
        self.query.selected
    }

    /// Adds a row.
    #[track_caller]
    #[inline(always)] // The caller's position is then a constant, and its file name is not linked.
    pub fn add<L: Content, C: RowControl, A: Action<C::Value, V, E>>(&mut self, row: Row<L, C, A>) {
        let site = Location::caller();
        let site = (site.line() << 7 ^ site.column()) as u16;
        let origin = site ^ u16::from(row.action.variant()).wrapping_mul(0x9E37);
        if let Some(value) = self.query.count(origin, &row.label, &row.look, &row.control) {
            row.action.act(value, &mut self.reaction);
        }
    }

    /// Adds `count` rows, of which `add_row` adds the one with the index that it is given. It is
    /// called only for rows that are in sight or next to those, so `count` may be huge. A hidden
    /// row has to be asked for to be skipped, so filter a long list beforehand.
    pub fn list(&mut self, count: usize, add_row: impl FnOnce(&mut Self, usize)) {
        if let Some(index) = self.query.wanted_among(count) {
            let end = self.query.outline.count;
            self.query.enter_list();
            add_row(self, index);
            self.query.outline.count = end;
        }
    }

    /// Gives `event` when the user backs out of this menu. The root menu stays open, so that is
    /// how to learn that the user wants to leave.
    pub fn on_back(&mut self, event: E) {
        self.on_back = Some(event);
    }

    /// Adds the title and rows of a view of another type, such as a static [`Menu`](super::Menu).
    /// Its submenus are opened as `wrap` of themselves.
    pub fn include<S, W>(&mut self, view: W, state: &S, wrap: impl FnOnce(W) -> V)
    where
        W: View<S, Event = E>,
    {
        let task = core::mem::replace(&mut self.query.task, Task::Nothing);
        let mut rows = Rows::answering(Query { task, ..self.query });
        view.rows(state, &mut rows);
        self.query = rows.query;
        self.on_back = rows.on_back.or(self.on_back.take());
        self.reaction.event = rows.reaction.event.or(self.reaction.event.take());
        match rows.reaction.go {
            Some(Go::Into(view)) => self.reaction.go = Some(Go::Into(wrap(view))),
            Some(Go::Back) => self.reaction.go = Some(Go::Back),
            None => {}
        }
    }
}

impl Query<'_> {
    pub fn wants_outline(&self) -> bool {
        self.wanted == Wanted::Outline
    }

    /// Counts a row, and performs the task on it if it is the wanted one. Returns a value if the
    /// user has chosen one.
    #[inline(never)] // Once for each kind of control, rather than for each row.
    pub fn count<C: RowControl>(
        &mut self,
        origin: u16,
        label: &dyn Text,
        look: &RowLook,
        control: &C,
    ) -> Option<C::Value> {
        if !self.wants_next(look) {
            return None;
        }
        if let Task::Ask { answer, .. } = &mut self.task {
            (answer.traits.origin, answer.traits.digest) = (origin, control.digest());
        }
        self.perform(label, look, control)
    }

    /// Counts a row, and says whether the task is for it.
    fn wants_next(&mut self, look: &RowLook) -> bool {
        if let Some(icon) = look.icon {
            self.outline.make_room(icon.bitmap);
        }
        let index = self.outline.count;
        self.outline.count = index.saturating_add(1);
        let is_deaf = matches!(self.task, Task::Press { .. }) && !look.takes_keys();
        self.wanted == Wanted::Row(index) && !is_deaf
    }

    /// Skips to the wanted row of a list.
    fn enter_list(&mut self) {
        if let Wanted::Row(index) = self.wanted {
            self.outline.count = index;
        }
        if let Task::Ask { answer, .. } = &mut self.task {
            answer.traits.is_listed = true;
        }
    }

    /// Counts `count` rows that are all alike, and returns which of them is wanted.
    pub fn wanted_among(&mut self, count: usize) -> Option<usize> {
        let start = self.outline.count;
        self.outline.count = start.saturating_add(count);
        let Wanted::Row(index) = self.wanted else { return None };
        index.checked_sub(start).filter(|_| index < self.outline.count)
    }

    /// Performs the task on the wanted row.
    pub fn perform<C: RowControl>(
        &mut self,
        label: &dyn Text,
        look: &RowLook,
        control: &C,
    ) -> Option<C::Value> {
        let draft = match self.task {
            Task::Press { stroke, ref mut draft } => return control.press(stroke, draft),
            Task::Paint { spot, .. } => spot.draft,
            _ => None,
        };
        control.show(draft, |value| self.task.visit(label, value, look));
        None
    }

    fn title(&mut self, title: &dyn Text, shape: Shape, paint: RowPainter) {
        self.outline.has_title = true;
        if self.wanted == Wanted::Title {
            self.task.visit(title, None, &RowLook { shape, ..RowLook::painted_by(paint) });
        }
    }
}

impl Task<'_> {
    fn visit(&mut self, label: &dyn Text, value: Option<RowPart<'_>>, look: &RowLook) {
        let entry = &Entry { label: RowPart::Text(label), value, look };
        match self {
            Self::Nothing | Self::Press { .. } => {}
            Self::Ask { question, layout, answer } => question(entry, layout, answer),
            Self::Paint { canvas, spot } => (entry.look.paint)(entry, *canvas, spot),
        }
    }
}

impl<V, E> core::fmt::Debug for Rows<'_, V, E> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "Rows({})", self.query.outline.count)
    }
}
