//! The same traffic, as other tools write it.

use crate::support::*;

fn edges() -> Edges {
    Edges::of(&drawn())
}

#[test]
fn the_simulators_own_trace() {
    let run = assert_shows_picture(drawn().to_vcd(), "");
    assert_eq!(
        run.out,
        "1058 writes and 0 reads in 14.742 ms. The sample period is 1 ns.\nNo findings.\n"
    );
}

#[test]
fn saleae_logic_2_with_a_trigger_and_the_rate_that_its_times_give_away() {
    let mut edges = edges().sampled(24_000_000);
    edges.0.iter_mut().for_each(|(time, _)| *time -= 2_000_000);
    assert_shows_picture(edges.csv(), "");

    // Regular traffic can lie on a coarser grid by chance.
    let (host, mut rng) = (drawn(), fastrand::Rng::with_seed(1));
    for _ in 0..200 {
        host.wait(rng.u32(..1000)).data(0);
    }
    let late = Edges::of(&host).since(14_000_000);
    for (hertz, period) in [(24_000_000, "41.7"), (16_000_000, "62.5"), (50_000_000, "20")] {
        replay(late.sampled(hertz).csv(), "")
            .assert_says(&format!("period is {period} ns, to judge by the edges"));
    }
}

#[test]
fn saleae_logic_2_with_dates() {
    let text = edges().text(&format!("Time [s],{}", NAMES.join(",")), |time, levels| {
        format!("2024-05-17T09:41:07.{time:09}+00:00,{}", bits(levels, 0..14, ","))
    });
    assert_shows_picture(text, "");
}

#[test]
fn saleae_logic_1_with_a_column_for_each_channel_or_one_for_all() {
    let names: Vec<_> = (0..14).map(|number| format!("Channel {number}")).collect();
    let text = edges().text(&format!("Time[s], {}", names.join(", ")), |time, levels| {
        format!("{:.15}, {}", time as f64 / 1e9, bits(levels, 0..14, ", "))
    });
    let channels = "-c DATA=0,RS=8,E=10,CS1=11,CS2=12";
    assert_shows_picture(text, channels);

    let text =
        edges().text("Sample, Data[Hex]", |time, levels| format!("{}, {levels:X}", time / 100));
    replay(&text, channels).assert_refuses("give --sample-rate");
    assert_shows_picture(text, &format!("{channels} --sample-rate 10MHz"));
}

#[test]
fn the_time_in_any_column() {
    let header = format!("; Samplerate: 10 MHz\n{},Time [ns]", NAMES.join(","));
    let text = edges().text(&header, |time, it| format!("{},{time}", bits(it, 0..14, ",")));
    assert_shows_picture(text, "");
}

#[test]
fn a_bus_in_one_column() {
    let spellings: [fn(u8) -> String; 3] =
        [|byte| format!("{byte}"), |byte| format!("0x{byte:02X}"), |byte| format!("{byte:08b}")];
    for spell in spellings {
        let text = edges().text("Time (ns),DB[7:0],RS,RW,E,CS1,CS2", |time, levels| {
            format!("{time},{},{}", spell(levels as u8), bits(levels, 8..13, ","))
        });
        assert_shows_picture(text, "");
    }
}

#[test]
fn a_bus_as_a_vector_in_nested_scopes() {
    let header = "$date\n today\n$end\n$timescale\n\t10ps\n$end\n$scope module bench $end
        $var real 64 ~ supply $end $var reg 8 ! lcd_db [7:0] $end $var wire 1 # lcd_en $end
        $scope module panel $end $var wire 1 # lcd_en $end $var wire 1 $ D/I $end
        $var wire 1 %a CS A $end $var wire 1 %b CS B $end $upscope $end $upscope $end
        $enddefinitions $end\n$dumpvars bx ! x# z$ x%a x%b r4.9 ~ $end";
    let vector = |time, levels: u16, byte: String| {
        let [rs, e, cs1, cs2] = [8, 10, 11, 12].map(|bit| levels >> bit & 1);
        format!("#{}\nb{byte} !\n{e}# {rs}$ {cs1}%a {cs2}%b", time * 100)
    };
    let text = edges().text(header, |time, it| vector(time, it, format!("{:b}", it as u8)));
    assert_shows_picture(text, "");

    let rising = header.replace("[7:0]", "[0:7]");
    assert_shows_picture(
        edges().text(&rising, |time, it| vector(time, it, bits(it, 0..8, ""))),
        "",
    );
}

#[test]
fn as_windows_and_spreadsheets_save_it() {
    for text in [drawn().to_vcd(), edges().csv()] {
        let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_shows_picture(windows, "");
        assert_shows_picture(utf16, "");
        assert_shows_picture(text.trim_end(), "");
    }
    let csv = edges().csv();
    assert_shows_picture(csv.replace(',', ";").replace('.', ","), "");
    assert_shows_picture(csv.replace(',', "\t"), "");
    assert_shows_picture(format!("My capture\n\n{csv},,,\n"), "");
    let quoted = csv.lines().map(|line| format!("\"{}\"\n", line.replace(',', "\",\"")));
    assert_shows_picture(quoted.collect::<String>(), "");
}

#[test]
fn channels_go_by_their_usual_names() {
    for names in [
        "db0,db1,db2,db3,db4,db5,db6,db7,di,r/w,en,csa,csb,reset",
        "LCD_D0,LCD_D1,LCD_D2,LCD_D3,LCD_D4,LCD_D5,LCD_D6,LCD_D7,A0,RW,Enable,/CS1,nCS2,/RES",
        "Data 0,Data 1,Data 2,Data 3,Data 4,Data 5,Data 6,Data 7,D/I,spare,E,CS_1,CS_2,clock",
    ] {
        assert_shows_picture(edges().csv_named(names), "");
    }
}

#[test]
fn a_flag_counts_before_a_name() {
    let text = edges().csv_named("D8,D9,D10,D11,D12,D13,D14,D15,D0,D1,D2,D3,D4,E");
    assert_shows_picture(text, "--channel data=D8 -c rs=d0,e=D2 -c CSA=D3,CSB=D4");
}
