//! What follows when the user has chosen a row, or a value in it.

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
}

/// Makes an event of the value.
#[derive(Debug)]
pub struct Set<F>(pub(super) F);

impl<T, V, E, F: FnOnce(T) -> E> Action<T, V, E> for Set<F> {
    fn act(self, value: T, reaction: &mut Reaction<V, E>) {
        reaction.event = Some(self.0(value));
    }
}

#[derive(Debug)]
pub struct Open<V>(pub(super) V);

impl<V, E> Action<(), V, E> for Open<V> {
    fn act(self, (): (), reaction: &mut Reaction<V, E>) {
        reaction.go = Some(Go::Into(self.0));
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
}
