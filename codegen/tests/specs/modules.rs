//! A module, and the controller that it names.

use std::fs;

use panelspec_codegen::{Diagnostics, Part, Spec};
use panelspec_core::tables::{Measure, Transfer};

use crate::commands::KC128;
use crate::{HEAD, edited, root};

const KM18: &str = include_str!("../../../docs/examples/controller/km18.yaml");

/// Reads the first of `files`, with the others beside it.
fn read(files: &[(&str, &str)]) -> Result<Spec, Diagnostics> {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    Spec::read(folder.path().join(files[0].0))
}

fn module(edits: &[(&str, &str)]) -> Result<Spec, Diagnostics> {
    read(&[("km18.yaml", &edited(KM18, edits)), ("kc128.yaml", KC128)])
}

#[track_caller]
fn refused(read: Result<Spec, Diagnostics>, cause: &str) {
    let errors = read.unwrap_err().to_string();
    assert!(errors.contains(cause), "{errors}");
}

#[test]
fn it_has_the_commands_and_waits_of_its_controller() {
    let panel = module(&[]).unwrap().panel();
    assert_eq!(panel.commands, None);
    assert_eq!(panel.chip().model, "KC128");
    let waits: Vec<_> = (0..).map_while(|place| panel.wait(place)).collect();
    assert_eq!(waits.len(), 6);
    assert_eq!(waits[0].row.id, "waits.DISP_to_backlight_on");
}

#[test]
fn its_own_table_replaces_that_of_the_bus() {
    let panel = module(&[("buses: [spi]", "buses: [i2c, spi]")]).unwrap().panel();
    let [i2c, spi] = panel.host_buses() else { panic!("not two buses") };
    assert_eq!(i2c.addresses, [0x3C, 0x3D]);
    let period = spi.row_measuring(Measure::SclPeriod, Transfer::Write).unwrap();
    assert_eq!(period.min(), Some("80 ns".parse().unwrap()));
}

#[test]
fn what_does_not_fit_the_controller_is_refused() {
    for (from, to, cause) in [
        ("name: KC128", "name: KC129", "no controller is named `KC129`"),
        ("buses: [spi]", "buses: [spi, spy]", "KC128 has no bus `spy`"),
        ("buses: [spi]", "buses: [i2c]", "does not bring out this bus"),
        ("kind: spi_dc", "kind: spi_9bit", "this bus of KC128 is `spi_dc`"),
        ("column_offset: 2", "column_offset: 5", "the glass reaches 133 columns"),
        ("MADCTL.BGR: 1", "MADCTL.RGB: 1", "no field is named `MADCTL.RGB`"),
        ("MADCTL.BGR: 1", "NL: 0", "which KC128 forbids"),
        ("command: SLPOUT", "settings: {BGR: 0}", "two different codes of `BGR`"),
        ("command: SLPOUT", "command: SLPOT", "did you mean `SLPOUT`?"),
        ("{MADCTL: 08h}, ", "", "leaves out what the module requires"),
        (
            "waits:",
            "commands: {source: a, rows: []}\nwaits:",
            "takes `commands` from its controller",
        ),
    ] {
        refused(module(&[(from, to)]), cause);
    }
}

#[test]
fn the_file_of_a_controller_is_found_in_any_spelling_and_checked() {
    read(&[("km18.yaml", KM18), ("KC-128.YML", KC128)]).unwrap();
    let with = |controller: &str| read(&[("km18.yaml", KM18), ("kc128.yaml", controller)]);
    refused(with(&KC128.replace("opcode: 2Ah", "opcode: 2Gh")), "kc128.yaml:");
    refused(with(HEAD), "the file of `KC128` is a spec of `X1`");
    refused(with(&HEAD.replace("X1", "KC128")), "it has no `commands`");
    let circular = edited(KM18, &[("model: KM18", "model: KC128"), ("name: KC128", "name: KM18")]);
    refused(with(&circular), "a controller cannot have a `controller` of its own");
}

#[test]
fn every_shipped_controller_is_built_in() {
    let mut found = 0;
    for entry in fs::read_dir(root().join("specs")).unwrap() {
        let path = entry.unwrap().path();
        if !fs::read_to_string(&path).unwrap().contains("\ncommands:") {
            continue;
        }
        let chip = Spec::read(&path).unwrap().panel();
        let text = format!("{HEAD}controller: {{name: {}, source: a}}", chip.model.to_lowercase());
        assert!(Spec::parse("module.yaml", text.as_bytes()).unwrap().panel().chip() == chip);
        found += 1;
    }
    assert!(found > 0);
}

#[test]
fn its_code_comes_with_that_of_its_controller() {
    let output = panelspec_codegen::generate_parts([module(&[])], &[Part::Rust]).unwrap();
    let folder = tempfile::tempdir().unwrap();
    output.write(folder.path()).unwrap();
    let own = fs::read_to_string(folder.path().join("src/km18/mod.rs")).unwrap();
    assert!(own.contains("pub use super::kc128 as controller;"), "{own}");
    assert!(folder.path().join("src/kc128/command_set.rs").exists());
    assert!(!folder.path().join("src/km18/command_set.rs").exists());

    let other = Spec::parse("other.yaml", KC128.replace("revision: A", "revision: B").as_bytes());
    let errors =
        panelspec_codegen::generate_parts([module(&[]), other], &[Part::Rust]).unwrap_err();
    assert!(errors.to_string().contains("is not the `KC128` of the other specs"), "{errors}");
}
