//! Animated GIFs.

use std::{ops::Range, time::Duration};

use super::{
    Look, Screen,
    look::{Canvas, Ink},
};

/// Browsers stretch a shorter delay to a tenth of a second.
const SHORTEST_CENTISECONDS: u128 = 2;

/// Collects screens for an animated GIF.
///
/// ```
/// use ks0108_sim::{Look, Recorder, Screen};
/// use std::time::Duration;
///
/// let mut recorder = Recorder::new();
/// for step in 0..8 {
///     recorder.push(Screen::from_fn(8, 8, |x, _| x <= step), Duration::from_millis(50));
/// }
/// assert!(recorder.to_gif(Look::GREEN).starts_with(b"GIF89a"));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Recorder {
    frames: Vec<(Screen, Duration)>,
}

impl Recorder {
    /// A recorder without frames.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a screen, to be shown for `time`. GIF rounds that to 10 ms, and to at least 20 ms.
    ///
    /// # Panics
    /// If the screen is not the size of the one before.
    #[track_caller]
    pub fn push(&mut self, screen: Screen, time: Duration) {
        if let Some((last, last_time)) = self.frames.last_mut() {
            let [old, new] = [&*last, &screen].map(|screen| (screen.width(), screen.height()));
            assert!(old == new, "a frame of size {new:?} cannot follow one of size {old:?}");
            if *last == screen {
                *last_time += time;
                return;
            }
        }
        self.frames.push((screen, time));
    }

    /// A GIF file that loops for ever. The same frames always give the same bytes.
    ///
    /// # Panics
    /// If there is no frame, or a side of the image exceeds 65,535 pixels.
    #[track_caller]
    pub fn to_gif(&self, look: Look) -> Vec<u8> {
        let (first, _) = self.frames.first().expect("a GIF needs at least one frame");
        let canvas = look.canvas(first.width(), first.height());
        assert!(
            canvas.width.max(canvas.height) <= u16::MAX.into(),
            "{}x{} pixels are too many for a GIF",
            canvas.width,
            canvas.height
        );
        self.encode(canvas, &look.palette()).expect("each frame lies within the canvas")
    }

    fn encode(&self, mut canvas: Canvas, palette: &[u8]) -> Result<Vec<u8>, gif::EncodingError> {
        let (width, height) = (canvas.width as u16, canvas.height as u16);
        let mut encoder = gif::Encoder::new(Vec::new(), width, height, palette)?;
        encoder.set_repeat(gif::Repeat::Infinite)?;
        let mut previous = None;
        let (mut elapsed, mut shown) = (Duration::ZERO, 0);
        for (screen, time) in &self.frames {
            canvas.paint(screen);
            let [columns, rows] = match previous.replace(screen) {
                None => [0..canvas.width, 0..canvas.height],
                Some(previous) => previous
                    .changed_area(screen)
                    .map(|dots| canvas.offset(dots.start)..canvas.offset(dots.end)),
            };
            let mut frame = cut_frame(&canvas, columns, rows);

            // Rounding the total rather than each delay keeps the animation from drifting.
            elapsed += *time;
            let due = (elapsed.as_millis() + 5) / 10 - shown;
            shown += due;
            frame.delay = due.clamp(SHORTEST_CENTISECONDS, u16::MAX.into()) as u16;
            encoder.write_frame(&frame)?;
        }
        encoder.into_inner()
    }
}

fn cut_frame(canvas: &Canvas, columns: Range<usize>, rows: Range<usize>) -> gif::Frame<'static> {
    let mut inks = Vec::with_capacity(columns.len() * rows.len());
    for y in rows.clone() {
        inks.extend_from_slice(&canvas.inks[y * canvas.width..][columns.clone()]);
    }
    gif::Frame {
        left: columns.start as u16,
        top: rows.start as u16,
        width: columns.len() as u16,
        height: rows.len() as u16,
        dispose: gif::DisposalMethod::Keep,
        transparent: Some(Ink::Transparent as u8),
        buffer: inks.into(),
        ..gif::Frame::default()
    }
}
