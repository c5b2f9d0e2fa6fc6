use core::hash::Hash;
use core::marker::PhantomData;
use core::net::Ipv4Addr;
use core::ops::RangeInclusive;

use ks0108_bus::Bitmap;

use super::action::{Give, Leave, Open, Set, SetRecord};
use super::control::{
    Arrow, Choice, Date, Digits, Field, FieldSet, Live, MAX_FIELDS, Name, NameEditor,
    NumberNotation, OnSelect, Record, RowControl, Shown, Stepper, Stepping, TableFields, Time,
    Toggle,
};
use super::entry::{RowLook, RowPainter};
use super::fingerprint::Fingerprint;
use super::layout::Shape;
use super::mark::Mark;
use super::paint;
use crate::{Content, Number, TabStop};

/// A row of a [`View`](super::View), to [`add`](super::Rows::add).
///
/// Its label `L` is any [`Content`]. The constructor picks `C` and `A`, which say how it is edited
/// and what follows, so a program links only the kinds of row that it has.
#[derive(Debug)]
#[must_use]
pub struct Row<L, C, A> {
    pub(super) label: L,
    pub(super) control: C,
    pub(super) look: RowLook,
    pub(super) action: A,
}

impl<L: Content, E> Row<L, (), Give<E>> {
    /// Gives `event` when it is selected.
    pub fn action(label: L, event: E) -> Self {
        Self::new(label, (), Give(event))
    }

    /// Also goes back, as a pick from a list should.
    pub fn then_back(self) -> Row<L, (), Leave<Give<E>>> {
        Row { label: self.label, control: (), look: self.look, action: Leave(self.action) }
    }
}

impl<L: Content, V> Row<L, Arrow, Open<V>> {
    /// Opens `menu` when it is selected.
    pub fn submenu(label: L, menu: V) -> Self {
        Self::new(label, Arrow(&Mark::RIGHT), Open(menu))
    }
}

impl<L: Content> Row<L, Arrow, Leave<()>> {
    /// Acts as [`Key::Back`](super::Key::Back) when it is selected, for a knob with one button.
    pub fn back(label: L) -> Self {
        Self::new(label, Arrow(&Mark::LEFT), Leave(()))
    }
}

impl<L: Content> Row<L, (), ()> {
    /// Only shows its label, and a [`value`](Self::value) if it is given one. The cursor stops on
    /// it, so that a menu of these can be scrolled.
    pub fn info(label: L) -> Self {
        Self::new(label, (), ())
    }

    /// Names the rows below it. The cursor skips it.
    pub fn heading(label: L) -> Self {
        Self::info(label).shaped(Shape::Heading, paint::heading)
    }
}

impl Row<&str, (), ()> {
    /// A thin line. The cursor skips it.
    pub fn separator() -> Self {
        Self::info("").shaped(Shape::Separator, paint::separator)
    }
}

impl<L: Content, E, F: FnOnce(bool) -> E> Row<L, Toggle, Set<F>> {
    /// A check box. Selecting it gives `event` with the opposite of `is_on`.
    pub fn toggle(label: L, is_on: bool, event: F) -> Self {
        Self::new(label, Toggle(is_on), Set(event))
    }
}

type PlainNotation = fn(i32) -> Number<'static>;

impl<L: Content, E, F: FnOnce(i32) -> E>
    Row<L, Stepper<NumberNotation<PlainNotation>, OnSelect>, Set<F>>
{
    /// A number. Selecting it starts an edit, in which up moves towards the end of `range` and
    /// down towards its start. Select then gives `event`, and back cancels.
    pub fn number(label: L, range: RangeInclusive<i32>, value: i32, event: F) -> Self {
        let number = Stepper::new(
            Stepping::new(&range),
            value,
            NumberNotation(Number::new as PlainNotation),
        );
        Self::new(label, number, Set(event))
    }
}

impl<L, G, M, A> Row<L, Stepper<NumberNotation<G>, M>, A> {
    /// Sets how far a key moves a number: 1 at first, and at the least.
    pub fn step(mut self, size: u32) -> Self {
        self.control.steps.set_size(size);
        self
    }

    /// Makes a number go round from one end of its range to the other.
    pub fn wrap(mut self) -> Self {
        self.control.steps.go_round();
        self
    }

    /// Sets how a number is written, for decimals and a unit.
    pub fn format<T: Content, H: Fn(i32) -> T>(
        self,
        format: H,
    ) -> Row<L, Stepper<NumberNotation<H>, M>, A> {
        self.with_control(|Stepper { steps, value, delivery, .. }| Stepper {
            steps,
            value,
            notation: NumberNotation(format),
            delivery,
        })
    }
}

impl<'a, L: Content, T: Content, E, F> Row<L, Stepper<Choice<'a, T>, OnSelect>, Set<F>>
where
    F: FnOnce(usize) -> E,
{
    /// One of `names`, by its index. It is edited like a number, with down for the next name, and
    /// goes round from the last to the first.
    pub fn choice(label: L, names: &'a [T], index: usize, event: F) -> Self {
        Self::new(label, Stepper::choice(names, index), Set(event))
    }
}

impl<L, K, A> Row<L, Stepper<K, OnSelect>, A> {
    /// Makes a number or a choice give its event at each step of an edit, as a contrast or a
    /// volume should. Back then gives one more, with the value from before.
    pub fn live(self) -> Row<L, Stepper<K, Live>, A> {
        self.with_control(|Stepper { steps, value, notation, .. }| {
            Stepper::new(steps, value, notation)
        })
    }
}

impl<'a, L: Content, E, F: FnOnce(i32) -> E> Row<L, Digits<'a, OnSelect>, Set<F>> {
    /// A number that is edited digit by digit, from its sign on if its range has one.
    ///
    /// Up and down change the digit under the cursor, carry into the others, and stop at the ends
    /// of the range. Select moves to the next digit, and after the last gives `event`. Back moves
    /// to the one before, and from the first cancels. Left and right only move.
    pub fn digits(label: L, field: Field<'a>, value: i32, event: F) -> Self {
        Self::new(label, Digits::new(field, value), Set(event))
    }
}

impl<'a, L, A> Row<L, Digits<'a, OnSelect>, A> {
    /// Makes it give its event at each step. A cancelled edit then gives one more, with the value
    /// from before.
    pub fn live(self) -> Row<L, Digits<'a, Live>, A> {
        self.with_control(Digits::live)
    }
}

impl<'a, L: Content, E, F, const N: usize> Row<L, FieldSet<'a, N>, Set<F>>
where
    F: FnOnce([i32; N]) -> E,
{
    /// Up to six numbers that are edited in turn, like a [`time`](Self::time). After the last,
    /// `event` is given them all.
    pub fn fields(label: L, fields: [Field<'a>; N], values: [i32; N], event: F) -> Self {
        const { assert!(N >= 1 && N <= MAX_FIELDS, "a row has from one to six fields") };
        Self::new(label, FieldSet { fields, values }, Set(event))
    }
}

impl<'a, L, A, const N: usize> Row<L, FieldSet<'a, N>, A> {
    /// Puts each field at one of `stops`, under a [`header`](super::Rows::header) that has the same.
    pub fn columns(self, stops: &'a [TabStop]) -> Row<L, TableFields<'a, N>, A> {
        self.with_control(|fields| TableFields { fields, stops })
            .shaped(Shape::Line, paint::columns)
    }
}

impl<L: Content, E, F: FnOnce(Time) -> E> Row<L, Record, SetRecord<Time, F>> {
    /// A time of day, edited a field at a time. Select moves to the next field, and after the last
    /// gives `event`. Back moves to the one before, and from the first cancels.
    pub fn time(label: L, time: Time, event: F) -> Self {
        Self::new(label, Record::time(time), SetRecord(event, PhantomData))
    }
}

impl<L: Content, E, F: FnOnce(Date) -> E> Row<L, Record, SetRecord<Date, F>> {
    /// A date, edited like a [`time`](Self::time). It gives only days that the calendar has.
    pub fn date(label: L, date: Date, event: F) -> Self {
        Self::new(label, Record::date(date), SetRecord(event, PhantomData))
    }
}

impl<L: Content, E, F: FnOnce(Ipv4Addr) -> E> Row<L, Record, SetRecord<Ipv4Addr, F>> {
    /// An IP address, edited like a [`time`](Self::time).
    pub fn ip_address(label: L, address: Ipv4Addr, event: F) -> Self {
        Self::new(label, Record::address(address), SetRecord(event, PhantomData))
    }
}

impl<'a, L: Content, E, F: FnOnce(Name) -> E> Row<L, NameEditor<'a>, Set<F>> {
    /// A short text, edited at its end. Up and down turn a wheel of a tick, the characters and an
    /// arrow. Select on a character adds it, on the arrow deletes one, and on the tick gives
    /// `event`. Back cancels.
    pub fn name(label: L, name: &'a str, event: F) -> Self {
        Self::new(label, NameEditor::new(name), Set(event))
    }
}

impl<'a, L, A> Row<L, NameEditor<'a>, A> {
    /// Sets the characters on a name's wheel. At first they are the ASCII letters and digits, the
    /// space and `-_.`.
    pub fn alphabet(mut self, characters: &'a str) -> Self {
        self.control.alphabet = characters;
        self
    }

    /// Sets the bytes of UTF-8 that a name may grow to: [`Name::CAPACITY`] at first, and at most.
    pub fn max_len(mut self, bytes: usize) -> Self {
        self.control.max_len = bytes;
        self
    }
}

impl<L, C: RowControl<Value = ()>, A> Row<L, C, A> {
    /// Shows `value` at the right of a row that has no editor, in place of any arrow.
    pub fn value<T: Content>(self, value: T) -> Row<L, Shown<T>, A> {
        self.with_control(|_| Shown(value))
    }
}

impl<L, C, A> Row<L, C, A> {
    pub(super) fn new(label: L, control: C, action: A) -> Self {
        Self { label, control, look: RowLook::painted_by(paint::line), action }
    }

    pub(super) fn shaped(mut self, shape: Shape, paint: RowPainter) -> Self {
        (self.look.shape, self.look.paint) = (shape, paint);
        self
    }

    fn with_control<D>(self, change: impl FnOnce(C) -> D) -> Row<L, D, A> {
        Row {
            label: self.label,
            control: change(self.control),
            look: self.look,
            action: self.action,
        }
    }

    /// Says which row this is, where its label cannot: in a list whose labels repeat or keep
    /// changing. The cursor and an edit then follow it as it moves, by up to 128 rows at a time.
    ///
    /// No two rows of a [`list`](super::Rows::list) may have the same key, nor any two outside lists.
    pub fn key(mut self, key: impl Hash) -> Self {
        key.hash(self.look.key.insert(Fingerprint::EMPTY));
        self
    }

    /// Puts a picture before the label. The rows of its menu grow to fit it, unless it is in a
    /// [`list`](super::Rows::list): there, one that is higher than the row is left out.
    pub fn icon(mut self, icon: &'static Bitmap) -> Self {
        self.look.icon = Some(paint::icon(icon));
        self
    }

    /// Puts the value on a second line, so that each has the whole width.
    pub fn two_lines(self) -> Self {
        if self.look.shape.is_selectable() {
            self.shaped(Shape::TwoLines, paint::two_lines)
        } else {
            self
        }
    }

    /// Leaves the row out while `is_hidden`. Unlike an `if` round it, this keeps the index of the
    /// rows below, so the cursor stays on its row.
    pub fn hidden(mut self, is_hidden: bool) -> Self {
        self.look.is_hidden = is_hidden;
        self
    }

    /// Shows a padlock, and ignores select, while `is_disabled`. The cursor still stops on it.
    pub fn disabled(mut self, is_disabled: bool) -> Self {
        self.look.lock = is_disabled.then_some(paint::lock);
        self
    }
}
