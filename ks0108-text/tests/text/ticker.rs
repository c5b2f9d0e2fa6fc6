//! The two vertical tickers, and what scrolling costs.

use fastrand::Rng;
use ks0108_text::{
    Budget, FullScreen, Label, LineTicker, Mode, Progress, Rectangle, Region, Ticker,
};

use crate::canvas::{ALIGNS, Rig, aligned, edges, on_every_panel};
use crate::common::area;
use crate::fonts::{self, FIXED, SANS, Sample};
use crate::typeface::Shape;
use crate::wrap::{pages, shown};

const NEWS: &str = "Pump 2 is running at 40 % and the tank is nearly full; the filter is due for a change in twelve days, and frost is expected tonight.";

/// All the lines of a ticker, one below the other, which are rolled in a row at a time.
struct Roll {
    paper: Shape,
    shown: i64,
}

impl Roll {
    fn new(sample: &Sample, lines: &[&str], width: i64, across: usize, spacing: u8) -> Self {
        let mut paper = Shape::default();
        for line in lines {
            let line = shown(sample, line, false, false);
            paper.add(
                &line,
                aligned(across, 0, width, line.width),
                paper.height + i64::from(spacing),
            );
        }
        Self { paper, shown: 0 }
    }

    fn of(sample: &Sample, text: &str, width: u32) -> Self {
        Self::new(sample, &pages(&mut Rig::standard(), sample, text, width), width.into(), 0, 0)
    }

    fn step<const CHIPS: usize>(
        &mut self,
        rig: &mut Rig<CHIPS>,
        region: Rectangle,
        rows: i64,
    ) -> Progress {
        let rows = rows.min(self.paper.height - self.shown);
        let [left, top, right, bottom] = rig.expected.clip(edges(region));
        self.shown += rows;
        rig.expected.scroll(edges(region), rows);
        let incoming = [left, top.max(bottom - rows), right, bottom];
        rig.expected.draw(&self.paper, (left, bottom - self.shown), incoming, Mode::Opaque);
        if self.shown == self.paper.height { Progress::Done } else { Progress::Pending }
    }
}

fn run<const CHIPS: usize>(
    rig: &mut Rig<CHIPS>,
    rng: &mut Rng,
    region: impl Region,
    area: Rectangle,
) {
    let (sample, across, spacing) = (fonts::any(rng), rng.usize(..3), rng.u8(..4));
    let text = fonts::text(rng, 40, &[" ", " ", " ", "\n"]).replace('\u{AD}', "");
    let [left, _, right, _] = rig.expected.clip(edges(area));
    let mut lines = pages(&mut Rig::standard(), sample, &text, (right - left) as u32);
    let mut ticker =
        Ticker::new(&text, sample.font, region).align(ALIGNS[across]).line_spacing(spacing);
    let is_looping = rng.bool();
    if is_looping {
        ticker = ticker.looping();
        lines.push("");
        lines = lines.repeat(400 / lines.len() / sample.face.height as usize + 2);
    }
    let mut roll = Roll::new(sample, &lines, right - left, across, spacing);
    for _ in 0..8 {
        let rows = rng.choice([0, 1, 1, 2, 3, 8, 13, 45]).unwrap();
        assert_eq!(ticker.step(&mut rig.display, rows), roll.step(rig, area, rows.into()));
        rig.check(&format!("{} {area:?} {text:?}, looping: {is_looping}", sample.name));
    }
}

fn random_tickers<const CHIPS: usize>(mut rig: Rig<CHIPS>, rounds: u64) {
    for seed in 0..rounds {
        let rng = &mut Rng::with_seed(seed + 10_000 * rounds);
        rig.scribble(rng);
        let whole = rig.expected.whole();
        let region = area(rng.i32(-5..70), rng.i32(-5..30), rng.u32(55..200), rng.u32(8..130));
        if seed % 2 == 0 {
            run(&mut rig, rng, FullScreen, whole)
        } else {
            run(&mut rig, rng, region, region)
        }
    }
}

#[test]
fn any_ticker_matches_the_reference() {
    on_every_panel!(random_tickers, 30);
}

#[test]
fn lines_roll_in_as_they_come() {
    let (mut rig, rng) = (Rig::standard(), &mut Rng::with_seed(7));
    for _ in 0..12 {
        let (sample, across, spacing) = (fonts::any(rng), rng.usize(..3), rng.u8(..4));
        let region = area(rng.i32(0..3), rng.i32(0..9), 126, rng.u32(30..56));
        let mut ticker =
            LineTicker::new(sample.font, region).align(ALIGNS[across]).line_spacing(spacing);
        for count in 0..3 {
            let (word, rows) = (fonts::word(rng), rng.u8(2..20));
            let line = format_args!("{word} {count}");
            let mut roll = Roll::new(sample, &[&line.to_string()], 126, across, spacing);
            loop {
                let progress = ticker.step(&mut rig.display, line, rows);
                assert_eq!(progress, roll.step(&mut rig, region, rows.into()));
                rig.check(sample.name);
                if progress == Progress::Done {
                    break;
                }
            }
        }
    }
}

/// Rolls the news through by single pixels, and returns the strobes of the dearest step.
fn dearest_step(rig: &mut Rig, sample: &Sample, region: impl Region, area: Rectangle) -> u64 {
    rig.check("before");
    let mut ticker = Ticker::new(NEWS, sample.font, region);
    let (mut roll, mut dearest) = (Roll::of(sample, NEWS, area.size.width), 0);
    for _ in 0..75 {
        assert_eq!(ticker.step(&mut rig.display, 1), roll.step(rig, area, 1));
        dearest = dearest.max(rig.check("a step"));
    }
    dearest
}

#[test]
fn a_step_of_one_pixel_costs_at_most_132_strobes() {
    for mut rig in [Rig::standard(), Rig::upside_down()] {
        // Every column changes at first, as the dark rows go round.
        ks0108_text::Surface::fill(&mut rig.display, area(0, 0, 128, 20));
        rig.expected.update([0, 0, 128, 20], |_, _, _| true);
        assert!(dearest_step(&mut rig, &SANS, FullScreen, area(0, 0, 128, 64)) <= 128 + 4);
    }
    let whole = area(0, 0, 128, 64);
    assert!(dearest_step(&mut Rig::standard(), &SANS, whole, whole) <= 128 + 4);
}

fn pin(rig: &mut Rig, text: &str, region: Rectangle) {
    Label::new(text, FIXED.font).mode(Mode::Inverted).draw_in(&mut rig.display, region);
    let [left, top, ..] = edges(region);
    rig.expected.draw(&FIXED.face.set(text), (left, top), edges(region), Mode::Inverted);
}

#[test]
fn a_header_or_footer_stays_put_while_the_chips_scroll() {
    for (pinned, region) in
        [(area(0, 0, 128, 8), area(0, 8, 128, 56)), (area(0, 56, 128, 8), area(0, 0, 128, 56))]
    {
        let mut rig = Rig::standard();
        pin(&mut rig, "Pinned across both of them", pinned);
        // The pinned rows and the new one lie in two pages.
        assert!(dearest_step(&mut rig, &SANS, region, region) <= 2 * (128 + 4));
        assert_ne!(rig.sim.chip(0).start_line, 0);
    }
}

#[test]
fn one_half_scrolls_and_the_other_is_never_written() {
    for (moving, still) in [(0, 1), (1, 0)] {
        let mut rig = Rig::standard();
        pin(&mut rig, "Still", area(64 * still, 20, 64, 9));
        rig.check("the still half");
        rig.sim.take_writes();
        let half = area(64 * moving, 0, 64, 64);
        assert!(dearest_step(&mut rig, &FIXED, half, half) <= 64 + 4);
        assert!(rig.sim.take_writes().iter().all(|write| write.chips().eq([moving as usize])));
    }
}

#[test]
fn the_row_that_left_the_top_never_shows_at_the_bottom() {
    let mut rig = Rig::standard();
    let mut ticker = LineTicker::new(FIXED.font, FullScreen);
    for rows in [1, 3, 4, 8] {
        pin(&mut rig, "", area(0, 0, 128, 8));
        rig.display.flush().unwrap();
        let _ = ticker.step(&mut rig.display, "", rows);
        let mut stops = 0;
        while rig.display.flush_within(Budget::strobes(1)).unwrap() == Progress::Pending {
            assert!(rig.sim.screen().crop(0, 56, 128, 8).is_blank());
            stops += 1;
        }
        // 64 bytes that both chips share, at four strobes a call.
        assert!(stops >= 16 && rig.sim.screen().crop(0, 56, 128, 8).is_blank());
    }
}

#[test]
fn a_wide_line_goes_on_below() {
    let (mut rig, region) = (Rig::standard(), area(0, 0, 50, 64));
    let mut ticker = LineTicker::new(FIXED.font, region);
    for (line, parts) in [
        ("Pump 2 is running", &["Pump 2 is", "running"][..]),
        ("exactly 10", &["exactly 10"]),
        ("a ЖЖЖЖЖЖЖЖЖЖя", &["a", "ЖЖЖЖЖЖЖЖЖЖ", "я"]),
    ] {
        let mut roll = Roll::new(&FIXED, parts, 50, 0, 0);
        let mut progress = Progress::Pending;
        while progress == Progress::Pending {
            progress = ticker.step(&mut rig.display, line, 2);
            assert_eq!(progress, roll.step(&mut rig, region, 2));
            rig.check(line);
        }
    }
}

#[test]
fn a_ticker_takes_any_content() {
    let (mut rig, region) = (Rig::standard(), area(0, 8, 100, 50));
    let (start, end) = NEWS.split_at(33);
    let text = format_args!("{start}{end}");
    let (mut ticker, mut roll) = (Ticker::of(text, SANS.font, region), Roll::of(&SANS, NEWS, 100));
    let mut progress = Progress::Pending;
    while progress == Progress::Pending {
        progress = ticker.step(&mut rig.display, 7);
        assert_eq!(progress, roll.step(&mut rig, region, 7));
        rig.check("formatted");
    }
}
