//! Menus as static data: one kind of [`View`].

use core::ops::RangeInclusive;

use ks0108_bus::Bitmap;

use super::action::{Action, Give, Leave, Open, Set};
use super::browser::Browser;
use super::control::{
    Arrow, Delivery, Live, NumberNotation, OnSelect, RowControl, Stepper, Stepping, Toggle,
};
use super::entry::{RowIcon, RowLook};
use super::layout::Outline;
use super::mark::Mark;
use super::paint;
use super::view::{Rows, View};
use crate::Number;

/// The [`Browser`] of a [`Menu`] and its submenus.
pub type Navigator<S, E> = Browser<&'static Menu<S, E>>;

/// A fixed list of items, whose values are in the application's state `S` and whose events are
/// `E`. A [`Navigator`] shows it.
#[derive(Debug)]
#[must_use]
pub struct Menu<S: 'static, E: 'static> {
    title: &'static str,
    items: &'static [Item<S, E>],
    on_back: Option<E>,
    /// Only a menu with icons names the code that measures them.
    measure_icons: Option<fn(&Self, &mut Outline)>,
}

impl<S, E: Copy> Menu<S, E> {
    /// A menu under `title`, which takes no room if it is empty.
    pub const fn new(title: &'static str, items: &'static [Item<S, E>]) -> Self {
        let (mut menu, mut rest) =
            (Self { title, items, on_back: None, measure_icons: None }, items);
        while let [item, later @ ..] = rest {
            if item.icon.is_some() {
                menu.measure_icons = Some(Self::make_room_for_icons);
            }
            rest = later;
        }
        menu
    }

    /// Gives `event` when the user backs out of it. The root menu stays open, so that is how to
    /// learn that the user wants to leave.
    pub const fn on_back(self, event: E) -> Self {
        Self { on_back: Some(event), ..self }
    }

    fn make_room_for_icons(&self, outline: &mut Outline) {
        for icon in self.items.iter().filter_map(|item| item.icon) {
            outline.make_room(icon.bitmap);
        }
    }
}

impl<S, E: Copy> View<S> for &'static Menu<S, E> {
    type Event = E;

    const IS_TABLE: bool = true;

    fn rows(self, state: &S, rows: &mut Rows<'_, Self, E>) {
        if !self.title.is_empty() {
            rows.title(self.title);
        }
        rows.on_back = self.on_back;
        if let Some(measure) = self.measure_icons.filter(|_| rows.query.wants_outline()) {
            measure(self, &mut rows.query.outline);
        }
        let wanted = rows.query.wanted_among(self.items.len());
        if let Some(item) = wanted.and_then(|index| self.items.get(index)) {
            let look = RowLook { icon: item.icon, ..RowLook::painted_by(paint::line) };
            (item.add)(item, state, &look, rows);
        }
    }
}

type TableRows<'a, S, E> = Rows<'a, &'static Menu<S, E>, E>;
type NumberFormat = fn(i32) -> Number<'static>;

/// One row of a [`Menu`]. It reads its value from the application's state `S`, and reports what
/// the user does as an event `E`.
#[derive(Debug)]
#[must_use]
pub struct Item<S: 'static, E: 'static> {
    label: &'static str,
    icon: Option<RowIcon>,
    kind: Kind<S, E>,
    /// Makes the row. There is one for each kind, so that only the kinds in use are linked.
    add: fn(&Self, &S, &RowLook, &mut TableRows<'_, S, E>),
}

#[derive(Debug)]
enum Kind<S: 'static, E: 'static> {
    Action(E),
    Submenu(&'static Menu<S, E>),
    Back,
    Toggle { get: fn(&S) -> bool, event: fn(bool) -> E },
    Number { get: fn(&S) -> i32, event: fn(i32) -> E, steps: Stepping, format: NumberFormat },
    Choice { get: fn(&S) -> usize, event: fn(usize) -> E, names: &'static [&'static str] },
}

impl<S, E: Copy> Item<S, E> {
    /// Gives `event` when it is selected.
    pub const fn action(label: &'static str, event: E) -> Self {
        Self { label, icon: None, kind: Kind::Action(event), add: Self::add_action }
    }

    /// Opens `menu` when it is selected.
    pub const fn submenu(label: &'static str, menu: &'static Menu<S, E>) -> Self {
        Self { label, icon: None, kind: Kind::Submenu(menu), add: Self::add_submenu }
    }

    /// Acts as [`Key::Back`](super::Key::Back) when it is selected, for a knob with one button.
    pub const fn back(label: &'static str) -> Self {
        Self { label, icon: None, kind: Kind::Back, add: Self::add_back }
    }

    /// A check box. Selecting it gives `event` with the opposite of what `get` reads.
    pub const fn toggle(label: &'static str, get: fn(&S) -> bool, event: fn(bool) -> E) -> Self {
        Self { label, icon: None, kind: Kind::Toggle { get, event }, add: Self::add_toggle }
    }

    /// A number. Selecting it starts an edit, in which up moves towards the end of `range` and
    /// down towards its start. Select then gives `event`, and back cancels.
    pub const fn number(
        label: &'static str,
        range: RangeInclusive<i32>,
        get: fn(&S) -> i32,
        event: fn(i32) -> E,
    ) -> Self {
        let kind = Kind::Number { get, event, steps: Stepping::new(&range), format: Number::new };
        Self { label, icon: None, kind, add: Self::add_number::<OnSelect> }
    }

    /// One of `names`, by its index. It is edited like a number, with down for the next name, and
    /// goes round from the last to the first.
    pub const fn choice(
        label: &'static str,
        names: &'static [&'static str],
        get: fn(&S) -> usize,
        event: fn(usize) -> E,
    ) -> Self {
        let kind = Kind::Choice { get, event, names };
        Self { label, icon: None, kind, add: Self::add_choice::<OnSelect> }
    }

    /// Puts a picture before the label. The rows of its menu grow to fit it.
    pub const fn icon(mut self, icon: &'static Bitmap) -> Self {
        self.icon = Some(paint::icon(icon));
        self
    }

    /// Sets how far a key moves a number: 1 at first, and at the least. Other items ignore it.
    pub const fn step(mut self, size: u32) -> Self {
        if let Kind::Number { steps, .. } = &mut self.kind {
            steps.set_size(size);
        }
        self
    }

    /// Makes a number go round from one end of its range to the other. Other items ignore it.
    pub const fn wrap(mut self) -> Self {
        if let Kind::Number { steps, .. } = &mut self.kind {
            steps.go_round();
        }
        self
    }

    /// Sets how a number is written, for decimals and a unit. Other items ignore it.
    pub const fn format(mut self, format: fn(i32) -> Number<'static>) -> Self {
        if let Kind::Number { format: own, .. } = &mut self.kind {
            *own = format;
        }
        self
    }

    /// Makes a number or a choice give its event at each step of an edit, as a contrast or a
    /// volume should. Back then gives one more, with the value from before.
    pub const fn live(mut self) -> Self {
        match self.kind {
            Kind::Number { .. } => self.add = Self::add_number::<Live>,
            Kind::Choice { .. } => self.add = Self::add_choice::<Live>,
            _ => {}
        }
        self
    }

    fn add_action(&self, _: &S, look: &RowLook, rows: &mut TableRows<'_, S, E>) {
        if let Kind::Action(event) = self.kind {
            self.add_as(&(), Give(event), look, rows);
        }
    }

    fn add_submenu(&self, _: &S, look: &RowLook, rows: &mut TableRows<'_, S, E>) {
        if let Kind::Submenu(menu) = self.kind {
            self.add_as(&Arrow(&Mark::RIGHT), Open(menu), look, rows);
        }
    }

    fn add_back(&self, _: &S, look: &RowLook, rows: &mut TableRows<'_, S, E>) {
        self.add_as(&Arrow(&Mark::LEFT), Leave(()), look, rows);
    }

    fn add_toggle(&self, state: &S, look: &RowLook, rows: &mut TableRows<'_, S, E>) {
        if let Kind::Toggle { get, event } = self.kind {
            self.add_as(&Toggle(get(state)), Set(event), look, rows);
        }
    }

    fn add_number<M: Delivery>(&self, state: &S, look: &RowLook, rows: &mut TableRows<'_, S, E>) {
        if let Kind::Number { get, event, steps, format } = self.kind {
            let control = Stepper::<_, M>::new(steps, get(state), NumberNotation(format));
            self.add_as(&control, Set(event), look, rows);
        }
    }

    fn add_choice<M: Delivery>(&self, state: &S, look: &RowLook, rows: &mut TableRows<'_, S, E>) {
        if let Kind::Choice { get, event, names } = self.kind {
            let control = Stepper::<_, M>::choice(names, get(state));
            self.add_as(&control, Set(event), look, rows);
        }
    }

    fn add_as<C, A>(&self, control: &C, action: A, look: &RowLook, rows: &mut TableRows<'_, S, E>)
    where
        C: RowControl,
        A: Action<C::Value, &'static Menu<S, E>, E>,
    {
        if let Some(value) = rows.query.perform(&self.label, look, control) {
            action.act(value, &mut rows.reaction);
        }
    }
}
