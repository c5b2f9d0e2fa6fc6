//! The nine scenes through the simulator's pins.

mod reference;

use ks0108_sim::{Line, Model, Screen, Simulator};
use ks0108_text::interface::{Pins, WriteOnly};
use scenes::{NAMES, Observer};

#[derive(Default)]
struct Scene {
    frames: Vec<Screen>,
    strobes: usize,
}

struct Camera {
    sim: Simulator,
    scenes: Vec<Scene>,
}

impl Observer for Camera {
    fn begin(&mut self, number: u8) {
        self.scenes.push(Scene::default());
        assert_eq!(usize::from(number), self.scenes.len());
        self.sim.take_writes();
    }

    fn frame(&mut self) {
        self.scenes.last_mut().unwrap().frames.push(self.sim.screen());
    }

    fn end(&mut self) {
        self.scenes.last_mut().unwrap().strobes = self.sim.take_writes().len();
    }
}

fn play() -> Vec<Scene> {
    let sim = Model::new().build();
    let pins = Pins {
        data: sim.data_pins(),
        rs: sim.pin(Line::Rs),
        e: sim.pin(Line::E),
        cs: [Line::Cs1, Line::Cs2].map(|line| sim.pin(line)),
        reset: Some(sim.pin(Line::Rst)),
    };
    let interface = WriteOnly::new(pins, sim.delay());
    let mut camera = Camera { sim, scenes: Vec::new() };
    scenes::play(interface, &mut camera).unwrap();
    assert_eq!(camera.scenes.len(), NAMES.len());
    camera.scenes
}

#[test]
fn every_frame_matches_the_reference() {
    for ((scene, expected), name) in play().iter().zip(reference::frames()).zip(NAMES) {
        assert_eq!(scene.frames.len(), expected.len(), "frames of {name}");
        for (index, (frame, expected)) in scene.frames.iter().zip(&expected).enumerate() {
            assert!(frame == expected, "frame {} of {name}:\n{frame}\nnot\n{expected}", index + 1);
        }
    }
}

#[test]
fn each_scene_takes_its_known_strobes() {
    let strobes: Vec<_> =
        NAMES.into_iter().zip(play()).map(|(name, s)| (name, s.strobes)).collect();
    let expected = [
        ("splash", 1033),
        ("clear", 523),
        ("text", 759),
        ("counter", 526),
        ("log", 1582),
        ("roll", 3150),
        ("bar", 403),
        ("marquee", 7604),
        ("menu", 1658),
    ];
    assert_eq!(strobes, expected);
}
