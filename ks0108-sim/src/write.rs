//! The log of write strobes.

/// Which register a write strobe addressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WriteKind {
    /// RS was low.
    Command,
    /// RS was high.
    Data,
}

/// The place of a byte in the panel's RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Address {
    /// The chip's row in the select table.
    pub chip: usize,
    /// 0 to 7.
    pub page: u8,
    /// 0 to 63.
    pub column: u8,
}

/// One write strobe, from [`Simulator::take_writes`](crate::Simulator::take_writes).
///
/// ```
/// # let sim = ks0108_sim::Model::new().build();
/// let writes = sim.take_writes();
/// let mut stored = writes.iter().flat_map(|write| write.addresses());
/// assert!(stored.all(|address| address.page == 7), "only the last page may change");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Write {
    /// Command or data.
    pub kind: WriteKind,
    /// The byte as the host sent it.
    pub byte: u8,
    pub(crate) selected: u8,
    /// The set of chips that acted on it.
    pub(crate) taken: u8,
    /// The page and column at which each chip stored the byte.
    pub(crate) stored: [Option<(u8, u8)>; 4],
}

impl Write {
    /// The chips that were selected, in ascending order.
    pub fn chips(self) -> impl Iterator<Item = usize> {
        (0..4).filter(move |chip| self.selected >> chip & 1 == 1)
    }

    /// Where the byte was stored: nowhere for a command, or in a chip that dropped it.
    pub fn addresses(self) -> impl Iterator<Item = Address> {
        (0..4).filter_map(move |chip| {
            self.stored[chip].map(|(page, column)| Address { chip, page, column })
        })
    }
}
