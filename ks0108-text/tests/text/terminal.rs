//! A console that is given a terminal's text.

use fastrand::Rng;
use ks0108_sim::{Model, Screen};
use ks0108_text::{
    Console, Content, Error, Font, FullScreen, Label, Lcd, Mode, Panel, Point, Span,
};

use crate::canvas::{Canvas, Rig};
use crate::common::wire;
use crate::fonts::{FIXED, SMALL, TERMINUS};
use crate::lines::{glass, written};

/// A terminal of 25 by 8 cells, each a character and whether it is inverse.
#[derive(Default)]
struct Grid {
    lines: Vec<Vec<(char, bool)>>,
    row: usize,
    column: usize,
    is_inverse: bool,
}

/// What is printed, and what it means.
#[derive(Clone, Copy, Debug)]
enum Token {
    Text(&'static str),
    Skipped(&'static str),
    Inverse(&'static str, bool),
}

const TOKENS: [Token; 30] = [
    Token::Text("10%"),
    Token::Text("m[7;"),
    Token::Text("Hello, world"),
    Token::Text("Жé"),
    Token::Text(" "),
    Token::Text("\t"),
    Token::Text("\r"),
    Token::Text("\n"),
    Token::Text("\n"),
    Token::Text("\r\n"),
    Token::Text("\x08"),
    Token::Text("\x08 \x08"),
    Token::Skipped("\x07"),
    Token::Skipped("\x1b[32m"),
    Token::Skipped("\x1b[1;38;5;7m"),
    Token::Skipped("\x1b[48;2;0;7;27m"),
    Token::Skipped("\x1b[58;5;7m"),
    Token::Skipped("\x1b[7A"),
    Token::Skipped("\x1b[?25l"),
    Token::Skipped("\x1b[107m"),
    Token::Skipped("\x1b(B"),
    Token::Skipped("\x1b]0;tïtle\x07"),
    Token::Skipped("\x1b]8;;link\x1b\\"),
    Token::Skipped("\x1bPq#0;2\x1b\\"),
    Token::Inverse("\x1b[7m", true),
    Token::Inverse("\x1b[0;1;07m", true),
    Token::Inverse("\x1b[38;5;0;7m", true),
    Token::Inverse("\x1b[27m", false),
    Token::Inverse("\x1b[m", false),
    Token::Inverse("\x1b[7;0m", false),
];

impl Grid {
    /// Returns the token's bytes.
    fn take(&mut self, token: Token) -> &'static str {
        match token {
            Token::Text(text) => text.chars().for_each(|character| self.put(character)),
            Token::Skipped(_) => {}
            Token::Inverse(_, is_inverse) => self.is_inverse = is_inverse,
        }
        let (Token::Text(bytes) | Token::Skipped(bytes) | Token::Inverse(bytes, _)) = token;
        bytes
    }

    fn put(&mut self, character: char) {
        match character {
            '\r' => return self.column = 0,
            '\x08' => return self.column = self.column.saturating_sub(1),
            '\n' | '\t' => {}
            _ if self.column == 25 => (self.row, self.column) = (self.row + 1, 0),
            _ => {}
        }
        self.lines.resize(self.row + 1, vec![(' ', false); 25]);
        match character {
            '\n' => (self.row, self.column) = (self.row + 1, 0),
            '\t' => self.column = (self.column / 4 * 4 + 4).min(25),
            _ => {
                self.lines[self.row][self.column] = (character, self.is_inverse);
                self.column += 1;
            }
        }
    }

    fn screen(&self) -> Screen {
        let mut canvas = Canvas::new(128, 64);
        for (line, y) in
            self.lines[self.lines.len().saturating_sub(8)..].iter().zip((0..).step_by(8))
        {
            for ((character, is_inverse), x) in line.iter().zip((0..).step_by(5)) {
                let shape = FIXED.face.set(&character.to_string());
                let mode = if *is_inverse { Mode::Inverted } else { Mode::Opaque };
                canvas.draw_cell(&shape, (x, y), mode);
            }
        }
        canvas.screen()
    }
}

#[test]
fn any_script_matches_a_grid_of_cells_however_it_is_split() {
    let (mut rig, sim) = (Rig::standard(), Model::new().build());
    let mut lcd = Lcd::new(wire(&sim), Panel::STANDARD_128X64);
    let [mut buffered, mut streamed] = [(); 2].map(|()| Console::new(FIXED.font, FullScreen));
    lcd.init().unwrap();
    for seed in 0..8 {
        let (rng, mut grid) = (&mut Rng::with_seed(seed), Grid::default());
        buffered.clear(&mut rig.display);
        streamed.end_stream(&mut lcd).unwrap();
        for _ in 0..15 {
            let text: String = (0..10).map(|_| grid.take(rng.choice(TOKENS).unwrap())).collect();
            let mut rest = text.as_str();
            while !rest.is_empty() {
                let (part, later) = rest.split_at(rest.ceil_char_boundary(rng.usize(1..12)));
                buffered.print(&mut rig.display, part);
                streamed.stream(&mut lcd, part).unwrap();
                rest = later;
            }
            rig.display.flush().unwrap();
            let expected = grid.screen();
            println!("{text:?}");
            rig.sim.screen().assert_same(&expected);
            sim.screen().assert_same(&expected);
        }
    }
}

/// What a console shows of some content, which is the same with a buffer and without.
#[track_caller]
fn printed(font: &Font, content: impl Content) -> Screen {
    let sim = Model::new().build();
    let mut lcd = Lcd::new(wire(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    Console::new(font, FullScreen).stream(&mut lcd, content).unwrap();
    let buffered = glass(|display| Console::new(font, FullScreen).print(display, content));
    sim.screen().assert_same(&buffered);
    buffered
}

#[test]
fn in_a_proportional_font_new_text_replaces_the_rest_of_the_line() {
    for (text, left) in [
        ("WWW 100%\rii", "ii"),
        ("ok\r", "ok"),
        ("aWi\x08\x08l", "al"),
        ("Wim\x08 \x08\x08 \x08.", "W."),
        ("a\x08\x08\x08b", "b"),
        ("iW\u{200B}\x08.", "i."),
        ("Wie\u{301}\x08.", "Wi."),
        ("i°°°°\x08\x08\x08\x08.", "i."),
    ] {
        assert_eq!(printed(SMALL.font, text), written(&SMALL.face, &[(0, 0, left)]), "{text:?}");
    }
}

#[test]
fn a_line_break_ends_a_garbled_code() {
    printed(FIXED.font, "a\x1b]0;no end\nb\x1b[12\nc\x1bé")
        .assert_same(&written(&FIXED.face, &[(0, 0, "a"), (0, 8, "b"), (0, 16, "cé")]));
}

#[test]
fn a_span_keeps_its_style() {
    let text = ("a ", Span::new(("FA", "IL")).inverted(), " ", Span::new("b c").underlined(), "d");
    let mut expected = Canvas::new(128, 64);
    expected.draw(&FIXED.face.set("a"), (0, 0), [0, 0, 128, 8], Mode::Opaque);
    expected.draw(&FIXED.face.set("FAIL"), (11, 0), [10, 0, 31, 8], Mode::Inverted);
    expected.draw(&FIXED.face.set("b cd"), (36, 0), [0, 0, 128, 8], Mode::Transparent);
    expected.update([36, 7, 51, 8], |_, _, _| true);
    printed(FIXED.font, text).assert_same(&expected.screen());
}

#[test]
fn a_span_goes_on_in_the_next_line() {
    let text = ("12345678901234567890123", Span::new("abcd").underlined());
    let mut expected = Canvas::new(128, 64);
    expected.draw_cell(&FIXED.face.set("12345678901234567890123ab"), (0, 0), Mode::Opaque);
    expected.draw_cell(&FIXED.face.set("cd"), (0, 8), Mode::Opaque);
    expected.update([115, 7, 125, 8], |_, _, _| true);
    expected.update([0, 15, 10, 16], |_, _, _| true);
    printed(FIXED.font, text).assert_same(&expected.screen());
}

#[test]
fn a_taller_span_makes_its_line_taller_which_a_stream_cannot() {
    let tall = ("a", Span::new("Wg").font(TERMINUS.font), "\n");
    let shown = glass(|display| {
        let mut console = Console::new(FIXED.font, FullScreen).at_bottom();
        console.print(display, tall);
        console.print(display, "b");
    });
    shown.assert_same(&glass(|display| {
        Label::new((tall.0, tall.1), FIXED.font).draw(display, Point::new(0, 40));
        Label::new("b", FIXED.font).draw(display, Point::new(0, 56));
    }));

    let sim = Model::new().build();
    let mut lcd = Lcd::new(wire(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    let sent = Console::new(FIXED.font, FullScreen).stream(&mut lcd, tall);
    assert_eq!(sent, Err(Error::NeedsBuffer));
    sim.screen()
        .crop(0, 0, 5, 8)
        .assert_same(&written(&FIXED.face, &[(0, 0, "a")]).crop(0, 0, 5, 8));
}
