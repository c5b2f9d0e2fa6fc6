//! Tab stops, plain letters, more kinds of content, and content of one's own.

use core::fmt::{Debug, Write};

use ks0108_fonts::SMALL;
use ks0108_text::canvas::{Area, Canvas};
use ks0108_text::content::{LineBox, Pieces};
use ks0108_text::{Columns, Content, Font, Joined, Number, Span, TabStop, Viewport};

type Out = Pieces<'static>;
type Text = &'static str;

signatures! {
    Columns::new: fn(Text, &'static [TabStop]) -> Columns<'static>;
    Font::with_plain_letters: fn(Font) -> Font;
    LineBox::new: fn(u8, u8) -> LineBox;
    LineBox::of: fn(&Font) -> LineBox;
    LineBox::union: fn(LineBox, LineBox) -> LineBox;
    Pieces::text: fn(&mut Out, &str);
    Pieces::font: fn(&Out) -> &'static Font;
    Pieces::picture: fn(&mut Out, u16, LineBox, &dyn Fn(&mut Viewport<'_, dyn Canvas>, Area));
}

implements! {
    char, Option<Number<'_>>, Joined<'_, Span<'_>>, Columns<'_, (Text, char)>: [Content + Debug];
    Least, Most: [Content];
    TabStop, LineBox: [Copy + Debug + Eq];
    Out: [Write + Debug];
}

const STOPS: [TabStop; 3] = [TabStop::Left(1u16), TabStop::Right(2u16), TabStop::Decimal(3u16)];
const _: Columns<'_, Joined<'_, char>> = Columns::new(Joined(&['a', '\t']), &STOPS);
const _: LineBox = LineBox::new(7, 1);
static _PLAIN: Font = SMALL.with_plain_letters();

/// Content with only the method that it must have.
#[derive(Clone, Copy)]
struct Least;

impl Content for Least {
    fn pieces(&self, _: &mut Pieces<'_>) {}
}

/// Content with all the methods that it may have.
#[derive(Clone, Copy)]
struct Most;

impl Content for Most {
    fn pieces(&self, _: &mut Pieces<'_>) {}

    fn line_box(&self, font: &Font) -> LineBox {
        LineBox::of(font)
    }

    fn is_number(&self) -> bool {
        true
    }

    fn is_right_to_left(&self) -> bool {
        true
    }
}
