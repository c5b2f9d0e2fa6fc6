use super::Piece;

/// How a chip's columns and rows lie on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Orientation {
    /// The bits of a column and of a page that are inverted: all or none.
    columns: u8,
    pages: u8,
    /// Only the methods that turn a panel name the function, so no other program links it.
    turn: Option<Turn>,
}

/// There is one such function, though its address need not be unique.
#[derive(Clone, Copy, Debug, Eq)]
struct Turn(fn(&Orientation, &mut Piece<'_>));

impl PartialEq for Turn {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Orientation {
    pub const UPRIGHT: Self = Self { columns: 0, pages: 0, turn: None };

    pub const fn mirrored(self) -> Self {
        Self::new(self.columns ^ 63, self.pages)
    }

    pub const fn flipped(self) -> Self {
        Self::new(self.columns, self.pages ^ 7)
    }

    const fn new(columns: u8, pages: u8) -> Self {
        let turn = if columns | pages == 0 { None } else { Some(Turn(Self::turn)) };
        Self { columns, pages, turn }
    }

    #[inline]
    pub const fn is_upright(&self) -> bool {
        self.turn.is_none()
    }

    #[inline]
    pub const fn is_mirrored(&self) -> bool {
        self.columns != 0
    }

    #[inline]
    pub const fn is_flipped(&self) -> bool {
        self.pages != 0
    }

    /// Takes a piece and its ink from the screen's order to the chip's.
    #[inline]
    pub fn apply(&self, piece: &mut Piece<'_>) {
        if let Some(Turn(turn)) = self.turn {
            turn(self, piece);
        }
    }

    /// Maps a column within a tile to the chip's own, and back.
    #[inline]
    pub const fn column(&self, column: u8) -> u8 {
        column ^ self.columns
    }

    /// Maps a page within a tile to the chip's own, and back.
    #[inline]
    pub const fn page(&self, page: u8) -> u8 {
        page ^ self.pages
    }

    /// Maps eight rows of pixels to the chip's own order.
    #[inline]
    pub const fn byte(&self, byte: u8) -> u8 {
        if self.is_flipped() { byte.reverse_bits() } else { byte }
    }

    fn turn(&self, piece: &mut Piece<'_>) {
        if self.is_mirrored() {
            reverse(piece.own_ink().unwrap_or_default());
            (piece.left, piece.right) = (64 - piece.right, 64 - piece.left);
        }
        if self.is_flipped() {
            piece.own_ink().into_iter().flatten().for_each(|byte| *byte = byte.reverse_bits());
            (piece.top, piece.bottom) = (64 - piece.bottom, 64 - piece.top);
            piece.phase = piece.phase.wrapping_neg();
        }
    }
}

/// The slice's own method leaves a panic path when it is optimised for size.
pub(super) fn reverse(mut ink: &mut [u8]) {
    while let [first, middle @ .., last] = ink {
        core::mem::swap(first, last);
        ink = middle;
    }
}
