//! What follows when the user has chosen a row, or a value in it.

use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::control::{FieldValues, FromFields};

/// What a key has brought about.
pub struct Reaction<V, E> {
    pub(super) event: Option<E>,
    pub(super) go: Option<Go<V>>,
}

pub(super) enum Go<V> {
    Into(V),
    Back,
}

/// Acts on a `T` in a view `V` whose events are `E`.
pub trait Action<T, V, E> {
    fn act(self, value: T, reaction: &mut Reaction<V, E>);

    /// Which variant of `E` or `V` it leads to, where that is known without acting.
    fn variant(&self) -> u8 {
        0
    }
}

/// The low byte of an enum's discriminant, which `Discriminant` reveals only to a hasher.
fn variant_of<T>(value: &T) -> u8 {
    struct LowByte(u8);

    impl Hasher for LowByte {
        fn write(&mut self, bytes: &[u8]) {
            self.0 = bytes.iter().fold(self.0, |sum, byte| sum ^ byte);
        }

        fn write_isize(&mut self, discriminant: isize) {
            self.0 = discriminant as u8;
        }

        fn finish(&self) -> u64 {
            self.0.into()
        }
    }

    let mut low = LowByte(0);
    core::mem::discriminant(value).hash(&mut low);
    low.0
}

impl<V, E> Action<(), V, E> for () {
    fn act(self, (): (), _: &mut Reaction<V, E>) {}
}

#[derive(Debug)]
pub struct Give<E>(pub(super) E);

impl<V, E> Action<(), V, E> for Give<E> {
    fn act(self, (): (), reaction: &mut Reaction<V, E>) {
        reaction.event = Some(self.0);
    }

    fn variant(&self) -> u8 {
        variant_of(&self.0)
    }
}

/// Makes an event of the value.
#[derive(Debug)]
pub struct Set<F>(pub(super) F);

impl<T, V, E, F: FnOnce(T) -> E> Action<T, V, E> for Set<F> {
    fn act(self, value: T, reaction: &mut Reaction<V, E>) {
        reaction.event = Some(self.0(value));
    }
}

/// Makes an event of the `T` that a record's numbers stand for.
#[derive(Debug)]
pub struct SetRecord<T, F>(pub(super) F, pub(super) PhantomData<T>);

impl<T: FromFields, V, E, F: FnOnce(T) -> E> Action<FieldValues, V, E> for SetRecord<T, F> {
    fn act(self, values: FieldValues, reaction: &mut Reaction<V, E>) {
        reaction.event = Some(self.0(T::join(values)));
    }
}

#[derive(Debug)]
pub struct Open<V>(pub(super) V);

impl<V, E> Action<(), V, E> for Open<V> {
    fn act(self, (): (), reaction: &mut Reaction<V, E>) {
        reaction.go = Some(Go::Into(self.0));
    }

    fn variant(&self) -> u8 {
        variant_of(&self.0)
    }
}

/// Does `A`, and leaves the menu.
#[derive(Debug)]
pub struct Leave<A>(pub(super) A);

impl<T, V, E, A: Action<T, V, E>> Action<T, V, E> for Leave<A> {
    fn act(self, value: T, reaction: &mut Reaction<V, E>) {
        self.0.act(value, reaction);
        reaction.go = Some(Go::Back);
    }

    fn variant(&self) -> u8 {
        self.0.variant()
    }
}
