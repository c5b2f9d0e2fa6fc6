//! Every text, in each language.

pub static LANGUAGES: [&Words; 2] = [&ENGLISH, &GERMAN];

macro_rules! words {
    ($($word:ident: $english:literal, $german:literal;)*) => {
        pub struct Words {
            $(pub $word: &'static str,)*
        }

        static ENGLISH: Words = Words { $($word: $english,)* };
        static GERMAN: Words = Words { $($word: $german,)* };
    };
}

words! {
    status: "Status", "Status";
    idle: "Ready", "Bereit";
    print: "Print a file", "Datei drucken";
    files: "Files", "Dateien";
    no_card: "No card", "Keine Karte";
    stop: "Stop printing", "Druck abbrechen";
    settings: "Settings", "Einstellungen";
    printing: "Printing", "Drucken";
    nozzle: "Nozzle", "Düse";
    speed: "Speed", "Tempo";
    angle: "Infill angle", "Füllwinkel";
    material: "Material", "Material";
    device: "Device", "Gerät";
    language: "Language", "Sprache";
    name: "Name", "Name";
    time: "Time", "Uhrzeit";
    date: "Date", "Datum";
    network: "Network", "Netzwerk";
    address: "Address", "Adresse";
    reset: "Factory reset", "Werkseinstellungen";
    back: "Back", "Zurück";
    no: "No", "Nein";
    yes: "Yes", "Ja";
    ask_print: "Print this file?", "Diese Datei drucken?";
    ask_stop: "Stop? The print cannot be resumed.", "Abbrechen? Der Druck lässt sich nicht fortsetzen.";
    ask_reset: "Forget all settings?", "Alle Einstellungen löschen?";
    finished: "The print is finished. Let the bed cool down.", "Der Druck ist fertig. Bitte das Bett abkühlen lassen.";
}
