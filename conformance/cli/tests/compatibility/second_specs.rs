//! Files that were stored with the second release open whole.

use panelspec::tables::{
    BusKind, CommandRole, Firmness, LinkKind, LvdsMapping, MemoryLayout, ResetKind, StrapLevel,
    Trigger,
};
use panelspec::{Panel, Volts};
use panelspec_codegen::Spec;

use crate::support::{panelspec, root};

const FROZEN: &str = "conformance/cli/tests/compatibility/frozen";

pub(crate) fn stored(name: &str) -> &'static Panel {
    Spec::read(root().join(FROZEN).join("specs").join(name)).unwrap().panel()
}

#[test]
fn a_controller() {
    let panel = stored("kc128.yaml");
    let kinds = Vec::from_iter(panel.buses.iter().map(|bus| bus.kind));
    assert_eq!(kinds, [BusKind::SpiDc, BusKind::I2c, BusKind::I8080]);
    assert_eq!(panel.buses[0].rows.len(), 3);
    assert_eq!(panel.buses[0].straps[0].pin, "IM");
    assert_eq!(panel.buses[1].addresses, [0x3C, 0x3D]);
    assert_eq!(panel.buses[2].widths, [8, 16]);
    assert!(!panel.connectors[0].numbered);

    let memory = panel.memory.unwrap();
    assert_eq!((memory.columns, memory.rows, memory.layout), (132, 162, MemoryLayout::Rgb));

    assert_eq!(panel.waits.len(), 5);
    assert!(panel.waits[0].needed);
    assert_eq!(panel.waits[2].row.page, Some(41));
    assert_eq!(panel.waits[4].during.len(), 1);
    let steps = Vec::from_iter(panel.command_sequences.iter().map(|it| it.steps.len()));
    assert_eq!(steps, [10, 2]);
}

#[test]
fn its_commands() {
    let commands = stored("kc128.yaml").commands.unwrap();
    assert_eq!((commands.rows.len(), commands.states.len(), commands.pages.len()), (13, 2, 2));
    assert_eq!(commands.command(0xC0, 0).unwrap().name, "LINES");
    assert_eq!(commands.command(0xC0, 1).unwrap().name, "VCOM");
    assert_eq!(commands.with_role(CommandRole::Wake), commands.named("WAKE"));

    let named = |name| commands.named(name).unwrap();
    assert_eq!(named("RDID").returns.len(), 2);
    assert_eq!(named("DISP").sets.len(), 2);
    assert_eq!(named("CASET").relations.len(), 2);
    assert_eq!(named("CASET").params[1].reset(ResetKind::Hardware).value, 0x83);
    assert!(named("RAMWR").streams);
    assert_eq!(named("LUT").most_bytes(), 128);
    assert_eq!(named("MADCTL").params[0].fixed_mask, 0x03);
    assert_eq!(named("MADCTL").params[0].reset(ResetKind::Software).kept, 0x20);
    assert_eq!(named("COLMOD").params[0].forbidden[0].first, 7);
    assert_eq!(named("BANK").params[0].fixed_value, 0x5A);

    let lines = named("LINES");
    assert_eq!((lines.fewest_bytes(), lines.most_bytes()), (1, 2));
    assert_eq!((lines.needs.len(), lines.gives.len()), (1, 2));
}

#[test]
fn a_module() {
    let panel = stored("km18.yaml");
    assert_eq!(panel.chip().model, "KC128");
    assert_eq!(panel.host_buses().len(), 1);
    assert_eq!(panel.host_buses()[0].source, "4 Timing");
    assert_eq!(panel.waits[0].before, Trigger::BacklightOn);
    assert_eq!(panel.command_sequences[0].steps.len(), 2);

    let controller = panel.controller.unwrap();
    assert_eq!(controller.required.len(), 2);
    let glass = controller.glass.unwrap();
    assert_eq!((glass.columns, glass.rows), (128, 160));
    assert_eq!((glass.column_offset, glass.row_offset), (2, 1));
    assert_eq!((glass.bgr, glass.inverted), (Some(true), None));
}

#[test]
fn a_video_panel() {
    let panel = stored("kv800.yaml");
    assert_eq!(panel.compatible, ["acme,kv800"]);
    assert_eq!((panel.rows().count(), panel.all_errata().count()), (17, 1));
    assert!(panel.tables[0].may_damage);
    assert_eq!(panel.row("backlight.VL").unwrap().page, Some(6));
    assert_eq!(panel.row("electrical.VDD").unwrap().page, Some(5));
    assert_eq!(panel.row("electrical.VDD").unwrap().max(), Some(Volts::from_milli(3_600).into()));
    assert_eq!(panel.row("electrical.IDD_sleep").unwrap().clauses()[0].word, "sleep");
    assert_eq!(panel.row("timings.de.clock_low").unwrap().alternatives().len(), 1);

    assert_eq!(panel.links[0].mappings, [LvdsMapping::Jeida24, LvdsMapping::Vesa24]);
    assert_eq!(panel.links[1].kind, LinkKind::Edp);
    assert_eq!(panel.links[1].lanes, [1, 2]);
    assert_eq!(panel.links[1].lane_rates.len(), 2);
    assert_eq!(panel.edid.unwrap().bytes.len(), 128);

    assert_eq!(panel.connectors[0].pin(3).unwrap().strap.unwrap().pull, Some(StrapLevel::High));
    assert_eq!(panel.timings[0].straps[0].pin, "MODE");
    assert_eq!(panel.waits.len(), 3);
    assert_eq!(panel.waits[1].row.limits.min.unwrap().firmness, Firmness::Recommended);

    let serial = panel.serial.unwrap();
    assert_eq!(serial.required.len(), 1);
    assert_eq!(serial.register_at(0x02).unwrap().unknown_bits, 0xFF);
}

#[test]
fn a_project_with_waivers_and_limits() {
    let project = format!("{FROZEN}/product");
    let run = panelspec(&["check", "--project", &project, "--strict", "--format", "json"]);
    let report = run.exits(0).json();
    let parts = report["parts"].as_array().unwrap();
    let inputs = Vec::from_iter(parts.iter().map(|part| part["input"].as_str().unwrap()));
    assert_eq!(inputs, ["board/panel.modeline", "board/fast.txt", "lot.csv"]);
    assert_eq!(report["counts"]["waived"], 1);

    let luminance = &parts[2]["groups"][0]["entries"][0];
    assert_eq!(luminance["row"], "optical.YL");
    assert_eq!(luminance["team_limit"], true);
}
