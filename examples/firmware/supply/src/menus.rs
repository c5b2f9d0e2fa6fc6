use ks0108_text::prelude::*;

pub const VOLTS: Field = Field::new(0..=3_000).decimals(2).unit(" V").by_digit();
pub const AMPS: Field = Field::new(0..=500).decimals(2).unit(" A").step(5);
const STOPS: [TabStop; 2] = [TabStop::Right(72), TabStop::Right(120)];

/// Limits and presets are hundredths of a volt and of an ampere.
pub struct Settings {
    pub limits: [i32; 2],
    pub presets: [[i32; 2]; 8],
    pub trip_degrees: i32,
    pub fan: usize,
}

#[derive(Clone, Copy)]
pub enum Menu {
    Presets,
    Setup,
    Alarm,
}

pub enum Event {
    Preset(usize, [i32; 2]),
    Trip(i32),
    Fan(usize),
    AlarmSeen,
}

impl View<Settings> for Menu {
    type Event = Event;

    fn rows(self, settings: &Settings, rows: &mut Rows<'_, Self, Event>) {
        match self {
            Self::Presets => {
                let header = (Number::of(rows.selected() + 1), "/8\tVoltage\tLimit");
                rows.header(Columns::new(header, &STOPS));
                rows.list(settings.presets.len(), |rows, n| {
                    let (name, event) = (("M", Number::of(n + 1)), |new| Event::Preset(n, new));
                    let row = Row::fields(name, [VOLTS, AMPS], settings.presets[n], event);
                    rows.add(row.columns(&STOPS));
                });
            }
            Self::Setup => {
                let trip = Row::number("Cut out at", 40..=90, settings.trip_degrees, Event::Trip);
                rows.add(trip.step(5).format(|degrees| Number::new(degrees).unit(" °C")));
                rows.add(Row::choice("Fan", &["Off", "Quiet", "Full"], settings.fan, Event::Fan));
                rows.add(Row::info("Model").value("PS305"));
            }
            Self::Alarm => {
                rows.title("Too hot");
                rows.message(include_str!("alarm.txt"), "OK");
                rows.on_back(Event::AlarmSeen);
            }
        }
    }
}
