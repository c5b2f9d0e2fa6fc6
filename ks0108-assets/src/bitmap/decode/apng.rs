//! The frames of an animated PNG. The `image` crate composes them only at 8 bits a sample.

use std::io::Cursor;

use image::{Pixel, Rgba, RgbaImage};
use png::{BlendOp, DecodingError, DisposeOp, FrameControl, Reader, Transformations};

use super::{cut_short, damaged};
use crate::Error;

pub(super) struct Player<'a> {
    reader: Reader<Cursor<&'a [u8]>>,
    canvas: RgbaImage,
    samples: Vec<u8>,
}

/// Reads up to the first pixels.
pub(super) fn open(bytes: &[u8]) -> Result<Reader<Cursor<&[u8]>>, Error> {
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_ignore_iccp_chunk(true);
    decoder.set_transformations(Transformations::EXPAND);
    decoder.read_info().map_err(undecodable)
}

impl<'a> Player<'a> {
    /// The size is known to be within the limit.
    pub fn new(bytes: &'a [u8]) -> Result<Self, Error> {
        let mut reader = open(bytes)?;
        let mut samples = vec![0; reader.output_buffer_size().unwrap_or(0)];
        // The picture for viewers that cannot animate need not be a frame.
        if reader.info().frame_control.is_none() {
            reader.next_frame(&mut samples).map_err(undecodable)?;
        }
        let canvas = RgbaImage::new(reader.info().width, reader.info().height);
        Ok(Self { reader, canvas, samples })
    }

    pub fn next_frame(&mut self) -> Result<RgbaImage, Error> {
        let output = self.reader.next_frame(&mut self.samples).map_err(undecodable)?;
        let control: FrameControl =
            self.reader.info().frame_control.ok_or_else(|| cut_short("PNG"))?;
        let depth = output.bit_depth as usize / 8;
        let pixels =
            self.samples[..output.buffer_size()].chunks(depth * output.color_type.samples());

        let mut shown = self.canvas.clone();
        for (index, samples) in (0..).zip(pixels) {
            let x = control.x_offset + index % output.width;
            let y = control.y_offset + index / output.width;
            match control.blend_op {
                BlendOp::Source => shown[(x, y)] = rgba(samples, depth),
                BlendOp::Over => shown[(x, y)].blend(&rgba(samples, depth)),
            }
            match control.dispose_op {
                DisposeOp::None => self.canvas[(x, y)] = shown[(x, y)],
                DisposeOp::Background => self.canvas[(x, y)] = Rgba([0; 4]),
                DisposeOp::Previous => {}
            }
        }
        Ok(shown)
    }
}

/// One pixel, from samples of `depth` bytes.
fn rgba(samples: &[u8], depth: usize) -> Rgba<u8> {
    let sample = |index: usize| match samples[index * depth..][..depth] {
        [high, low] => ((u32::from(u16::from_be_bytes([high, low])) + 128) / 257) as u8,
        _ => samples[index],
    };
    Rgba(match samples.len() / depth {
        1 => [sample(0), sample(0), sample(0), 255],
        2 => [sample(0), sample(0), sample(0), sample(1)],
        3 => [sample(0), sample(1), sample(2), 255],
        _ => [sample(0), sample(1), sample(2), sample(3)],
    })
}

fn undecodable(error: DecodingError) -> Error {
    match error {
        DecodingError::IoError(_) => cut_short("PNG"),
        _ => damaged("PNG", error),
    }
}
