//! A bench supply's front panel. It knows no hardware, and `cargo run --example supply` shows it.
#![no_std]

pub mod menus;
pub mod stage;
pub mod tour;

use ks0108_fonts::{ascii::BOLD, meter};
use ks0108_text::prelude::*;
use menus::{AMPS, Event, Menu, Settings, VOLTS};
use qrcodegen_no_heap::{DataTooLong, Mask, QrCode, QrCodeEcc::Low, QrSegment, Version};

static SMALL: Font = include_font!("../../../fonts/small.bdf", chars = [' '..='~', "°…"]);
const PAGES: [&str; 6] = ["Out", "Mem", "Plot", "Set", "Help", "QR"];
const BODY: Rectangle = rect(0, 10, 128, 54);
const OUT: [Rectangle; 3] = split_rows(BODY, [Rest, Pixels(18), Pixels(9)]);

pub struct Supply {
    pub settings: Settings,
    pub stage: stage::Stage,
    tabs: Tabs<'static>,
    editors: [DigitEditor<'static>; 2],
    presets: Browser<Menu>,
    chart: StripChart<61, Option<i16>>,
    setup: Browser<Menu>,
    help: TextView<'static>,
    link: Frame<50, 7>,
    alarm: Option<Browser<Menu>>,
    pop_up_ticks: u8,
}

impl Supply {
    /// `link` goes into the QR code, which holds 32 bytes.
    pub fn new(settings: Settings, link: &str) -> Result<Self, DataTooLong> {
        let volts = DigitEditor::new(OUT[0], &meter::LARGE, VOLTS).live();
        Ok(Self {
            settings,
            stage: Default::default(),
            tabs: Tabs::new(&PAGES, &SMALL, rect(0, 0, 128, 9)),
            editors: [volts, DigitEditor::new(OUT[1], &meter::SMALL, AMPS).live()],
            presets: Browser::new(Menu::Presets, &SMALL, BODY).row_height(10),
            chart: StripChart::new(BODY, 0..=100).keeping().following(100),
            setup: Browser::new(Menu::Setup, &SMALL, BODY).row_height(12),
            help: TextView::new(include_str!("help.txt"), &SMALL, BODY),
            link: qr_code(link)?,
            alarm: None,
            pop_up_ticks: 0,
        })
    }

    pub fn press(&mut self, key: Key) {
        let (page, mut event) = (PAGES[self.tabs.selected().unwrap_or(0)], None);
        let editor = self.editors.iter().position(DigitEditor::is_editing);
        let is_editing = self.presets.is_editing() || self.setup.is_editing();
        match (&mut self.alarm, editor, page, key) {
            (Some(alarm), ..) => event = alarm.press(key, &self.settings),
            (_, Some(index), ..) => self.edit(index, key),
            (.., Key::Left | Key::Right) if !is_editing => self.tabs.press(key),
            (.., "Out", Key::Up) => self.edit(0, Key::Select),
            (.., "Out", Key::Down) => self.edit(1, Key::Select),
            (.., "Out", Key::Select) => self.stage.is_on ^= true,
            (.., "Mem", _) => event = self.presets.press(key, &self.settings),
            (.., "Set", _) => event = self.setup.press(key, &self.settings),
            (.., "Help", _) => self.help.press(key),
            _ => {}
        }
        match event {
            Some(Event::Preset(index, limits)) => {
                (self.settings.presets[index], self.settings.limits) = (limits, limits);
                self.pop_up_ticks = 15;
            }
            Some(Event::Trip(degrees)) => self.settings.trip_degrees = degrees,
            Some(Event::Fan(speed)) => self.settings.fan = speed,
            Some(Event::AlarmSeen) => self.alarm = None,
            None => {}
        }
    }

    /// Call it ten times a second.
    pub fn tick(&mut self) {
        self.stage.regulate(self.settings.limits, self.settings.fan);
        self.chart.push(self.stage.is_on.then_some(self.stage.measured[1] as i16));
        self.pop_up_ticks = self.pop_up_ticks.saturating_sub(1);
        if self.stage.is_on && self.stage.degrees() >= self.settings.trip_degrees {
            self.stage.is_on = false;
            self.alarm = Some(Browser::new(Menu::Alarm, &SMALL, rect(0, 0, 128, 64)));
        }
    }

    /// Draws the whole screen on a blank frame.
    pub fn draw(&mut self, frame: &mut Frame) {
        if let Some(alarm) = &self.alarm {
            return alarm.draw(frame, &self.settings);
        }
        self.tabs.draw(frame);
        let plot = self.chart.axes(-60..=0, &SMALL).x_unit(1, "s").y_unit(2, "A").grid();
        match PAGES[self.tabs.selected().unwrap_or(0)] {
            "Out" => self.draw_output(frame),
            "Mem" => self.presets.draw(frame, &self.settings),
            "Plot" => _ = plot.draw(frame),
            "Set" => self.setup.draw(frame, &self.settings),
            "Help" => self.help.draw(frame),
            _ => {
                self.link.draw(frame, Point::new(5, 13), Mode::Opaque);
                Paragraph::new("Scan for the manual", &BOLD).draw(frame, rect(63, 27, 65, 24));
            }
        }
        if self.pop_up_ticks > 0 {
            PopUp::new("Preset in use", &BOLD, rect(14, 30, 100, 22)).draw(frame);
        }
    }

    fn draw_output(&self, frame: &mut Frame) {
        let (stage, limits) = (&self.stage, self.settings.limits);
        for ((editor, limit), measured) in self.editors.iter().zip(limits).zip(stage.measured) {
            editor.draw(frame, if editor.is_editing() || !stage.is_on { limit } else { measured });
        }
        Label::new(stage.mode(), &BOLD).draw(frame, Point::new(0, 13));
        Label::new(Number::new(stage.degrees()).unit("°C"), &SMALL).draw(frame, Point::new(0, 26));
        Bar::new(rect(0, 41, 64, 9), 0..=limits[1]).value(stage.measured[1]).draw(frame);
        let keys = ["Volts", "Amps", if stage.is_on { "Off" } else { "On" }];
        Tabs::soft_keys(&keys, &SMALL, OUT[2]).draw(frame);
    }

    fn edit(&mut self, index: usize, key: Key) {
        let limit = &mut self.settings.limits[index];
        *limit = self.editors[index].press(key, *limit).unwrap_or(*limit);
    }
}

fn qr_code(text: &str) -> Result<Frame<50, 7>, DataTooLong> {
    const SIZE: Version = Version::new(2);
    let [dots, scratch] = &mut [[0; SIZE.buffer_len()]; 2];
    let data = &[QrSegment::make_bytes(text.as_bytes())];
    let (len, level, _) = QrCode::encode_segments_to_codewords(data, dots, Low, SIZE, SIZE, true)?;
    // Any mask is valid, and the search for the best one takes flash.
    let code = QrCode::encode_codewords(dots, len, scratch, level, SIZE, Some(Mask::new(2)));
    let mut picture = Frame::new();
    for (x, y) in (0..25 * 25).map(|n| (n % 25, n / 25)).filter(|&(x, y)| code.get_module(x, y)) {
        picture.fill(rect(2 * x, 2 * y, 2, 2));
    }
    Ok(picture)
}
