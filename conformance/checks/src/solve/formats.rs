//! The text of a mode in each format. Its clock is one that the format can hold.

use panelspec_core::tables::Edge;
use panelspec_core::{Axis, Mode, Polarity, Ratio, Scan};

use crate::mode::convention::tables::{ESP_RGB, STM32_HAL};
use crate::mode::file::resolution;
use crate::mode::number::megahertz;

/// In a second.
pub(super) const PICOSECONDS: i64 = 1_000_000_000_000;

/// 1 for active high.
fn level(polarity: Option<Polarity>) -> usize {
    (polarity == Some(Polarity::Positive)).into()
}

fn if_interlaced(mode: Mode, text: &str) -> &str {
    if mode.scan == Scan::Interlaced { text } else { "" }
}

fn parts(axis: Axis) -> [u32; 4] {
    [axis.active, axis.front_porch, axis.sync, axis.back_porch]
}

pub(super) fn modeline(mode: Mode) -> String {
    let [across, down] = [mode.horizontal, mode.vertical].map(|axis| {
        let start = axis.active + axis.front_porch;
        format!("{} {start} {} {}", axis.active, start + axis.sync, axis.total())
    });
    let [hsync, vsync] = [mode.hsync, mode.vsync].map(|polarity| ["-", "+"][level(polarity)]);
    let (name, clock, scan) =
        (resolution(mode), megahertz(mode.clock).value, if_interlaced(mode, " interlace"));
    format!("Modeline \"{name}\" {clock:.3} {across} {down} {hsync}hsync {vsync}vsync{scan}\n")
}

pub(super) fn dts(mode: Mode, sampling: Option<Edge>) -> String {
    let mut properties = vec![format!("clock-frequency = <{}>", mode.clock.ratio().floor())];
    for (letter, axis) in [('h', mode.horizontal), ('v', mode.vertical)] {
        let named =
            ["active", "front-porch", "sync-len", "back-porch"].into_iter().zip(parts(axis));
        properties.extend(named.map(|(name, count)| format!("{letter}{name} = <{count}>")));
    }
    let levels = [("hsync", mode.hsync), ("vsync", mode.vsync), ("de", mode.de)];
    properties
        .extend(levels.map(|(name, polarity)| format!("{name}-active = <{}>", level(polarity))));
    // It names the edge that drives the data, which is the other one.
    properties.extend(
        sampling.map(|edge| format!("pixelclk-active = <{}>", u8::from(edge == Edge::Falling))),
    );
    properties.extend((mode.scan == Scan::Interlaced).then(|| "interlaced".to_owned()));
    let body: String = properties.iter().map(|property| format!("\t\t\t{property};\n")).collect();
    format!("/dts-v1/;\n\n/ {{\n\tpanel {{\n\t\tpanel-timing {{\n{body}\t\t}};\n\t}};\n}};\n")
}

pub(super) fn drm(mode: Mode, sampling: Option<Edge>) -> String {
    let fields = [('h', mode.horizontal), ('v', mode.vertical)].map(|(letter, axis)| {
        let counts = parts(axis).map(|count| count.to_string());
        let names = ["display", "sync_start", "sync_end", "total"].into_iter().enumerate();
        names
            .map(|(at, name)| format!("\t.{letter}{name} = {},\n", counts[..=at].join(" + ")))
            .collect::<String>()
    });
    let [hsync, vsync] = [mode.hsync, mode.vsync].map(|polarity| ["N", "P"][level(polarity)]);
    let (kilohertz, fields) = (mode.clock.ratio().floor() / 1_000, fields.concat());
    let scan = if_interlaced(mode, " | DRM_MODE_FLAG_INTERLACE");
    let mut bus_flags = format!("DRM_BUS_FLAG_DE_{}", ["LOW", "HIGH"][level(mode.de)]);
    match sampling {
        Some(Edge::Rising) => bus_flags += " | DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE",
        Some(Edge::Falling) => bus_flags += " | DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE",
        None => {}
    }
    format!(
        "static const struct drm_display_mode panel_mode = {{\n\t.clock = {kilohertz},\n{fields}\
         \t.flags = DRM_MODE_FLAG_{hsync}HSYNC | DRM_MODE_FLAG_{vsync}VSYNC{scan},\n}};\n\n\
         static const struct panel_desc panel_description = {{\n\t.modes = &panel_mode,\n\
         \t.num_modes = 1,\n\t.bus_flags = {bus_flags},\n}};\n"
    )
}

pub(super) fn fbmodes(mode: Mode) -> String {
    let ([width, right, hslen, left], [height, lower, vslen, upper]) =
        (parts(mode.horizontal), parts(mode.vertical));
    let period = Ratio::whole(PICOSECONDS).checked_div(mode.clock.ratio()).map_or(0, Ratio::floor);
    let [hsync, vsync] = [mode.hsync, mode.vsync].map(|polarity| ["low", "high"][level(polarity)]);
    let (name, scan) = (resolution(mode), if_interlaced(mode, "    laced true\n"));
    format!(
        "mode \"{name}\"\n    geometry {width} {height} {width} {height} 32\n    \
         timings {period} {left} {right} {upper} {lower} {hslen} {vslen}\n    \
         hsync {hsync}\n    vsync {vsync}\n{scan}endmode\n"
    )
}

pub(super) fn dpi(mode: Mode, refresh: f64) -> String {
    let [across, down] =
        [(mode.horizontal, mode.hsync), (mode.vertical, mode.vsync)].map(|(axis, polarity)| {
            let [active, front, sync, back] = parts(axis);
            format!("{active} {} {front} {sync} {back}", 1 - level(polarity))
        });
    // The last number is the aspect ratio, which no signal depends on.
    let clock = mode.clock.ratio().floor();
    format!(
        "enable_dpi_lcd=1\ndpi_group=2\ndpi_mode=87\n\
         dpi_timings={across} {down} 0 0 0 {refresh:.0} 0 {clock} 1\n"
    )
}

pub(super) fn rust(mode: Mode) -> String {
    let exact = mode.clock.ratio().reduced();
    let (top, bottom) = (exact.numerator(), exact.denominator());
    let (clock, ratio) = match (bottom, top % 1_000) {
        (1, 0) => (format!("from_khz({})", top / 1_000), ""),
        (1, _) => (format!("new({top})"), ""),
        _ => (format!("from_ratio(Ratio::new({top}, {bottom}).unwrap())"), ", Ratio"),
    };
    let [across, down] = [mode.horizontal, mode.vertical].map(|axis| format!("{axis:?}"));
    let [hsync, vsync, de] =
        [mode.hsync, mode.vsync, mode.de].map(|polarity| ["Negative", "Positive"][level(polarity)]);
    format!(
        "use panelspec::{{Axis, Hertz, Mode, Polarity{ratio}}};\n\npub const MODE: Mode = Mode::{}(\n    \
         Hertz::{clock},\n    {across},\n    {down},\n)\n\
         .with_sync(Polarity::{hsync}, Polarity::{vsync})\n.with_de(Polarity::{de});\n",
        mode.scan
    )
}

pub(super) fn verilog(mode: Mode) -> String {
    let mut lines = vec![format!("CLOCK_HZ = {}", mode.clock.ratio().floor())];
    for (letter, axis) in [('H', mode.horizontal), ('V', mode.vertical)] {
        let named = ["ACTIVE", "FRONT_PORCH", "SYNC", "BACK_PORCH"].into_iter().zip(parts(axis));
        lines.extend(named.map(|(name, count)| format!("{letter}_{name} = {count}")));
    }
    let levels = [("HSYNC", mode.hsync), ("VSYNC", mode.vsync), ("DE", mode.de)];
    lines.extend(levels.map(|(name, polarity)| format!("{name}_ACTIVE = 1'b{}", level(polarity))));
    lines.push(format!("INTERLACED = 1'b{}", u8::from(mode.scan == Scan::Interlaced)));
    lines.iter().map(|line| format!("localparam {line};\n")).collect()
}

pub(super) fn esp_idf(mode: Mode, sampling: Option<Edge>) -> String {
    let mut numbers = String::new();
    let mut flags = String::new();
    for (name, value) in ESP_RGB.values(mode, sampling) {
        match ESP_RGB.is_flag(name) {
            true => flags += &format!("        .{name} = {value},\n"),
            false => numbers += &format!("    .{name} = {value},\n"),
        }
    }
    format!(
        "const esp_lcd_rgb_timing_t panel_timing = {{\n{numbers}    .flags = {{\n{flags}    }},\n}};\n"
    )
}

pub(super) fn stm32(mode: Mode, sampling: Option<Edge>) -> String {
    let mut text = String::new();
    for (name, value) in STM32_HAL.values(mode, sampling) {
        // The table starts with the clock, which is no member of `Init`.
        let start = if text.is_empty() { "const uint32_t " } else { "hltdc.Init." };
        text += &format!("{start}{name} = {value};\n");
    }
    text
}
